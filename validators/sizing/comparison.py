"""The reserve that COES required, against the recomputed one."""

import datetime
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import cache, partial
from itertools import product

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.anexo_ii_publication import reserve_update_due, reserve_update_in_force
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.language import Message
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.log import Details, Log, located
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.core.reading_names import reading_option
from coes_pr22.validators.sizing.cells import (
    READINGS,
    THIN,
    Cell,
    Method,
    Sized,
    cell_of,
    size_with,
    sized_cells,
    window_hours,
)
from coes_pr22.validators.sizing.errors import history_of, sizing_month
from coes_pr22.validators.sizing.names import name_of
from coes_pr22.validators.sizing.settings import RESERVE_TOLERANCE, WINDOW
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.deadlines import Filing


def _published(case: Case, month: Month) -> datetime.date | None:
    dates = (
        row.filed
        for row in case.rows(Filing)
        if (row.product, row.year, row.month) == ("reserva_mensual", *month)
    )
    return next(dates, None)


def days_in_force(case: Case) -> tuple[datetime.date, datetime.date]:
    """The first and last day on which the month's sizing surely applies (II.1.2)."""
    month = sizing_month(case)
    first = reserve_update_in_force(_published(case, month) or reserve_update_due(*month))
    return first, _published(case, month.plus(1)) or month.plus(1).first_day


def comparable_rows(case: Case) -> list[Requirement]:
    """Rows of the days in force, and of the month's first days unless the publication rules them out."""
    first, last = days_in_force(case)
    if not _published(case, sizing_month(case)):
        first = first.replace(day=1)
    rows = (row for row in case.rows(Requirement) if first <= row.date <= last)
    return sorted(rows, key=lambda row: (row.date, row.period, row.direction))


def published_minimum(case: Case) -> dict[tuple[Cell, int], Decimal]:
    """COES's minimum for each cell and side (0 up, 1 down), as on the latest day that has one."""
    holiday_type = case.readings["holiday-type"]
    return {
        (cell_of((row.date, row.period), holiday_type), _side(row)): row.minimum_mw
        for row in comparable_rows(case)
    }


def _side(row: Requirement) -> int:
    return int(row.direction == "bajar")


def _published_figures(case: Case) -> Iterator[tuple[Cell, list[Requirement]]]:
    """COES publishes one figure for a cell, which the rows of several days repeat."""
    first, holiday_type = days_in_force(case)[0], case.readings["holiday-type"]

    def figure(row: Requirement) -> tuple[Cell, str, bool, Decimal, Decimal]:
        cell = cell_of((row.date, row.period), holiday_type)
        return cell, row.direction, row.date < first, row.total_mw, row.minimum_mw

    return ((key[0], rows) for key, rows in grouped(comparable_rows(case), figure).items())


def compare_totals(case: Case, log: Log) -> None:
    tolerance, compared = case[RESERVE_TOLERANCE], 0
    higher: list[tuple[list[Requirement], Decimal]] = []
    for cell, rows in _published_figures(case):
        row, sized = rows[0], sized_cells(case)[cell]
        if sized.reserve is None:
            continue
        compared += len(rows)
        calculated = sized.reserve[_side(row)]
        expected = anexo_ii.floored_reserve(calculated, row.minimum_mw)
        if _falls_short(row, calculated, case):
            _report_shortfall(rows, expected, sized, case, log)
        elif row.total_mw > expected + tolerance:
            higher.append((rows, expected))
    log.judged("II.2.8", compared, "figures")
    if higher:
        rows, expected = max(higher, key=lambda pair: pair[0][0].total_mw - pair[1])
        message, details = _difference("sizing.total_differs", rows, expected, rows[0].total_mw)
        details["remarks"] = [Message("sizing.may_be_higher", count=sum(len(alike) for alike, _ in higher))]
        log.note("II.2.8", message, **details)
    if case.has(Requirement):
        first, last = days_in_force(case)
        rows_given = len(case.rows(Requirement))
        message = Message("sizing.compared", compared=compared, rows=rows_given, first=first, last=last)
        log.add("note" if compared else "warning", "II.1.2", message)


def _falls_short(row: Requirement, calculated: Decimal, case: Case) -> bool:
    return row.total_mw < calculated - case[RESERVE_TOLERANCE]


def _report_shortfall(rows: list[Requirement], expected: Decimal, sized: Sized, case: Case, log: Log) -> None:
    message, details = _difference("sizing.total_differs", rows, expected, rows[0].total_mw)
    if doubt := _doubt(case, rows[0], sized) or _reading_that_allows(rows[0], case):
        log.warning("II.2.8", message, **(details | {"remarks": [doubt]}))
    elif not case.is_given(WINDOW):
        entry = log.incomplete("II.2.8", message, **details)
        entry.doubt = Message("sizing.doubt_window", window=window_hours(case))
    else:
        # Nothing in `rer` shows that it holds every plant, and the plants of a technology net out.
        details |= {"remarks": [Message("sizing.unless_justified")], "market_shown": False}
        log.breach("II.2.8", message, **details)


@once_for_all_readings
def _sizer(case: Case) -> Callable[[Method], dict[Cell, Sized]]:
    return cache(partial(size_with, case))


def _reading_that_allows(row: Requirement, case: Case) -> Message | None:
    for method in map(Method._make, product(*(readings()[name].choices for name in READINGS))):
        reserve = _sizer(case)(method)[cell_of((row.date, row.period), method.holiday_type)].reserve
        if reserve and not _falls_short(row, reserve[_side(row)], case):
            chosen = zip(READINGS, method, strict=True)
            changed = [
                reading_option(name, choice) for name, choice in chosen if choice != case.readings[name]
            ]
            options = [Message("sizing.reading", option=option) for option in changed]
            return Message("sizing.other_reading", options=options)
    return None


def compare_minimums(case: Case, log: Log, minimum: Mapping[Cell, UpAndDown]) -> None:
    """Never a breach: the norm does not say how its ratios become MW."""
    for cell, rows in _published_figures(case):
        if cell in minimum:
            log.judged("IX.3", len(rows), "figures")
            expected, found = minimum[cell][_side(rows[0])], rows[0].minimum_mw
            if abs(found - expected) > case[RESERVE_TOLERANCE]:
                message, details = _difference("sizing.minimum_differs", rows, expected, found)
                log.warning(
                    "IX.3", message, **(details | {"remarks": [Message("sizing.minimum_is_a_reading")]})
                )


def _doubt(case: Case, row: Requirement, sized: Sized) -> Message | None:
    """Why a requirement below the recomputed one proves nothing."""
    history = history_of(case)
    if len(history.sources) == 1:
        return Message("sizing.doubt_demand_only")
    if history.absences or any(source.holes for source in history.sources.values()):
        return Message("sizing.doubt_history")
    if row.date < days_in_force(case)[0]:
        return Message("sizing.doubt_date")
    return Message("sizing.doubt_thin") if sized.samples < THIN or sized.left_out else None


def _difference(
    key: str, rows: list[Requirement], expected: Decimal, found: Decimal
) -> tuple[Message, Details]:
    row = rows[0]
    figures: Details = {"expected": rounded(expected, 2), "found": found}
    when = {"direction": name_of(row.direction), "date": row.date, "period": row.period, "days": len(rows)}
    return Message(key, **when, **figures), located(row) | figures
