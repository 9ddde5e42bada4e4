"""The working-day terms of a qualification: 8.2.2, 8.2.5, VII.2.8 and VII.2.9."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.anexo_vii import COMMENT_DAYS, NOTICE_DAYS, REPORT_DAYS
from coes_pr22.rules.numeral_08 import ADDED_GROUP_TEST_DAYS, ANALYSIS_DAYS, TEST_DAYS
from coes_pr22.rules.working_days import Calendar
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.deadlines.dates import calendar_of, within_calendar
from coes_pr22.validators.deadlines.time_limits import Duty, Party, judge
from coes_pr22.validators.tables.deadlines import Procedure

# What each clause lacks if no procedure gives it a term to judge.
_NEEDS = {
    "8.2.2": "tramites.analisis|tramites.pruebas",
    "8.2.5": "tramites.tipo",
    "VII.2.8": "tramites.pruebas",
    "VII.2.9": "tramites.informe",
}


class _Step(NamedTuple):
    clause: str
    column: str
    days: Decimal
    after: str
    start: datetime.date | None
    done: datetime.date | None


@check(*_NEEDS, area="deadlines", of_operation=False, needs=("tramites",), uses=("no_laborables",))
def qualification_terms(case: Case, log: Log) -> None:
    judged: set[str] = set()
    for row in sorted(case.rows(Procedure), key=lambda row: (row.urs, row.application, row.kind)):
        with within_calendar(row):
            judged.update(_follow(row, case, log))
    for clause, need in _NEEDS.items():
        if clause not in judged:
            log.skip(clause, [need])


def _steps(row: Procedure, calendar: Calendar) -> Iterator[_Step]:
    if row.kind == "adicion":  # 8.2.5 sets no term for the review.
        yield _Step("8.2.5", "pruebas", ADDED_GROUP_TEST_DAYS, "solicitud", row.application, row.tests)
    else:
        yield _Step("8.2.2", "analisis", ANALYSIS_DAYS, "solicitud", row.application, row.analysis)
        yield _Step("8.2.2", "pruebas", TEST_DAYS, "solicitud", row.application, row.tests)
    yield _Step("VII.2.8", "informe", REPORT_DAYS, "pruebas", row.tests, row.report)
    yield _Step("VII.2.9", "comentarios", COMMENT_DAYS, "informe", row.report, row.comments)
    heard = row.comments or (row.report and calendar.add(row.report, int(COMMENT_DAYS)))
    yield _Step("VII.2.9", "notificacion", NOTICE_DAYS, "informe", heard, row.notice)


def _follow(row: Procedure, case: Case, log: Log) -> Iterator[str]:
    """Judges each step that has begun, and yields its clause."""
    calendar = calendar_of(case)
    steps = list(_steps(row, calendar))
    for position, step in enumerate(steps):
        duty = _duty(step, row, calendar, case)
        is_passed = not step.done and any(later.done for later in steps[position + 1 :])
        if duty.due and is_passed and duty.party == "agent":
            duty.record("waived", log)
        elif duty.due and is_passed:
            duty.record("unknown", log)
            log.note(step.clause, Message("deadlines.no_date", step=duty.name, due=duty.due), **duty.details)
        elif duty.due:
            status = judge(duty, duty.due, case, log)
            yield step.clause
            if duty.party == "agent" and status == "open":
                return  # The last term starts only when this one ends.
        elif step.done:
            duty.record("unknown", log)
            message = Message("deadlines.no_start", step=duty.name, column=step.after)
            log.warning(step.clause, message, **duty.details)


def _duty(step: _Step, row: Procedure, calendar: Calendar, case: Case) -> Duty:
    due, remarks = None, []
    if step.start:
        due = calendar.add(step.start, int(step.days))
        remarks = [Message("deadlines.counted", days=step.days, start=step.start)]
        if days_off := calendar.weekdays_off(step.start, due):
            remarks.append(Message("deadlines.left_out", days=days_off))
    party: Party = "agent" if step.column == "comentarios" else "coes"
    # Tests are due only after a favourable review, which the table does not record.
    is_proof = step.column != "pruebas" and case.has(f"tramites.{step.column}")
    return Duty(step.clause, step.column, row.urs, due, step.done, step.start, party, row, remarks, is_proof)
