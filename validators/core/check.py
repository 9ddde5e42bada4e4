"""How a check is declared. The catalogue and the list of skipped checks derive from these declarations."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Literal

from coes_pr22.spec.cached import derived, stamps
from coes_pr22.spec.clauses import cite
from coes_pr22.spec.clauses import clauses as catalogued
from coes_pr22.spec.loading import ROOT, import_all
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import MONTH, OWN, Need, Needed, need
from coes_pr22.validators.tables.base.periods import Month

Job = Literal["audit", "award", "size"]
Body = Callable[[Case, Log], None]
Months = Callable[[Case], Collection[Month]]


@dataclass(frozen=True, eq=False)
class Check:
    """Plain data, so that a run imports only the checks that its tables allow."""

    name: str
    """Its module and function."""
    clauses: tuple[str, ...]
    area: str
    needs: tuple[Need, ...]
    uses: tuple[Need, ...]
    jobs: tuple[Job, ...]
    also_need: Mapping[str, tuple[Need, ...]]
    confirms: Mapping[str, tuple[Need, ...]]
    is_of_operation: bool
    is_optional: bool
    has_months: bool

    def run(self, case: Case, log: Log) -> None:
        self._code()[0](case, log)

    @property
    def months(self) -> Months | None:
        return self._code()[1] if self.has_months else None

    def _code(self) -> tuple[Body, Months | None]:
        if self.name not in _CODE:
            import_module(self.name.rpartition(".")[0])
        return _CODE[self.name]

    def lacks(self, case: Case) -> dict[str, list[Need]]:
        """What the case lacks for each clause that cannot be checked."""
        lacking = {
            c: case.missing(*self.needs) or case.missing(*self.also_need.get(c, ())) for c in self.clauses
        }
        return {clause: missing for clause, missing in lacking.items() if missing and not self.is_optional}

    @property
    def tables(self) -> list[str]:
        ways = (way for needed in (*self.needs, *self.uses) for way in needed.ways)
        return list(dict.fromkeys(way.table for way in ways if way not in (MONTH, OWN)))


_CHECKS: list[Check] = []
_CODE: dict[str, tuple[Body, Months | None]] = {}


def check(
    *clauses: str,
    area: str,
    needs: Iterable[Needed],
    uses: Iterable[Needed] = (),
    jobs: tuple[Job, ...] = ("audit",),
    also_need: Mapping[str, Iterable[Needed]] | None = None,
    confirms: Mapping[str, Iterable[Needed]] | None = None,
    of_operation: bool = True,
    optional: bool = False,
    months: Months | None = None,
) -> Callable[[Body], Body]:
    """Registers a check of `clauses`.

    It runs only if its `needs` are met; `uses` are the other tables that it reads.
    `also_need` gives the further needs of single clauses. `area` is a key of `messages/area.yaml`.
    `confirms` gives the tables or columns of COES's results that a clause holds against the norm.
    `of_operation` is false where the dates judged are not operating days, so that DT.2 does not bear on them.
    An `optional` check is a further way to judge another's clauses: it shows only if it judges something.
    `months` lists those that it can judge, if they are not those of the first table that it needs.
    """

    def register(body: Body) -> Body:
        further, figures = _by_clause(also_need), _by_clause(confirms)
        cited, needed, used = tuple(map(cite, clauses)), tuple(map(need, needs)), tuple(map(need, uses))
        is_of_operation = of_operation and any(catalogued()[clause].is_of_pr22 for clause in cited)
        name, flags = f"{body.__module__}.{body.__name__}", (is_of_operation, optional, months is not None)
        _CODE[name] = body, months
        _CHECKS.append(Check(name, cited, area, needed, used, jobs, further, figures, *flags))
        return body

    return register


def _by_clause(named: Mapping[str, Iterable[Needed]] | None) -> dict[str, tuple[Need, ...]]:
    return {cite(clause): tuple(map(need, each)) for clause, each in (named or {}).items()}


@cache
def checks() -> list[Check]:
    return derived("checks", stamps(ROOT / "validators", ROOT / "rules", ROOT / "spec"), _declared)


def _declared() -> list[Check]:
    for folder in (ROOT / "validators").glob("*/checks"):
        import_all(f"coes_pr22.validators.{folder.parent.name}.checks")
    return sorted(_CHECKS, key=lambda declared: declared.name.split(".")[-2])
