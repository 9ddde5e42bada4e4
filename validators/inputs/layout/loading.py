"""A block whose layout is known, into rows of its table."""

import datetime
import operator
from collections.abc import Collection
from functools import partial
from itertools import compress
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.guide import Stated
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.merges import spread_merges
from coes_pr22.validators.inputs.layout.model import Header, Series, read_lone
from coes_pr22.validators.inputs.layout.origins import origin_of
from coes_pr22.validators.inputs.layout.part import Part, Run, taken
from coes_pr22.validators.inputs.layout.review import repeated_column, review, taken_from
from coes_pr22.validators.inputs.layout.sections import by_section, compose_dates, take_sections
from coes_pr22.validators.inputs.layout.selection import select
from coes_pr22.validators.inputs.layout.sifting import Sieve
from coes_pr22.validators.inputs.layout.slots import CLOCK, MONTH, Grid, column_name, date_field
from coes_pr22.validators.inputs.layout.timing import Read, Timing, midnight_of, time_of_day
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError, some_rows
from coes_pr22.validators.inputs.sheet import quoted, text_of
from coes_pr22.validators.inputs.values.months import read_month
from coes_pr22.validators.inputs.values.units import ENERGY
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Column, Field, Origin

# The clause that asks for quarter hours in each table. Costs are averaged by the hour, and need none.
_QUARTER_HOUR_CLAUSES = {"demanda": "II.2.3", "rer": "II.2.3", "medidores": "IV.4.1"}
Constants = dict[str, tuple[Any, list[tuple[int, Any]]]]
"""For each field that a title or the map gives: its value, and those of later sections by their row."""
_COSTS = ("cmg", "cmg_previsto")
_POSITION, _IS_FILLED = "position in the block", "has a value"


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
        self._review_twins()
        is_usable = not self.remarks.has_faults
        has_no_bar_left = self.bars_left_out and not self.header.keyed and "bar" not in self.header.places
        sieve = Sieve(self.columns, [] if has_no_bar_left else self.header.series)
        sieve.sift(self._merge_faults)
        if not is_usable:
            return []
        shared = self._shared_columns(constants, sieve.every_series)
        parts = [self._part(series, shared, sieve.rows_of(series)) for series in sieve.every_series]
        sieve.tell_blank_offers()
        if hidden := set(self.header.block.sheet.hidden_rows).intersection(self.body.lines):
            self.remarks.assume(Message("layout.hidden_rows", count=len(hidden), rows=some_rows(hidden)))
        return [part for part in parts if part is not None]

    def _shared_columns(self, constants: Constants, every_series: list[Series]) -> Run:
        """What all the series have in common, with its times resolved unless their headers give some."""
        lines = self.body.lines
        shared: Run = {"line": lines} | {
            name: by_section(lines, *values) for name, values in constants.items()
        }
        shared |= {name: self.columns.parsed[h.position].read() for name, h in self._places().items()}
        if not self.timing:
            return shared
        self.timing.refuse_two_months()
        are_timed = any(
            {"date", CLOCK, "minutes"} & {*series.keys, *series.columns} for series in every_series
        )
        if are_timed or len(every_series) < 2:
            return shared
        return self.timing.resolve(shared | {_POSITION: list(range(len(lines)))})

    def _month(self, asked: Month | None, near: Month | None) -> Month | None:
        """That of the block's numbered days. A table by month takes it as its `mes`."""
        header, target = self.header, self.schema.fields.get("month")
        said = header.stated.pop(MONTH, None) or header.stated.get("month") or header.titles.month(near)
        if target and target.kind is Month and target in header.absent and said:
            header.stated["month"] = said
            self.remarks.assume(taken_from(said, target.column.name))
        if said and (not target or target.kind is Month):
            return read_month(said.cell, header.month_first)
        return None if header.titles.names_months else asked

    def _reader(self, attribute: str) -> tuple[Field, Read | None] | None:
        if self.timing:
            return self.timing.reader(attribute)
        if attribute == CLOCK:
            return self.schema.fields["instant"]._replace(kind=datetime.timedelta), time_of_day
        if attribute == "instant" and CLOCK in self.header.places:
            return self.schema.fields[attribute], partial(midnight_of, month_first=self.header.month_first)
        return self.schema.fields[attribute], None

    def _read_columns(self) -> None:
        for attribute, heading in self.header.places.items():
            if reader := self._reader(attribute):
                self.columns.read(reader[0], heading, reader[1])
        if pivot := self.header.pivot:
            self.columns.read(Field("", Column(quoted(pivot.label)), str), pivot)
        limits.check_extent(len(self.body.lines) * len(self.header.keyed), 1)
        for heading in self.header.keyed:
            target, read = self._reader(heading.attribute or "") or (
                self.schema.fields[heading.attribute or ""],
                None,
            )
            self.columns.read(target._replace(may_be_blank=True), heading, read)
            self.columns.parsed[heading.position].name = quoted(heading.label)

    def _stated_values(self) -> Constants:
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

    def _review_twins(self) -> None:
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

    def _part(self, series: Series, shared: Run, is_filled: list[bool] | None) -> Part | None:
        """Each series is a run of rows with an origin of its own, which cites its letters."""
        own: Run = {name: self.columns.parsed[h.position].read() for name, h in series.columns.items()}
        if is_filled is not None:
            own[_IS_FILLED] = is_filled
        try:
            keys = series.keys | self._day_of(series)
        except UnreadableError as fault:
            if any(value is not None for name in series.columns for value in own[name]):
                self.remarks.fault(fault.message, self.header.row, "fecha")
            return None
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
        if not all(kept := run.pop(_IS_FILLED, ())):
            run = taken(run, list(compress(range(len(kept)), kept)))
        if "month" in self.header.stated and "date" in run:
            run["month"] = [
                None if day else month for day, month in zip(run["date"], run["month"], strict=True)
            ]
        columns = self._places() | series.columns
        origin = origin_of(
            run, series, columns, self.columns, is_cut=bool(self.timing and self.timing.is_cut)
        )
        if self.timing and self.timing.grid and self.timing.grid.parts > 1:
            run = self._steps(self.timing.grid, run, columns, origin)
        return Part(self.header, origin, run)

    def _day_of(self, series: Series) -> dict[str, Any]:
        number = series.keys.get("date")
        return {"date": self.timing.stamp(str(number))} if self.timing and isinstance(number, int) else {}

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
