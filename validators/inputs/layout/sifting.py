"""Keeps the rows of a block that are sound data, and reports the faults of the others."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from decimal import Decimal

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.asides import Asides
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import measures
from coes_pr22.validators.inputs.layout.model import Series
from coes_pr22.validators.inputs.layout.selection import drop_rows
from coes_pr22.validators.inputs.remarks import some_rows
from coes_pr22.validators.inputs.sheet import quoted, text_of
from coes_pr22.validators.inputs.values.cells import DASHES

_OFFERS = ("ofertas", "ofertas_cobertura")


class Sieve:
    def __init__(self, columns: Columns, every_series: list[Series]) -> None:
        self.columns, self.every_series = columns, every_series
        self.header, self.body, self.remarks = columns.header, columns.body, columns.remarks
        self.is_offer = self.header.schema.name in _OFFERS
        self._not_offered: set[int] = set()

    def sift(self, merge_faults: dict[int, tuple[str, Message]]) -> None:
        lines, parsed = self.body.lines, self.columns.parsed
        for heading in self.header.keyed if self.is_offer else ():
            self.columns.forgive(heading.position, DASHES.__contains__)
        faults = {at: list(column.positions(column.faults)) for at, column in sorted(parsed.items())}
        overlong = set(self._overlong_rows())
        merged = {bisect_left(lines, line) for line in merge_faults.keys() & lines} if merge_faults else set()
        faulty = overlong.union(*faults.values())
        asides = Asides(self.columns).find(faulty)
        asides |= self._rows_without_values(faulty - asides - overlong)
        too_many = Message("reading.extra_cells", count=len(self.header.cells))
        self.remarks.faults((lines[position], None, too_many) for position in sorted(overlong - asides))
        self.remarks.faults((lines[p], *merge_faults[lines[p]]) for p in sorted(merged - asides))
        self.remarks.faults(
            (lines[position], parsed[at].name, parsed[at].faults[parsed[at].cells[position]])
            for at, positions in faults.items()
            for position in positions
            if position not in asides and position not in overlong
        )
        if dropped := faulty | asides | merged:
            drop_rows(self.body, [position not in dropped for position in range(len(lines))])

    def rows_of(self, series: Series) -> list[bool] | None:
        """Whether each row gives one of this series. `None` if all do."""
        if not series.columns or not (telling := self._telling(series)):
            return None
        is_kept, lines = self._has_values(telling), self.body.lines
        self._not_offered.update(
            line for line, kept in zip(lines, is_kept, strict=True) if self.is_offer and not kept
        )
        for name, heading in series.columns.items() if len(series.columns) > 1 else ():
            if not self.header.schema.fields[name].may_be_blank:
                values = self.columns.parsed[heading.position].read()
                gaps = [p for p, value in enumerate(values) if value is None and is_kept[p]]
                self.remarks.faults((lines[p], quoted(heading.label), Message("reading.blank")) for p in gaps)
                for position in gaps:
                    is_kept[position] = False
        return is_kept

    def tell_blank_offers(self) -> None:
        if lines := self._not_offered:
            self.remarks.assume(Message("layout.not_offered", rows=some_rows(lines), count=len(lines)))

    def _telling(self, series: Series) -> list[Heading]:
        """The columns whose being blank means that there is no row, as in a matrix or an offer sheet."""
        schema = self.header.schema
        columns = series.columns or (self.header.places if self.is_offer else {})
        own = {
            name: heading for name, heading in columns.items() if name in measures(schema)
        } or series.columns
        fields = [schema.fields[name] for name in own]
        is_missing_value = all(f.may_be_blank for f in fields) and not all(f.optional for f in fields)
        return [] if is_missing_value else list(own.values())

    def _has_values(self, headings: list[Heading]) -> list[bool]:
        """For each row, whether any of these columns is filled."""
        blanks = ("", *DASHES) if self.is_offer else ("",)
        columns = []
        for at in (heading.position for heading in headings):
            empty = {cell for cell in self.body.distinct[at] if type(cell) is str and text_of(cell) in blanks}
            columns.append([cell not in empty for cell in self.body.columns[at]])
        return columns[0] if len(columns) == 1 else list(map(any, zip(*columns, strict=True)))

    def _rows_without_values(self, faulty: set[int]) -> set[int]:
        """An hour with no offer, or the 31st of a matrix for November, need not be sound."""
        telling = [heading for series in self.every_series for heading in self._telling(series)]
        if not faulty or not (headings := telling or self.header.keyed):
            return set()
        has_values = self._has_values(headings)
        blank = {position for position in faulty if not has_values[position]}
        self._not_offered.update(self.body.lines[position] for position in blank if self.is_offer)
        return blank

    def _overlong_rows(self) -> Iterator[int]:
        """Blank cells after the last are harmless, unless a decimal comma may have pushed them there."""
        amounts = [at for at, f in self.columns.fields.items() if f.kind is Decimal]
        has_commas = self.header.block.sheet.separator == ","
        for position, line in enumerate(self.body.lines) if self.body.surplus else ():
            if surplus := self.body.surplus.get(line):
                row = [*self.body.row(position), *surplus]
                pairs = (f"{row[at]},{row[at + 1]}" for at in amounts if has_commas)
                if any(map(text_of, surplus)) or any(re.fullmatch(r"[^.]*\d,\d[\d.]*", p) for p in pairs):
                    yield position
