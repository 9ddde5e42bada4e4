"""When two spellings are one name."""

import re
from functools import lru_cache

from coes_pr22.validators.inputs.words import unaccented

# A space between digits counts: `BARRA 1 220` is not `BARRA 12 20`.
_IDLE_SPACE = re.compile(r"(?<![0-9]) | (?![0-9])")


@lru_cache(maxsize=8192)
def identity(name: str) -> str:
    return _IDLE_SPACE.sub("", unaccented(name))
