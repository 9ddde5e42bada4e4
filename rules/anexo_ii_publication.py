"""II.1.2: when the monthly update of the required reserve is published, and when it applies."""

from datetime import date

from coes_pr22.rules.working_days import DAY
from coes_pr22.spec.parameters import parameter

PUBLICATION_DAY = parameter("reserve_publication_day")


def reserve_update_due(year: int, month: int) -> date:
    return date(year, month, int(PUBLICATION_DAY))


def reserve_update_in_force(published: date) -> date:
    return published + DAY
