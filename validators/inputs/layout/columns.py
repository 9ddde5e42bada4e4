"""Reads each column of a sheet, in the unit and with the decimal mark that the sheet shows."""

import datetime
import re
from collections.abc import Callable, Collection
from decimal import Decimal
from functools import cached_property, partial
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import CELLS
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.slots import date_field, row_hours
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Body, Cell, quoted, text_of
from coes_pr22.validators.inputs.values.cells import CellReader, Parsed
from coes_pr22.validators.inputs.values.marks import marks_of
from coes_pr22.validators.inputs.values.numbers import Marks, decimal_marks, written
from coes_pr22.validators.inputs.values.units import ENERGY, Scale, scale_of
from coes_pr22.validators.inputs.words import synonyms, word_key
from coes_pr22.validators.tables.base.schema import Field

_DAY_AND_MONTH = re.compile(r"\s*(\d\d?)[-/.](\d\d?)[-/.]\d")


class Columns:
    def __init__(self, header: Header, body: Body, remarks: Remarks) -> None:
        self.header, self.body, self.remarks = header, body, remarks
        self.parsed: dict[int, Parsed] = {}
        self.fields: dict[int, Field] = {}
        self.scales: dict[int, Scale] = {}
        self._known_scales: dict[object, Scale] = {}
        self._said: set[tuple[str, str]] = set()

    def read(self, target: Field, place: Heading, read: Callable[[Cell], Any] | None = None) -> None:
        at, distinct = place.position, self.body.distinct[place.position]
        is_number = target.kind in (Decimal, int)
        scale = self._scale(target, place) if is_number and not read else Scale(target.column.unit)
        marks = self._marks(target, at) if is_number else {}
        reader = CellReader(target, scale, marks, self.header.month_first)
        if at in self.body.ready and not (scale.factor == 1 and reader.admits(self.body.columns[at])):
            self.body.back_to_text(at)
        if not read and self.header.known.aliases.bear_on(target):
            read = partial(self._through_aliases, reader)
        self.parsed[at] = reader.column(self.body.columns[at], distinct, read)
        if target.kind is Decimal and (words := synonyms("no_value").get(self.header.schema.name)):
            self.forgive(at, lambda text: word_key(text) in words)
        self.fields[at], self.scales[at] = target, scale
        for doubt in (self._thousands, self._dashes, self._order, self._midnights):
            message = doubt(reader, distinct)
            if message and (message.key, target.attribute) not in self._said:
                self._said.add((message.key, target.attribute))
                self.remarks.assume(message)
        # A cell shown as 15 % holds 0.15, and its format is not known here.
        if scale.unit == "%" and 0 < max((abs(c) for c in distinct if isinstance(c, float)), default=0) <= 1:
            self.remarks.fault(Message("reading.percent"), self.header.row, target.column.name)

    def _through_aliases(self, reader: CellReader, cell: Cell) -> Any:
        return reader.filled(self.header.known.aliases.meaning(reader.field, text_of(cell)))

    def is_text(self, at: int) -> bool:
        return at in self.fields and self.fields[at].kind is str and not self.fields[at].choices

    def is_refused(self, at: int, cell: Cell) -> bool:
        return at in self.parsed and cell in self.parsed[at].faults

    def forgive(self, at: int, is_blank: Callable[[str], bool]) -> None:
        """Takes for blanks the refused cells that stand for no value."""
        parsed = self.parsed[at]
        for cell in [cell for cell in parsed.faults if is_blank(text_of(cell))]:
            del parsed.faults[cell]
            parsed.values[cell] = None

    def _scale(self, target: Field, place: Heading) -> Scale:
        key = target.attribute, place.unit, place.lacks_unit
        if key not in self._known_scales:
            try:
                self._known_scales[key] = _column_scale(self.header, target, place, self.remarks)
            except UnreadableError as fault:
                self._known_scales[key] = Scale(target.column.unit)
                self.remarks.fault(fault.message, self.header.row, target.column.name)
        return self._known_scales[key]

    @cached_property
    def _proved(self) -> dict[int, set[str]]:
        """The decimal marks that each numeric column proves."""
        numeric = [name for name, f in self.header.schema.fields.items() if f.kind in (Decimal, int)]
        positions = [heading.position for heading in self.header.read if heading.attribute in numeric]
        return {at: decimal_marks(self.body.distinct[at]) for at in positions}

    @cached_property
    def _has_commas(self) -> bool:
        distinct: list[Any] = self.body.distinct
        return any("," in "".join(cells) for cells in distinct)

    def _marks(self, target: Field, at: int) -> Marks:
        separator = self.header.block.sheet.separator
        if separator == "," and not self._has_commas:
            return {".": True}
        return marks_of(
            target.column,
            lambda: self._proved.get(at) or set().union(*self._proved.values()),
            separator,
            self.header.known.options.decimal_mark,
        )

    def _thousands(self, reader: CellReader, distinct: Collection[Cell]) -> Message | None:
        for mark in (mark for mark, is_decimal in reader.marks.items() if not is_decimal):
            numbers = ((cell, written(cell)) for cell in distinct if isinstance(cell, str) and mark in cell)
            if cells := [cell for cell, number in numbers if number and number.doubtful_mark == mark]:
                return Message("reading.thousands", name=reader.field.column.name, value=quoted(min(cells)))
        return None

    def _dashes(self, reader: CellReader, distinct: Collection[Cell]) -> Message | None:
        if reader.field.column.unit == "S/" and any(map(reader.is_accounting_zero, distinct)):
            return Message("reading.dashes", name=reader.field.column.name)
        return None

    def _order(self, reader: CellReader, distinct: Collection[Cell]) -> Message | None:
        """Dates are read day first, which is worth saying where no day above 12 proves it."""
        if reader.field.kind not in (datetime.date, datetime.datetime) or reader.month_first:
            return None
        found = (_DAY_AND_MONTH.match(cell) for cell in distinct if isinstance(cell, str))
        pairs = {(int(pair[1]), int(pair[2])) for pair in found if pair}
        if all(day <= 12 for day, _ in pairs) and any(day != month for day, month in pairs):
            return Message("reading.day_first", name=reader.field.column.name)
        return None

    def _midnights(self, reader: CellReader, distinct: Collection[Cell]) -> Message | None:
        if reader.field.kind is datetime.datetime:
            filled = [cell for cell in distinct if text_of(cell)]
            if filled and all(type(cell) is datetime.date for cell in filled):
                return Message("reading.midnights", name=reader.field.column.name)
        return None


def _column_scale(header: Header, target: Field, place: Heading, remarks: Remarks) -> Scale:
    name, wanted = target.column.name, target.column.unit
    hours = row_hours(header.schema)
    if place.lacks_unit and wanted:
        # COES prints both average MW and MWh for a quarter hour, and they differ fourfold.
        if wanted == ENERGY and hours != 1 and date_field(header.schema):
            stem, label = name.removesuffix("_mwh"), CELLS if place.is_implied else place.own_label
            remedy = header.block.whereabouts.offer(header.schema.name, label, f"{stem} (MW)")
            raise UnreadableError(Message("reading.unit_needed", name=name, stem=stem, remedy=remedy))
        remarks.assume(Message("reading.unit_assumed", name=name, unit=wanted))
    return scale_of(place.unit, wanted, hours)
