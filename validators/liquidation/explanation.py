"""One amount of the liquidation, derived down to its input cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PAYMENT, UNDIRECTED
from coes_pr22.spec.amendments import AmendedMeanwhileError
from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.derivation import Deriver
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import Need
from coes_pr22.validators.core.needs_in_words import needs_text
from coes_pr22.validators.core.report import Derivation
from coes_pr22.validators.inputs.words import fold
from coes_pr22.validators.liquidation.allocation import allocation_of
from coes_pr22.validators.liquidation.equipment import report_equipment
from coes_pr22.validators.liquidation.figure import Figure, figure_of
from coes_pr22.validators.liquidation.gaps import report_allocation_gaps, report_gaps
from coes_pr22.validators.liquidation.ledger import ledger_of, traced_ledger_of
from coes_pr22.validators.liquidation.months import rows_of_the_month
from coes_pr22.validators.liquidation.terms import PAYMENT_NEEDS, parts_of
from coes_pr22.validators.liquidation.zeros import why_zero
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
    """Why the amount is unknown or unsure, if it is."""
    why_zero: str | None


class _Found(NamedTuple):
    figure: Figure
    amount: Decimal | None = None
    published: Decimal | None = None
    absent: Sequence[Need] = ()


def explain(case: Case, asked: Figure, lang: Lang, most_parts: int | None) -> Explanation:
    figure = asked._replace(term=_known(asked.term, list(CLAUSES), "--term"))
    _check_scope(case, figure)
    log = Log()
    figure, amount, published, absent = (
        _payment(case, figure, log, of_everyone=most_parts is None)
        if figure.term == PAYMENT
        else _term(case, figure, log)
    )
    missing = [Message("explain.absent", tables=needs_text(sorted(absent)))] if absent else []
    missing += [entry.message for entry in log.entries]
    derivation = Deriver(lang, most_parts).derive(amount, figure.term)
    reason = why_zero(case, figure, amount)
    said = [message.render(lang) for message in missing]
    return Explanation(figure, amount, published, derivation, said, reason.render(lang) if reason else None)


def _term(case: Case, figure: Figure, log: Log) -> _Found:
    ledger = traced_ledger_of(case)
    figure = figure._replace(subject=_known(figure.subject, ledger.book.subjects, "--urs"))
    for term in parts_of(figure.term):
        report_gaps(ledger, figure._replace(term=term), log)
    if ledger.has_no_rows(figure.subject):
        log.incomplete("14.2", Message("explain.no_rows", subject=figure.subject))
    published = next((row.amount for row in ledger.book.published if figure_of(row) == figure), None)
    return _Found(figure, ledger.amount(figure), published, list(ledger.tables_lacked(figure)))


def _payment(case: Case, figure: Figure, log: Log, *, of_everyone: bool) -> _Found:
    allocation = allocation_of(case)
    if not allocation.published and (absent := case.missing(*PAYMENT_NEEDS)):
        return _Found(figure, absent=absent)
    name, liq_tot = (
        _known(figure.subject, allocation.participants, "--urs"),
        allocation.total_to_share(ledger_of(case)),
    )
    report_allocation_gaps(allocation, liq_tot, log)
    report_equipment(allocation, log)
    if liq_tot is None:
        log.incomplete("IV.4.1", Message("liquidation.no_total"))
    paid = (row.amount for row in rows_of_the_month(case, PublishedPayment) if row.participant == name)
    found = _Found(figure._replace(subject=name), published=next(paid, None))
    try:
        traced = allocation.traced_for(name, of_everyone=of_everyone)
        return found._replace(amount=traced.payment(name, liq_tot, case.readings["allocation-base"]))
    except AmendedMeanwhileError as error:
        since, resolution = error.amendment.since, error.amendment.resolution
        log.incomplete("IV.4.1", Message("verdicts.amended_meanwhile", since=since, resolution=resolution))
        return found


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
    if not days and figure.term != PAYMENT:
        raise InputError(Message("input.no_days"))
    if figure.date and figure.date not in days:
        raise InputError(
            [Problem(Message("explain.no_day", date=figure.date, first=days[0], last=days[-1]), "--date")]
        )
