"""The Nth working day after a date, from what a user types."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from coes_pr22.rules.working_days import Calendar, national_holidays
from coes_pr22.spec.language import Lang, Message, Text, show
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.deadlines.dates import within_calendar
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import read_value
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import schema_of
from coes_pr22.validators.tables.common import NonWorkingDay


@dataclass(frozen=True)
class DueDate:
    start: datetime.date
    days: int
    due: datetime.date
    skipped: dict[datetime.date, Text | Message]
    """The name of each day from Monday to Friday that was not counted."""

    def content(self, lang: Lang) -> dict[str, Any]:
        """As `pr22 deadline --format json` prints it."""
        skipped = [{"date": str(day), "name": show(name, lang)} for day, name in self.skipped.items()]
        return {"start": str(self.start), "days": self.days, "skipped": skipped, "due": str(self.due)}


def due_date(start: str, days: int, non_working: Iterable[str] = (), paths: Iterable[Path] = ()) -> DueDate:
    """Dates are written as in a table, and `paths` hold `no_laborables`. Raises `InputError`."""
    problems = [] if days > 0 else [Problem(Message("deadlines.bad_days"), "--days")]
    events = _dates([start], "DATE", problems)
    days_off = _dates(non_working, "--non-working", problems)
    for path in paths:
        inputs = read_inputs([path], {})
        problems += inputs.problems
        if not inputs.problems and not inputs.has(need(NonWorkingDay)):
            problems.append(Problem(Message("deadlines.no_table"), str(path)))
        days_off += [row.date for row in inputs.rows(NonWorkingDay)]
    if problems:
        raise InputError(problems)
    calendar = Calendar(frozenset(days_off))
    with within_calendar("DATE"):
        due = calendar.add(events[0], days)
    skipped: dict[datetime.date, Text | Message] = {
        day: national_holidays(day.year).get(day) or Message("deadlines.day_off")
        for day in calendar.weekdays_off(events[0], due)
    }
    return DueDate(events[0], days, due, skipped)


def _dates(texts: Iterable[str], option: str, problems: list[Problem]) -> list[datetime.date]:
    dates = []
    for text in texts:
        try:
            day = read_value(schema_of(NonWorkingDay).fields["date"], text)
        except UnreadableError:
            day = None
        if day:
            dates.append(day)
        else:
            problems.append(Problem(Message("deadlines.bad_date", text=text), option))
    return dates
