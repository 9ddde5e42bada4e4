"""A table of ready texts, which a page and the terminal draw alike."""

from collections.abc import Sequence
from typing import NamedTuple


class TextTable(NamedTuple):
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    words: int = 1
    """How many columns of words come before the numbers."""
    note: str = ""

    @property
    def numeric(self) -> list[bool]:
        return [index >= self.words for index in range(len(self.headers))]
