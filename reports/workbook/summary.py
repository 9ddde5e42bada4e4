"""The first sheet: the report's first screen, then what it rests on."""

from collections.abc import Iterable

from coes_pr22.reports.checked import MARKS
from coes_pr22.reports.overview import Overview, overview_of
from coes_pr22.reports.wording import scope_of
from coes_pr22.reports.workbook.sheets import Sheet, Workbook
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.core.reading_names import reading_option
from coes_pr22.validators.core.report import Report


def write_summary(book: Workbook, report: Report, guide: list[str]) -> None:
    lang, overview = report.lang, overview_of(report)
    sheet = book.sheet(say("workbook.summary", lang), widths=[100, 18, 18, 18])

    def section(title: str, lines: Iterable[str | None], style: str = "title") -> None:
        if (body := list(filter(None, lines))) or style != "title":
            sheet.add([title], style)
            for line in [*body, None]:
                sheet.add([line], "prose")

    section(
        overview.headline,
        [scope_of(report.company, report.month, lang), *overview.facts],
        f"verdict_{overview.tone}",
    )
    _money(sheet, overview, report)
    _causes(sheet, overview, lang)
    section(say("next_steps.title", lang), (f"{n}. {step}" for n, step in enumerate(overview.steps, 1)))
    section(say("workbook.how_to_read", lang), guide)
    section(say("checked.title", lang), [*_checked(overview), overview.idle])
    section(
        say("report.passed_over", lang), (f"{p.file} {p.sheet or ''}: {p.reason}" for p in report.passed_over)
    )
    section(say("report.assumptions", lang), report.assumptions)
    section(
        say("report.readings", lang), (reading_option(*chosen)[lang] for chosen in report.readings.items())
    )
    section(say("report.parameters", lang), (f"{name}={value}" for name, value in report.parameters.items()))
    section(
        f"{say('report.inputs', lang)} (SHA-256)", (f"{file.file}: {file.sha256}" for file in report.inputs)
    )
    sheet.add([say("report.footer", lang, version=report.version)], "prose")


def _money(sheet: Sheet, overview: Overview, report: Report) -> None:
    money, lang = overview.money, report.lang
    if money.rows:
        sheet.add([say("overview.money", lang), *money.columns.values()], "header")
        for row in money.rows:
            name = row.company or say("overview.whole_market", lang)
            style = "signed" if row.company else "money"
            sheet.add([name, *map(row.amounts.get, money.columns)], ["", *[style] * len(money.columns)])
        sheet.add([say("overview.signs", lang)], "prose")
        sheet.add([])
    if overview.net:
        title = say("overview.net_of", lang, company=report.company)
        sheet.add([title, say("report.published", lang), say("report.recomputed", lang)], "header")
        for line in overview.net:
            amounts = [say("report.unknown", lang) if line.recomputed is None else line.recomputed]
            sheet.add([line.label, line.published, *amounts], ["", "signed", "signed"])
        sheet.add([])


def _causes(sheet: Sheet, overview: Overview, lang: Lang) -> None:
    if causes := [cause for cause in overview.causes if not cause.is_consequence]:
        headers = ("report.findings_by_cause", "workbook.receivable", "workbook.payable", "report.findings")
        sheet.add([say(key, lang) for key in headers], "header")
        for cause in causes:
            heading = " · ".join(
                filter(None, [cause.label, cause.title, ", ".join(cause.clauses), cause.extent])
            )
            told = cause.summary if len(cause.findings) > 1 else cause.findings[0].message
            amounts = cause.balance.receivable or None, -cause.balance.payable or None
            sheet.add(
                [f"{heading}\n{told}", *amounts, len(cause.findings)], ["prose", "signed", "signed", ""]
            )
        sheet.add([])


def _checked(overview: Overview) -> Iterable[str]:
    for area in overview.areas:
        for line in area.shown:
            yield f"{MARKS[line.state]} {area.title} · {line.text} [{', '.join(line.clauses)}]"
            yield from line.unchecked
