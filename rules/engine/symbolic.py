"""Formulas as symbolic expressions, from which pages, derivations and spreadsheet cells are written."""

from collections.abc import Callable
from decimal import Decimal
from functools import cache
from typing import Any

from coes_pr22.rules.engine.algebra import Algebra, Evaluable


def _operator(name: str, *, reflected: bool = False) -> Callable[["Expression", Any], "Expression"]:
    return lambda self, other: Expression(name, *((other, self) if reflected else (self, other)))


class Expression:
    """An operator and its operands: other expressions, numbers, or the names of the formula's arguments."""

    def __init__(self, operator: str, *operands: "Expression | Decimal | int | str") -> None:
        self.operator = operator
        self.operands = operands

    __add__, __radd__ = _operator("+"), _operator("+", reflected=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", reflected=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", reflected=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", reflected=True)
    __lt__, __le__, __gt__, __ge__ = _operator("<"), _operator("<="), _operator(">"), _operator(">=")
    __eq__ = _operator("==")  # type: ignore[assignment]
    __and__, __or__ = _operator("&"), _operator("|")

    def __neg__(self) -> "Expression":
        return Expression("negative", self)

    def __abs__(self) -> "Expression":
        return Expression("abs", self)

    def __bool__(self) -> bool:
        raise TypeError("a formula branches with choose(), & and |, so that every branch can be shown")


def _function(name: str) -> Callable[..., Expression]:
    return lambda *operands: Expression(name, *operands)


_SYMBOLIC = Algebra(
    constant=_function("leaf"),
    operations={n: _function(n) for n in ("maximum", "minimum", "choose", "truncate", "square_root")},
)


@cache
def expression_of(formula: Evaluable) -> Expression:
    expression: Expression = formula.using(_SYMBOLIC)(*(Expression("leaf", name) for name in formula.units))
    return expression


def leaves(expression: Expression | Decimal | int | str) -> list[Decimal | int | str]:
    if not isinstance(expression, Expression):
        return [expression]
    return [leaf for operand in expression.operands for leaf in leaves(operand)]
