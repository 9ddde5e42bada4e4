"""Anexo I: what the AGC asks of the system and of each URS in a cycle."""

from typing import Literal, get_args

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, choose, maximum, minimum
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Frequency, FrequencyResponse, Power, Ratio, Seconds, Truth
from coes_pr22.spec.parameters import parameter

LOWEST_AVAILABILITY = parameter("agc_availability")
LOWEST_GAIN = parameter("pi_lowest_gain")
HIGHEST_GAIN = parameter("pi_highest_gain")
SHORTEST_TIME_CONSTANT = parameter("pi_shortest_time")
LONGEST_TIME_CONSTANT = parameter("pi_longest_time")

UrsState = Literal["ACTIVO", "INACTIVO", "DESCONECTADO", "DESCONECTADO_COES"]
URS_STATES: tuple[UrsState, ...] = get_args(UrsState)


@formula("I.1.9", symbol="A")
def agc_availability(seconds_off: Seconds, seconds_assessed: Seconds) -> Ratio:
    return 1 - seconds_off / seconds_assessed


@formula("I.1.9")
def agc_available_enough(availability_share: Ratio) -> Truth:
    return availability_share >= LOWEST_AVAILABILITY


@formula("I.2.2", "I.2.3", "6.3.3", symbol="ACE")
def area_control_error(
    measured_flow: Power,
    programmed_flow: Power,
    k_bc: FrequencyResponse,
    measured_frequency: Frequency,
    reference_frequency: Frequency,
) -> Power:
    return measured_flow - programmed_flow + k_bc * (measured_frequency - reference_frequency)


@formula("I.2.9")
def pi_gain_allowed(pi_gain: Ratio) -> Truth:
    return (pi_gain >= LOWEST_GAIN) & (pi_gain <= HIGHEST_GAIN)


@formula("I.2.9")
def pi_time_allowed(pi_time: Seconds) -> Truth:
    return (pi_time >= SHORTEST_TIME_CONSTANT) & (pi_time <= LONGEST_TIME_CONSTANT)


@rule("I.2.10", "6.1")
def is_disconnected(state: UrsState | None) -> bool:
    return state in ("DESCONECTADO", "DESCONECTADO_COES")


@rule("I.2.10", "13.2.2")
def is_out_of_regulation(state: UrsState | None) -> bool:
    return state == "INACTIVO" or is_disconnected(state)


@rule("I.2.10")
def is_beyond_its_conduct(state: UrsState | None) -> bool:
    return state == "DESCONECTADO_COES"


@formula("I.2.12", symbol="P_req")
def system_requirement(system_power: Power, pi_increment: Power) -> Power:
    return system_power + pi_increment


@formula("I.2.13", symbol="P_act")
def counted_actual_power(urs_active: Truth, urs_power: Power) -> Power:
    """What one URS adds to the system's."""
    return choose(urs_active, urs_power, ZERO)


@formula("I.3.1", "I.3.2")
def equals_its_groups(urs_total: Power, groups_total: Power, mw_tolerance: Power) -> Truth:
    return abs(urs_total - groups_total) <= mw_tolerance


@formula("I.3.3", symbol="P_sos")
def counted_sustained_power(urs_active: Truth, urs_sustained: Power) -> Power:
    """What one URS adds to the system's."""
    return choose(urs_active, urs_sustained, ZERO)


@formula("I.3.4", symbol="P_tem")
def temporary_power(system_request: Power, system_sustained: Power) -> Power:
    return system_request - system_sustained


@formula("I.3.5", "I.3.6", symbol="RR_i")
def reserve_for_request(system_temporary: Power, recognised_up: Power, recognised_down: Power) -> Power:
    return choose(system_temporary > ZERO, recognised_up, recognised_down)


@formula("I.3.7", symbol="P_tem")
def limited_temporary_power(system_temporary: Power, system_recognised: Power) -> Power:
    return maximum(-system_recognised, minimum(system_temporary, system_recognised))


@formula("I.3.7")
def exceeds_recognised_reserve(
    system_temporary: Power, system_recognised: Power, mw_tolerance: Power
) -> Truth:
    return abs(system_temporary) > system_recognised + mw_tolerance


@formula("I.3.8", symbol="P_tem,i")
def temporary_share(reserve_recognised: Power, system_recognised: Power, system_temporary: Power) -> Power:
    return reserve_recognised / system_recognised * system_temporary


@formula("I.3.9", symbol="P_req,i")
def urs_requirement(urs_sustained: Power, urs_temporary: Power) -> Power:
    return urs_sustained + urs_temporary


@formula("I.4.3", symbol="ECA_b")
def block_share_of_eca(block_reserve: Power, blocks_reserve: Power, eca: Power) -> Power:
    return block_reserve / blocks_reserve * eca
