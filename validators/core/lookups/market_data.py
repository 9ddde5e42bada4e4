"""Look-ups that the checks of both markets share."""

import datetime
from collections.abc import Iterable
from decimal import Decimal

from coes_pr22.rules.numeral_10 import truncated_award, truncated_award_price
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.company import names_of_others
from coes_pr22.validators.core.log import Counted, Details, Log, Severity, Value, located
from coes_pr22.validators.core.needs import Need
from coes_pr22.validators.core.settings import WHOLE_MARKET
from coes_pr22.validators.tables.base.schema import Row, RowT
from coes_pr22.validators.tables.common import Limits
from coes_pr22.validators.tables.liquidation import Award

# Prices and MW are published with two decimals, and the norm does not say whether by rounding or truncating.
_STEP = Decimal("0.01")
_SCALES = (100, 1000)
ONCE: Details = {"repeats": "subject"}
"""Added to the details of a finding that is told once for each URS."""


def exceeds(figure: Decimal, other: Decimal) -> bool:
    """By as much as two decimals can show."""
    return figure - other >= _STEP


def matches(figure: Decimal, other: Decimal) -> bool:
    return abs(figure - other) < _STEP


def scale_slip(due: Decimal, found: Decimal) -> int | None:
    """The power of ten between two figures that agree but for a unit: céntimos, per cent, kW."""
    low, high = sorted((due, found))
    return next((scale for scale in _SCALES if low > 0 and matches(high / scale, low)), None)


def compared(row: Row, expected: Value, found: Value) -> Details:
    return {**located(row), "expected": expected, "found": found}


def count_judged(case: Case, log: Log, clause: str, subjects: Iterable[str], counted: Counted) -> None:
    """One thing for each URS named, leaving out those that `--company` hides."""
    others = names_of_others(case)
    log.judged(clause, sum(subject not in others for subject in subjects), counted)


def lacking(case: Case, needed: Need) -> list[Need]:
    """For a column that gave no value: it, or its table if that is absent."""
    return case.missing(needed) or [needed]


def lacking_others(case: Case) -> Severity:
    """For what other companies' rows would settle: a note if the user said that they are not there."""
    return "note" if case.get(WHOLE_MARKET) is False else "incomplete"


def rows_of_month(case: Case, table: type[RowT]) -> list[RowT]:
    """The rows of `--month`, or all of them without it."""
    return case.inputs.rows_on(table, case.month.days()) if case.month else case.rows(table)


def adjustment_limits(case: Case) -> dict[datetime.date, Decimal]:
    return {r.date: r.adjustment_limit for r in case.rows(Limits) if r.adjustment_limit is not None}


def coverage_limits(case: Case) -> dict[datetime.date, Decimal]:
    return {r.date: r.coverage_limit for r in case.rows(Limits) if r.coverage_limit is not None}


@once_per_case
def awards_of(case: Case) -> dict[tuple[datetime.date, str, str], Award]:
    """The awards above zero, truncated, by day, URS and direction."""
    return {
        (row.date, row.urs, row.direction): row._replace(mw=mw, price=truncated_award_price(row.price))
        for row in each_on_its_day(rows_of_month(case, Award))
        if (mw := truncated_award(row.mw))
    }
