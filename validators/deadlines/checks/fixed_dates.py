"""Duties that fall on a date of the calendar (4.1, 4.2, 9.2, 9.3), and entry into force (DT.1, DT.2)."""

import datetime
from collections.abc import Iterable

from coes_pr22.rules import anexo_ii_publication as publication
from coes_pr22.rules.numeral_04 import annual_study_due, monthly_report_due
from coes_pr22.rules.transitory import adaptation_due, entry_into_force
from coes_pr22.rules.working_days import YEARS, is_past_due
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.core.settings import APPROVAL, setting
from coes_pr22.validators.deadlines.dates import calendar_of, within_calendar
from coes_pr22.validators.deadlines.time_limits import Duty, judge
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.common import NonWorkingDay
from coes_pr22.validators.tables.deadlines import OUTSIDE_CALENDAR, YEARLY, Filing, Product

ADAPTED = setting("fecha_adecuacion", datetime.date)
# The clause that a delay is reported under, then those that state the same duty.
_CLAUSES: dict[Product, tuple[str, ...]] = {
    "estudio_anual": ("4.1",),
    "informe_mensual": ("4.2",),
    "reserva_mensual": ("II.1.2", "9.2"),
    "reserva_anual": ("9.2", "II.1.2"),
    "reserva_minima": ("IX.4", "9.3"),
}
_ALL_CLAUSES = dict.fromkeys(clause for clauses in _CLAUSES.values() for clause in clauses)


@check(*_ALL_CLAUSES, area="deadlines", needs=(Filing,), uses=(NonWorkingDay,))
def filings_on_time(case: Case, log: Log) -> None:
    rows = sorted(case.rows(Filing), key=lambda row: (row.product, row.year, row.month or 0))
    for row in each_on_its_day(rows, lambda row: datetime.date(row.year, row.month or 1, 1)):
        (clause, *also), due = _CLAUSES[row.product], _due(row)
        subject = str(row.year) if row.product in YEARLY else f"{row.year}-{row.month:02}"
        with within_calendar(row):
            remarks = _extension_remark(row, due, case) if clause in ("4.1", "4.2") else []
        duty = Duty(clause, row.product, subject, due, row.filed, row=row, remarks=remarks, also=also)
        status = judge(duty, due, case, log)
        if row.product == "reserva_minima" and status == "on_time":
            _check_occasion(duty, row, rows, log)
        if row.product in ("reserva_mensual", "reserva_minima") and row.filed:
            in_force = publication.reserve_update_in_force(row.filed)
            log.result("entry_into_force", [{"clause": clause, "start": row.filed, "in_force": in_force}])
    given = {clause for row in rows for clause in _CLAUSES[row.product]}
    for clause in _ALL_CLAUSES.keys() - given:
        log.skip(clause, [column(Filing, "product")])


def _due(row: Filing) -> datetime.date:
    if row.product == "reserva_anual":
        return publication.yearly_reserve_due(row.year)
    if row.product == "estudio_anual" or row.month is None:
        return annual_study_due(row.year)
    due = monthly_report_due if row.product == "informe_mensual" else publication.reserve_update_due
    return due(row.year, row.month)


def _extension_remark(row: Filing, due: datetime.date, case: Case) -> list[Message]:
    """Numeral 4, unlike II.1.2, does not say that its day is a calendar day."""
    calendar = calendar_of(case)
    if not row.filed or calendar.is_working(due) or is_past_due(row.filed, calendar.add(due, 1)):
        return []
    return [Message("deadlines.due_on_day_off")]


def _check_occasion(duty: Duty, minimum: Filing, rows: Iterable[Filing], log: Log) -> None:
    its_total = ("reserva_mensual", minimum.year, minimum.month)
    total = next((row.filed for row in rows if (row.product, row.year, row.month) == its_total), None)
    if not total:
        log.note("IX.4", Message("deadlines.total_not_dated", subject=duty.subject), **duty.details)
    elif duty.done and not publication.minimum_is_published_with_total(duty.done, total):
        message = Message("deadlines.published_apart", subject=duty.subject, done=duty.done, total=total)
        log.breach("IX.4", message, **(duty.details | {"expected": total}))


@check("DT.1", "DT.2", area="deadlines", of_operation=False, needs=(APPROVAL,))
def transition(case: Case, log: Log) -> None:
    approval, adapted = case[APPROVAL], case.get(ADAPTED)
    if approval.year not in YEARS:
        raise InputError([Problem(OUTSIDE_CALENDAR, APPROVAL.key)])
    due, in_force = adaptation_due(approval), entry_into_force(approval)
    duty = Duty("DT.1", "adecuacion", "COES", due, adapted, approval)
    if adapted:
        judge(duty, due, case, log)
    else:
        duty.record("unknown", log)
        log.skip("DT.1", [ADAPTED])
    log.result("entry_into_force", [{"clause": "DT.2", "start": approval, "in_force": in_force}])
    log.recomputed("DT.2")
    log.assume(Message("deadlines.approval_assumed", date=approval))
