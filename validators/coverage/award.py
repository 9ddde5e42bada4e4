"""Each day's coverage award, computed from the call and the admitted offers (Anexo VIII)."""

import datetime
from collections.abc import Collection, Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.anexo_viii import (
    Auction,
    Bidder,
    Pair,
    award_reaches_minimum,
    daily_award_cost,
    from_hundredths,
    hundredths,
    least_hundredths,
)
from coes_pr22.rules.anexo_viii_solver import (
    MOST_NODES,
    SearchLimitError,
    SolverError,
    best_award,
    most_covered,
)
from coes_pr22.rules.engine.trace import total
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_for_all_readings, once_per_case
from coes_pr22.validators.core.lookups.market_data import rows_of_month
from coes_pr22.validators.coverage.offers import Bid, Bids, bids_of
from coes_pr22.validators.tables.coverage import Call

# A run with fewer offers than this is over in a couple of seconds, unless a day needs a long search.
_MANY_OFFERS = 2000


class Day(NamedTuple):
    date: datetime.date
    calls: dict[str, Call]
    bids: dict[str, dict[str, Bid]]
    status: str
    """A code of the column `outcome` of `results.award_days`."""
    awards: dict[tuple[str, str], Decimal]
    """MW above zero, by URS and direction."""
    covered: dict[str, Decimal]
    """By direction. On an infeasible day, the most that could be."""
    ran_out: bool = False
    """It is unsolved because the search reached its limit."""

    def called(self, direction: str) -> Decimal:
        return from_hundredths(hundredths(self.calls[direction].mw) if direction in self.calls else 0)

    def awarded_bids(self) -> Iterator[tuple[Bid, Decimal]]:
        return ((self.bids[urs][direction], mw) for (urs, direction), mw in self.awards.items())

    @property
    def cost(self) -> Decimal:
        return cost_of((mw, bid.price) for bid, mw in self.awarded_bids())


class _Solution(NamedTuple):
    status: str
    awards: list[Pair]
    covered: Pair | None
    ran_out: bool = False


def cost_of(awards: Iterable[tuple[Decimal, Decimal]]) -> Decimal:
    """A day's cost of these (MW, price)."""
    return total(daily_award_cost(mw, price) for mw, price in awards)


@once_per_case
def days_of(case: Case) -> dict[datetime.date, Day]:
    """Those of the call, in order."""
    bids = bids_of(case)
    calls: dict[datetime.date, dict[str, Call]] = {}
    for row in rows_of_month(case, Call):
        calls.setdefault(row.date, {})[row.direction] = row
    ever_called = {row.direction for row in case.rows(Call)}
    is_long = sum(2 * len(bids.by_day.get(day, ())) for day in calls) > _MANY_OFFERS
    days: dict[datetime.date, Day] = {}
    for date in each_on_its_day(sorted(calls), lambda date: date):
        day = Day(date, calls[date], bids.by_day.get(date, {}), "", {}, {})
        offered = {direction for sides in day.bids.values() for direction in sides}
        if not day.bids and any(row.mw for row in day.calls.values()):
            days[date] = day._replace(status="no_offers")
        elif (offered & ever_called) - day.calls.keys():
            days[date] = day._replace(status="no_call")
        elif bids.limits and day.bids and date not in bids.limits:
            days[date] = day._replace(status="no_limit")
        else:
            days[date] = awarded(case, day)
        if is_long:
            case.progress(Message("coverage.progress"), len(days), len(calls))
    return days


def awarded(case: Case, day: Day, left_out: Collection[Bid] = ()) -> Day:
    solved, auction = _solutions(case), _auction(day, bids_of(case), left_out)
    if (key := (auction, least_hundredths())) not in solved:
        solved[key] = _solve(case, auction, day.date)
    status, pairs, covered, ran_out = solved[key]
    awards: dict[tuple[str, str], Decimal] = {
        (urs, direction): from_hundredths(mw)
        for urs, pair in zip(day.bids, pairs, strict=False)
        for direction, mw in zip(DIRECTIONS, pair, strict=True)
        if mw
    }
    amounts: dict[str, Decimal] = dict(zip(DIRECTIONS, map(from_hundredths, covered or ()), strict=False))
    return day._replace(status=status, awards=awards, covered=amounts, ran_out=ran_out)


@once_for_all_readings
def _solutions(case: Case) -> dict[tuple[Auction, int], _Solution]:
    """Days are often alike, and a reading changes few of them."""
    return {}


def _auction(day: Day, bids: Bids, left_out: Collection[Bid]) -> Auction:
    # Offers registered in the same second go by name, so that row order never decides.
    order = sorted({(bid.row.registered, urs) for urs, sides in day.bids.items() for bid in sides.values()})
    ranks = {key: rank for rank, key in enumerate(order)}
    bidders = []
    for urs, sides in day.bids.items():
        figures = []
        for direction in DIRECTIONS:
            bid = sides.get(direction) or next(iter(sides.values()))
            takes_part = direction in sides and not bid.barred_by and bid not in left_out
            rank = ranks[bid.row.registered, urs]
            is_awardable = takes_part and bid.mw and award_reaches_minimum(bid.mw)
            figures.append(
                (hundredths(bid.mw), hundredths(bid.price), rank) if is_awardable else (0, 0, rank)
            )
        mw, price, place = zip(*figures, strict=True)
        band = bids.bands.get((day.date, urs))
        is_symmetric = any(bid.row.symmetric for bid in sides.values())
        bidders.append(Bidder(mw, price, place, hundredths(band.mw) if band else None, is_symmetric))
    up, down = (hundredths(day.called(direction)) for direction in DIRECTIONS)
    return Auction((up, down), tuple(bidders))


def _solve(case: Case, auction: Auction, date: datetime.date) -> _Solution:
    def searched(nodes: int) -> None:
        case.progress(Message("coverage.searching", date=date), nodes, MOST_NODES)

    try:
        if (awards := best_award(auction, searched)) is None:
            return _Solution("infeasible", [], most_covered(auction, searched))
    except SolverError as error:
        return _Solution("unsolved", [], None, isinstance(error, SearchLimitError))
    return _Solution("awarded", awards, auction.demand)
