"""Anexo X: the price limits, from the day's highest forecast marginal cost."""

from collections.abc import Collection, Mapping

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import EnergyCost, Ratio, ReservePrice


@rule("X.1.2", "X.2.2")
def dearest_bar(forecasts: Mapping[str, EnergyCost], qualified_bars: Collection[str | None]) -> str | None:
    """`forecasts` has each bar's highest cost of the day."""
    return max(
        (bar for bar in sorted(forecasts)[::-1] if bar in qualified_bars),
        key=forecasts.__getitem__,
        default=None,
    )


@formula("X.1.2", symbol="PL_MC")
def coverage_price_limit(highest_forecast: EnergyCost, limit_factor: Ratio) -> ReservePrice:
    return limit_factor * highest_forecast


@formula("X.2.2", symbol="PL_MA")
def adjustment_price_limit(highest_forecast: EnergyCost, limit_factor: Ratio) -> ReservePrice:
    return limit_factor * highest_forecast
