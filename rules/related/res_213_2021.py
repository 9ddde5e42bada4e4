"""Res. 213-2021 (a draft): the opportunity cost of the 2020 PR-22, and no other term of it."""

from decimal import Decimal
from typing import Annotated

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum
from coes_pr22.rules.engine.units import Count, Energy, EnergyCost, Money, Power, Ratio, Unit
from coes_pr22.spec.parameters import parameter

CLAUSE = "R213-2021:IV.2.1"
DAY_HOURS = parameter("opportunity_day_hours")
DAY_SECONDS = parameter("opportunity_day_seconds")
DRAFT_HOUR = parameter("opportunity_draft_hour")

SummedDeviation = Annotated[Decimal, Unit("MW-s")]


@formula(CLAUSE, symbol="ΔE")
def energy_forgone(
    pdo_without: Energy,
    pdo_with: Energy,
    alpha: Ratio,
    ras: Power,
    beta: Ratio,
    rab: Power,
    day_periods: Count,
) -> Energy:
    """The form in force."""
    return maximum(pdo_without - (pdo_with + (alpha * ras - beta * rab) * DAY_HOURS / day_periods), ZERO)


@formula(CLAUSE, symbol="ΔE")
def energy_forgone_as_drafted(
    pdo_without: Energy, pdo_with: Energy, alpha: Ratio, ras: Power, beta: Ratio, rab: Power
) -> Energy:
    """The draft adds MW to MWh, which is to take each period for an hour."""
    return maximum(pdo_without - (pdo_with + (alpha * ras - beta * rab) * DRAFT_HOUR), ZERO)


@formula(CLAUSE, symbol="CO")
def opportunity_cost_2020(forgone_energy: Energy, cmg: EnergyCost, variable_cost: EnergyCost) -> Money:
    return maximum(forgone_energy * (cmg - variable_cost), ZERO)


@formula(CLAUSE, symbol="α, β")
def utilisation_2020(summed_deviation: SummedDeviation, system_reserve: Power, day_periods: Count) -> Ratio:
    """α from set points above the base point and all RAS; β from those below it and all RAB."""
    return summed_deviation / (system_reserve * DAY_SECONDS / day_periods)
