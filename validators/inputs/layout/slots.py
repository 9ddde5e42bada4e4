"""Periods and intervals, from the times of day that stand in their place."""

import datetime
import re
from collections.abc import Collection, Iterable
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from coes_pr22.rules.numeral_03 import INTERVALS, PERIOD_MINUTES, PERIODS
from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, quoted
from coes_pr22.validators.inputs.values.dates import DAY, Stamp, read_clock, to_the_minute
from coes_pr22.validators.tables.base.schema import Field, Schema

CLOCK, START = "end of slot", "start of slot"
"""Stand for columns of times of day, which are no field's own."""
STAGE = "numbered step"
"""Steps of the day that are not the table's own, such as 48 half hours."""
SINCE, UNTIL = "first day of range", "last day of range"
FIRST_DAY, LAST_DAY = "day of start", "day of end"
MONTH = "month of day numbers"
BEGINS = "minute at which a stretch begins"
DAY_LABELS = {
    "since": SINCE,
    "until": UNTIL,
    "first_day": FIRST_DAY,
    "last_day": LAST_DAY,
    "start": START,
    "end": CLOCK,
}
TIME_LABELS = {"clock": CLOCK, "stage": STAGE}
"""By their section in `synonyms.yaml`."""
_STAND_IN_NAMES = {
    SINCE: "desde",
    UNTIL: "hasta",
    FIRST_DAY: "fecha_inicio",
    LAST_DAY: "fecha_fin",
    START: "inicio",
    CLOCK: "fin",
    STAGE: "etapa",
    MONTH: "mes",
}
HOUR = int(PERIOD_MINUTES)
DAY_MINUTES = len(PERIODS) * HOUR
_QUARTER = DAY_MINUTES // len(INTERVALS)
STEPS = (HOUR, HOUR // 2, _QUARTER)
_STEPS_THAT_SHOW = 4
MINUTE = datetime.timedelta(minutes=1)
_SLOT_COLUMNS = {("intervalo", len(INTERVALS)), ("periodo", len(PERIODS))}

Moment = tuple[datetime.date, int]
"""A date, and minutes from its start."""


@cache
def slot_fields(schema: Schema) -> dict[int, Field]:
    """By their minutes, the fields that number a dated table's periods or intervals."""
    slots = [f for f in schema.fields.values() if (f.column.name, f.column.high) in _SLOT_COLUMNS]
    return {DAY_MINUTES // (f.column.high or 1): f for f in slots} if date_field(schema) else {}


@cache
def date_field(schema: Schema) -> Field | None:
    return schema.fields.get("date")


def takes_spans(schema: Schema) -> bool:
    """Whether a row may give its start and its end, to be cut into the table's slots."""
    return bool(slot_fields(schema)) and (schema.events or "minutes" in schema.fields)


def shortest_step(schema: Schema) -> int:
    """A programme by half hours is read as stretches. An event's time says nothing of its length."""
    return _QUARTER if schema.stretches and not schema.events else min(slot_fields(schema))


def needs_slot(schema: Schema) -> bool:
    slots = slot_fields(schema)
    return len(slots) > 1 or any(not f.optional for f in slots.values())


def row_hours(schema: Schema) -> Decimal | None:
    """How long each row lasts, if all last the same."""
    slots = slot_fields(schema)
    return Decimal(min(slots)) / HOUR if len(slots) == 1 and "minutes" not in schema.fields else None


class Grid(NamedTuple):
    """How a file's steps of time map onto the table's slots."""

    field: Field
    slot_minutes: int
    step: int

    @classmethod
    def of(cls, schema: Schema, step: int) -> "Grid":
        slots = slot_fields(schema)
        length = max((minutes for minutes in slots if minutes <= step), default=min(slots))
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
        if odd := [minute for minute in minutes if minute % min(slots)]:
            step = _QUARTER if any(minute % (HOUR // 2) for minute in odd) else HOUR // 2
            if not any(all(m + n * step in minutes for n in range(_STEPS_THAT_SHOW)) for m in minutes):
                value = "{:02}:{:02}".format(*divmod(min(odd), HOUR))
                raise UnreadableError(Message("reading.off_grid", value=value, minutes=min(slots)))
            return cls.of(schema, step)
        return cls.of(schema, min(slots))

    @property
    def parts(self) -> int:
        return max(self.step // self.slot_minutes, 1)

    def first_slot(self, end: int) -> int:
        return (end - self.step) // self.slot_minutes + 1


def are_hours_from_zero(texts: Iterable[str]) -> bool:
    """All of 0 to 23, and nothing else, can only be the day's periods by the hour at which they start."""
    return {int(text) for text in texts if text.isascii() and text.isdigit() and len(text) < 4} == {
        p - 1 for p in PERIODS
    }


def stated_step(unit: str | None) -> int | None:
    """The 30 of `intervalo (30 min)`."""
    found = re.fullmatch(r"(\d\d) ?min\w*\.?", (unit or "").lower())
    return int(found[1]) if found and int(found[1]) in STEPS else None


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
    if start is None or (end - to_the_minute(start) // MINUTE) % DAY_MINUTES != grid.step:
        raise UnreadableError(Message("reading.not_one_slot", minutes=grid.step), row)


def minutes_of(clock: datetime.timedelta, cell: Cell, schema: Schema) -> int:
    if (minutes := _on_grid(clock, schema)) is None:
        raise UnreadableError(
            Message("reading.off_grid", value=quoted(cell), minutes=min(slot_fields(schema)))
        )
    return minutes


@lru_cache(maxsize=1024)
def _on_grid(clock: datetime.timedelta, schema: Schema) -> int | None:
    clock = to_the_minute(clock)
    if clock >= DAY - MINUTE:
        return DAY_MINUTES
    return None if clock % (shortest_step(schema) * MINUTE) else clock // MINUTE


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


def moment_of(stamp: Stamp) -> Moment:
    return stamp.day, _whole_minutes(stamp.clock)


@lru_cache(maxsize=1024)
def _whole_minutes(clock: datetime.timedelta | None) -> int:
    return to_the_minute(clock) // MINUTE if clock else 0


def ends_of(
    moments: Collection[Moment], step: int, stamps: str | None, are_apart: bool, remedy: Message | str = ""
) -> tuple[dict[Moment, Moment], Message | None]:
    """The day and minute at which each step ends, and what was assumed of 00:00.

    `stamps` is `inicio` if the times mark starts; `are_apart` if they do not stand in their date's cell.
    """
    if stamps == "inicio":
        if any(minute == DAY_MINUTES for _, minute in moments):
            raise UnreadableError(Message("reading.start_at_end"))
        return {(day, minute): (day, minute + step) for day, minute in moments}, None
    if all(minute for _, minute in moments):
        return {moment: moment for moment in moments}, None
    is_own = midnight_closes_own_day(moments, step)
    if is_own and midnight_leads(moments) and not stamps:
        raise UnreadableError(Message("reading.starts_or_ends", remedy=remedy))
    if is_own is None and are_apart:
        raise UnreadableError(Message("reading.which_midnight"))
    ends = {(d, m): (d, m) if m else (d if is_own else d - DAY, DAY_MINUTES) for d, m in moments}
    return ends, None if is_own is False else Message(
        "reading.own_midnight" if is_own else "reading.next_midnight"
    )


def column_name(schema: Schema, attribute: str) -> str:
    """What a user calls a field, or one of the columns that stand in for fields."""
    return schema.fields[attribute].column.name if attribute in schema.fields else _STAND_IN_NAMES[attribute]
