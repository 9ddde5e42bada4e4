"""The hourly forecast errors of demand and of each RER technology (II.2.1 to II.2.5)."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby, pairwise
from typing import NamedTuple

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import INTERVALS, PERIODS, period_of
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.lookups.renewables import renewable_rows
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import Month, Slot
from coes_pr22.validators.tables.liquidation import Demand, Exclusion, Renewable

DEMAND = "demanda"
_Quarter = tuple[datetime.date, int]
_Excluded = Mapping[datetime.date, set[int]]
_QUARTERS = {period: list(quarters) for period, quarters in groupby(INTERVALS, period_of)}


class Absence(NamedTuple):
    """Days on which a plant did not operate, and whose errors II.2.4 has COES fill in."""

    plant: str
    first: datetime.date
    last: datetime.date


@dataclass(frozen=True)
class Source:
    errors: dict[Slot, Decimal]
    holes: list[Slot]
    """Hours lost because a quarter hour that is not excluded has no data."""


@dataclass(frozen=True)
class History:
    days: list[datetime.date]
    sources: dict[str, Source]
    """Demand first, then each technology."""
    absences: list[Absence]
    excluded: _Excluded


def sizing_month(case: Case) -> Month:
    assert case.month, "sizing checks need --month"
    return case.month


def history_days(case: Case) -> list[datetime.date]:
    return anexo_ii.history_before(sizing_month(case).first_day)


@once_for_all_readings
def history_of(case: Case) -> History:
    days = history_days(case)
    inside = set(days)
    exclusions = grouped((row for row in case.rows(Exclusion) if row.date in inside), lambda row: row.date)
    excluded = {day: {row.interval for row in rows} for day, rows in exclusions.items()}
    demand = {(row.date, row.interval): _error(row) for row in case.rows(Demand) if row.date in inside}
    sources = {DEMAND: _hourly(demand, days, excluded)}
    plants: dict[str, dict[str, list[Renewable]]] = {}
    for row in renewable_rows(case):
        if row.date in inside:
            plants.setdefault(row.technology, {}).setdefault(row.plant, []).append(row)
    absences = []
    for technology, its_plants in sorted(plants.items()):
        away = [spell for name in sorted(its_plants) for spell in _absences(name, its_plants[name], days)]
        sources[technology] = _hourly(_netted(its_plants, away, days), days, excluded)
        absences += away
    return History(days, sources, absences, excluded)


def accumulated_changes(
    errors: Mapping[Slot, Decimal], days: Sequence[datetime.date], window: int
) -> dict[Slot, Decimal]:
    """The sample that ends in each hour, where every hour of its window has an error."""
    slots = [(day, period) for day in days for period in PERIODS]
    changes = [
        anexo_ii.inter_hour_change(errors[slot], errors[before])
        if slot in errors and before in errors
        else None
        for before, slot in pairwise(slots)
    ]
    samples = {}
    for end in range(window, len(slots)):
        known = [change for change in changes[end - window : end] if change is not None]
        if len(known) == window:
            samples[slots[end]] = anexo_ii.accumulated_change(known)
    return samples


def _error(row: Demand | Renewable) -> Decimal | None:
    if row.executed_mwh is None or row.programmed_mwh is None:
        return None
    return anexo_ii.forecast_error(row.executed_mwh, row.programmed_mwh)


def _hourly(
    errors: Mapping[_Quarter, Decimal | None], days: Iterable[datetime.date], excluded: _Excluded
) -> Source:
    source = Source({}, [])
    for day in days:
        for period, quarters in _QUARTERS.items():
            counted = anexo_ii.intervals_that_count(quarters, excluded.get(day, ()))
            kept = [errors.get((day, quarter)) for quarter in counted]
            known = [error for error in kept if error is not None]
            if len(known) < len(kept):
                source.holes.append((day, period))
            elif known:
                error = anexo_ii.hourly_forecast_error(sum(known, ZERO), Decimal(len(known)))
                source.errors[day, period] = error
    return source


def _absences(plant: str, rows: list[Renewable], days: list[datetime.date]) -> Iterator[Absence]:
    """Before the plant's first output or programme, and any later stop of more than a month."""
    operating = {row.date for row in rows if row.executed_mwh or row.programmed_mwh}
    for operates, run in groupby(days, operating.__contains__):
        spell = list(run)
        first, last = spell[0], spell[-1]
        if not operates and anexo_ii.errors_must_be_filled_in(first, last, had_operated=first != days[0]):
            yield Absence(plant, first, last)


def _netted(
    plants: Mapping[str, list[Renewable]], absences: list[Absence], days: list[datetime.date]
) -> dict[_Quarter, Decimal | None]:
    """A technology's error in each quarter hour in which none of its operating plants lacks data."""
    totals: dict[_Quarter, Decimal] = {}
    reported: dict[_Quarter, int] = {}
    expected = dict.fromkeys(days, 0)
    for plant, rows in plants.items():
        spells = [spell for spell in absences if spell.plant == plant]
        operating = {day for day in days if not any(s.first <= day <= s.last for s in spells)}
        # A shared plant has a row for each of its owners.
        owners = {(row.date, row.participant) for row in rows if row.date in operating}
        for day in [*(day for day, _ in owners), *operating.difference(day for day, _ in owners)]:
            expected[day] += 1
        for row in rows:
            if row.date in operating and (error := _error(row)) is not None:
                quarter = row.date, row.interval
                totals[quarter] = totals.get(quarter, ZERO) + error
                reported[quarter] = reported.get(quarter, 0) + 1
    return {quarter: error for quarter, error in totals.items() if reported[quarter] == expected[quarter[0]]}
