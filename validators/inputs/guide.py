"""What a map or an adapter says about a block, in place of what would be recognised."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Literal, NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.sheet import Cell, cell_name, letter
from coes_pr22.validators.inputs.words import word_key
from coes_pr22.validators.tables.base.schema import Origin

IGNORE = "ignorar"
ACROSS, CELLS = "@columnas", "@celdas"
MAP_HEADER = ("archivo", "hoja", "rango", "tabla", "encabezado", "campo", "valor")
OPEN = 10**9
"""The last row or column of a range that does not state it."""
_RANGE = r"([A-Z]{0,3})([1-9][0-9]{0,6})?:([A-Z]{0,3})([1-9][0-9]{0,6})?"


class Area(NamedTuple):
    """A range of cells, from zero and with both ends included."""

    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, text: str) -> "Area | None":
        """`A4:Y35`, `A4:Y`, `A:Y` or `4:35`."""
        found = re.fullmatch(_RANGE, re.sub(r"[$ ]", "", text.upper()))
        if not found or not (found[1] or found[2]) or not (found[3] or found[4]):
            return None
        left, right = (reduce(lambda n, c: 26 * n + ord(c) - 64, found[i], 0) for i in (1, 3))
        area = cls(
            int(found[2] or 1) - 1, max(left - 1, 0), int(found[4] or OPEN + 1) - 1, (right or OPEN + 1) - 1
        )
        return area if area.top <= area.bottom and area.left <= area.right else None

    def __str__(self) -> str:
        end = (
            "" if self.right == OPEN else letter(self.right),
            "" if self.bottom == OPEN else self.bottom + 1,
        )
        return f"{cell_name(self.top, self.left)}:{end[0]}{end[1]}"


class Stated(NamedTuple):
    """A value that is given once for a whole block."""

    cell: Cell
    source: Literal["map", "title", "name"]
    letter: str = ""
    line: int = 0
    origin: Origin | None = None
    """The map, if it comes from there."""
    unit: str | None = None


class Guide(NamedTuple):
    table: str | None = None
    area: Area | None = None
    columns: Mapping[str, str] = {}
    """By the `header_key` of a header, the column of the table that it holds, as the user wrote it."""
    constants: Mapping[str, Stated] = {}
    filters: Mapping[str, Sequence[str]] = {}
    """By header, the values of the rows to read."""
    across: Sequence[str] = ()
    """The columns whose values head the matrix, from its top row down."""
    cells: str | None = None
    unit: str | None = None
    """That of the renamed columns whose header states none."""
    is_mapped: bool = False
    is_export: bool = False
    """It is one of COES's own layouts."""
    warning: Message | None = None

    def over(self, other: "Guide") -> "Guide":
        """Both, with this one prevailing."""
        return self._replace(
            table=self.table or other.table,
            columns={**other.columns, **self.columns},
            constants={**other.constants, **self.constants},
            filters={**other.filters, **self.filters},
            across=self.across or other.across,
            cells=self.cells or other.cells,
            unit=self.unit or other.unit,
            is_export=self.is_export or other.is_export,
            warning=self.warning or other.warning,
        )


NO_GUIDE = Guide()


def header_key(header: str) -> str:
    """`@C` stands for column C, whatever heads it."""
    return header.upper() if re.fullmatch(r"@[A-Za-z]{1,3}", header) else word_key(header) or header


def csv_line(*cells: object) -> str:
    csv.writer(line := io.StringIO(), lineterminator="").writerow(cells)
    return line.getvalue()


class Whereabouts(NamedTuple):
    """How a row of the map names a file, a sheet or a block."""

    file: str
    sheet: str | None = None
    area: Area | None = None

    @property
    def origin(self) -> Origin:
        return Origin(self.file, self.sheet)

    def row(self, table: str, header: str = "", column: str = "", value: str = "") -> str:
        return csv_line(self.file, self.sheet or "", str(self.area or ""), table, header, column, value)

    def offer(self, table: str, header: str = "", column: str = "", value: str = "") -> Message:
        return Message("maps.row", row=self.row(table, header, column, value), header=csv_line(*MAP_HEADER))

    def as_column(self, table: str, header: str, name: str) -> Message:
        """The rows that would read a header as this column of the table, or pass it over."""
        row, ignored = self.row(table, header, name), self.offer(table, header, IGNORE)
        return Message("maps.this_column", name=name, row=row, ignored=ignored)

    def either(self, table: str | None) -> Message:
        """The rows that would read it as a table, or pass it over."""
        if table is None:
            return Message("maps.some_table", row=self.row("…"), ignored=self.offer(IGNORE))
        return Message("maps.this_table", table=table, row=self.row(table), ignored=self.offer(IGNORE))
