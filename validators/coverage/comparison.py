"""COES's award of one day against ours: is it feasible, least-cost and rightly tie-broken?"""

import datetime
from collections.abc import Iterable
from decimal import Decimal

from coes_pr22.rules import anexo_viii as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Stated
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.rules.numeral_10 import award_is_symmetric, truncated_award_price
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.log import Log, Value, located
from coes_pr22.validators.core.lookups.market_data import compared, is_whole_market
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.coverage.award import Day, cost_of
from coes_pr22.validators.coverage.offers import Bid, bids_of
from coes_pr22.validators.tables.liquidation import Award

_STEP = rules.from_hundredths(1)


class Comparison:
    def __init__(self, case: Case, day: Day, published: list[Award], log: Log, repeats: Repeats) -> None:
        self._case, self._day, self._log, self._repeats = case, day, log, repeats
        self._bids = bids_of(case)
        self._theirs: dict[tuple[str, str], Award] = {(row.urs, row.direction): row for row in published}
        self._is_feasible = True
        self._unknown = {row.urs for row in published} - day.bids.keys()

    def check_against_offers(self) -> None:
        """The constraints that do not depend on the call."""
        for row in self._theirs.values():
            self._check_row(row)
        for urs in sorted({urs for urs, _ in self._theirs}):
            self._check_unit(urs)

    def verdict(self) -> str:
        """A code of the column `verdict` of `results.award_comparison`."""
        self.check_against_offers()
        meets_call = [self._meets_call(direction) for direction in DIRECTIONS]
        if not self._is_feasible:
            return "inadmissible"
        if not all(meets_call) or self._day.status != "awarded":
            return "unknown"
        ours = cost_of((mw, bid.price) for bid, mw in self._day.awarded_bids())
        theirs = cost_of((row.mw, row.price) for row in self._theirs.values())
        if theirs > ours:
            return self._report_excess(ours, theirs)
        return "unknown" if self._unknown or theirs < ours else self._check_ties()

    def _mw(self, urs: str, direction: str) -> Decimal:
        return self._theirs[urs, direction].mw if (urs, direction) in self._theirs else ZERO

    def _breach(self, clause: str, key: str, row: Award, expected: Value, found: Value) -> None:
        self._is_feasible = False
        message = Message(f"coverage.{key}", expected=expected, found=found)
        self._log.breach(clause, message, **compared(row, expected, found))

    def _check_row(self, row: Award) -> None:
        bid = self._day.bids.get(row.urs, {}).get(row.direction)
        if not rules.award_reaches_minimum(row.mw):
            self._breach("VIII", "award_below_minimum", row, rules.LEAST_AWARD, row.mw)
        if row.urs in self._unknown:
            self._repeats.add("incomplete", "VIII", Message("coverage.offer_missing"), **located(row))
        elif bid is None:
            self._breach("VIII", "award_not_offered", row, Decimal("0.00"), row.mw)
        elif bid.barred_by:
            self._breach(bid.barred_by, "award_to_barred_offer", row, Decimal("0.00"), row.mw)
        else:
            if not rules.award_fits_offer(row.mw, bid.mw):
                self._breach("VIII", "award_above_offer", row, bid.mw, row.mw)
            if row.price != bid.price:
                self._breach("VIII", "award_at_other_price", row, bid.price, row.price)

    def _check_unit(self, urs: str) -> None:
        up, down = (self._mw(urs, direction) for direction in DIRECTIONS)
        row = self._theirs[urs, "subir" if up >= down else "bajar"]
        band = self._bids.bands.get(urs)
        if band is not None and not rules.award_fits_band(up, down, band):
            self._breach("VIII", "award_above_band", row, band, up + down)
        if _any_symmetric(self._day.bids.get(urs, {}).values()) and not award_is_symmetric(up, down):
            self._breach("10.5", "award_not_symmetric", row, min(up, down), row.mw)

    def _meets_call(self, direction: str) -> bool:
        day = self._day
        called, awarded = (
            day.called(direction),
            sum((self._mw(u, d) for u, d in self._theirs if d == direction), ZERO),
        )
        if awarded == called:
            return True
        figures = {"expected": called, "found": awarded}
        call = day.calls.get(direction)
        if call is None:
            message = Message("coverage.awarded_without_call")
            self._repeats.add("incomplete", "VIII", message, date=day.date, direction=direction)
            return False
        details = compared(call, called, awarded)
        # A symmetric offer can put the optimum on half hundredths, which the truncation then drops.
        if called - awarded == _STEP and any(_any_symmetric(b.values()) for b in day.bids.values()):
            self._repeats.add(
                "warning", "VIII", Message("coverage.short_by_truncation", **figures), **details
            )
        elif awarded > called or (day.status == "awarded" and is_whole_market(self._case, day.bids)):
            self._is_feasible = False
            if awarded < called and not self._ours_is_surely_feasible():
                details["remarks"] = [Message("coverage.taken_as_coverable")]
            self._log.breach("VIII", Message("coverage.total_differs", **figures), **details)
        elif day.status == "awarded":
            self._repeats.add("warning", "VIII", Message("coverage.total_may_differ", **figures), **details)
        return False

    def _ours_is_surely_feasible(self) -> bool:
        """Whether our award stands whatever the limit and the bands that were not given."""
        day, dearest = self._day, max(row.price for row in self._theirs.values())
        if day.date not in self._bids.limits and any(bid.price > dearest for bid, _ in day.awarded_bids()):
            return False
        for urs in {urs for urs, _ in day.awards} - self._bids.bands.keys():
            # A band holds at least either direction of a valid offer, and whatever COES awarded.
            known = max(*(b.mw for b in day.bids[urs].values()), sum(self._mw(urs, d) for d in DIRECTIONS))
            if sum(day.awards.get((urs, direction), ZERO) for direction in DIRECTIONS) > known:
                return False
        return True

    def _overawarded(self) -> list[Award]:
        return [row for key, row in self._theirs.items() if row.mw > self._day.awards.get(key, ZERO)]

    def _report_excess(self, ours: Decimal, theirs: Decimal) -> str:
        row = max(self._overawarded(), key=lambda row: row.price)
        excess = cents(rules.excess_award_cost(theirs, ours))
        due = self._day.awards.get((row.urs, row.direction), Decimal("0.00"))
        message = Message(
            "coverage.not_least_cost",
            expected=cents(ours),
            found=cents(theirs),
            excess=excess,
            urs=row.urs,
            mw=row.mw,
            due=due,
        )
        if not self._ours_is_surely_feasible():
            return self._unproved(row)
        self._log.breach(
            "VIII",
            message,
            date=row.date,
            direction=row.direction,
            row=row,
            expected=cents(ours),
            found=cents(theirs),
            at_stake=excess,
            derive=self._derive_least_cost,
        )
        return "dearer"

    def _derive_least_cost(self) -> Decimal:
        reason = Message("coverage.from_the_model")
        return cost_of(
            (Stated.of(mw, reason), truncated_award_price(traced(bid.row).price))
            for bid, mw in self._day.awarded_bids()
        )

    def _unproved(self, row: Award) -> str:
        message = Message("coverage.better_award_unproved")
        self._repeats.add("warning", "VIII", message, date=row.date, row=row)
        return "unknown"

    def _check_ties(self) -> str:
        if not self._overawarded():
            return "same"
        gains: dict[datetime.datetime, list[tuple[Decimal, str, str]]] = {}
        for urs, sides in self._day.bids.items():
            for direction, bid in sides.items():
                gain = self._day.awards.get((urs, direction), ZERO) - self._mw(urs, direction)
                gains.setdefault(bid.row.registered, []).append((gain, urs, direction))
        # Among offers registered at the same instant the norm sets no order, so only their sum counts.
        sums = ((when, sum(gain for gain, _, _ in gains[when])) for when in sorted(gains))
        when, gain = next(((when, gain) for when, gain in sums if gain), (None, ZERO))
        if when is None or gain < 0:
            self._repeats.add("note", "VIII", Message("coverage.tie_without_order"), date=self._day.date)
            return "equivalent"
        _, urs, direction = max(gains[when])
        row = max(self._overawarded(), key=lambda row: self._day.bids[row.urs][row.direction].row.registered)
        if not self._ours_is_surely_feasible():
            return self._unproved(row)
        due, given = self._day.awards[urs, direction], self._mw(urs, direction) + Decimal("0.00")
        message = Message(
            "coverage.wrong_tie_break", expected=due, found=given, registered=when, other=row.urs
        )
        self._log.breach(
            "VIII",
            message,
            subject=urs,
            date=row.date,
            direction=direction,
            row=row,
            expected=due,
            found=given,
        )
        return "wrong_tie"


def _any_symmetric(bids: Iterable[Bid]) -> bool:
    return any(bid.row.symmetric for bid in bids)
