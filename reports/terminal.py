"""The short summary that a run prints."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from coes_pr22.reports import checked, offer_day
from coes_pr22.reports.causes import Cause
from coes_pr22.reports.overview import Overview, overview_of
from coes_pr22.reports.plain import printable
from coes_pr22.reports.result_tables import result_tables
from coes_pr22.reports.text_table import TextTable
from coes_pr22.reports.wording import signed, sources_in_words
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.core.report import Derivation, Finding, Report

Line = tuple[str, str]
"""Text, and its style in a terminal."""

COLOURS = {
    "breach": "red",
    "dispute": "magenta",
    "incomplete": "yellow",
    "warning": "yellow",
    "note": "",
    "partial": "blue",
    "clean": "green",
}
_MOST_CAUSES = 15
_MOST_OF_A_CAUSE = 3
_MOST_LANES = 24
_MOST_ROWS = {"audit": 25, "award": 40, "size": 96}


def print_lines(lines: Sequence[Line]) -> None:
    if not sys.stdout.isatty():
        print("\n".join(printable(text) for text, _ in lines))
        return
    from rich.console import Console

    console = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
    for text, style in lines:
        console.print(printable(text), style=style)


def grid(headers: Sequence[str], rows: Sequence[Sequence[str]], numeric: Sequence[bool]) -> Iterator[Line]:
    """Aligned columns. Unlike rich's tables it never cuts a cell, so no digit is lost in a narrow window."""
    widths = [max(map(len, column)) for column in zip(headers, *rows, strict=True)]
    for index, row in enumerate([headers, *rows]):
        cells = zip(row, widths, numeric, strict=True)
        text = "  ".join(
            cell.rjust(width) if is_number else cell.ljust(width) for cell, width, is_number in cells
        )
        yield f"  {text}".rstrip(), "" if index else "dim"


def section(title: str, lines: Iterable[Line]) -> list[Line]:
    """Nothing if it has no lines."""
    body = list(lines)
    return [("", ""), (title, "bold"), *body] if body else []


def table_section(table: TextTable) -> list[Line]:
    note = [(f"  {table.note}", "dim")] if table.note else []
    return (
        section(table.title, [*grid(table.headers, table.rows, table.numeric), *note]) if table.rows else []
    )


def files_written(written: Sequence[Path], lang: Lang, hint: str) -> list[Line]:
    paths = [(f"  {path}", "") for path in written]
    return section(say("report.written", lang), paths) or [("", ""), (say(hint, lang), "dim")]


def print_summary(report: Report, written: list[Path]) -> None:
    lang, overview = report.lang, overview_of(report)
    warning = offer_day.deadline_warning(report)
    steps = [(f"  {number}. {step}", "") for number, step in enumerate(overview.steps, 1)]
    print_lines(
        [
            (overview.headline, f"bold {COLOURS[overview.tone]}"),
            *((fact, "") for fact in overview.facts),
            *([(warning, "bold yellow")] if warning else []),
            *_offer_days(report),
            *table_section(overview.money.as_text(lang)),
            *section(say("overview.net_of", lang, company=report.company), _net(overview, lang)),
            *section(say("report.findings_by_cause", lang), _causes(overview.causes, lang)),
            *section(say("next_steps.title", lang), steps),
            *_results(report),
            *section(say("checked.title", lang), _checked(overview, report)),
            *section(say("report.assumptions", lang), ((f"  - {text}", "") for text in report.assumptions)),
            *files_written(written, lang, "report.use_out"),
        ]
    )


def _offer_days(report: Report) -> Iterator[Line]:
    lang = report.lang
    grids, left_out = offer_day.grids_of(report, _MOST_LANES)
    for day, lanes in grids:
        title = say("offer_day.title", lang, date=day.date)
        if day.deadline:
            title += f" · {say('offer_day.deadline', lang, deadline=day.deadline_in_words(lang))}"
        scale = "".join(f"{period:<3}" for period in range(1, len(lanes[0].hours), 3))
        rows = [
            [lane.label, "".join(offer_day.MARKS[hour.outcome] if hour else " " for hour in lane.hours)]
            for lane in lanes
        ]
        yield from section(title, grid([say("offer_day.periods", lang), scale], rows, [False, False]))
    if grids:
        legend = (f"{offer_day.MARKS[name]} {say(key, lang)}" for name, key in offer_day.OUTCOMES.items())
        yield f"  {'   '.join(legend)}", "dim"
    if left_out:
        yield f"  {say('offer_day.left_out', lang, count=left_out)}", "dim"


def _net(overview: Overview, lang: Lang) -> Iterator[Line]:
    if rows := [[line.label, signed(line.published), signed(line.recomputed)] for line in overview.net]:
        headers = ["", say("report.published", lang), say("report.recomputed", lang)]
        yield from grid(headers, rows, [False, True, True])


def _causes(causes: list[Cause], lang: Lang) -> Iterator[Line]:
    for cause in causes[:_MOST_CAUSES]:
        count = len(cause.findings)
        parts = [f"{cause.label} {', '.join(cause.clauses)}", cause.title, cause.extent]
        parts += [say("overview.findings", lang, count=count)] * (count > 1) + cause.amounts
        yield (
            "  " + " · ".join(filter(None, parts)),
            "dim" if cause.is_consequence else COLOURS[cause.severity],
        )
        if cause.is_consequence:
            continue
        if count == 1 or (count <= _MOST_OF_A_CAUSE and not cause.reason):
            yield from ((f"    {_told(finding, lang)}", "") for finding in cause.findings)
        else:
            yield f"    {cause.summary}", ""
    if rest := sum(len(cause.findings) for cause in causes[_MOST_CAUSES:]):
        yield "  " + say("report.more_findings", lang, count=rest), "dim"


def _told(finding: Finding, lang: Lang) -> str:
    sources = sources_in_words(finding, lang)
    return f"{finding.message} [{sources}]" if sources else finding.message


def _results(report: Report) -> Iterator[Line]:
    # The grid has already told the trader what becomes of each offer.
    told = ("comparisons", "offers") if offer_day.is_about_offers(report) else ("comparisons",)
    for table in result_tables(report, _MOST_ROWS.get(report.job, 25)):
        if table.key not in told:
            yield from section(table.title, grid(table.headers, table.texts, table.numeric))
            if len(table.rows) < table.count:
                yield (
                    "  " + say("report.some_rows", report.lang, shown=len(table.rows), count=table.count),
                    "dim",
                )


def _checked(overview: Overview, report: Report) -> Iterator[Line]:
    for area in overview.areas:
        if area.shown:
            yield f"  {area.title}", ""
        for line in area.shown:
            yield f"    {checked.MARKS[line.state]} {line.text} [{', '.join(line.clauses)}]", ""
            yield from ((f"      {part}", "dim") for part in line.unchecked)
    for passed in report.passed_over:
        name = f"{passed.file} [{passed.sheet}]" if passed.sheet else passed.file
        yield f"  {say('report.passed_over', report.lang)}: {name}. {passed.reason}", "yellow"
    if overview.idle:
        yield f"  {overview.idle}", "dim"


def derivation_lines(step: Derivation, depth: int = 0) -> Iterator[Line]:
    indent = "  " * depth
    clause = f" [{step.clause}]" if step.clause else ""
    source = f"  ← {step.source}" if step.source else ""
    symbol = f"{step.symbol} = " if step.symbol else ""
    yield f"{indent}{symbol}{step.value}  ({step.label}){clause}{source}", "" if depth else "bold"
    for detail in (step.formula, step.numbers):
        if detail:
            yield f"{indent}  = {detail}", "cyan"
    if step.note:
        yield f"{indent}  {step.note}", "dim"
    for part in step.parts:
        yield from derivation_lines(part, depth + 1)
