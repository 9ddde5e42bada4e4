"""Runs the registered formulas on polars expressions. A blank operand gives a blank result."""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import polars as pl

from coes_pr22.rules.engine.algebra import Algebra
from coes_pr22.rules.engine.formula import Formula
from coes_pr22.validators.realtime.clock import MICRO

_EXACT_DECIMALS = 9
_FORGOTTEN = 1e-18
"""A weight below this leaves no trace in a float."""


def _choose(condition: pl.Expr, then: pl.Expr, otherwise: pl.Expr) -> pl.Expr:
    return pl.when(condition).then(then).when(~condition).then(otherwise)


def _extreme(prefers: Callable[[pl.Expr, pl.Expr], pl.Expr], bound: str) -> Callable[..., pl.Expr]:
    # polars' own horizontal maximum skips blanks, which would turn a missing signal into zero.
    def of_two(a: pl.Expr, b: pl.Expr) -> pl.Expr:
        return a.clip(**{bound: b}) if b.meta.is_literal() else _choose(prefers(a, b), a, b)

    return lambda *values: reduce(of_two, values)


_EXPRESSIONS = Algebra(
    constant=lambda number: pl.lit(float(number)),
    operations={
        "maximum": _extreme(operator.ge, "lower_bound"),
        "minimum": _extreme(operator.le, "upper_bound"),
        "choose": _choose,
    },
)


def on_columns(formula: Formula[..., Any]) -> Callable[..., pl.Expr]:
    """As it stands on the day being judged."""
    return formula.using(_EXPRESSIONS)


def exact(value: pl.Expr) -> pl.Expr:
    """Without the float's error, so that 60.2 Hz is exactly on a band of 0.2 Hz."""
    return value.round(_EXACT_DECIMALS)


def micro(value: pl.Expr) -> pl.Expr:
    return (value * MICRO).round().cast(pl.Int64)


def micro_of_positive(value: pl.Expr) -> pl.Expr:
    """The same in a third of the time, for a value that is neither negative nor out of range."""
    return (value * MICRO + 0.5).cast(pl.Int64, wrap_numerical=True)


def recurrence(frame: pl.DataFrame, step: Callable[[pl.Expr], pl.Expr]) -> pl.Series:
    """Solves `y[n] = step(y[n − 1])` for a step that is linear in `y`, and ignores it in the first row.

    A linear step is `gain × y + offset`, and two in a row make another, so doubling their reach needs
    only log₂ n passes over the columns.
    """
    at_zero, at_one = step(pl.lit(0.0)), step(pl.lit(1.0))
    steps = frame.select(gain=at_one - at_zero, offset=at_zero)
    gain, offset = steps["gain"], steps["offset"]
    reach = 1
    while reach < len(steps) and (gain > _FORGOTTEN).any():
        gain = gain * (gain > _FORGOTTEN)
        offset = offset + gain * offset.shift(reach, fill_value=0.0)
        gain = gain * gain.shift(reach, fill_value=0.0)
        reach *= 2
    return offset
