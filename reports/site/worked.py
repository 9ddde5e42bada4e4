"""A clause's examples, with the numbers put into its formulas. They follow the original text."""

import csv
import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from coes_pr22.rules.engine.formula import formulas
from coes_pr22.rules.engine.notation import in_numbers, variable, with_unit
from coes_pr22.spec.guidance import guidance
from coes_pr22.spec.language import Lang, say, show
from coes_pr22.validators.core.calculator import command
from coes_pr22.validators.core.catalogue import CatalogueEntry
from coes_pr22.validators.core.reading_names import reading_option


@dataclass(frozen=True)
class Step:
    label: str
    numbers: str
    outcome: str
    command: str


@dataclass(frozen=True)
class Worked:
    story: str
    steps: list[Step]
    tables: dict[str, list[list[str]]] = field(default_factory=dict)
    options: list[str] = field(default_factory=list)
    findings: list[Mapping[str, str]] = field(default_factory=list)


def worked(entry: CatalogueEntry, lang: Lang, most: int) -> list[Worked]:
    """Its own example first, if it has one, and then its cases."""
    found = []
    if example := guidance(entry.clause.id).example:
        steps = [_step(name, example.given, gives, lang) for name, gives in example.gives.items()]
        found.append(Worked(example.story[lang], steps))
    return [*found, *(_case(case, lang) for case in entry.cases[: most - len(found)])]


def _case(case: Mapping[str, Any], lang: Lang) -> Worked:
    if "formula" in case:
        return Worked(case[lang], [_step(case["formula"], case["given"], case["gives"], lang)])
    tables = {name: list(csv.reader(text.strip().splitlines())) for name, text in case["tables"].items()}
    options = [f"--{name} {case[name]}" for name in ("month", "company") if name in case]
    options += [f"--set {name}={value}" for name, value in case.get("set", {}).items()]
    options += [f"--reading {reading_option(*choice)[lang]}" for choice in case.get("readings", {}).items()]
    return Worked(case[lang], [], tables, options, case.get("findings", []))


def _step(name: str, given: Mapping[str, str], gives: str, lang: Lang) -> Step:
    formula = formulas()[name].on(datetime.date.min)
    numbers = in_numbers(formula, tuple(_typed(given[name]) for name in formula.units), lang)
    numbers = re.sub(r"(?<=\d) (?=[A-Za-z])|(?<=S/) ", "\xa0", numbers)  # A unit stays with its number.
    typed = {name: _as_typed(given[name], lang) for name in formula.units}
    label, typing = variable(name)[lang], command(formula, typed, lang)
    if amendments := formulas()[name].amendments:
        typing += f" --date {show(amendments[0].since - datetime.timedelta(1), lang)}"
    if not formula.symbol:
        return Step(label, f"{numbers} →", say("site.holds" if _typed(gives) else "site.fails", lang), typing)
    value = _typed(gives)
    if formula.unit == "S/" and value == round(value, 2):
        value = round(value, 2)
    return Step(label, f"{formula.symbol} = {numbers} =", with_unit(value, formula.unit, lang), typing)


def _typed(text: str) -> Any:
    return text == "yes" if text in ("yes", "no") else Decimal(text)


def _as_typed(text: str, lang: Lang) -> str:
    return "si" if text == "yes" and lang == "es" else text
