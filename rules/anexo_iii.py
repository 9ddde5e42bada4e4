"""Anexo III: the reserve that a URS really holds, and its response, in each cycle."""

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, choose, maximum, minimum
from coes_pr22.rules.engine.units import Power, Seconds, Truth


@formula("III.1.1", symbol="DR")
def total_reserve_deficit(drs: Power, drb: Power) -> Power:
    return drs + drb


@formula("III.1.3", symbol="LSD, LID")
def coherent_limit(declared_limit: Power, lsd: Power, lid: Power, po: Power) -> Power:
    return choose(lid > lsd, po, declared_limit)


@formula("III.1.3", symbol="RRS")
def upward_regulating_reserve(po: Power, lsd: Power, lid: Power, lsr: Power) -> Power:
    return choose(lid <= po, minimum(lsd - po, lsr - po), minimum(lsd - lid, lsr - po))


@formula("III.1.3", symbol="RRB")
def downward_regulating_reserve(po: Power, lsd: Power, lid: Power, lir: Power) -> Power:
    return choose(lsd >= po, minimum(po - lid, po - lir), minimum(lsd - lid, po - lir))


@formula("III.1.4", symbol="RR")
def non_negative_reserve(regulating_reserve: Power) -> Power:
    return maximum(regulating_reserve, ZERO)


@formula("III.1.5", symbol="RC")
def reserve_in_control(regulating_reserve: Power, group_in_control: Truth) -> Power:
    """What one group adds to its URS."""
    return choose(group_in_control, regulating_reserve, ZERO)


@formula("III.1.6", symbol="RR")
def recognised_reserve(controlled_reserve: Power, programmed_reserve: Power) -> Power:
    return minimum(controlled_reserve, programmed_reserve)


@formula("III.1.7", "13.2.1", symbol="DRS, DRB")
def cycle_deficit(programmed_reserve: Power, reserve_recognised: Power) -> Power:
    return maximum(programmed_reserve - reserve_recognised, ZERO)


@formula("III.1.7")
def deficit_understated(recorded_deficit: Power, least_deficit: Power, mw_tolerance: Power) -> Truth:
    return recorded_deficit < least_deficit - mw_tolerance


@formula("III.1.7")
def deficit_overstated(recorded_deficit: Power, greatest_deficit: Power, mw_tolerance: Power) -> Truth:
    return recorded_deficit > greatest_deficit + mw_tolerance


@formula("III.2.3", symbol="P_mod")
def theoretical_response(
    previous_model: Power, model_increment: Power, urs_power: Power, model_restarts: Truth
) -> Power:
    return choose(model_restarts, urs_power, previous_model + model_increment)


@formula("III.2.4")
def response_restarts(state_changed: Truth, was_not_active: Truth, is_not_inactive: Truth) -> Truth:
    """Any change of state but the one from ACTIVO to INACTIVO."""
    return state_changed & (was_not_active | is_not_inactive)


@formula("III.2.5", symbol="P_req")
def request_to_follow(urs_inactive: Truth, last_active_request: Power, urs_request: Power) -> Power:
    return choose(urs_inactive, last_active_request, urs_request)


@formula("III.2.7", symbol="ER")
def response_error(model_power: Power, urs_power: Power) -> Power:
    return abs(model_power - urs_power)


@formula("III.2.7", symbol="Δy")
def first_order_step(
    filter_output: Power, filter_input: Power, cycle_seconds: Seconds, time_constant: Seconds
) -> Power:
    """How far a first-order filter moves in one cycle."""
    return (filter_input - filter_output) * cycle_seconds / (time_constant + cycle_seconds)


@formula("III.2.7", symbol="ER")
def capped_response_error(filtered_error: Power, er_max: Power) -> Power:
    return minimum(filtered_error, er_max)


@formula("III.2.8")
def response_unacceptable(filtered_error: Power, er_max: Power) -> Truth:
    return filtered_error > er_max
