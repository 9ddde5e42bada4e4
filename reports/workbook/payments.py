"""Each participant's payment, as a live formula."""

from decimal import Decimal

from coes_pr22.reports.workbook.formulas import Formulas, Row, headings
from coes_pr22.reports.workbook.sheets import Workbook
from coes_pr22.spec.language import say
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.report import Report
from coes_pr22.validators.liquidation.allocation import allocation_of

_SHOWN = ("dt_rer_own", "withdrawal", "liq_tot", "dt_rer_tot", "dt_dem", "dt_rer_sum", "withdrawals")
_STYLES = ["", "money", *["quantity"] * len(_SHOWN), ""]


class PaymentsSheet:
    def __init__(self, book: Workbook, case: Case, report: Report) -> None:
        self._case, self._report, lang = case, report, report.lang
        shared = load_all("results")["shared"]["columns"]
        headers = [shared["subject"][lang], shared["amount"][lang], *headings(_SHOWN, lang)]
        self._sheet = book.sheet(
            say("workbook.payments", lang), [*headers, say("workbook.amended_by", lang)], [30], frozen=1
        )
        self._lines: dict[str, int] = {}

    def fill(self, formulas: Formulas, liq_tot: Decimal | None) -> None:
        allocation, base = allocation_of(self._case), self._case.readings["allocation-base"]
        columns = {name: index for index, name in enumerate(_SHOWN, 2)}
        for payment in self._report.results.payments:
            row = Row(formulas, self._sheet, columns, len(_STYLES))
            amount = (
                None if payment.amount is None else allocation.payment(payment.participant, liq_tot, base)
            )
            content = say("report.unknown", self._report.lang) if amount is None else row.content(amount)
            self._lines[payment.participant] = self._sheet.rows + 1
            self._sheet.add([payment.participant, content, *row.contents[2:-1], row.amended_by], _STYLES)

    def reference(self, participant: str) -> str | None:
        line = self._lines.get(participant)
        return self._sheet.address(self._sheet.cell(1, line)) if line else None
