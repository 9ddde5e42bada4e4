"""Words as people type them: any case, accents and spacing, and their synonyms."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Any

from coes_pr22.spec.loading import load_file

_INVISIBLE = "\x1b\\[[0-9;]*m|[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]"
_CONTROL = "[\x00-\x1f\x7f]"
_LINKING_WORD = re.compile(r"_(?:a|de|del|el|la|of|the)(?=_)")


def synonyms(section: str) -> Any:
    return load_file("validators/inputs/synonyms")[section]


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    """The text as it looks on a screen."""
    text = unicodedata.normalize("NFC", text)
    if not text.isprintable():
        text = re.sub(_CONTROL, " ", re.sub(_INVISIBLE, "", text))
    return " ".join(text.split())


def unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFKD", tidy(text)).casefold()
    if letters.isascii():
        return letters
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """`fecha_corte` for ` Fecha Corte`."""
    return "_".join(re.findall(r"[^\W_]+", unaccented(text)))


@lru_cache(maxsize=4096)
def word_key(text: str) -> str:
    """The same for `Precio a subir`, `PrecioSubir` and `precio_subir`."""
    return _LINKING_WORD.sub("", fold(text)).replace("_", "")


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that this one looks like a slip for."""
    # A word twice as long as another is never close to it, and a long text is slow to compare.
    alike = (other for other in known if len(word) < 2 * len(other) < 4 * len(word))
    scores = ((SequenceMatcher(None, word, other).ratio(), other) for other in alike)
    close = [(score, other) for score, other in scores if score >= (0.75 if len(other) <= 4 else 0.8)]
    return max(close)[1] if close else None
