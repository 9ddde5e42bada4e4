"""Peru's calendar: working days, and terms counted in months."""

from calendar import SATURDAY, monthrange
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import MAXYEAR, date, timedelta
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from coes_pr22.rules.engine.rule import rule
from coes_pr22.spec.language import Text

YEARS = range(1901, 2101)
"""The years for which the holidays library knows Peru."""
DAY = timedelta(1)


class OutsideCalendarError(ValueError):
    """A day falls outside `YEARS`, so its holidays are unknown."""


@cache
def national_holidays(year: int) -> Mapping[date, Text]:
    import holidays

    if year not in YEARS:
        raise OutsideCalendarError(year)
    spanish, english = (holidays.country_holidays("PE", years=year, language=tag) for tag in ("es", "en_US"))
    # The library lists Easter Sunday, which is no feriado under Decreto Legislativo 713, article 6.
    return {day: {"es": spanish[day], "en": name} for day, name in english.items() if name != "Easter Sunday"}


class Term(NamedTuple):
    start: date
    days: int
    due: date


@dataclass(frozen=True)
class Calendar:
    non_working: frozenset[date] = frozenset()
    """Days off beyond weekends and national holidays."""

    def is_working(self, day: date) -> bool:
        is_holiday = day in national_holidays(day.year)
        return day.weekday() < SATURDAY and not is_holiday and day not in self.non_working

    def add(self, event: date, days: int) -> date:
        """The last of `days` working days, of which the first is the next one after `event`."""
        if event.year not in YEARS:
            raise OutsideCalendarError(event.year)
        day = event
        while days > 0:
            day += DAY
            days -= self.is_working(day)
        return day

    def term(self, event: date, days: Decimal) -> Term:
        return Term(event, int(days), self.add(event, int(days)))

    def weekdays_off(self, event: date, through: date) -> list[date]:
        """The days from Monday to Friday, after `event`, that are not working days."""
        days = (event + DAY * number for number in range(1, (through - event).days + 1))
        return [day for day in days if day.weekday() < SATURDAY and not self.is_working(day)]


@rule("8.2.2", "4.1", "4.2", "8.2.5", "9.2", "9.3", "11.2", "DT.1", "II.1.2", "VII.2.8", "VII.2.9", "IX.4")
def is_past_due(day: date, due: date) -> bool:
    return day > due


def add_months(day: date, months: int) -> date:
    """The same day of a later month, or that month's last day if it is shorter."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if year > MAXYEAR:
        return date.max
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))
