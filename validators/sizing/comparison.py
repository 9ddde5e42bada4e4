"""The reserve that COES required, against the recomputed one."""

import datetime
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cache
from itertools import product

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.anexo_ii_publication import reserve_update_due, reserve_update_in_force
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.language import Message
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Log, Severity, located
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.core.settings import Month
from coes_pr22.validators.sizing.cells import THIN, Cell, Sized, cell_of, size_with, sized_cells
from coes_pr22.validators.sizing.errors import history_of, sizing_month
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


def _alike(case: Case) -> Iterator[tuple[Cell, list[Requirement]]]:
    """Days that repeat one figure for one cell make one finding."""
    first, _ = days_in_force(case)
    groups: dict[tuple[Cell, str, bool, Decimal, Decimal], list[Requirement]] = {}
    for row in comparable_rows(case):
        cell = cell_of((row.date, row.period), case.readings["holiday-type"])
        groups.setdefault((cell, row.direction, row.date < first, row.total_mw, row.minimum_mw), []).append(
            row
        )
    return ((key[0], rows) for key, rows in groups.items())


def compare_totals(case: Case, log: Log) -> None:
    tolerance = case.settings["tolerancia_rrsf_mw"]
    sized_with = cache(lambda sign, holidays: size_with(case, sign, holidays))

    def reading_that_allows(row: Requirement) -> Message | None:
        for sign, holidays in product(readings()["rer-sign"].choices, readings()["holiday-type"].choices):
            reserve = sized_with(sign, holidays)[cell_of((row.date, row.period), holidays)].reserve
            if reserve and row.total_mw >= reserve[_side(row)] - tolerance:
                return Message("sizing.other_reading", sign=sign, holidays=holidays)
        return None

    compared = 0
    higher: list[tuple[list[Requirement], Decimal]] = []
    for cell, rows in _alike(case):
        row, sized = rows[0], sized_cells(case)[cell]
        if sized.reserve is None:
            continue
        compared += len(rows)
        calculated = sized.reserve[_side(row)]
        expected = anexo_ii.floored_reserve(calculated, row.minimum_mw)
        if row.total_mw < calculated - tolerance:
            doubt = _doubt(case, row, sized) or reading_that_allows(row)
            remark = doubt or Message("sizing.unless_justified")
            _differs(
                log,
                "warning" if doubt else "breach",
                "II.2.8",
                "sizing.total_differs",
                rows,
                expected,
                row.total_mw,
                remark,
            )
        elif row.total_mw > expected + tolerance:
            higher.append((rows, expected))
    if higher:
        rows, expected = max(higher, key=lambda pair: pair[0][0].total_mw - pair[1])
        remark = Message("sizing.may_be_higher", count=sum(len(alike) for alike, _ in higher))
        _differs(log, "note", "II.2.8", "sizing.total_differs", rows, expected, rows[0].total_mw, remark)
    if case.has("requerimiento"):
        first, last = days_in_force(case)
        rows_given = len(case.rows(Requirement))
        message = Message("sizing.compared", compared=compared, rows=rows_given, first=first, last=last)
        log.add("note" if compared else "warning", "II.1.2", message)


def compare_minimums(case: Case, log: Log, minimum: Mapping[Cell, UpAndDown]) -> None:
    """Never a breach: the norm does not say how its ratios become MW."""
    for cell, rows in _alike(case):
        if cell in minimum:
            expected, found = minimum[cell][_side(rows[0])], rows[0].minimum_mw
            if abs(found - expected) > case.settings["tolerancia_rrsf_mw"]:
                remark = Message("sizing.minimum_is_a_reading")
                _differs(log, "warning", "IX.3", "sizing.minimum_differs", rows, expected, found, remark)


def _doubt(case: Case, row: Requirement, sized: Sized) -> Message | None:
    """Why a requirement below the recomputed one proves nothing."""
    history = history_of(case)
    if len(history.sources) == 1:
        return Message("sizing.doubt_demand_only")
    if history.absences or any(source.holes for source in history.sources.values()):
        return Message("sizing.doubt_history")
    if sized.samples < THIN or sized.left_out:
        return Message("sizing.doubt_thin")
    return Message("sizing.doubt_date") if row.date < days_in_force(case)[0] else None


def _differs(
    log: Log,
    severity: Severity,
    clause: str,
    key: str,
    rows: list[Requirement],
    expected: Decimal,
    found: Decimal,
    remark: Message,
) -> None:
    row, shown = rows[0], rounded(expected, 2)
    message = Message(
        key,
        direction=Message(f"sizing.{row.direction}"),
        date=row.date,
        period=row.period,
        days=len(rows),
        expected=shown,
        found=found,
    )
    details = located(row)
    details.update({"expected": shown, "found": found, "remarks": [remark]})
    log.add(severity, clause, message, **details)
