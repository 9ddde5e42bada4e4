"""The liquidation by period and by month, and the payments, as live formulas."""

from decimal import Decimal

from coes_pr22.reports.workbook.calculations import Calculations, spreadsheet_formula
from coes_pr22.reports.workbook.inputs import InputSheets
from coes_pr22.reports.workbook.sheets import Content, Live, Workbook
from coes_pr22.rules import anexo_iv
from coes_pr22.rules.anexo_iv_terms import PARTS, TERMS
from coes_pr22.spec.language import Lang, say
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.liquidation.allocation import NEEDS, allocation_of, total_liquidation
from coes_pr22.validators.liquidation.ledger import Figure, traced_ledger_of
from coes_pr22.validators.tables.base.periods import Slot

_FIRST_TERM = 3


class LiquidationSheets:
    """Made first, to come early in the workbook, and filled once the inputs have their cells."""

    def __init__(self, book: Workbook, case: Case, inputs: InputSheets, lang: Lang) -> None:
        self._case, self._lang = case, lang
        self._ledger = traced_ledger_of(case)
        labels = load_all("results")["shared"]["columns"]
        context = [labels[name][lang] for name in ("subject", "date", "period")]
        self._months = book.sheet(say("workbook.liquidation", lang), [context[0], *TERMS], [22])
        self._periods = book.sheet(say("workbook.periods", lang), [*context, *TERMS], [22, 12, 9])
        self._payments = None
        if not case.missing(*NEEDS):
            self._payments = book.sheet(
                say("workbook.payments", lang), [context[0], labels["amount"][lang]], [30]
            )
        self._calculations = Calculations(book, inputs, context, lang)
        self._unknown = say("report.unknown", lang)

    def fill(self) -> None:
        for subject in self._ledger.book.subjects:
            first = self._periods.rows + 1
            terms = [term for term in PARTS if not self._ledger.absent_tables(subject, term)]
            for slot in sorted({slot for term in terms for slot in self._ledger.by_period(subject, term)}):
                self._add_period(subject, slot)
            self._add_month(subject, first, self._periods.rows)
        self._periods.add_filter()
        self._add_payments()

    def _add_period(self, subject: str, slot: Slot) -> None:
        context: list[Content] = [subject, *slot]
        amounts = [self._ledger.amount(Figure(subject, term, *slot)) for term in PARTS]
        contents = [self._unknown if a is None else self._calculations.live(a, context) for a in amounts]
        known = [Decimal(amount) for amount in amounts if amount is not None]
        liquidation: Content = self._unknown
        if len(known) == len(PARTS):
            cells = [self._periods.cell(_FIRST_TERM + index) for index in range(len(PARTS))]
            formula = f"{spreadsheet_formula(anexo_iv.liquidation, cells)}+{cells[-1]}"
            liquidation = Live(formula, anexo_iv.liquidation(*known[:-1]) + known[-1])
        self._periods.add([*context, *contents, liquidation], ["", "", "", *["money"] * len(TERMS)])

    def _add_month(self, subject: str, first: int, last: int) -> None:
        contents: list[Content] = []
        for column, term in enumerate(TERMS, _FIRST_TERM):
            amount = self._ledger.amount(Figure(subject, term))
            span = self._periods.address(
                f"{self._periods.cell(column, first)}:{self._periods.cell(column, last)}"
            )
            contents.append(
                self._unknown if amount is None else Live(f"SUM({span})", amount) if first <= last else amount
            )
        self._months.add([subject, *contents], ["", *["money"] * len(TERMS)])

    def _add_payments(self) -> None:
        liq_tot, months = total_liquidation(self._ledger), self._months
        if liq_tot is not None:
            column = len(TERMS)
            self._calculations.link(liq_tot, months.address(months.cell(column)))
            summed = Live(f"SUM({months.cell(column, 2)}:{months.cell(column, months.rows)})", liq_tot)
            months.add(["LiqTot", *[None] * len(PARTS), summed], ["", *["money"] * len(TERMS)])
        if self._payments:
            allocation = allocation_of(self._case)
            for name in allocation.participants:
                amount = allocation.payment(name, liq_tot, self._case.readings["allocation-base"])
                content = (
                    self._unknown if amount is None else self._calculations.live(amount, [name, None, None])
                )
                self._payments.add([name, content], ["", "money"])
