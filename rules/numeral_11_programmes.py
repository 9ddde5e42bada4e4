"""The daily programme (PDO) and its revisions (RDO1, RDO2…), which numeral 11 takes in that order."""

import re
from functools import cache

PDO = 0


@cache
def programme_number(name: str) -> int | None:
    """0 for the PDO, n for the nth RDO, and `None` for any other text."""
    if name.strip().upper() == "PDO":
        return PDO
    found = re.fullmatch(r"RDO[ _-]?0*([1-9][0-9]{0,2})", name.strip().upper())
    return int(found[1]) if found else None


def programme_name(number: int) -> str:
    return f"RDO{number}" if number else "PDO"
