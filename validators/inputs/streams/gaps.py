"""What made a record's cells count as gaps."""

import re
from typing import NamedTuple

from coes_pr22.validators.inputs.values.cells import DASHES
from coes_pr22.validators.inputs.words import fold, synonyms
from coes_pr22.validators.tables.base.schema import Origin

# OPC has a range of codes for a good value; the flag 1 is read as in the table's other columns.
_GOOD = re.compile(r"si|good|ok|valid[ao]?|normal|buen[ao]|correct[ao]|1|19[2-9]|2[01][0-9]")


class GapMark(NamedTuple):
    """A text that stood for no value, for bad quality or in place of an instant, with its first place."""

    column: str
    text: str
    cells: int
    origin: Origin
    line: int


def is_good(quality: str | None) -> bool:
    """A sample with no flag is good; one with a flag that is not known to be good is not."""
    flag = (quality or "").strip()
    if not flag[:1].isalnum():
        return flag in ("", *DASHES)
    first = fold(flag).partition("_")[0]
    return bool(_GOOD.fullmatch(first)) or first in synonyms("words")["si"]
