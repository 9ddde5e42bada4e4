"""One amount of a liquidation, and the wider ones of which it is a part."""

import datetime
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import product
from typing import NamedTuple, TypeVar

from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.numeral_03 import DIRECTIONS, PERIODS
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.log import Details
from coes_pr22.validators.core.printed import cents_if_known
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.liquidation import PublishedAmount, PublishedPayment

T = TypeVar("T")
Published = PublishedAmount | PublishedPayment
_SIDES = keys("liquidation.{}", DIRECTIONS)
_SCOPES = keys("liquidation.of_{}", ("period", "day", "month"))


class Figure(NamedTuple):
    """A term of a subject for the month, a day or a period, in one direction or both."""

    subject: str
    term: str
    date: datetime.date | None = None
    period: int | None = None
    direction: str | None = None

    def spans(self, day: datetime.date, period: int) -> bool:
        return self.date in (None, day) and self.period in (None, period)

    def cut(self, by_period: Mapping[Slot, T]) -> Mapping[Slot, T]:
        """The periods of its time."""
        if self.date is None:
            return by_period
        slots = [(self.date, period) for period in ([self.period] if self.period else PERIODS)]
        return {slot: by_period[slot] for slot in slots if slot in by_period}


def figure_of(row: PublishedAmount) -> Figure:
    return Figure(row.urs, row.term, row.date, row.period, row.direction)


def totals_including(figure: Figure) -> Iterator[Figure]:
    """Every wider figure of which this one is a part."""
    times = dict.fromkeys([(figure.date, figure.period), (figure.date, None), (None, None)])
    terms = dict.fromkeys([(figure.term, figure.direction), (figure.term, None), ("LIQ", None)])
    for (term, direction), (date, period) in product(terms, times):
        if (wider := Figure(figure.subject, term, date, period, direction)) != figure:
            yield wider


def describe(figure: Figure) -> Message:
    scope = "period" if figure.period else "day" if figure.date else "month"
    direction = Message(_SIDES[figure.direction]) if figure.direction else ""
    return Message(_SCOPES[scope], **{**figure._asdict(), "direction": direction})


def details_of(figure: Figure, row: Published | None = None, recomputed: Decimal | None = None) -> Details:
    return {
        "subject": figure.subject,
        "term": figure.term,
        "date": figure.date,
        "period": figure.period,
        "direction": figure.direction,
        "expected": cents_if_known(recomputed),
        "found": cents(row.amount) if row else None,
        "row": row,
    }
