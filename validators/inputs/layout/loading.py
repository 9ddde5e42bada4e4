"""A block whose layout is known, into rows of its table."""

import datetime
import operator
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import compress
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.guide import Stated
from coes_pr22.validators.inputs.layout.asides import Asides
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import measures
from coes_pr22.validators.inputs.layout.merges import spread_merges
from coes_pr22.validators.inputs.layout.model import Header, Series, read_lone
from coes_pr22.validators.inputs.layout.review import repeated_column, review
from coes_pr22.validators.inputs.layout.runs import Run, taken
from coes_pr22.validators.inputs.layout.sections import by_section, compose_dates, take_sections
from coes_pr22.validators.inputs.layout.selection import drop_rows, select
from coes_pr22.validators.inputs.layout.slots import (
    CLOCK,
    MONTH,
    SINCE,
    STAGE,
    START,
    Grid,
    column_name,
    date_field,
)
from coes_pr22.validators.inputs.layout.timing import Read, Timing, midnight_of, time_of_day
from coes_pr22.validators.inputs.parts import Part
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError, some_rows
from coes_pr22.validators.inputs.sheet import letter, quoted, text_of
from coes_pr22.validators.inputs.values.cells import DASHES
from coes_pr22.validators.inputs.values.months import read_month
from coes_pr22.validators.inputs.values.units import ENERGY
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Field, Origin

# The clause that asks for quarter hours in each table. Costs are averaged by the hour, and need none.
_QUARTER_HOUR_CLAUSES = {"demanda": "II.2.3", "rer": "II.2.3", "medidores": "IV.4.1"}
_COSTS = ("cmg", "cmg_previsto")
_POSITION, _IS_FILLED = "position in the block", "has a value"
_OFFERS = ("ofertas", "ofertas_cobertura")


class Loader:
    def __init__(
        self,
        header: Header,
        remarks: Remarks,
        asked: Month | None,
        near: Month | None,
        bars: Collection[str] | None,
    ) -> None:
        """`asked` is the run's month, `near` that of the data read so far; `bars` are those to convert."""
        self.header, self.schema, self.remarks = header, header.schema, remarks
        review(header, remarks)
        self.month = self._month(asked, asked or near)
        self.body = header.block.body(header.last_row, len(header.cells), header.numeric)
        self._merge_faults = spread_merges(header, self.body, remarks)
        self._sections = take_sections(header, self.body, remarks)
        compose_dates(header, self.body, self.month, remarks)
        self.left_out, self.bars_left_out = select(header, self.body, bars, remarks)
        self.columns = Columns(header, self.body, remarks)
        self.timing = Timing(header, self.columns, self.month) if date_field(self.schema) else None

    @property
    def count(self) -> int:
        """How many rows of data the block has."""
        return len(self.body.lines) + self.left_out

    def parts(self) -> list[Part]:
        self._read_columns()
        constants = self._stated_values()
        self._drop_twins()
        is_usable = not self.remarks.has_faults
        every_series = (
            self.header.series
            if self.header.keyed or not self.bars_left_out or "bar" in self.header.places
            else []
        )
        self._drop_all_but_sound_rows(every_series)
        if not is_usable:
            return []
        if hidden := set(self.header.block.sheet.hidden_rows).intersection(self.body.lines):
            self.remarks.assume(Message("layout.hidden_rows", count=len(hidden), rows=some_rows(hidden)))
        shared: Run = {"line": self.body.lines}
        shared |= {name: by_section(self.body.lines, *values) for name, values in constants.items()}
        shared |= {name: list(self.columns.parsed[h.position].read()) for name, h in self._places().items()}
        self._tell_blank_offers(every_series)
        if self.timing:
            self.timing.refuse_two_months()
        is_timed_once = all(
            series.keys.keys().isdisjoint(("date", CLOCK)) and "minutes" not in series.columns
            for series in every_series
        )
        if self.timing and is_timed_once and len(every_series) > 1:
            shared = self.timing.resolve(shared | {_POSITION: list(range(len(self.body.lines)))})
        return [part for series in every_series for part in self._parts_of(series, shared)]

    def _month(self, asked: Month | None, near: Month | None) -> Month | None:
        """That of the block's numbered days. A table by month takes it as its `mes`."""
        header, target = self.header, self.schema.fields.get("month")
        said = header.stated.pop(MONTH, None) or header.stated.get("month") or header.titles.month(near)
        if target and target.kind is Month and target in header.absent and said:
            header.stated["month"] = said
            key = "reading.from_title" if said.source == "title" else "layout.from_name"
            self.remarks.assume(Message(key, name=target.column.name, value=said.cell))
        if said and (not target or target.kind is Month):
            return read_month(said.cell)
        return None if header.titles.names_months else asked

    def _reader(self, attribute: str) -> tuple[Field, Read | None] | None:
        if self.timing:
            return self.timing.reader(attribute)
        if attribute == CLOCK:
            return replace(self.schema.fields["instant"], kind=datetime.timedelta), time_of_day
        if attribute == "instant" and CLOCK in self.header.places:
            return self.schema.fields[attribute], partial(
                midnight_of, month_first=self.header.known.options.month_first
            )
        return self.schema.fields[attribute], None

    def _read_columns(self) -> None:
        for attribute, heading in self.header.places.items():
            if reader := self._reader(attribute):
                self.columns.read(reader[0], heading, reader[1])
        limits.check_extent(len(self.body.lines) * len(self.header.keyed), 1)
        for heading in self.header.keyed:
            target, read = self._reader(heading.attribute or "") or (
                self.schema.fields[heading.attribute or ""],
                None,
            )
            self.columns.read(replace(target, may_be_blank=True), heading, read)
            self.columns.parsed[heading.position].name = quoted(heading.label)

    def _stated_values(self) -> dict[str, tuple[Any, list[tuple[int, Any]]]]:
        """For each field that a title or the map gives: its value, and those of later sections."""
        return {
            name: (
                self._value(name, stated, reader),
                [(s.line, self._value(name, s, reader)) for s in self._sections.get(name, ())],
            )
            for name, stated in self.header.stated.items()
            if (reader := self._reader(name))
        }

    def _value(self, attribute: str, stated: Stated, reader: tuple[Field, Read | None]) -> Any:
        target, read = reader
        try:
            return (
                read(stated.cell) if read else read_lone(target, stated.cell, self.header.known, stated.unit)
            )
        except UnreadableError as fault:
            remarks = Remarks(self.remarks.inputs, stated.origin) if stated.origin else self.remarks
            remarks.fault(fault.message, stated.line or None, column_name(self.schema, attribute))
            self.remarks.has_faults = True
            return None

    def _drop_twins(self) -> None:
        for first, other in self.header.twins:
            if (
                self.body.columns[first.position] == self.body.columns[other.position]
                and self.header.guide.is_export
            ):
                self.remarks.assume(Message("layout.twin_column", label=quoted(other.label)))
            else:
                self.remarks.fault(
                    repeated_column(self.header, first, other), self.header.row, quoted(other.label)
                )

    def _places(self) -> dict[str, Heading]:
        """The columns that hold for every row."""
        fields, parsed = self.schema.fields, self.columns.parsed
        places = {name: heading for name, heading in self.header.places.items() if heading.position in parsed}
        if self.header.block.sheet.in_template:
            # A template has every optional column, whether or not its user has anything to put there.
            unused = [n for n, h in places.items() if not any(map(text_of, set(parsed[h.position].cells)))]
            return {
                n: h for n, h in places.items() if not (n in unused and n in fields and fields[n].optional)
            }
        return places

    def _telling(self, series: Series) -> list[Heading]:
        """The columns whose being blank means that there is no row, as in a matrix or an offer sheet."""
        fields = self.schema.fields
        columns = series.columns or (self.header.places if self.schema.name in _OFFERS else {})
        own = {
            name: h
            for name, h in columns.items()
            if name in measures(self.schema)
            and not (fields[name].optional and len(columns) > 1 and not series.columns)
        }
        own = own or series.columns
        is_missing_value = all(fields[name].may_be_blank for name in own) and not all(
            fields[name].optional for name in own
        )
        return [] if is_missing_value else list(own.values())

    def _has_values(self, headings: list[Heading]) -> list[bool]:
        """For each row, whether any of these columns is filled."""
        blanks = ("", *DASHES) if self.schema.name in _OFFERS else ("",)
        columns = []
        for heading in headings:
            empty = {
                cell
                for cell in self.body.distinct[heading.position]
                if type(cell) is str and text_of(cell) in blanks
            }
            columns.append([cell not in empty for cell in self.body.columns[heading.position]])
        return columns[0] if len(columns) == 1 else list(map(any, zip(*columns, strict=True)))

    def _drop_all_but_sound_rows(self, every_series: list[Series]) -> None:
        lines, parsed = self.body.lines, self.columns.parsed
        if self.schema.name in _OFFERS:
            self._take_dashes_for_blanks(every_series)
        faults = {at: list(column.positions(column.faults)) for at, column in sorted(parsed.items())}
        overlong = set(self._overlong_rows())
        merged = (
            {position for position, line in enumerate(lines) if line in self._merge_faults}
            if self._merge_faults
            else set()
        )
        faulty = overlong.union(*faults.values())
        asides = Asides(self.header, self.body, parsed, self.columns.fields, self.remarks).find(faulty)
        asides |= self._rows_without_values(faulty - asides - overlong, every_series)
        too_many = Message("reading.extra_cells", count=len(self.header.cells))
        self.remarks.faults((lines[position], None, too_many) for position in sorted(overlong - asides))
        self.remarks.faults((lines[p], *self._merge_faults[lines[p]]) for p in sorted(merged - asides))
        self.remarks.faults(
            (lines[position], parsed[at].name, parsed[at].faults[parsed[at].cells[position]])
            for at, positions in faults.items()
            for position in positions
            if position not in asides and position not in overlong
        )
        if dropped := faulty | asides | merged:
            drop_rows(self.body, [position not in dropped for position in range(len(lines))])

    def _take_dashes_for_blanks(self, every_series: list[Series]) -> None:
        for heading in (heading for series in every_series for heading in series.columns.values()):
            parsed = self.columns.parsed[heading.position]
            for cell in [cell for cell in parsed.faults if text_of(cell) in DASHES]:
                del parsed.faults[cell]
                parsed.values[cell] = None

    def _rows_without_values(self, faulty: set[int], every_series: list[Series]) -> set[int]:
        """An hour with no offer, or the 31st of a matrix for November, need not be sound."""
        telling = [heading for series in every_series for heading in self._telling(series)]
        if not faulty or not (headings := telling or self.header.keyed):
            return set()
        has_values = self._has_values(headings)
        blank = {position for position in faulty if not has_values[position]}
        if blank and self.schema.name in _OFFERS:
            self._say_not_offered([self.body.lines[position] for position in blank])
        return blank

    def _say_not_offered(self, lines: list[int]) -> None:
        self.remarks.assume(Message("layout.not_offered", rows=some_rows(lines), count=len(lines)))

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

    def _tell_blank_offers(self, every_series: list[Series]) -> None:
        if self.schema.name in _OFFERS and self.header.keyed:
            each = [
                self._has_values(telling) for series in every_series if (telling := self._telling(series))
            ]
            if blank := [
                line for line, *filled in zip(self.body.lines, *each, strict=True) if not all(filled)
            ]:
                self._say_not_offered(blank)

    def _parts_of(self, series: Series, shared: Run) -> Iterator[Part]:
        """Each series is a run of rows with an origin of its own, which cites its letters."""
        own: Run = {name: list(self.columns.parsed[h.position].read()) for name, h in series.columns.items()}
        if series.columns and (telling := self._telling(series)):
            own[_IS_FILLED] = self._filled_rows(own, series, self._has_values(telling))
        try:
            keys = series.keys | self._day_of(series)
        except UnreadableError as fault:
            if any(value is not None for name in series.columns for value in own[name]):
                self.remarks.fault(fault.message, self.header.row, "fecha")
            return
        is_timed = _POSITION in shared
        run = shared | (
            taken(own, shared[_POSITION]) if is_timed and self.timing and self.timing.is_cut else own
        )
        run |= {name: [value] * len(run["line"]) for name, value in keys.items()}
        run.pop(_POSITION, None)
        if self.timing and not is_timed:
            run = self.timing.resolve(run)
        elif not self.timing and CLOCK in run:
            run["instant"] = list(map(operator.add, run["instant"], run.pop(CLOCK)))
        # Only now, since the blank rows too show how long a step is.
        if not all(is_filled := run.pop(_IS_FILLED, ())):
            run = taken(run, list(compress(range(len(is_filled)), is_filled)))
        if "month" in self.header.stated and "date" in run:
            run["month"] = [
                None if day else month for day, month in zip(run["date"], run["month"], strict=True)
            ]
        columns = self._places() | series.columns
        origin = self._origin(run, series, columns)
        grid = self.timing.grid if self.timing else None
        yield Part(
            self.schema,
            origin,
            self._steps(grid, run, columns, origin) if grid and grid.parts > 1 else run,
            self.header,
        )

    def _day_of(self, series: Series) -> dict[str, Any]:
        number = series.keys.get("date")
        return {"date": self.timing.stamp(str(number))} if self.timing and isinstance(number, int) else {}

    def _filled_rows(self, run: Run, series: Series, has_values: list[bool]) -> list[bool]:
        for name, heading in series.columns.items():
            if len(series.columns) > 1 and not self.schema.fields[name].may_be_blank:
                gaps = [p for p, value in enumerate(run[name]) if value is None and has_values[p]]
                self.remarks.faults(
                    (self.body.lines[p], quoted(heading.label), Message("reading.blank")) for p in gaps
                )
                for position in gaps:
                    has_values[position] = False
        return has_values

    def _origin(self, run: Run, series: Series, columns: dict[str, Heading]) -> Origin:
        first = next(iter(series.columns.values()), None)
        spots: dict[str, Stated] = {
            name: Stated("", "title", letter(h.position)) for name, h in columns.items()
        }
        spots |= {
            name: Stated("", "title", letter(first.position), self.header.row)
            for name in series.keys
            if first
        }
        spots = {**self.header.stated, **spots}
        # A field that was worked out cites the cell that it was worked out from.
        told = [
            spots[name]
            for name in (CLOCK, START, STAGE, "period", "interval", "date", SINCE)
            if name in spots
        ]
        for name in run.keys() & self.schema.fields.keys() - spots.keys():
            spots[name] = spots.get(SINCE, told[0]) if name == "date" else told[0]
        spots = {name: spot for name, spot in spots.items() if name in run and name in self.schema.fields}
        scales = {name: self.columns.scales[heading.position] for name, heading in columns.items()}
        return replace(
            self.remarks.origin,
            letters={name: spot.letter for name, spot in spots.items()},
            units={name: s.unit for name, s in scales.items() if name in spots and s.factor != 1},
            lines={name: spot.line for name, spot in spots.items() if spot.line},
            elsewhere={
                n: (replace(s.origin, letters={n: s.letter}, lines={n: s.line}), 0)
                for n, s in spots.items()
                if s.origin
            },
            is_cut=bool(self.timing and self.timing.is_cut),
            is_ranged=SINCE in columns or SINCE in self.header.stated,
        )

    def _steps(self, grid: Grid, run: Run, columns: dict[str, Heading], origin: Origin) -> Run:
        """A half hour is two quarter hours, each with half of its energy and all of its other values."""
        if self.schema.name not in _COSTS:
            message = Message("reading.long_steps", minutes=grid.step, parts=grid.parts)
            self.remarks.assume(message, _QUARTER_HOUR_CLAUSES.get(self.schema.name))
        units: Any = origin.units
        for name in columns.keys() & self.schema.fields.keys():
            scale = self.columns.scales[columns[name].position]
            if self.schema.fields[name].column.unit == ENERGY and not scale.is_power:
                run[name] = [energy and energy / grid.parts for energy in run[name]]
                units[name] = f"{scale.unit} / {grid.step} min"
        slots = [first and first + part for part in range(grid.parts) for first in run[grid.field.attribute]]
        return {name: values * grid.parts for name, values in run.items()} | {grid.field.attribute: slots}
