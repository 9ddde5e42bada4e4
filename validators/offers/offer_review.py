"""What COES must make of one row of `ofertas`, given the offer in force before it (11.3 to 11.8)."""

import datetime
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import Direction
from coes_pr22.rules.numeral_11_programmes import PDO, programme_name, programme_number
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Entry, Severity, Value
from coes_pr22.validators.core.lookups.market_data import compared
from coes_pr22.validators.qualification.bands import Band
from coes_pr22.validators.tables.liquidation import Award
from coes_pr22.validators.tables.offers import Offer

Lane = tuple[Direction, bool]
"""A direction, and whether it is the awarded block rather than the free offer."""
Mend = Mapping[str, Decimal]
"""The nearest valid value of a field of the row."""
NO_MEND: Mend = {}


class InForce(NamedTuple):
    """An offer for one period and direction, as COES must take it."""

    mw: Decimal
    price: Decimal
    blocks: Decimal
    symmetric: bool
    covered: bool
    row: Offer | Award
    programme: int


class Review:
    """`taken` is what the row puts in force: `None` if it is rejected, so that `former` stands."""

    def __init__(self, row: Offer, former: InForce | None) -> None:
        self.row, self.former = row, former
        self.lane: Lane = row.direction, row.covered
        self.programme = programme_number(row.programme) or PDO
        self.first_period = (self.programme and row.first_period) or 1
        self.horizon = rules.programme_horizon(Decimal(self.first_period))
        # Adding zero turns the -0.00 of a truncated -0.004 into 0.00.
        self.mw, self.price = rules.truncated_offer(row.mw), rules.truncated_offer_price(row.price) + 0
        self.blocks = self.horizon if row.blocks is None else row.blocks
        self.is_reached = row.period >= self.first_period
        """Whether its programme spans its period."""
        self.is_rejected = self.is_late = self.is_in_doubt = False
        self.findings: list[Entry] = []
        self.mends: dict[Entry, Mend] = {}
        self.judged: set[str] = set()
        """The clauses that it was held against."""

    @property
    def taken(self) -> InForce | None:
        if self.is_rejected or not self.is_reached:
            return None
        row = self.row
        return InForce(self.mw, self.price, self.blocks, row.symmetric, row.covered, row, self.programme)

    @property
    def breaches(self) -> list[Entry]:
        return [finding for finding in self.findings if finding.severity == "breach"]

    def remark(
        self,
        severity: Severity,
        clause: str,
        key: str,
        expected: Value = None,
        found: Value = None,
        mend: Mend = NO_MEND,
        **values: object,
    ) -> Entry:
        """Each breach is told on its own row; the rest, once for each URS."""
        programme, details = programme_name(self.programme), compared(self.row, expected, found)
        if severity != "breach":
            details["repeats"] = "subject"
        message = Message(key, programme=programme, expected=expected, found=found, **values)
        self.findings.append(finding := Entry(severity, clause, message, details))
        if mend:
            self.mends[finding] = mend
        return finding

    def replace(self, clause: str, key: str, field: str, due: Decimal) -> None:
        """COES takes the row with another figure."""
        if due != getattr(self, field):
            self.remark("breach", clause, key, due, getattr(self, field), {field: due})
            setattr(self, field, due)

    def reject(
        self, clause: str, key: str, expected: Value, found: Value, mend: Mend = NO_MEND, **values: object
    ) -> Entry:
        self.is_rejected = True
        outcome = Message("offers.not_in_force")
        if self.former:
            outcome = Message("offers.former_stands", mw=self.former.mw, price=self.former.price)
        return self.remark("breach", clause, key, expected, found, mend, outcome=outcome, **values)

    def check_form(self) -> None:
        row = self.row
        self.judged.update(("11.3", "11.3.1", "11.3.2"))
        if self.mw != row.mw:
            self.remark("warning", "11.3", "offers.mw_truncated", self.mw, row.mw, {"mw": self.mw})
        if self.price != row.price:
            self.remark(
                "warning", "11.3", "offers.price_truncated", self.price, row.price, {"price": self.price}
            )
        if not rules.offer_price_is_valid(self.price):
            self.reject("11.3.2", "offers.negative_price", Decimal("0.00"), self.price, {"price": ZERO})
        if row.covered:
            self._deem_blocks()
        elif not self._has_valid_blocks():
            nearest = rules.nearest_valid_blocks(self.blocks, self.horizon)
            self.reject("11.3.1", "offers.bad_blocks", self.horizon, self.blocks, {"blocks": nearest})
        if self.programme == PDO and (submitted := row.submitted_at):
            self._check_time(submitted)

    def _has_valid_blocks(self) -> bool:
        return rules.blocks_are_valid(self.blocks, self.horizon)

    def _deem_blocks(self) -> None:
        due = rules.blocks_of_award(self.horizon if self.programme else None)
        if self.programme:
            self.replace("11.8.1.iii", "offers.award_blocks_in_rdo", "blocks", due)
        elif self.row.blocks is not None and not self._has_valid_blocks():
            self.replace("11.3.1", "offers.award_bad_blocks", "blocks", due)
        elif self.row.blocks not in (None, due):
            self.remark("warning", "11.7.3", "offers.award_blocks", due, self.blocks, {"blocks": due})
        self.blocks = due

    def _check_time(self, submitted: datetime.datetime) -> None:
        self.judged.add("11.7.1")
        if rules.is_submitted_on_time(submitted, self.row.date):
            return
        deadline = rules.offer_deadline(self.row.date)
        swapped = (submitted.year, submitted.day, submitted.month) == deadline.timetuple()[:3]
        if swapped and rules.is_submitted_on_time(
            datetime.datetime.combine(deadline.date(), submitted.time()), self.row.date
        ):
            self.is_in_doubt = True
            self.remark("incomplete", "11.7.1", "offers.swapped_time", deadline, submitted)
        else:
            self.is_late = True
            self.reject("11.7.1", "offers.late", deadline, submitted)

    def check_against_award(self, award: Award) -> None:
        if self.programme == PDO:
            self.judged.add("11.7.3")
            self.replace("11.7.3", "offers.award_cut", "mw", rules.restated_award(self.mw, award.mw))
            price = rules.restated_award_price(self.price, award.price)
            self.replace("11.7.3", "offers.award_dearer", "price", price)
            return
        self.judged.add("11.8.1.iii")
        keeps_mw = rules.update_keeps_award(self.mw, award.mw)
        keeps_price = rules.update_keeps_award_price(self.price, award.price)
        if not keeps_mw:
            self.reject("11.8.1.iii", "offers.below_award", award.mw, self.mw, {"mw": award.mw})
        if not keeps_price:
            self.reject(
                "11.8.1.iii", "offers.above_award_price", award.price, self.price, {"price": award.price}
            )
        if keeps_mw and keeps_price:
            self.check_update()

    def check_update(self) -> None:
        row, former = self.row, self.former
        if row.situation == "sin_programa":
            if row.held_mw is not None:
                self.judged.add("11.8.2")
                if not rules.may_offer_afresh(row.held_mw):
                    self.reject("11.8.2", "offers.not_without_programme", ZERO, row.held_mw)
        elif former and row.situation == "no_puede_cumplir":
            self.judged.add("11.8.1.i")
            if not rules.price_holds_when_unable(self.price, former.price):
                self._reject_rise("11.8.1.i", former)
            elif not rules.quantity_holds_when_unable(self.mw, former.mw):
                self.remark("warning", "11.8.1.i", "offers.more_while_unable", former.mw, self.mw)
        elif former:
            self.judged.add(clause := "11.8.1.ii" if row.situation else "11.8.1.iii")
            if not rules.price_holds_when_able(self.price, former.price):
                self._reject_rise(clause, former)
            if row.situation:
                self.replace(clause, "offers.mw_falls", "mw", rules.updated_offer(self.mw, former.mw))
            if row.situation and self._has_valid_blocks():
                blocks = rules.updated_blocks(self.blocks, former.blocks, self.horizon)
                self.replace(clause, "offers.blocks_fall", "blocks", blocks)

    def _reject_rise(self, clause: str, former: InForce) -> None:
        self.reject(clause, "offers.price_rises", former.price, self.price, {"price": former.price})

    def check_limit(self, limit: Decimal, is_exempt: bool) -> None:
        self.judged.add("11.4")
        if rules.offer_is_within_limit(self.price, limit):
            return
        mend = {"price": rules.truncated_offer_price(limit)}
        if not self.row.covered:
            self.reject("11.4", "offers.above_limit", limit, self.price, mend)
        elif is_exempt:
            self.remark("warning", "11.4", "offers.award_exempt", limit, self.price)
        else:
            # It stays the yardstick for later updates; `OfferBook` leaves it out of the offer in force.
            self.remark("breach", "11.4", "offers.award_above_limit", limit, self.price, mend)

    def check_latest_limit(self, limit: Decimal, day: datetime.date) -> None:
        """Its own day's limit is not known, so an earlier one can only warn. Each price may be a slip."""
        if not rules.offer_is_within_limit(self.price, limit):
            self.is_in_doubt = True
            warning = self.remark("warning", "11.4", "offers.above_latest_limit", limit, self.price, day=day)
            warning.details["repeats"] = "day"

    def check_band(self, band: Band) -> bool:
        """Whether the row alone may fit."""
        self.judged.add("11.3.3")
        if rules.offer_fits_band(self.mw, band.most):
            return True
        mend = {"mw": rules.truncated_offer(band.mw)}
        breach = self.reject("11.3.3", "offers.above_band", band.most, self.mw, mend)
        breach.details["remarks"] = [band.doubt or band.source]
        return False
