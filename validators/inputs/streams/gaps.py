"""What made a record's cells count as gaps."""

from typing import NamedTuple

from coes_pr22.validators.inputs.words import fold, synonyms
from coes_pr22.validators.tables.base.schema import Origin

# OPC's codes for a good value; the flag 1 is read as in the table's other columns.
_GOOD_CODES = {"1", *map(str, range(192, 220))}
_GOOD_WORDS = {
    "si",
    "good",
    "ok",
    "valid",
    "normal",
    "buena",
    "bueno",
    "valida",
    "valido",
    "correcta",
    "correcto",
}


class GapMark(NamedTuple):
    """A text that stood for no value, for bad quality or in place of an instant, with its first place."""

    column: str
    text: str
    cells: int
    origin: Origin
    line: int


def is_good(quality: str | None) -> bool:
    """A sample with no flag is good; one with a flag that is not known to be good is not."""
    first = fold(quality or "").partition("_")[0]
    if (quality or "").lstrip().startswith(("-", "?", "*")):
        return False
    return not first or first in _GOOD_WORDS or first in _GOOD_CODES or first in synonyms("words")["si"]
