"""Formulas on pint quantities: the conversion of units, and the proof of a formula's dimensions."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache
from typing import Any

from coes_pr22.rules.engine import operations
from coes_pr22.rules.engine.algebra import Algebra, Evaluable
from coes_pr22.spec.parameters import Parameter

# Only the norm's units: pint's own registry takes 0.4 s to build.
_DEFINITIONS = (
    "sol = [money]",
    "ctm = sol / 100",
    "MW = [power]",
    "W = MW / 1000000",
    "kW = MW / 1000",
    "GW = 1000 * MW",
    "s = [time]",
    "minute = 60 * s",
    "h = 3600 * s",
    "Wh = W * h",
    "kWh = kW * h",
    "MWh = MW * h",
    "GWh = GW * h",
    "Hz = 1 / s",
    "mHz = Hz / 1000",
    "mes = [month]",
    "year = 12 * mes",
    "day = [day]",
    "working_day = [working_day]",
    "percent = 0.01",
    "USD = [dollar]",
)
_NAMES = {line.split()[0].lower(): line.split()[0] for line in _DEFINITIONS} | {
    **dict.fromkeys(("soles", "pen"), "sol"),
    **dict.fromkeys(("min", "minutos", "minutes"), "minute"),
    **dict.fromkeys(("seg", "segundos", "seconds"), "s"),
    **dict.fromkeys(("hr", "hora", "horas", "hour", "hours"), "h"),
    **dict.fromkeys(("month", "meses"), "mes"),
    "%": "percent",
}


class UnitError(ValueError):
    """A unit is unknown, or is not of the dimension that is needed."""


@cache
def registry() -> Any:
    import pint

    units: Any = pint.UnitRegistry(None, non_int_type=Decimal)
    for definition in _DEFINITIONS:
        units.define(definition)
    return units


def quantity(value: Decimal | int, unit: str) -> Any:
    """A pint quantity, from a unit as the norm writes it: `S//MW-h` is soles over MW times hours."""
    spelled = re.sub(r"^s/\.?", "sol ", unit.strip().lower())
    spelled = re.sub(r"^sol \s*(?=[a-z])", "sol/", spelled)
    spelled = re.sub(r"^(ctm|ctms|cent)\.?\s*(de\s*)?s/\.?", "ctm ", spelled).replace("us$", "usd")
    result = registry().Quantity(Decimal(value))
    for position, side in enumerate(spelled.split("/")):
        for word in re.findall(r"[^\s*·.()×\-–]+", side):
            if word not in _NAMES:
                raise UnitError(f"unknown unit {unit!r}")
            result = result * registry().Unit(_NAMES[word]) ** (-1 if position else 1)
    return result


def magnitude(value: Any, unit: str) -> Decimal:
    """How many of `unit` a quantity holds. Raises pint's `DimensionalityError` if they do not convert."""
    return Decimal(registry().Quantity(value).m_as(quantity(1, unit).units))


def convert(value: Decimal, unit: str, to: str) -> Decimal:
    given = quantity(value, unit)
    if given.dimensionality != quantity(1, to).dimensionality:
        raise UnitError(f"{unit!r} does not convert to {to!r}")
    # Conversion factors go through 1/3600, which leaves noise in the last digits.
    return Decimal(f"{magnitude(given, to):.20g}").normalize() + 0


def _alike(values: Sequence[Any]) -> list[Any]:
    """The values in one unit. A bare zero fits any."""
    make = registry().Quantity
    unit = next((value.units for value in values if isinstance(value, make)), "")
    return [make(v, unit) if not isinstance(v, make) and v == 0 else make(v).to(unit) for v in values]


def _on_magnitude(operation: Callable[..., Decimal], power: Decimal) -> Callable[..., Any]:
    return lambda x, *rest: registry().Quantity(operation(x.m, *(r.m for r in rest)), x.units**power)


_QUANTITIES = Algebra(
    constant=lambda number: quantity(number, number.unit) if isinstance(number, Parameter) else number,
    operations={
        "maximum": lambda *values: max(_alike(values)),
        "minimum": lambda *values: min(_alike(values)),
        "choose": lambda condition, *branches: _alike(branches)[0 if condition else 1],
        "truncate": _on_magnitude(operations.truncate, Decimal(1)),
        "square_root": _on_magnitude(operations.square_root, Decimal("0.5")),
    },
)


def evaluate(formula: Evaluable, arguments: Sequence[Any]) -> Any:
    """The formula on quantities of any fitting unit. The result is in the formula's own."""
    converted = [
        argument if isinstance(argument, bool) else quantity(magnitude(argument, unit), unit)
        for argument, unit in zip(arguments, formula.units.values(), strict=True)
    ]
    result = formula.using(_QUANTITIES)(*converted)
    return result if isinstance(result, bool) else quantity(magnitude(result, formula.unit), formula.unit)


def prove(formula: Evaluable, numbers: Sequence[Decimal | bool]) -> None:
    """Raises unless the formula's dimensions hold, and bare `Decimal`s give the same number.

    The second half catches a wrong scale, such as minutes divided by an hour. Every branch of a
    formula is evaluated, so any non-zero numbers prove its dimensions.
    """
    units = formula.units.values()
    with_units = evaluate(
        formula, [n if isinstance(n, bool) else quantity(n, u) for n, u in zip(numbers, units, strict=True)]
    )
    bare = formula(*numbers)
    if abs(getattr(with_units, "m", with_units) - bare) > abs(bare) * Decimal("1e-18"):
        raise UnitError(f"{formula.name} gives {with_units} with units and {bare} without")
