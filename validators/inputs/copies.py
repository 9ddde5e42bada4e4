"""The same rows given twice: a file saved again, a copied sheet, or two records of one hour."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from operator import attrgetter
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.part import Part
from coes_pr22.validators.inputs.layout.slots import BEGINS
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.loaded import Table
from coes_pr22.validators.tables.base.schema import Origin


class _Source:
    """What one file or sheet gives of a table."""

    def __init__(self, parts: list[Part]) -> None:
        self.parts, self.origin, self.count = parts, parts[0].origin, sum(map(len, parts))
        self.has_starts = all(BEGINS in part.run for part in parts)
        self._rows: dict[bool, Counter[object]] = {}

    @cached_property
    def days(self) -> set[object]:
        return {day for part in self.parts for day in set(part.run.get("date", ()))}

    def rows(self, with_starts: bool) -> Counter[object]:
        if with_starts not in self._rows:
            names = [*self.parts[0].schema.fields, *[BEGINS] * with_starts]
            self._rows[with_starts] = Counter(
                row for p in self.parts for row in zip(*map(p.column, names), strict=True)
            )
        return self._rows[with_starts]

    def repeats(self, other: "_Source") -> bool:
        if not self.count or not self.days <= other.days:
            return False
        # Two events of one hour may be alike in all but their start.
        with_starts = self.has_starts and other.has_starts
        return self.rows(with_starts) <= other.rows(with_starts)


def without_copies(parts: list[Part]) -> tuple[list[Part], dict[tuple[str, str | None], Origin]]:
    """The parts to read and, by file and sheet, the original of each source whose rows all repeat it."""
    sources = [_Source(own) for own in grouped(parts, attrgetter("origin.file", "origin.sheet")).values()]
    kept: list[_Source] = []
    copies = {}
    # A copy is usually named after its original, and at greater length.
    for source in sorted(sources, key=lambda source: (-source.count, len(source.origin.name))):
        if original := next((other for other in kept if source.repeats(other)), None):
            copies[source.origin.file, source.origin.sheet] = original.origin
        else:
            kept.append(source)
    return [part for part in parts if (part.origin.file, part.origin.sheet) not in copies], copies


def rival_stretches(table: Table, parts: list[Part]) -> Iterator[Doubt]:
    """Two blocks with stretches of one hour may be two records of one event, which must not be added up."""
    blocks = {part.origin: part.header.block.whereabouts for part in parts}
    if not table.schema.stretches or len(set(blocks.values())) < 2:
        return

    def source(row: Any) -> object:
        return blocks.get(row.origin, row.origin.name)

    told: set[object] = set()
    for first, *rest in grouped(table.rows, attrgetter(*table.schema.key)).values():
        other = next((row for row in rest if source(row) != source(first)), None)
        if other:
            pair = first.origin.name, other.origin.name
            message = Message(
                "unread.two_sources",
                first=pair[0],
                row=first.line,
                other=pair[1],
                other_row=other.line,
                urs=first.urs,
                date=first.date,
                period=first.period,
            )
            doubt = Doubt(message, [table.schema.name], [first.urs], first.date, first.period, "warning")
            yield (
                replace(doubt, severity=None)
                if pair in told
                else replace(doubt, origin=other.origin, line=other.line)
            )
            told.add(pair)
