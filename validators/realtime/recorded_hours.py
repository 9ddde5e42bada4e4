"""Which hours the AGC records cover in full, and the findings for those that they do not."""

import datetime
from bisect import bisect
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.lookups.reserve import UpAndDown, assigned_by_period
from coes_pr22.validators.realtime.clock import HOUR, hour_of, overlap, seconds, slot_of, to_instant
from coes_pr22.validators.realtime.records import Group, Records, outages
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.liquidation import Reserve

Holes = Mapping[tuple[str, int], int]
"""Milliseconds without usable records, by URS and hour."""


@dataclass(frozen=True)
class Hour:
    assigned: UpAndDown
    """To all the URS."""
    holes: dict[str, int]
    """For each URS, the most milliseconds that one of its groups lacks."""
    off_ms: int

    @property
    def is_whole(self) -> bool:
        return not self.holes and not self.off_ms


class Roster:
    """The groups of each URS, and the hours in which each one is on record."""

    def __init__(self, records: Records) -> None:
        self._records = records
        self._hours = {group: sorted(hours) for group, hours in records.groups.items()}
        self.groups: dict[str, list[Group]] = {}
        for group in sorted(records.groups):
            self.groups.setdefault(group.urs, []).append(group)

    def lacks_a_group(self, urs: str, hour: int) -> bool:
        """A group with no records counts as missing, unless it was last (or is first) seen out of service."""
        groups = self.groups.get(urs, [])
        absent = [group for group in groups if hour not in self._records.groups[group]]
        return len(absent) == len(groups) or any(self._was_present(group, hour) for group in absent)

    def _was_present(self, group: Group, hour: int) -> bool:
        hours, recorded = self._hours[group], self._records.groups[group]
        earlier = bisect(hours, hour)
        return recorded[hours[earlier - 1]].ends_present if earlier else recorded[hours[0]].starts_present

    def missing_ms(self, urs: str, hour: int, holds_reserve: bool) -> int:
        if holds_reserve and self.lacks_a_group(urs, hour):
            return HOUR
        recorded = (self._records.groups[group].get(hour) for group in self.groups.get(urs, ()))
        return max((HOUR - r.known_ms for r in recorded if r and (holds_reserve or r.present)), default=0)


def covered_hours(case: Case, records: Records) -> dict[int, Hour]:
    """Every hour between the first and the last record that has records or reserve, in order."""
    rows = [row for row in case.rows(Reserve) if records.covers(hour_of((row.date, row.period)))]
    assigned = {hour_of(slot): mw for slot, mw in assigned_by_period(rows).items()}
    holders: dict[int, set[str]] = {}
    for urs, its_rows in groupby(sorted(rows, key=lambda row: row.urs), lambda row: row.urs):
        for slot, mw in assigned_by_period(its_rows).items():
            if any(mw):
                holders.setdefault(hour_of(slot), set()).add(urs)
    roster, off, hours = Roster(records), outages(case), {}
    for hour in sorted(set(holders).union(*records.groups.values())):
        holding = holders.get(hour, set())
        missing = {urs: roster.missing_ms(urs, hour, urs in holding) for urs in holding.union(roster.groups)}
        off_ms = overlap(off, hour * HOUR, (hour + 1) * HOUR)
        holes = {urs: ms for urs, ms in sorted(missing.items()) if ms}
        hours[hour] = Hour(assigned.get(hour, (ZERO, ZERO)), holes, off_ms)
    return hours


def by_day(hours: Iterable[int]) -> list[tuple[datetime.date, list[int], str]]:
    """Each day's hours, and how to name them as periods."""
    days = ((day, list(run)) for day, run in groupby(sorted(hours), lambda hour: slot_of(hour)[0]))
    return [(day, run, spans(slot_of(hour)[1] for hour in run)) for day, run in days]


def by_urs_and_day(keys: Iterable[tuple[str, int]]) -> list[tuple[str, datetime.date, list[int], str]]:
    of_urs = groupby(sorted(keys), lambda key: key[0])
    return [(urs, *day) for urs, run in of_urs for day in by_day(hour for _, hour in run)]


def report_holes(log: Log, clause: str, key: str, holes: Holes) -> None:
    for urs, day, hours, periods in by_urs_and_day(holes):
        missing = seconds(sum(holes[urs, hour] for hour in hours))
        message = Message(key, urs=urs, date=day, periods=periods, seconds=missing)
        log.incomplete(clause, message, subject=urs, date=day, period=slot_of(hours[0])[1])


def report_quality(log: Log, records: Records, hours: Mapping[int, Hour], clause: str) -> None:
    """The span of the records, repeated rows, gaps and the hours with the AGC off."""
    if records.span:
        first, last = map(to_instant, records.span)
        log.assume(Message("realtime.span", table="agc", first=first, last=last))
    report_repeats(log, "13.1", "agc", records.repeats, records.first_repeat)
    holes = {
        (urs, number): ms
        for number, hour in hours.items()
        for urs, ms in hour.holes.items()
        if any(hour.assigned) and not hour.off_ms
    }
    report_holes(log, clause, "realtime.gap", holes)
    for day, run, periods in by_day(n for n, hour in hours.items() if hour.holes and not any(hour.assigned)):
        message = Message("realtime.harmless_gap", date=day, periods=periods)
        log.note("13.1", message, date=day, period=slot_of(run[0])[1])
    for day, run, periods in by_day(number for number, hour in hours.items() if hour.off_ms):
        off: Decimal = seconds(sum(hours[number].off_ms for number in run))
        message = Message("realtime.agc_off", date=day, periods=periods, seconds=off)
        log.warning("13.1", message, date=day, period=slot_of(run[0])[1])


def report_repeats(log: Log, clause: str, table: str, count: int, first: int | None) -> None:
    if first is not None:
        day, period = slot_of(first // HOUR)
        message = Message("realtime.repeats", table=table, count=count, instant=to_instant(first))
        log.warning(clause, message, date=day, period=period)
