"""The month's forecast deviations, on which the payments are shared out (IV.4.1, IV.4.2)."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import compress, product, repeat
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
from coes_pr22.spec.amendments import each_on_its_day, judging
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.lookups.renewables import renewable_columns
from coes_pr22.validators.core.needs import Need, need
from coes_pr22.validators.liquidation.book import book_of
from coes_pr22.validators.storage.unlinked import Consumption, unlinked_consumption
from coes_pr22.validators.tables.liquidation import Demand, Exclusion, Renewable

Interval = tuple[datetime.date, int]
_Series = tuple[str, str, str]
"""Participant, plant and technology."""
_DEMAND: _Series = ("", "", "")
_MEASURES = ("date", "interval", "executed_mwh", "programmed_mwh")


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


_Pool = list[Decimal]
"""The net error, in each interval, of plants that offset each other."""


class _Month:
    def __init__(self, days: list[datetime.date], counted: list[Interval], *, plants_offset: bool) -> None:
        self._starts = {day: index * len(INTERVALS) - 1 for index, day in enumerate(days)}
        self._intervals = list(product(days, INTERVALS))
        self._counts = list(map(set(counted).__contains__, self._intervals))
        self._plants_offset = plants_offset
        self._pools: dict[tuple[str, str, str], _Pool] = defaultdict(lambda: [ZERO] * len(self._intervals))
        self._series: dict[_Series, tuple[list[bool], _Pool, _Pool]] = {}

    def expect(self, series: _Series) -> tuple[list[bool], _Pool, _Pool]:
        """Which intervals a series still lacks, and the pools that it adds to."""
        if series not in self._series:
            participant, plant, technology = series
            apart = "" if self._plants_offset else plant
            own = self._pools["participant", participant, apart]
            self._series[series] = self._counts.copy(), own, self._pools["technology", technology, apart]
        return self._series[series]

    def add(self, series_of: Iterable[_Series], *columns: Iterable[Any]) -> None:
        # One pass in the file's order: going plant by plant takes longer.
        known = self._series
        days = {day: (start, interval_error.on(day).body) for day, start in self._starts.items()}
        for series, day, interval, executed, programmed in zip(series_of, *columns, strict=False):
            if day not in days:
                continue
            lacking, own, shared = known.get(series) or self.expect(series)
            if executed is not None and programmed is not None:
                start, error_of = days[day]
                at, error = start + interval, error_of(executed, programmed)
                lacking[at] = False
                own[at] += error
                shared[at] += error

    def net(self, consumed: Sequence[Consumption], technologies: dict[str, list[str]]) -> None:
        for each in each_on_its_day(consumed, lambda each: each.row.date):
            at, holder = self._starts[each.row.date] + each.row.interval, each.holder or ""
            pools = [("participant", holder), *(("technology", name) for name in technologies[holder][:1])]
            for kind, name in pools:
                pool = self._pools[kind, name, ""]
                pool[at] = error_net_of_equipment(pool[at], each.row.mwh)

    def technologies(self) -> dict[str, list[str]]:
        owned = {(participant, technology) for participant, _, technology in self._series if participant}
        return {name: [t for t in POOLED_TECHNOLOGIES if (name, t) in owned] for name, _ in sorted(owned)}

    def gaps(self) -> Iterator[MissingIntervals]:
        for (participant, plant, _), (lacking, *_) in sorted(self._series.items()):
            if intervals := list(compress(self._intervals, lacking)):
                table = need(Renewable if participant else Demand)
                yield MissingIntervals(table, participant or None, plant or None, intervals)

    def deviations(self, kind: str) -> dict[str, Decimal]:
        pools = [(name, pool) for (its_kind, name, _), pool in self._pools.items() if its_kind == kind]
        sums = {name: ZERO for name, _ in pools}
        for day, start in self._starts.items():
            of_day = slice(start + INTERVALS.start, start + INTERVALS.stop)
            with judging(day):
                for name, pool in pools:
                    sums[name] += sum(deviation.over(compress(pool[of_day], self._counts[of_day])), ZERO)
        return sums


def _stretch_holding(
    columns: list[Sequence[Any]], dates: Sequence[datetime.date], days: set[datetime.date]
) -> list[Sequence[Any]]:
    """From the first row of these days to the last, which spares most of a year's rows."""
    held = bytes(map(days.__contains__, dates))
    return [column[max(held.find(1), 0) : held.rfind(1) + 1] for column in columns]


def add_up_deviations(
    case: Case, *, excluding: bool = True, netting_equipment: bool = True, plants_offset: bool = True
) -> Deviations:
    """By default as the norm has it. The options are for trying how else a payment may have been reached."""
    book = book_of(case)
    demand = case.inputs.columns(Demand, *_MEASURES)
    renewables = renewable_columns(case, "participant", "plant", "technology", *_MEASURES)
    in_month = set(book.month.days() if book.month else ())
    if case.month:
        renewables = _stretch_holding(renewables, renewables[3], in_month)
    days = sorted(in_month.intersection({*demand[0], *renewables[3], *book.days}))
    excluded = {(row.date, row.interval) for row in case.rows(Exclusion) if excluding}
    counted = [
        each for day in each_on_its_day(days, lambda day: day) for each in counted_intervals([day], excluded)
    ]
    month = _Month(days, counted, plants_offset=plants_offset)
    month.expect(_DEMAND)
    month.add(repeat(_DEMAND), *demand)
    month.add(zip(*renewables[:3], strict=True), *renewables[3:])
    technologies, counts = month.technologies(), set(counted)
    netted = [
        each
        for (holder, day, interval), consumed in unlinked_consumption(case).known.items()
        if netting_equipment and holder in technologies and (day, interval) in counts
        for each in consumed
    ]
    month.net(netted, technologies)
    by_participant, by_technology = month.deviations("participant"), month.deviations("technology")
    demand_deviation, gaps = by_participant.pop(_DEMAND[0]), list(month.gaps())
    if not by_participant and counted:
        gaps.append(MissingIntervals(need(Renewable), None, None, counted))
    pooled = {technology: by_technology.get(technology, ZERO) for technology in POOLED_TECHNOLOGIES}
    return Deviations(days, counted, gaps, demand_deviation, pooled, by_participant, technologies, netted)


@once_for_all_readings
def deviations_of(case: Case) -> Deviations:
    return add_up_deviations(case)
