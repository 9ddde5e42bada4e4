"""One amount of the liquidation, derived down to its input cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PARTS, PAYMENT, UNDIRECTED
from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.derivation import Deriver
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.report import Derivation
from coes_pr22.validators.inputs.words import fold
from coes_pr22.validators.liquidation.allocation import NEEDS, allocation_of, total_liquidation
from coes_pr22.validators.liquidation.comparison import figure_of
from coes_pr22.validators.liquidation.gaps import report_allocation_gaps, report_gaps
from coes_pr22.validators.liquidation.ledger import Figure, ledger_of, traced_ledger_of
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.liquidation import PublishedPayment


@dataclass(frozen=True)
class Explanation:
    figure: Figure
    amount: Decimal | None
    published: Decimal | None
    derivation: Derivation | None
    missing: list[str]
    """Why the amount is unknown, if it is."""


def explain(case: Case, asked: Figure, lang: Lang, most_parts: int | None) -> Explanation:
    figure = asked._replace(term=_known(asked.term, list(CLAUSES), "--term"))
    _check_scope(case, figure)
    log = Log()
    figure, amount, published, absent = (_payment if figure.term == PAYMENT else _term)(case, figure, log)
    missing = [Message("explain.absent", tables=sorted(absent))] if absent else []
    missing += [entry.message for entry in log.entries]
    derivation = Deriver(lang, most_parts).derive(amount, figure.term)
    return Explanation(figure, amount, published, derivation, [message.render(lang) for message in missing])


_Found = tuple[Figure, Decimal | None, Decimal | None, set[str]]


def _term(case: Case, figure: Figure, log: Log) -> _Found:
    ledger = traced_ledger_of(case)
    figure = figure._replace(subject=_known(figure.subject, ledger.book.subjects, "--urs"))
    terms = PARTS if figure.term == "LIQ" else (figure.term,)
    absent = {table for term in terms for table in report_gaps(ledger, figure._replace(term=term), log)}
    published = next((row.amount for row in ledger.book.published if figure_of(row) == figure), None)
    return figure, ledger.amount(figure), published, absent


def _payment(case: Case, figure: Figure, log: Log) -> _Found:
    if absent := case.missing(*NEEDS):
        return figure, None, None, set(absent)
    allocation, liq_tot = allocation_of(case), total_liquidation(ledger_of(case))
    name = _known(figure.subject, allocation.participants, "--urs")
    report_allocation_gaps(allocation, liq_tot, log)
    if liq_tot is None:
        log.incomplete("IV.4.1", Message("liquidation.no_total"))
    published = next((row.amount for row in case.rows(PublishedPayment) if row.participant == name), None)
    amount = allocation.payment(name, liq_tot, case.readings["allocation-base"])
    return figure._replace(subject=name), amount, published, set()


def _known(name: str, known: Sequence[str], option: str) -> str:
    for candidate in sorted(known, key=lambda candidate: candidate != name):
        if fold(candidate) == fold(name):
            return candidate
    raise InputError(
        [Problem(Message("explain.unknown", name=name, hint=hint(name, known), known=known[:40]), option)]
    )


def _check_scope(case: Case, figure: Figure) -> None:
    days = ledger_of(case).book.days
    if figure.term == PAYMENT and (figure.date or figure.period or figure.direction):
        raise InputError(Message("explain.monthly_only"))
    if figure.period and not figure.date:
        raise InputError(Message("explain.period_needs_date"))
    if figure.direction and figure.term in UNDIRECTED:
        raise InputError(Message("explain.no_direction", term=figure.term))
    if figure.date and figure.date not in days:
        raise InputError(
            [Problem(Message("explain.no_day", date=figure.date, first=days[0], last=days[-1]), "--date")]
        )
