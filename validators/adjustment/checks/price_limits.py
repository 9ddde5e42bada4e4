"""Anexo X: each day's price limits, recomputed and compared with the published ones."""

import datetime
from collections.abc import Callable, Iterable
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from coes_pr22.rules.anexo_x import adjustment_price_limit, coverage_price_limit, dearest_bar
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Cell, Stated
from coes_pr22.rules.numeral_03 import INTERVALS, period_of
from coes_pr22.spec.amendments import each_on_its_day, judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Value, located
from coes_pr22.validators.core.lookups.market_data import (
    ONCE,
    compared,
    exceeds,
    matches,
    rows_of_month,
    scale_slip,
)
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.core.settings import WHOLE_MARKET, Setting, setting
from coes_pr22.validators.qualification.bands import BAND, BAND_TABLES, band_of
from coes_pr22.validators.qualification.standing import STANDING_TABLES, standing_of
from coes_pr22.validators.tables.adjustment import ForecastCost
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Limits, Urs


class Market(NamedTuple):
    name: str
    clause: str
    factor: Setting[Decimal]
    published: Callable[[Limits], Decimal | None]
    limit: Callable[[Decimal, Decimal], Decimal]


_COVERAGE = Market(
    "cobertura",
    "X.1.2",
    setting("factor_limite_mc", Decimal),
    attrgetter("coverage_limit"),
    coverage_price_limit,
)
_ADJUSTMENT = Market(
    "ajuste",
    "X.2.2",
    setting("factor_limite_ma", Decimal),
    attrgetter("adjustment_limit"),
    adjustment_price_limit,
)
_NEEDS = (ForecastCost, column(Urs, "bar"))
_USES = (Limits, *BAND_TABLES, *STANDING_TABLES)


@check(
    "X.1.2",
    area="limits",
    needs=(*_NEEDS, _COVERAGE.factor),
    uses=_USES,
    confirms={"X.1.2": [column(Limits, "coverage_limit")]},
)
def recompute_coverage_limit(case: Case, log: Log) -> None:
    _recompute(case, log, _COVERAGE)


@check(
    "X.2.2",
    area="limits",
    needs=(*_NEEDS, _ADJUSTMENT.factor),
    uses=_USES,
    confirms={"X.2.2": [column(Limits, "adjustment_limit")]},
)
def recompute_adjustment_limit(case: Case, log: Log) -> None:
    _recompute(case, log, _ADJUSTMENT)


def _recompute(case: Case, log: Log, market: Market) -> None:
    rows = (row for row in rows_of_month(case, ForecastCost) if row.market == market.name)
    if not (forecasts := grouped(rows, attrgetter("date"))):
        log.skip(market.clause, [column(ForecastCost, "market")])
        return
    stated = {row.date: row for row in rows_of_month(case, Limits) if market.published(row) is not None}
    has_limits = any(market.published(row) is not None for row in case.rows(Limits))
    if not has_limits:
        log.assume(Message("price_limits.not_compared"))
    for date in sorted(stated.keys() - forecasts.keys()):
        message = Message("price_limits.day_without_forecast", date=date)
        log.incomplete(market.clause, message, **located(stated[date]) | ONCE)
    for date in each_on_its_day(sorted(forecasts), lambda date: date):
        day = _Day(case, log, market, date, forecasts[date])
        highest = day.compare(stated[date]) if date in stated else day.highest(day.units)
        if day.report_lacking():
            highest = None
        elif highest:
            log.recomputed(market.clause)
            if has_limits and date not in stated:
                log.incomplete(
                    market.clause, Message("price_limits.no_limit", date=date), date=date, repeats="subject"
                )
        result: dict[str, Value] = {"date": date, "market": market.name, "bar": highest and highest.bar}
        result |= {
            "highest_cost": highest and highest.cmg,
            "limit": cents(day.limit(highest)) if highest else None,
        }
        log.result(
            "price_limits",
            [result | {"published_limit": market.published(stated[date]) if date in stated else None}],
        )


class _Day:
    def __init__(
        self, case: Case, log: Log, market: Market, date: datetime.date, rows: list[ForecastCost]
    ) -> None:
        self.case, self.log, self.market, self.date = case, log, market, date
        self.forecasts = grouped(rows, attrgetter("bar"))
        self.peaks = {
            bar: max(known, key=lambda row: (row.cmg, row.period or 0, row.interval or 0))
            for bar, found in self.forecasts.items()
            if (known := [row for row in found if row.cmg is not None])
        }
        self.units: list[Urs] = []
        """Those that had a qualified band, or may have had."""
        self.doubts: dict[str, Message] = {}
        for unit in case.rows(Urs):
            self._admit(unit)

    def _admit(self, unit: Urs) -> None:
        standing, band = standing_of(self.case, unit.urs, self.date), band_of(self.case, unit.urs, self.date)
        if standing.answer == "no" or unit.band_mw == 0:
            return
        self.units.append(unit)
        if standing.why == "no_tests":
            # With neither column, `urs` is taken to list the qualified URS.
            if not band and self.case.has(either(BAND, column(Urs, "test_date"))):
                self.doubts[unit.urs] = Message("price_limits.no_band_or_tests", urs=unit.urs)
        elif standing.answer == "not_shown":
            self.doubts[unit.urs] = standing.reason

    def highest(self, units: Iterable[Urs]) -> ForecastCost | None:
        costs = {bar: row.cmg or ZERO for bar, row in self.peaks.items()}
        bar = dearest_bar(costs, {unit.bar for unit in units})
        return None if bar is None else self.peaks[bar]

    def limit(self, highest: ForecastCost) -> Decimal:
        factor = self.market.factor
        stated = Stated.of(self.case[factor], Message("price_limits.setting", name=factor.key))
        with judging(self.date):
            return self.market.limit(Cell.of(highest, "cmg"), stated)

    def _lacking(self) -> list[str]:
        known = {bar for bar, rows in self.forecasts.items() if all(row.cmg is not None for row in rows)}
        return sorted(unit.urs for unit in self.units if unit.bar not in known)

    def report_lacking(self) -> bool:
        if is_lacking := bool(self._lacking() or not self.units):
            key = "price_limits.no_forecast" if self.units else "price_limits.no_urs"
            message = Message(key, units=self._lacking(), date=self.date)
            self.log.incomplete(self.market.clause, message, date=self.date, repeats="subject")
        return is_lacking

    def compare(self, stated: Limits) -> ForecastCost | None:
        """Returns the forecast that best accounts for the published limit."""
        found, sure = (
            self.market.published(stated) or ZERO,
            [u for u in self.units if u.urs not in self.doubts],
        )
        floor, top = self.highest(sure), self.highest(self.units)
        is_too_low = floor is not None and exceeds(self.limit(floor), found)
        if top is None or (self._lacking() and not is_too_low):
            return top
        self.log.judged(self.market.clause, 1, "figures")
        possible = [floor, *(self.highest([*sure, unit]) for unit in self.units if unit.urs in self.doubts)]
        if match := next((row for row in possible if row and matches(self.limit(row), found)), None):
            return match
        self._report(stated, found, floor if floor and is_too_low else top, is_too_low=is_too_low)
        return top

    def _report(self, stated: Limits, found: Decimal, highest: ForecastCost, *, is_too_low: bool) -> None:
        """A bar or an hour that was left out can only raise the maximum."""
        due, clause, log = self.limit(highest), self.market.clause, self.log
        figures = {"expected": cents(due), "found": found, "cost": highest.cmg, "bar": highest.bar}
        details = compared(stated, cents(due), found) | {"derive": lambda: self.limit(highest)}
        unproved: Details = details | ONCE
        if scale := scale_slip(due, found):
            log.incomplete(clause, Message("price_limits.scale", scale=scale, **figures), **unproved)
        elif is_too_low:
            is_exact = not self._lacking() and highest is self.highest(self.units)
            key = "price_limits.differs" if is_exact else "price_limits.below_known_bar"
            log.breach(clause, Message(key, **figures), **details)
        elif doubts := self._why_unproved(is_above_all=exceeds(found, due)):
            log.incomplete(
                clause, Message("price_limits.may_differ", **figures), **unproved | {"remarks": doubts}
            )
        elif self.case.get(WHOLE_MARKET):
            log.breach(
                clause, Message("price_limits.differs", **figures), **details | {"market_shown": False}
            )
        else:
            log.breach(
                clause, Message("price_limits.may_differ", **figures), **unproved | {"market_shown": False}
            )

    def _why_unproved(self, *, is_above_all: bool) -> list[Message]:
        if not all(_spans_the_day(self.forecasts[unit.bar or ""]) for unit in self.units):
            return [Message("price_limits.hours_missing")]
        return [] if is_above_all else list(self.doubts.values())


def _spans_the_day(rows: list[ForecastCost]) -> bool:
    """A row with neither period nor interval is the day's maximum."""
    if any(not row.period and not row.interval for row in rows):
        return True
    hourly = {row.period for row in rows if not row.interval}
    quarters = {row.interval for row in rows}
    return all(i in quarters or period_of(i) in hourly for i in INTERVALS)
