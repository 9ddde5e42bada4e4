"""Ways in which a liquidation goes wrong. Each is the norm on other inputs, so no formula is repeated."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Any

from coes_pr22.rules.anexo_iv import CALLED_FACTOR, UNAVAILABLE_FACTOR, UNSUPPLIED_FACTOR
from coes_pr22.rules.anexo_iv_terms import Part
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS, INTERVALS_PER_PERIOD, PERIODS
from coes_pr22.spec.parameters import Parameter, parameter
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.liquidation.precision import half_step
from coes_pr22.validators.liquidation.pricing import Amounts, Pricing
from coes_pr22.validators.tables.columns import WHOLE_PERIOD
from coes_pr22.validators.tables.common import Limits
from coes_pr22.validators.tables.liquidation import (
    Deficit,
    Isolated,
    MarginalCost,
    Prices,
    Reserve,
    Unavailability,
)

Variation = Callable[[Pricing], Pricing]
_Change = Callable[[Any], Any]
_UPLIFT = parameter("deficit_uplift")
_ABOVE_ANY_PRICE = Decimal("1e9")
_AT_MARKET_PRICES, _OF_RESERVE, _AT_COST = (
    ("RAd", "AR", "CAd"),
    ("AR", "CAd"),
    ("AR", "CAd", "PRNS", "PRNDI", "CO"),
)


@dataclass(frozen=True, eq=False)
class Mistake:
    key: str
    """Its sentence. Several forms of one mistake share it."""
    terms: tuple[str, ...]
    made: Variation
    factor: Parameter | None = None
    """The legal number that it leaves out."""
    needs_periods: bool = False
    """In a sum of periods it cannot be told from another form of it."""


def _changing(table: type, change: _Change) -> Variation:
    def varied(right: Pricing) -> Pricing:
        rows = right.book.rows(table)
        changed = list(map(change, rows))
        return right if changed == rows else right.on(right.book.with_rows(table, changed))

    return varied


def _setting(table: type, **fields: object) -> Variation:
    return _changing(table, lambda row: row._replace(**fields))


def _adjusting(table: type, adjust: Callable[[Any, Decimal], Decimal], *names: str) -> Variation:
    def change(row: Any) -> Any:
        values = {name: getattr(row, name) for name in names}
        return row._replace(**{name: adjust(row, v) for name, v in values.items() if v is not None})

    return _changing(table, change)


def _without(factor: Parameter, key: str, term: str, table: type, name: str) -> Mistake:
    return Mistake(
        key, (term,), _adjusting(table, lambda row, value: value / factor.on(row.date), name), factor
    )


def _rounding(table: type, decimals: int, *names: str) -> Variation:
    return _adjusting(table, lambda _, value: rounded(value, decimals), *names)


def _before_uplift(row: Prices, price: Decimal) -> Decimal:
    may_be_raised = row.sharing not in (None, "no") or "sharing" not in row.origin.letters
    return rounded(price / _UPLIFT.on(row.date), 2) if may_be_raised else price


def _taken_as_executed(row: Reserve) -> Reserve:
    return row if row.executed_mw is None else row._replace(programmed_mw=row.executed_mw)


def _prices_swapped(row: Prices) -> Prices:
    return row._replace(up_price=row.down_price, down_price=row.up_price)


def _direction_swapped(row: Reserve) -> Reserve:
    return row._replace(direction=DIRECTIONS[1 - DIRECTIONS.index(row.direction)])


def _shifted(by: int, row: Any, *, within_day: bool = False) -> Any:
    quarter = getattr(row, "interval", None)
    name, steps = ("interval", INTERVALS_PER_PERIOD) if quarter else ("period", 1)
    days, index = divmod(getattr(row, name) - 1 + by * steps, len(PERIODS) * steps)
    date = row.date if within_day else row.date + datetime.timedelta(days)
    return row._replace(**{"date": date, "period": None, name: index + 1})


def _prices_shifted(by: int, right: Pricing, *, within_day: bool) -> Pricing:
    """Each period keeps its own α and β."""
    own, rows = right.book.prices, []
    for row in (_shifted(by, row, within_day=within_day) for row in own.values()):
        if kept := own.get((row.date, row.period)):
            rows.append(kept._replace(up_price=row.up_price, down_price=row.down_price))
    return right.on(right.book.with_rows(Prices, rows))


class _Miscounting(Pricing):
    """`count` takes a run's true length and the period's number."""

    def __init__(self, count: Callable[[Decimal, int], Decimal], right: Pricing) -> None:
        super().__init__(right.book, right.readings)
        self._count, self._right, self._reserve = count, right, right._reserve

    def runs(self, urs: str) -> Amounts:
        runs = self._right.runs(urs)
        return {
            slot: run if isinstance(run, Gap) or not run else self._count(run, slot[1])
            for slot, run in runs.items()
        }


class _Flooring(Pricing):
    def __init__(self, right: Pricing, *, each_direction: bool) -> None:
        super().__init__(right.book, right.readings)
        self._sides = DIRECTIONS if each_direction else (None,)

    def price(self, subject: str, term: Part, direction: str | None) -> Amounts:
        floored: Amounts = {}
        for side in (direction,) if direction else self._sides:
            for slot, amount in super().price(subject, term, side).items():
                so_far = floored.get(slot, ZERO)
                if not isinstance(so_far, Gap):
                    floored[slot] = amount if isinstance(amount, Gap) else so_far + max(amount, ZERO)
        return floored


def _mistakes() -> Iterator[Mistake]:
    yield Mistake("cause.execution_ignored", _OF_RESERVE, _setting(Reserve, executed_mw=None))
    yield Mistake("cause.execution_always", _OF_RESERVE, _changing(Reserve, _taken_as_executed))
    for table, term in ((Deficit, "PRNS"), (Unavailability, "PRNDI")):
        yield Mistake("cause.blameless_charged", (term,), _setting(table, attributable=True))
    stretches = (
        (Reserve, _OF_RESERVE),
        (Deficit, ("PRNS",)),
        (Unavailability, ("PRNDI",)),
        (Isolated, ("CO",)),
    )
    for stretched, terms in stretches:
        yield Mistake("cause.not_prorated", terms, _setting(stretched, minutes=WHOLE_PERIOD))
    yield _without(UNSUPPLIED_FACTOR, "cause.penalty_factor", "PRNS", Deficit, "mw")
    yield _without(UNAVAILABLE_FACTOR, "cause.penalty_factor", "PRNDI", Unavailability, "mw")
    yield _without(CALLED_FACTOR, "cause.called_factor", "AR", MarginalCost, "cmg")
    yield Mistake("cause.called_uncapped", ("AR",), _setting(MarginalCost, cmg=_ABOVE_ANY_PRICE))
    yield Mistake(
        "cause.uplift",
        _AT_MARKET_PRICES,
        _adjusting(Prices, _before_uplift, "up_price", "down_price"),
        _UPLIFT,
    )
    yield Mistake("cause.coverage_limit", ("PRNDI",), _setting(Limits, coverage_limit=ZERO))
    yield Mistake("cause.swapped", _AT_MARKET_PRICES, _changing(Prices, _prices_swapped))
    yield Mistake("cause.swapped", _OF_RESERVE, _changing(Reserve, _direction_swapped))
    for by in (-1, 1):
        for within_day in (False, True):
            shifted = partial(_prices_shifted, by, within_day=within_day)
            yield Mistake("cause.shifted", _AT_MARKET_PRICES, shifted)
        yield Mistake("cause.shifted", ("CAd",), _changing(Prices, partial(_shifted, by)))
        yield Mistake("cause.shifted", _AT_COST[1:], _changing(MarginalCost, partial(_shifted, by)))
        yield Mistake("cause.shifted", ("AR",), _changing(Reserve, partial(_shifted, by)), needs_periods=True)
    yield Mistake("cause.run_early", ("CAd",), partial(_Miscounting, lambda run, _: run + 1))
    yield Mistake("cause.run_late", ("CAd",), partial(_Miscounting, lambda run, _: run - 1))
    yield Mistake("cause.run_cut", ("CAd",), partial(_Miscounting, lambda run, hour: min(run, Decimal(hour))))
    for each_direction in (False, True):
        yield Mistake("cause.floored", ("RAd",), partial(_Flooring, each_direction=each_direction))
    yield Mistake("cause.rounded_inputs", _AT_COST, _rounding(MarginalCost, 2, "cmg"))
    yield Mistake("cause.rounded_inputs", ("CAd",), _rounding(Prices, 2, "alpha", "beta"))
    for decimals in (0, 2):
        yield Mistake(
            "cause.rounded_inputs", _AT_MARKET_PRICES, _rounding(Prices, decimals, "up_price", "down_price")
        )
        yield Mistake(
            "cause.rounded_inputs", _OF_RESERVE, _rounding(Reserve, decimals, "programmed_mw", "executed_mw")
        )
        for table, term in ((Deficit, "PRNS"), (Unavailability, "PRNDI")):
            yield Mistake("cause.rounded_inputs", (term,), _rounding(table, decimals, "mw"))


def _nudging(terms: tuple[str, ...], table: type, *names: str) -> Mistake:
    def varied(right: Pricing) -> Pricing:
        step = half_step(getattr(row, name) for row in right.book.rows(table) for name in names)
        return _adjusting(table, lambda _, value: value + step if value else value, *names)(right)

    return Mistake("cause.rounded_inputs", terms, varied)


MISTAKES = list(_mistakes())
NUDGES = [
    _nudging(_OF_RESERVE, Reserve, "programmed_mw", "executed_mw"),
    _nudging(_AT_MARKET_PRICES, Prices, "up_price", "down_price"),
    _nudging(("CAd",), Prices, "alpha"),
    _nudging(("CAd",), Prices, "beta"),
    _nudging(_AT_COST, MarginalCost, "cmg"),
    _nudging(("PRNS", "PRNDI"), Limits, "adjustment_limit", "coverage_limit"),
    _nudging(("PRNS",), Deficit, "mw"),
    _nudging(("PRNDI",), Unavailability, "mw"),
    _nudging(("CO",), Isolated, "energy_without_mwh"),
    _nudging(("CO",), Isolated, "energy_with_mwh"),
]
"""Each raises one input by as much as rounding may have taken from it."""
