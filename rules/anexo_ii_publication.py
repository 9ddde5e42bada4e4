"""II.1.2 and IX.4: when the required and the minimum reserve are published, and when they apply."""

from datetime import date

from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.working_days import DAY
from coes_pr22.spec.parameters import parameter

PUBLICATION_DAY = parameter("reserve_publication_day")


@rule("II.1.2", "9.2")
def yearly_reserve_due(year: int) -> date:
    return date(year, 1, 1) - DAY


@rule("II.1.2", "9.2", "9.3", "IX.4")
def reserve_update_due(year: int, month: int) -> date:
    return date(year, month, int(PUBLICATION_DAY))


@rule("II.1.2", "IX.4")
def reserve_update_in_force(published: date) -> date:
    return published + DAY


@rule("IX.4")
def minimum_is_published_with_total(minimum_published: date, total_published: date) -> bool:
    return minimum_published == total_published
