"""What COES must make of one row of `ofertas`, given the offer in force before it (11.3 to 11.8)."""

import datetime
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.numeral_11_programmes import PDO, programme_name, programme_number
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Log, Severity, Value
from coes_pr22.validators.core.lookups.market_data import compared
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.tables.liquidation import Award
from coes_pr22.validators.tables.offers import Offer

_DAY = datetime.timedelta(days=1)
_HOUR = datetime.timedelta(hours=1)


class Standing(NamedTuple):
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

    def __init__(self, row: Offer, former: Standing | None, log: Log, repeats: Repeats) -> None:
        self.row, self.former = row, former
        self._log, self._repeats = log, repeats
        self.programme = programme_number(row.programme) or PDO
        self.first_period = (self.programme and row.first_period) or 1
        self.horizon = rules.programme_horizon(Decimal(self.first_period))
        # Adding zero turns the -0.00 of a truncated -0.004 into 0.00.
        self.mw, self.price = rules.truncated_offer(row.mw), rules.truncated_offer_price(row.price) + 0
        self.blocks = self.horizon if row.blocks is None else row.blocks
        self.is_rejected = False

    @property
    def taken(self) -> Standing | None:
        if self.is_rejected:
            return None
        row = self.row
        return Standing(self.mw, self.price, self.blocks, row.symmetric, row.covered, row, self.programme)

    def breach(self, clause: str, key: str, expected: Value, found: Value, **values: object) -> None:
        programme = programme_name(self.programme)
        message = Message(f"offers.{key}", programme=programme, expected=expected, found=found, **values)
        self._log.breach(clause, message, **compared(self.row, expected, found))

    def reject(self, clause: str, key: str, expected: Value, found: Value, **values: object) -> None:
        self.is_rejected = True
        outcome = Message("offers.not_in_force")
        if self.former:
            outcome = Message("offers.former_stands", mw=self.former.mw, price=self.former.price)
        self.breach(clause, key, expected, found, outcome=outcome, **values)

    def remark(
        self, severity: Severity, clause: str, key: str, expected: Value = None, found: Value = None
    ) -> None:
        programme = programme_name(self.programme)
        message = Message(f"offers.{key}", programme=programme, expected=expected, found=found)
        self._repeats.add(severity, clause, message, **compared(self.row, expected, found))

    def check_form(self) -> None:
        row = self.row
        if self.mw != row.mw:
            self.remark("warning", "11.3", "mw_truncated", self.mw, row.mw)
        if self.price != row.price:
            self.remark("warning", "11.3", "price_truncated", self.price, row.price)
        if not rules.offer_price_is_valid(self.price):
            self.reject("11.3.2", "negative_price", Decimal("0.00"), self.price)
        if row.covered:
            self._deem_blocks()
        elif not self._has_valid_blocks():
            self.reject("11.3.1", "bad_blocks", self.horizon, self.blocks)
        if self.programme == PDO and row.submitted:
            self._check_time(row.submitted)

    def _has_valid_blocks(self) -> bool:
        return rules.blocks_are_valid(self.blocks, self.horizon)

    def _deem_blocks(self) -> None:
        due = self.horizon if self.programme else Decimal(rules.AWARDED_BLOCKS)
        if self.blocks != due and self.programme:
            self.breach("11.8.1.iii", "award_blocks_in_rdo", due, self.blocks)
        elif not self._has_valid_blocks():
            self.breach("11.3.1", "award_bad_blocks", due, self.blocks)
        elif self.blocks != due:
            self.remark("warning", "11.7.3", "award_blocks", due, self.blocks)
        self.blocks = due

    def _check_time(self, submitted: datetime.datetime) -> None:
        elapsed = submitted - datetime.datetime.combine(self.row.date, datetime.time()) + _DAY
        tick = datetime.timedelta.resolution
        if not rules.offer_is_on_time(Decimal(elapsed // tick) / (_HOUR // tick)):
            self.reject("11.7.1", "late", submitted - elapsed + int(rules.CLOSING_HOUR) * _HOUR, submitted)

    def check_against_award(self, award: Award) -> None:
        if self.programme == PDO:
            mw = rules.restated_award(self.mw, award.mw)
            price = rules.restated_award_price(self.price, award.price)
            if mw != self.mw:
                self.breach("11.7.3", "award_cut", mw, self.mw)
            if price != self.price:
                self.breach("11.7.3", "award_dearer", price, self.price)
            self.mw, self.price = mw, price
            return
        keeps_mw = rules.update_keeps_award(self.mw, award.mw)
        keeps_price = rules.update_keeps_award_price(self.price, award.price)
        if not keeps_mw:
            self.reject("11.8.1.iii", "below_award", award.mw, self.mw)
        if not keeps_price:
            self.reject("11.8.1.iii", "above_award_price", award.price, self.price)
        if keeps_mw and keeps_price:
            self.check_update()

    def check_update(self) -> None:
        row, former = self.row, self.former
        if row.situation == "sin_programa":
            if row.held_mw is not None and not rules.may_offer_afresh(row.held_mw):
                self.reject("11.8.2", "not_without_programme", Decimal(0), row.held_mw)
        elif former and row.situation == "no_puede_cumplir":
            if not rules.price_holds_when_unable(self.price, former.price):
                self.reject("11.8.1.i", "price_rises", former.price, self.price)
            elif self.mw > former.mw:
                self.remark("warning", "11.8.1.i", "more_while_unable", former.mw, self.mw)
        elif former:
            if not rules.price_holds_when_able(self.price, former.price):
                clause = "11.8.1.ii" if row.situation else "11.8.1.iii"
                self.reject(clause, "price_rises", former.price, self.price)
            if row.situation:
                self._keep_former_quantities(former)

    def _keep_former_quantities(self, former: Standing) -> None:
        mw = rules.updated_offer(self.mw, former.mw)
        if mw != self.mw:
            self.breach("11.8.1.ii", "mw_falls", mw, self.mw)
        self.mw = mw
        if self._has_valid_blocks():
            blocks = rules.updated_blocks(self.blocks, former.blocks, self.horizon)
            if blocks != self.blocks:
                self.breach("11.8.1.ii", "blocks_fall", blocks, self.blocks)
            self.blocks = blocks

    def check_limit(self, limit: Decimal, exempts_awards: bool) -> None:
        if rules.offer_is_within_limit(self.price, limit):
            return
        if not self.row.covered:
            self.reject("11.4", "above_limit", limit, self.price)
        elif exempts_awards:
            self.remark("warning", "11.4", "award_exempt", limit, self.price)
        else:
            # It stays the yardstick for later updates; `OfferBook` leaves it out of the offer in force.
            self.breach("11.4", "award_above_limit", limit, self.price)
