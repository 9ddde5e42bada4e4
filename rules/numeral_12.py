"""Numeral 12: the reserve that counts as assigned to a URS."""

from typing import Literal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import maximum, minimum
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Minutes, Power
from coes_pr22.rules.numeral_03 import PERIOD_MINUTES

Cause = Literal["agente", "coes", "otra"]


@formula("12.2", symbol="RA")
def assigned_on_coes_order(programmed_reserve: Power, executed_reserve: Power) -> Power:
    return maximum(programmed_reserve, executed_reserve)


@formula("12.2", symbol="RA")
def assigned_on_agent_fault(programmed_reserve: Power, executed_reserve: Power) -> Power:
    return minimum(programmed_reserve, executed_reserve)


@rule("12.2")
def assigned_reserve(programmed: Power, executed: Power | None, cause: Cause | None) -> Power:
    if executed is not None and cause == "coes":
        return assigned_on_coes_order(programmed, executed)
    if executed is not None and cause == "agente":
        return assigned_on_agent_fault(programmed, executed)
    return programmed


@formula("12.3", symbol="R")
def normalised_reserve(stretch_reserve: Power, stretch_minutes: Minutes) -> Power:
    """What one stretch adds to its period. IV.1.5, IV.1.6 and IV.1.7 print the same rule."""
    return stretch_reserve * stretch_minutes / PERIOD_MINUTES
