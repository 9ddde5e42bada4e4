"""Numeral 10: the coverage market."""

import datetime

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum, truncate
from coes_pr22.rules.engine.units import Power, ReservePrice, Truth
from coes_pr22.spec.parameters import parameter

COVERAGE_DECIMALS = parameter("coverage_decimals")
LEAST_CALLED_SHARE = parameter("least_called_share")
LEAST_CALL_YEARS = parameter("least_call_years")


@formula("10.1", symbol="MRSF_min")
def least_call(projected_reserve: Power) -> Power:
    return LEAST_CALLED_SHARE * projected_reserve


@formula("10.2")
def coverage_offer_is_within_limit(offer_price: ReservePrice, coverage_limit: ReservePrice) -> Truth:
    return offer_price <= coverage_limit


def earliest_end_of_call(start: datetime.date) -> datetime.date:
    """The last day of the shortest award period that 10.3 allows."""
    year = start.year + int(LEAST_CALL_YEARS)
    if year > datetime.MAXYEAR:
        return datetime.date.max
    # Counting from the first of the month lets a period start on 29 February.
    return datetime.date(year, start.month, 1) + datetime.timedelta(start.day - 2)


@formula("10.4", symbol="R")
def truncated_award(stated_reserve: Power) -> Power:
    return truncate(stated_reserve, COVERAGE_DECIMALS)


@formula("10.4", symbol="P")
def truncated_award_price(stated_price: ReservePrice) -> ReservePrice:
    return truncate(stated_price, COVERAGE_DECIMALS)


@formula("10.4")
def coverage_price_is_valid(offer_price: ReservePrice) -> Truth:
    return offer_price >= ZERO


@formula("10.4")
def coverage_offer_fits_band(offer_mw: Power, offer_band: Power) -> Truth:
    return offer_mw <= offer_band


@formula("10.5")
def award_is_symmetric(up_award: Power, down_award: Power) -> Truth:
    return up_award == down_award


@formula("10.7", symbol="R_libre")
def room_for_free_offer(offer_band: Power, award_mw: Power) -> Power:
    return maximum(offer_band - award_mw, ZERO)


@formula("10.9", symbol="R_disp")
def available_award(award_mw: Power, unavailable_mw: Power) -> Power:
    return maximum(award_mw - unavailable_mw, ZERO)
