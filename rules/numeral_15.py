"""Numeral 15: how well the service as a whole holds the frequency."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Literal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, minimum
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Count, Frequency, FrequencyResponse, Minutes, Power, Seconds, Truth
from coes_pr22.rules.numeral_03 import Direction
from coes_pr22.spec.parameters import parameter

NOMINAL_FREQUENCY = parameter("nominal_frequency")
DISTURBANCE_MINUTES = parameter("disturbance_minutes")
LARGE_LOAD_SHARE = parameter("large_load_share")
CENTRAL_SHARE = parameter("central_band_share")
RETURN_MINUTES = parameter("return_minutes")
LONGEST_CYCLE = parameter("longest_cycle")
STAYING_SECONDS = 60
"""Our reading of converging: the norm gives no such time."""
_MINUTE = 60

DisturbanceKind = Literal["desconexion_generacion", "conexion_carga", "desconexion_carga"]
CALLS_ON: Mapping[DisturbanceKind, Direction] = {
    "desconexion_generacion": "subir",
    "conexion_carga": "subir",
    "desconexion_carga": "bajar",
}


@formula("15.1")
def shows_a_large_disturbance(hz_deviation: Frequency, greatest_delta: Frequency) -> Truth:
    return hz_deviation > greatest_delta


@formula("15.2")
def load_change_is_large(disturbance_size: Power, programmed_rrsf: Power) -> Truth:
    return disturbance_size > LARGE_LOAD_SHARE * programmed_rrsf


@rule("15.2")
def is_large_disturbance(kind: DisturbanceKind, mw: Power, rrsf: Power | None) -> bool | None:
    """`None` for a change of load whose RRSF is not known."""
    if kind == "desconexion_generacion":
        return True
    return None if rrsf is None else load_change_is_large(mw, rrsf)


@rule("15.5", "15.2", "6.2.2")
def disturbance_volumes(changes: Iterable[tuple[DisturbanceKind, Power]]) -> dict[Direction, Power]:
    """Of changes at one instant, the MW that call on the reserve in each direction."""
    volumes: dict[Direction, Decimal] = {}
    for kind, mw in changes:
        volumes[CALLS_ON[kind]] = volumes.get(CALLS_ON[kind], ZERO) + mw
    return volumes


@formula("15.3", symbol="Δf")
def frequency_deviation(measured_frequency: Frequency) -> Frequency:
    return abs(measured_frequency - NOMINAL_FREQUENCY)


@formula("15.3")
def within_central_band(hz_deviation: Frequency, central_delta: Frequency) -> Truth:
    return hz_deviation <= central_delta


@formula("15.3")
def normal_operation_satisfactory(cycles_in_band: Count, normal_cycles: Count) -> Truth:
    return cycles_in_band >= CENTRAL_SHARE * normal_cycles


@formula("15.4", "15.6.1")
def within_dynamic_band(hz_deviation: Frequency, admissible_deviation: Frequency) -> Truth:
    return hz_deviation <= admissible_deviation


@formula("15.6.1", symbol="Δf_max")
def greatest_deviation(
    disturbance_size: Power, least_characteristic: FrequencyResponse, greatest_delta: Frequency
) -> Frequency:
    return minimum(disturbance_size / least_characteristic, greatest_delta)


@formula("15.6.2")
def returns_in_time(minutes_to_return: Minutes) -> Truth:
    return minutes_to_return <= RETURN_MINUTES


@rule("15.6.2")
def seconds_to_converge(excursions: Iterable[tuple[Seconds, Seconds]]) -> Seconds:
    """`excursions` are the spells outside the central band, in order, in seconds from the event."""
    back = ZERO
    for start, end in excursions:
        has_stayed = start - back >= STAYING_SECONDS
        if has_stayed and start > RETURN_MINUTES * _MINUTE:
            break
        if not (has_stayed and end - start <= LONGEST_CYCLE):
            back = end
    return back
