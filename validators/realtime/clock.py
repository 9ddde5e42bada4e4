"""Instants as whole milliseconds, and hours as whole numbers, both counted from 1970 in Lima time."""

import datetime
from collections.abc import Iterable
from decimal import Decimal

from coes_pr22.validators.tables.base.periods import Slot

SECOND = 1000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR
MICRO = 1_000_000
"""Signals are added up as whole millionths, so a sum does not depend on the order of the rows."""
Span = tuple[int, int]
"""From an instant up to, but not including, another."""

_EPOCH = datetime.datetime(1970, 1, 1)
_TICK = datetime.timedelta(milliseconds=1)


def to_ms(instant: datetime.datetime) -> int:
    return (instant - _EPOCH) // _TICK


def to_instant(ms: int) -> datetime.datetime:
    return _EPOCH + ms * _TICK


def hour_of(slot: Slot) -> int:
    return to_ms(datetime.datetime.combine(slot[0], datetime.time(slot[1] - 1))) // HOUR


def slot_of(hour: int) -> Slot:
    return slot_at(to_instant(hour * HOUR))


def slot_at(instant: datetime.datetime) -> Slot:
    return instant.date(), instant.hour + 1


def seconds(ms: int) -> Decimal:
    return Decimal(ms) / SECOND


def merged(spans: Iterable[Span]) -> list[Span]:
    """The same time, in order and without overlaps."""
    result: list[Span] = []
    for start, end in sorted(spans):
        if result and start <= result[-1][1]:
            result[-1] = result[-1][0], max(end, result[-1][1])
        else:
            result.append((start, end))
    return result


def overlap(spans: Iterable[Span], start: int, end: int) -> int:
    return sum(max(min(last, end) - max(first, start), 0) for first, last in spans)


def day_of(ms: int) -> datetime.date:
    return to_instant(ms).date()


def days_of(span: Span | None) -> set[datetime.date]:
    """Those of its two ends, and those between."""
    return {day_of(day * DAY) for day in range(span[0] // DAY, span[1] // DAY + 1)} if span else set()


def percent(part: int, whole: int) -> Decimal | None:
    """Rounded down, so that a share short of a threshold never shows as reaching it."""
    return Decimal(1_000_000 * part // whole).scaleb(-4) if whole else None
