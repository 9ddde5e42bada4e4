"""The adjustment market's price: the dearest assigned offer (11.11), which the limit caps (11.4)."""

import datetime
from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Cell
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import Holding, holdings_of, is_uplifted, published_price
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Value
from coes_pr22.validators.core.lookups.market_data import (
    PRICE_STEP,
    adjustment_limits,
    awards_of,
    compared,
    coverage_limits,
    is_whole_market,
    rows_of_month,
)
from coes_pr22.validators.core.lookups.reserve import assigned_by_period
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.offers.offer_book import offer_book_of
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.liquidation import Prices, Reserve


def _at(row: Prices, direction: Direction, expected: Decimal, found: Decimal) -> Details:
    return {**compared(row, expected, found), "direction": direction}


def _dearest(holdings: list[Holding], field: str) -> Decimal:
    return max(
        rules.dearest_price_used(getattr(holding, field), ((o.price, o.mw) for o in holding.offers))
        for holding in holdings
    )


class _PriceAudit:
    def __init__(self, case: Case, log: Log) -> None:
        self.case, self.log, self.repeats = case, log, Repeats()
        self.book, self.sides = offer_book_of(case), holdings_of(case)
        self.prices = {(row.date, row.period): row for row in case.rows(Prices)}
        self.required = {(r.date, r.period, r.direction): r for r in case.rows(Requirement)}
        with_reserve = set(map(attrgetter("date", "period"), case.rows(Reserve)))
        # A price with nobody behind it shows that other URS were left out of the tables.
        partial = {
            row.date
            for slot, row in self.prices.items()
            if slot not in with_reserve and (row.up_price or row.down_price)
        }
        self.whole_days = {
            day
            for day in self.book.days
            if is_whole_market(case, (urs for date, urs in self.book.rows if date == day))
            and (day not in partial or "mercado_completo" in case.settings)
        }

    def _is_whole(self, row: Prices, direction: Direction, holdings: list[Holding]) -> bool:
        """Whether every offer that was assigned on this side is in the tables."""
        if not all(h.offered and (h.is_known or h.programmed <= h.offered) for h in holdings):
            return False
        required = self.required.get((row.date, row.period, direction))
        if required and "mercado_completo" not in self.case.settings:
            programmed = sum(holding.programmed for holding in holdings)
            if programmed >= required.total_mw > 0:
                return True
            if programmed < required.minimum_mw:
                return False
        return row.date in self.whole_days

    def audit(self, row: Prices, direction: Direction, found: Decimal, holdings: list[Holding]) -> None:
        is_whole = self._is_whole(row, direction, holdings)
        # A URS that has an award but no rows may have lowered its price without our knowing.
        priced = [h for h in holdings if h.offered and (h.is_known or is_whole)]
        if not priced:
            return
        uplifted = is_uplifted(self.case, row, direction)
        # 11.11 says "assigned". Where 12.2 moves that from the programme, either price is defensible.
        bases = [_dearest(priced, "assigned"), _dearest(priced, "programmed")]
        due = [rules.uplifted_price(base) if uplifted else base for base in bases]
        matching = [price for price in due if abs(price - found) < PRICE_STEP]
        verdict = "match"
        if not matching:
            verdict = self._report(row, direction, found, priced, min(due) > found or is_whole, bases[0])
        result: dict[str, Value] = {"date": row.date, "period": row.period, "direction": direction}
        result |= {"published_price": found, "offer_price": _shown([*matching, *due][0]), "verdict": verdict}
        self.log.result("adjustment_prices", [result])

    def _report(
        self,
        row: Prices,
        direction: Direction,
        found: Decimal,
        priced: list[Holding],
        proved: bool,
        base: Decimal,
    ) -> str:
        uplifted = is_uplifted(self.case, row, direction)
        due = rules.uplifted_price(base) if uplifted else base
        details, figures = _at(row, direction, _shown(due), found), {"expected": _shown(due), "found": found}
        if not self.case.has("precios.reparto") and abs(rules.uplifted_price(base) - found) < PRICE_STEP:
            self.repeats.add("warning", "11.11", Message("adjustment.uplift_unstated", **figures), **details)
            return "unknown"
        if not proved or any(h.programmed > h.offered and found > due for h in priced):
            self.repeats.add("warning", "11.11", Message("adjustment.price_unproved", **figures), **details)
            return "unknown"
        setter = next((o for h in priced for o in h.offers if o.price == base), priced[0].offers[0])
        cell = Cell.of(setter.row, "price") if setter.row.price == base else base
        details["derive"] = lambda: rules.uplifted_price(cell) if uplifted else cell
        details["at_stake"] = cents(self._effect(row, direction, due, found))
        if found > due and "mercado_completo" not in self.case.settings:
            details["remarks"] = [Message("adjustment.taken_as_whole")]
        key = "wrong_uplifted_price" if uplifted else "wrong_price"
        message = Message(f"adjustment.{key}", urs=setter.row.urs, base=base, **figures)
        self.log.breach("11.11", message, **details)
        return "mismatch"

    def _effect(self, row: Prices, direction: Direction, due: Decimal, found: Decimal) -> Decimal:
        holdings = self.sides[row.date, row.period, direction].values()
        assigned = assigned_by_period(r for h in holdings for r in h.rows)[row.date, row.period]
        awards = (
            a.mw for (day, _, side), a in self.book.awards.items() if (day, side) == (row.date, direction)
        )
        return rules.price_error_amount(due, found, assigned[DIRECTIONS.index(direction)], sum(awards, ZERO))


def _shown(price: Decimal) -> Decimal:
    return cents(price) if cents(price) == price else price.normalize()


@check(
    "11.11",
    area="adjustment",
    needs=("ofertas", "reserva", "precios"),
    uses=("urs", "limites", "cobertura", "requerimiento"),
)
def price_is_the_dearest_assigned_offer(case: Case, log: Log) -> None:
    audit = _PriceAudit(case, log)
    for (day, period, direction), holdings in audit.sides.items():
        row = audit.prices.get((day, period))
        if row and (found := published_price(row, direction)) is not None:
            audit.audit(row, direction, found, list(holdings.values()))
        else:
            message = Message("adjustment.no_price")
            audit.repeats.add("incomplete", "11.11", message, date=day, period=period, direction=direction)
    audit.repeats.write_to(log)
    if "adjustment_prices" not in log.results:
        log.skip("11.11", ["ofertas"])


@check(area="adjustment", needs=("precios", "limites"), uses=("cobertura",))
def price_is_within_the_limit(case: Case, log: Log) -> None:
    """Counts as a check of 11.4 only where it finds something: a low price says nothing of the offers."""
    limits, ceilings, repeats = adjustment_limits(case), coverage_limits(case), Repeats()
    dearest_awards: dict[tuple[datetime.date, str], Decimal] = {}
    for (day, _, side), award in awards_of(case).items():
        dearest_awards[day, side] = max(dearest_awards.get((day, side), ZERO), award.price)
    is_strict = case.readings["award-above-limit"] == "strict"
    for row in rows_of_month(case, Prices):
        for direction in DIRECTIONS:
            limit, found = limits.get(row.date), published_price(row, direction)
            if limit is None or found is None or found <= limit:
                continue
            uplifted = is_uplifted(case, row, direction)
            if not _exceeds(found, limit, uplifted):
                continue
            may_be_uplifted = uplifted or not case.has("precios.reparto")
            award_price, ceiling = dearest_awards.get((row.date, direction), ZERO), ceilings.get(row.date)
            is_above = _exceeds(found, limit, may_be_uplifted)
            if is_strict and is_above:
                key = "price_above_limit"
            elif not is_strict and not _exceeds(found, award_price, uplifted):
                key = "price_set_by_award"
            else:
                key = "price_unexplained"
                if (
                    is_above
                    and ceiling is not None
                    and _exceeds(found, max(ceiling, award_price), may_be_uplifted)
                ):
                    key = "price_above_both_limits"
            message = Message(f"adjustment.{key}", expected=limit, found=found, ceiling=ceiling)
            log.judged("11.4", 1, "figures")
            # With every award in the tables, nothing else can have set it.
            is_proved = is_above and case.settings.get("mercado_completo")
            if key == "price_above_limit" or (is_proved and _exceeds(found, award_price, may_be_uplifted)):
                log.breach("11.4", message, **_at(row, direction, limit, found))
            else:
                # Without the table of awards, nothing suggests that one did not set it.
                is_expected = key == "price_unexplained" and not case.has("cobertura")
                repeats.add(
                    "note" if is_expected else "warning", "11.4", message, **_at(row, direction, limit, found)
                )
    repeats.write_to(log)


def _exceeds(price: Decimal, cap: Decimal, uplifted: bool) -> bool:
    return price - (rules.uplifted_price(cap) if uplifted else cap) >= PRICE_STEP
