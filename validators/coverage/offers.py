"""Which offers take part in the coverage award (10.1, 10.2, 10.4, 10.5)."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter, itemgetter
from typing import NamedTuple

from coes_pr22.rules import numeral_10 as rules
from coes_pr22.rules.anexo_viii import LEAST_AWARD, award_reaches_minimum
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import Direction
from coes_pr22.rules.numeral_11 import directions_sharing_band
from coes_pr22.spec.amendments import each_on_its_day, judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.log import Details, Log, Value
from coes_pr22.validators.core.lookups.market_data import ONCE, compared, coverage_limits, rows_of_month
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.coverage.call import (
    CALL_END,
    CALL_START,
    Span,
    award_period,
    known_span,
    timetable_of,
)
from coes_pr22.validators.qualification.bands import BAND_TABLES, Band, band_of
from coes_pr22.validators.qualification.standing import (
    STANDING_TABLES,
    Standing,
    standing_of,
    standing_throughout,
)
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Limits, Urs
from coes_pr22.validators.tables.coverage import CoverageOffer

BID_TABLES = (Limits, *BAND_TABLES, *STANDING_TABLES)
"""What the offers are screened against."""
TEST_DATE = column(Urs, "test_date")


class Bid(NamedTuple):
    row: CoverageOffer
    mw: Decimal
    price: Decimal
    barred_by: str | None
    """The clause that keeps it out of the award."""
    doubt: Message | None
    """Why its MW may not have fitted the band."""


class Listing(NamedTuple):
    """Whether a bidder was on the list of 10.1.6."""

    standing: Standing
    is_barred: bool
    doubt: Message | None = None


class _Fault(NamedTuple):
    clause: str
    key: str
    expected: Value
    found: Value


class Bids:
    def __init__(self, case: Case) -> None:
        self.case, self.limits, self.log = case, coverage_limits(case), Log()
        self._band_reading = case.readings["band-check"]
        rows = sorted(rows_of_month(case, CoverageOffer), key=attrgetter("date", "urs", "direction"))
        span = known_span(case)
        self.listings = {
            urs: _listing(case, urs, span, min(row.registered for row in found).date())
            for urs, found in grouped(rows, attrgetter("urs")).items()
            if span
        }
        self.bands: dict[tuple[datetime.date, str], Band] = {}
        self.by_day: dict[datetime.date, dict[str, dict[str, Bid]]] = {}
        """By day, URS and direction."""
        offers = grouped(rows, attrgetter("date", "urs"))
        for day, urs in each_on_its_day(offers, itemgetter(0)):
            if band := coverage_band(case, urs, day):
                self.bands[day, urs] = band
            mws = {row.direction: rules.truncated_award(row.mw) for row in offers[day, urs]}
            bids: dict[str, Bid] = {row.direction: self._screen(row, mws, band) for row in offers[day, urs]}
            self.by_day.setdefault(day, {})[urs] = bids
            self._advise(list(bids.values()), band)

    def __iter__(self) -> Iterator[Bid]:
        return (bid for units in self.by_day.values() for sides in units.values() for bid in sides.values())

    def _screen(self, row: CoverageOffer, mws: dict[Direction, Decimal], band: Band | None) -> Bid:
        mw, price = mws[row.direction], rules.truncated_award_price(row.price) + 0
        if (mw, price) != (row.mw, row.price):
            self._warn(
                row, "10.4", "coverage.truncated", *((mw, row.mw) if mw != row.mw else (price, row.price))
            )
        sharing = directions_sharing_band(row.direction, self._band_reading)
        total = sum((mws.get(direction, ZERO) for direction in sharing), ZERO) if mw else mw
        faults, doubt = list(self._faults(row, mw, total, price, band)), None
        for clause, key, expected, found in faults:
            details = compared(row, expected, found)
            if clause == "10.1":
                details["repeats"] = "subject"
            self.log.breach(clause, Message(key, expected=expected, found=found), **details)
        if band and not faults and not rules.coverage_offer_fits_band(total, band.mw):
            doubt, message = band.doubt, Message("coverage.may_exceed_band", expected=band.mw, found=total)
            reasons: Details = {"remarks": [band.doubt or band.source], "repeats": "subject"}
            self.log.incomplete("10.4", message, **compared(row, band.mw, total) | reasons)
        barred_by = faults[0].clause if faults else "10.1" if self.listings[row.urs].is_barred else None
        return Bid(row, mw, price, barred_by, doubt)

    def _faults(
        self, row: CoverageOffer, mw: Decimal, total: Decimal, price: Decimal, band: Band | None
    ) -> Iterator[_Fault]:
        if not rules.coverage_price_is_valid(price):
            yield _Fault("10.4", "coverage.negative_price", Decimal("0.00"), price)
        if band and not rules.coverage_offer_fits_band(mw, band.most):
            yield _Fault("10.4", "coverage.above_band", band.most, mw)
        elif band and not rules.coverage_offer_fits_band(total, band.most):
            yield _Fault("10.4", "coverage.sum_above_band", band.most, total)
        limit, closing = self.limits.get(row.date), timetable_of(self.case, row.date).offers_close
        if limit is not None and not rules.coverage_offer_is_within_limit(price, limit):
            yield _Fault("10.2", "coverage.above_limit", limit, price)
        if closing and not rules.meets_call_deadline(row.registered, closing):
            yield _Fault("10.1", "coverage.registered_late", closing, row.registered)
        elif not rules.precedes_delivery(
            row.registered, start := min(row.date, self.case.get(CALL_START) or row.date)
        ):
            yield _Fault("10.1", "coverage.registered_after_delivery", start, row.registered)

    def _advise(self, bids: list[Bid], band: Band | None) -> None:
        admitted = [bid for bid in bids if not bid.barred_by]
        for bid in admitted:
            if not award_reaches_minimum(bid.mw):
                self._warn(bid.row, "VIII", "coverage.below_minimum", LEAST_AWARD.in_force(), bid.mw)
        flags = {bid.row.symmetric for bid in bids}
        if len(admitted) == 1 and True in flags:
            self._warn(admitted[0].row, "10.5", "coverage.symmetric_alone")
        elif len(admitted) > 1:
            row, both_ways = admitted[-1].row, admitted[0].mw + admitted[1].mw
            if len(flags) > 1:
                self._warn(row, "10.5", "coverage.symmetric_one_side")
            if band and not rules.coverage_offer_fits_band(both_ways, band.most):
                self._warn(row, "10.4", "coverage.sum_warning", band.most, both_ways)

    def _warn(
        self, row: CoverageOffer, clause: str, key: str, expected: Value = None, found: Value = None
    ) -> None:
        message = Message(key, expected=expected, found=found)
        self.log.warning(clause, message, **compared(row, expected, found) | ONCE)


def coverage_band(case: Case, urs: str, day: datetime.date) -> Band | None:
    """An award long precedes its day. A group's outage on it is a matter for 10.9, and narrows nothing."""
    return band_of(case, urs, day, as_offered=True, despite_outages=True)


def _listing(case: Case, urs: str, span: Span, registered: datetime.date) -> Listing:
    standing = standing_throughout(case, urs, *span)
    if standing.answer == "no" or (standing.why == "no_tests" and not case.has(TEST_DATE)):
        return Listing(standing, is_barred=standing.answer == "no")
    # The list is drawn up before the offers, and an extract's period may end long after its last day.
    with judging(span.first):
        is_end_known = award_period(case) or case.get(CALL_END)
        end = span.last if is_end_known else rules.earliest_end_of_call(span.first)
    for other in (standing, standing_of(case, urs, registered), standing_of(case, urs, end)):
        if other.answer != "yes":
            return Listing(other, False, Message("coverage.may_be_barred", urs=urs, reason=other.reason))
    return Listing(standing, False)


@once_per_case
def bids_of(case: Case) -> Bids:
    return Bids(case)
