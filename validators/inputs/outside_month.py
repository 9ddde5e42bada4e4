"""Rows dated outside the month that is audited."""

import datetime
from collections.abc import Iterable
from contextlib import suppress

from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.loaded import Inputs, Table
from coes_pr22.validators.tables.base.periods import Month


def month_doubts(
    inputs: Inputs, month: Month, tables: Iterable[str] | None = None
) -> tuple[list[Doubt], Message | None]:
    """Doubts about rows whose day and month may be swapped, and a count of all that lie outside the month.

    `tables` are those that are read by month; by default, the liquidation's.
    """
    dated = {name: table for name, table in inputs.tables.items() if "date" in table.schema.fields}
    days = {name: inputs.days(name) for name in dated}
    chosen = [
        n for n in dated if (dated[n].schema.area == "liquidation" if tables is None else n in set(tables))
    ]
    doubts, counts = [], []
    for name in sorted(chosen):
        if not (outside := {day for day in days[name] if Month.of(day) != month}):
            continue
        count = sum(rows.stop - rows.start for day in outside for rows in dated[name].stretches[day])
        counts.append(Message("unread.rows_of", count=count, table=name))
        if swappable := {day for day in outside if _swapped(day, month)}:
            others = (inputs.days(other, ranged=False) for other in dated if other != name)
            busy = set(map(Month.of, set().union(*others)))
            doubts += _doubts(dated[name], {day for day in swappable if Month.of(day) not in busy}, month)
    return doubts, Message("unread.outside_month", month=str(month), counts=counts) if counts else None


def _swapped(day: datetime.date, month: Month) -> datetime.date | None:
    with suppress(ValueError):
        swapped = datetime.date(day.year, day.day, day.month)
        return swapped if Month.of(swapped) == month else None
    return None


def _doubts(table: Table, days: set[datetime.date], month: Month) -> list[Doubt]:
    rows = [row for row in table.rows_on(days) if not row.origin.is_ranged] if days else []
    doubts = []
    for own in grouped(rows, lambda row: row.origin.name).values():
        first = own[0]
        message = Message(
            "unread.swapped",
            place=first.origin.name,
            row=first.line,
            date=first.date,
            meant=_swapped(first.date, month),
            count=len({row.line for row in own}),
            month=str(month),
        )
        subjects = sorted({row.urs for row in own}) if "urs" in table.schema.fields else []
        doubts.append(Doubt(message, [table.schema.name], subjects, origin=first.origin, line=first.line))
    return doubts
