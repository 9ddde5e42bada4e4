"""Numeral 10: the coverage market."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum, truncate
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Energy, Minutes, Power, ReservePrice, Truth
from coes_pr22.rules.numeral_03 import PERIOD
from coes_pr22.rules.numeral_12 import normalised_reserve
from coes_pr22.spec.parameters import parameter

COVERAGE_DECIMALS = parameter("coverage_decimals")
LEAST_CALLED_SHARE = parameter("least_called_share")
LEAST_CALL_YEARS = parameter("least_call_years")
PERIODS_PER_DAY = parameter("periods_per_day")


@formula("10.1", symbol="MRSF_min")
def least_call(projected_reserve: Power) -> Power:
    return LEAST_CALLED_SHARE * projected_reserve


@formula("10.1")
def call_is_large_enough(called_mw: Power, projected_reserve: Power) -> Truth:
    return called_mw >= least_call(projected_reserve)


@rule("10.1")
def stages_out_of_order(deadlines: Sequence[datetime.datetime | None]) -> Iterator[tuple[int, int]]:
    """Of the deadlines of 10.1.2 to 10.1.5, the places of each that precedes the one before it."""
    given = [(deadline, place) for place, deadline in enumerate(deadlines) if deadline]
    return ((before, place) for (earlier, before), (later, place) in pairwise(given) if later < earlier)


@rule("10.1")
def meets_call_deadline(done: datetime.datetime, deadline: datetime.datetime) -> bool:
    return done <= deadline


@rule("10.1")
def precedes_delivery(done: datetime.datetime, day: datetime.date) -> bool:
    """Whatever deadlines a call sets, an award comes before the day that it is for."""
    return done.date() < day


@rule("10.2")
def limit_is_published_after(published: datetime.date, steps: Iterable[datetime.datetime]) -> bool:
    """`steps` are instants by which the award had not yet ended, or at which it did."""
    return all(published >= step.date() for step in steps)


@formula("10.2")
def coverage_offer_is_within_limit(offer_price: ReservePrice, coverage_limit: ReservePrice) -> Truth:
    return offer_price <= coverage_limit


@rule("10.3")
def earliest_end_of_call(start: datetime.date) -> datetime.date:
    """The last day of the shortest award period that 10.3 allows."""
    year = start.year + int(LEAST_CALL_YEARS)
    if year > datetime.MAXYEAR:
        return datetime.date.max
    # Counting from the first of the month lets a period start on 29 February.
    return datetime.date(year, start.month, 1) + datetime.timedelta(start.day - 2)


@rule("10.3")
def call_is_long_enough(start: datetime.date, end: datetime.date) -> bool:
    return end >= earliest_end_of_call(start)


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


@formula("10.5", "VIII")
def award_is_symmetric(up_award: Power, down_award: Power) -> Truth:
    return up_award == down_award


@formula("10.7", symbol="R_libre")
def room_for_free_offer(offer_band: Power, award_mw: Power) -> Power:
    return maximum(offer_band - award_mw, ZERO)


@formula("10.9", symbol="R_disp")
def available_award(award_mw: Power, unavailable_mw: Power) -> Power:
    return maximum(award_mw - unavailable_mw, ZERO)


@formula("10.9", symbol="E_adj")
def daily_award_hours(award_mw: Power) -> Energy:
    return award_mw * PERIODS_PER_DAY * PERIOD


@formula("10.9", symbol="E_ind")
def unavailable_award_hours(unavailable_mw: Power, stretch_minutes: Minutes) -> Energy:
    return normalised_reserve(unavailable_mw, stretch_minutes) * PERIOD
