"""Which offers take part in the coverage award (10.1, 10.2, 10.4, 10.5)."""

import datetime
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from coes_pr22.rules import numeral_10 as rules
from coes_pr22.rules.anexo_viii import LEAST_AWARD, award_reaches_minimum
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.core.lookups.market_data import (
    bands_of,
    compared,
    coverage_limits,
    has_lapsed,
    rows_of_month,
)
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.coverage import Call, CoverageOffer


class Bid(NamedTuple):
    row: CoverageOffer
    mw: Decimal
    price: Decimal
    barred_by: str | None
    """The clause that keeps it out of the award."""


class Bids:
    def __init__(self, case: Case) -> None:
        self.bands, self.limits = bands_of(case), coverage_limits(case)
        self.log, self._repeats = Log(), Repeats()
        self._caps_sum = case.readings["band-check"] == "sum"
        rows = sorted(rows_of_month(case, CoverageOffer), key=attrgetter("date", "urs", "direction"))
        self.last_day = last_day_of_call(case)
        self.lapsed = {urs for urs in {row.urs for row in rows} if has_lapsed(case, urs, self.last_day)}
        self.by_day: dict[datetime.date, dict[str, dict[str, Bid]]] = {}
        """By day, URS and direction."""
        for (day, urs), found in grouped(rows, attrgetter("date", "urs")).items():
            total = sum((rules.truncated_award(row.mw) for row in found), ZERO)
            bids: dict[str, Bid] = {row.direction: self._screen(row, total) for row in found}
            self.by_day.setdefault(day, {})[urs] = bids
            self._advise(list(bids.values()), total)
        self._repeats.write_to(self.log)

    def _screen(self, row: CoverageOffer, both_ways: Decimal) -> Bid:
        mw, price = rules.truncated_award(row.mw), rules.truncated_award_price(row.price) + 0
        band, limit = self.bands.get(row.urs), self.limits.get(row.date)
        faults: list[tuple[str, str, Decimal, Decimal]] = []
        if (mw, price) != (row.mw, row.price):
            self._warn(row, "10.4", "truncated", *((mw, row.mw) if mw != row.mw else (price, row.price)))
        if not rules.coverage_price_is_valid(price):
            faults.append(("10.4", "negative_price", Decimal("0.00"), price))
        if band is not None and not rules.coverage_offer_fits_band(mw, band):
            faults.append(("10.4", "above_band", band, mw))
        elif (
            band is not None and mw and self._caps_sum and not rules.coverage_offer_fits_band(both_ways, band)
        ):
            faults.append(("10.4", "sum_above_band", band, both_ways))
        if limit is not None and not rules.coverage_offer_is_within_limit(price, limit):
            faults.append(("10.2", "above_limit", limit, price))
        for clause, key, expected, found in faults:
            message = Message(f"coverage.{key}", expected=expected, found=found)
            self.log.breach(clause, message, **compared(row, expected, found))
        return Bid(row, mw, price, faults[0][0] if faults else "10.1" if row.urs in self.lapsed else None)

    def _advise(self, bids: list[Bid], both_ways: Decimal) -> None:
        admitted = [bid for bid in bids if not bid.barred_by]
        for bid in admitted:
            if not award_reaches_minimum(bid.mw):
                self._warn(bid.row, "VIII", "below_minimum", LEAST_AWARD, bid.mw)
        flags = {bid.row.symmetric for bid in bids}
        if len(admitted) == 1 and True in flags:
            self._warn(admitted[0].row, "10.5", "symmetric_alone")
        elif len(admitted) > 1:
            row = admitted[-1].row
            if len(flags) > 1:
                self._warn(row, "10.5", "symmetric_one_side")
            if row.urs in self.bands and not rules.coverage_offer_fits_band(both_ways, self.bands[row.urs]):
                self._warn(row, "10.4", "sum_warning", self.bands[row.urs], both_ways)

    def _warn(
        self, row: CoverageOffer, clause: str, key: str, expected: Value = None, found: Value = None
    ) -> None:
        message = Message(f"coverage.{key}", expected=expected, found=found)
        self._repeats.add("warning", clause, message, **compared(row, expected, found))


def last_day_of_call(case: Case) -> datetime.date:
    """As far as the tables tell: the award period runs at least this long."""
    days = [row.date for row in case.rows(Call)] or [row.date for row in case.rows(CoverageOffer)]
    stated: datetime.date | None = case.settings.get("convocatoria_hasta")
    return stated or max(days, default=datetime.date.min)


@once_per_case
def bids_of(case: Case) -> Bids:
    return Bids(case)
