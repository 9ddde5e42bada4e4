"""Every clause with the code that implements it. A status is derived from that code, never declared."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Literal

from coes_pr22.rules.engine.formula import Formula
from coes_pr22.rules.engine.rule import Rule, rules
from coes_pr22.spec.amendments import Amendment
from coes_pr22.spec.clauses import Clause, clauses
from coes_pr22.spec.loading import load_all
from coes_pr22.spec.parameters import Parameter, parameters
from coes_pr22.spec.readings import Reading, readings
from coes_pr22.validators.core.check import Check, checks

Status = Literal["computed", "checked", "attested", "descriptive"]


@dataclass(frozen=True)
class CatalogueEntry:
    clause: Clause
    rules: list[Rule[..., Any]]
    checks: list[Check]

    @property
    def formulas(self) -> list[Formula[..., Any]]:
        return [rule for rule in self.rules if isinstance(rule, Formula)]

    @cached_property
    def amendments(self) -> list[Amendment]:
        dated = [*(rule.amendments for rule in self.rules), *(p.amendments for p in self.parameters)]
        return sorted({amendment for amendments in dated for amendment in amendments})

    @property
    def status(self) -> Status:
        if any(formula.symbol for formula in self.formulas):
            return "computed"
        return "checked" if self.rules or self.checks else self.clause.nature

    @property
    def code(self) -> list[str]:
        return [f"{f.body.__module__}.{f.name}" for f in self.rules] + [check.name for check in self.checks]

    @property
    def tables(self) -> list[str]:
        return list(dict.fromkeys(table for check in self.checks for table in check.tables))

    @property
    def parameters(self) -> list[Parameter]:
        """Its own legal numbers, then those of other clauses that its rules use."""
        own = [number for number in parameters().values() if number.clause == self.clause.id]
        used = [number for rule in self.rules for number in rule.numbers]
        return list({number.name: number for number in [*own, *used]}.values())

    @property
    def readings(self) -> list[Reading]:
        return [reading for reading in readings().values() if self.clause.id in reading.clauses]

    @property
    def cases(self) -> list[dict[str, Any]]:
        """The plainest come first: mainly about this clause, under the default readings, with few tables."""
        names = [formula.name for formula in self.formulas]
        cases = load_all("cases").values()
        found = [c for c in cases if self.clause.id in c.get("clauses", ()) or c.get("formula") in names]

        def intricacy(case: dict[str, Any]) -> tuple[bool, bool, int]:
            is_about_another = case.get("clauses", [self.clause.id])[0] != self.clause.id
            return is_about_another, "readings" in case, len(case.get("tables", ()))

        return sorted(found, key=intricacy)


@cache
def catalogue() -> dict[str, CatalogueEntry]:
    entries = {clause.id: CatalogueEntry(clause, [], []) for clause in clauses().values()}
    for rule in rules().values():
        for clause in rule.clauses:
            entries[clause].rules.append(rule)
    for check in checks():
        for clause in check.clauses:
            entries[clause].checks.append(check)
    return entries


def attested_duties() -> list[Clause]:
    """Those of which a person must confirm the whole, or the part that no check judges."""
    return [
        entry.clause
        for entry in catalogue().values()
        if entry.status == "attested" or (entry.clause.nature == "attested" and entry.clause.unchecked)
    ]
