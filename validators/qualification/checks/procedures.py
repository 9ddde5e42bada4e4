"""The working-day terms of a qualification: 8.2.2, 8.2.5, VII.2.8 and VII.2.9."""

import datetime
from collections.abc import Iterator
from typing import NamedTuple

from coes_pr22.rules.anexo_vii import comments_term, final_notice_term, report_term
from coes_pr22.rules.numeral_08 import added_group_tests_term, review_term, tests_term
from coes_pr22.rules.working_days import Calendar, Term
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import Need, column, either
from coes_pr22.validators.deadlines.dates import calendar_of, within_calendar
from coes_pr22.validators.deadlines.time_limits import Duty, Party, judge
from coes_pr22.validators.tables.common import NonWorkingDay
from coes_pr22.validators.tables.deadlines import Procedure

_APPLICATION, _REVIEW, _TESTS, _REPORT, _COMMENTS, _NOTICE = (
    column(Procedure, step) for step in ("application", "analysis", "tests", "report", "comments", "notice")
)
# What each clause lacks if no procedure gives it a term to judge.
_NEEDS = {
    "8.2.2": either(_REVIEW, _TESTS),
    "8.2.5": column(Procedure, "kind"),
    "VII.2.8": _TESTS,
    "VII.2.9": _REPORT,
}


class _Step(NamedTuple):
    clause: str
    column: Need
    after: Need
    term: Term | None
    done: datetime.date | None


@check(*_NEEDS, area="deadlines", of_operation=False, needs=(Procedure,), uses=(NonWorkingDay,))
def qualification_terms(case: Case, log: Log) -> None:
    begun: set[str] = set()
    rows = sorted(case.rows(Procedure), key=lambda row: (row.urs, row.application, row.kind))
    for row in each_on_its_day(rows, lambda row: row.application):
        with within_calendar(row):
            begun.update(_follow(row, case, log))
    for clause, need in _NEEDS.items():
        if clause not in begun:
            log.skip(clause, [need])


def _steps(row: Procedure, calendar: Calendar) -> Iterator[_Step]:
    if row.kind == "adicion":  # 8.2.5 sets no term for the review.
        term = added_group_tests_term(row.application, calendar)
        yield _Step("8.2.5", _TESTS, _APPLICATION, term, row.tests)
    else:
        yield _Step("8.2.2", _REVIEW, _APPLICATION, review_term(row.application, calendar), row.analysis)
        yield _Step("8.2.2", _TESTS, _APPLICATION, tests_term(row.application, calendar), row.tests)
    yield _Step(
        "VII.2.8", _REPORT, _TESTS, report_term(row.tests, calendar) if row.tests else None, row.report
    )
    to_comment = comments_term(row.report, calendar) if row.report else None
    yield _Step("VII.2.9", _COMMENTS, _REPORT, to_comment, row.comments)
    yield _Step(
        "VII.2.9", _NOTICE, _REPORT, final_notice_term(row.report, row.comments, calendar), row.notice
    )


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
            message = Message("deadlines.no_start", step=duty.name, column=step.after.key)
            log.warning(step.clause, message, **duty.details)


def _duty(step: _Step, row: Procedure, calendar: Calendar, case: Case) -> Duty:
    start, due, remarks = None, None, []
    if step.term:
        start, days, due = step.term
        remarks = [Message("deadlines.counted", days=days, start=start)]
        if days_off := calendar.weekdays_off(start, due):
            remarks.append(Message("deadlines.left_out", days=days_off))
    party: Party = "agent" if step.column == _COMMENTS else "coes"
    # Tests are due only after a favourable review, which the table does not record.
    is_proof = step.column != _TESTS and case.has(step.column)
    return Duty(step.clause, step.column.key, row.urs, due, step.done, start, party, row, remarks, is_proof)
