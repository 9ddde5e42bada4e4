"""The month's forecast deviations, on which the payments are shared out (IV.4.1, IV.4.2)."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import compress, count, repeat
from operator import add, is_, itemgetter
from typing import Any

from coes_pr22.rules.anexo_iv import (
    POOLED_TECHNOLOGIES,
    counted_intervals,
    deviation,
    error_net_of_equipment,
    interval_error,
)
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import INTERVALS
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.lookups.renewables import renewable_columns
from coes_pr22.validators.core.needs import Need, need
from coes_pr22.validators.liquidation.book import book_of
from coes_pr22.validators.storage.unlinked import Consumption, unlinked_consumption
from coes_pr22.validators.tables.base.grouping import gathered
from coes_pr22.validators.tables.liquidation import Demand, Exclusion, Renewable

Interval = tuple[datetime.date, int]
_Series = tuple[str, str, str]
"""Participant, plant and technology."""
_DEMAND: _Series = ("", "", "")
_MEASURES = ("executed_mwh", "programmed_mwh", "interval")


@dataclass(frozen=True)
class MissingIntervals:
    table: Need
    participant: str | None
    plant: str | None
    intervals: list[Interval]


@dataclass(frozen=True)
class Deviations:
    days: list[datetime.date]
    counted: list[Interval]
    gaps: list[MissingIntervals]
    """A deviation that one of these belongs to is not to be used."""
    demand: Decimal
    by_technology: dict[str, Decimal]
    by_participant: dict[str, Decimal]
    technologies: dict[str, list[str]]
    """Those of each participant's plants that enter DT_RER_Tot."""
    netted: list[Consumption]
    """What unlinked equipment consumed, and was taken from its holder's output."""

    @property
    def excluded(self) -> int:
        return len(self.days) * len(INTERVALS) - len(self.counted)


_Pool = Sequence[Decimal]
"""The net error, in each interval of a day, of plants that offset each other."""
_Places = dict[_Series, list[int]]
"""For each interval of a series, the position of its row among the day's."""
_NO_ROW = -1
_NO_ERRORS: _Pool = [ZERO] * len(INTERVALS)
_NO_ROWS = [_NO_ROW] * len(INTERVALS)


class _Errors:
    """Those of one table, a day at a time."""

    def __init__(
        self, columns: Sequence[Sequence[Any]], stretches: Mapping[datetime.date, list[slice]]
    ) -> None:
        """The columns are `_MEASURES`, then those that name a series."""
        self._columns, self._stretches = columns, stretches
        self._keys: list[list[Any]] = []
        self._places: _Places = {}

    def of_day(self, day: datetime.date) -> Iterator[tuple[_Series, _Pool, list[int]]]:
        """Each series with its errors, and the intervals for which it has none."""
        executed, programmed, *keys = (gathered(c, self._stretches.get(day, ())) for c in self._columns)
        # Most days list the same plants and intervals as the one before.
        if keys != self._keys:
            self._keys, self._places = keys, _places(*keys)
        places = self._places
        if blank := {*_blanks(executed), *_blanks(programmed)}:
            places = {
                series: [_NO_ROW if at in blank else at for at in own] for series, own in places.items()
            }
            for at in blank:
                executed[at] = programmed[at] = ZERO
        errors = [*interval_error.over(executed, programmed), ZERO]
        for series, own in places.items():
            lacking = (
                [i for i, at in zip(INTERVALS, own, strict=True) if at == _NO_ROW] if _NO_ROW in own else []
            )
            yield series, itemgetter(*own)(errors), lacking


def _places(intervals: list[int], *names: list[str]) -> _Places:
    places: _Places = defaultdict(_NO_ROWS.copy)
    each_series: Iterable[Any] = zip(*names, strict=True) if names else repeat(_DEMAND)
    for at, (interval, series) in enumerate(zip(intervals, each_series, strict=False)):
        places[series][INTERVALS.index(interval)] = at
    return places


def _blanks(values: list[Any]) -> Iterator[int]:
    return compress(count(), map(is_, values, repeat(None)))


class _Month:
    def __init__(self, *, plants_offset: bool) -> None:
        self._plants_offset = plants_offset
        self._pools: dict[datetime.date, dict[tuple[str, str, str], _Pool]] = defaultdict(dict)
        self._lacking: dict[_Series, dict[datetime.date, Sequence[int]]] = {_DEMAND: {}}

    def add(self, day: datetime.date, series: _Series, errors: _Pool, lacking: list[int]) -> None:
        participant, plant, technology = series
        self._lacking.setdefault(series, {})[day] = lacking
        pools, apart = self._pools[day], "" if self._plants_offset else plant
        for key in (("participant", participant, apart), ("technology", technology, apart)):
            pools[key] = list(map(add, pools[key], errors)) if key in pools else errors

    def net(self, consumed: Sequence[Consumption], technologies: dict[str, list[str]]) -> None:
        for each in each_on_its_day(consumed, lambda each: each.row.date):
            pools, at, holder = (
                self._pools[each.row.date],
                INTERVALS.index(each.row.interval),
                each.holder or "",
            )
            for kind, name in [
                ("participant", holder),
                *(("technology", t) for t in technologies[holder][:1]),
            ]:
                pool = pools[kind, name, ""] = list(pools.get((kind, name, ""), _NO_ERRORS))
                pool[at] = error_net_of_equipment(pool[at], each.row.mwh)

    def technologies(self) -> dict[str, list[str]]:
        owned = {(participant, technology) for participant, _, technology in self._lacking if participant}
        return {name: [t for t in POOLED_TECHNOLOGIES if (name, t) in owned] for name, _ in sorted(owned)}

    def gaps(self, days: list[datetime.date], counted: set[Interval]) -> Iterator[MissingIntervals]:
        for (participant, plant, _), lacking in sorted(self._lacking.items()):
            absent = ((day, interval) for day in days for interval in lacking.get(day, INTERVALS))
            if intervals := list(filter(counted.__contains__, absent)):
                table = need(Renewable if participant else Demand)
                yield MissingIntervals(table, participant or None, plant or None, intervals)

    def deviations(self, counted: set[Interval]) -> dict[str, dict[str, Decimal]]:
        """By kind of pool, and by name."""
        sums: dict[str, dict[str, Decimal]] = {"participant": {}, "technology": {}}
        for day in each_on_its_day(self._pools, lambda day: day):
            counts = [(day, interval) in counted for interval in INTERVALS]
            for (kind, name, _), pool in self._pools[day].items():
                sums[kind][name] = sum(deviation.over(compress(pool, counts)), sums[kind].get(name, ZERO))
        return sums


def add_up_deviations(
    case: Case, *, excluding: bool = True, netting_equipment: bool = True, plants_offset: bool = True
) -> Deviations:
    """By default as the norm has it. The options are for trying how else a payment may have been reached."""
    book, inputs = book_of(case), case.inputs
    of_demand, of_plants = inputs.stretches(Demand), inputs.stretches(Renewable)
    days = sorted({*of_demand, *of_plants, *book.days}.intersection(book.month.days() if book.month else ()))
    excluded = {(row.date, row.interval) for row in case.rows(Exclusion) if excluding}
    tables = (
        _Errors(inputs.columns(Demand, *_MEASURES), of_demand),
        _Errors(renewable_columns(case, *_MEASURES, "participant", "plant", "technology"), of_plants),
    )
    month, counted = _Month(plants_offset=plants_offset), []
    for day in each_on_its_day(days, lambda day: day):
        counted += counted_intervals([day], excluded)
        for table in tables:
            for series, errors, lacking in table.of_day(day):
                month.add(day, series, errors, lacking)
    technologies, counts = month.technologies(), set(counted)
    netted = [
        each
        for (holder, day, interval), consumed in unlinked_consumption(case).known.items()
        if netting_equipment and holder in technologies and (day, interval) in counts
        for each in consumed
    ]
    month.net(netted, technologies)
    sums, gaps = month.deviations(counts), list(month.gaps(days, counts))
    by_participant = sums["participant"]
    demand_deviation = by_participant.pop(_DEMAND[0], ZERO)
    if not by_participant and counted:
        gaps.append(MissingIntervals(need(Renewable), None, None, counted))
    pooled = {technology: sums["technology"].get(technology, ZERO) for technology in POOLED_TECHNOLOGIES}
    return Deviations(days, counted, gaps, demand_deviation, pooled, by_participant, technologies, netted)


@once_for_all_readings
def deviations_of(case: Case) -> Deviations:
    return add_up_deviations(case)
