"""A sheet whose layout is known, into the rows of its table."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import compress, repeat
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.layout.asides import Asides
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.header import Place
from coes_pr22.validators.inputs.layout.layout import Layout
from coes_pr22.validators.inputs.layout.slots import Grid, slot_fields
from coes_pr22.validators.inputs.layout.timing import Timing
from coes_pr22.validators.inputs.layout.wide import Spread, stated_unit, title_unit
from coes_pr22.validators.inputs.options import Options
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import letter, quoted, read_body, text_of
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.units import ENERGY, Scale
from coes_pr22.validators.tables.base.loaded import Table

# The clause that asks for quarter hours in each table.
_QUARTER_HOUR_CLAUSES = {"demanda": "II.2.3", "rer": "II.2.3", "medidores": "IV.4.1", "cmg": "IV.1.8"}


class Loader:
    def __init__(self, layout: Layout, options: Options, remarks: Remarks) -> None:
        self.layout, self.remarks = layout, remarks
        self.header, self.schema = layout.header, layout.header.schema
        self.body = read_body(layout.sheet, self.header.last_row, len(self.header.cells), self.header.numeric)
        self.columns = Columns(layout, self.body, options, remarks)
        self.timing = Timing(self.columns)

    def load_into(self, table: Table) -> int:
        """Returns how many rows of data the sheet has."""
        self.layout.report(self.remarks)
        self._read_columns()
        values = self._stated_values()
        is_usable = not self.remarks.has_faults
        self._drop_all_but_sound_rows()
        if is_usable:
            positions = self._positions()
            values |= {name: self.columns.parsed[at].read() for name, at in positions.items()}
            positions |= {name: at for name, (at, _) in self.layout.stated.items()}
            if slot_fields(self.schema):
                self.timing.resolve(values)
            if self.timing.grid and self.timing.time_at is not None:
                positions = {name: at for name, at in positions.items() if name in values}
                positions[self.timing.grid.field.attribute] = self.timing.time_at
            self._add_rows(table, values, positions)
        return len(self.body.lines)

    def _read_columns(self) -> None:
        if slot_fields(self.schema):
            self.timing.read()
        for name, place in self.header.places.items():
            if name in self.schema.fields and place.position not in self.columns.parsed:
                self.columns.read(self.schema.fields[name], place)
        if spread := self.layout.spread:
            limits.check_extent(len(self.body.lines) * len(spread.keys), 1)
            shared_unit = title_unit(self.layout.sheet, self.header)
            for at in spread.keys:
                label = text_of(self.header.cells[at])
                unit = stated_unit(label) or shared_unit
                self.columns.read(replace(spread.value, may_be_blank=True), Place(at, unit, not unit))
                self.columns.parsed[at].name = quoted(label)

    def _stated_values(self) -> dict[str, Iterable[Any]]:
        values: dict[str, Iterable[Any]] = {}
        for name, (_, cell) in self.layout.stated.items():
            target = self.schema.fields[name]
            reader = CellReader(target, Scale(target.column.unit), {}, self.columns.options.month_first)
            try:
                values[name] = [reader.value(cell)] * len(self.body.lines)
            except UnreadableError as fault:
                self.remarks.fault(fault.message, None, target.column.name)
        return values

    def _drop_all_but_sound_rows(self) -> None:
        lines, parsed = self.body.lines, self.columns.parsed
        faults = {at: list(column.positions(column.faults)) for at, column in sorted(parsed.items())}
        overlong = set(self._overlong_rows())
        faulty = overlong.union(*faults.values())
        has_title_values = bool(self.layout.stated)
        asides = Asides(
            self.header, self.body, parsed, self.columns.fields, self.remarks, has_title_values
        ).find(faulty)
        too_many = Message("reading.extra_cells", count=len(self.header.cells))
        self.remarks.faults((lines[position], None, too_many) for position in sorted(overlong - asides))
        self.remarks.faults(
            (lines[position], parsed[at].name, parsed[at].faults[parsed[at].cells[position]])
            for at, positions in faults.items()
            for position in positions
            if position not in asides and position not in overlong
        )
        if dropped := faulty | asides:
            kept = [position not in dropped for position in range(len(lines))]
            self.body.lines = list(compress(lines, kept))
            for cells in self.body.columns:
                cells[:] = compress(cells, kept)

    def _overlong_rows(self) -> Iterator[int]:
        """Blank cells after the last are harmless, unless a decimal comma may have pushed them there."""
        amounts = [at for at, f in self.columns.fields.items() if f.kind is Decimal]
        for position, line in enumerate(self.body.lines) if self.body.surplus else ():
            if surplus := self.body.surplus.get(line):
                row = [*self.body.row(position), *surplus]
                pairs = (f"{row[at]},{row[at + 1]}" for at in amounts if self.layout.sheet.separator == ",")
                if any(map(text_of, surplus)) or any(re.fullmatch(r"[^.]*\d,\d[\d.]*", p) for p in pairs):
                    yield position

    def _positions(self) -> dict[str, int]:
        """The column of each field that the sheet gives."""
        fields, parsed = self.schema.fields, self.columns.parsed
        positions = {name: place.position for name, place in self.header.places.items() if name in fields}
        if self.layout.sheet.in_template:
            # A template has every optional column, whether or not its user has anything to put there.
            unused = [n for n, at in positions.items() if not any(map(text_of, set(parsed[at].cells)))]
            return {n: at for n, at in positions.items() if not (n in unused and fields[n].optional)}
        return positions

    def _add_rows(self, table: Table, values: dict[str, Any], positions: dict[str, int]) -> None:
        spread = self.layout.spread
        grid = self.timing.grid or (spread.grid if spread else None)
        if grid and grid.parts > 1:
            message = Message("reading.long_steps", minutes=grid.step, parts=grid.parts)
            self.remarks.assume(message, _QUARTER_HOUR_CLAUSES.get(self.schema.name))
        if spread or (grid and grid.parts > 1):
            values = {name: list(column) for name, column in values.items()}
        for part_values, part_positions in (
            self._melted(spread, values, positions) if spread else [(values, positions)]
        ):
            scales = {name: self.columns.scales.get(at) for name, at in part_positions.items()}
            origin = replace(
                self.remarks.origin,
                letters={name: letter(at) for name, at in part_positions.items()},
                units={
                    name: s.unit
                    for name, s in scales.items()
                    if s and s.factor != 1 and self._is_amount(name)
                },
            )
            table.origins.append(origin)
            for step in self._steps(grid, part_values, scales, origin.units) if grid else [part_values]:
                count = len(self.body.lines)
                columns: dict[str, Iterable[Any]] = {"origin": repeat(origin, count), "line": self.body.lines}
                columns |= {
                    name: step.get(name, repeat(f.default, count)) for name, f in self.schema.fields.items()
                }
                if spread and not spread.value.may_be_blank:
                    filled = [value is not None for value in step[spread.value.attribute]]
                    columns = {name: compress(column, filled) for name, column in columns.items()}
                table.extend(list(columns.values()))

    def _is_amount(self, name: str) -> bool:
        return self.schema.fields[name].kind is Decimal

    def _melted(
        self, spread: Spread, values: dict[str, Any], positions: dict[str, int]
    ) -> Iterator[tuple[dict[str, Any], dict[str, int]]]:
        """Each column of a wide sheet is a run of rows with an origin of its own, which cites its letter."""
        key, value = spread.key.attribute, spread.value.attribute
        for at, label in spread.keys.items():
            own = {key: [label] * len(self.body.lines), value: list(self.columns.parsed[at].read())}
            yield values | own, positions | {key: at, value: at}

    def _steps(
        self, grid: Grid, values: dict[str, Any], scales: dict[str, Scale | None], units: Any
    ) -> Iterator[dict[str, Any]]:
        """A half hour is two quarter hours, each with half of its energy and all of its other values."""
        if grid.parts == 1:
            yield values
            return
        shared = {}
        for name, scale in scales.items():
            if self.schema.fields[name].column.unit == ENERGY and scale and not scale.is_power:
                shared[name] = [energy and energy / grid.parts for energy in values[name]]
                units[name] = f"{scale.unit} / {grid.step} min"
        slot = grid.field.attribute
        for part in range(grid.parts):
            yield values | shared | {slot: [first + part for first in values[slot]]}
