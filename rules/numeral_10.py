"""Numeral 10: the coverage market."""

from coes_pr22.rules.formula import formula
from coes_pr22.rules.operations import ZERO, maximum, truncate
from coes_pr22.rules.units import Power, ReservePrice
from coes_pr22.spec.parameters import parameter

COVERAGE_DECIMALS = parameter("coverage_decimals")


@formula("10.4", symbol="R")
def truncated_award(stated_reserve: Power) -> Power:
    return truncate(stated_reserve, COVERAGE_DECIMALS)


@formula("10.4", symbol="P")
def truncated_award_price(stated_price: ReservePrice) -> ReservePrice:
    return truncate(stated_price, COVERAGE_DECIMALS)


@formula("10.7", symbol="R_libre")
def room_for_free_offer(offer_band: Power, award_mw: Power) -> Power:
    return maximum(offer_band - award_mw, ZERO)
