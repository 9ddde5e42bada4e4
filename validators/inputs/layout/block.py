"""A rectangle of a sheet that holds one table, with its titles."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from coes_pr22.validators.inputs.guide import OPEN, Area, Whereabouts
from coes_pr22.validators.inputs.sheet import Body, Cell, Sheet, read_body, text_of
from coes_pr22.validators.inputs.words import fold, word_key

Row = list[Any]


class Line(NamedTuple):
    number: int
    """From 1, as a spreadsheet shows it."""
    cells: Row


@dataclass(eq=False)
class Block:
    sheet: Sheet
    """The whole sheet."""
    names: Sequence[str]
    """Those of the sheet, if it has one, of the file and of its folder."""
    file: str = ""
    part: Sheet | None = None
    """Its own rows, unless it is the whole sheet. Columns keep their positions."""
    area: Area | None = None
    shared_titles: Sequence[Line] = ()
    """Titles outside it that hold for it too."""

    @property
    def top(self) -> int:
        return self.area.top if self.area else 0

    @property
    def head(self) -> list[Row]:
        return (self.part or self.sheet).head

    @cached_property
    def whereabouts(self) -> Whereabouts:
        area = self.area
        if area and area.right == OPEN:
            area = area._replace(
                right=max((at for row in self.head for at in filled(row)), default=area.left)
            )
        return Whereabouts(self.file, self.sheet.name, area)

    def lines(self, first: int = 1, last: int | None = None) -> list[Line]:
        """Those of its first rows that lie between two row numbers."""
        numbered = (Line(number, row) for number, row in enumerate(self.head, self.top + 1))
        return [line for line in numbered if first <= line.number <= (line.number if last is None else last)]

    @cached_property
    def texts(self) -> list[list[str]]:
        """The texts of each of its first rows, which is all that labels can be."""
        return list(map(texts_in, self.head))

    @cached_property
    def phrases(self) -> set[str]:
        """The key of every run of a few words in those texts."""
        texts = {text for row in self.texts for text in row if not text[0].isdigit() and len(text) < 120}
        each = [fold(text).split("_") for text in texts]
        runs = (
            words[a:b]
            for words in each
            for a in range(len(words))
            for b in range(a + 1, min(a + 6, len(words)) + 1)
        )
        return {word_key("_".join(run)) for run in runs}

    def rows(self) -> Iterator[Row]:
        return cells_of(self.part or self.sheet)

    def body(self, last_header_row: int, width: int, numeric: Iterable[int]) -> Body:
        body = read_body(self.part or self.sheet, last_header_row - self.top, width, numeric)
        if self.top:
            body.lines = [line + self.top for line in body.lines]
            body.surplus = {line + self.top: cells for line, cells in body.surplus.items()}
        return body

    def cut(self, rows: list[Row], area: Area, shared_titles: Sequence[Line] = ()) -> "Block":
        """`rows` are those of the whole sheet."""
        own = rows[area.top : area.bottom + 1]
        if area.left or max(map(len, own), default=0) > area.right + 1:
            own = [[""] * area.left + row[area.left : area.right + 1] for row in own]
        part = Sheet.of(self.sheet.name, own, self.sheet.separator)
        return replace(self, part=part, area=area, shared_titles=shared_titles)


def cells_of(sheet: Sheet) -> Iterator[Row]:
    rows: Iterator[Any] = sheet.rows()
    if not (separator := sheet.separator):
        return rows
    return (row.removesuffix("\n").split(separator) if isinstance(row, str) else row for row in rows)


def filled(row: Row) -> dict[int, Cell]:
    return {at: cell for at, cell in enumerate(row) if type(cell) is not str or (cell and _shows(cell))}


def is_blank(row: Row) -> bool:
    return not any(type(cell) is not str or (cell and _shows(cell)) for cell in row)


@lru_cache(maxsize=8192)
def _shows(text: str) -> bool:
    return bool(text_of(text))


def texts_in(row: Row) -> list[str]:
    return [cell for cell in row if type(cell) is str and cell]


def cell_at(row: Row, at: int) -> Cell:
    cell: Cell = row[at] if at < len(row) else ""
    return cell
