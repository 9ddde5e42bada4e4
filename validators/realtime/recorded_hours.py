"""How much of each hour the AGC records cover, and the findings for those that lack too much."""

from bisect import bisect
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.lookups.reserve import UpAndDown, assigned_by_period
from coes_pr22.validators.realtime.clock import HOUR, hour_of, overlap, seconds
from coes_pr22.validators.realtime.evidence import daily, report_survey
from coes_pr22.validators.realtime.ranges import is_slight
from coes_pr22.validators.realtime.records import Group, GroupHour, Records, outages
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.liquidation import Reserve

_MOST_MW = 5000
"""Several times the SEIN's largest plant: a group's signal beyond this is no power."""


@dataclass(frozen=True)
class Hour:
    assigned: UpAndDown
    """To all the URS."""
    groups: dict[Group, GroupHour | None]
    """Those that bear on the hour's use, each with its records if it has any."""
    unseen: list[str]
    """The URS with reserve and no record at all."""
    strays: list[str]
    """The URS that regulated, and that `reserva` lacks."""
    implausible: list[str]
    off_ms: int

    @property
    def holes(self) -> dict[str, int]:
        """For each URS, the most milliseconds that one of its groups lacks."""
        holes = dict.fromkeys(self.unseen, HOUR)
        for group, recorded in self.groups.items():
            if missing := HOUR - (recorded.recorded_ms if recorded else 0):
                holes[group.urs] = max(missing, holes.get(group.urs, 0))
        return holes

    @property
    def unsure_ms(self) -> int:
        """The most time of one group that lies outside its samples' own cycles."""
        unsure = (HOUR - (recorded.sure_ms if recorded else 0) for recorded in self.groups.values())
        return HOUR if self.unseen else max(unsure, default=0)

    @property
    def has_range(self) -> bool:
        return not (self.off_ms or self.strays or self.implausible)

    @property
    def is_whole(self) -> bool:
        """Whole enough for a best estimate."""
        return self.has_range and all(map(is_slight, self.holes.values()))


class Roster:
    """The groups of each URS, and the hours in which each one is on record."""

    def __init__(self, records: Records) -> None:
        self._records = records
        self._hours = {group: sorted(hours) for group, hours in records.groups.items()}
        self.groups = grouped(sorted(records.groups), lambda group: group.urs)

    def recorded(self, urs: str, hour: int) -> dict[Group, GroupHour]:
        hours = ((group, self._records.groups[group]) for group in self.groups.get(urs, ()))
        return {group: recorded[hour] for group, recorded in hours if hour in recorded}

    def missing(self, urs: str, hour: int) -> list[Group]:
        """A group with no records counts as missing, unless it was last (or is first) seen out of service."""
        absent = (group for group in self.groups.get(urs, ()) if hour not in self._records.groups[group])
        return [group for group in absent if self._was_present(group, hour)]

    def _was_present(self, group: Group, hour: int) -> bool:
        hours, recorded = self._hours[group], self._records.groups[group]
        earlier = bisect(hours, hour)
        return recorded[hours[earlier - 1]].ends_present if earlier else recorded[hours[0]].starts_present


def covered_hours(case: Case, records: Records) -> dict[int, Hour]:
    """Every hour between the first and the last record that has records or reserve, in order."""
    by_hour = grouped(case.rows(Reserve), lambda row: hour_of((row.date, row.period)))
    numbers = set(filter(records.covers, by_hour)).union(*records.groups.values())
    roster, off = Roster(records), outages(case)
    return {
        number: _hour(
            number, by_hour.get(number, []), roster, overlap(off, number * HOUR, (number + 1) * HOUR)
        )
        for number in sorted(numbers)
    }


def _hour(number: int, rows: list[Reserve], roster: Roster, off_ms: int) -> Hour:
    listed = {
        urs: next(iter(assigned_by_period(own).values()))
        for urs, own in grouped(rows, lambda r: r.urs).items()
    }
    assigned = next(iter(assigned_by_period(rows).values()), (ZERO, ZERO))
    hour = Hour(assigned, {}, [], [], [], off_ms)
    for urs in sorted(listed.keys() | roster.groups.keys()):
        recorded = roster.recorded(urs, number)
        if not any(listed.get(urs, ())):
            recorded = {group: one for group, one in recorded.items() if one.may_be_present}
        elif recorded:
            hour.groups.update(dict.fromkeys(roster.missing(urs, number)))
        else:
            hour.unseen.append(urs)
        hour.groups.update(recorded)
        # A few seconds are the handover from the hour before.
        if urs not in listed and not all(is_slight(one.present_ms) for one in recorded.values()):
            hour.strays.append(urs)
        if any(abs(mw) > _MOST_MW for one in recorded.values() for signal in one.extremes for mw in signal):
            hour.implausible.append(urs)
    return hour


def report_quality(log: Log, records: Records, hours: Mapping[int, Hour], clause: str) -> None:
    """The span of the records, their gaps, the hours with the AGC off and those that do not fit `reserva`."""
    report_survey(log, "13.1", "agc", records)
    for number, hour in hours.items():
        holes = {urs: ms for urs, ms in hour.holes.items() if not is_slight(ms)}
        if hour.off_ms:
            log.warning("13.1", Message("realtime.agc_off", seconds=seconds(hour.off_ms)), **daily(number))
        elif not any(hour.assigned):
            if holes:
                log.note("13.1", Message("realtime.harmless_gap"), **daily(number))
        else:
            for urs, ms in holes.items():
                log.incomplete(
                    clause, Message("realtime.gap", urs=urs, seconds=seconds(ms)), **daily(number, urs)
                )
            for urs in hour.strays:
                log.incomplete(clause, Message("realtime.stray", urs=urs), **daily(number, urs))
            for urs in hour.implausible:
                message = Message("realtime.implausible", urs=urs, most=Decimal(_MOST_MW))
                log.incomplete(clause, message, **daily(number, urs))
