"""A grid of raw cells, whatever file it came from."""

import datetime
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Context, Decimal
from itertools import islice
from typing import Any, NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.words import tidy

Cell = str | float | Decimal | datetime.date | datetime.time | datetime.timedelta
Rows = Iterator[list[Any]] | Iterator[str]
"""Lists of cells, or the bare lines of a text that has no quotes."""
UNCALCULATED = "#UNCALCULATED!"
"""Stands for a formula that was saved without its result."""

# Few enough to stay in the processor's cache.
_CHUNK_ROWS = 256
_PLAIN_NUMBERS = re.compile(r"(?:-?+[0-9]{1,9}+(?:\.[0-9]{1,6}+)?+,)*+")
# Quicker than `Decimal`, and exact for the 15 digits of a plain number.
_decimal = Context(prec=15).create_decimal


class Merge(NamedTuple):
    """A merged range, from zero and with both ends included. Only its top left cell holds a value."""

    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        return f"{cell_name(self.top, self.left)}:{cell_name(self.bottom, self.right)}"


class Sheet:
    head: list[list[Cell]]
    """The first rows, which is all that is needed to tell what the sheet holds."""
    merged: Sequence[Merge]
    """In reading order, and cut to the rows and columns that the sheet has."""
    hidden_rows: Collection[int]
    """Rows hidden by hand or by a filter, numbered from 1. `rows` gives them like any other."""
    fault: Message | None
    """Why the sheet cannot be loaded. `rows` then raises it, and `head` has what could be seen."""
    is_hidden = False
    in_template = False

    def __init__(
        self, name: str | None, head: list[list[Cell]], rows: Callable[[], Rows], separator: str | None = None
    ) -> None:
        self.name, self.head, self._rows, self.separator = name, head, rows, separator
        self.merged, self.hidden_rows, self.fault = (), (), None

    @staticmethod
    def of(name: str | None, rows: list[list[Any]], separator: str | None = None) -> "Sheet":
        return Sheet(name, rows[: limits.HEAD_ROWS], rows.__iter__, separator)

    def rows(self) -> Rows:
        return self._rows()


@dataclass
class Body:
    """The rows under a header, by column. Equal cells of a column are one object."""

    columns: list[list[Cell]]
    distinct: list[dict[Cell, Cell]]
    lines: list[int] = field(default_factory=list)
    surplus: dict[int, list[Cell]] = field(default_factory=dict)
    """By line, the cells beyond the header's last."""
    ready: set[int] = field(default_factory=set)
    """Columns that hold nothing but plain numbers, which are `Decimal`s already and not in `distinct`."""

    def add(self, at: int, cells: Sequence[Any]) -> None:
        # A date or a name often stays the same for many rows.
        if len(cells) > 1 and cells[0] == cells[-1] and cells.count(cells[0]) == len(cells):
            self.add(at, cells[:1])
            self.columns[at] += self.columns[at][-1:] * (len(cells) - 1)
        elif at not in self.ready:
            self.columns[at] += map(self.distinct[at].setdefault, cells, cells)
        elif _PLAIN_NUMBERS.fullmatch(f"{','.join(cells)},"):
            # Measured values seldom repeat, so looking each one up would cost more than reading it.
            self.columns[at] += map(_decimal, cells)
        else:
            self.back_to_text(at)
            self.add(at, cells)

    def back_to_text(self, at: int) -> None:
        self.ready.remove(at)
        numbers, self.columns[at] = self.columns[at], []
        self.add(at, list(map(str, numbers)))

    def row(self, position: int) -> list[Cell]:
        return [column[position] for column in self.columns]


def read_body(sheet: Sheet, skipped: int, width: int, numeric: Iterable[int]) -> Body:
    body = Body([[] for _ in range(width)], [{} for _ in range(width)])
    rows, line = islice(sheet.rows(), skipped, None), skipped + 1
    while chunk := list(islice(rows, _CHUNK_ROWS)):
        lines = range(line, line + len(chunk))
        line += len(chunk)
        limits.check_extent(line - 1 - skipped, width)
        if isinstance(chunk[0], str):
            if sheet.separator == "," and not body.lines:  # Without quotes, no number can hold a comma.
                body.ready = set(numeric)
            columns = _split_lines(body, chunk, lines, sheet.separator or "")
        else:
            columns = _transpose(body, chunk, lines)
        for at, cells in enumerate(columns):
            body.add(at, cells)
    return body


def _split_lines(body: Body, chunk: list[Any], lines: range, separator: str) -> Iterable[Sequence[Cell]]:
    """Regular lines are split all at once, with no list for each row."""
    width = len(body.columns)
    # Each line's end becomes a cell of its own, which shows whether all the lines are equally wide.
    cells = "".join(chunk).replace("\n", f"{separator}\n{separator}").split(separator)
    if cells[width :: width + 1] != ["\n"] * len(chunk) or f"{separator * (width - 1)}\n" in chunk:
        return _transpose(body, [text.removesuffix("\n").split(separator) for text in chunk], lines)
    body.lines += lines
    return [cells[position : -1 : width + 1] for position in range(width)]


def _transpose(body: Body, chunk: list[Any], lines: Sequence[int]) -> Iterable[Sequence[Cell]]:
    width = len(body.columns)
    blank = [""] * width
    if set(map(len, chunk)) != {width}:
        body.surplus |= {n: row[width:] for n, row in zip(lines, chunk, strict=True) if len(row) > width}
        chunk = [(row + blank)[:width] for row in chunk]
    if blank in chunk:
        kept = [i for i, row in enumerate(chunk) if row != blank or lines[i] in body.surplus]
        lines, chunk = [lines[i] for i in kept], [chunk[i] for i in kept]
    body.lines += lines
    return zip(*chunk, strict=True)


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


def cell_name(row: int, column: int) -> str:
    """`A1` for row 0 and column 0."""
    return f"{letter(column)}{row + 1}"
