"""A grid of raw cells, whatever file it came from."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from coes_pr22.validators.reading import limits
from coes_pr22.validators.reading.words import tidy

Cell = str | float | datetime.date | datetime.time | datetime.timedelta
UNCALCULATED = "#UNCALCULATED!"
"""Stands for a formula that was saved without its result."""

_CHUNK_ROWS = 1000


@dataclass
class Sheet:
    name: str | None
    head: list[list[Cell]]
    """The first rows, which is all that is needed to tell what the sheet holds."""
    rows: Callable[[], Iterator[list[Any]]]
    separator: str | None = None
    in_template: bool = False


@dataclass
class Body:
    """The rows under a header, by column. Equal cells of a column are one object."""

    columns: list[list[Cell]]
    distinct: list[dict[Cell, Cell]]
    lines: list[int] = field(default_factory=list)
    surplus: dict[int, list[Cell]] = field(default_factory=dict)
    """By line, the cells beyond the header's last."""

    def row(self, position: int) -> list[Cell]:
        return [column[position] for column in self.columns]


def read_body(sheet: Sheet, skipped: int, width: int) -> Body:
    body = Body([[] for _ in range(width)], [{} for _ in range(width)])
    rows, line, blank = islice(sheet.rows(), skipped, None), skipped + 1, [""] * width
    while chunk := list(islice(rows, _CHUNK_ROWS)):
        lines = list(range(line, line + len(chunk)))
        line += len(chunk)
        limits.check_extent(line - 1 - skipped, width)
        if set(map(len, chunk)) != {width}:
            body.surplus |= {n: row[width:] for n, row in zip(lines, chunk, strict=True) if len(row) > width}
            chunk = [(row + blank)[:width] for row in chunk]
        if blank in chunk:
            kept = [i for i, row in enumerate(chunk) if row != blank or lines[i] in body.surplus]
            lines, chunk = [lines[i] for i in kept], [chunk[i] for i in kept]
        body.lines += lines
        for column, known, cells in zip(body.columns, body.distinct, zip(*chunk, strict=True), strict=False):
            column += map(known.setdefault, cells, cells)
    return body


def text_of(cell: Cell) -> str:
    """The cell as it was typed: a spreadsheet keeps 15 digits."""
    if isinstance(cell, str):
        return tidy(cell)
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def quoted(cell: Cell) -> str:
    """Short enough for a message."""
    text = text_of(cell)
    return text if len(text) <= 60 else f"{text[:60]}…"


def letter(index: int) -> str:
    """`A` for 0, `AA` for 26."""
    before, last = divmod(index, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)
