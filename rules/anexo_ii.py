"""Anexo II: the total reserve required, from twelve months of forecast errors."""

import datetime
from decimal import Decimal
from statistics import NormalDist
from typing import Literal, get_args

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum, square_root
from coes_pr22.rules.engine.units import Count, Energy, Power, Ratio
from coes_pr22.rules.numeral_03 import INTERVAL_MINUTES, PERIOD, PERIOD_MINUTES
from coes_pr22.spec.parameters import parameter

WINDOW_HOURS = parameter("sizing_window")
ISOLATED_SHARE = parameter("isolated_reserve_share")
HISTORY_MONTHS = parameter("sizing_history")
ABSENCE_MONTHS = parameter("sizing_absence")
LOWEST_CONFIDENCE = parameter("sizing_confidence")

Season = Literal["avenida", "estiaje"]
DayType = Literal["tipico", "feriado"]
SEASONS: tuple[Season, ...] = get_args(Season)
DAY_TYPES: tuple[DayType, ...] = get_args(DayType)
_DRY_MONTHS = range(int(parameter("sizing_first_dry_month")), int(parameter("sizing_last_dry_month")) + 1)


def season_of(day: datetime.date) -> Season:
    return "estiaje" if day.month in _DRY_MONTHS else "avenida"


def normal_score(confidence_percent: Decimal) -> Decimal:
    """The quantile (1 + p)/2 of the standard normal distribution."""
    return Decimal(f"{NormalDist().inv_cdf(float((100 + confidence_percent) / 200)):.12f}")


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
