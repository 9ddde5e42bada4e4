"""Duties that fall on a date of the calendar (4.1, 4.2, II.1.2), and entry into force (DT.1, DT.2)."""

import datetime

from coes_pr22.rules.anexo_ii_publication import reserve_update_due, reserve_update_in_force
from coes_pr22.rules.numeral_04 import annual_study_due, monthly_report_due
from coes_pr22.rules.transitory import adaptation_due, entry_into_force
from coes_pr22.rules.working_days import YEARS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.deadlines.dates import calendar_of, within_calendar
from coes_pr22.validators.deadlines.time_limits import Duty, judge
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.deadlines import OUTSIDE_CALENDAR, Filing

_CLAUSES = {"estudio_anual": "4.1", "informe_mensual": "4.2", "reserva_mensual": "II.1.2"}


@check(
    *_CLAUSES.values(),
    area="deadlines",
    of_operation=False,
    needs=("publicaciones",),
    uses=("no_laborables",),
)
def filings_on_time(case: Case, log: Log) -> None:
    rows = sorted(case.rows(Filing), key=lambda row: (row.product, row.year, row.month or 0))
    for row in rows:
        clause, (subject, due) = _CLAUSES[row.product], _subject_and_due(row)
        with within_calendar(row):
            remarks = _extension_remark(row, due, case)
        judge(Duty(clause, row.product, subject, due, row.filed, row=row, remarks=remarks), due, case, log)
        if row.product == "reserva_mensual" and row.filed:
            in_force = reserve_update_in_force(row.filed)
            log.result("entry_into_force", [{"clause": clause, "start": row.filed, "in_force": in_force}])
    for product, clause in _CLAUSES.items():
        if all(row.product != product for row in rows):
            log.skip(clause, ["publicaciones.producto"])


def _subject_and_due(row: Filing) -> tuple[str, datetime.date]:
    if row.product == "estudio_anual" or row.month is None:
        return str(row.year), annual_study_due(row.year)
    due = monthly_report_due if row.product == "informe_mensual" else reserve_update_due
    return f"{row.year}-{row.month:02}", due(row.year, row.month)


def _extension_remark(row: Filing, due: datetime.date, case: Case) -> list[Message]:
    """II.1.2 says that its day is a calendar day; numeral 4 does not."""
    calendar = calendar_of(case)
    if row.product == "reserva_mensual" or not row.filed or calendar.is_working(due):
        return []
    return [Message("deadlines.due_on_day_off")] if row.filed <= calendar.add(due, 1) else []


@check("DT.1", "DT.2", area="deadlines", of_operation=False, needs=("parametros.fecha_aprobacion",))
def transition(case: Case, log: Log) -> None:
    approval, adapted = case.settings["fecha_aprobacion"], case.settings.get("fecha_adecuacion")
    if approval.year not in YEARS:
        raise InputError([Problem(OUTSIDE_CALENDAR, "fecha_aprobacion")])
    due = adaptation_due(approval)
    duty = Duty("DT.1", "adecuacion", "COES", due, adapted, approval)
    if adapted:
        judge(duty, due, case, log)
    else:
        duty.record("unknown", log)
        log.skip("DT.1", ["parametros.fecha_adecuacion"])
    in_force = entry_into_force(approval)
    log.result("entry_into_force", [{"clause": "DT.2", "start": approval, "in_force": in_force}])
    log.assume(Message("deadlines.approval_assumed", date=approval))
