"""Anexo VIII: one day of the coverage award, as a problem in whole hundredths of a MW."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.units import Money, Power, ReservePrice, Truth
from coes_pr22.rules.numeral_03 import PERIOD
from coes_pr22.spec.parameters import parameter

LEAST_AWARD = parameter("least_award")
AWARD_DECIMALS = int(parameter("award_decimals"))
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


def hundredths(value: Decimal) -> int:
    """Truncated toward zero."""
    return int(value.scaleb(AWARD_DECIMALS))


def from_hundredths(count: int) -> Decimal:
    return Decimal(count).scaleb(-AWARD_DECIMALS)


LEAST = hundredths(LEAST_AWARD)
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
        return (
            all(mw == 0 or LEAST <= mw <= most for mw, most in zip(award, self.most, strict=True))
            and (self.band is None or sum(award) <= self.band)
            and (not self.symmetric or award[0] == award[1])
        )


class Auction(NamedTuple):
    demand: Pair
    bidders: tuple[Bidder, ...]

    def admits(self, awards: Sequence[Pair]) -> bool:
        """Whether the awards meet every constraint, exactly."""
        return covered(awards) == self.demand and all(map(Bidder.admits, self.bidders, awards))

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
