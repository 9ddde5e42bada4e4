"""Ranges of days, and events given by their start and end, cut into the table's days, periods and minutes."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.part import Run, taken
from coes_pr22.validators.inputs.layout.slots import (
    BEGINS,
    CLOCK,
    LAST_DAY,
    MINUTE,
    SINCE,
    START,
    UNTIL,
    clock_range,
    slot_fields,
)
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, quoted
from coes_pr22.validators.inputs.values.dates import DAY, Stamp, read_clock, read_stamp, to_the_minute
from coes_pr22.validators.tables.base.schema import Schema

_LONGEST = 3660 * DAY
# An end before the start is the next day's only if that is the likelier reading of the two.
_LONGEST_OVERNIGHT = DAY / 2
_SECOND = MINUTE / 60
_FINEST = Decimal("1e-12")
_MOST_ROWS = 1_000_000


def cut_days(run: Run, remarks: Remarks) -> Run:
    """One row for each day from `desde` to `hasta`, both included."""
    positions: list[int] = []
    days, faults = [], []
    for position, (since, until) in enumerate(zip(run.pop(SINCE), run.pop(UNTIL), strict=True)):
        if not datetime.timedelta() <= until.day - since.day <= _LONGEST:
            message = Message("layout.bad_range", since=since.day, until=until.day, days=_LONGEST.days)
            faults.append((run["line"][position], "hasta", message))
            continue
        days += [Stamp(since.day + n * DAY, None) for n in range((until.day - since.day).days + 1)]
        positions += [position] * (len(days) - len(positions))
        _check_count(positions)
    remarks.faults(faults)
    return taken(run, positions) | {"date": days}


def read_end_of_span(cell: Cell, month_first: bool) -> Any:
    """A time of day, a pair of them, or a `Stamp`."""
    if (clock := read_clock(cell)) is not None:
        return clock
    try:
        return clock_range(cell) or read_stamp(cell, month_first)
    except UnreadableError as fault:
        is_vague = fault.message.key == "reading.not_a_date"
        raise (
            UnreadableError(Message("layout.not_an_instant", value=quoted(cell))) if is_vague else fault
        ) from None


def cut_spans(run: Run, schema: Schema, remarks: Remarks) -> Run:
    """One row for each period or interval that an event touches, with the minutes that it takes of it."""
    length, slot = min(slot_fields(schema).items())
    blank = [None] * len(run["line"])
    ends = zip(*(run.pop(name, blank) for name in ("date", START, LAST_DAY, CLOCK, "minutes")), strict=True)
    positions: list[int] = []
    pieces: list[tuple[datetime.date, int, Decimal, datetime.timedelta]] = []
    faults = []
    for position, (day, start, last_day, end, minutes) in enumerate(ends):
        try:
            if end is None and start is not None:
                end = _end_after(day, start, length if minutes is None else minutes)
            own = list(_pieces(*_span(day, start, last_day, end, minutes is None, remarks), length * MINUTE))
            pieces += _with_minutes(own, minutes, length)
        except UnreadableError as fault:
            faults.append((run["line"][position], None, fault.message))
        positions += [position] * (len(pieces) - len(positions))
        _check_count(positions)
    remarks.faults(faults)
    names = ("date", slot.attribute, "minutes", BEGINS)
    cut = {name: [piece[index] for piece in pieces] for index, name in enumerate(names)}
    return taken(run, positions) | {name: v for name, v in cut.items() if name in (*schema.fields, BEGINS)}


def _end_after(day: Stamp | None, start: Any, minutes: Decimal | int) -> Stamp:
    if type(start) is tuple or not (day or isinstance(start, Stamp)) or minutes > _LONGEST / MINUTE:
        raise UnreadableError(Message("layout.no_span"))
    end = _instant(start, day) + round(minutes * 60) * _SECOND
    return Stamp(end.date(), end - datetime.datetime.combine(end.date(), datetime.time()))


def _span(
    day: Stamp | None, start: Any, last_day: Stamp | None, end: Any, is_open: bool, remarks: Remarks
) -> tuple[datetime.datetime, datetime.datetime]:
    """`is_open` unless the row states its minutes, which then settle whether 23:59 ends the day."""
    if start is None and type(end) is tuple:
        start, end = end
    if start is None or tuple in (type(start), type(end)) or not (day or isinstance(start, Stamp)):
        raise UnreadableError(Message("layout.no_span"))
    if isinstance(start, Stamp) and isinstance(end, Stamp) and start.clock is end.clock is None:
        raise UnreadableError(Message("layout.no_span"))
    first = _instant(start, day)
    last = _instant(end, last_day or Stamp(first.date(), None))
    if is_open and last.time() >= datetime.time(23, 59):
        last = datetime.datetime.combine(last.date() + DAY, datetime.time())
        remarks.assume(Message("layout.end_of_day"))
    if last <= first and not isinstance(end, Stamp) and not last_day:
        if not end:
            last += DAY
        elif last + DAY - first <= _LONGEST_OVERNIGHT:
            last += DAY
            remarks.assume(Message("layout.overnight"))
    if not datetime.timedelta() < last - first <= _LONGEST:
        raise UnreadableError(Message("layout.bad_span", start=first, end=last, days=_LONGEST.days))
    return first, last


def _instant(value: Stamp | datetime.timedelta, day: Stamp | None) -> datetime.datetime:
    on, clock = value if isinstance(value, Stamp) else (day.day if day else datetime.date.min, value)
    # Only a spreadsheet's noise is rounded away: seconds that somebody logged do count.
    clock = clock or datetime.timedelta()
    return Stamp(on, to_the_minute(clock) if clock.microseconds else clock).instant


def _pieces(
    first: datetime.datetime, last: datetime.datetime, length: datetime.timedelta
) -> Iterator[tuple[datetime.date, int, Decimal, datetime.timedelta]]:
    while first < last:
        midnight = datetime.datetime.combine(first.date(), datetime.time())
        slot = (first - midnight) // length + 1
        stop = min(last, midnight + slot * length)
        # A difference of rounded marks, so that the stretches of an hour add up to no more than it has.
        yield first.date(), slot, _minutes(stop - midnight) - _minutes(first - midnight), first - midnight
        first = stop


def _minutes(clock: datetime.timedelta) -> Decimal:
    whole, seconds = divmod(round(clock / _SECOND), 60)
    return whole + (Decimal(seconds) / 60).quantize(_FINEST).normalize()


def _with_minutes(pieces: list[Any], minutes: Decimal | None, length: int) -> list[Any]:
    """A row that also states its minutes either names one whole period, or must agree with its span."""
    span = sum(piece[2] for piece in pieces)
    if minutes is None or (len(pieces) > 1 and abs(minutes - span) <= 1):
        return pieces
    if len(pieces) == 1 and minutes <= length and (span >= length - 1 or abs(minutes - span) <= 1):
        return [(*pieces[0][:2], minutes, pieces[0][3])]
    raise UnreadableError(Message("layout.other_minutes", minutes=minutes, span=span))


def _check_count(positions: list[int]) -> None:
    if len(positions) > _MOST_ROWS:
        raise UnreadableError(Message("layout.cut_too_long", rows=f"{_MOST_ROWS:,}"))
