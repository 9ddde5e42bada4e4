"""What the page of one clause shows, in the order of a reader's questions."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from coes_pr22.reports.dated_texts import versions_of
from coes_pr22.reports.site.worked import Worked, worked
from coes_pr22.rules.engine.formula import Formula, formulas
from coes_pr22.rules.engine.notation import variable
from coes_pr22.rules.engine.rule import Rule
from coes_pr22.spec.guidance import guidance
from coes_pr22.spec.language import Lang
from coes_pr22.spec.readings import Reading
from coes_pr22.validators.core.catalogue import CatalogueEntry
from coes_pr22.validators.core.needs import MONTH, OWN

_MOST_EXAMPLES = 5


@dataclass(frozen=True)
class Symbol:
    symbol: str
    meaning: str
    unit: str


@dataclass(frozen=True)
class ClausePage:
    entry: CatalogueEntry
    lang: Lang

    @cached_property
    def main(self) -> list[Formula[..., Any]]:
        """Unless the clause names them, its own first formula."""
        own = sorted(self.entry.formulas, key=lambda formula: formula.clause != self.entry.clause.id)
        return [formulas()[name] for name in guidance(self.entry.clause.id).main] or own[:1]

    @property
    def supporting(self) -> list[Formula[..., Any]]:
        return [formula for formula in self.entry.formulas if formula not in self.main]

    @property
    def plain_rules(self) -> list[Rule[..., Any]]:
        return [rule for rule in self.entry.rules if not isinstance(rule, Formula)]

    @cached_property
    def examples(self) -> list[Worked]:
        return worked(self.entry, self.lang, _MOST_EXAMPLES)

    @property
    def readings(self) -> list[Reading]:
        """First those that a user can switch, and last those that many clauses share."""
        return sorted(self.entry.readings, key=lambda reading: (not reading.choices, len(reading.clauses)))

    @cached_property
    def needed(self) -> dict[str, list[str]]:
        """The tables without which some check of it does not run, each with the columns or settings named."""
        found: dict[str, list[str]] = {}
        for check in self.entry.checks:
            needs = (*check.needs, *check.also_need.get(self.entry.clause.id, ()))
            for way in (way for need in needs for way in need.ways if way not in (MONTH, OWN)):
                keys = found.setdefault(way.table, [])
                keys += [way.key] if way.key and way.key not in keys else []
        return found

    def legend(self, shown: list[Formula[..., Any]]) -> list[Symbol]:
        """Each symbol of these formulas, once."""
        versions = [dated.text for formula in shown for dated in versions_of(formula)]
        given = [
            Symbol(variable(name)["symbol"], variable(name)[self.lang], unit)
            for version in versions
            for name, unit in version.units.items()
        ]
        named = [Symbol(n.symbol, n.label[self.lang], n.unit) for f in shown for n in f.numbers if n.symbol]
        return list(dict.fromkeys([*given, *named]))
