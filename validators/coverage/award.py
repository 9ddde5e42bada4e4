"""Each day's coverage award, computed from the call and the admitted offers (Anexo VIII)."""

import datetime
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.anexo_viii import (
    LEAST,
    Auction,
    Bidder,
    Pair,
    daily_award_cost,
    from_hundredths,
    hundredths,
)
from coes_pr22.rules.anexo_viii_solver import SolverError, best_award, most_covered
from coes_pr22.rules.engine.trace import total
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.lookups.market_data import rows_of_month
from coes_pr22.validators.coverage.offers import Bid, Bids, bids_of
from coes_pr22.validators.tables.coverage import Call

# A run with fewer offers than this is over in a couple of seconds, and shows no progress.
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

    def called(self, direction: str) -> Decimal:
        return from_hundredths(hundredths(self.calls[direction].mw) if direction in self.calls else 0)

    def awarded_bids(self) -> Iterator[tuple[Bid, Decimal]]:
        return ((self.bids[urs][direction], mw) for (urs, direction), mw in self.awards.items())


def cost_of(awards: Iterable[tuple[Decimal, Decimal]]) -> Decimal:
    """A day's cost of these (MW, price)."""
    return total(daily_award_cost(mw, price) for mw, price in awards)


@once_per_case
def days_of(case: Case) -> list[Day]:
    bids = bids_of(case)
    calls: dict[datetime.date, dict[str, Call]] = {}
    for row in rows_of_month(case, Call):
        calls.setdefault(row.date, {})[row.direction] = row
    ever_called = {row.direction for row in case.rows(Call)}
    is_long = sum(2 * len(bids.by_day.get(day, ())) for day in calls) > _MANY_OFFERS
    solved: dict[Auction, tuple[str, list[Pair], Pair | None]] = {}
    days = []
    for done, date in enumerate(sorted(calls), 1):
        day = Day(date, calls[date], bids.by_day.get(date, {}), "", {}, {})
        offered = {direction for sides in day.bids.values() for direction in sides}
        if not day.bids and any(row.mw for row in day.calls.values()):
            days.append(day._replace(status="no_offers"))
        elif (offered & ever_called) - day.calls.keys():
            days.append(day._replace(status="no_call"))
        elif bids.limits and day.bids and date not in bids.limits:
            days.append(day._replace(status="no_limit"))
        else:
            auction = _auction(day, bids)
            if auction not in solved:
                solved[auction] = _solve(auction)
            days.append(_with_outcome(day, *solved[auction]))
        if is_long:
            case.progress(Message("coverage.progress"), done, len(calls))
    return days


def _auction(day: Day, bids: Bids) -> Auction:
    # Offers registered in the same second go by name, so that row order never decides.
    order = sorted({(bid.row.registered, urs) for urs, sides in day.bids.items() for bid in sides.values()})
    ranks = {key: rank for rank, key in enumerate(order)}
    bidders = []
    for urs, sides in day.bids.items():
        figures = []
        for direction in DIRECTIONS:
            bid = sides.get(direction) or next(iter(sides.values()))
            most = 0 if direction not in sides or bid.barred_by else hundredths(bid.mw)
            rank = ranks[bid.row.registered, urs]
            figures.append((most, hundredths(bid.price), rank) if most >= LEAST else (0, 0, rank))
        mw, price, place = zip(*figures, strict=True)
        band = hundredths(bids.bands[urs]) if urs in bids.bands else None
        bidders.append(Bidder(mw, price, place, band, any(bid.row.symmetric for bid in sides.values())))
    up, down = (hundredths(day.called(direction)) for direction in DIRECTIONS)
    return Auction((up, down), tuple(bidders))


def _solve(auction: Auction) -> tuple[str, list[Pair], Pair | None]:
    try:
        awards = best_award(auction)
        return (
            ("infeasible", [], most_covered(auction))
            if awards is None
            else ("awarded", awards, auction.demand)
        )
    except SolverError:
        return "unsolved", [], None


def _with_outcome(day: Day, status: str, pairs: list[Pair], covered: Pair | None) -> Day:
    awards: dict[tuple[str, str], Decimal] = {
        (urs, direction): from_hundredths(mw)
        for urs, pair in zip(day.bids, pairs, strict=False)
        for direction, mw in zip(DIRECTIONS, pair, strict=True)
        if mw
    }
    amounts: dict[str, Decimal] = dict(zip(DIRECTIONS, map(from_hundredths, covered or ()), strict=False))
    return day._replace(status=status, awards=awards, covered=amounts)
