"""The short summary that a run prints."""

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from coes_pr22.reports.overview import coverage, headline, place_of, source_of, stakes, tallies
from coes_pr22.reports.plain import printable
from coes_pr22.reports.result_tables import result_tables, shown
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.core.report import Derivation, Report

Line = tuple[str, str]
"""Text, and its style in a terminal."""

_MOST_FINDINGS = 15
_MOST_ROWS = {"audit": 25, "award": 40, "size": 96}
_COLOURS = {"breach": "red", "incomplete": "yellow", "warning": "yellow", "note": "", "clean": "green"}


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


def print_summary(report: Report, written: list[Path]) -> None:
    lines = [
        (headline(report), f"bold {_COLOURS[report.verdict]}"),
        *((line, "") for line in tallies(report)),
    ]
    for section in (_stakes, _findings, _results, _coverage, _assumptions):
        lines += section(report)
    if written:
        lines += [*_heading("written", report.lang), *((f"  {path}", "") for path in written)]
    else:
        lines += [("", ""), (say("report.use_out", report.lang), "dim")]
    print_lines(lines)


def _heading(key: str, lang: Lang) -> list[Line]:
    return [("", ""), (say(f"report.{key}", lang), "bold")]


def _stakes(report: Report) -> Iterator[Line]:
    if found := stakes(report):
        yield from _heading("stakes", report.lang)
        headers = [say(f"report.{key}", report.lang) for key in ("subject", "in_favour", "against", "net")]
        rows = [[stake.subject, *map(shown, (stake.in_favour, stake.against, stake.net))] for stake in found]
        yield from grid(headers, rows, [False, True, True, True])


def _findings(report: Report) -> Iterator[Line]:
    if report.findings:
        yield from _heading("findings", report.lang)
    for finding in report.findings[:_MOST_FINDINGS]:
        severity = say(f"report.{finding.severity}", report.lang)
        parts = (
            f"{severity} {finding.clause}",
            place_of(finding, report.lang),
            source_of(finding, report.lang),
        )
        yield "  " + " · ".join(filter(None, parts)), _COLOURS[finding.severity]
        yield f"    {finding.message}", ""
    if len(report.findings) > _MOST_FINDINGS:
        yield (
            "  " + say("report.more_findings", report.lang, count=len(report.findings) - _MOST_FINDINGS),
            "dim",
        )


def _results(report: Report) -> Iterator[Line]:
    for table in result_tables(report, _MOST_ROWS.get(report.job, 25)):
        if table.key != "comparisons":
            yield from [("", ""), (table.title, "bold")]
            yield from grid(table.headers, [list(map(shown, row)) for row in table.rows], table.numeric)
            if len(table.rows) < table.count:
                yield (
                    "  " + say("report.some_rows", report.lang, shown=len(table.rows), count=table.count),
                    "dim",
                )


def _coverage(report: Report) -> Iterator[Line]:
    areas = coverage(report)
    if report.skipped:
        yield from _heading("not_checked", report.lang)
    for area in areas:
        for needs, clauses in area.skipped.items() if area.is_in_use else ():
            yield f"  {', '.join(clauses)}: {say('report.lacks', report.lang, needs=needs)}", ""
    if idle := [area.title for area in areas if not area.is_in_use]:
        yield f"  {say('report.idle_areas', report.lang)} {'; '.join(idle)}.", ""
    for passed in report.passed_over:
        name = f"{passed.file} [{passed.sheet}]" if passed.sheet else passed.file
        yield f"  {say('report.passed_over', report.lang)}: {name}. {passed.reason}", "yellow"


def _assumptions(report: Report) -> Iterator[Line]:
    if report.assumptions:
        yield from _heading("assumptions", report.lang)
        yield from ((f"  - {assumption}", "") for assumption in report.assumptions)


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
