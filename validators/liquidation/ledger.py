"""Each term of Anexo IV, period by period, for each URS."""

import datetime
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules import anexo_iv
from coes_pr22.rules.anexo_iv_terms import EVENT_TABLES, PARTS, TERM_NEEDS
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.trace import Stated, total
from coes_pr22.rules.numeral_03 import DIRECTIONS, PERIODS
from coes_pr22.rules.numeral_10 import truncated_award, truncated_award_price
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.lookups.reserve import UpAndDown, assigned_by_period, shortfall_by_period
from coes_pr22.validators.core.needs import Need
from coes_pr22.validators.liquidation.book import Book, book_of
from coes_pr22.validators.liquidation.market import Gap, Market, View
from coes_pr22.validators.liquidation.runs import runs_of
from coes_pr22.validators.tables.base.integrity import place_of
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.liquidation import Shortfall

Amounts = dict[Slot, Decimal | Gap]


class Figure(NamedTuple):
    """One amount: a term of a subject for the month, a day or a period, in one direction or both."""

    subject: str
    term: str
    date: datetime.date | None = None
    period: int | None = None
    direction: str | None = None


class Ledger:
    def __init__(self, book: Book, readings: Mapping[str, str], *, tracing: bool = False) -> None:
        self.book = book
        self.readings = readings
        self._tracing = tracing
        self.view: View = traced if tracing else lambda row: row
        self.market = Market(book, self.view)
        self._month_days = set(book.month.days())
        self._amounts: dict[tuple[str, str, str | None], Amounts] = {}
        self._reserve: dict[tuple[str, str], dict[Slot, UpAndDown]] = {}

    def absent_tables(self, subject: str, term: str) -> list[Need]:
        return [] if subject in self.book.groups else self.book.case.missing(*TERM_NEEDS.get(term, ()))

    def amount(self, figure: Figure) -> Decimal | None:
        """`None` if an input is missing."""
        if figure.term == "LIQ":
            return self._liquidation(figure)
        if self.absent_tables(figure.subject, figure.term):
            return None
        amounts = self.within(figure)
        known = [amount for amount in amounts.values() if not isinstance(amount, Gap)]
        if len(known) < len(amounts):
            return None
        if not known:
            return self._nothing(figure)
        labelled = self._tracing and not figure.period
        return total(
            known, [Message("liquidation.slot", date=d, period=p) for d, p in amounts] if labelled else ()
        )

    def within(self, figure: Figure) -> Amounts:
        """The periods that make up a figure other than LIQ."""
        amounts = self.by_period(figure.subject, figure.term, figure.direction)
        if figure.date is None:
            return amounts
        slots = [(figure.date, period) for period in ([figure.period] if figure.period else PERIODS)]
        return {slot: amounts[slot] for slot in slots if slot in amounts}

    def by_period(self, subject: str, term: str, direction: str | None = None) -> Amounts:
        if (key := (subject, term, direction)) not in self._amounts:
            self._amounts[key] = self._compute(subject, term, direction)
        return self._amounts[key]

    def assigned(self, urs: str, market: str = "mercado") -> dict[Slot, UpAndDown]:
        if (key := (urs, market)) not in self._reserve:
            self._reserve[key] = assigned_by_period(map(self.view, self.book.reserve.get(key, ())))
        return self._reserve[key]

    def _liquidation(self, figure: Figure) -> Decimal | None:
        parts = [self.amount(figure._replace(term=term)) for term in PARTS]
        known = [part for part in parts if part is not None]
        if len(known) < len(parts):
            return None
        *of_urs, isolated = known
        liquidation = anexo_iv.liquidation(*of_urs)
        if figure.subject not in self.book.isolated:
            return liquidation
        return total([liquidation, isolated], [Message(f"term.{term}") for term in ("LIQ", "CO")])

    def _nothing(self, figure: Figure) -> Decimal:
        if not self._tracing:
            return ZERO
        table = EVENT_TABLES.get(figure.term, "reserva")
        reason = f"nothing_{figure.term}" if self.book.case.has(table) else "nothing_without_table"
        events: dict[str, list[Shortfall]] = {"PRNS": self.book.deficits, "PRNDI": self.book.outages}.get(
            figure.term, {}
        )
        blameless = [
            place_of(row)
            for row in events.get(figure.subject, ())
            if not row.attributable
            and figure.date in (None, row.date)
            and figure.period in (None, row.period)
        ]
        rows = Message("liquidation.blameless", rows=blameless[:5], count=len(blameless)) if blameless else ""
        return Stated.of(ZERO, Message(f"liquidation.{reason}", table=table, rows=rows))

    def _compute(self, subject: str, term: str, direction: str | None) -> Amounts:
        match term:
            case "RAd":
                return self._awarded(subject, direction)
            case "AR":
                return self._assigned_and_called(subject, direction)
            case "CAd":
                return self._compensation(subject)
            case "PRNS":
                return self._unsupplied(subject, direction)
            case "PRNDI":
                return self._unavailable(subject, direction)
        return self._isolated(subject)

    def _each(
        self,
        reserve: Mapping[Slot, UpAndDown],
        direction: str | None,
        price: Callable[[Slot, Decimal, Decimal], Decimal],
    ) -> Amounts:
        amounts: Amounts = {}
        for slot in sorted(reserve):
            if slot[0] in self._month_days:
                up, down = reserve[slot]
                try:
                    amounts[slot] = price(
                        slot, ZERO if direction == "bajar" else up, ZERO if direction == "subir" else down
                    )
                except Gap as gap:
                    amounts[slot] = gap.with_traceback(None)
        return amounts

    def _awarded(self, urs: str, direction: str | None) -> Amounts:
        awards = {
            (row.date, row.direction): (truncated_award(row.mw), truncated_award_price(row.price))
            for row in map(self.view, self.book.awards.get(urs, ()))
        }
        days = {day: [awards.get((day, side), (ZERO, ZERO)) for side in DIRECTIONS] for day, _ in awards}

        def price(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            (_, up_price), (_, down_price) = days[slot[0]]
            prs, prb = self.market.prices(slot, up, down)
            return anexo_iv.awarded_reserve_payment(up, up_price, prs, down, down_price, prb)

        reserve = {(day, period): (up[0], down[0]) for day, (up, down) in days.items() for period in PERIODS}
        return self._each(reserve, direction, price)

    def _assigned_and_called(self, urs: str, direction: str | None) -> Amounts:
        def at_market(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            prs, prb = self.market.prices(slot, up, down)
            return anexo_iv.assigned_reserve_payment(up, prs, down, prb)

        def as_called(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            prs, prb = self.market.prices(slot, up, down)
            return anexo_iv.called_reserve_payment(up, prs, down, prb, self.market.cost_for(urs, slot))

        amounts = self._each(self.assigned(urs), direction, at_market)
        for slot, called in self._each(self.assigned(urs, "insuficiencia"), direction, as_called).items():
            market = amounts.get(slot)
            if market is None or isinstance(called, Gap):
                amounts[slot] = called
            elif not isinstance(market, Gap):
                amounts[slot] = total([market, called])
        return dict(sorted(amounts.items()))

    def _compensation(self, urs: str) -> Amounts:
        runs = runs_of(urs, self.assigned(urs), self.market, self.book, self.readings["cad-run"])

        def price(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            run = runs[slot]
            if isinstance(run, Gap):
                raise run
            is_due = run > anexo_iv.RUN_PERIODS
            if not is_due and not self._tracing:
                return ZERO
            try:
                (prs, prb), (alpha, beta) = (
                    self.market.prices(slot, up, down),
                    self.market.utilisation(slot, up, down),
                )
                cost = self.market.cost_for(urs, slot)
                value = anexo_iv.additional_compensation(up, alpha, prs, down, beta, prb, cost)
            except Gap:
                if is_due:
                    raise
                value = Stated.of(ZERO, Message("liquidation.not_needed"))
            return anexo_iv.compensation_due(run, value)

        return self._each(self.assigned(urs), None, price)

    def _attributable(self, rows: list[Shortfall]) -> dict[Slot, UpAndDown]:
        return shortfall_by_period(self.view(row) for row in rows if row.attributable)

    def _unsupplied(self, urs: str, direction: str | None) -> Amounts:
        def price(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            return anexo_iv.unsupplied_reserve_payment(
                up, down, self.market.limit(slot), self.market.cost_for(urs, slot)
            )

        return self._each(self._attributable(self.book.deficits.get(urs, [])), direction, price)

    def _unavailable(self, urs: str, direction: str | None) -> Amounts:
        def price(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            limit, cost = self.market.limit(slot), self.market.cost_for(urs, slot)
            if self.readings["prndi-price"] == "example":
                return anexo_iv.unavailable_reserve_payment_as_in_example(up, down, limit, cost)
            return anexo_iv.unavailable_reserve_payment(
                up, down, limit, self.market.coverage_limit(slot), cost
            )

        return self._each(self._attributable(self.book.outages.get(urs, [])), direction, price)

    def _isolated(self, group: str) -> Amounts:
        rows = {(row.date, row.period): row for row in map(self.view, self.book.isolated.get(group, ()))}
        energies = {
            slot: (
                anexo_iv.normalised_energy(row.energy_without_mwh, row.minutes),
                anexo_iv.normalised_energy(row.energy_with_mwh, row.minutes),
            )
            for slot, row in rows.items()
        }

        def price(slot: Slot, without: Decimal, with_reserve: Decimal) -> Decimal:
            cost = self.market.cost_at(rows[slot].bar, slot)
            return anexo_iv.isolated_compensation(without, with_reserve, cost, rows[slot].variable_cost)

        return self._each(energies, None, price)


@once_per_case
def ledger_of(case: Case) -> Ledger:
    return Ledger(book_of(case), case.readings)


@once_per_case
def traced_ledger_of(case: Case) -> Ledger:
    """The same amounts, each with its derivation. Slower, so used only for what is shown."""
    return Ledger(book_of(case), case.readings, tracing=True)
