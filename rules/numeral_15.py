"""Numeral 15: how well the service as a whole holds the frequency."""

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import minimum
from coes_pr22.rules.engine.units import Count, Frequency, FrequencyResponse, Minutes, Power, Truth
from coes_pr22.spec.parameters import parameter

NOMINAL_FREQUENCY = parameter("nominal_frequency")
DISTURBANCE_MINUTES = parameter("disturbance_minutes")
LARGE_LOAD_SHARE = parameter("large_load_share")
CENTRAL_SHARE = parameter("central_band_share")
RETURN_MINUTES = parameter("return_minutes")


@formula("15.2")
def load_change_is_large(disturbance_size: Power, programmed_rrsf: Power) -> Truth:
    return disturbance_size > LARGE_LOAD_SHARE * programmed_rrsf


@formula("15.3", symbol="Δf")
def frequency_deviation(measured_frequency: Frequency) -> Frequency:
    return abs(measured_frequency - NOMINAL_FREQUENCY)


@formula("15.3")
def within_central_band(hz_deviation: Frequency, central_delta: Frequency) -> Truth:
    return hz_deviation <= central_delta


@formula("15.3")
def normal_operation_satisfactory(cycles_in_band: Count, normal_cycles: Count) -> Truth:
    return cycles_in_band >= CENTRAL_SHARE * normal_cycles


@formula("15.4")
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
