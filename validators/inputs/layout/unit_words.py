"""Units as a title, a name or a note mentions them."""

import re
from decimal import Decimal
from functools import lru_cache

from coes_pr22.validators.inputs.layout.labels import is_unit
from coes_pr22.validators.inputs.words import unaccented
from coes_pr22.validators.tables.base.schema import Field

_BRACKETS = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_SOLES = r"s/|(?<![a-z])(?:soles|pen)(?![a-z])"
_FOREIGN = r"\$|€|(?<![a-z])(?:usd|dolar(?:es)?|dollars?)(?![a-z])"
_BARE_UNIT = (
    r"(?i)(?:miles|millones) de (?:nuevos )?(?:soles|s/)|(?:ctm\.? )?(?:s/\.?|soles) ?/ ?[km]w-?h"
    r"|(?<![a-z/])[kmg]wh?(?![a-z])"
)


def bracketed_units(text: str) -> list[str]:
    return [
        re.sub(r"(?i)^en ", "", unit).replace(" por ", "/")
        for unit in _BRACKETS.findall(text)
        if is_unit(unit)
    ]


def unit_in_note(text: str, target: Field) -> str | None:
    """The unit of `Nota: montos en miles de soles`, if it could be this field's."""
    text = re.sub("(?i)nuevos ", "", text[:300])
    phrases = re.findall(r"(?i)\b(?:en |in |(?=(?:miles|millones) de ))(?=([^,;]*))", text)
    starts = (" ".join(phrase.split()[:3]).rstrip(".") for phrase in phrases)
    units = (unit for start in starts for unit in units_in(start))
    return next((unit for unit in units if suits(unit, target)), None)


def dimension(unit: str) -> str | None:
    """Roughly, and without loading the library of units."""
    text = unaccented(unit)
    if re.search(f"{_SOLES}|{_FOREIGN}", text):
        return "price" if "w" in text else "money"
    if re.fullmatch(r"[kmg]?w[-. ]?h", text):
        return "energy"
    if re.fullmatch(r"min|minutos|s|seg|segundos|h|horas?", text):
        return "time"
    return "power" if re.fullmatch(r"[kmg]?w", text) else None


@lru_cache(maxsize=1024)
def is_foreign(unit: str | None) -> bool:
    return bool(unit and re.search(_FOREIGN, unaccented(unit)))


def suits(unit: str, target: Field) -> bool:
    stated, wanted = dimension(unit), dimension(target.column.unit)
    if target.kind is not Decimal or wanted in (None, "time"):
        return False
    return (
        stated == wanted
        or (stated, wanted) == ("power", "energy")
        or (is_foreign(unit) and wanted == "price")
    )


def units_in(text: str) -> list[str]:
    if bracketed := bracketed_units(text) or ([text] if text and is_unit(text) else []):
        return bracketed
    if re.search(_FOREIGN, unaccented(text)) and not re.search(_SOLES, unaccented(text)):
        return ["USD"]
    return re.findall(_BARE_UNIT, text)


def without_units(text: str) -> str:
    return _BRACKETS.sub(lambda found: "" if is_unit(found[1]) else found[0], text)
