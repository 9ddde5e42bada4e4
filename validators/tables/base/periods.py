"""Months and periods of the day, and how to name several of them."""

import datetime
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from coes_pr22.rules.numeral_03 import PERIODS

Slot = tuple[datetime.date, int]
"""A date and one of its periods."""


class Month(NamedTuple):
    year: int
    month: int

    @classmethod
    def of(cls, day: datetime.date) -> "Month":
        return cls(day.year, day.month)

    @property
    def first_day(self) -> datetime.date:
        return datetime.date(self.year, self.month, 1)

    def plus(self, months: int) -> "Month":
        year, month = divmod(self.year * 12 + self.month - 1 + months, 12)
        return Month(year, month + 1)

    def days(self) -> list[datetime.date]:
        count = (self.plus(1).first_day - self.first_day).days
        return [self.first_day + datetime.timedelta(days) for days in range(count)]

    def __str__(self) -> str:
        return f"{self.year:04}-{self.month:02}"


def slot_before(slot: Slot) -> Slot:
    day, period = slot
    return (day, period - 1) if period > 1 else (day - datetime.timedelta(1), PERIODS[-1])


def spans(numbers: Iterable[int], most: int | None = None) -> str:
    """`1–3, 7` for 1, 2, 3 and 7. An ellipsis stands for the runs beyond `most`."""
    runs = groupby(enumerate(sorted(set(numbers))), key=lambda pair: pair[1] - pair[0])
    listed = [[number for _, number in run] for _, run in runs]
    shown = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in listed[:most]]
    return ", ".join(shown) + "…" * (len(shown) < len(listed))
