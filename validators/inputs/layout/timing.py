"""Gives each row its date and slot where the sheet has times of day instead."""

import datetime
from dataclasses import dataclass, replace
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.slots import (
    CLOCK,
    DAY_MINUTES,
    HOUR,
    START,
    Grid,
    Moment,
    check_length,
    clock_range,
    date_field,
    end_clock,
    midnight_closes_own_day,
    midnight_leads,
    minutes_of,
    needs_slot,
    slot_fields,
)
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, quoted
from coes_pr22.validators.inputs.values.dates import DAY, Stamp, read_clock, read_stamp


@dataclass
class Timing:
    """Reads the date and time columns of a table that has periods or intervals."""

    columns: Columns
    date_at: int | None = None
    time_at: int | None = None
    """The column with times of day: the date's own, another, or none if the slots are numbered."""
    marks_starts: bool = False
    grid: Grid | None = None

    def read(self) -> None:
        layout = self.columns.layout
        schema, places, name = layout.header.schema, layout.header.places, layout.time_column
        if date := places.get(date_field(schema).attribute):
            self.date_at = date.position
        self.marks_starts = name == START or (
            self.columns.options.stamps == "inicio" and not self._shows_ends
        )
        if name:
            self._read_time_column(name)
        elif not (layout.spread and layout.spread.grid) and needs_slot(schema) and layout.dates_have_times:
            self.time_at = self.date_at
        if date:
            self.columns.read(date_field(schema), date, self._stamp)

    @property
    def _shows_ends(self) -> bool:
        """The setting holds for a whole run, so it yields to a sheet whose times are known to be ends."""
        layout = self.columns.layout
        place = layout.header.places.get(layout.time_column or "")
        has_ranges = place is not None and any(map(clock_range, self.columns.body.distinct[place.position]))
        return layout.header.is_export or START in layout.header.places or has_ranges

    def _read_time_column(self, name: str) -> None:
        header = self.columns.layout.header
        slots, place = slot_fields(header.schema), header.places[name]
        has_clocks = any(end_clock(c) is not None for c in self.columns.body.distinct[place.position])
        if name == CLOCK and not has_clocks and HOUR in slots:
            header.places[slots[HOUR].attribute] = header.places.pop(CLOCK)  # `hora`, from 1 to 24.
        elif has_clocks or name in (CLOCK, START):
            self.time_at = place.position
            target = replace(slots[min(slots)], may_be_blank=not needs_slot(header.schema))
            self.columns.read(target, place, self._minutes)
            self.columns.parsed[place.position].name = quoted(header.cells[place.position])

    def _minutes(self, cell: Cell) -> int:
        if (clock := end_clock(cell)) is None:
            raise UnreadableError(Message("reading.not_a_time", value=quoted(cell)))
        return minutes_of(clock, cell, self.columns.layout.header.schema)

    def _stamp(self, cell: Cell) -> Stamp:
        layout = self.columns.layout
        stamp = read_stamp(cell, self.columns.options.month_first and not layout.header.is_export)
        if stamp.clock and self.time_at == self.date_at:
            return Stamp(stamp.day, minutes_of(stamp.clock, cell, layout.header.schema) * DAY / DAY_MINUTES)
        if stamp.clock and not layout.time_column:
            raise UnreadableError(Message("reading.time_in_date", value=quoted(cell)))
        return stamp

    def resolve(self, values: dict[str, Any]) -> None:
        """Replaces the stamps among the rows' `values` with dates and slots."""
        schema = self.columns.layout.header.schema
        date = date_field(schema).attribute
        if self.date_at is not None and self.time_at is None:
            values[date] = self._numbered_days(self.date_at, values)
        elif self.time_at is not None:
            moments = self._moments(self.time_at, values.get(date))
            distinct = dict.fromkeys(m for m in moments if None not in m)
            self.grid = grid = Grid.fitting(schema, {minute for _, minute in distinct})
            self._check_lengths(self.time_at, grid)
            midnight = self._midnight(list(distinct), grid.step)
            slots = {m: self._slot(grid, m, midnight) for m in distinct}
            resolved = [slots.get(moment) or (moment[0], None) for moment in moments]
            for target in slot_fields(schema).values():
                values.pop(target.attribute, None)
            values[date] = [day for day, _ in resolved]
            values[grid.field.attribute] = [slot for _, slot in resolved]

    def _check_lengths(self, time_at: int, grid: Grid) -> None:
        """Where rows also say when they start, in a column of its own or in a range of times."""
        body, times = self.columns.body, self.columns.parsed[time_at]
        if time_at == self.date_at or self.marks_starts:
            return
        place = self.columns.layout.header.places.get(START)
        cells = body.columns[place.position] if place else times.cells
        starts = {c: read_clock(c) if place else (clock_range(c) or [None])[0] for c in set(cells)}
        for row, cell, end in zip(body.lines, cells, times.read(), strict=True):
            if end is not None and (place or starts[cell] is not None):
                check_length(starts[cell], end, grid, row)

    def _moments(self, time_at: int, stated: Any) -> list[Any]:
        times = self.columns.parsed[time_at]
        if self.date_at is None:
            return list(zip(stated or [None] * len(times.cells), times.read(), strict=False))
        stamps = self.columns.parsed[self.date_at].read()
        if time_at == self.date_at:
            return [(day, clock * DAY_MINUTES // DAY if clock else 0) for day, clock in stamps]
        return [(stamp and stamp.day, minute) for stamp, minute in zip(stamps, times.read(), strict=True)]

    def _midnight(self, moments: list[Moment], step: int) -> datetime.timedelta:
        """What to take from the date of a 00:00 to get the day that it closes."""
        if self.marks_starts or all(minute for _, minute in moments):
            return DAY
        is_own, remarks = midnight_closes_own_day(moments, step), self.columns.remarks
        if is_own and midnight_leads(moments) and not self.columns.options.stamps:
            raise UnreadableError(Message("reading.starts_or_ends"))
        if is_own is None and self.time_at != self.date_at:
            raise UnreadableError(Message("reading.which_midnight"))
        if is_own is not False:
            remarks.assume(Message("reading.own_midnight" if is_own else "reading.next_midnight"))
        return datetime.timedelta() if is_own else DAY

    def _slot(self, grid: Grid, moment: Moment, midnight: datetime.timedelta) -> tuple[datetime.date, int]:
        day, minute = moment
        if self.marks_starts:
            if minute == DAY_MINUTES:
                raise UnreadableError(Message("reading.start_at_end"))
            return day, grid.first_slot(minute + grid.step)
        return (day, grid.first_slot(minute)) if minute else (day - midnight, grid.first_slot(DAY_MINUTES))

    def _numbered_days(self, date_at: int, values: dict[str, Any]) -> Any:
        """The slots are numbered, so a time beside the date matters only if it is the next day's 00:00."""
        stamps = self.columns.parsed[date_at]
        name = self.columns.layout.time_column
        if name in values and any(stamp and stamp.clock for stamp in stamps.values.values()):
            slots = values[name] = list(values[name])
            moments = {(s.day, s.clock * DAY_MINUTES // DAY if s.clock else 0) for s in stamps.read() if s}
            if not midnight_closes_own_day(moments, 0):
                last = self.columns.layout.header.schema.fields[name].column.high
                pairs = zip(stamps.read(), slots, strict=True)
                return [s and s.day - DAY * (slot == last and not s.clock) for s, slot in pairs]
        days = {cell: stamp and stamp.day for cell, stamp in stamps.values.items()}
        return map(days.__getitem__, stamps.cells)
