"""Anexo X: each day's price limits, recomputed and compared with the published ones."""

import datetime
from collections.abc import Callable
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from coes_pr22.rules.anexo_x import adjustment_price_limit, coverage_price_limit
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Cell, Stated
from coes_pr22.rules.numeral_03 import PERIODS, period_of
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.lookups.market_data import (
    PRICE_STEP,
    compared,
    has_lapsed,
    is_whole_market,
    rows_of_month,
)
from coes_pr22.validators.core.printed import cents_if_known
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.tables.adjustment import ForecastCost
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Limits, Urs


class Market(NamedTuple):
    name: str
    clause: str
    setting: str
    field: str
    limit: Callable[[Decimal, Decimal], Decimal]


_COVERAGE = Market("cobertura", "X.1.2", "factor_limite_mc", "coverage_limit", coverage_price_limit)
_ADJUSTMENT = Market("ajuste", "X.2.2", "factor_limite_ma", "adjustment_limit", adjustment_price_limit)
_NEEDS = ("cmg_previsto", "urs.barra")


@check("X.1.2", area="limits", needs=(*_NEEDS, "parametros.factor_limite_mc"), uses=("limites",))
def recompute_coverage_limit(case: Case, log: Log) -> None:
    _recompute(case, log, _COVERAGE)


@check("X.2.2", area="limits", needs=(*_NEEDS, "parametros.factor_limite_ma"), uses=("limites",))
def recompute_adjustment_limit(case: Case, log: Log) -> None:
    _recompute(case, log, _ADJUSTMENT)


def _recompute(case: Case, log: Log, market: Market) -> None:
    rows = [row for row in rows_of_month(case, ForecastCost) if row.market == market.name]
    if not rows:
        log.skip(market.clause, ["cmg_previsto.mercado"])
        return
    published = {row.date: row for row in case.rows(Limits) if getattr(row, market.field) is not None}
    if not published:
        log.assume(Message("price_limits.not_compared"))
    repeats = Repeats()
    for day, found in sorted(grouped(rows, attrgetter("date")).items()):
        units = [u for u in case.rows(Urs) if u.band_mw != 0 and not has_lapsed(case, u.urs, day)]
        highest = _highest_cost(market, day, found, units, repeats)
        stated = published.get(day)
        limit = highest and market.limit(highest.cmg or ZERO, case.settings[market.setting])
        row = {"date": day, "market": market.name, "bar": highest and highest.bar}
        log.result(
            "price_limits",
            [
                {
                    **row,
                    "highest_cost": highest and highest.cmg,
                    "limit": cents_if_known(limit),
                    "published_limit": stated and getattr(stated, market.field),
                }
            ],
        )
        if highest and stated:
            is_whole = is_whole_market(case, (unit.urs for unit in units)) and _spans_the_day(found, units)
            _compare(case, market, highest, stated, is_whole, log, repeats)
        elif highest and published:
            repeats.add("incomplete", market.clause, Message("price_limits.no_limit", date=day), date=day)
    repeats.write_to(log)


def _highest_cost(
    market: Market, day: datetime.date, rows: list[ForecastCost], units: list[Urs], repeats: Repeats
) -> ForecastCost | None:
    """Among the bars of the qualified URS. `None` if one of them has no forecast."""
    bars = {unit.bar for unit in units}
    relevant = [row for row in rows if row.bar in bars]
    known = {row.bar for row in relevant} - {row.bar for row in relevant if row.cmg is None}
    lacking = sorted(unit.urs for unit in units if unit.bar not in known)
    if lacking or not units:
        message = Message(
            "price_limits.no_forecast" if units else "price_limits.no_urs", units=lacking, date=day
        )
        repeats.add("incomplete", market.clause, message, date=day)
        return None
    return max(relevant, key=lambda row: (row.cmg, row.bar, row.period or 0, row.interval or 0))


def _spans_the_day(rows: list[ForecastCost], units: list[Urs]) -> bool:
    periods: dict[str | None, set[int]] = {unit.bar: set() for unit in units}
    for row in rows:
        period = row.period or (row.interval and period_of(row.interval))
        periods.get(row.bar, set()).update([period] if period else PERIODS)
    return all(len(found) == len(PERIODS) for found in periods.values())


def _compare(
    case: Case,
    market: Market,
    highest: ForecastCost,
    stated: Limits,
    is_whole: bool,
    log: Log,
    repeats: Repeats,
) -> None:
    def derive() -> Decimal:
        factor = Stated.of(
            case.settings[market.setting], Message("price_limits.setting", name=market.setting)
        )
        return market.limit(Cell.of(highest, "cmg"), factor)

    due, found = derive(), getattr(stated, market.field)
    if abs(due - found) < PRICE_STEP:
        return
    figures = {"expected": cents(due), "found": found, "cost": highest.cmg, "bar": highest.bar}
    details = compared(stated, cents(due), found)
    details["derive"] = derive
    # A bar or an hour that was left out can only raise the maximum.
    if found < due or is_whole:
        log.breach(market.clause, Message("price_limits.differs", **figures), **details)
    else:
        repeats.add("warning", market.clause, Message("price_limits.may_differ", **figures), **details)
