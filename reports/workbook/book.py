"""Puts the workbook together."""

from decimal import Decimal, localcontext
from textwrap import shorten

from coes_pr22.reports import overview
from coes_pr22.reports.result_tables import as_cell, result_tables
from coes_pr22.reports.workbook.inputs import InputSheets
from coes_pr22.reports.workbook.liquidation import LiquidationSheets
from coes_pr22.reports.workbook.sheets import Content, Sheet, Workbook
from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.spec.language import say
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.report import Report


def report_xlsx(case: Case, report: Report) -> bytes:
    book, inputs, lang = Workbook(), InputSheets(case.inputs), report.lang
    _summary(book.sheet(say("workbook.summary", lang), widths=[90, 17, 17, 17]), report, inputs.left_out)
    _findings(book, report)
    with localcontext(EXACT):
        liquidation = LiquidationSheets(book, case, inputs, lang) if report.results.settlement else None
        _results(book, report)
        inputs.write(book, lang)
        if liquidation:
            liquidation.fill()
    return book.to_bytes()


def _summary(sheet: Sheet, report: Report, left_out: list[str]) -> None:
    def label(key: str, **values: object) -> str:
        return say(f"report.{key}", report.lang, **values)

    def section(title: str, lines: list[str]) -> None:
        if lines:
            sheet.add([title], "title")
            for line in [*lines, None]:
                sheet.add([line], "prose")

    section(" · ".join(filter(None, [overview.headline(report), report.month])), overview.tallies(report))
    if stakes := overview.stakes(report):
        sheet.add([label(key) for key in ("stakes", "in_favour", "against", "net")], "header")
        for stake in stakes:
            sheet.add([stake.subject, stake.in_favour, stake.against, stake.net], ["", *["money"] * 3])
        sheet.add([])
    guide = [say("workbook.guide", report.lang)] if report.results.settlement else []
    if left_out:
        guide.append(say("workbook.left_out", report.lang, tables=left_out))
    section(say("workbook.how_to_read", report.lang), guide)
    areas = overview.coverage(report)
    section(label("checked"), [f"{area.title}: {', '.join(area.checked)}" for area in areas if area.checked])
    lacking = [
        f"{', '.join(ids)}: {label('lacks', needs=needs)}"
        for a in areas
        if a.is_in_use
        for needs, ids in a.skipped.items()
    ]
    if idle := [area.title for area in areas if not area.is_in_use]:
        lacking.append(f"{label('idle_areas')} {'; '.join(idle)}.")
    section(label("not_checked"), lacking)
    section(label("assumptions"), report.assumptions)
    section(label("readings"), [f"{name}={choice}" for name, choice in report.readings.items()])
    section(label("parameters"), [f"{name}={value}" for name, value in report.parameters.items()])
    section(f"{label('inputs')} (SHA-256)", [f"{file.file}: {file.sha256}" for file in report.inputs])
    section(label("passed_over"), [f"{p.file} {p.sheet or ''}: {p.reason}" for p in report.passed_over])
    sheet.add([label("footer", version=report.version)], "prose")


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
            overview.source_of(f, lang),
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
