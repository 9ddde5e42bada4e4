"""The 96 cells of Anexo II: a normal fit per source, their convolution and its quantiles."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import reduce
from itertools import product
from typing import NamedTuple

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.anexo_ii import DAY_TYPES, SEASONS, DayType, Normal, Season
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.rules.working_days import YEARS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_for_all_readings, once_per_case
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.core.needs import MONTH
from coes_pr22.validators.sizing.errors import DEMAND, accumulated_changes, history_of
from coes_pr22.validators.sizing.settings import CONFIDENCE, WINDOW
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.deadlines import OUTSIDE_CALENDAR

THIN = 30
"""Fewer samples than this leave a standard deviation uncertain by over 13 %. Not a figure of the norm."""
_COMBINE = {"net-load": anexo_ii.net_load_variation, "literal": anexo_ii.summed_variation}


class Method(NamedTuple):
    """A choice for each of `READINGS`."""

    rer_sign: str
    holiday_type: str
    one_sided_sources: str


READINGS = ("rer-sign", "holiday-type", "one-sided-sources")


class Cell(NamedTuple):
    season: Season
    day_type: DayType
    period: int


CELLS = [Cell(*cell) for cell in product(SEASONS, DAY_TYPES, PERIODS)]


def quantiles(fit: Normal, score: Decimal) -> UpAndDown:
    return anexo_ii.upward_quantile(*fit, score), anexo_ii.downward_quantile(*fit, score)


@dataclass(frozen=True)
class Sized:
    samples: int
    """Of the source that has the fewest."""
    reserve: UpAndDown | None
    """Before the floor of II.1.5."""
    left_out: list[str]
    """Technologies with too few samples for a fit."""
    screened: list[str]
    """Sources that the reading `one-sided-sources` leaves out."""
    past: list[Decimal]
    """The combined variation of each past hour that has a sample of every source."""


def confidence(case: Case) -> Decimal:
    percent = case.get(CONFIDENCE) or anexo_ii.LOWEST_CONFIDENCE.in_force()
    if (100 + float(percent)) / 200 >= 1:
        raise InputError([Problem(Message("sizing.certainty"), CONFIDENCE.key)])
    return percent


def window_hours(case: Case) -> int:
    return case.get(WINDOW) or int(anexo_ii.WINDOW_HOURS.in_force())


def cell_of(slot: Slot, holiday_type: str) -> Cell:
    day, period = slot
    return Cell(*_kind_of(day, holiday_type), period)


def _kind_of(day: datetime.date, holiday_type: str) -> tuple[Season, DayType]:
    if day.year not in YEARS:
        raise InputError([Problem(OUTSIDE_CALENDAR, MONTH)])
    return anexo_ii.season_of(day), anexo_ii.day_type_of(day, with_sundays=holiday_type == "with-sundays")


@once_for_all_readings
def _samples(case: Case) -> dict[str, dict[Slot, Decimal]]:
    history = history_of(case)
    return {
        name: accumulated_changes(source.errors, history.days, window_hours(case))
        for name, source in history.sources.items()
    }


@once_per_case
def sized_cells(case: Case) -> dict[Cell, Sized]:
    return size_with(case, Method(*(case.readings[name] for name in READINGS)))


def size_with(case: Case, method: Method) -> dict[Cell, Sized]:
    samples = _samples(case)
    kinds = {day: _kind_of(day, method.holiday_type) for day in history_of(case).days}
    by_cell: dict[Cell, dict[str, dict[Slot, Decimal]]] = {c: {name: {} for name in samples} for c in CELLS}
    for name, values in samples.items():
        for (day, period), value in values.items():
            by_cell[Cell(*kinds[day], period)][name][day, period] = value
    score = anexo_ii.normal_score(confidence(case))
    return {cell: _sized(sources, method, score) for cell, sources in by_cell.items()}


def _sized(sources: Mapping[str, Mapping[Slot, Decimal]], method: Method, score: Decimal) -> Sized:
    usable = {name: values for name, values in sources.items() if len(values) > 1}
    if DEMAND not in usable:
        return Sized(len(sources[DEMAND]), None, [], [], [])
    fits = {name: anexo_ii.fitted_normal(list(values.values())) for name, values in usable.items()}
    screens = method.one_sided_sources == "screened"
    screened = [name for name, fit in fits.items() if screens and anexo_ii.is_one_sided(fit)]
    kept = [Normal(ZERO, ZERO) if name in screened else fit for name, fit in fits.items()]
    combine, (demand, *renewables) = _COMBINE[method.rer_sign], usable.values()
    convolved = Normal(
        combine(kept[0].mean, sum((fit.mean for fit in kept[1:]), ZERO)),
        reduce(anexo_ii.convolved_spread, (fit.spread for fit in kept)),
    )
    past = [
        combine(value, sum((values[slot] for values in renewables), ZERO))
        for slot, value in demand.items()
        if all(slot in values for values in renewables)
    ]
    left_out = [name for name in sources if name not in usable]
    return Sized(min(map(len, usable.values())), quantiles(convolved, score), left_out, screened, past)
