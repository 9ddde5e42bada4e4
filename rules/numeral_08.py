"""Numeral 8: what a URS must meet to qualify, and for how long the qualification holds."""

from calendar import monthrange
from datetime import MAXYEAR, date

from coes_pr22.spec.parameters import parameter

VALIDITY_YEARS = parameter("qualification_years")


def last_valid_day(test_date: date) -> date:
    """The anniversary of the tests through which they hold (8.2.3.c)."""
    year = test_date.year + int(VALIDITY_YEARS)
    if year > MAXYEAR:
        return date.max
    return date(year, test_date.month, min(test_date.day, monthrange(year, test_date.month)[1]))


def qualification_is_valid(test_date: date, day: date) -> bool:
    """Whether the tests have not expired by `day` (8.2.3.c)."""
    return day <= last_valid_day(test_date)
