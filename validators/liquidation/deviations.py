"""The month's forecast deviations, on which the payments are shared out (IV.4.1, IV.4.2)."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from operator import attrgetter
from typing import Any

from coes_pr22.rules.anexo_iv import deviation
from coes_pr22.rules.numeral_03 import INTERVALS
from coes_pr22.rules.operations import ZERO
from coes_pr22.validators.case import Case, once_per_case
from coes_pr22.validators.liquidation.book import book_of
from coes_pr22.validators.renewables import renewable_rows
from coes_pr22.validators.tables.liquidation import Demand, Exclusion

_EXECUTED, _PROGRAMMED = attrgetter("executed_mwh"), attrgetter("programmed_mwh")


@dataclass(frozen=True)
class MissingIntervals:
    table: str
    participant: str | None
    plant: str | None
    intervals: list[tuple[datetime.date, int]]


@dataclass
class Deviations:
    intervals: int
    excluded: int
    gaps: list[MissingIntervals] = field(default_factory=list)
    """While there is one, the deviations below are not computed."""
    demand: Decimal = ZERO
    by_technology: dict[str, Decimal] = field(default_factory=dict)
    by_participant: dict[str, Decimal] = field(default_factory=dict)
    participants: set[str] = field(default_factory=set)


@once_per_case
def deviations_of(case: Case) -> Deviations:
    book, renewables = book_of(case), renewable_rows(case)
    dates = {*map(attrgetter("date"), renewables), *map(attrgetter("date"), case.rows(Demand)), *book.days}
    days = sorted(dates.intersection(book.month.days()))
    grid = [(day, interval) for day in days for interval in INTERVALS]
    excluded = {(row.date, row.interval) for row in case.rows(Exclusion)}
    counted = [index for index, interval in enumerate(grid) if interval not in excluded]
    found = Deviations(len(counted), len(grid) - len(counted))

    start = {day: index * len(INTERVALS) - 1 for index, day in enumerate(days)}
    plants: dict[tuple[str, str, str], list[Any]] = {}
    for row in renewables:
        if (offset := start.get(row.date)) is not None:
            series = plants.get(key := (row.participant, row.plant, row.technology))
            if series is None:
                series = plants[key] = [None] * len(grid)
            series[offset + row.interval] = row
    demand: list[Any] = [None] * len(grid)
    for load in case.rows(Demand):
        if load.date in start:
            demand[start[load.date] + load.interval] = load

    def energies(
        rows: list[Any], table: str, participant: str | None, plant: str | None
    ) -> list[list[Decimal]]:
        kept = [rows[index] for index in counted]
        if not all(kept) or any(row.executed_mwh is None or row.programmed_mwh is None for row in kept):
            lacking = [
                grid[index]
                for index, row in zip(counted, kept, strict=True)
                if row is None or row.executed_mwh is None or row.programmed_mwh is None
            ]
            found.gaps.append(MissingIntervals(table, participant, plant, lacking))
            return []
        return [list(map(_EXECUTED, kept)), list(map(_PROGRAMMED, kept))]

    output = {key: energies(plants[key], "rer", *key[:2]) for key in sorted(plants)}
    consumption = energies(demand, "demanda", None, None)
    if renewables and not plants:
        energies([None] * len(grid), "rer", None, None)
    found.participants = {participant for participant, _, _ in plants}
    if not found.gaps:
        found.demand = _net_deviation([consumption])
        for technology in ("solar", "eolica"):
            found.by_technology[technology] = _net_deviation(
                [output[k] for k in output if k[2] == technology]
            )
        for participant in found.participants:
            found.by_participant[participant] = _net_deviation(
                [output[k] for k in output if k[0] == participant]
            )
    return found


def _net_deviation(plants: Sequence[list[list[Decimal]]]) -> Decimal:
    """Plants offset each other within an interval; intervals do not."""
    executed, programmed = (map(sum, zip(*(plant[side] for plant in plants), strict=True)) for side in (0, 1))
    of_interval: Any = deviation.body
    return sum(map(of_interval, executed, programmed), ZERO)
