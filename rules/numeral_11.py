"""Numeral 11: the adjustment market, from its offers to its price. 11.10 is in `numeral_11_sharing.py`."""

import datetime
from collections.abc import Collection, Iterable
from decimal import ROUND_HALF_DOWN, Decimal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, choose, maximum, minimum, truncate
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Count, Hours, Money, Power, ReservePrice, Truth
from coes_pr22.rules.numeral_03 import DIRECTIONS, PERIOD, Direction
from coes_pr22.spec.parameters import parameter

OFFER_DECIMALS = parameter("offer_decimals")
BLOCK_DECIMALS = parameter("block_decimals")
CLOSING_HOUR = parameter("offer_closing_hour")
AWARDED_BLOCKS = parameter("awarded_blocks")
DEFICIT_UPLIFT = parameter("deficit_uplift")
PERIODS_PER_DAY = parameter("periods_per_day")

PricedOffers = Iterable[tuple[ReservePrice, Power]]
"""One URS's offers for a period and direction."""

_DAY = datetime.timedelta(days=1)
_HOUR = datetime.timedelta(hours=1)
_TICK = datetime.timedelta.resolution


@formula("11.1")
def programme_fits_offer(programmed_reserve: Power, offer_mw: Power) -> Truth:
    """An offer is what a URS is willing to give (3.2), and only offers compete."""
    return programmed_reserve <= offer_mw


@rule("11.1")
def cheaper_reserve_unused(offers: PricedOffers, programmed: Power, dearest: ReservePrice) -> Power:
    return max(sum((mw for price, mw in offers if price < dearest), ZERO) - programmed, ZERO)


@rule("11.2")
def may_publish_limit_early(is_minimum_unmet: bool, has_offer_above_limit: bool) -> bool:
    return is_minimum_unmet and has_offer_above_limit


@rule("11.2")
def limit_publication_day(day: datetime.date) -> datetime.date:
    return day + _DAY


@rule("11.2")
def programming_has_begun(on: datetime.date, day: datetime.date) -> bool:
    return on >= offer_deadline(day).date()


@formula("11.3", symbol="R_of")
def truncated_offer(stated_reserve: Power) -> Power:
    return truncate(stated_reserve, OFFER_DECIMALS)


@formula("11.3", symbol="P_of")
def truncated_offer_price(stated_price: ReservePrice) -> ReservePrice:
    return truncate(stated_price, OFFER_DECIMALS)


@formula("11.3.1", symbol="H")
def programme_horizon(first_period: Count) -> Count:
    return PERIODS_PER_DAY - first_period + 1


@formula("11.3.1")
def blocks_are_valid(offer_blocks: Count, horizon_periods: Count) -> Truth:
    return (
        (offer_blocks == truncate(offer_blocks, BLOCK_DECIMALS))
        & (offer_blocks > ZERO)
        & (offer_blocks <= horizon_periods)
    )


@rule("11.3.1")
def nearest_valid_blocks(blocks: Count, horizon: Count) -> Count:
    return min(max(blocks.to_integral_value(ROUND_HALF_DOWN), Decimal(1)), horizon)


@formula("11.3.2")
def offer_price_is_valid(offer_price: ReservePrice) -> Truth:
    return offer_price >= ZERO


@formula("11.3.3", "10.7")
def offer_fits_band(offer_mw: Power, offer_band: Power) -> Truth:
    return offer_mw <= offer_band


@rule("11.3.3", "10.4")
def directions_sharing_band(direction: Direction, reading: str) -> tuple[Direction, ...]:
    """`reading` is the choice of `band-check`."""
    return DIRECTIONS if reading == "sum" else (direction,)


@formula("11.4")
def offer_is_within_limit(offer_price: ReservePrice, limit: ReservePrice) -> Truth:
    return offer_price <= limit


@formula("11.5", symbol="R_sim")
def symmetric_reach(one_way_mw: Power, other_way_mw: Power) -> Power:
    return minimum(one_way_mw, other_way_mw)


@formula("11.5")
def programme_keeps_symmetry(one_way_mw: Power, other_way_mw: Power, unrestricted_mw: Power) -> Truth:
    """Only MW offered without the restriction may tip the balance."""
    return one_way_mw - other_way_mw <= unrestricted_mw


@formula("11.6")
def programme_holds_through_period(programmed_reserve: Power, later_reserve: Power) -> Truth:
    return later_reserve == programmed_reserve


@formula("11.3.1")
def programme_fits_blocks(programmed_periods: Count, offer_blocks: Count) -> Truth:
    return programmed_periods <= offer_blocks


@formula("11.7.1")
def offer_is_on_time(submission_hour: Hours) -> Truth:
    return submission_hour <= CLOSING_HOUR


@rule("11.7.1", "7.4")
def offer_deadline(day: datetime.date) -> datetime.datetime:
    return _start_of_eve(day) + int(CLOSING_HOUR * (_HOUR // _TICK)) * _TICK


@rule("11.7.1", "7.4")
def is_submitted_on_time(submitted: datetime.datetime, day: datetime.date) -> bool:
    return offer_is_on_time(Decimal((submitted - _start_of_eve(day)) // _TICK) / (_HOUR // _TICK))


def _start_of_eve(day: datetime.date) -> datetime.datetime:
    return datetime.datetime.combine(day - _DAY, datetime.time())


@rule("11.7.3", "11.8.1.iii")
def blocks_of_award(rdo_horizon: Count | None) -> Count:
    """With no horizon, in the PDO."""
    return Decimal(AWARDED_BLOCKS) if rdo_horizon is None else rdo_horizon


@formula("11.7.3", symbol="R_of")
def restated_award(offer_mw: Power, award_mw: Power) -> Power:
    return maximum(offer_mw, award_mw)


@formula("11.7.3", symbol="P_of")
def restated_award_price(offer_price: ReservePrice, award_price: ReservePrice) -> ReservePrice:
    return minimum(offer_price, award_price)


@formula("11.8.1.i")
def price_holds_when_unable(offer_price: ReservePrice, former_price: ReservePrice) -> Truth:
    return offer_price <= former_price


@formula("11.8.1.i")
def quantity_holds_when_unable(offer_mw: Power, former_mw: Power) -> Truth:
    return offer_mw <= former_mw


@formula("11.8.1.ii")
def price_holds_when_able(offer_price: ReservePrice, former_price: ReservePrice) -> Truth:
    return offer_price <= former_price


@formula("11.8.1.ii", symbol="R_of")
def updated_offer(offer_mw: Power, former_mw: Power) -> Power:
    return maximum(offer_mw, former_mw)


@formula("11.8.1.ii", "11.3.1", symbol="N_vig")
def blocks_left(former_blocks: Count, horizon_periods: Count) -> Count:
    """An RDO may have fewer periods left than the former offer had blocks, and 11.3.1 still binds."""
    return minimum(former_blocks, horizon_periods)


@formula("11.8.1.ii", symbol="N")
def updated_blocks(offer_blocks: Count, former_blocks: Count, horizon_periods: Count) -> Count:
    return maximum(offer_blocks, blocks_left(former_blocks, horizon_periods))


@formula("11.8.1.iii")
def update_keeps_award(offer_mw: Power, award_mw: Power) -> Truth:
    return offer_mw >= award_mw


@formula("11.8.1.iii")
def update_keeps_award_price(offer_price: ReservePrice, award_price: ReservePrice) -> Truth:
    return offer_price <= award_price


@formula("11.8.2")
def may_offer_afresh(programmed_reserve: Power) -> Truth:
    return programmed_reserve <= ZERO


@formula("11.9")
def programme_fills_requirement(market_reserve: Power, total_requirement: Power) -> Truth:
    return market_reserve >= total_requirement


@formula("11.9")
def may_call_unoffered_reserve(market_reserve: Power, least_reserve: Power) -> Truth:
    return market_reserve < least_reserve


@formula("11.9", symbol="RRSF")
def reduced_requirement(total_requirement: Power, market_reserve: Power, least_reserve: Power) -> Power:
    return minimum(total_requirement, maximum(market_reserve, least_reserve))


@formula("11.9", symbol="R_disp")
def callable_reserve(offer_band: Power, programmed_reserve: Power, offer_mw: Power) -> Power:
    """Of a programmed URS, the band that is left; of any other, what it did not offer."""
    return maximum(offer_band - choose(programmed_reserve > ZERO, programmed_reserve, offer_mw), ZERO)


@formula("11.9")
def call_fits_reserve(called_reserve: Power, reserve_on_call: Power) -> Truth:
    return called_reserve <= reserve_on_call


@formula("11.11", symbol="P_MA")
def uplifted_price(dearest_price: ReservePrice) -> ReservePrice:
    return DEFICIT_UPLIFT * dearest_price


@rule("11.11")
def uplift_applies(direction: Direction, shared: Collection[Direction], reading: str) -> bool:
    """`shared` are the period's directions with a sharing; `reading` is the choice of `deficit-uplift`."""
    return bool(shared) if reading == "both" else direction in shared


@formula("11.11", symbol="Δ")
def price_error_amount(
    due_price: ReservePrice, published_price: ReservePrice, priced_reserve: Power, award_mw: Power
) -> Money:
    """The change in AR + RAd. Awarded MW earn their own price whatever the market's is (IV.1.4)."""
    return (due_price - published_price) * (priced_reserve - award_mw) * PERIOD


@rule("11.11")
def dearest_price_used(holdings: Iterable[tuple[Power, PricedOffers]]) -> ReservePrice:
    """Each URS's MW fill its cheapest offer first."""
    reached = [ZERO]
    for mw, offers in holdings:
        for price, offered in sorted(offers):
            if mw > 0 and offered:
                reached.append(price)
                mw -= offered
    return max(reversed(reached))
