"""What the tables say of the call: its award period and its timetable (10.1)."""

import datetime
from operator import attrgetter
from typing import NamedTuple

from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.rules.numeral_10 import call_is_long_enough
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.check import Job
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.core.settings import setting
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.coverage import Call, CoverageOffer

JOBS: tuple[Job, ...] = ("audit", "award")
DIRECTION_WORDS = keys("offers.{}", DIRECTIONS)
CALL_START = setting("convocatoria_desde", datetime.date)
CALL_END = setting("convocatoria_hasta", datetime.date)


class Span(NamedTuple):
    first: datetime.date
    last: datetime.date

    def days(self) -> set[datetime.date]:
        return {self.first + datetime.timedelta(count) for count in range((self.last - self.first).days + 1)}


@once_for_all_readings
def known_span(case: Case) -> Span | None:
    """As far as the tables tell: the award period runs at least this long."""
    start, end = case.get(CALL_START), case.get(CALL_END)
    if start and end and end < start:
        raise InputError([Problem(Message("coverage.period_reversed", start=start, end=end))])
    listed = case.inputs.days(need(Call)) or case.inputs.days(need(CoverageOffer))
    days = listed or {day for day in (start, end) if day}
    return Span(start or min(days), end or max(days)) if days else None


def award_period(case: Case) -> Span | None:
    """As stated, or that of a table long enough to be a whole call. `None` for what may be an extract."""
    span = known_span(case)
    if span is None or not case.missing(CALL_START, CALL_END):
        return span
    with judging(span.first):
        return span if case.rows(Call) and call_is_long_enough(*span) else None


class Timetable(NamedTuple):
    offers_close: datetime.datetime | None
    results_due: datetime.datetime | None
    comments_close: datetime.datetime | None
    final_due: datetime.datetime | None
    results_sent: datetime.datetime | None
    final_sent: datetime.datetime | None


def timetable_of(case: Case, day: datetime.date) -> Timetable:
    by_day, common = _timetables(case)
    return by_day.get(day, common)


@once_for_all_readings
def _timetables(case: Case) -> tuple[dict[datetime.date, Timetable], Timetable]:
    """A date that the table gives only one value for holds for the rows that leave it blank."""
    rows = case.rows(Call)
    values = [set(filter(None, map(attrgetter(field), rows))) for field in Timetable._fields]
    common = Timetable(*(next(iter(found)) if len(found) == 1 else None for found in values))
    by_day = {
        day: Timetable(
            *(
                max(filter(None, map(attrgetter(field), found)), default=getattr(common, field))
                for field in Timetable._fields
            )
        )
        for day, found in grouped(rows, attrgetter("date")).items()
    }
    return by_day, common
