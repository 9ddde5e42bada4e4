"""The month that is liquidated, and the rows that belong to it."""

import datetime
from collections.abc import Iterator
from typing import Any, TypeVar

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.inputs.outside_month import month_doubts
from coes_pr22.validators.liquidation.terms import ACTIVITY, EVENT_TABLES, SOMETHING_TO_LIQUIDATE
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.integrity import place_of
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import schema_of, schemas
from coes_pr22.validators.tables.liquidation import (
    Award,
    Exclusion,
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
    """Days of any month on which some table shows reserve, prices or events.

    An award given from one day to another may last for years, so its days count only if no others do.
    """
    tables = (*ACTIVITY, need(Prices))
    days = {day for table in tables for day in case.inputs.days(table, ranged=table != need(Award))}
    return days or case.inputs.days(need(Award))


@once_for_all_readings
def _days_with_data(case: Case) -> set[datetime.date]:
    """Those that say which months the case is of. A company that only pays has just its plants'."""
    events = EVENT_TABLES.values()
    days = {day for t in (*ACTIVITY, need(Prices)) for day in case.inputs.days(t, ranged=t not in events)}
    return days or active_days(case) or case.inputs.days(need(Renewable))


def _month_stated(row: Any) -> Month | None:
    month: Month | None = Month.of(row.date) if getattr(row, "date", None) else row.month
    return month


def _months_published(case: Case) -> set[Month]:
    return {month for table in _PUBLISHED for row in case.rows(table) if (month := _month_stated(row))}


@once_for_all_readings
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
        raise InputError([_several_months(case, months)])
    return case.month or next(iter(months), None)


def _several_months(case: Case, months: list[Month]) -> Problem:
    """It points at a row of the month that has the fewest, which may only be a wrong date."""
    rows = [row for table in (*ACTIVITY, need(Prices)) for row in case.rows(schemas()[table].row)]
    by_month = grouped(rows or case.rows(Renewable), lambda row: Month.of(row.date))
    fewest_first = sorted((m for m in months if m in by_month), key=lambda month: len(by_month[month]))
    likeliest = fewest_first[-1] if fewest_first else months[-1]
    message = Message("input.several_months", months=list(map(str, months)), last=str(likeliest))
    return (
        Problem.at(by_month[fewest_first[0]][0], "date", message)
        if len(fewest_first) > 1
        else Problem(message)
    )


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


def state_the_month(case: Case, log: Log) -> None:
    """Names it, and questions the rows that may belong to it and do not say so."""
    if (month := month_of(case)) is None:
        return
    log.month = str(month)
    # In the long tables a misplaced row leaves a gap, so month after month they need not be searched.
    tables = (*ACTIVITY, need(Exclusion)) if case.of_all_months else None
    doubts, outside = month_doubts(case.inputs, month, tables)
    for doubt in (*doubts, *_without_a_month(case, month)):
        log.doubt(doubt)
    if outside and not case.of_all_months:
        log.assume(outside)
    for table in (PublishedAmount, PublishedPayment):
        rows: list[Any] = case.rows(table)
        if rows and not any(_month_stated(row) in (None, month) for row in rows):
            others = sorted({str(_month_stated(row)) for row in rows})
            message = Message(
                "liquidation.other_months_only", table=need(table), month=str(month), others=others
            )
            (log.warning if case.of_all_months else log.incomplete)("14.2", message)


def _without_a_month(case: Case, month: Month) -> Iterator[Doubt]:
    """A monthly row that does not say its month may be of any month that the tables hold."""
    first, last = month.first_day - _FRINGE, month.days()[-1] + _FRINGE
    if all(first <= day <= last for day in _days_with_data(case)):
        return
    for table in (*_PUBLISHED, Withdrawal):
        if row := next((row for row in case.rows(table) if not _month_stated(row)), None):
            message = Message("liquidation.month_not_stated", place=place_of(row), month=str(month))
            yield Doubt(message, tables=[need(table)], severity=None)
