"""A formula is written once and runs on `Decimal`s, pint quantities or symbolic terms."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cached_property
from inspect import signature
from types import FunctionType
from typing import Any, ParamSpec, TypeVar, cast, get_args

from coes_pr22.rules.engine.algebra import Algebra
from coes_pr22.rules.engine.rule import Rule, registered, rules
from coes_pr22.rules.engine.trace import Derived, Traced

P = ParamSpec("P")
R = TypeVar("R")


class Formula(Rule[P, R]):
    def __init__(self, body: Callable[P, R], clause: str, symbol: str, also: tuple[str, ...] = ()) -> None:
        super().__init__(body, clause, also)
        self.symbol = symbol

    @cached_property
    def units(self) -> dict[str, str]:
        """The unit of each argument, in order."""
        hints = self.body.__annotations__
        return {name: get_args(hints[name])[1].text for name in signature(self.body).parameters}

    @cached_property
    def unit(self) -> str:
        return str(get_args(self.body.__annotations__["return"])[1].text)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        if self.amendments:
            return self.in_force()(*args, **kwargs)
        if kwargs:
            return cast(R, self._evaluate(signature(self.body).bind(*args, **kwargs).args))
        for arg in args:
            if type(arg) is not Decimal and type(arg) is not bool:
                return cast(R, self._evaluate(args))
        body: Callable[..., R] = self.body
        return body(*args)

    def _evaluate(self, args: tuple[Any, ...]) -> Any:
        if any(isinstance(arg, float) for arg in args):
            raise TypeError(f"{self.name} takes Decimals or quantities, not floats")
        if not all(isinstance(arg, Decimal | int) for arg in args):
            from coes_pr22.rules.engine.quantities import evaluate

            return evaluate(self, args)
        body: Callable[..., Any] = self.body
        value = body(*[arg if type(arg) is bool else Decimal(arg) for arg in args])
        if isinstance(value, Decimal) and any(isinstance(arg, Traced) for arg in args):
            return Derived.of(value, self, args)
        return value

    def using(self, algebra: Algebra) -> Callable[..., Any]:
        """The same body, with the constants, operations and formulas it names taken from `algebra`."""
        body = self.in_force().body
        code, scope = body.__code__, dict(body.__globals__)
        for name in scope.keys() & code.co_names:
            if isinstance(scope[name], Decimal):
                scope[name] = algebra.constant(scope[name])
            elif isinstance(scope[name], Formula):
                scope[name] = scope[name].using(algebra)
            else:
                scope[name] = algebra.operations[name]
        return FunctionType(code, scope)


def formula(clause: str, *also: str, symbol: str = "") -> Callable[[Callable[P, R]], Formula[P, R]]:
    """Registers a function as a formula of `clause`. A yes-or-no condition needs no symbol."""
    return lambda body: registered(Formula(body, clause, symbol, also))


def formulas() -> Mapping[str, Formula[..., Any]]:
    return {name: found for name, found in rules().items() if isinstance(found, Formula)}
