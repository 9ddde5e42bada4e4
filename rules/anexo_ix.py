"""Anexo IX: the minimum reserve, from the peak use of the reserve in each period."""

from collections.abc import Iterable
from decimal import Decimal

from coes_pr22.rules.anexo_ii import Normal, fitted_normal
from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Power, Ratio


@formula("IX.1", symbol="α1, β1")
def peak_utilisation(peak_use: Power, system_assigned: Power) -> Ratio:
    return peak_use / system_assigned


@rule("IX.2")
def fitted_peaks(upward_and_downward: Iterable[tuple[Decimal, Decimal]]) -> Normal:
    return fitted_normal([peak for up, down in upward_and_downward for peak in (up, -down)])


@formula("IX.3", symbol="RRSF_min")
def minimum_upward_reserve(
    ratio_mean: Ratio, ratio_spread: Ratio, z_score: Ratio, sized_reserve: Power
) -> Power:
    return maximum((ratio_mean + z_score * ratio_spread) * sized_reserve, ZERO)


@formula("IX.3", symbol="RRSF_min")
def minimum_downward_reserve(
    ratio_mean: Ratio, ratio_spread: Ratio, z_score: Ratio, sized_reserve: Power
) -> Power:
    return maximum((z_score * ratio_spread - ratio_mean) * sized_reserve, ZERO)
