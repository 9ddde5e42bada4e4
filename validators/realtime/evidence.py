"""What a report says of a table of records as a whole, and the terms that its findings share."""

import datetime
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple, TypedDict

from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.realtime.clock import HOUR, days_of, hour_of, slot_of, to_instant
from coes_pr22.validators.realtime.records import Survey
from coes_pr22.validators.tables.base.schema import Origin, Row
from coes_pr22.validators.tables.liquidation import Deficit, Prices

DIRECTION_WORDS = keys("realtime.{}", DIRECTIONS)
_MARKS = {"calidad": "realtime.bad_quality", "fecha_hora": "realtime.no_record"}


class Place(NamedTuple):
    """A row that was not loaded."""

    origin: Origin
    line: int


class When(TypedDict):
    subject: str | None
    date: datetime.date
    period: int


class Daily(When):
    repeats: Literal["day"]


class Where(When):
    direction: str | None
    row: Row | None


def of_row(row: Prices | Deficit, direction: str) -> Where:
    return {
        **in_hour(hour_of((row.date, row.period)), getattr(row, "urs", None)),
        "direction": direction,
        "row": row,
    }


def in_hour(hour: int, urs: str | None = None) -> When:
    day, period = slot_of(hour)
    return {"subject": urs, "date": day, "period": period}


def daily(hour: int, urs: str | None = None) -> Daily:
    """The hours of one day are told once."""
    return Daily(**in_hour(hour, urs), repeats="day")


def each_hour(hours: Iterable[int]) -> Iterator[int]:
    """In order, each under the law of its day."""
    return each_on_its_day(sorted(hours), lambda hour: slot_of(hour)[0])


def has_records(case: Case, log: Log, clause: str, table: str, survey: Survey) -> bool:
    """If it has, its days are those of the running check."""
    log.days_now |= days_of(survey.span)
    if not survey.span and case.month:
        log.incomplete(clause, Message("realtime.no_records_in_month", table=table, month=str(case.month)))
    elif not survey.span:
        log.incomplete(clause, Message("realtime.no_records", table=table))
    return survey.span is not None


def report_survey(log: Log, clause: str, table: str, survey: Survey) -> None:
    if survey.span:
        first, last = map(to_instant, survey.span)
        log.assume(Message("realtime.span", table=table, first=first, last=last))
    if survey.outside:
        log.assume(Message("realtime.outside", table=table, count=survey.outside))
    for mark in survey.gap_marks:
        key = _MARKS.get(mark.column, "realtime.no_value")
        message = Message(key, text=mark.text, column=mark.column, count=mark.cells)
        log.note(clause, message, row=Place(mark.origin, mark.line))
    if survey.first_repeat is not None:
        instant = to_instant(survey.first_repeat)
        message = Message("realtime.repeats", table=table, count=survey.repeats, instant=instant)
        log.warning(clause, message, **in_hour(survey.first_repeat // HOUR))
