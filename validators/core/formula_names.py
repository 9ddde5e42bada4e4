"""Which formula a user means, and which of its arguments each name stands for."""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any

from coes_pr22.rules.engine.formula import Formula, formulas
from coes_pr22.rules.engine.notation import variable
from coes_pr22.spec.language import Lang
from coes_pr22.validators.core.clause_names import GREEK, clauses_named, symbol_key
from coes_pr22.validators.inputs.words import fold, word_key

# A released command reaches these by their clause, so they still answer to it, ahead of any later formula
# that takes the same values.
_RELEASED_UNDER = {
    "excess_award_cost": "VIII",
    "floored_reserve": "II.1.5",
    "may_offer_afresh": "11.8.2",
    "programme_fits_offer": "11.6",
    "updated_offer": "11.8.1.ii",
}


def formulas_named(name: str) -> list[Formula[..., Any]]:
    """By a formula's name, in English or Spanish, by its symbol, or by its clause."""
    if name in formulas():
        return [formulas()[name]]
    if labelled := _by_spanish_name().get(word_key(name)):
        return [formulas()[known] for known in labelled]
    of_symbol = [f for f in formulas().values() if f.symbol and symbol_key(f.symbol) == symbol_key(name)]
    of_clauses = [formula for entry in clauses_named(name) for formula in entry.formulas]
    return list(dict.fromkeys([*of_symbol, *of_clauses, *map(formulas().__getitem__, _released(name))]))


def preferred(name: str, fitting: Collection[Formula[..., Any]]) -> list[Formula[..., Any]]:
    """Among those that take the same values, a clause's own formula comes before one that it only repeats."""
    named = [entry.clause.id for entry in clauses_named(name)]
    own = [formula for formula in fitting if formula.clause in named]
    return [formula for formula in fitting if formula.name in _released(name)] or own or list(fitting)


def _released(name: str) -> list[str]:
    named = [entry.clause.id for entry in clauses_named(name)]
    return [formula for formula, clause in _RELEASED_UNDER.items() if clause in named]


def formula_name(formula: Formula[..., Any], lang: Lang) -> str:
    return _spanish_names()[formula.name] if lang == "es" else formula.name


@cache
def _spanish_names() -> dict[str, str]:
    """Each label, less any remark in brackets. Where two are alike, the clause tells them apart."""
    labels = {name: fold(variable(name)["es"].partition(" (")[0]) for name in formulas()}
    uses = Counter(labels.values())
    return {
        n: f"{text}_{fold(formulas()[n].clause)}" if uses[text] > 1 else text for n, text in labels.items()
    }


@cache
def _by_spanish_name() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for name, spanish in _spanish_names().items():
        found.setdefault(word_key(spanish), []).append(name)
    return found


def argument_name(name: str, lang: Lang) -> str:
    """In Spanish it is the symbol, in letters that any keyboard has."""
    if lang != "es":
        return name
    symbol = variable(name)["symbol"].replace("Σ", "suma_").replace("Δ", "delta_").replace("'", "_prima")
    return re.sub(r"\W+", "_", "".join(GREEK.get(letter, letter) for letter in symbol)).strip("_")


def exactly(formula: Formula[..., Any], key: str) -> Collection[str]:
    """The arguments of which `key` is the name or, failing that, the symbol or the label."""
    if key.lower() in formula.units:
        return [key.lower()]
    return [name for name in formula.units if key.lower() == variable(name)["symbol"].lower()] or [
        name
        for name in formula.units
        if word_key(key) in (word_key(argument_name(name, "es")), word_key(variable(name)["es"]))
    ]


def loosely(formula: Formula[..., Any], key: str) -> Collection[str]:
    """Also by some of their words: `PRS` for `PRS_MA`, or `precio_limite`."""
    words = set(fold(key).split("_"))
    return exactly(formula, key) or [name for name in formula.units if words <= _words_of(name)]


def _words_of(name: str) -> set[str]:
    return set(fold(f"{argument_name(name, 'es')} {variable(name)['es']}").split("_"))


def matching(
    candidates: list[Formula[..., Any]], given: Mapping[str, str]
) -> dict[Formula[..., Any], dict[str, str]]:
    """The formulas each of whose arguments is named once and without doubt, with the texts in their order."""
    for meant in (exactly, loosely):
        found = {}
        for formula in candidates:
            texts = {
                name: given[key] for key in given if len(names := meant(formula, key)) == 1 for name in names
            }
            if len(texts) == len(given) == len(formula.units):
                found[formula] = {name: texts[name] for name in formula.units}
        if found:
            return found
    return {}
