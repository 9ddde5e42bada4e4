"""The reserve that the adjustment market programmed, beside its requirement and the offers in force."""

import datetime
from collections.abc import Iterable
from decimal import Decimal
from operator import attrgetter, itemgetter
from typing import NamedTuple

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.rules.numeral_11 import PricedOffers, programme_fills_requirement, uplift_applies
from coes_pr22.rules.numeral_11_sharing import Hour, mean_of
from coes_pr22.rules.numeral_12 import assigned_reserve
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.core.case import Case, once_for_all_readings, once_per_case
from coes_pr22.validators.core.log import Details
from coes_pr22.validators.core.lookups.market_data import rows_of_month
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.offers.offer_book import offer_book_of
from coes_pr22.validators.offers.offer_review import InForce
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.liquidation import Prices, Reserve

Side = tuple[datetime.date, int, Direction]
"""One direction of one period."""
SHARING = column(Prices, "sharing")
side_of = attrgetter("date", "period", "direction")


class Holding(NamedTuple):
    """One URS on one side. Its MW are those of its highest stretch, which an offer must cover whole."""

    rows: list[Reserve]
    programmed: Decimal
    assigned: Decimal
    offers: list[InForce]
    is_known: bool
    """`ofertas` has rows of this URS for the day, so `offers` are all that it had."""

    @property
    def row(self) -> Reserve:
        return max(self.rows, key=attrgetter("programmed_mw"))

    @property
    def offered(self) -> Decimal:
        return sum((offer.mw for offer in self.offers), ZERO)


def priced(offers: Iterable[InForce]) -> PricedOffers:
    return [(offer.price, offer.mw) for offer in offers]


def on_side(side: Side) -> Details:
    return {"date": side[0], "period": side[1], "direction": side[2]}


def shown_mw(mw: Decimal) -> Decimal:
    """A mean, with two decimals unless it needs more."""
    return rounded(mw, 6).normalize() + Decimal("0.00")


def programmed_hours(rows: Iterable[Reserve]) -> list[Hour]:
    """One for each URS and origin."""
    return [programmed_hour(found) for found in grouped(rows, attrgetter("urs", "market")).values()]


def programmed_hour(rows: Iterable[Reserve]) -> Hour:
    return Hour((row.programmed_mw, row.minutes) for row in rows)


def assigned_mw(row: Reserve) -> Decimal:
    return assigned_reserve(row.programmed_mw, row.executed_mw, row.cause)


@once_for_all_readings
def reserve_by_side(case: Case) -> dict[Side, list[Reserve]]:
    """Called reserve included, in order of time."""
    return dict(sorted(grouped(rows_of_month(case, Reserve), side_of).items(), key=itemgetter(0)))


def is_called(row: Reserve) -> bool:
    return row.market == "insuficiencia" and bool(row.programmed_mw)


def is_plausible(row: Requirement) -> bool:
    return row.minimum_mw <= row.total_mw


@once_for_all_readings
def requirements_of(case: Case) -> dict[Side, Requirement]:
    return {side_of(row): row for row in rows_of_month(case, Requirement) if is_plausible(row)}


@once_per_case
def holdings_of(case: Case) -> dict[Side, dict[str, Holding]]:
    """The market's reserve on the days that have offers, in order."""
    book = offer_book_of(case)
    sides: dict[Side, dict[str, Holding]] = {}
    of_book = (side for side in reserve_by_side(case) if side[0] in book.days) if book.days else ()
    for side in each_on_its_day(of_book, itemgetter(0)):
        day, period, direction = side
        rows = (row for row in reserve_by_side(case)[side] if row.market == "mercado")
        for urs, found in sorted(grouped(rows, attrgetter("urs")).items()):
            programmed, assigned = max(row.programmed_mw for row in found), max(map(assigned_mw, found))
            if programmed or assigned:
                offers = book.in_force(day, urs, period, direction)
                holding = Holding(found, programmed, assigned, offers, (day, urs) in book.rows)
                sides.setdefault(side, {})[urs] = holding
    return sides


def shows_whole_market(case: Case, side: Side) -> bool:
    """The programme fills the requirement, and each programmed URS has its offer."""
    required, holdings = requirements_of(case).get(side), holdings_of(case).get(side)
    if not (required and required.total_mw and holdings):
        return False
    programmed = mean_of(programmed_hours(reserve_by_side(case)[side]))
    return programme_fills_requirement(shown_mw(programmed), required.total_mw) and all(
        holding.is_known and holding.offered for holding in holdings.values() if holding.programmed
    )


def published_price(row: Prices, direction: Direction) -> Decimal | None:
    return row.up_price if direction == "subir" else row.down_price


def shared_directions(row: Prices) -> list[Direction]:
    return [direction for direction in DIRECTIONS if row.sharing in (direction, "ambos")]


def is_uplifted(case: Case, row: Prices, direction: Direction) -> bool:
    return uplift_applies(direction, shared_directions(row), case.readings["deficit-uplift"])
