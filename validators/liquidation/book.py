"""A case's liquidation tables, indexed once for the month that they cover."""

import datetime
from operator import attrgetter

from coes_pr22.rules.numeral_03 import period_of
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.settings import Month
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.base.problems import InputError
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


class Book:
    def __init__(self, case: Case) -> None:
        self.case = case
        activity = (Reserve, Prices, Award, Deficit, Unavailability, Isolated)
        self.known_days: set[datetime.date] = set()
        """Days of any month on which some table shows activity."""
        for table in activity:
            self.known_days.update(map(attrgetter("date"), case.rows(table)))
        self.month = self._choose_month()
        self.days = sorted(self.known_days.intersection(self.month.days()))
        in_month = set(self.month.days())

        by_urs = attrgetter("urs")
        # Reserve keeps its other months, from which a run of dear periods may come.
        self.reserve = grouped(case.rows(Reserve), attrgetter("urs", "market"))
        self.awards = grouped((r for r in case.rows(Award) if r.date in in_month), by_urs)
        self.deficits: dict[str, list[Shortfall]] = grouped(
            (r for r in case.rows(Deficit) if r.date in in_month), by_urs
        )
        self.outages: dict[str, list[Shortfall]] = grouped(
            (r for r in case.rows(Unavailability) if r.date in in_month), by_urs
        )
        self.isolated = grouped((r for r in case.rows(Isolated) if r.date in in_month), attrgetter("group"))
        self.published = [r for r in case.rows(PublishedAmount) if r.date is None or r.date in in_month]

        self.bars = {row.urs: row.bar for row in case.rows(Urs)}
        self.prices = {(row.date, row.period): row for row in case.rows(Prices)}
        self.limits = {row.date: row for row in case.rows(Limits)}
        self.costs: dict[tuple[str, Slot], list[MarginalCost]] = grouped(
            case.rows(MarginalCost), lambda r: (r.bar, (r.date, r.period or period_of(r.interval or 0)))
        )

        units = {*self.bars, *(urs for urs, _ in self.reserve), *self.awards, *self.deficits, *self.outages}
        self.subjects = sorted({*units, *self.isolated, *(row.urs for row in self.published)})
        self.groups = self.isolated.keys() - units
        """Isolated groups that are not also a URS."""

    def _choose_month(self) -> Month:
        months = sorted({Month.of(day) for day in self.known_days})
        named = [str(month) for month in months]
        if not months:
            raise InputError(Message("input.no_days"))
        if self.case.month:
            if self.case.month not in months:
                raise InputError(Message("input.empty_month", month=str(self.case.month), months=named))
            return self.case.month
        published = {Month.of(row.date) for row in self.case.rows(PublishedAmount) if row.date}
        if len(spanned := sorted({*months, *published})) > 1:
            raise InputError(Message("input.several_months", months=list(map(str, spanned)), last=named[-1]))
        return months[0]


@once_per_case
def book_of(case: Case) -> Book:
    return Book(case)
