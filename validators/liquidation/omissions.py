"""Amounts that are owed by our figures and that COES's tables leave out."""

from collections.abc import Iterator
from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PARTS, PAYMENT, UNDIRECTED
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.liquidation.allocation import NEEDS, allocation_of, total_liquidation
from coes_pr22.validators.liquidation.comparison import figure_of
from coes_pr22.validators.liquidation.ledger import Figure, Ledger, ledger_of
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.tables.liquidation import PublishedPayment


def warn_of_unpublished(case: Case, log: Log) -> None:
    for subject, term, amount in (*_amounts(case), *_payments(case)):
        if amount is not None and abs(cents(amount)) > case.settings["tolerancia"]:
            table = "pagos_coes" if term == PAYMENT else "liquidacion_coes"
            message = Message(
                "liquidation.unpublished", subject=subject, term=term, amount=cents(amount), table=table
            )
            log.warning(CLAUSES[term], message, subject=subject, term=term, expected=cents(amount))


def _amounts(case: Case) -> Iterator[tuple[str, str, Decimal | None]]:
    if not case.has("liquidacion_coes"):
        return
    ledger = ledger_of(case)
    published = {figure_of(row) for row in ledger.book.published}
    terms_of: dict[str, set[str]] = {}
    for figure in published:
        terms_of.setdefault(figure.subject, set()).add(figure.term)
    for subject in ledger.book.subjects:
        terms = terms_of.get(subject, set())
        if "LIQ" not in terms and any("LIQ" in others for others in terms_of.values()):
            yield subject, "LIQ", ledger.amount(Figure(subject, "LIQ"))
        if terms == {"LIQ"} and Figure(subject, "LIQ") in published:
            continue
        for term in PARTS:
            if Figure(subject, term) not in published and not ledger.absent_tables(subject, term):
                yield subject, term, _left_out(ledger, subject, term, published)


def _left_out(ledger: Ledger, subject: str, term: str, published: set[Figure]) -> Decimal:
    left_out = ZERO
    for direction in (None,) if term in UNDIRECTED else DIRECTIONS:
        for (day, period), amount in ledger.by_period(subject, term, direction).items():
            covering = (
                Figure(subject, term, date, hour, side)
                for date, hour in ((day, period), (day, None), (None, None))
                for side in (direction, None)
            )
            if not isinstance(amount, Gap) and amount and published.isdisjoint(covering):
                left_out += amount
    return left_out


def _payments(case: Case) -> Iterator[tuple[str, str, Decimal | None]]:
    if not case.missing("pagos_coes", *NEEDS):
        allocation, liq_tot = allocation_of(case), total_liquidation(ledger_of(case))
        published = {row.participant for row in case.rows(PublishedPayment)}
        for name in allocation.participants:
            if name not in published:
                yield name, PAYMENT, allocation.payment(name, liq_tot, case.readings["allocation-base"])
