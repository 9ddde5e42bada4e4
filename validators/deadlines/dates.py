"""A case's calendar, and the day as of which it is judged."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager

from coes_pr22.rules.working_days import Calendar, OutsideCalendarError
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.core.settings import AS_OF
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import Row
from coes_pr22.validators.tables.common import NonWorkingDay, Urs
from coes_pr22.validators.tables.deadlines import OUTSIDE_CALENDAR, Filing, Procedure
from coes_pr22.validators.tables.liquidation import Deficit, Reserve
from coes_pr22.validators.tables.offers import Offer
from coes_pr22.validators.tables.qualification import ControlChange
from coes_pr22.validators.tables.storage import Dispatch, EquipmentEnergy, LinkOption, Service

# Awards, limits and days off are dated far ahead, so they say nothing of how late it is.
DATED_RECORDS = (
    Urs,
    Procedure,
    Filing,
    ControlChange,
    Offer,
    Reserve,
    Deficit,
    LinkOption,
    Dispatch,
    Service,
    EquipmentEnergy,
)
# So may the first day of a URS's offers be.
_AHEAD = "first_offer_day"


def calendar_of(case: Case) -> Calendar:
    return Calendar(frozenset(row.date for row in case.rows(NonWorkingDay)))


@contextmanager
def within_calendar(place: Row | str) -> Iterator[None]:
    """Makes a term that runs off the calendar a fault of the row or option that it comes from."""
    try:
        yield
    except OutsideCalendarError:
        where = (
            (place, None, None)
            if isinstance(place, str)
            else (place.origin.file, place.origin.sheet, place.line)
        )
        raise InputError([Problem(OUTSIDE_CALENDAR, *where)]) from None


@once_per_case
def _latest_record(case: Case) -> datetime.date | None:
    tables = [case.inputs.tables[need(row)] for row in DATED_RECORDS if case.has(row)]
    days = {
        day
        for table in tables
        for name, field in table.schema.fields.items()
        if field.kind is datetime.date and name != _AHEAD
        for day in table.column(name)
    }
    return max(days - {None}, default=None)


def as_of(case: Case, log: Log) -> datetime.date | None:
    """`fecha_corte`, or else the latest date that the tables record, which the report then states."""
    stated = case.get(AS_OF)
    if stated is None and (latest := _latest_record(case)):
        log.assume(Message("deadlines.as_of_assumed", date=latest))
        return latest
    return stated
