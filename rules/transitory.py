"""The transitory provisions: from the approval of the procedure to its entry into force."""

from datetime import date

from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.working_days import add_months
from coes_pr22.spec.parameters import parameter

ADAPTATION_MONTHS = parameter("adaptation_months")
APPROVAL_YEAR = parameter("approval_year")


@rule("DT.1")
def adaptation_due(approval: date) -> date:
    return add_months(approval, int(ADAPTATION_MONTHS))


@rule("DT.2")
def entry_into_force(approval: date) -> date:
    return add_months(adaptation_due(approval).replace(day=1), 1)


@rule("DT.2")
def first_day_in_force(approval: date | None) -> date:
    """With no date of approval, the earliest day that the text's own year allows."""
    earliest = date(int(APPROVAL_YEAR), 1, 1)
    return max(entry_into_force(approval), earliest) if approval else earliest


@rule("DT.2")
def is_in_force(day: date, approval: date | None) -> bool:
    return day >= first_day_in_force(approval)
