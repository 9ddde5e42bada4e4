"""Evaluates one registered formula on values typed with their units."""

import datetime
import re
from collections.abc import Mapping
from decimal import Decimal, localcontext
from typing import Any, NamedTuple

from coes_pr22.rules.engine.formula import Formula, formulas
from coes_pr22.rules.engine.notation import variable
from coes_pr22.rules.engine.quantities import UnitError, convert
from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.rules.engine.trace import Derived, Stated
from coes_pr22.rules.transitory import is_in_force
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Lang, Message, say
from coes_pr22.validators.core.derivation import Deriver
from coes_pr22.validators.core.formula_names import (
    argument_name,
    formula_name,
    formulas_named,
    matching,
    preferred,
)
from coes_pr22.validators.core.report import Derivation
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import read_value
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import Column, Field

_NUMBER_AND_UNIT = re.compile(r"\s*((?:S/\.?\s*)?[-+−]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(.*?)\s*")


class Calculation(NamedTuple):
    formula: Formula[..., Any]
    value: Decimal | bool
    derivation: Derivation


def calculate(name: str, given: Mapping[str, str], lang: Lang, date: str | None = None) -> Calculation:
    """The names in `given` pick among the formulas of `name`. With no `date`, the latest text applies."""
    day = datetime.date.max if date is None else _day(date)
    formula, texts = _choose(name, given, day, lang)
    arguments, problems = [], []
    for argument, text in texts.items():
        try:
            arguments.append(_read(formula, argument, text))
        except UnreadableError as fault:
            problems.append(Problem(fault.message, argument_name(argument, lang)))
    if problems:
        raise InputError(problems)
    with localcontext(EXACT), judging(day):
        try:
            value = formula(*arguments)
        except ArithmeticError:
            raise InputError(Message("calc.undefined")) from None
        derivation = Deriver(lang).derive_formula(Derived.of(Decimal(value), formula, tuple(arguments)))
        if clauses()[formula.clause].is_of_pr22 and not is_in_force(day, None):
            derivation = derivation.model_copy(update={"note": say("calc.not_in_force", lang, day=day)})
    return Calculation(formula, value, derivation)


def _day(text: str) -> datetime.date:
    field = Field("date", Column("fecha"), datetime.date)
    try:
        day: datetime.date = read_value(field, text)
    except UnreadableError:
        raise InputError([Problem(Message("calc.bad_date", text=text), "--date")]) from None
    return day


def _choose(
    name: str, given: Mapping[str, str], day: datetime.date, lang: Lang
) -> tuple[Formula[..., Any], dict[str, str]]:
    candidates = [formula.on(day) for formula in formulas_named(name)]
    if not candidates:
        known = [text for f in formulas().values() for text in (formula_name(f, lang), f.clause)]
        raise InputError(Message("calc.no_formula", name=name, hint=hint(name, known)))
    texts = matching(candidates, given)
    fitting = preferred(name, texts)
    if len(fitting) == 1:
        return fitting[0], texts[fitting[0]]
    usages = [
        Problem(Message("calc.usage", what=variable(formula.name), command=_usage(formula, lang)))
        for formula in fitting or candidates
    ]
    key = "calc.several_fit" if fitting else "calc.none_fits" if given else "calc.no_values"
    raise InputError([Problem(Message(key)), *usages])


def _usage(formula: Formula[..., Any], lang: Lang) -> str:
    return command(formula, {name: f"… {unit}".strip() for name, unit in formula.units.items()}, lang)


def command(formula: Formula[..., Any], values: Mapping[str, str], lang: Lang) -> str:
    """What to type to evaluate the formula."""
    quoted = {name: f'"{values[name]}"' if " " in values[name] else values[name] for name in formula.units}
    arguments = (f"{argument_name(name, lang)}={value}" for name, value in quoted.items())
    # Spanish names are long, so the clause stands in where the values tell its formulas apart.
    is_plain = lang == "es" and len(matching(formulas_named(formula.clause), quoted)) == 1
    return f"pr22 calc {formula.clause if is_plain else formula_name(formula, lang)} {' '.join(arguments)}"


def _read(formula: Formula[..., Any], name: str, text: str) -> Any:
    unit, kind = formula.units[name], formula.body.__annotations__[name].__origin__
    field = Field(name, Column(name, unit), kind)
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
