"""A formula is written once and runs on `Decimal`s, pint quantities or symbolic terms."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cached_property
from inspect import signature
from types import FunctionType
from typing import Any, Generic, ParamSpec, TypeVar, cast, get_args

from coes_pr22.rules.engine.algebra import Algebra
from coes_pr22.rules.engine.trace import Derived, Traced
from coes_pr22.spec.clauses import cite
from coes_pr22.spec.loading import SpecError, import_all

P = ParamSpec("P")
R = TypeVar("R")

_PLAIN = frozenset({Decimal, bool})


class Formula(Generic[P, R]):
    def __init__(self, body: Callable[P, R], clause: str, symbol: str) -> None:
        self.body = body
        self.name = body.__name__
        self.clause = cite(clause)
        self.symbol = symbol
        self.__doc__ = body.__doc__

    @cached_property
    def units(self) -> dict[str, str]:
        """The unit of each argument, in order."""
        hints = self.body.__annotations__
        return {name: get_args(hints[name])[1].text for name in signature(self.body).parameters}

    @cached_property
    def unit(self) -> str:
        return str(get_args(self.body.__annotations__["return"])[1].text)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        if not kwargs and _PLAIN.issuperset(map(type, args)):
            return self.body(*args, **kwargs)
        ordered = signature(self.body).bind(*args, **kwargs).args if kwargs else args
        return cast(R, self._evaluate(ordered))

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
        code, scope = self.body.__code__, dict(self.body.__globals__)
        for name in scope.keys() & code.co_names:
            if isinstance(scope[name], Decimal):
                scope[name] = algebra.constant(scope[name])
            elif isinstance(scope[name], Formula):
                scope[name] = scope[name].using(algebra)
            else:
                scope[name] = algebra.operations[name]
        return FunctionType(code, scope)


_FORMULAS: dict[str, Formula[..., Any]] = {}


def formula(clause: str, *, symbol: str = "") -> Callable[[Callable[P, R]], Formula[P, R]]:
    """Registers a function as a formula of `clause`. A yes-or-no condition needs no symbol."""

    def register(body: Callable[P, R]) -> Formula[P, R]:
        if body.__name__ in _FORMULAS:
            raise SpecError(f"two formulas are named {body.__name__}")
        _FORMULAS[body.__name__] = made = Formula(body, clause, symbol)
        return made

    return register


def formulas() -> Mapping[str, Formula[..., Any]]:
    import_all("coes_pr22.rules")
    return _FORMULAS
