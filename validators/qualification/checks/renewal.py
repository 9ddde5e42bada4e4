"""8.2.3.a and b: what calls for a qualification to be renewed before its tests expire."""

import datetime
from collections.abc import Iterator
from itertools import groupby

from coes_pr22.rules.numeral_08 import calls_for_renewal, lasts_a_month, renewal_was_requested
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, located
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.core.settings import AS_OF
from coes_pr22.validators.qualification.reporting import report_unstated
from coes_pr22.validators.qualification.standing import procedures_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.deadlines import Procedure
from coes_pr22.validators.tables.liquidation import Deficit
from coes_pr22.validators.tables.qualification import ControlChange

_TESTED = column(Urs, "test_date")


@check("8.2.3.a", area="qualification", of_operation=False, needs=(ControlChange, _TESTED), uses=(Procedure,))
def changes_of_control(case: Case, log: Log) -> None:
    listed = {row.urs: row for row in case.rows(Urs)}
    for name in sorted({change.urs for change in case.rows(ControlChange)}):
        if not listed[name].test_date:
            report_unstated(case, log, "8.2.3.a", name, listed[name], "test_date")
    for change in each_on_its_day(case.rows(ControlChange)):
        if not (tested := listed[change.urs].test_date):
            continue
        log.judged("8.2.3.a", 1, "rows")
        if key := _state_of_renewal(change, tested, case):
            what = f" ({change.what})" if change.what else ""
            message = Message(key, urs=change.urs, date=change.date, what=what, tested=tested)
            details = located(change) | {"expected": change.date, "found": tested}
            log.add("breach" if key == "qualification.changed" else "warning", "8.2.3.a", message, **details)


def _state_of_renewal(change: ControlChange, tested: datetime.date, case: Case) -> str | None:
    """The key of the sentence that tells it, if a renewal may be called for."""
    is_due = calls_for_renewal(change.date, tested)
    if not is_due:
        return "qualification.changed_on_test_day" if is_due is None else None
    if change.date > (case.get(AS_OF) or datetime.date.max):
        return "qualification.change_ahead"
    has_applied = _has_applied(case, change.urs, change.date)
    return "qualification.renewal_requested" if has_applied else "qualification.changed"


def _has_applied(case: Case, urs: str, event: datetime.date) -> bool:
    return renewal_was_requested(event, [row.application for row in procedures_of(case).get(urs, ())])


@check(
    "8.2.3.b",
    area="qualification",
    of_operation=False,
    needs=(_TESTED, either(column(Urs, "observed"), Deficit)),
    uses=(Procedure,),
)
def behaviour_over_a_month(case: Case, log: Log) -> None:
    deficits = grouped(
        (row for row in case.rows(Deficit) if row.attributable and row.mw), lambda row: row.urs
    )
    for row in case.rows(Urs):
        if row.observed and not row.test_date:
            report_unstated(case, log, "8.2.3.b", row.urs, row, "test_date")
        elif row.observed and row.test_date:
            log.judged("8.2.3.b", 1, "subjects")
            if calls_for_renewal(row.observed, row.test_date):
                _report_observation(row, row.observed, case, log)
        elif row.test_date:
            days = {deficit.date for deficit in deficits.get(row.urs, ())}
            for first, last in each_on_its_day(_runs_of(days), lambda run: run[1]):
                if lasts_a_month(first, last) and calls_for_renewal(last, row.test_date):
                    message = Message(
                        "qualification.deficit_for_a_month", urs=row.urs, first=first, last=last
                    )
                    log.warning("8.2.3.b", message, subject=row.urs, row=row, date=last)


def _report_observation(row: Urs, observed: datetime.date, case: Case, log: Log) -> None:
    names = {"urs": row.urs, "date": observed, "tested": row.test_date}
    details: Details = {**located(row), "date": observed, "expected": observed, "found": row.test_date}
    if _has_applied(case, row.urs, observed):
        log.warning("8.2.3.b", Message("qualification.observed_and_applied", **names), **details)
    else:
        log.breach("8.2.3.b", Message("qualification.observed", **names), **details)


def _runs_of(days: set[datetime.date]) -> Iterator[tuple[datetime.date, datetime.date]]:
    """The first and last of each run of consecutive days."""
    for _, run in groupby(enumerate(sorted(days)), lambda pair: pair[1].toordinal() - pair[0]):
        dates = [day for _, day in run]
        yield dates[0], dates[-1]
