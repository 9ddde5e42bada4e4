"""A case's liquidation tables, indexed once for the month that they cover."""

import datetime
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from operator import attrgetter
from typing import Any

from coes_pr22.rules.numeral_03 import period_of
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.liquidation.months import active_days, month_of, rows_of_the_month
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import Month, Slot
from coes_pr22.validators.tables.common import Limits, Urs
from coes_pr22.validators.tables.liquidation import (
    Award,
    Deficit,
    Isolated,
    MarginalCost,
    Prices,
    PublishedAmount,
    Reserve,
    Shortfall,
    Unavailability,
)

# Far more days than a run of dear periods needs to earn its compensation.
_DAYS_BEFORE = 7
# The field of `Book` that holds each table, and the key of its rows there.
_INDEXES: dict[type, tuple[str, Callable[[Any], Any]]] = {
    Reserve: ("reserve", attrgetter("urs", "market")),
    Award: ("awards", attrgetter("urs")),
    Deficit: ("deficits", attrgetter("urs")),
    Unavailability: ("outages", attrgetter("urs")),
    Isolated: ("isolated", attrgetter("group")),
    MarginalCost: ("costs", lambda row: (row.bar, (row.date, row.period or period_of(row.interval)))),
    Prices: ("prices", attrgetter("date", "period")),
    Limits: ("limits", attrgetter("date")),
}
_ONE_ROW_EACH = (Prices, Limits)
_FROM_BEFORE_TOO = (Reserve, MarginalCost, Prices, Limits)


@dataclass(frozen=True, eq=False)
class Book:
    case: Case
    month: Month | None
    known_days: set[datetime.date]
    """Days on which some table shows activity, with those just before the month."""
    days: list[datetime.date]
    """Those of the month."""
    bars: dict[str, str | None]
    published: list[PublishedAmount]
    reserve: dict[tuple[str, str], list[Reserve]]
    awards: dict[str, list[Award]]
    deficits: dict[str, list[Shortfall]]
    outages: dict[str, list[Shortfall]]
    isolated: dict[str, list[Isolated]]
    costs: dict[tuple[str, Slot], list[MarginalCost]]
    prices: dict[Slot, Prices]
    limits: dict[datetime.date, Limits]

    @cached_property
    def _units(self) -> set[str]:
        return {*(urs for urs, _ in self.reserve), *self.awards, *self.deficits, *self.outages}

    @cached_property
    def subjects(self) -> list[str]:
        return sorted({*self.bars, *self._units, *self.isolated, *(row.urs for row in self.published)})

    @cached_property
    def groups(self) -> set[str]:
        """Isolated groups that are not also a URS."""
        return self.isolated.keys() - self._units - self.bars.keys()

    @cached_property
    def absent(self) -> set[str]:
        """Those who are listed, or have a figure of COES's, but no row to compute from in any month."""
        if not self.days:
            return set(self.subjects)
        absent = set(self.subjects) - self._units - self.isolated.keys()
        if not self.case.has(Isolated):
            # What an isolated group lacks is the table, and it is told so.
            absent -= {row.urs for row in self.published if row.term == "CO" and row.amount}
        for table in (Reserve, Award, Deficit, Unavailability) if absent else ():
            absent.difference_update(*self.case.inputs.columns(table, "urs"))
        return absent

    @property
    def lacks_days(self) -> bool:
        return self.month is not None and 0 < len(self.days) < len(self.month.days())

    def rows(self, table: type) -> list[Any]:
        held = getattr(self, _INDEXES[table][0]).values()
        return list(held) if table in _ONE_ROW_EACH else [row for rows in held for row in rows]

    def with_rows(self, table: type, rows: Iterable[Any]) -> "Book":
        """The same month with other rows in one table."""
        return replace(self, **_indexed(table, rows))

    def of(self, subject: str) -> "Book":
        """Only what prices one subject, so that trying other rows is quick."""
        bars = {self.bars.get(subject), *(row.bar for row in self.isolated.get(subject, ()))}
        return replace(
            self,
            reserve={key: rows for key, rows in self.reserve.items() if key[0] == subject},
            awards={subject: self.awards.get(subject, [])},
            deficits={subject: self.deficits.get(subject, [])},
            outages={subject: self.outages.get(subject, [])},
            isolated={name: rows for name, rows in self.isolated.items() if name == subject},
            costs={key: rows for key, rows in self.costs.items() if key[0] in bars},
        )


def _indexed(table: type, rows: Iterable[Any]) -> dict[str, Any]:
    name, key = _INDEXES[table]
    return {name: {key(row): row for row in rows} if table in _ONE_ROW_EACH else grouped(rows, key)}


def days_read(month: Month | None, table: type) -> Collection[datetime.date]:
    """The days of a table that bear on the month."""
    if month is None:
        return ()
    before = range(1, _DAYS_BEFORE + 1) if table in _FROM_BEFORE_TOO else ()
    return {*month.days(), *(month.first_day - datetime.timedelta(back) for back in before)}


@once_for_all_readings
def book_of(case: Case) -> Book:
    month = month_of(case)
    indexes: dict[str, Any] = {}
    for table in _INDEXES:
        indexes |= _indexed(table, case.inputs.rows_on(table, days_read(month, table)))
    return Book(
        case=case,
        month=month,
        known_days=active_days(case).intersection(days_read(month, Reserve)),
        days=sorted(active_days(case).intersection(month.days() if month else ())),
        bars={row.urs: row.bar for row in case.rows(Urs)},
        published=rows_of_the_month(case, PublishedAmount),
        **indexes,
    )
