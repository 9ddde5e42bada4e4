"""Any figure of the month, added up from its periods."""

from collections.abc import Collection, Mapping
from copy import copy
from decimal import Decimal

from coes_pr22.rules import anexo_iv
from coes_pr22.rules.anexo_iv_terms import PARTS, PARTS_OF_A_URS, TERMS
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.trace import Stated, total
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case, once_for_all_readings, once_per_case
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.needs import Need, need
from coes_pr22.validators.core.settings import WHOLE_MARKET
from coes_pr22.validators.liquidation.book import Book, book_of
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.market import Gap, View
from coes_pr22.validators.liquidation.pricing import Pricing
from coes_pr22.validators.liquidation.terms import (
    EVENT_TABLES,
    NOTHING_TO_PRICE,
    TERM_NEEDS,
    parts_of,
    sign_of,
)
from coes_pr22.validators.tables.base.integrity import place_of
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.liquidation import Reserve

_NAMES = keys("term.{}", TERMS)
_MOST_ROWS_NAMED = 5


class Ledger(Pricing):
    def __init__(
        self, book: Book, readings: Mapping[str, str], *, tracing: bool = False, view: View = traced
    ) -> None:
        super().__init__(book, readings, tracing=tracing, view=view)
        self._monthly: dict[Figure, Decimal | None] = {}

    def under(self, readings: Mapping[str, str]) -> "Ledger":
        """It prices again only the terms that those readings bear on."""
        other = copy(self)
        other.readings, other._monthly = readings, {}
        return other

    def absent_tables(self, subject: str, term: str) -> list[Need]:
        needs = TERM_NEEDS.get(term)
        return self.book.case.missing(*needs) if needs and subject not in self.book.groups else []

    def tables_lacked(self, figure: Figure) -> set[Need]:
        """The absent tables that leave a figure unknown, those that only some period calls for included."""
        lacked: set[Need] = set()
        for term in parts_of(figure.term):
            absent = self.absent_tables(figure.subject, term)
            amounts = () if absent else self.within(figure._replace(term=term)).values()
            lacked.update(absent, self.book.case.missing(*{a.table for a in amounts if isinstance(a, Gap)}))
        return lacked

    def has_no_rows(self, subject: str) -> bool:
        """If so its amounts are unverified, and not zero, unless the market is declared whole."""
        if subject not in self.book.absent:
            return False
        is_whole = self.book.case.get(WHOLE_MARKET)
        return not (self.book.days and is_whole)

    def amount(self, figure: Figure) -> Decimal | None:
        """`None` if an input is missing."""
        if figure.date:
            return self._amount(figure)
        if figure not in self._monthly:
            self._monthly[figure] = self._amount(figure)
        return self._monthly[figure]

    def within(self, figure: Figure) -> Mapping[Slot, Decimal | Gap]:
        """The periods that make up a figure other than LIQ."""
        return figure.cut(self.by_period(figure.subject, figure.term, figure.direction))

    def known_within(self, figure: Figure) -> dict[Slot, Decimal]:
        if figure.term != "LIQ":
            return {slot: a for slot, a in self.within(figure).items() if not isinstance(a, Gap)}
        parts = [figure._replace(term=term) for term in PARTS]
        slots = sorted({slot for part in parts for slot in self.within(part)})
        amounts = {slot: self.amount(Figure(figure.subject, "LIQ", *slot)) for slot in slots}
        return {slot: amount for slot, amount in amounts.items() if amount is not None}

    def parts(self, figure: Figure) -> list[Decimal]:
        """What a known figure adds up: the signed terms of a LIQ, or the periods of a term."""
        if figure.term != "LIQ":
            return list(self.known_within(figure).values())
        return [sign_of(term) * (self.amount(figure._replace(term=term)) or ZERO) for term in PARTS]

    def led_by(self, figure: Figure, at_fault: Collection[Slot]) -> Decimal | None:
        """The amount of a term, as a sum that begins with these periods."""
        amounts = self.known_within(figure)
        first = {
            slot: amounts.pop(slot) if slot in amounts else self._nothing(figure, slot) for slot in at_fault
        }
        if figure.period or not first or not amounts:
            return self._summed(figure, first) if first else self.amount(figure)
        rest = Stated.of(
            total(amounts.values()), Message("liquidation.other_periods_note", count=len(amounts))
        )
        labels = [Message("liquidation.periods_at_fault"), Message("liquidation.other_periods")]
        return total([self._summed(figure, first), rest], labels)

    def liquidation(self, figure: Figure, parts: Mapping[str, Decimal]) -> Decimal:
        with judging(figure.date or self.book.days[-1]):
            of_urs = anexo_iv.liquidation(*(parts[term] for term in PARTS_OF_A_URS))
        apart = [t for t in PARTS if t not in PARTS_OF_A_URS and self.by_period(figure.subject, t)]
        labels = [Message(_NAMES[term]) for term in ("LIQ", *apart)] if apart else ()
        return total([of_urs, *(parts[term] for term in apart)], labels)

    def _amount(self, figure: Figure) -> Decimal | None:
        if self.has_no_rows(figure.subject):
            return None
        if figure.term == "LIQ":
            return self._liquidation(figure)
        if self.absent_tables(figure.subject, figure.term):
            return None
        known = self.known_within(figure)
        if len(known) < len(self.within(figure)):
            return None
        return self._summed(figure, known) if known else self._nothing(figure)

    def _summed(self, figure: Figure, amounts: Mapping[Slot, Decimal]) -> Decimal:
        is_labelled = self.is_tracing and not figure.period
        labels = [Message("liquidation.slot", date=d, period=p) for d, p in amounts] if is_labelled else ()
        return total(amounts.values(), labels)

    def _liquidation(self, figure: Figure) -> Decimal | None:
        parts = {
            t: amount for t in parts_of("LIQ") if (amount := self.amount(figure._replace(term=t))) is not None
        }
        if len(parts) < len(PARTS):
            return None
        days = self.book.days
        if not figure.date and any(days[0] < a.since <= days[-1] for a in anexo_iv.liquidation.amendments):
            return total([self._liquidation(figure._replace(date=day)) or ZERO for day in days], days)
        return self.liquidation(figure, parts)

    def _nothing(self, figure: Figure, slot: Slot | None = None) -> Decimal:
        if not self.is_tracing:
            return ZERO
        table = EVENT_TABLES.get(figure.term, need(Reserve))
        if not self.book.case.has(table):
            return Stated.of(ZERO, Message("liquidation.nothing_without_table", table=table))
        when = figure._replace(date=slot[0], period=slot[1]) if slot else figure
        events = self.blameless(figure.subject, figure.term)
        places = [place_of(row) for row in events if when.spans(row.date, row.period)]
        rows = Message("liquidation.blameless", rows=places[:_MOST_ROWS_NAMED], count=len(places))
        return Stated.of(
            ZERO, Message(NOTHING_TO_PRICE[figure.term], table=table, rows=rows if places else "")
        )


@once_for_all_readings
def _first_ledger(case: Case) -> Ledger:
    return Ledger(book_of(case), case.readings)


@once_per_case
def ledger_of(case: Case) -> Ledger:
    return _first_ledger(case).under(case.readings)


@once_per_case
def traced_ledger_of(case: Case) -> Ledger:
    """The same amounts, each with its derivation. Slower, so used only for what is shown."""
    return Ledger(book_of(case), case.readings, tracing=True)
