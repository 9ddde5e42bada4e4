"""Evaluates one registered formula on values typed with their units."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal, localcontext
from typing import Any

from coes_pr22.rules.engine.formula import Formula, formulas
from coes_pr22.rules.engine.notation import variable
from coes_pr22.rules.engine.quantities import UnitError, convert
from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.rules.engine.trace import Derived, Stated
from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.core.catalogue import rules_under
from coes_pr22.validators.core.derivation import Deriver
from coes_pr22.validators.core.report import Derivation
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import read_value
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import Column, Field

_NUMBER_AND_UNIT = re.compile(r"\s*((?:S/\.?\s*)?[-+−]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(.*?)\s*")


@dataclass(frozen=True)
class Calculation:
    formula: Formula[..., Any]
    value: Decimal | bool
    derivation: Derivation


def calculate(name: str, given: Mapping[str, str], lang: Lang) -> Calculation:
    """`name` is a formula's, or a clause id: then the names in `given` pick among its formulas."""
    formula, texts = _choose(name, given)
    arguments, problems = [], []
    for argument, text in texts.items():
        try:
            arguments.append(_read(formula, argument, text))
        except UnreadableError as fault:
            problems.append(Problem(fault.message, argument))
    if problems:
        raise InputError(problems)
    with localcontext(EXACT):
        try:
            value = formula(*arguments)
        except ArithmeticError:
            raise InputError(Message("calc.undefined")) from None
        derivation = Deriver(lang).derive_formula(Derived.of(Decimal(value), formula, tuple(arguments)))
    return Calculation(formula, value, derivation)


def _choose(name: str, given: Mapping[str, str]) -> tuple[Formula[..., Any], dict[str, str]]:
    candidates = (
        [formulas()[name]] if name in formulas() else [f for r in rules_under(name) for f in r.formulas]
    )
    if not candidates:
        known = [*formulas(), *(formula.clause for formula in formulas().values())]
        raise InputError(Message("calc.no_formula", name=name, hint=hint(name, known)))
    fitting = [(formula, texts) for formula in candidates if (texts := _matched(formula, given))]
    if len(fitting) == 1:
        return fitting[0]
    offered = [formula for formula, _ in fitting] or candidates
    usages = [Problem(Message("calc.usage", what=variable(f.name), command=_usage(f))) for f in offered]
    raise InputError([Problem(Message("calc.several_fit" if fitting else "calc.none_fits")), *usages])


def _matched(formula: Formula[..., Any], given: Mapping[str, str]) -> dict[str, str] | None:
    """The texts in the formula's order, if each of its arguments is named once: by name or by symbol."""
    names = {variable(name)["symbol"].lower(): name for name in formula.units} | {n: n for n in formula.units}
    texts = {names.get(key.lower()): text for key, text in given.items()}
    fits = len(texts) == len(given) and texts.keys() == formula.units.keys()
    return {name: texts[name] for name in formula.units} if fits else None


def _usage(formula: Formula[..., Any]) -> str:
    arguments = (f'{name}="… {unit}"' if unit else f"{name}=…" for name, unit in formula.units.items())
    return f"pr22 calc {formula.name} {' '.join(arguments)}"


def _read(formula: Formula[..., Any], name: str, text: str) -> Any:
    unit, kind = formula.units[name], formula.body.__annotations__[name].__origin__
    field = Field(name, Column(name, unit), kind, (), False, False, None)
    parts = _NUMBER_AND_UNIT.fullmatch(text)
    if kind is bool:
        return read_value(field, text)
    if not parts or not parts[2]:
        return Stated.of(read_value(field, text), Message("calc.as_given"))
    number, stated_unit = read_value(field, parts[1]), parts[2]
    try:
        return Stated.of(convert(number, stated_unit, unit), Message("calc.converted", text=text))
    except UnitError:
        raise UnreadableError(Message("calc.bad_unit", unit=stated_unit, wanted=unit or "1")) from None
