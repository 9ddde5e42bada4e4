"""How a sheet lays out a table, and what is wrong with its header."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.header import Header, aliases, split_unit
from coes_pr22.validators.inputs.layout.slots import CLOCK, START, date_field, needs_slot, slot_fields
from coes_pr22.validators.inputs.layout.wide import Spread, find_spread, title_values
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError, some_rows
from coes_pr22.validators.inputs.sheet import Cell, Sheet, letter, quoted, text_of
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.dates import read_stamp
from coes_pr22.validators.inputs.values.units import Scale
from coes_pr22.validators.inputs.words import fold, nearest, synonyms, word_key
from coes_pr22.validators.tables.base.schema import Field


@dataclass
class Layout:
    sheet: Sheet
    header: Header
    spread: Spread | None = None
    stated: dict[str, tuple[int, Cell]] = field(default_factory=dict)
    """Fields that a title gives for the whole sheet."""

    @classmethod
    def of(cls, sheet: Sheet, header: Header) -> "Layout":
        """Raises `UnreadableError` if a wide table is headed by impossible times."""
        layout = cls(sheet, header)
        # A wide table lacks at least the column of its values.
        if layout.missing:
            layout.spread = find_spread(sheet, header)
        if layout.spread:
            layout.stated = title_values(sheet, header)
            layout.stated.pop(layout.spread.key.attribute, None)
        return layout

    @property
    def time_column(self) -> str | None:
        """The key of `header.places` that says which period or interval a row is."""
        slots = [f.attribute for f in slot_fields(self.header.schema).values()]
        return next((name for name in (*slots, CLOCK, START) if name in self.header.places), None)

    @property
    def dates_have_times(self) -> bool:
        """A 00:00 says nothing, since many programs add it to any date, unless the label is `fecha_hora`."""
        schema = self.header.schema
        if not slot_fields(schema) or not (place := self.header.places.get(date_field(schema).attribute)):
            return False
        clocks = []
        for row in self.sheet.head[self.header.last_row :]:
            with suppress(UnreadableError, IndexError):
                clocks.append(read_stamp(row[place.position]).clock)
        label = word_key(split_unit(text_of(self.header.cells[place.position]))[0])
        is_labelled = self.header.is_export or label in map(word_key, synonyms("stamps")["dated"])
        return any(clocks) or (is_labelled and set(clocks) != {None})

    @property
    def absent(self) -> list[Field]:
        schema = self.header.schema
        given = {*self.header.places, *self.stated}
        if self.spread:
            given |= {self.spread.key.attribute, self.spread.value.attribute}
        if self.time_column in (CLOCK, START) or (
            not self.time_column
            and not (self.spread and self.spread.grid)
            and needs_slot(schema)
            and self.dates_have_times
        ):
            given |= {f.attribute for f in slot_fields(schema).values()}
        return [f for name, f in schema.fields.items() if name not in given]

    @property
    def missing(self) -> list[Field]:
        return [f for f in self.absent if not f.optional]

    @property
    def unread(self) -> dict[int, str]:
        spread = self.spread.keys if self.spread else {}
        return {at: label for at, label in self.header.unknown.items() if at not in spread}

    def report(self, remarks: Remarks) -> None:
        """The header's faults, and the columns that are not read."""
        header, slips = self.header, self._slips()
        for target in self.absent:
            name = target.column.name
            if label := slips.get(target.attribute):
                remarks.fault(Message("reading.near_column", label=label, name=name), header.row, name)
            elif not target.optional:
                found = [quoted(cell) for cell in header.cells if cell != ""][:15]
                message = Message("reading.missing_column", name=name, table=header.schema.name, found=found)
                remarks.fault(message, header.row, name)
        for attribute, at in header.repeated:
            letters = [letter(header.places[attribute].position), letter(at)]
            remarks.fault(
                Message("reading.repeated_column", letters=letters), header.row, quoted(header.cells[at])
            )
        self._report_rows_above(remarks)
        if self.spread:
            self._report_spread(self.spread, remarks)
        if self.unread and not header.is_export:
            remarks.assume(
                Message("reading.unread_columns", labels=[*map(quoted, self.unread.values())][:15])
            )

    def _report_rows_above(self, remarks: Remarks) -> None:
        """Sorting a sheet can leave its header among the data. With one typed column, it may be a title."""
        fields, places = self.header.schema.fields, self.header.places
        required = {places[n].position: f for n, f in fields.items() if n in places and not f.optional}
        typed = sum(f.kind is not str or bool(f.choices) for f in required.values())
        rows = [
            number
            for number, row in enumerate(self.sheet.head[: self.header.row - 1], 1)
            if all(at < len(row) and _could_hold(target, row[at]) for at, target in required.items())
        ]
        if rows and typed > 1:
            remarks.fault(Message("reading.data_above", rows=some_rows(rows)), self.header.row)
        elif rows:
            remarks.assume(Message("reading.titles", rows=some_rows(rows)))

    def _report_spread(self, spread: Spread, remarks: Remarks) -> None:
        key, row = spread.key.column, self.header.row
        for value, times in Counter(spread.keys.values()).items():
            places = [at for at in spread.keys if spread.keys[at] == value]
            label = quoted(self.header.cells[places[-1]])
            if times > 1:
                remarks.fault(Message("reading.repeated_column", letters=[*map(letter, places)]), row, label)
            if spread.grid and not 1 <= value <= (key.high or 0):
                remarks.fault(
                    Message("reading.out_of_range", value=label, low=1, high=key.high), row, key.name
                )
        if not self.header.is_export:
            remarks.assume(Message("reading.wide", key=key.name, value=spread.value.column.name))
        for attribute, (_, cell) in self.stated.items():
            name = self.header.schema.fields[attribute].column.name
            remarks.assume(Message("reading.from_title", name=name, value=quoted(cell)))

    def _slips(self) -> dict[str, str]:
        """For each absent field, an unread label that may have been meant for it."""
        absent = {f.attribute: f for f in self.absent}
        names = {key: a.attribute for key, a in aliases(self.header.schema).items() if a.attribute in absent}
        slips = {}
        for label in () if self.header.is_export else self.unread.values():
            words = f"{fold(label)}_"
            longer = (name for name, f in absent.items() if words.startswith(f"{f.column.name}_"))
            close = nearest(word_key(split_unit(label)[0]), names)
            if attribute := names[close] if close else next(longer, None):
                slips[attribute] = quoted(label)
        return slips


def _could_hold(target: Field, cell: Cell) -> bool:
    with suppress(UnreadableError):
        return CellReader(target, Scale(target.column.unit), {".": True, ",": True}).value(cell) is not None
    return False
