"""A rule: a pure function registered under its clause, which takes the law as it stood on the day judged."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from types import CodeType, FunctionType
from typing import Any, Generic, ParamSpec, Self, TypeVar, cast

from coes_pr22.spec.amendments import Amendment, text_date
from coes_pr22.spec.clauses import cite
from coes_pr22.spec.loading import SpecError, import_all
from coes_pr22.spec.parameters import Parameter

P = ParamSpec("P")
R = TypeVar("R")


class Rule(Generic[P, R]):
    def __init__(self, body: Callable[P, R], clause: str, also: tuple[str, ...] = ()) -> None:
        self.body = body
        self.name = body.__name__
        self.clause = cite(clause)
        self.clauses = (self.clause, *map(cite, also))
        """Its own, then those that state the same rule again."""
        self.applied: tuple[Amendment, ...] = ()
        """Of a dated version: the amendments in it."""
        self.__doc__ = body.__doc__
        self._later_bodies: dict[Amendment, Callable[P, R]] = {}
        self._versions: dict[datetime.date, Self] = {}

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        return (self.in_force() if self.amendments else self).body(*args, **kwargs)

    def for_many_calls(self, *, tracing: bool) -> Callable[P, R]:
        """Its bare body, which is quicker, unless numbers are traced or the day chooses among its texts."""
        return self if tracing or self.amendments else self.body

    def over(self, *columns: Iterable[Any]) -> Iterator[R]:
        """The rule on each row of these columns of plain values, faster than a call for each."""
        return map(self.in_force().body, *columns)

    def amended(self, since: datetime.date, resolution: str) -> Callable[[Callable[P, R]], Callable[P, R]]:
        """Gives the rule another body from that day on."""

        def register(body: Callable[P, R]) -> Callable[P, R]:
            self._later_bodies[Amendment(since, resolution)] = body
            return body

        return register

    @cached_property
    def numbers(self) -> list[Parameter]:
        """The legal numbers that it names, itself or through other rules."""
        found = [number for part in self._parts() for number in getattr(part, "numbers", [part])]
        return list({number.name: number for number in found}.values())

    @cached_property
    def amendments(self) -> list[Amendment]:
        """Those of its body, its numbers and the rules that it calls, in order."""
        return sorted({*self._later_bodies, *(a for part in self._parts() for a in part.amendments)})

    @property
    def versions(self) -> list[Self]:
        """Each text that it has had, from the original on."""
        days = dict.fromkeys([datetime.date.min, *(amendment.since for amendment in self.amendments)])
        return [self.on(day) for day in days]

    def in_force(self) -> Self:
        return self.on(text_date(self.amendments, self.clause))

    def on(self, day: datetime.date) -> Self:
        if not self.amendments:
            return self
        applied = tuple(amendment for amendment in self.amendments if amendment.since <= day)
        since = applied[-1].since if applied else datetime.date.min
        if since not in self._versions:
            bodies = [self.body, *(self._later_bodies[a] for a in applied if a in self._later_bodies)]
            version = self._versions[since] = object.__new__(type(self))
            Rule.__init__(version, self._dated(bodies[-1], since), self.clause, self.clauses[1:])
            vars(version).update(vars(self) | vars(version), name=self.name, applied=applied, amendments=[])
            for stale in ("numbers", "units"):
                vars(version).pop(stale, None)
        return self._versions[since]

    def _parts(self) -> Iterator["Parameter | Rule[..., Any]"]:
        for body in (self.body, *self._later_bodies.values()):
            yield from (part for part in _named_by(body).values() if part is not self)

    def _dated(self, body: Callable[P, R], day: datetime.date) -> Callable[P, R]:
        function = cast(FunctionType, body)
        named = {name: part.on(day) for name, part in _named_by(body).items() if part is not self}
        dated = FunctionType(function.__code__, function.__globals__ | named, None, function.__defaults__)
        dated.__annotations__, dated.__kwdefaults__ = function.__annotations__, function.__kwdefaults__
        return cast(Callable[P, R], dated)


def _named_by(body: Callable[..., Any]) -> dict[str, Parameter | Rule[..., Any]]:
    scope = body.__globals__
    return {n: scope[n] for n in _names(body.__code__) if isinstance(scope.get(n), Parameter | Rule)}


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _names(inner)


_RULES: dict[str, Rule[..., Any]] = {}
RuleT = TypeVar("RuleT", bound=Rule[..., Any])


def registered(made: RuleT) -> RuleT:
    if _RULES.setdefault(made.name, made) is not made:
        raise SpecError(f"two rules are named {made.name}")
    return made


def rule(clause: str, *also: str) -> Callable[[Callable[P, R]], Rule[P, R]]:
    """Registers law that is not arithmetic, such as a time limit or a merit order."""
    return lambda body: registered(Rule(body, clause, also))


def rules() -> Mapping[str, Rule[..., Any]]:
    """Every rule by name, formulas included."""
    import_all("coes_pr22.rules")
    return _RULES
