"""The month that is liquidated, and the rows that belong to it."""

import datetime
from collections.abc import Iterable
from typing import Any, TypeVar

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.liquidation.terms import ACTIVITY, SOMETHING_TO_LIQUIDATE
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.integrity import place_of
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import schema_of
from coes_pr22.validators.tables.liquidation import (
    Prices,
    PublishedAmount,
    PublishedPayment,
    PublishedTotals,
    Renewable,
    Withdrawal,
)

Monthly = TypeVar("Monthly", PublishedAmount, PublishedPayment, PublishedTotals, Withdrawal)
_PUBLISHED = (PublishedAmount, PublishedPayment, PublishedTotals)
# Days this near the month are there for a run of dear periods, and make no month of their own.
_FRINGE = datetime.timedelta(2)


@once_for_all_readings
def active_days(case: Case) -> set[datetime.date]:
    """Days of any month on which some table shows reserve, prices or events."""
    return {day for table in (*ACTIVITY, need(Prices)) for day in case.inputs.days(table)}


def _days_with_data(case: Case) -> set[datetime.date]:
    """A company that only pays has no other days than its plants'."""
    return active_days(case) or case.inputs.days(need(Renewable))


def _month_stated(row: Any) -> Month | None:
    month: Month | None = Month.of(row.date) if getattr(row, "date", None) else row.month
    return month


def _months_published(case: Case) -> set[Month]:
    return {month for table in _PUBLISHED for row in case.rows(table) if (month := _month_stated(row))}


def months_found(case: Case) -> list[Month]:
    """Those that have something to liquidate, or a figure of COES's."""
    return sorted({*map(Month.of, _days_with_data(case)), *_months_published(case)})


@once_for_all_readings
def month_of(case: Case) -> Month | None:
    """`None` only if no row says, as when a retailer gives its withdrawals, its payment and the totals."""
    months = months_found(case)
    named = list(map(str, months))
    if not (active_days(case) or case.missing(*SOMETHING_TO_LIQUIDATE) or case.rows(PublishedTotals)):
        raise InputError(Message("input.no_days"))
    if case.month and months and case.month not in months:
        raise InputError(Message("input.empty_month", month=str(case.month), months=named))
    if not case.month and len(months) > 1:
        raise InputError(Message("input.several_months", months=named, last=named[-1]))
    return case.month or next(iter(months), None)


def rows_of_the_month(case: Case, table: type[Monthly]) -> list[Monthly]:
    """Those that state the month, and those that state none."""
    month, schema = month_of(case), schema_of(table)
    key = [name for name in schema.key if name != "month"]
    rows = [row for row in case.rows(table) if month is None or _month_stated(row) in (None, month)]
    if len({row.month for row in rows}) < 2:
        return rows
    kept: dict[object, Monthly] = {}
    for row in rows:
        earlier = kept.setdefault(tuple(getattr(row, name) for name in key), row)
        for name in schema.fields:
            if name != "month" and getattr(row, name) != getattr(earlier, name):
                raise InputError(
                    [Problem.at(row, name, Message("liquidation.two_for_the_month", other=place_of(earlier)))]
                )
    return list(kept.values())


def doubts_of_month(case: Case) -> Iterable[Doubt]:
    """A monthly row that does not say its month may be of any month that the tables hold."""
    month = month_of(case)
    if month is None:
        return
    first, last = month.first_day - _FRINGE, month.days()[-1] + _FRINGE
    if all(first <= day <= last for day in _days_with_data(case)):
        return
    for table in (*_PUBLISHED, Withdrawal):
        if row := next((row for row in case.rows(table) if not _month_stated(row)), None):
            message = Message("liquidation.month_not_stated", place=place_of(row), month=str(month))
            yield Doubt(message, tables=[need(table)], severity=None)
