"""The reserve that the adjustment market programmed, beside the offers that were in force for it."""

import datetime
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import Direction
from coes_pr22.rules.numeral_12 import assigned_reserve
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.offers.offer_book import offer_book_of
from coes_pr22.validators.offers.offer_review import Standing
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.liquidation import Prices, Reserve

Side = tuple[datetime.date, int, Direction]
"""One direction of one period."""


class Holding(NamedTuple):
    """One URS on one side. Its MW are those of its highest stretch, which an offer must cover whole."""

    rows: list[Reserve]
    programmed: Decimal
    assigned: Decimal
    offers: list[Standing]
    is_known: bool
    """`ofertas` has rows of this URS for the day, so `offers` are all that it had."""

    @property
    def row(self) -> Reserve:
        return max(self.rows, key=attrgetter("programmed_mw"))

    @property
    def offered(self) -> Decimal:
        return sum((offer.mw for offer in self.offers), ZERO)


@once_per_case
def holdings_of(case: Case) -> dict[Side, dict[str, Holding]]:
    """On the days that have offers, in order."""
    book = offer_book_of(case)
    rows = (row for row in case.rows(Reserve) if row.date in book.days and row.market == "mercado")
    sides: dict[Side, dict[str, Holding]] = {}
    for key, found in sorted(grouped(rows, attrgetter("date", "period", "direction", "urs")).items()):
        day, period, direction, urs = key
        programmed = max(row.programmed_mw for row in found)
        assigned = max(assigned_reserve(row.programmed_mw, row.executed_mw, row.cause) for row in found)
        if programmed or assigned:
            offers = book.in_force(day, urs, period, direction)
            holding = Holding(found, programmed, assigned, offers, (day, urs) in book.rows)
            sides.setdefault((day, period, direction), {})[urs] = holding
    return sides


def published_price(row: Prices, direction: Direction) -> Decimal | None:
    return row.up_price if direction == "subir" else row.down_price


def is_shared(row: Prices, direction: Direction) -> bool:
    return row.sharing in (direction, "ambos")


def is_uplifted(case: Case, row: Prices, direction: Direction) -> bool:
    return bool(row.sharing) if case.readings["deficit-uplift"] == "both" else is_shared(row, direction)
