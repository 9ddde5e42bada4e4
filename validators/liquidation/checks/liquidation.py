"""Anexo IV with numerals 12 and 14: recompute the month, then compare it with what COES published."""

from collections.abc import Iterator
from itertools import product

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PARTS, PAYMENT, TERMS
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.company import names_of_others
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.core.needs import either, need
from coes_pr22.validators.core.needs_in_words import needs_text
from coes_pr22.validators.core.printed import cents_if_known
from coes_pr22.validators.liquidation.allocation import allocation_of
from coes_pr22.validators.liquidation.book import Book, book_of
from coes_pr22.validators.liquidation.cautions import question_demand, warn_of_doubtful_inputs
from coes_pr22.validators.liquidation.comparison import AmountComparer
from coes_pr22.validators.liquidation.deviation_costs import deviation_costs
from coes_pr22.validators.liquidation.equipment import report_equipment
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.gaps import report_allocation_gaps, report_gaps
from coes_pr22.validators.liquidation.ledger import ledger_of
from coes_pr22.validators.liquidation.months import months_found, state_the_month
from coes_pr22.validators.liquidation.omissions import (
    question_unlisted_urs,
    report_omitted_amounts,
    warn_of_omitted_payments,
)
from coes_pr22.validators.liquidation.payments import PaymentComparer
from coes_pr22.validators.liquidation.terms import (
    LIQ_NEEDS,
    PAYMENT_NEEDS,
    SOMETHING_TO_LIQUIDATE,
    TERM_NEEDS,
    TERM_TABLES,
)
from coes_pr22.validators.liquidation.totals import TotalsComparer
from coes_pr22.validators.liquidation.trials import first_run
from coes_pr22.validators.liquidation.unverified import Unverified
from coes_pr22.validators.storage.unlinked import UNLINKED_TABLES
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.liquidation import (
    Exclusion,
    Meter,
    PublishedAmount,
    PublishedPayment,
    PublishedTotals,
    Renewable,
    Reserve,
    Withdrawal,
)

# The clauses that stand or fall with a term's own.
_ALSO = {"AR": ("IV.2", "IV.2.1"), "PRNS": ("IV.2.2",)}
_TO_ALLOCATE = (*PAYMENT_NEEDS, *SOMETHING_TO_LIQUIDATE)
_TO_COMPARE = (either(PublishedAmount, PublishedPayment), *SOMETHING_TO_LIQUIDATE)


@check(
    *("12.2", "12.3", *(CLAUSES[term] for term in TERMS), "IV.2", "IV.2.1", "IV.2.2"),
    area="liquidation",
    needs=SOMETHING_TO_LIQUIDATE,
    uses=TERM_TABLES["LIQ"],
    also_need=dict.fromkeys(("12.2", "12.3"), (need(Reserve),))
    | dict.fromkeys(("IV.2", "IV.2.1"), TERM_NEEDS["AR"])
    | {CLAUSES[term]: needs for term, needs in TERM_NEEDS.items()}
    | {CLAUSES["LIQ"]: LIQ_NEEDS},
    months=months_found,
)
def recompute_liquidation(case: Case, log: Log) -> None:
    ledger = ledger_of(case)
    book = ledger.book
    state_the_month(case, log)
    if book.lacks_days:
        days = spans(day.day for day in book.days)
        log.assume(
            Message("liquidation.days_covered", days=days, count=len(book.days), month=str(book.month))
        )
    log.result(
        "settlement",
        (
            {"urs": subject} | {term: cents_if_known(ledger.amount(Figure(subject, term))) for term in TERMS}
            for subject in book.subjects
        ),
    )
    log.result("period_prices", _period_prices(book))
    for term in PARTS:
        figures = [Figure(subject, term) for subject in book.subjects]
        for figure in figures:
            report_gaps(ledger, figure, log)
        absent = sorted({table for figure in figures for table in ledger.tables_lacked(figure)})
        for clause in (CLAUSES[term], *_ALSO.get(term, ())) if absent else ():
            if clause not in log.skipped_now:
                log.skip(clause, absent)
    for clause in dict.fromkeys(_clauses_applied(case)):
        log.recomputed(clause)
    warn_of_doubtful_inputs(ledger, log)


def _clauses_applied(case: Case) -> Iterator[str]:
    ledger, others = ledger_of(case), names_of_others(case)
    for subject, term in product(set(ledger.book.subjects) - others, TERMS):
        figure = Figure(subject, term)
        if ledger.amount(figure) is not None and (term == "LIQ" or ledger.within(figure)):
            yield from (CLAUSES[term], "12.2", "12.3") if term == "AR" else (CLAUSES[term],)
            if ledger.assigned(subject, "insuficiencia"):
                yield from _ALSO.get(term, ())


def _period_prices(book: Book) -> Iterator[dict[str, Value]]:
    for day, period in product(book.days, PERIODS):
        if row := book.prices.get((day, period)):
            limit = book.limits[day].adjustment_limit if day in book.limits else None
            yield {
                "date": day,
                "period": period,
                "up_price": row.up_price,
                "down_price": row.down_price,
                "limit": limit,
            }


@check(
    "IV.4.1",
    "IV.4.2",
    area="liquidation",
    needs=_TO_ALLOCATE,
    uses=(Exclusion, Meter, PublishedTotals, *UNLINKED_TABLES),
    also_need={"IV.4.1": LIQ_NEEDS},
    confirms={"IV.4.1": [PublishedTotals]},
    months=months_found,
)
def allocate_payments(case: Case, log: Log) -> None:
    allocation = allocation_of(case)
    liq_tot, base = allocation.total_to_share(ledger_of(case)), case.readings["allocation-base"]
    payments = {name: allocation.payment(name, liq_tot, base) for name in allocation.participants}
    log.result("payments", ({"participant": n, "amount": cents_if_known(a)} for n, a in payments.items()))
    known = [
        name for name, amount in payments.items() if amount is not None and name not in names_of_others(case)
    ]
    if known:
        for clause in ("IV.4.1", "IV.4.2") if allocation.deviations.excluded else ("IV.4.1",):
            log.recomputed(clause)
    if liq_tot is not None and (case.company or case.has(PublishedTotals)) and not case.is_trial:
        log.result("deviation_costs", deviation_costs(allocation, known, liq_tot))
    if allocation.published is None:
        log.assume(Message("liquidation.whole_market"))
    for name in known:
        if table := allocation.taken_as_none(name):
            log.assume(Message("payment.taken_as_none", subject=name, table=table))
    report_allocation_gaps(allocation, liq_tot, log)
    report_equipment(allocation, log)
    question_demand(allocation, log)
    if liq_tot is None and not case.missing(*LIQ_NEEDS):
        log.incomplete("IV.4.1", Message("liquidation.no_total"), term=PAYMENT)


@check(
    "14.2",
    "14.5",
    area="liquidation",
    needs=_TO_COMPARE,
    also_need={"14.2": (PublishedAmount,), "14.5": (PublishedPayment, *PAYMENT_NEEDS, *LIQ_NEEDS)},
    months=months_found,
)
def compare_with_published(case: Case, log: Log) -> None:
    first, written = first_run(case), len(log.entries)
    if case.is_trial and first.stands_in(case):
        log.entries += first.entries
        return
    unverified = Unverified(ledger_of(case), log)
    amounts = AmountComparer(case, log, unverified)
    amounts.compare(first.errors_standing_in(case) if case.is_trial else {})
    errors = list(amounts.errors.values())
    report_omitted_amounts(case, log)
    question_unlisted_urs(case, log)
    if case.has(PublishedPayment):
        PaymentComparer(case, log, unverified, errors).compare()
        warn_of_omitted_payments(case, log)
    if case.has(PublishedTotals):
        TotalsComparer(case, log, errors, is_founded=not unverified.unfounded).compare()
    unverified.report()
    if first.ledger is None:
        first.ledger, first.entries, first.errors = ledger_of(case), log.entries[written:], amounts.errors


@check(
    "IV.4.1",
    "14.5",
    area="liquidation",
    needs=(PublishedTotals, either(Renewable, Withdrawal)),
    uses=(Exclusion, Meter, PublishedPayment, *UNLINKED_TABLES),
    optional=True,
    months=months_found,
)
def check_on_published_totals(case: Case, log: Log) -> None:
    """With the market's totals, the two checks above need none of the market's tables."""
    if case.missing(*SOMETHING_TO_LIQUIDATE):
        state_the_month(case, log)
    month = book_of(case).month
    log.days_now |= set(allocation_of(case).deviations.days or (month.days() if month else ()))
    if case.missing(*_TO_ALLOCATE) and allocation_of(case).published:
        allocate_payments(case, log)
    if case.missing(*_TO_COMPARE):
        compare_with_published(case, log)


@check("14.2", "14.5", area="liquidation", needs=(either(PublishedAmount, PublishedPayment),), optional=True)
def notice_what_nothing_confirms(case: Case, log: Log) -> None:
    """COES's figures with nothing to recompute them from must not pass for checked."""
    has_payers = case.has(either(Renewable, Withdrawal))
    if not (missing := case.missing(*SOMETHING_TO_LIQUIDATE)) or (has_payers and case.has(PublishedTotals)):
        return
    amounts, payments = case.rows(PublishedAmount), case.rows(PublishedPayment)
    if has_payers and payments:
        log.incomplete("IV.4.1", Message("payment.add_totals"), term=PAYMENT)
    elif amounts or payments:
        tables = needs_text([needed.ways[0] for needed in missing])
        log.doubt(
            Doubt(Message("liquidation.nothing_confirms", tables=tables), can_excuse=False, clause="14.2")
        )
