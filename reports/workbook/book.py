"""Puts the workbook together."""

from decimal import Decimal, localcontext
from textwrap import shorten

from coes_pr22.reports.result_tables import as_cell, result_tables
from coes_pr22.reports.wording import source_in_words
from coes_pr22.reports.workbook.inputs import InputSheets
from coes_pr22.reports.workbook.liquidation import LiquidationSheets
from coes_pr22.reports.workbook.sheets import Content, Workbook
from coes_pr22.reports.workbook.summary import write_summary
from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.spec.language import say
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.report import Report


def report_xlsx(case: Case, report: Report) -> bytes:
    book, inputs, lang = Workbook(), InputSheets(case.inputs), report.lang
    guide = [say("workbook.guide", lang)] if report.results.settlement else []
    if inputs.left_out:
        guide.append(say("workbook.left_out", lang, tables=inputs.left_out))
    write_summary(book, report, guide)
    _findings(book, report)
    with localcontext(EXACT):
        liquidation = LiquidationSheets(book, case, inputs, lang) if report.results.settlement else None
        _results(book, report)
        inputs.write(book, lang)
        if liquidation:
            liquidation.fill()
    return book.to_bytes()


def _findings(book: Workbook, report: Report) -> None:
    lang, shared = report.lang, load_all("results")["shared"]["columns"]
    headers = [
        "Id",
        *(say(f"report.{key}", lang) for key in ("severity", "clause", "subject", "term")),
        *(shared[key][lang] for key in ("date", "period", "direction")),
        *(
            say(f"workbook.{key}", lang)
            for key in ("expected", "found", "at_stake", "message", "source", "causes")
        ),
    ]
    sheet = book.sheet(
        say("report.findings", lang), headers, [7, 17, 10, 18, 9, 12, 9, 9, 15, 15, 15, 80, 32, 14]
    )
    for f in report.findings:
        values = [as_cell(value) for value in (f.expected, f.found)]
        contents: list[Content] = [
            f.id,
            say(f"report.{f.severity}", lang),
            f.clause,
            f.subject,
            f.term,
            f.date,
            f.period,
        ]
        contents += [
            f.direction,
            *values,
            f.at_stake,
            f.message,
            source_in_words(f.source, lang),
            " ".join(f.caused_by[:500]),
        ]
        sheet.add(contents, [*[""] * 8, *map(_style, values), "money", "prose", "", ""])
    sheet.add_filter()


def _style(content: Content) -> str:
    return "money" if isinstance(content, Decimal) and content.as_tuple().exponent == -2 else ""


def _results(book: Workbook, report: Report) -> None:
    # The settlement and the payments have live sheets of their own.
    tables = [table for table in result_tables(report) if table.key not in ("settlement", "payments")]
    for number, table in enumerate(tables, 1):
        title = "".join(letter for letter in table.title.partition(" (")[0] if letter not in "[]:*?/\\'")
        widths = [
            max(14, *(min(len(str(row[at] or "")) + 3, 60) for row in table.rows[:200]))
            for at in range(len(table.headers))
        ]
        sheet = book.sheet(shorten(f"{number} {title}", 31, placeholder="…"), table.headers, widths)
        for row in table.rows:
            sheet.add(row, list(map(_style, row)))
        sheet.add_filter()
