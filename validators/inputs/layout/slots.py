"""Periods and intervals, from the times of day that stand in their place."""

import datetime
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from coes_pr22.rules.numeral_03 import INTERVALS, PERIOD_MINUTES, PERIODS
from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, quoted
from coes_pr22.validators.inputs.values.dates import DAY, read_clock
from coes_pr22.validators.tables.base.schema import Field, Schema

CLOCK, START = "end of slot", "start of slot"
"""Stand for columns of times of day, which are no field's own."""
HOUR = int(PERIOD_MINUTES)
DAY_MINUTES = len(PERIODS) * HOUR
_SLOT_COLUMNS = {("intervalo", len(INTERVALS)), ("periodo", len(PERIODS))}

Moment = tuple[datetime.date, int]
"""A date, and minutes from its start."""


@cache
def slot_fields(schema: Schema) -> dict[int, Field]:
    """By their minutes, the fields that number a dated table's periods or intervals."""
    columns = {f.column.name: f for f in schema.fields.values()}
    if "fecha" not in columns or columns["fecha"].kind is not datetime.date:
        return {}
    slots = [f for f in columns.values() if (f.column.name, f.column.high) in _SLOT_COLUMNS]
    return {DAY_MINUTES // (f.column.high or 1): f for f in slots}


def date_field(schema: Schema) -> Field:
    return next(f for f in schema.fields.values() if f.column.name == "fecha")


def needs_slot(schema: Schema) -> bool:
    slots = slot_fields(schema)
    return len(slots) > 1 or any(not f.optional for f in slots.values())


def row_hours(schema: Schema) -> Decimal | None:
    """How long each row lasts, if all last the same."""
    slots = slot_fields(schema)
    return Decimal(min(slots)) / HOUR if len(slots) == 1 and "minutes" not in schema.fields else None


@dataclass(frozen=True)
class Grid:
    """How a file's steps of time map onto the table's slots."""

    field: Field
    slot_minutes: int
    step: int

    @classmethod
    def of(cls, schema: Schema, step: int) -> "Grid":
        slots = slot_fields(schema)
        length = max(minutes for minutes in slots if minutes <= step)
        return cls(slots[length], length, step)

    @classmethod
    def fitting(cls, schema: Schema, minutes: Collection[int]) -> "Grid":
        """A step is longer than a slot only if the times show it: 00:30 then 01:00, and no 00:45."""
        slots = slot_fields(schema)
        wrapped = {minute % DAY_MINUTES for minute in minutes}
        for step in (HOUR, HOUR // 2):
            is_shown = not schema.events and any((m + step) % DAY_MINUTES in wrapped for m in minutes)
            if step >= min(slots) and all(m % step == 0 for m in minutes) and (is_shown or step in slots):
                return cls.of(schema, step)
        return cls.of(schema, min(slots))

    @property
    def parts(self) -> int:
        return self.step // self.slot_minutes

    def first_slot(self, end: int) -> int:
        return (end - self.step) // self.slot_minutes + 1


def clock_range(cell: Cell) -> tuple[datetime.timedelta, datetime.timedelta] | None:
    """The two ends of `00:00-01:00`."""
    ends = re.split(r" ?[-–] ?| a ", cell) if isinstance(cell, str) else []
    start, end = map(read_clock, ends) if len(ends) == 2 else (None, None)
    return None if start is None or end is None else (start, end or DAY)


def end_clock(cell: Cell) -> datetime.timedelta | None:
    ends = clock_range(cell)
    return ends[1] if ends else read_clock(cell)


def check_length(start: datetime.timedelta | None, end: int, grid: Grid, row: int) -> None:
    """An event from 13:00 to 15:00 must not pass for its last slot alone."""
    if start is None or (end - start // datetime.timedelta(minutes=1)) % DAY_MINUTES != grid.step:
        raise UnreadableError(Message("reading.not_one_slot", minutes=grid.step), row)


def minutes_of(clock: datetime.timedelta, cell: Cell, schema: Schema) -> int:
    if clock >= DAY - datetime.timedelta(minutes=1):
        return DAY_MINUTES
    length = min(slot_fields(schema))
    if clock % datetime.timedelta(minutes=length):
        raise UnreadableError(Message("reading.off_grid", value=quoted(cell), minutes=length))
    return clock // datetime.timedelta(minutes=1)


def midnight_closes_own_day(moments: Collection[Moment], step: int) -> bool | None:
    """Whether 00:00 ends the day that it is dated, or the day before. `None` if the rest does not tell."""
    midnights = {day for day, minute in moments if minute == 0}
    eves = {day - DAY for day in midnights}
    for days in (
        {day for day, minute in moments if minute == DAY_MINUTES - step},
        {day for day, minute in moments if minute},
    ):
        if len(midnights & days) != len(eves & days):
            return len(midnights & days) > len(eves & days)
    return None


def midnight_leads(moments: Iterable[Moment]) -> bool:
    """Whether the rows run as if 00:00 opened its day, which is how times that mark starts would run."""
    days: dict[datetime.date, list[int]] = {}
    for day, minute in moments:
        days.setdefault(day, []).append(minute)
    return any(
        minutes == sorted(minutes) or (len(minutes) > 2 and minutes == sorted(minutes, reverse=True))
        for minutes in days.values()
        if 0 in minutes and len(minutes) > 1
    )
