"""Runs a case on numbers that know their unit, and holds each against the unit that a rule declares."""

from decimal import Decimal
from functools import cache
from inspect import signature
from typing import get_args

from coes_pr22.rules.engine.formula import Formula
from coes_pr22.rules.engine.quantities import quantity
from coes_pr22.rules.engine.rule import Rule
from coes_pr22.rules.engine.trace import Stated, Sum
from coes_pr22.rules.engine.units import Unit
from coes_pr22.validators.core.settings import setting_fields


def _keeping(operation):
    def method(self, *others):
        value = getattr(Decimal, operation)(self, *others)
        units = [self.unit, *(unit_of(other) for other in others if other)]
        if value is NotImplemented or None in units:
            return value
        return carried(value, self.unit if is_same(*units[:1], units[-1]) else " + ".join(units))

    return method


class Carried(Decimal):
    """Sums and differences keep the unit. A product or a quotient outside a rule loses it."""

    __add__, __radd__ = _keeping("__add__"), _keeping("__radd__")
    __sub__, __rsub__ = _keeping("__sub__"), _keeping("__rsub__")
    __neg__, __abs__ = _keeping("__neg__"), _keeping("__abs__")


def carried(value, unit):
    if not isinstance(value, Decimal) or unit is None:
        return value
    return _with_unit(Carried(value), unit)


def _with_unit(number, unit):
    number.unit = unit
    return number


def unit_of(value):
    if isinstance(value, Sum):
        return unit_of(sum(value.parts, Decimal(0)))
    return getattr(value, "unit", None)


@cache
def is_same(unit, other):
    return " + " not in unit + other and quantity(1, unit) == quantity(1, other)


def _declared(hint):
    """The unit in `Power`, and in `Power | None`."""
    for part in get_args(hint):
        if isinstance(part, Unit):
            return part.text
    inner = [part for part in get_args(hint) if part is not type(None)]
    return _declared(inner[0]) if len(inner) == 1 and type(None) in get_args(hint) else None


def give_units(case):
    for table in (table for inputs in case.all_inputs for table in inputs.tables.values()):
        units = {name: f.column.unit for name, f in table.schema.fields.items() if f.kind is Decimal}
        table.rows = [
            row._replace(**{name: carried(getattr(row, name), unit) for name, unit in units.items()})
            for row in table.rows
        ]
    case.settings = {n: carried(value, setting_fields()[n].column.unit) for n, value in case.settings.items()}


class Watch:
    def __init__(self, monkeypatch):
        self.reached, self.called, self.proved, self.wrong = set(), set(), set(), set()
        self._formulas_entered = 0
        for kind in (Rule, Formula):
            monkeypatch.setattr(kind, "__call__", self._checking(kind.__call__))
        monkeypatch.setattr(Rule, "for_many_calls", lambda rule, tracing: rule)
        monkeypatch.setattr(Rule, "over", lambda rule, *columns: map(rule, *columns))
        stated = Stated.of
        monkeypatch.setattr(Stated, "of", lambda v, reason: _with_unit(stated(v, reason), unit_of(v)))
        using = Formula.using
        monkeypatch.setattr(
            Formula, "using", lambda f, algebra: self.reached.add(f.name) or using(f, algebra)
        )

    def _checking(self, call):
        def checked(rule, *args, **kwargs):
            self.reached.add(rule.name)
            if self._formulas_entered:  # Inside a formula, its proof of dimensions holds every call.
                return call(rule, *args, **kwargs)
            hints = rule.body.__annotations__
            given = dict(zip(_parameters(rule), args, strict=False)) | kwargs
            for name, value in given.items():
                if (wanted := _declared(hints.get(name))) is None or not isinstance(value, Decimal):
                    continue
                if value:  # A zero for what did not happen fits any unit.
                    self.called.add((rule.name, name))
                if (unit := unit_of(value)) is not None:
                    self.proved.add((rule.name, name))
                    if not is_same(unit, wanted):
                        self.wrong.add(f"{rule.name} takes {name} in {wanted or 1}, not in {unit or 1}")
            if is_formula := isinstance(rule, Formula):
                args = [Decimal(arg) if isinstance(arg, Decimal) else arg for arg in args]
            self._formulas_entered += is_formula
            try:
                return carried(call(rule, *args, **kwargs), _declared(hints.get("return")))
            finally:
                self._formulas_entered -= is_formula

        return checked


@cache
def _parameters(rule):
    return list(signature(rule.body).parameters)
