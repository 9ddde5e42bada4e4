"""Numeral 11: the adjustment market, from its offers to its price."""

from collections.abc import Iterable
from decimal import Decimal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum, minimum, truncate
from coes_pr22.rules.engine.units import Count, Hours, Money, Power, ReservePrice, Truth
from coes_pr22.rules.numeral_03 import PERIOD
from coes_pr22.spec.parameters import parameter

OFFER_DECIMALS = parameter("offer_decimals")
BLOCK_DECIMALS = parameter("block_decimals")
CLOSING_HOUR = parameter("offer_closing_hour")
AWARDED_BLOCKS = parameter("awarded_blocks")
DEFICIT_UPLIFT = parameter("deficit_uplift")
PERIODS_PER_DAY = parameter("periods_per_day")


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


@formula("11.3.2")
def offer_price_is_valid(offer_price: ReservePrice) -> Truth:
    return offer_price >= ZERO


@formula("11.3.3")
def offer_fits_band(offer_mw: Power, offer_band: Power) -> Truth:
    return offer_mw <= offer_band


@formula("11.4")
def offer_is_within_limit(offer_price: ReservePrice, limit: ReservePrice) -> Truth:
    return offer_price <= limit


@formula("11.5")
def programme_keeps_symmetry(one_way_mw: Power, other_way_mw: Power, unrestricted_mw: Power) -> Truth:
    """Only MW offered without the restriction may tip the balance."""
    return one_way_mw - other_way_mw <= unrestricted_mw


@formula("11.6")
def programme_fits_offer(programmed_reserve: Power, offer_mw: Power) -> Truth:
    return programmed_reserve <= offer_mw


@formula("11.3.1")
def programme_fits_blocks(programmed_periods: Count, offer_blocks: Count) -> Truth:
    return programmed_periods <= offer_blocks


@formula("11.7.1")
def offer_is_on_time(submission_hour: Hours) -> Truth:
    return submission_hour <= CLOSING_HOUR


@formula("11.7.3", symbol="R_of")
def restated_award(offer_mw: Power, award_mw: Power) -> Power:
    return maximum(offer_mw, award_mw)


@formula("11.7.3", symbol="P_of")
def restated_award_price(offer_price: ReservePrice, award_price: ReservePrice) -> ReservePrice:
    return minimum(offer_price, award_price)


@formula("11.8.1.i")
def price_holds_when_unable(offer_price: ReservePrice, former_price: ReservePrice) -> Truth:
    return offer_price <= former_price


@formula("11.8.1.ii")
def price_holds_when_able(offer_price: ReservePrice, former_price: ReservePrice) -> Truth:
    return offer_price <= former_price


@formula("11.8.1.ii", symbol="R_of")
def updated_offer(offer_mw: Power, former_mw: Power) -> Power:
    return maximum(offer_mw, former_mw)


@formula("11.8.1.ii", symbol="N")
def updated_blocks(offer_blocks: Count, former_blocks: Count, horizon_periods: Count) -> Count:
    """An RDO may have fewer periods left than the former offer had blocks, and 11.3.1 still binds."""
    return maximum(offer_blocks, minimum(former_blocks, horizon_periods))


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
def may_call_unoffered_reserve(market_reserve: Power, least_reserve: Power) -> Truth:
    return market_reserve < least_reserve


@formula("11.9", symbol="RRSF")
def reduced_requirement(total_requirement: Power, market_reserve: Power, least_reserve: Power) -> Power:
    return minimum(total_requirement, maximum(market_reserve, least_reserve))


@formula("11.10", symbol="R_rep")
def reserve_to_share(least_reserve: Power, programmed_reserve: Power, lost_reserve: Power) -> Power:
    return maximum(least_reserve - (programmed_reserve - lost_reserve), ZERO)


@formula("11.10", symbol="R_u")
def share_of_deficit(shared_reserve: Power, cheaper_surplus: Power, own_surplus: Power) -> Power:
    return minimum(maximum(shared_reserve - cheaper_surplus, ZERO), own_surplus)


@formula("11.11", symbol="P_MA")
def uplifted_price(dearest_price: ReservePrice) -> ReservePrice:
    return DEFICIT_UPLIFT * dearest_price


@formula("11.11", symbol="Δ")
def price_error_amount(
    due_price: ReservePrice, published_price: ReservePrice, priced_reserve: Power, award_mw: Power
) -> Money:
    """The change in AR + RAd. Awarded MW earn their own price whatever the market's is (IV.1.4)."""
    return (due_price - published_price) * (priced_reserve - award_mw) * PERIOD


def dearest_price_used(mw: Decimal, offers: Iterable[tuple[Decimal, Decimal]]) -> Decimal:
    """The price that `mw` reach among one URS's offers of (price, MW), filling the cheapest first."""
    reached = ZERO
    for price, offered in sorted(offers):
        if mw > 0 and offered:
            reached, mw = price, mw - offered
    return reached
