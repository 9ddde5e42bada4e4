"""The transitory provisions: from the approval of the procedure to its entry into force."""

from datetime import date

from coes_pr22.rules.working_days import add_months
from coes_pr22.spec.parameters import parameter

ADAPTATION_MONTHS = parameter("adaptation_months")


def adaptation_due(approval: date) -> date:
    """DT.1."""
    return add_months(approval, int(ADAPTATION_MONTHS))


def entry_into_force(approval: date) -> date:
    """DT.2."""
    return add_months(adaptation_due(approval).replace(day=1), 1)
