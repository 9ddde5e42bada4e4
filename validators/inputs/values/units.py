"""Units stated in a header or beside a number."""

import re
from decimal import Context, Decimal
from typing import NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.words import fold, unaccented

ENERGY = "MWh"
_UNIT_WORD = re.compile(
    r"[kmg]?(?:wh?|varh?|va)|m?hz|s|soles|pen|usd|us|dolares|ctm|miles|millones|h|horas?|min|minutos|seg|segundos|mes"
)
_MULTIPLES = {"miles": 10**3, "thousands": 10**3, "millones": 10**6, "millions": 10**6}
_MULTIPLE = rf"(?ai)(?:en |in )?({'|'.join(_MULTIPLES)}) (?:de |of )?(?:nuevos )?(\S+)"
_RATIOS = ("", "pu", "p_u", "fraccion", "fraction")
_WITHOUT_NOISE = Context(prec=18)


class Scale(NamedTuple):
    """What a column's numbers are multiplied by to be in the field's unit."""

    unit: str
    factor: Decimal = Decimal(1)
    is_power: bool = False
    """The column holds the average power of a field that is an energy."""

    def apply(self, value: Decimal) -> Decimal:
        return self.apply_to_all([value])[0]

    def apply_to_all(self, values: list[Decimal]) -> list[Decimal]:
        if (factor := self.factor) == 1:
            return values
        if len(factor.as_tuple().digits) < _WITHOUT_NOISE.prec:
            return [value * factor for value in values]
        # 1/60 has no exact decimal.
        return [_WITHOUT_NOISE.multiply(value, factor).normalize() + 0 for value in values]


def looks_like_unit(text: str) -> bool:
    words = fold(text).split("_")
    return text.strip(" ()[]") in ("%", "$", "€") or all(map(_UNIT_WORD.fullmatch, words))


def from_suffix(suffix: str) -> str:
    """`s//mwh` for the `s_mwh` that ends a column's name."""
    first, *rest = suffix.split("_")
    if not rest or "/" in suffix:
        return suffix
    return f"{'s/' if first.lower() == 's' else first}/{'-'.join(rest)}"


def same_unit(one: str, other: str) -> bool:
    return _spelling(one) == _spelling(other)


def _spelling(unit: str) -> str:
    text = re.sub(r"^(?:s/\.?|soles|pen)\s*/?", "sol/", unaccented(unit))
    return re.sub(r"[\s*·.()\-–]", "", text)


def scale_of(stated: str | None, wanted: str, hours: Decimal | None = None) -> Scale:
    """`hours` is how long a row lasts, where an average power may stand for its energy."""
    if stated is None or same_unit(stated, wanted):
        return Scale(wanted)
    if not wanted and stated != "%" and (fold(stated) in _RATIOS or not looks_like_unit(stated)):
        return Scale(wanted)  # A remark, as in `periodo (1-24)`.
    if wanted == ENERGY and hours and same_unit(stated, "MW"):
        return Scale(stated, hours, True)
    if factor := _factor(stated, wanted):
        return Scale(stated, factor)
    if wanted == ENERGY and hours and (factor := _factor(stated, "MW")):
        return Scale(stated, factor * hours, True)
    raise UnreadableError(
        Message("reading.bad_unit", unit=stated, wanted=wanted or Message("reading.no_unit"))
    )


def _factor(stated: str, wanted: str) -> Decimal | None:
    if multiple := re.fullmatch(_MULTIPLE, stated):
        unit = multiple[2]
        factor = Decimal(1) if same_unit(unit, wanted) else _factor(unit, wanted)
        return factor and factor * _MULTIPLES[multiple[1].lower()]
    from coes_pr22.rules.engine.quantities import UnitError, convert

    try:
        return convert(Decimal(1), stated, wanted)
    except UnitError:
        return None
