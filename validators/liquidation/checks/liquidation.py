"""Anexo IV with numerals 12 and 14: recompute the month, then compare it with what COES published."""

from collections.abc import Iterator
from itertools import product

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PARTS, PAYMENT, TERM_NEEDS, TERMS
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.core.printed import cents_if_known
from coes_pr22.validators.liquidation.allocation import NEEDS, allocation_of, total_liquidation
from coes_pr22.validators.liquidation.book import Book
from coes_pr22.validators.liquidation.cautions import warn_of_doubtful_inputs
from coes_pr22.validators.liquidation.comparison import Comparer
from coes_pr22.validators.liquidation.gaps import report_allocation_gaps, report_gaps
from coes_pr22.validators.liquidation.ledger import Figure, ledger_of
from coes_pr22.validators.liquidation.omissions import warn_of_unpublished
from coes_pr22.validators.tables.base.periods import spans

SOMETHING_TO_LIQUIDATE = ("reserva|cobertura|deficit|indisponibilidad|aislados", "precios|cmg")
_TABLES = (
    "urs",
    "limites",
    "precios",
    "cmg",
    "reserva",
    "cobertura",
    "deficit",
    "indisponibilidad",
    "aislados",
)
# The clauses that stand or fall with a term's own.
_ALSO = {"AR": ("IV.2", "IV.2.1"), "PRNS": ("IV.2.2",)}


@check(
    *(
        "12.2",
        "12.3",
        "IV.1.2",
        "IV.1.4",
        "IV.1.5",
        "IV.1.6",
        "IV.1.7",
        "IV.1.8",
        "IV.2",
        "IV.2.1",
        "IV.2.2",
        "IV.3",
    ),
    area="liquidation",
    needs=SOMETHING_TO_LIQUIDATE,
    uses=_TABLES,
    also_need=dict.fromkeys(("12.2", "12.3"), ("reserva",))
    | dict.fromkeys(("IV.1.5", "IV.2", "IV.2.1"), TERM_NEEDS["AR"])
    | dict.fromkeys(("IV.1.2", "IV.1.8"), TERM_NEEDS["CAd"]),
)
def recompute_liquidation(case: Case, log: Log) -> None:
    ledger = ledger_of(case)
    book = ledger.book
    log.month = str(book.month)
    if len(book.days) < len(book.month.days()):
        days = spans(day.day for day in book.days)
        log.assume(Message("liquidation.days_covered", days=days, month=str(book.month)))
    log.result(
        "settlement",
        (
            {"urs": subject} | {term: cents_if_known(ledger.amount(Figure(subject, term))) for term in TERMS}
            for subject in book.subjects
        ),
    )
    log.result("period_prices", _period_prices(book))
    absent = {
        term: {
            table for subject in book.subjects for table in report_gaps(ledger, Figure(subject, term), log)
        }
        for term in PARTS
    }
    for term, tables in absent.items():
        for clause in (CLAUSES[term], *_ALSO.get(term, ())):
            if tables and clause not in log.skipped_now:
                log.skip(clause, sorted(tables))
    warn_of_doubtful_inputs(ledger, log)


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
    needs=(*NEEDS, *SOMETHING_TO_LIQUIDATE),
    uses=("exclusiones", "medidores"),
    also_need={"IV.4.1": TERM_NEEDS["CAd"]},
)
def allocate_payments(case: Case, log: Log) -> None:
    ledger, allocation = ledger_of(case), allocation_of(case)
    liq_tot, base = total_liquidation(ledger), case.readings["allocation-base"]
    log.result(
        "payments",
        (
            {"participant": name, "amount": cents_if_known(allocation.payment(name, liq_tot, base))}
            for name in allocation.participants
        ),
    )
    log.assume(Message("liquidation.whole_market"))
    report_allocation_gaps(allocation, liq_tot, log)
    if liq_tot is None and not case.missing(*TERM_NEEDS["CAd"]):
        log.incomplete("IV.4.1", Message("liquidation.no_total"), term=PAYMENT)


@check(
    "14.2",
    "14.5",
    area="liquidation",
    needs=("liquidacion_coes|pagos_coes", *SOMETHING_TO_LIQUIDATE),
    also_need={"14.2": ("liquidacion_coes",), "14.5": ("pagos_coes", *NEEDS, *TERM_NEEDS["CAd"])},
)
def compare_with_published(case: Case, log: Log) -> None:
    comparer = Comparer(case, log)
    comparer.compare_amounts()
    comparer.compare_payments()
    if comparer.unknown:
        log.warning("14.2", Message("liquidation.not_compared", count=comparer.unknown))
    warn_of_unpublished(case, log)
