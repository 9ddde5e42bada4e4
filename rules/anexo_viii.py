"""Anexo VIII: one day of the coverage award, as a problem in whole hundredths of a MW."""

import datetime
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Money, Power, ReservePrice, Truth
from coes_pr22.rules.numeral_03 import PERIOD
from coes_pr22.rules.numeral_10 import award_is_symmetric
from coes_pr22.spec.parameters import parameter

LEAST_AWARD = parameter("least_award")
AWARD_DECIMALS = parameter("award_decimals")
PERIODS_PER_DAY = parameter("periods_per_day")


@formula("VIII", symbol="C")
def daily_award_cost(award_mw: Power, award_price: ReservePrice) -> Money:
    return award_mw * award_price * PERIODS_PER_DAY * PERIOD


@formula("VIII", symbol="ΔC")
def excess_award_cost(published_cost: Money, least_cost: Money) -> Money:
    return published_cost - least_cost


@formula("VIII")
def award_reaches_minimum(award_mw: Power) -> Truth:
    return (award_mw == ZERO) | (award_mw >= LEAST_AWARD)


@formula("VIII")
def award_fits_offer(award_mw: Power, offer_mw: Power) -> Truth:
    return award_mw <= offer_mw


@formula("VIII")
def award_fits_band(up_award: Power, down_award: Power, offer_band: Power) -> Truth:
    return up_award + down_award <= offer_band


@formula("VIII")
def award_meets_call(awarded_total: Power, called_mw: Power) -> Truth:
    return awarded_total == called_mw


@formula("VIII")
def award_is_dearer(published_cost: Money, least_cost: Money) -> Truth:
    return excess_award_cost(published_cost, least_cost) > ZERO


@rule("VIII")
def offer_passed_over(shortfalls: Mapping[datetime.datetime, Power]) -> datetime.datetime | None:
    """When it was registered, given what an award of equal cost gives more to the offers of each instant.

    Among offers registered at the same instant the norm sets no order, so only their sum counts.
    """
    first = min((registered for registered, mw in shortfalls.items() if mw), default=None)
    return first if first and shortfalls[first] > 0 else None


def hundredths(value: Decimal) -> int:
    """Truncated toward zero."""
    return int(value.scaleb(AWARD_DECIMALS.in_force()))


def from_hundredths(count: int) -> Decimal:
    return Decimal(count).scaleb(-AWARD_DECIMALS.in_force())


def least_hundredths() -> int:
    return hundredths(LEAST_AWARD.in_force())


Pair = tuple[int, int]
"""Hundredths up and down."""


class Bidder(NamedTuple):
    most: Pair
    price: Pair
    rank: Pair
    """The place of each direction in the tie-break. Two that were registered together share one."""
    band: int | None
    symmetric: bool

    def admits(self, award: Pair) -> bool:
        offered = [(from_hundredths(mw), most) for mw, most in zip(award, self.most, strict=True)]
        (up, _), (down, _) = offered
        return not any(award) or (
            all(
                award_reaches_minimum(mw) and award_fits_offer(mw, from_hundredths(most))
                for mw, most in offered
            )
            and (self.band is None or award_fits_band(up, down, from_hundredths(self.band)))
            and (not self.symmetric or award_is_symmetric(up, down))
        )


class Auction(NamedTuple):
    demand: Pair
    bidders: tuple[Bidder, ...]

    def admits(self, awards: Sequence[Pair]) -> bool:
        """Whether the awards meet every constraint, exactly."""
        totals = (map(from_hundredths, pair) for pair in (covered(awards), self.demand))
        return all(map(award_meets_call, *totals)) and all(map(Bidder.admits, self.bidders, awards))

    def merit_order(self) -> list[Pair]:
        """Cheapest first, then earliest. If it happens to meet the other constraints, it is the award."""
        awards = [[0, 0] for _ in self.bidders]
        for side, left in enumerate(self.demand):
            for _, _, index in sorted((b.price[side], b.rank[side], i) for i, b in enumerate(self.bidders)):
                awards[index][side] = min(left, self.bidders[index].most[side])
                left -= awards[index][side]
        return [(up, down) for up, down in awards]


def covered(awards: Sequence[Pair]) -> Pair:
    return sum(up for up, _ in awards), sum(down for _, down in awards)
