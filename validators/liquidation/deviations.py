"""The month's forecast deviations, on which the payments are shared out (IV.4.1, IV.4.2)."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import compress, product, repeat
from typing import Any

from coes_pr22.rules.anexo_iv import deviation, interval_error
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import INTERVALS
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.lookups.renewables import renewable_columns
from coes_pr22.validators.liquidation.book import book_of
from coes_pr22.validators.tables.liquidation import Demand, Exclusion

_Series = tuple[str, str, str]
"""Participant, plant and technology."""
_DEMAND: _Series = ("", "", "")
_MEASURES = ("date", "interval", "executed_mwh", "programmed_mwh")


@dataclass(frozen=True)
class MissingIntervals:
    table: str
    participant: str | None
    plant: str | None
    intervals: list[tuple[datetime.date, int]]


@dataclass(frozen=True)
class Deviations:
    intervals: int
    excluded: int
    gaps: list[MissingIntervals]
    """While there is one, the deviations below are not to be used."""
    demand: Decimal
    by_technology: dict[str, Decimal]
    by_participant: dict[str, Decimal]


_Pool = list[Decimal]
"""The net error, in each interval, of plants that offset each other."""


class _Month:
    def __init__(self, days: list[datetime.date], exclusions: list[Exclusion]) -> None:
        self._starts = {day: index * len(INTERVALS) - 1 for index, day in enumerate(days)}
        self._intervals = list(product(days, INTERVALS))
        excluded = {(row.date, row.interval) for row in exclusions}
        self.counts = [interval not in excluded for interval in self._intervals]
        self.pools: dict[tuple[str, str], _Pool] = defaultdict(lambda: [ZERO] * len(self._intervals))
        self._series: dict[_Series, tuple[list[bool], _Pool, _Pool]] = {}

    def expect(self, series: _Series) -> tuple[list[bool], _Pool, _Pool]:
        """Which intervals a series still lacks, and the pools that it adds to."""
        if series not in self._series:
            participant, _, technology = series
            own, shared = self.pools["participant", participant], self.pools["technology", technology]
            self._series[series] = self.counts.copy(), own, shared
        return self._series[series]

    def add(self, series_of: Iterable[_Series], *columns: Iterable[Any]) -> None:
        # One pass in the file's order: going plant by plant takes longer.
        starts, known = self._starts, self._series
        for series, day, interval, executed, programmed in zip(series_of, *columns, strict=False):
            if (start := starts.get(day)) is None:
                continue
            lacking, own, shared = known.get(series) or self.expect(series)
            if executed is not None and programmed is not None:
                at = start + interval
                lacking[at] = False
                error = interval_error.body(executed, programmed)
                own[at] += error
                shared[at] += error

    def gaps(self) -> Iterator[MissingIntervals]:
        for (participant, plant, _), (lacking, *_) in sorted(self._series.items()):
            if intervals := list(compress(self._intervals, lacking)):
                yield MissingIntervals(
                    "rer" if participant else "demanda", participant or None, plant or None, intervals
                )

    def deviations(self, kind: str) -> dict[str, Decimal]:
        return {
            name: sum(map(deviation.body, compress(pool, self.counts)), ZERO)
            for (its_kind, name), pool in self.pools.items()
            if its_kind == kind
        }

    def counted_intervals(self) -> list[tuple[datetime.date, int]]:
        return list(compress(self._intervals, self.counts))


@once_per_case
def deviations_of(case: Case) -> Deviations:
    book = book_of(case)
    demand = case.inputs.columns(Demand, *_MEASURES)
    renewables = renewable_columns(case, "participant", "plant", "technology", *_MEASURES)
    dates = {*demand[0], *renewables[3], *book.days}
    month = _Month(sorted(dates.intersection(book.month.days())), case.rows(Exclusion))
    month.expect(_DEMAND)
    month.add(repeat(_DEMAND), *demand)
    month.add(zip(*renewables[:3], strict=True), *renewables[3:])
    by_participant, by_technology = month.deviations("participant"), month.deviations("technology")
    demand_deviation, gaps = by_participant.pop(_DEMAND[0]), list(month.gaps())
    if not by_participant and (intervals := month.counted_intervals()):
        gaps.append(MissingIntervals("rer", None, None, intervals))
    return Deviations(
        intervals=month.counts.count(True),
        excluded=month.counts.count(False),
        gaps=gaps,
        demand=demand_deviation,
        by_technology={technology: by_technology.get(technology, ZERO) for technology in ("solar", "eolica")},
        by_participant=by_participant,
    )
