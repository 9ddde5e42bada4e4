"""COES's award of one day against the constraints of Anexo VIII, as far as the tables give them."""

from collections.abc import Iterable
from decimal import Decimal

from coes_pr22.rules import anexo_viii as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.rules.numeral_10 import award_is_symmetric, coverage_offer_is_within_limit
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Details, Log, Value, located
from coes_pr22.validators.core.lookups.market_data import ONCE, compared, count_judged, lacking_others
from coes_pr22.validators.core.settings import WHOLE_MARKET
from coes_pr22.validators.coverage.award import Day
from coes_pr22.validators.coverage.call import known_span
from coes_pr22.validators.coverage.offers import Bid, bids_of, coverage_band
from coes_pr22.validators.qualification.standing import standing_throughout
from coes_pr22.validators.tables.coverage import Call, CoverageOffer
from coes_pr22.validators.tables.liquidation import Award


class Published:
    def __init__(self, case: Case, day: Day, rows: list[Award], log: Log) -> None:
        self.case, self.day, self.log, self.bids = case, day, log, bids_of(case)
        self.awards: dict[tuple[str, str], Award] = {(row.urs, row.direction): row for row in rows}
        self.without_offers = {row.urs for row in rows} - day.bids.keys()
        self.is_admissible = True

    def mw(self, urs: str, direction: str) -> Decimal:
        return self.awards[urs, direction].mw if (urs, direction) in self.awards else ZERO

    def check(self) -> bool:
        """Returns whether the awards meet the call."""
        count_judged(self.case, self.log, "VIII", (urs for urs, _ in self.awards), "figures")
        for row in self.awards.values():
            if not rules.award_reaches_minimum(row.mw):
                self._breach(
                    "VIII", "coverage.award_below_minimum", row, rules.LEAST_AWARD.in_force(), row.mw
                )
            if row.urs in self.without_offers:
                self._check_without_offer(row)
            else:
                self._check_against_offer(row, self.day.bids[row.urs].get(row.direction))
        for urs in sorted({urs for urs, _ in self.awards}):
            self._check_unit(urs)
        return self.case.has(Call) and False not in [self._meets_call(direction) for direction in DIRECTIONS]

    def _breach(
        self, clause: str, key: str, row: Award, expected: Value, found: Value, *remarks: Message
    ) -> None:
        """An award is often the same for two years, so a fault that needs no offer is told once."""
        self.is_admissible = False
        details = compared(row, expected, found) | {"remarks": remarks}
        if row.urs in self.without_offers:
            details |= ONCE
        self.log.breach(clause, Message(key, expected=expected, found=found), **details)

    def _check_without_offer(self, row: Award) -> None:
        if self.day.calls and self.case.has(CoverageOffer):
            message = Message("coverage.offer_missing")
            self.log.add(lacking_others(self.case), "VIII", message, **located(row) | ONCE)
        if (limit := self.bids.limits.get(row.date)) is not None:
            count_judged(self.case, self.log, "10.2", [row.urs], "rows")
            if not coverage_offer_is_within_limit(row.price, limit):
                self._breach("10.2", "coverage.award_above_limit", row, limit, row.price)
        # With no word of the call, 10.9 warns of a URS that is not qualified on the day itself.
        span = known_span(self.case)
        if span and span.first <= row.date <= span.last:
            standing = standing_throughout(self.case, row.urs, *span)
            if standing.answer == "no":
                self._breach(
                    "10.1", "coverage.award_to_unqualified", row, Decimal("0.00"), row.mw, standing.reason
                )

    def _check_against_offer(self, row: Award, bid: Bid | None) -> None:
        if bid is None:
            self._breach("VIII", "coverage.award_not_offered", row, Decimal("0.00"), row.mw)
        elif bid.barred_by:
            self._breach(bid.barred_by, "coverage.award_to_barred_offer", row, Decimal("0.00"), row.mw)
        else:
            if not rules.award_fits_offer(row.mw, bid.mw):
                self._breach("VIII", "coverage.award_above_offer", row, bid.mw, row.mw)
            if row.price != bid.price:
                self._breach("VIII", "coverage.award_at_other_price", row, bid.price, row.price)

    def _check_unit(self, urs: str) -> None:
        up, down = (self.mw(urs, direction) for direction in DIRECTIONS)
        row = self.awards[urs, "subir" if up >= down else "bajar"]
        band = coverage_band(self.case, urs, row.date)
        if band and not rules.award_fits_band(up, down, band.most):
            self._breach(
                "VIII", "coverage.award_above_band", row, band.most, up + down, band.doubt or band.source
            )
        elif band and not rules.award_fits_band(up, down, band.mw):
            details = compared(row, band.mw, up + down) | {"remarks": [band.doubt or band.source]} | ONCE
            self.log.incomplete(
                "VIII", Message("coverage.may_exceed_band", expected=band.mw, found=up + down), **details
            )
        if _any_symmetric(self.day.bids.get(urs, {}).values()) and not award_is_symmetric(up, down):
            self._breach("10.5", "coverage.award_not_symmetric", row, min(up, down), row.mw)

    def _meets_call(self, direction: str) -> bool:
        day, called = self.day, self.day.called(direction)
        awarded = sum((row.mw for row in self.awards.values() if row.direction == direction), ZERO)
        if rules.award_meets_call(awarded, called):
            return True
        if direction not in day.calls:
            message = Message("coverage.awarded_without_call")
            self.log.incomplete("VIII", message, date=day.date, direction=direction, repeats="subject")
            return False
        details, figures = (
            compared(day.calls[direction], called, awarded),
            {"expected": called, "found": awarded},
        )
        may_be_symmetric = self.without_offers or any(_any_symmetric(b.values()) for b in day.bids.values())
        if awarded > called:
            self.is_admissible = False
            self.log.breach("VIII", Message("coverage.total_differs", **figures), **details)
        # A symmetric offer can put the optimum on half hundredths, which the truncation then drops.
        elif called - awarded == rules.from_hundredths(1) and may_be_symmetric:
            self.log.warning("VIII", Message("coverage.short_by_truncation", **figures), **details | ONCE)
        else:
            self._report_shortfall(figures, details)
        return False

    def _report_shortfall(self, figures: dict[str, Decimal], details: Details) -> None:
        """Others may hold the rest, or the valid offers may not have been enough."""
        message, doubts = Message("coverage.total_may_differ", **figures), self.doubts_about(self.day)
        if not self.case.get(WHOLE_MARKET):
            self.log.breach("VIII", message, **details | ONCE | {"market_shown": False})
        elif self.day.status != "awarded" or doubts:
            remarks = doubts or [Message("coverage.offers_may_fall_short")]
            self.log.incomplete("VIII", message, **details | ONCE | {"remarks": remarks})
        else:
            self.is_admissible = False
            if not self.surely_fits_caps(self.day):
                details["remarks"] = [Message("coverage.taken_as_coverable")]
            self.log.breach(
                "VIII", Message("coverage.total_differs", **figures), **details | {"market_shown": False}
            )

    def doubt_about(self, bid: Bid) -> Message | None:
        """Why COES may have had to leave it out. An award to its URS shows that this was on the list."""
        is_listed = any(urs == bid.row.urs for urs, _ in self.awards)
        return bid.doubt or (None if is_listed else self.bids.listings[bid.row.urs].doubt)

    def doubts_about(self, ours: Day) -> list[Message]:
        return list(
            dict.fromkeys(doubt for bid, _ in ours.awarded_bids() if (doubt := self.doubt_about(bid)))
        )

    def surely_fits_caps(self, ours: Day) -> bool:
        """Whether our award stands whatever the limit and the bands that were not given."""
        dearest = max(row.price for row in self.awards.values())
        if ours.date not in self.bids.limits and not all(
            coverage_offer_is_within_limit(bid.price, dearest) for bid, _ in ours.awarded_bids()
        ):
            return False
        for urs in {urs for urs, _ in ours.awards if (ours.date, urs) not in self.bids.bands}:
            # A band holds at least either direction of a valid offer, and whatever COES awarded.
            known = max(
                *(b.mw for b in ours.bids[urs].values()), sum((self.mw(urs, d) for d in DIRECTIONS), ZERO)
            )
            up, down = (ours.awards.get((urs, direction), ZERO) for direction in DIRECTIONS)
            if not rules.award_fits_band(up, down, known):
                return False
        return True


def _any_symmetric(bids: Iterable[Bid]) -> bool:
    return any(bid.row.symmetric for bid in bids)
