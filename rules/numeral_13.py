"""Numeral 13: when COES monitors a URS, and what a response that is not acceptable costs."""

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import choose
from coes_pr22.rules.engine.units import Power, Seconds, Truth


@formula("13.1", symbol="t_seg")
def monitored_time(seconds_assessed: Seconds, seconds_off: Seconds) -> Seconds:
    return seconds_assessed - seconds_off


@formula("13.2.2", symbol="DRS, DRB")
def deficit_given_response(response_fails: Truth, programmed_reserve: Power, margin_deficit: Power) -> Power:
    return choose(response_fails, programmed_reserve, margin_deficit)
