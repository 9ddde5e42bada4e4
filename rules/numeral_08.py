"""Numeral 8: what a URS must meet to qualify, and for how long the qualification holds."""

from collections.abc import Collection, Iterable
from datetime import date
from typing import Literal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Count, Gradient, Power, Seconds, Truth
from coes_pr22.rules.working_days import DAY, Calendar, Term, add_months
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
OBSERVED_MONTHS = parameter("observed_months")

Control = Literal["individual", "centralizado"]


@formula("8.1.1")
def companies_are_few_enough(company_count: Count) -> Truth:
    return company_count <= MOST_COMPANIES


@rule("8.1.1")
def has_a_representative(companies: Collection[str], representative: str | None) -> bool:
    return len(companies) == 1 or representative in companies


@rule("8.1.2")
def plant_is_in_one_urs(urs_of_its_groups: Collection[str]) -> bool:
    return len(set(urs_of_its_groups)) == 1


def all_met(verdicts: Iterable[bool | None]) -> bool | None:
    """`None` stands for unknown."""
    found = set(verdicts)
    return False if False in found else None if None in found else True


@rule("8.1.3.a", "8.1.3.b", "8.1.3.c", "8.1.3.d")
def one_group_meets_all(requirements_by_group: Iterable[Iterable[bool | None]]) -> bool | None:
    verdicts = set(map(all_met, requirements_by_group))
    return True if True in verdicts else None if None in verdicts else False


@formula("8.1.3.b")
def group_has_a_band(band_floor: Power, band_ceiling: Power) -> Truth:
    return band_ceiling > band_floor


@formula("8.1.3.c", "7.2", "8.3")
def response_qualifies(response_delay: Seconds) -> Truth:
    return response_delay < RESPONSE_LIMIT


@rule("8.1.3.d")
def gradients_are_added(control: Control, is_combined_cycle: bool) -> bool:
    return control == "centralizado" or is_combined_cycle


@formula("8.1.3.d", "7.2", "8.3")
def group_gradient_qualifies(load_gradient: Gradient) -> Truth:
    return load_gradient > GROUP_GRADIENT


@formula("8.1.3.d")
def joint_gradient_qualifies(gradient_total: Gradient) -> Truth:
    """For a combined cycle or a URS under centralised control."""
    return gradient_total > JOINT_GRADIENT


@rule("8.1.4")
def least_band_binds_each_group(control: Control) -> bool:
    return control == "individual"


@formula("8.1.4", "7.2", "8.3")
def band_qualifies(power_band: Power) -> Truth:
    return power_band >= LEAST_BAND


@formula("8.1.8", "8.3")
def needs_own_regulation(power_band: Power, own_regulation_band: Power) -> Truth:
    return power_band >= own_regulation_band


@rule("8.2.2")
def review_term(application: date, calendar: Calendar) -> Term:
    return calendar.term(application, ANALYSIS_DAYS)


@rule("8.2.2")
def tests_term(application: date, calendar: Calendar) -> Term:
    return calendar.term(application, TEST_DAYS)


@rule("8.2.3.a", "8.2.3.b")
def calls_for_renewal(event: date, test_date: date) -> bool | None:
    """`None` on the day of the tests, when either may have come first."""
    return None if event == test_date else event > test_date


@rule("8.2.3.a", "8.2.3.b")
def renewal_was_requested(event: date, applications: Iterable[date]) -> bool:
    return any(application >= event for application in applications)


@rule("8.2.3.b")
def lasts_a_month(first: date, last: date) -> bool:
    return last >= add_months(first, int(OBSERVED_MONTHS)) - DAY


@rule("8.2.3.c", "VII.1.1")
def last_valid_day(test_date: date) -> date:
    return add_months(test_date, 12 * int(VALIDITY_YEARS))


@rule("8.2.3.c", "VII.1.1", "8.3")
def qualification_is_valid(test_date: date, day: date) -> bool:
    return day <= last_valid_day(test_date)


@rule("8.2.5")
def added_group_tests_term(application: date, calendar: Calendar) -> Term:
    return calendar.term(application, ADDED_GROUP_TEST_DAYS)


@rule("8.2.6")
def may_offer_for(day: date, first_offer_day: date | None) -> bool:
    return first_offer_day is None or day >= first_offer_day


@rule("8.3")
def group_must_qualify(is_linked: bool, seeks_own_qualification: bool) -> bool:
    return seeks_own_qualification or not is_linked
