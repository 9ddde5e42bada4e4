"""Res. 303-2015 (a draft): the assignment of base provision."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Annotated, Literal, NamedTuple

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import CapacityPrice, Count, Power, Ratio, Truth, Unit
from coes_pr22.rules.working_days import DAY, add_months
from coes_pr22.spec.parameters import parameter

MOST_COMPANIES = parameter("provision_companies")
TERM_YEARS = parameter("provision_years")
WET_MONTH = parameter("provision_wet_month")
SEASON_MONTHS = parameter("provision_season_months")
MARGIN = parameter("provision_margin")
KILOWATTS = parameter("provision_kilowatts")
VOID_DAYS = parameter("provision_void_days")
ONE = Decimal(1)

MonthlyMoney = Annotated[Decimal, Unit("S//mes")]
Closure = Literal["short", "within_margin", "trimmed", "pro_rata"]


@formula("R303-2015:3.3.1")
def provider_has_few_companies(company_count: Count) -> Truth:
    return company_count <= MOST_COMPANIES


@rule("R303-2015:4.2.1")
def season_around(day: date) -> tuple[date, date]:
    """Its first and last days."""
    first = add_months(day.replace(day=1), -((day.month - int(WET_MONTH)) % int(SEASON_MONTHS)))
    return first, add_months(first, int(SEASON_MONTHS)) - DAY


@rule("R303-2015:4.2.1")
def stage_fits_its_season(first: date, last: date, *, is_first: bool, is_last: bool) -> tuple[bool, bool]:
    """Whether it starts well, and whether it ends well."""
    start, end = season_around(first)
    return is_first or first == start, last <= end if is_last else last == end


@rule("R303-2015:4.2.1")
def succession_of_stages(last_before: date, first: date) -> Literal["overlap", "gap", "next"]:
    if first <= last_before:
        return "overlap"
    return "gap" if first > season_around(last_before)[1] + DAY else "next"


@rule("R303-2015:4.2.1")
def end_of_term(start: date) -> date:
    return add_months(start, 12 * int(TERM_YEARS)) - DAY


@rule("R303-2015:4.2.3")
def hydrological_year(day: date) -> int:
    """Named by the year in which it ends."""
    return day.year + (day.month >= int(WET_MONTH))


@formula("R303-2015:4.2.2")
def provision_is_symmetric(provision_up: Power, provision_down: Power) -> Truth:
    return provision_up == provision_down


@formula("R303-2015:4.2.2", symbol="B")
def provision_total_band(provision_up: Power, provision_down: Power) -> Power:
    return provision_up + provision_down


@formula("R303-2015:4.2.3", symbol="B_req")
def first_year_requirement(latest_reserve: Power, provision_share: Ratio) -> Power:
    return latest_reserve * provision_share


@formula("R303-2015:4.2.3", symbol="B_req")
def next_year_requirement(provision_required: Power, demand_growth: Ratio) -> Power:
    return provision_required * (ONE + demand_growth)


@formula("R303-2015:6.5.2.1")
def provision_price_is_acceptable(provision_price: CapacityPrice, provision_cap: CapacityPrice) -> Truth:
    return provision_price <= provision_cap


@formula("R303-2015:6.5.2.3")
def provision_is_covered(provision_total: Power, provision_required: Power) -> Truth:
    return provision_total >= provision_required


@formula("R303-2015:6.5.2.4")
def provision_is_within_margin(provision_total: Power, provision_required: Power) -> Truth:
    return abs(provision_total - provision_required) <= MARGIN * provision_required


@formula("R303-2015:6.5.3", symbol="B_asig")
def tied_provision(
    provision_required: Power, provision_total: Power, provision_offered: Power, provision_tied: Power
) -> Power:
    return (provision_required - provision_total) * provision_offered / provision_tied


@formula("R303-2015:6.5.2.3", symbol="Pago")
def provision_payment(provision_assigned: Power, provision_price: CapacityPrice) -> MonthlyMoney:
    """Pay as bid, as 5.1 of the draft says, if the whole band is provided."""
    return provision_assigned * KILOWATTS * provision_price


class Bid(NamedTuple):
    price: CapacityPrice
    urs: str
    mw: Power


@dataclass(frozen=True)
class Assignment:
    mw: Mapping[Bid, Decimal]
    """In merit order."""
    closure: Closure


@rule("R303-2015:6.5.2.2")
def provision_merit_order(bids: Iterable[Bid]) -> list[Bid]:
    return sorted(bid for bid in bids if bid.mw)


@rule("R303-2015:6.7")
def process_is_void(acceptable: Iterable[Bid]) -> bool:
    """Of every stage."""
    return not any(bid.mw for bid in acceptable)


@rule("R303-2015:6.5.2.3", "R303-2015:6.5.2.4", "R303-2015:6.5.3")
def assign_provision(bids: list[Bid], required: Power, *, closes_early: bool) -> Assignment:
    """If it `closes_early`, the first total within the margin ends it, even under 100 %."""
    assigned: dict[Bid, Decimal] = {}
    total = ZERO
    for _, same_price in groupby(provision_merit_order(bids), key=lambda bid: bid.price):
        is_near = closes_early and provision_is_within_margin(total, required)
        if is_near or provision_is_covered(total, required):
            break
        tied = list(same_price)
        offered = sum((bid.mw for bid in tied), ZERO)
        after = total + offered
        if provision_is_covered(after, required) and not provision_is_within_margin(after, required):
            assigned |= {bid: tied_provision(required, total, bid.mw, offered) for bid in tied}
            return Assignment(assigned, "pro_rata" if len(tied) > 1 else "trimmed")
        assigned |= {bid: bid.mw for bid in tied}
        total = after
    return Assignment(assigned, "within_margin" if provision_is_within_margin(total, required) else "short")
