"""Anexo X: the price limits, from the day's highest forecast marginal cost."""

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.units import EnergyCost, Ratio, ReservePrice


@formula("X.1.2", symbol="PL_MC")
def coverage_price_limit(highest_forecast: EnergyCost, limit_factor: Ratio) -> ReservePrice:
    return limit_factor * highest_forecast


@formula("X.2.2", symbol="PL_MA")
def adjustment_price_limit(highest_forecast: EnergyCost, limit_factor: Ratio) -> ReservePrice:
    return limit_factor * highest_forecast
