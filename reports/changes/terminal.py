"""What `pr22 compare` prints."""

from collections.abc import Iterator
from pathlib import Path

from coes_pr22.reports.changes.revision import Revision
from coes_pr22.reports.changes.tables import Entry, amount_tables, conditions, entries_by_status, money_table
from coes_pr22.reports.terminal import COLOURS, Line, files_written, print_lines, section, table_section
from coes_pr22.spec.language import Lang, say

_MOST_ENTRIES = 20
_MOST_LINES = 3


def print_revision(revision: Revision, written: list[Path]) -> None:
    lang = revision.lang
    lines = [(revision.headline, f"bold {COLOURS[revision.tone]}"), *table_section(money_table(revision))]
    for _, title, entries in entries_by_status(revision):
        lines += section(title, _entries(entries, lang))
    for table in amount_tables(revision):
        lines += table_section(table)
    lines += section(say("changes.conditions", lang), ((f"  {text}", "") for text in conditions(revision)))
    print_lines([*lines, *files_written(written, lang, "changes.use_out")])


def _entries(entries: list[Entry], lang: Lang) -> Iterator[Line]:
    for entry in entries[:_MOST_ENTRIES]:
        count = len(entry.lines) > 1 and say("overview.findings", lang, count=len(entry.lines))
        yield "  " + " · ".join(part for part in (entry.title, count, entry.money) if part), ""
        if len(entry.lines) <= _MOST_LINES:
            yield from ((f"    {line}", "dim") for line, _ in entry.lines)
    if rest := sum(len(entry.lines) for entry in entries[_MOST_ENTRIES:]):
        yield "  " + say("report.more_findings", lang, count=rest), "dim"
