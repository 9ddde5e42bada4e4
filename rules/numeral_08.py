"""Numeral 8: what a URS must meet to qualify, and for how long the qualification holds."""

from datetime import date

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Count, Gradient, Power, Seconds, Truth
from coes_pr22.rules.working_days import add_months
from coes_pr22.spec.parameters import parameter

MOST_COMPANIES = parameter("urs_companies")
RESPONSE_LIMIT = parameter("qualifying_response")
GROUP_GRADIENT = parameter("group_gradient")
JOINT_GRADIENT = parameter("joint_gradient")
LEAST_BAND = parameter("least_band")
VALIDITY_YEARS = parameter("qualification_years")
ANALYSIS_DAYS = parameter("analysis_days")
TEST_DAYS = parameter("test_days")
ADDED_GROUP_TEST_DAYS = parameter("added_group_test_days")


@formula("8.1.1")
def companies_are_few_enough(company_count: Count) -> Truth:
    return company_count <= MOST_COMPANIES


@formula("8.1.3.b")
def group_has_a_band(band_floor: Power, band_ceiling: Power) -> Truth:
    return band_ceiling > band_floor


@formula("8.1.3.c")
def response_qualifies(response_delay: Seconds) -> Truth:
    return response_delay < RESPONSE_LIMIT


@formula("8.1.3.d")
def group_gradient_qualifies(load_gradient: Gradient) -> Truth:
    return load_gradient > GROUP_GRADIENT


@formula("8.1.3.d")
def joint_gradient_qualifies(gradient_total: Gradient) -> Truth:
    """For a combined cycle or a URS under centralised control."""
    return gradient_total > JOINT_GRADIENT


@formula("8.1.4")
def band_qualifies(power_band: Power) -> Truth:
    return power_band >= LEAST_BAND


@formula("8.1.8")
def needs_own_regulation(power_band: Power, own_regulation_band: Power) -> Truth:
    return power_band >= own_regulation_band


@rule("8.2.3.c", "VII.1.1")
def last_valid_day(test_date: date) -> date:
    return add_months(test_date, 12 * int(VALIDITY_YEARS))


@rule("8.2.3.c", "VII.1.1")
def qualification_is_valid(test_date: date, day: date) -> bool:
    return day <= last_valid_day(test_date)


@rule("8.2.6")
def may_offer_for(day: date, first_offer_day: date | None) -> bool:
    return first_offer_day is None or day >= first_offer_day
