"""Dated law: a number or a rule is taken as it stood on the day being judged."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from operator import attrgetter
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True, order=True)
class Amendment:
    since: datetime.date
    """The first day on which it applies."""
    resolution: str


class AmendedMeanwhileError(Exception):
    """One value was asked of a number or rule that changed within the days being judged."""

    def __init__(self, amendment: Amendment, clause: str) -> None:
        super().__init__(amendment, clause)
        self.amendment, self.clause = amendment, clause


# With no day, as in `pr22 calc`, the latest text applies.
_DAYS = ContextVar("days", default=(datetime.date.max, datetime.date.max))


class judging:  # noqa: N801
    """Inside, the law is that of `first`, which must not have changed by `last`."""

    def __init__(self, first: datetime.date, last: datetime.date | None = None) -> None:
        self._days = first, last or first

    def __enter__(self) -> None:
        self._token = _DAYS.set(self._days)

    def __exit__(self, *error: object) -> None:
        _DAYS.reset(self._token)


def each_on_its_day(
    items: Iterable[T], day_of: Callable[[T], datetime.date] = attrgetter("date")
) -> Iterator[T]:
    """For a loop whose body judges each item under the law of its own day."""
    before = days = _DAYS.get()
    try:
        for item in items:
            if (day := day_of(item)) != days[0] or days is before:
                _DAYS.set(days := (day, day))
            yield item
    finally:
        # A loop left by an error is closed late, when other days may be in judgment.
        if _DAYS.get() is days:
            _DAYS.set(before)


def text_date(amendments: Sequence[Amendment], clause: str) -> datetime.date:
    """Since when the text in force has stood, given its amendments in order."""
    first, last = _DAYS.get()
    since = datetime.date.min
    for amendment in amendments:
        if amendment.since <= first:
            since = amendment.since
        elif amendment.since <= last:
            raise AmendedMeanwhileError(amendment, clause)
    return since
