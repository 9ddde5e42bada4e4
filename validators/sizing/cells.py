"""The 96 cells of Anexo II: a normal fit per source, their convolution and its quantiles."""

import datetime
import statistics
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import reduce
from itertools import product
from typing import NamedTuple

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.anexo_ii import DAY_TYPES, SEASONS, DayType, Season
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.rules.working_days import YEARS, national_holidays
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.sizing.errors import DEMAND, accumulated_changes, history_of
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.deadlines import OUTSIDE_CALENDAR

THIN = 30
"""Fewer samples than this leave a standard deviation uncertain by over 13 %. Not a figure of the norm."""
_SUNDAY = 7
_COMBINE = {"net-load": anexo_ii.net_load_variation, "literal": anexo_ii.summed_variation}


class Cell(NamedTuple):
    season: Season
    day_type: DayType
    period: int


CELLS = [Cell(*cell) for cell in product(SEASONS, DAY_TYPES, PERIODS)]


class Normal(NamedTuple):
    mean: Decimal
    spread: Decimal

    @classmethod
    def fitted(cls, samples: Iterable[Decimal]) -> "Normal":
        values = list(samples)
        return cls(statistics.mean(values), statistics.stdev(values))

    def reserve(self, score: Decimal) -> UpAndDown:
        return anexo_ii.upward_quantile(*self, score), anexo_ii.downward_quantile(*self, score)


@dataclass(frozen=True)
class Sized:
    samples: int
    """Of the source that has the fewest."""
    reserve: UpAndDown | None
    """Before the floor of II.1.5."""
    left_out: list[str]
    """Technologies with too few samples for a fit."""
    past: list[Decimal]
    """The combined variation of each past hour that has a sample of every source."""


def confidence(case: Case) -> Decimal:
    percent: Decimal = case.settings.get("nivel_confianza", anexo_ii.LOWEST_CONFIDENCE)
    if float((100 + percent) / 200) >= 1:
        raise InputError([Problem(Message("sizing.certainty"), "nivel_confianza")])
    return percent


def window_hours(case: Case) -> int:
    return int(case.settings.get("ventana_horas", anexo_ii.WINDOW_HOURS))


def cell_of(slot: Slot, holiday_type: str) -> Cell:
    day, period = slot
    return Cell(anexo_ii.season_of(day), _day_type(day, holiday_type), period)


def _day_type(day: datetime.date, holiday_type: str) -> DayType:
    counts_as_one = holiday_type == "with-sundays" and day.isoweekday() == _SUNDAY
    if day.year not in YEARS:
        raise InputError([Problem(OUTSIDE_CALENDAR, "--month")])
    return "feriado" if counts_as_one or day in national_holidays(day.year) else "tipico"


@once_per_case
def _samples(case: Case) -> dict[str, dict[Slot, Decimal]]:
    history = history_of(case)
    return {
        name: accumulated_changes(source.errors, history.days, window_hours(case))
        for name, source in history.sources.items()
    }


@once_per_case
def sized_cells(case: Case) -> dict[Cell, Sized]:
    return size_with(case, case.readings["rer-sign"], case.readings["holiday-type"])


def size_with(case: Case, rer_sign: str, holiday_type: str) -> dict[Cell, Sized]:
    samples = _samples(case)
    by_cell: dict[Cell, dict[str, dict[Slot, Decimal]]] = {c: {name: {} for name in samples} for c in CELLS}
    for name, values in samples.items():
        for slot, value in values.items():
            by_cell[cell_of(slot, holiday_type)][name][slot] = value
    score = anexo_ii.normal_score(confidence(case))
    return {cell: _sized(sources, rer_sign, score) for cell, sources in by_cell.items()}


def _sized(sources: Mapping[str, Mapping[Slot, Decimal]], rer_sign: str, score: Decimal) -> Sized:
    usable = {name: values for name, values in sources.items() if len(values) > 1}
    if DEMAND not in usable:
        return Sized(len(sources[DEMAND]), None, [], [])
    combine = _COMBINE[rer_sign]
    demand, *renewables = usable.values()
    fits = [Normal.fitted(values.values()) for values in usable.values()]
    convolved = Normal(
        combine(fits[0].mean, sum((fit.mean for fit in fits[1:]), ZERO)),
        reduce(anexo_ii.convolved_spread, (fit.spread for fit in fits)),
    )
    past = [
        combine(value, sum((values[slot] for values in renewables), ZERO))
        for slot, value in demand.items()
        if all(slot in values for values in renewables)
    ]
    left_out = [name for name in sources if name not in usable]
    return Sized(min(map(len, usable.values())), convolved.reserve(score), left_out, past)
