"""Puts the workbook together."""

from decimal import localcontext

from coes_pr22.reports.workbook.comparison import ComparisonSheet
from coes_pr22.reports.workbook.inputs import InputSheets
from coes_pr22.reports.workbook.liquidation import LiquidationSheets
from coes_pr22.reports.workbook.payments import PaymentsSheet
from coes_pr22.reports.workbook.results import write_findings, write_results
from coes_pr22.reports.workbook.sheets import Workbook
from coes_pr22.reports.workbook.summary import write_summary
from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.spec.language import say
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.report import Report
from coes_pr22.validators.liquidation.allocation import allocation_of
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import ledger_of


def report_xlsx(case: Case, report: Report) -> bytes:
    book, results = Workbook(report.lang), report.results
    is_live = bool(results.settlement or results.payments or results.comparisons)
    write_summary(book, report, [say("workbook.guide", report.lang)] if is_live else [])
    write_findings(book, report)
    if is_live:
        with localcontext(EXACT):
            _write_live_sheets(book, case, report)
    else:
        write_results(book, report)
    return book.to_bytes()


def _write_live_sheets(book: Workbook, case: Case, report: Report) -> None:
    """The sheets are made in the order of reading, and filled in the order of computing."""
    results, inputs = report.results, InputSheets(case, report.lang)
    formulas = inputs.formulas
    comparison = ComparisonSheet(book, case, report) if results.comparisons else None
    liquidation = LiquidationSheets(book, case, report, inputs) if results.settlement else None
    payments = PaymentsSheet(book, case, report) if results.payments else None
    write_results(book, report)
    described = formulas.sheet_of_formulas(book, report.lang)
    inputs.write(book, liquidation=bool(liquidation), payments=bool(payments))

    if liquidation:
        liquidation.fill()
    if payments:
        allocation = allocation_of(case)
        liq_tot = allocation.total_to_share(ledger_of(case))
        if liquidation and liq_tot is not None and not allocation.published:
            liquidation.add_total(liq_tot)
        payments.fill(formulas, liq_tot)

    def reference(figure: Figure) -> str | None:
        if figure.term == PAYMENT:
            return payments.reference(figure.subject) if payments else None
        return liquidation.reference(figure) if liquidation else None

    if comparison:
        comparison.fill(reference)
    formulas.describe(described, report.lang)
