"""The findings, and the results that are not live."""

from collections.abc import Sequence
from decimal import Decimal

from coes_pr22.reports.result_tables import ResultTable, as_cell, result_tables
from coes_pr22.reports.stakes import company_of
from coes_pr22.reports.wording import DIRECTION_NAMES, SEVERITIES, sources_in_words
from coes_pr22.reports.workbook.sheets import Content, Sheet, Workbook
from coes_pr22.spec.language import say
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.report import Report

_LIVE = ("settlement", "payments", "comparisons")
_MOST_STACKED_ROWS = 40
_MOST_CAUSES = 500


def write_findings(book: Workbook, report: Report) -> None:
    lang, shared = report.lang, load_all("results")["shared"]["columns"]
    first = {
        "report.severity": 16,
        "report.clause": 10,
        "overview.company": 18,
        "report.subject": 18,
        "report.term": 9,
    }
    last = {"workbook.expected": 15, "workbook.found": 15, "workbook.at_stake": 15, "workbook.to_confirm": 15}
    last |= {"workbook.message": 80, "workbook.source": 32, "workbook.causes": 14}
    headers = [
        "Id",
        *(say(key, lang) for key in first),
        *(shared[key][lang] for key in ("date", "period", "direction")),
        *(say(key, lang) for key in last),
    ]
    sheet = book.sheet(say("report.findings", lang), headers, [7, *first.values(), 12, 9, 9, *last.values()])
    for f in report.findings:
        values = [as_cell(value) for value in (f.expected, f.found)]
        direction = say(DIRECTION_NAMES[f.direction], lang) if f.direction in DIRECTION_NAMES else f.direction
        contents: list[Content] = [
            *(f.id, say(SEVERITIES[f.severity], lang), f.clause, company_of(f, report), f.subject, f.term),
            *(f.date, f.period, direction, *values, f.at_stake, f.to_confirm),
            *(f.message, sources_in_words(f, lang), " ".join(f.caused_by[:_MOST_CAUSES])),
        ]
        sheet.add(contents, [*[""] * 9, *map(_style, values), "signed", "signed", "prose", "", ""])
    sheet.add_filter()


def write_results(book: Workbook, report: Report) -> None:
    """Short tables share one sheet; a long one has its own, to be filtered."""
    tables = [table for table in result_tables(report) if table.key not in _LIVE]
    if short := [table for table in tables if table.count <= _MOST_STACKED_ROWS]:
        sheet = book.sheet(say("report.results", report.lang), widths=_widths(short))
        for table in short:
            sheet.add([table.title], "title")
            sheet.add(table.headers, "header")
            _add_rows(sheet, table)
            sheet.add([])
    for table in tables:
        if table.count > _MOST_STACKED_ROWS:
            sheet = book.sheet(table.title.partition(" (")[0], table.headers, _widths([table]))
            _add_rows(sheet, table)
            sheet.add_filter()


def _widths(tables: Sequence[ResultTable]) -> list[int]:
    widths = [14] * max(len(table.headers) for table in tables)
    for row in (row for table in tables for row in table.rows[:200]):
        for index, cell in enumerate(row):
            widths[index] = max(widths[index], min(len(str(cell or "")) + 3, 60))
    return widths


def _add_rows(sheet: Sheet, table: ResultTable) -> None:
    for row in table.rows:
        sheet.add(row, list(map(_style, row)))


def _style(content: Content) -> str:
    return "money" if isinstance(content, Decimal) and content.as_tuple().exponent == -2 else ""
