"""Gives each row its date and slot, however the block tells the time."""

import datetime
import re
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from itertools import groupby, islice, pairwise, repeat
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.model import Header, read_lone
from coes_pr22.validators.inputs.layout.part import Run
from coes_pr22.validators.inputs.layout.slots import (
    BEGINS,
    CLOCK,
    DAY_MINUTES,
    HOUR,
    LAST_DAY,
    MINUTE,
    SINCE,
    STAGE,
    START,
    STEPS,
    UNTIL,
    Grid,
    are_hours_from_zero,
    check_length,
    clock_range,
    column_name,
    end_clock,
    ends_of,
    midnight_closes_own_day,
    minutes_of,
    moment_of,
    needs_slot,
    shortest_step,
    slot_fields,
    stated_step,
    takes_spans,
)
from coes_pr22.validators.inputs.layout.spans import cut_days, cut_spans, read_end_of_span
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, quoted, text_of
from coes_pr22.validators.inputs.values.dates import DAY, Stamp, read_clock, read_stamp, to_the_minute
from coes_pr22.validators.inputs.words import fold
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Field

Read = Callable[[Cell], Any]
_DAY_NUMBER = re.compile(r"([0-9]{1,2})(?:\.0)?")
_MONTH_END = 20
"""A fall of this many days from one to the next is the turn of a month."""
_HALF_HOURS = DAY_MINUTES // (HOUR // 2)


class Timing:
    """Reads the columns of dates and times of a table that has a `fecha`."""

    def __init__(self, header: Header, columns: Columns, month: Month | None) -> None:
        """`month` is that of bare numbers of days."""
        self.header, self.columns, self.month = header, columns, month
        self.schema, self.slots = header.schema, slot_fields(header.schema)
        self.given = {*header.places, *header.stated}
        self.grid, self.is_cut = header.grid, False

    @cached_property
    def _slot(self) -> str | None:
        """The attribute that says which period or interval a row is."""
        names = (*(f.attribute for f in self.slots.values()), CLOCK, START, STAGE)
        return next((name for name in names if name in self.given), None) if self.slots else None

    def _cells(self, attribute: str | None) -> list[Cell]:
        if place := self.header.places.get(attribute or ""):
            return list(self.columns.body.distinct[place.position])
        return [self.header.stated[attribute].cell] if attribute in self.header.stated else []

    @cached_property
    def _has_clocks(self) -> bool:
        return self._slot in (CLOCK, START) or any(end_clock(c) is not None for c in self._cells(self._slot))

    @cached_property
    def _has_ranges(self) -> bool:
        return any(map(clock_range, self._cells(self._slot)))

    @cached_property
    def _has_spans(self) -> bool:
        is_told = self._slot not in (CLOCK, START) and not self._has_clocks and "minutes" in self.given
        has_length = CLOCK in self.given or ("minutes" in self.given and self._slot == START)
        return takes_spans(self.schema) and (
            self._has_ranges or (START in self.given and has_length and not is_told)
        )

    @cached_property
    def _is_in_date(self) -> bool:
        return not self._slot and not self.grid and needs_slot(self.schema) and self.header.dates_have_times

    @cached_property
    def _marks(self) -> str | None:
        """The setting holds for a whole run, so it yields to a sheet whose times are known to be ends."""
        chosen = self.header.known.options.stamps
        shows_ends = self.header.guide.is_export or START in self.given or self._has_ranges
        return "inicio" if self._slot == START else "fin" if chosen and shows_ends else chosen

    def reader(self, attribute: str) -> tuple[Field, Read | None] | None:
        """How the cells of a field or of a stand-in are read. `None` if they are not needed."""
        target, date = self.schema.fields.get(attribute), self.schema.fields["date"]
        if attribute == "date":
            return date, self.stamp
        if attribute in (SINCE, UNTIL, LAST_DAY):
            return self._named(date._replace(may_be_blank=False), attribute), self._day
        if self._has_spans:
            return self._span_reader(attribute, target)
        if attribute == self._slot:
            return self._slot_reader(attribute, target)
        if attribute == START and self._slot == CLOCK:
            return self._named(date, START), read_clock
        return (target, None) if target else None

    def _span_reader(self, attribute: str, target: Field | None) -> tuple[Field, Read | None] | None:
        if attribute in (START, CLOCK) or (attribute == self._slot and self._has_ranges):
            return self._named(
                self.schema.fields["date"]._replace(may_be_blank=False), attribute
            ), self._end_of_span
        if target and attribute == "minutes":
            return target._replace(column=replace(target.column, high=None), default=None), None
        return (target, None) if target and target not in self.slots.values() else None

    def _slot_reader(self, attribute: str, target: Field | None) -> tuple[Field, Read | None] | None:
        slot = self._named(
            self.slots[min(self.slots)]._replace(may_be_blank=not needs_slot(self.schema)), attribute
        )
        if self._has_clocks:
            return slot, self._minutes
        if not target:
            return slot._replace(column=replace(slot.column, high=DAY_MINUTES // min(STEPS))), None
        if attribute == "period" and are_hours_from_zero(map(text_of, self._cells(attribute))):
            self.columns.remarks.assume(Message("layout.from_zero"))
            hour = target._replace(column=replace(target.column, low=0))
            return target, lambda cell: read_lone(hour, cell, self.header.known) + 1
        return target, None

    def _named(self, target: Field, attribute: str) -> Field:
        place = self.header.places.get(attribute)
        name = quoted(place.label) if place and place.cells else column_name(self.schema, attribute)
        return target._replace(column=replace(target.column, name=name))

    def _end_of_span(self, cell: Cell) -> Any:
        return read_end_of_span(cell, self.header.month_first)

    def _day(self, cell: Cell) -> Stamp:
        stamp = self._stamp(cell)
        if stamp.clock and stamp.clock < DAY - MINUTE:
            raise UnreadableError(Message("reading.time_in_date", value=quoted(cell)))
        return stamp

    def _minutes(self, cell: Cell) -> int:
        return minutes_of(time_of_day(cell), cell, self.schema)

    @cached_property
    def _numbers_days(self) -> bool:
        """A lone `12` under `fecha` is more likely a slip than a day."""
        place = self.header.places.get("date")
        return not place or bool(self.header.keyed) or not fold(place.label).startswith(("fecha", "date"))

    def _stamp(self, cell: Cell) -> Stamp:
        if (day := _day_number(cell)) is None or not (
            self._numbers_days or self.header.titles.names_months or self.header.guide.constants
        ):
            return read_stamp(cell, self.header.month_first)
        if not self.month:
            remedy = self.header.block.whereabouts.offer(self.schema.name, "", "mes", "…")
            raise UnreadableError(Message("layout.which_month", remedy=remedy))
        if not 1 <= day <= len(days := self.month.days()):
            raise UnreadableError(Message("layout.no_such_day", value=day, month=str(self.month)))
        self.columns.remarks.assume(Message("layout.day_numbers", month=str(self.month)))
        return Stamp(days[day - 1], None)

    def stamp(self, cell: Cell) -> Stamp:
        stamp = self._stamp(cell)
        if stamp.clock and self._is_in_date:
            return Stamp(stamp.day, minutes_of(stamp.clock, cell, self.schema) * MINUTE)
        if stamp.clock and self.slots and not self._slot and to_the_minute(stamp.clock):
            raise UnreadableError(Message("reading.time_in_date", value=quoted(cell)))
        return stamp

    def refuse_two_months(self) -> None:
        """Numbered days that run from 30 to 1, as those of a week may, are not all of the title's month."""
        header, body = self.header, self.columns.body
        sequences: list[list[tuple[object, object]]] = [
            [(heading.keys.get("date"), 0) for heading in header.keyed]
        ]
        place = header.places.get("date")
        if place and any(map(_day_number, islice(body.distinct[place.position], 40))):
            keys = (
                h
                for name, h in header.places.items()
                if name in self.schema.key and self.schema.fields[name].kind is str
            )
            subjects = zip(repeat(None), *(body.columns[heading.position] for heading in keys))
            sequences.append(
                list(zip(map(_day_number, body.columns[place.position]), subjects, strict=False))
            )
        for sequence in sequences:
            days = [(day, subject) for day, subject in dict.fromkeys(sequence) if isinstance(day, int)]
            for index, ((day, subject), (after, other)) in enumerate(pairwise(days)):
                is_restart = subject != other or any(after >= earlier for earlier, _ in days[:index])
                if day - after >= _MONTH_END and not is_restart:
                    raise UnreadableError(Message("layout.two_months", day=day, after=after), header.row)

    def resolve(self, run: Run) -> Run:
        """The run with dates and slots in place of whatever stood for them."""
        if SINCE in run:
            run, self.is_cut = cut_days(run, self.columns.remarks), True
        if self._has_spans:
            self.is_cut = True
            if self._has_ranges and self._slot:
                run[CLOCK] = run.pop(self._slot)
            return cut_spans(run, self.schema, self.columns.remarks)
        if self.header.grid and CLOCK in run:
            ends = run.pop(CLOCK)
        elif self._slot == STAGE and not self._has_clocks:
            ends = self._staged(run.pop(STAGE))
        elif self._has_clocks or self._is_in_date:
            return self._clocked(run)
        else:
            return self._numbered(run)
        return self._placed(_with_days(run), ends)

    def _placed(self, run: Run, ends: list[Any]) -> Run:
        """`ends` are the minutes of the day at which the rows' steps end."""
        if grid := self.grid:
            slots = {end: end and grid.first_slot(end) for end in set(ends)}
            run[grid.field.attribute] = list(map(slots.__getitem__, ends))
            if grid.step < grid.slot_minutes:
                self.is_cut = True
                self.columns.remarks.assume(Message("layout.stretches", minutes=grid.step))
                run[BEGINS] = [datetime.timedelta(minutes=end - grid.step) for end in ends]
                run.setdefault("minutes", [Decimal(grid.step)] * len(ends))
        return run

    def _staged(self, numbers: list[Any]) -> list[Any]:
        """How long each numbered step lasts is said by the map, or shown by how many a day has."""
        place = self.header.places.get(STAGE)
        step = stated_step(place.unit) if place else None
        last = (
            max(filter(None, self.columns.parsed[place.position].values.values()), default=0) if place else 0
        )
        step = step or next((step for step in STEPS if last * step == DAY_MINUTES), None)
        if numbers and (not step or step < shortest_step(self.schema) or last * step > DAY_MINUTES):
            raise UnreadableError(self._which_step(STAGE, last), self.header.row)
        self.grid = Grid.of(self.schema, step := step or HOUR)
        return [number and number * step for number in numbers]

    def _which_step(self, attribute: str, last: int) -> Message:
        place, name = self.header.places.get(attribute), self.slots[min(self.slots)].column.name
        where, label = self.header.block.whereabouts, place.own_label if place else ""
        return Message(
            "layout.which_step",
            last=last,
            row=where.row(self.schema.name, label, f"{name} (30 min)"),
            other=where.offer(self.schema.name, label, f"{name} (15 min)"),
        )

    def _clocked(self, run: Run) -> Run:
        stamps = run.pop("date", None) or [None] * len(run["line"])
        moments: list[Any]
        if self._is_in_date:
            moments = list(map(moment_of, stamps))
        else:
            moments = [(s and s.day, end) for s, end in zip(stamps, run.pop(self._slot or ""), strict=True)]
        distinct = [moment for moment in dict.fromkeys(moments) if None not in moment]
        self.grid = grid = Grid.fitting(self.schema, {minute for _, minute in distinct})
        self._check_lengths(run, [minute for _, minute in moments], grid)
        place, where = self.header.places.get(self._slot or ""), self.header.block.whereabouts
        remedy = (
            Message("maps.if_starts", row=where.offer(self.schema.name, place.own_label, "inicio"))
            if place
            else ""
        )
        ends, assumed = ends_of(distinct, grid.step, self._marks, not self._is_in_date, remedy)
        if assumed:
            self.columns.remarks.assume(assumed)
        placed = [ends.get(moment) or (moment[0], None) for moment in moments]
        for target in self.slots.values():
            run.pop(target.attribute, None)
        return self._placed(run | {"date": [day for day, _ in placed]}, [end for _, end in placed])

    def _check_lengths(self, run: Run, ends: list[Any], grid: Grid) -> None:
        """Where rows also say when they start, in a column of its own or in a range of times."""
        starts = run.pop(START, None)
        if starts is None and self._has_ranges and (place := self.header.places.get(self._slot or "")):
            by_line = dict(
                zip(self.columns.body.lines, self.columns.parsed[place.position].cells, strict=True)
            )
            ranges = [clock_range(by_line[line]) for line in run["line"]]
            starts = [
                both[0] if both else end and (end - grid.step) * MINUTE
                for both, end in zip(ranges, ends, strict=True)
            ]
        for line, start, end in zip(run["line"], starts or (), ends, strict=False):
            if end is not None:
                check_length(start, end, grid, line)

    def _numbered(self, run: Run) -> Run:
        """The slots are numbered, so a time beside the date matters only if it is the next day's 00:00."""
        name = self._slot or ""
        if name not in run or "date" not in run:
            return _with_days(run)
        self._refuse_half_hours(name)
        stamps = {stamp for stamp, _ in groupby(run["date"]) if stamp}
        if any(stamp.clock for stamp in stamps) and not midnight_closes_own_day(
            set(map(moment_of, stamps)), 0
        ):
            last, pairs = self.schema.fields[name].column.high, zip(run["date"], run[name], strict=True)
            return run | {"date": [s and s.day - DAY * (slot == last and not s.clock) for s, slot in pairs]}
        return _with_days(run)

    def _refuse_half_hours(self, name: str) -> None:
        place = self.header.places.get(name)
        if place and name == "interval" and not place.unit and not self.schema.events:
            numbers = set(filter(None, self.columns.parsed[place.position].values.values()))
            if max(numbers, default=0) == _HALF_HOURS and len(numbers) > _HALF_HOURS // 2:
                raise UnreadableError(self._which_step(name, _HALF_HOURS), self.header.row)


def _day_number(cell: Cell) -> int | None:
    if type(cell) is not float and not (type(cell) is str and len(cell) < 5):
        return None
    return int(found[1]) if (found := _DAY_NUMBER.fullmatch(text_of(cell))) else None


def time_of_day(cell: Cell) -> datetime.timedelta:
    if (clock := end_clock(cell)) is None:
        raise UnreadableError(Message("reading.not_a_time", value=quoted(cell)))
    return clock


def midnight_of(cell: Cell, month_first: bool) -> datetime.datetime:
    """For a date whose time of day stands in another column."""
    return Stamp(read_stamp(cell, month_first).day, None).instant


def _with_days(run: Run) -> Run:
    if "date" in run:
        run["date"] = [stamp and stamp[0] for stamp in run["date"]]
    return run
