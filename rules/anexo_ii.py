"""Anexo II: the total reserve required, from twelve months of forecast errors."""

import datetime
from calendar import SUNDAY
from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal
from statistics import NormalDist, mean, stdev
from typing import Literal, NamedTuple, get_args

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum, square_root
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Count, Energy, Power, Ratio, Truth
from coes_pr22.rules.numeral_03 import INTERVAL_MINUTES, PERIOD, PERIOD_MINUTES
from coes_pr22.rules.working_days import DAY, add_months, national_holidays
from coes_pr22.spec.parameters import parameter

WINDOW_HOURS = parameter("sizing_window")
ISOLATED_SHARE = parameter("isolated_reserve_share")
HISTORY_MONTHS = parameter("sizing_history")
ABSENCE_MONTHS = parameter("sizing_absence")
LOWEST_CONFIDENCE = parameter("sizing_confidence")
SCREENING_CONFIDENCE = parameter("screening_confidence")
FIRST_DRY_MONTH = parameter("sizing_first_dry_month")
LAST_DRY_MONTH = parameter("sizing_last_dry_month")

Season = Literal["avenida", "estiaje"]
DayType = Literal["tipico", "feriado"]
SEASONS: tuple[Season, ...] = get_args(Season)
DAY_TYPES: tuple[DayType, ...] = get_args(DayType)


class Normal(NamedTuple):
    mean: Decimal
    spread: Decimal


@rule("II.1.4", "IX.3")
def season_of(day: datetime.date) -> Season:
    return "estiaje" if int(FIRST_DRY_MONTH) <= day.month <= int(LAST_DRY_MONTH) else "avenida"


@rule("II.1.4", "IX.3")
def day_type_of(day: datetime.date, *, with_sundays: bool) -> DayType:
    is_holiday = day in national_holidays(day.year) or (with_sundays and day.weekday() == SUNDAY)
    return "feriado" if is_holiday else "tipico"


@rule("II.2.1")
def history_before(month: datetime.date) -> list[datetime.date]:
    """`month` is the first day of the month of publication."""
    first = add_months(month, -int(HISTORY_MONTHS))
    return [first + DAY * number for number in range((month - first).days)]


@rule("II.2.2")
def intervals_that_count(intervals: Iterable[int], excluded: Collection[int]) -> list[int]:
    return [interval for interval in intervals if interval not in excluded]


@rule("II.2.4")
def errors_must_be_filled_in(first: datetime.date, last: datetime.date, *, had_operated: bool) -> bool:
    """Of the days from `first` to `last`, on which a plant did not operate."""
    return not had_operated or last >= add_months(first, int(ABSENCE_MONTHS))


@rule("II.2.5")
def accumulated_change(changes_in_window: Iterable[Power]) -> Power:
    return sum(changes_in_window, ZERO)


@rule("II.2.6", "IX.2")
def fitted_normal(samples: Sequence[Decimal]) -> Normal:
    return Normal(mean(samples), stdev(samples))


@rule("II.2.7")
def is_one_sided(fit: Normal) -> bool:
    """COES's screening: one of the source's two percentiles would give a negative reserve."""
    return abs(fit.mean) > normal_score(SCREENING_CONFIDENCE) * fit.spread


@rule("II.2.8", "IX.3")
def normal_score(confidence_percent: Decimal) -> Ratio:
    """The quantile (1 + p)/2 of the standard normal distribution."""
    return Decimal(f"{NormalDist().inv_cdf((100 + float(confidence_percent)) / 200):.12f}")


@formula("II.1.5")
def reserve_reaches_minimum(sized_reserve: Power, reserve_floor: Power) -> Truth:
    return sized_reserve >= reserve_floor


@formula("II.1.5", symbol="RRSF")
def floored_reserve(sized_reserve: Power, reserve_floor: Power) -> Power:
    return maximum(sized_reserve, reserve_floor)


@formula("II.1.6", symbol="RRSF")
def isolated_system_reserve(isolated_peak_demand: Power) -> Power:
    return ISOLATED_SHARE * isolated_peak_demand


@formula("II.2.3", symbol="e")
def forecast_error(executed_energy: Energy, programmed_energy: Energy) -> Power:
    return (executed_energy - programmed_energy) * PERIOD_MINUTES / INTERVAL_MINUTES / PERIOD


@formula("II.2.3", symbol="e_h")
def hourly_forecast_error(interval_errors: Power, intervals_kept: Count) -> Power:
    return interval_errors / intervals_kept


@formula("II.2.5", symbol="Δe")
def inter_hour_change(hour_error: Power, previous_hour_error: Power) -> Power:
    return hour_error - previous_hour_error


@formula("II.2.7", symbol="μ")
def net_load_variation(demand_variation: Power, rer_variation: Power) -> Power:
    return demand_variation - rer_variation


@formula("II.2.7", symbol="μ")
def summed_variation(demand_variation: Power, rer_variation: Power) -> Power:
    return demand_variation + rer_variation


@formula("II.2.7", symbol="σ")
def convolved_spread(first_spread: Power, second_spread: Power) -> Power:
    return square_root(first_spread * first_spread + second_spread * second_spread)


@formula("II.2.8", symbol="RRSF_subir")
def upward_quantile(fitted_mean: Power, fitted_spread: Power, z_score: Ratio) -> Power:
    return maximum(fitted_mean + z_score * fitted_spread, ZERO)


@formula("II.2.8", symbol="RRSF_bajar")
def downward_quantile(fitted_mean: Power, fitted_spread: Power, z_score: Ratio) -> Power:
    return maximum(z_score * fitted_spread - fitted_mean, ZERO)
