"""Amounts that are due by our figures and that COES's tables leave out."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from operator import attrgetter

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PARTS, PAYMENT
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.company import left_out_as_unheld, names_of_others
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import Need, need
from coes_pr22.validators.liquidation.allocation import allocation_of
from coes_pr22.validators.liquidation.figure import Figure, describe, details_of, figure_of, totals_including
from coes_pr22.validators.liquidation.ledger import Ledger, ledger_of, traced_ledger_of
from coes_pr22.validators.liquidation.months import rows_of_the_month
from coes_pr22.validators.liquidation.precision import precision_of
from coes_pr22.validators.liquidation.terms import sign_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.liquidation import PublishedAmount, PublishedPayment

_MOST_DAYS_APART = 5


def report_omitted_amounts(case: Case, log: Log) -> None:
    ledger = ledger_of(case)
    published = set(map(figure_of, ledger.book.published))
    by_subject = grouped(published, attrgetter("subject"))
    lists_liq = any(figure.term == "LIQ" for figure in published)
    for subject in ledger.book.subjects if published else ():
        by_term = grouped(by_subject.get(subject, ()), attrgetter("term"))
        if lists_liq and "LIQ" not in by_term:
            _warn(
                case,
                log,
                Figure(subject, "LIQ"),
                ledger.amount(Figure(subject, "LIQ")),
                need(PublishedAmount),
            )
        for term in ("LIQ",) if by_term.keys() == {"LIQ"} else PARTS:
            whole, listed = Figure(subject, term), by_term.get(term, [])
            if whole in published or ledger.absent_tables(subject, term):
                continue
            left_out = dict(
                _left_out(ledger, whole, published, by_direction=any(f.direction for f in listed))
            )
            if any(figure.date for figure in listed):
                _report_periods(case, log, left_out, published)
            else:
                _warn(case, log, whole, sum(left_out.values(), ZERO), need(PublishedAmount))


def question_unlisted_urs(case: Case, log: Log) -> None:
    """The company's URS may be listed under a name that nobody holds, whose findings go untold."""
    ledger = ledger_of(case)
    listed = {row.urs for row in ledger.book.published}
    if case.company and any(map(ledger.has_no_rows, listed & left_out_as_unheld(case))):
        for urs in sorted(set(ledger.book.subjects) - listed - names_of_others(case)):
            if any(ledger.amount(Figure(urs, term)) for term in PARTS):
                log.incomplete("14.2", Message("liquidation.not_listed", subject=urs), subject=urs)


def warn_of_omitted_payments(case: Case, log: Log) -> None:
    if published := {row.participant for row in rows_of_the_month(case, PublishedPayment)}:
        allocation = allocation_of(case)
        liq_tot = allocation.total_to_share(ledger_of(case))
        for name in allocation.participants:
            if name not in published:
                amount = allocation.payment(name, liq_tot, case.readings["allocation-base"])
                _warn(case, log, Figure(name, PAYMENT), amount, need(PublishedPayment))
                if amount is None and name == case.company:
                    # It may be listed under another name, whose findings go untold.
                    message = Message("payment.not_listed", subject=name)
                    log.incomplete(CLAUSES[PAYMENT], message, subject=name, term=PAYMENT)


def _warn(case: Case, log: Log, figure: Figure, amount: Decimal | None, table: Need) -> None:
    if amount is not None and not precision_of(case).agree(ZERO, amount):
        subject, term, amount = figure.subject, figure.term, cents(amount)
        message = Message("liquidation.unpublished", subject=subject, term=term, amount=amount, table=table)
        log.warning(CLAUSES[term], message, subject=subject, term=term, expected=amount)


def _left_out(
    ledger: Ledger, whole: Figure, published: set[Figure], *, by_direction: bool
) -> Iterator[tuple[Figure, Decimal]]:
    subject, term = whole.subject, whole.term
    for direction in DIRECTIONS if by_direction else (None,):
        for (day, period), amount in ledger.known_within(whole._replace(direction=direction)).items():
            times = ((day, period), (day, None), (None, None))
            covering = ((subject, term, *time, side) for time in times for side in (direction, None))
            if amount and published.isdisjoint(covering):
                yield Figure(subject, term, day, period, direction), amount


def _report_periods(case: Case, log: Log, left_out: dict[Figure, Decimal], published: set[Figure]) -> None:
    """COES itemises the term, so a period with money due and no row may have gone unpaid."""
    due = {
        figure: amount for figure, amount in left_out.items() if not precision_of(case).agree(ZERO, amount)
    }
    are_few = len({figure.date for figure in due}) <= _MOST_DAYS_APART
    for figure, amount in due.items():
        details = details_of(figure, None, amount)
        details["repeats"] = "day" if are_few else "subject"
        details["derive"] = partial(traced_ledger_of(case).amount, figure)
        # A LIQ that includes the period has been compared, and has counted its money if that is missing.
        if published.isdisjoint(totals_including(figure)):
            details["to_confirm"] = sign_of(figure.term) * cents(amount)
        message = Message("liquidation.period_omitted", figure=describe(figure), amount=cents(amount))
        log.incomplete(CLAUSES[figure.term], message, **details)
