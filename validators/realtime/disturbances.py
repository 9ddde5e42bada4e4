"""Which events are large disturbances (15.2), and what one pass over the frequency records leaves."""

import datetime
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules import numeral_15
from coes_pr22.rules.numeral_15 import CALLS_ON, DisturbanceKind
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.realtime.clock import HOUR, MINUTE, SECOND, Span, merged, slot_at, to_ms
from coes_pr22.validators.realtime.evidence import Where, in_hour
from coes_pr22.validators.realtime.records import Grade, Survey, audited_span
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.realtime import Disturbance


class Event(NamedTuple):
    """The changes of one second that call on the reserve in the same direction."""

    rows: list[Disturbance]
    kind: DisturbanceKind
    mw: Decimal
    start: int
    end: int
    """Of its period under 15.2."""
    watched_until: int
    """Long enough to see whether the frequency stayed in the band."""
    rrsf: Decimal | None
    is_large: bool | None
    """`None` for a change of load whose RRSF is not known."""

    @property
    def instant(self) -> datetime.datetime:
        return self.rows[0].instant

    @property
    def date(self) -> datetime.date:
        return self.instant.date()

    @property
    def place(self) -> Where:
        return {**in_hour(self.start // HOUR), "direction": None, "row": self.rows[0]}


class Sample(NamedTuple):
    start: int
    ms: int
    hz: Decimal
    grade: Grade

    @property
    def end(self) -> int:
        return self.start + self.ms


class Excursion(NamedTuple):
    start: int
    end: int
    hz: Decimal
    """The furthest from the nominal frequency."""


class FrequencyHour(NamedTuple):
    """In milliseconds. The last three are of normal operation."""

    recorded: int
    likely: int
    normal: int
    in_band: int
    surely_outside: int


@dataclass
class FrequencyRecords(Survey):
    assessed: Span | None = None
    """From the first sample until the last stops holding."""
    cycle: int = SECOND
    """The commonest, in which times are told as cycles."""
    hours: dict[int, FrequencyHour] = field(default_factory=dict)
    after: dict[int, list[Sample]] = field(default_factory=dict)
    """By the start of each event, what followed it, timed from there."""
    unlisted: list[Excursion] = field(default_factory=list)
    foreign: Sample | None = None
    """The first value that cannot be the SEIN's, with the time of all such."""
    step: int = 0
    extremes: dict[int, tuple[float, float]] = field(default_factory=dict)
    """The lowest and highest frequency in each `step` of milliseconds, for the chart."""


@once_for_all_readings
def events_of(case: Case) -> list[Event]:
    required = {(row.date, row.period, row.direction): row.total_mw for row in case.rows(Requirement)}
    rows = sorted(_each_once(case.rows(Disturbance)), key=lambda row: (row.instant, row.line))
    seconds = grouped(rows, lambda row: row.instant.replace(microsecond=0))
    events, within = [], audited_span(case)
    for instant in each_on_its_day(seconds, datetime.datetime.date):
        volumes = numeral_15.disturbance_volumes((row.kind, row.mw) for row in seconds[instant])
        for direction, mw in volumes.items():
            own = [row for row in seconds[instant] if CALLS_ON[row.kind] == direction]
            stated = (row.rrsf for row in own if row.rrsf is not None)
            event = _event(own, mw, next(stated, required.get((*slot_at(instant), direction))))
            if not within or (event.end > within[0] and event.start < within[1]):
                events.append(event)
    return events


def _each_once(rows: list[Disturbance]) -> Iterator[Disturbance]:
    """Equal rows of one sheet are twin units; those of another sheet tell the same trips again."""
    taken: Counter[tuple[object, ...]] = Counter()
    for own in grouped(rows, lambda row: row.origin).values():
        seen: Counter[tuple[object, ...]] = Counter()
        for row in own:
            seen[change := (row.instant, row.kind, row.mw)] += 1
            if seen[change] > taken[change]:
                taken[change] += 1
                yield row


def _event(rows: list[Disturbance], mw: Decimal, rrsf: Decimal | None) -> Event:
    kind, start = min((row.kind for row in rows), key=list(CALLS_ON).index), to_ms(rows[0].instant)
    end = start + int(numeral_15.DISTURBANCE_MINUTES.in_force() * MINUTE)
    last_return = start + int(numeral_15.RETURN_MINUTES.in_force() * MINUTE)
    watched_until = max(end, last_return + numeral_15.STAYING_SECONDS * SECOND)
    return Event(
        rows, kind, mw, start, end, watched_until, rrsf, numeral_15.is_large_disturbance(kind, mw, rrsf)
    )


def set_apart(events: list[Event]) -> list[Span]:
    """The time that is not normal operation. An event that may be large is kept out of it too."""
    return merged((event.start, event.end) for event in events if event.is_large is not False)
