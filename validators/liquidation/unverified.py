"""Figures of COES's that the tables cannot confirm. Any of them could be wrong, so none passes in silence."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PAYMENT
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.company import names_of_others
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import Need
from coes_pr22.validators.core.needs_in_words import needs_text
from coes_pr22.validators.liquidation.figure import Figure, Published, describe, details_of, totals_including
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.liquidation.terms import EVENT_TABLES
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.liquidation import PublishedAmount


class Unverified:
    def __init__(self, ledger: Ledger, log: Log) -> None:
        self._ledger, self._book, self._log = ledger, ledger.book, log
        self.unfounded: set[Figure] = set()
        """Amounts that speak of events or of a day for which no rows were given, and their totals."""
        self._without_rows: dict[str, list[PublishedAmount]] = {}
        self._without_tables: dict[tuple[str, bool], list[tuple[Figure, Published, set[Need]]]] = {}
        self._told_elsewhere = Counter[str]()

    def recomputed(self, figure: Figure, row: PublishedAmount) -> Decimal | None:
        """The amount to hold COES's against. If there is none, the reason is noted."""
        if self._ledger.has_no_rows(figure.subject):
            self._without_rows.setdefault(figure.subject, []).append(row)
            return None
        amount = self._ledger.amount(figure) if self._is_founded(figure, row) else None
        if amount is None:
            self.add(figure, row, () if figure in self.unfounded else self._ledger.tables_lacked(figure))
        return amount

    def add(self, figure: Figure, row: Published, tables_lacked: Iterable[Need] = ()) -> None:
        """With no table named, a finding of its own already says which rows are missing."""
        if lacked := set(tables_lacked):
            key = figure.subject, figure.term == PAYMENT
            self._without_tables.setdefault(key, []).append((figure, row, lacked))
        else:
            self._told_elsewhere[figure.subject] += 1

    def report(self) -> None:
        present = set(self._book.subjects) - self._book.absent
        for subject, rows in self._without_rows.items():
            near = "" if subject in self._book.bars else hint(subject, present)
            message = Message("liquidation.no_rows", subject=subject, count=len(rows), hint=near)
            self._log.incomplete("14.2", message, subject=subject, row=rows[0])
        for (subject, is_payment), found in self._without_tables.items():
            tables = needs_text(sorted({table for *_, lacked in found for table in lacked}))
            terms = list(dict.fromkeys(figure.term for figure, *_ in found))
            if is_payment:
                message = Message("payment.unverified", subject=subject, tables=tables)
            else:
                message = Message("liquidation.unverified", subject=subject, terms=terms, tables=tables)
            self._log.incomplete(CLAUSES[terms[0]], message, subject=subject, term=terms[0], row=found[0][1])
        others = names_of_others(self._book.case)
        if count := sum(count for subject, count in self._told_elsewhere.items() if subject not in others):
            self._log.warning("14.2", Message("liquidation.not_compared", count=count))

    def _is_founded(self, figure: Figure, row: PublishedAmount) -> bool:
        table = EVENT_TABLES.get(figure.term)
        if row.amount and table and not self._book.case.has(table):
            key = "liquidation.no_events_table"
        elif figure.date and figure.date not in self._book.known_days:
            key = "liquidation.no_such_day"
        else:
            return figure not in self.unfounded
        message = Message(key, figure=describe(figure), found=cents(row.amount), table=table)
        details = details_of(figure, row)
        details["repeats"] = "subject"
        self._log.incomplete(CLAUSES[figure.term], message, **details)
        self.unfounded.update([figure, *totals_including(figure)] if row.amount else [])
        return False
