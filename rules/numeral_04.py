"""Numeral 4: when COES must hand its study and its reports to Osinergmin."""

from datetime import date

from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.working_days import add_months
from coes_pr22.spec.parameters import parameter

STUDY_MONTH = parameter("annual_study_month")
STUDY_DAY = parameter("annual_study_day")
REPORT_DAY = parameter("monthly_report_day")


@rule("4.1")
def annual_study_due(year: int) -> date:
    return date(year, int(STUDY_MONTH), int(STUDY_DAY))


@rule("4.2")
def monthly_report_due(year: int, month: int) -> date:
    """For the month that the report evaluates."""
    return add_months(date(year, month, int(REPORT_DAY)), 1)
