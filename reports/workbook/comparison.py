"""Each figure of COES's against the live one."""

from collections.abc import Callable
from decimal import Decimal

from coes_pr22.reports.comparison_totals import is_charge, owed_by
from coes_pr22.reports.wording import DIRECTION_NAMES, STATUSES
from coes_pr22.reports.workbook.sheets import Content, Live, Workbook
from coes_pr22.spec.language import say
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.report import Comparison, Report
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.precision import precision_of

_PUBLISHED, _RECOMPUTED, _OWED, _STATUS, _TOLERANCE = range(5, 10)
_HALF_SOL = Decimal("0.50")
_STYLES = [*[""] * 5, "input_money", "money", "signed", "centred", "input", ""]


class ComparisonSheet:
    def __init__(self, book: Workbook, case: Case, report: Report) -> None:
        precision = precision_of(case)
        self._allowed = _HALF_SOL if precision.is_in_whole_soles else precision.tolerance
        self._report, lang = report, report.lang
        shared = load_all("results")["shared"]["columns"]
        keys = ("report.published", "report.recomputed", "report.owed", "report.status", "workbook.tolerance")
        headers = [
            *(say(key, lang) for key in ("report.subject", "report.term")),
            *(shared[key][lang] for key in ("date", "period", "direction")),
            *(say(key, lang) for key in (*keys, "workbook.source")),
        ]
        self._sheet = book.sheet(
            say("workbook.comparison", lang), headers, [22, 10, 12, 9, 9, *[17] * 3, 14, 12, 44]
        )
        self._statuses = {status: say(key, lang) for status, key in STATUSES.items()}

    def fill(self, reference: Callable[[Figure], str | None]) -> None:
        lang = self._report.lang
        for row in self._report.results.comparisons:
            figure = Figure(row.subject, row.term, row.date, row.period, row.direction)
            direction = row.direction and say(DIRECTION_NAMES[row.direction], lang)
            outcome = self._outcome(row, reference(figure))
            self._sheet.add([*figure[:4], direction, row.published, *outcome, row.source], _STYLES)
        self._sheet.add_filter()
        self._sheet.highlight(_STATUS, self._statuses["mismatch"])

    def _outcome(self, row: Comparison, reference: str | None) -> list[Content]:
        if row.recomputed is None or row.difference is None:
            return [self._statuses["unknown"], None, self._statuses["unknown"], None]
        published, recomputed, owed, tolerance = map(
            self._sheet.cell, (_PUBLISHED, _RECOMPUTED, _OWED, _TOLERANCE)
        )
        difference = f"{published}-{recomputed}" if is_charge(row.term) else f"{recomputed}-{published}"
        match, mismatch = self._statuses["match"], self._statuses["mismatch"]
        return [
            # The inner rounding drops the binary noise that would tip an exact half céntimo.
            Live(f"ROUND(ROUND({reference},7),2)", row.recomputed) if reference else row.recomputed,
            Live(f"ROUND({difference},2)", owed_by(row.term, row.difference)),
            Live(f'IF(ABS({owed})<={tolerance},"{match}","{mismatch}")', self._statuses[row.status]),
            # The audit also forgives what a figure's own rounding explains.
            max(self._allowed, abs(row.difference)) if row.status == "match" else self._allowed,
        ]
