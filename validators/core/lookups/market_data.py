"""Look-ups that the checks of both markets share."""

import datetime
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from coes_pr22.rules.numeral_08 import qualification_is_valid
from coes_pr22.rules.numeral_10 import truncated_award, truncated_award_price
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.log import Details, Value, located
from coes_pr22.validators.tables.base.schema import Row, RowT
from coes_pr22.validators.tables.common import Limits, Urs
from coes_pr22.validators.tables.liquidation import Award

# Prices are published with two decimals, and the norm does not say whether by rounding or truncating.
PRICE_STEP = Decimal("0.01")


def compared(row: Row, expected: Value, found: Value) -> Details:
    return {**located(row), "expected": expected, "found": found}


def rows_of_month(case: Case, table: type[RowT]) -> list[RowT]:
    """The rows of `--month`, or all of them without it."""
    rows: list[Any] = case.rows(table)
    if case.month is None:
        return rows
    days = set(case.month.days())
    return [row for row in rows if row.date in days]


@once_per_case
def units_of(case: Case) -> dict[str, Urs]:
    return {row.urs: row for row in case.rows(Urs)}


def bands_of(case: Case) -> dict[str, Decimal]:
    return {row.urs: row.band_mw for row in case.rows(Urs) if row.band_mw is not None}


def adjustment_limits(case: Case) -> dict[datetime.date, Decimal]:
    return {r.date: r.adjustment_limit for r in case.rows(Limits) if r.adjustment_limit is not None}


def coverage_limits(case: Case) -> dict[datetime.date, Decimal]:
    return {r.date: r.coverage_limit for r in case.rows(Limits) if r.coverage_limit is not None}


@once_per_case
def awards_of(case: Case) -> dict[tuple[datetime.date, str, str], Award]:
    """The awards above zero, truncated, by day, URS and direction."""
    return {
        (row.date, row.urs, row.direction): row._replace(mw=mw, price=truncated_award_price(row.price))
        for row in rows_of_month(case, Award)
        if (mw := truncated_award(row.mw))
    }


def has_lapsed(case: Case, urs: str, day: datetime.date) -> bool:
    """Whether the URS's tests are known to have expired by that day."""
    unit = units_of(case).get(urs)
    return unit is not None and unit.test_date is not None and not qualification_is_valid(unit.test_date, day)


def is_whole_market(case: Case, names: Iterable[str]) -> bool:
    """Whether tables that name these URS are the market's, rather than one participant's own."""
    if "mercado_completo" in case.settings:
        return bool(case.settings["mercado_completo"])
    units = units_of(case)
    return len({(units[name].holder if name in units else None) or name for name in names}) > 1
