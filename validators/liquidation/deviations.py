"""The month's forecast deviations, on which the payments are shared out (IV.4.1, IV.4.2)."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import compress, product, repeat
from operator import attrgetter

from coes_pr22.rules.anexo_iv import deviation
from coes_pr22.rules.numeral_03 import INTERVALS
from coes_pr22.rules.operations import ZERO
from coes_pr22.validators.case import Case, once_per_case
from coes_pr22.validators.liquidation.book import book_of
from coes_pr22.validators.renewables import renewable_rows
from coes_pr22.validators.tables.liquidation import Demand, Exclusion, Renewable

_Series = tuple[str, str, str]
"""Participant, plant and technology."""
_DEMAND: _Series = ("", "", "")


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


class _Pool:
    """Plants that offset each other within an interval, though intervals do not."""

    def __init__(self, intervals: int) -> None:
        self.executed, self.programmed = [ZERO] * intervals, [ZERO] * intervals

    def deviation(self, counts: list[bool]) -> Decimal:
        return sum(compress(map(deviation.body, self.executed, self.programmed), counts), ZERO)


class _Month:
    def __init__(self, days: list[datetime.date], exclusions: list[Exclusion]) -> None:
        self._starts = {day: index * len(INTERVALS) - 1 for index, day in enumerate(days)}
        self._intervals = list(product(days, INTERVALS))
        excluded = {(row.date, row.interval) for row in exclusions}
        self.counts = [interval not in excluded for interval in self._intervals]
        self.pools: dict[tuple[str, str], _Pool] = defaultdict(lambda: _Pool(len(self._intervals)))
        self._series: dict[_Series, tuple[list[bool], list[_Pool]]] = {}

    def expect(self, series: _Series) -> tuple[list[bool], list[_Pool]]:
        """Which intervals a series still lacks, and the pools that it adds to."""
        if series not in self._series:
            participant, _, technology = series
            names = (
                [("participant", participant), ("technology", technology)]
                if participant
                else [("demand", "")]
            )
            self._series[series] = self.counts.copy(), [self.pools[name] for name in names]
        return self._series[series]

    def add(self, rows: Sequence[Renewable | Demand], series_of: Iterable[_Series]) -> None:
        # One pass in the file's order: going plant by plant takes three times as long.
        starts, known = self._starts, self._series
        for row, series in zip(rows, series_of, strict=False):
            if (start := starts.get(row.date)) is None:
                continue
            lacking, pools = known.get(series) or self.expect(series)
            executed, programmed, at = row.executed_mwh, row.programmed_mwh, start + row.interval
            if executed is not None and programmed is not None:
                lacking[at] = False
                for pool in pools:
                    pool.executed[at] += executed
                    pool.programmed[at] += programmed

    def gaps(self) -> Iterator[MissingIntervals]:
        for (participant, plant, _), (lacking, _) in sorted(self._series.items()):
            if intervals := list(compress(self._intervals, lacking)):
                yield MissingIntervals(
                    "rer" if participant else "demanda", participant or None, plant or None, intervals
                )

    def deviations(self, kind: str) -> dict[str, Decimal]:
        return {
            name: pool.deviation(self.counts)
            for (its_kind, name), pool in self.pools.items()
            if its_kind == kind
        }

    def counted_intervals(self) -> list[tuple[datetime.date, int]]:
        return list(compress(self._intervals, self.counts))


@once_per_case
def deviations_of(case: Case) -> Deviations:
    book, renewables, demand = book_of(case), renewable_rows(case), case.rows(Demand)
    dates = {*map(attrgetter("date"), renewables), *map(attrgetter("date"), demand), *book.days}
    month = _Month(sorted(dates.intersection(book.month.days())), case.rows(Exclusion))
    month.expect(_DEMAND)
    month.add(demand, repeat(_DEMAND))
    month.add(renewables, map(attrgetter("participant", "plant", "technology"), renewables))
    by_participant, by_technology, gaps = (
        month.deviations("participant"),
        month.deviations("technology"),
        list(month.gaps()),
    )
    if renewables and not by_participant and (intervals := month.counted_intervals()):
        gaps.append(MissingIntervals("rer", None, None, intervals))
    return Deviations(
        intervals=month.counts.count(True),
        excluded=month.counts.count(False),
        gaps=gaps,
        demand=month.deviations("demand")[""],
        by_technology={technology: by_technology.get(technology, ZERO) for technology in ("solar", "eolica")},
        by_participant=by_participant,
    )
