"""The rows that may make up a header: the row of labels, rows above and below it, and a row of units."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import takewhile
from typing import NamedTuple

from coes_pr22.validators.inputs.layout.block import Block, Line, cell_at, filled, texts_in
from coes_pr22.validators.inputs.layout.headings import Vocabulary
from coes_pr22.validators.inputs.layout.labels import is_unit
from coes_pr22.validators.inputs.sheet import Cell, text_of
from coes_pr22.validators.inputs.values.cells import DASHES
from coes_pr22.validators.inputs.values.numbers import written

_MOST_ROWS = 4


class Stack(NamedTuple):
    lines: list[Line]
    labels: Line
    units: Line | None

    @property
    def text_rows_below(self) -> int:
        """Rows under the labels that hold no number, and so cannot be data."""
        below = (line for line in self.lines if line.number > self.labels.number)
        return sum(not any(map(written, filled(line.cells).values())) for line in below)

    def columns(self, block: Block) -> list[dict[int, Cell]]:
        """The cells over each column. One that has others beneath it holds until the next of its row."""
        rows = [filled(line.cells) for line in self.lines]
        width = max(len(line.cells) for line in self.lines)
        for index, (line, row) in enumerate(zip(self.lines[:-1], rows, strict=False)):
            ends = {
                m.left: m.right for m in block.sheet.merged if m.top == line.number - 1 and m.right > m.left
            }
            cell, end = None, width
            for at in range(width):
                if at in row:
                    cell, end = row[at], ends.get(at, width)
                elif any(at in above and above.get(at - 1) != above[at] for above in rows[:index]):
                    cell = None
                elif cell is not None and at <= end and any(at in below for below in rows[index + 1 :]):
                    row[at] = cell
        return [
            {line.number: row[at] for line, row in zip(self.lines, rows, strict=True) if at in row}
            for at in range(width)
        ]


def stacks_around(block: Block, labels: Line, vocabulary: Vocabulary) -> Iterator[Stack]:
    named = {at: alias for at, cell in filled(labels.cells).items() if (alias := vocabulary.alias(cell))}
    keys = [at for at, alias in named.items() if vocabulary.is_key(alias)]
    fields = vocabulary.schema.fields
    numeric = [at for at, a in named.items() if a.attribute in fields and fields[a.attribute].kind is Decimal]
    start = min(filled(labels.cells))
    above = list(
        takewhile(
            lambda line: _may_head(line, start),
            reversed(block.lines(labels.number - _MOST_ROWS, labels.number - 1)),
        )
    )
    after = block.lines(labels.number + 1, labels.number + _MOST_ROWS + 1)
    below = list(
        takewhile(lambda line: _may_continue(line, keys) and not _holds_units(line, numeric), after)
    )[:_MOST_ROWS]
    for down in range(len(below) + 1):
        units = next((line for line in after[down : down + 1] if _holds_units(line, numeric)), None)
        for up in range(len(above) + 1):
            yield Stack([*reversed(above[:up]), labels, *below[:down]], labels, units)


def is_title(line: Line) -> bool:
    """Whether it states something as in `Sentido: subir`."""
    return any(":" in text and re.match(r"[^\d:]+:", text) for text in texts_in(line.cells))


def _may_head(line: Line, start: int) -> bool:
    cells = filled(line.cells)
    return not is_title(line) and bool(cells) and (len(cells) > 1 or min(cells) > start)


def _may_continue(line: Line, keys: list[int]) -> bool:
    return bool(keys and filled(line.cells)) and not any(text_of(cell_at(line.cells, at)) for at in keys)


def _holds_units(line: Line, numeric: list[int]) -> bool:
    if any(re.search("[0-9]", text) and text[0] not in "([" for text in map(text_of, line.cells)):
        return False
    texts = {at: text for at, cell in filled(line.cells).items() if (text := text_of(cell)) not in DASHES}
    if numeric:
        return any(is_unit(texts[at]) for at in numeric if at in texts)
    return len(texts) > 1 and all(map(is_unit, texts.values()))
