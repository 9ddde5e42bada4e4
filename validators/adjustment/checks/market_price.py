"""The adjustment market's price: the dearest assigned offer (11.11), which the limit caps (11.4)."""

import datetime
from decimal import Decimal
from operator import itemgetter

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Cell
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.rules.numeral_11_sharing import reserve_received
from coes_pr22.spec.amendments import each_on_its_day, judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import (
    SHARING,
    Holding,
    Side,
    assigned_mw,
    holdings_of,
    is_uplifted,
    on_side,
    priced,
    published_price,
    requirements_of,
    reserve_by_side,
    shows_whole_market,
)
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Severity, Value
from coes_pr22.validators.core.lookups.market_data import (
    ONCE,
    adjustment_limits,
    awards_of,
    compared,
    coverage_limits,
    exceeds,
    lacking_others,
    matches,
    rows_of_month,
    scale_slip,
)
from coes_pr22.validators.core.lookups.reserve import assigned_by_period
from coes_pr22.validators.core.needs import column, need
from coes_pr22.validators.core.settings import WHOLE_MARKET
from coes_pr22.validators.core.verdicts import is_whole_market
from coes_pr22.validators.offers.offer_book import BOOK_TABLES, offer_book_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Limits, Requirement
from coes_pr22.validators.tables.liquidation import Award, Deficit, Prices, Reserve
from coes_pr22.validators.tables.offers import Offer


def _at(row: Prices, direction: Direction, expected: Decimal | None, found: Decimal) -> Details:
    return compared(row, expected, found) | {"direction": direction}


def _with_uplift(price: Decimal, uplifted: bool) -> Decimal:
    return rules.uplifted_price(price) if uplifted else price


def _shown(price: Decimal) -> Decimal:
    return cents(price) if cents(price) == price else price.normalize()


@check(
    "11.11",
    area="adjustment",
    needs=(Offer, Reserve, Prices),
    uses=(Requirement, Deficit, *BOOK_TABLES),
    confirms={"11.11": [column(Prices, "up_price"), column(Prices, "down_price")]},
)
def price_is_the_dearest_assigned_offer(case: Case, log: Log) -> None:
    sides, days = holdings_of(case), offer_book_of(case).days
    prices = {(row.date, row.period): row for row in case.rows(Prices) if row.date in days}
    for side in each_on_its_day(sides, itemgetter(0)):
        row = prices.get(side[:2])
        if row and (found := published_price(row, side[2])) is not None:
            _Price(case, log, side, row, found).audit()
        else:
            log.incomplete("11.11", Message("adjustment.no_price"), **on_side(side) | ONCE)
    for row in prices.values() if sides else ():
        for direction in DIRECTIONS:
            if (row.date, row.period, direction) not in sides and (found := published_price(row, direction)):
                _report_price_without_reserve(case, row, direction, found, log)
    if "adjustment_prices" not in log.results:
        log.skip("11.11", [Offer])


def _report_price_without_reserve(
    case: Case, row: Prices, direction: Direction, found: Decimal, log: Log
) -> None:
    """It is open only if the tables show that the side had reserve which they lack."""
    side = row.date, row.period, direction
    required, reserve = requirements_of(case).get(side), reserve_by_side(case)
    severity: Severity = "note"
    if (required and required.total_mw and side not in reserve) or row.date not in case.inputs.days(
        need(Reserve)
    ):
        severity = lacking_others(case)
    elif not required and not case.get(WHOLE_MARKET):
        log.skip("11.11", [Requirement])
    details = _at(row, direction, None, found) | ONCE
    log.add(severity, "11.11", Message("adjustment.price_not_compared", found=found), **details)


class _Price:
    """The published price of one side that has assigned reserve."""

    def __init__(self, case: Case, log: Log, side: Side, row: Prices, found: Decimal) -> None:
        self.case, self.log, self.side, self.row, self.found = case, log, side, row, found
        self.holdings = list(holdings_of(case)[side].values())
        # A URS that has an award but no rows may have lowered its price without our knowing.
        self.known = [h for h in self.holdings if h.offered and (h.is_known or case.get(WHOLE_MARKET))]
        self.is_uplifted = is_uplifted(case, row, side[2])

    def audit(self) -> None:
        if not self.known:
            details = _at(self.row, self.side[2], None, self.found) | ONCE
            message = Message("adjustment.price_not_compared", found=self.found)
            self.log.add(lacking_others(self.case), "11.11", message, **details)
            return
        # 11.11 says "assigned". Where 12.2 moves that from the programme, either price is defensible.
        bases = [
            rules.dearest_price_used((h.assigned, priced(h.offers)) for h in self.known),
            rules.dearest_price_used((h.programmed, priced(h.offers)) for h in self.known),
        ]
        dues = [_with_uplift(base, self.is_uplifted) for base in bases]
        matching = [price for price in dues if matches(price, self.found)]
        verdict = "match" if matching else self._report(bases[0], is_too_low=exceeds(min(dues), self.found))
        result: dict[str, Value] = {
            "date": self.row.date,
            "period": self.row.period,
            "direction": self.side[2],
        }
        result |= {
            "published_price": self.found,
            "offer_price": _shown([*matching, *dues][0]),
            "verdict": verdict,
        }
        self.log.result("adjustment_prices", [result])
        self.log.judged("11.11", 1, "figures")

    def _report(self, base: Decimal, *, is_too_low: bool) -> str:
        """A price below an assigned offer is wrong whatever the others offered."""
        due, log = _with_uplift(base, self.is_uplifted), self.log
        details = _at(self.row, self.side[2], _shown(due), self.found)
        figures = {"expected": _shown(due), "found": self.found}
        effect, is_shown = cents(self._effect(due)), shows_whole_market(self.case, self.side)
        is_whole = is_whole_market(self.case, shown=is_shown)
        if matches(rules.uplifted_price(base), self.found) and self._may_hide_a_sharing():
            details["to_confirm"] = effect
            log.incomplete("11.11", Message("adjustment.uplift_unstated", **figures), **details | ONCE)
        elif scale := scale_slip(due, self.found):
            log.incomplete(
                "11.11", Message("adjustment.price_scale", scale=scale, **figures), **details | ONCE
            )
        elif is_too_low or (is_whole and all(map(_has_its_offer, self.holdings))):
            if not is_too_low:
                details["market_shown"] = is_shown
            self._accuse(base, details | {"at_stake": effect})
            return "mismatch"
        elif is_whole:
            details["to_confirm"] = effect
            log.incomplete("11.11", Message("adjustment.price_unproved", **figures), **details | ONCE)
        else:
            details |= {"at_stake": effect, "market_shown": False}
            log.breach("11.11", Message("adjustment.price_unproved", **figures), **details | ONCE)
        return "unknown"

    def _may_hide_a_sharing(self) -> bool:
        """`reparto` is not given, and the other tables do not rule one out.

        Left blank in a template, it says that there was none only where nothing suggests one.
        """
        if self.case.has(SHARING):
            return False
        if any((row.date, row.period) == self.side[:2] for row in self.case.rows(Deficit)):
            return True
        day, period, _ = self.side
        rows = (row for side in DIRECTIONS for row in reserve_by_side(self.case).get((day, period, side), ()))
        was_given = any(reserve_received(assigned_mw(row), row.programmed_mw) for row in rows)
        return not self.case.has(Deficit) and (was_given or "sharing" not in self.row.origin.left_blank)

    def _accuse(self, base: Decimal, details: Details) -> None:
        setter = next((o for h in self.known for o in h.offers if o.price == base), self.known[0].offers[0])
        cell, day = Cell.of(setter.row, "price") if setter.row.price == base else base, self.row.date

        def derive() -> Decimal:
            with judging(day):
                return _with_uplift(cell, self.is_uplifted)

        key = "adjustment.wrong_uplifted_price" if self.is_uplifted else "adjustment.wrong_price"
        message = Message(key, urs=setter.row.urs, base=base, expected=details["expected"], found=self.found)
        self.log.breach("11.11", message, **details | {"derive": derive})

    def _effect(self, due: Decimal) -> Decimal:
        day, period, direction = self.side
        assigned = assigned_by_period(row for h in self.holdings for row in h.rows)[day, period]
        awarded = sum((award.mw for award in _awards_by_side(self.case).get((day, direction), ())), ZERO)
        return rules.price_error_amount(due, self.found, assigned[DIRECTIONS.index(direction)], awarded)


def _has_its_offer(holding: Holding) -> bool:
    return bool(holding.offered) and rules.programme_fits_offer(holding.programmed, holding.offered)


@once_for_all_readings
def _awards_by_side(case: Case) -> dict[tuple[datetime.date, str], list[Award]]:
    return grouped(awards_of(case).values(), lambda award: (award.date, award.direction))


@check("11.4", area="adjustment", needs=(Prices, Limits), uses=(Award,), optional=True)
def price_is_within_the_limit(case: Case, log: Log) -> None:
    """Only a price above the limit is judged: a lower one says nothing of the offers."""
    limits, ceilings = adjustment_limits(case), coverage_limits(case)
    for row in each_on_its_day(row for row in rows_of_month(case, Prices) if row.date in limits):
        for direction in DIRECTIONS:
            limit, found = limits[row.date], published_price(row, direction)
            if found is not None and exceeds(found, _with_uplift(limit, is_uplifted(case, row, direction))):
                log.judged("11.4", 1, "figures")
                _explain_high_price(case, row, direction, limit, ceilings.get(row.date), log)


def _explain_high_price(
    case: Case, row: Prices, direction: Direction, limit: Decimal, ceiling: Decimal | None, log: Log
) -> None:
    found, uplifted = published_price(row, direction) or ZERO, is_uplifted(case, row, direction)
    award_price = max((a.price for a in _awards_by_side(case).get((row.date, direction), ())), default=ZERO)

    def is_beyond(*caps: Decimal) -> bool:
        return exceeds(found, _with_uplift(max(limit, *caps), uplifted or not case.has(SHARING)))

    is_strict, details = case.readings["award-above-limit"] == "strict", _at(row, direction, limit, found)
    key = "adjustment.price_unexplained"
    if is_strict and is_beyond(limit):
        key = "adjustment.price_above_limit"
    elif not is_strict and not exceeds(found, _with_uplift(award_price, uplifted)):
        key = "adjustment.price_set_by_award"
    elif ceiling is not None and is_beyond(ceiling, award_price):
        key = "adjustment.price_above_both_limits"
    message = Message(key, expected=limit, found=found, ceiling=ceiling)
    if key in ("adjustment.price_above_limit", "adjustment.price_above_both_limits"):
        log.breach("11.4", message, **details)
    elif case.get(WHOLE_MARKET) and is_beyond(award_price):
        log.breach("11.4", message, **details | {"market_shown": False})
    else:
        # Without the table of awards, nothing suggests that one did not set it.
        is_expected = key == "adjustment.price_unexplained" and not case.has(Award)
        log.add("note" if is_expected else "warning", "11.4", message, **details | ONCE)
