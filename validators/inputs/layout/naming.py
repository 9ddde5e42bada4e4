"""The table that the name of a file, a sheet or a block stands for."""

import re
from functools import lru_cache
from typing import NamedTuple

from coes_pr22.validators.inputs.layout.labels import table_names
from coes_pr22.validators.inputs.words import fold, nearest, word_key
from coes_pr22.validators.tables.base.schema import Schema, schemas

GUIDING = ("mapa", "alias")
"""Tables whose names are everyday words, and so claim nothing that lacks their columns."""


class Naming(NamedTuple):
    schema: Schema
    is_exact: bool
    """The name is the table's, give or take numbers: `cmg_01`."""
    leads: bool
    """The name starts with the table's: `cmg octubre`."""


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", fold(name))


@lru_cache(maxsize=4096)
def naming(name: str) -> Naming | None:
    """The table named earliest in a file's or sheet's name, and the longest of those."""
    words = _words(name)[:12]
    for start in range(len(words)):
        for stop in range(len(words), start, -1):
            if table := table_names().get(word_key("_".join(words[start:stop]))):
                return Naming(schemas()[table], stop - start == len(words), start == 0)
    return None


@lru_cache(maxsize=4096)
def misspelt(name: str) -> Schema | None:
    words = _words(name)
    for stop in range(min(len(words), 4), 0, -1):
        key = "".join(words[:stop])
        if len(key) > 3 and (close := nearest(key, table_names())) and close not in GUIDING:
            return schemas()[table_names()[close]]
    return None
