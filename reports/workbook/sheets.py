"""Worksheets in which text is always text."""

import datetime
import io
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from textwrap import wrap
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.problems import InputError

_MOST_ROWS = 1_048_576
_TONES = {
    "breach": "#A3231D",
    "dispute": "#5F3A94",
    "incomplete": "#825300",
    "partial": "#1A4F8B",
    "clean": "#1C6B3C",
}
_STYLES: dict[str, dict[str, Any]] = {
    "": {"valign": "top"},
    "header": {
        "bold": True,
        "font_color": "#FFFFFF",
        "bg_color": "#1B2430",
        "text_wrap": True,
        "align": "center",
        "valign": "vcenter",
    },
    "title": {"bold": True, "font_size": 13},
    "prose": {"text_wrap": True, "valign": "top"},
    "date": {"num_format": "yyyy-mm-dd", "valign": "top"},
    "time": {"num_format": "yyyy-mm-dd hh:mm:ss"},
    "money": {"num_format": "#,##0.00", "valign": "top", "align": "right"},
    "signed": {"num_format": "+#,##0.00;-#,##0.00;0.00", "valign": "top", "align": "right"},
    **{
        f"verdict_{tone}": {
            "bold": True,
            "font_size": 13,
            "text_wrap": True,
            "valign": "vcenter",
            "font_color": colour,
        }
        for tone, colour in _TONES.items()
    },
    "changed": {"bg_color": "#FFE699", "bold": True, "valign": "top"},
    "unmendable": {"bg_color": "#F8CBAD", "bold": True, "valign": "top"},
    "unmendable_time": {"bg_color": "#F8CBAD", "bold": True, "num_format": "yyyy-mm-dd hh:mm:ss"},
    "input": {"bg_color": "#FFF9E0"},
}


@dataclass(frozen=True)
class Live:
    """A formula of ours, with the value that it has now."""

    formula: str
    value: Decimal | str


Content = Live | Decimal | int | str | datetime.date | None


class Workbook:
    def __init__(self) -> None:
        self._file = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        # A fixed date, so that the same input gives the same bytes.
        self._book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        self.styles = {name: self._book.add_format(style) for name, style in _STYLES.items()}

    def sheet(self, name: str, headers: Sequence[str] = (), widths: Sequence[int] = ()) -> "Sheet":
        return Sheet(self, self._book.add_worksheet(name[:31]), headers, widths)

    def to_bytes(self) -> bytes:
        self._book.close()
        return self._file.getvalue()


class Sheet:
    def __init__(self, book: Workbook, cells: Any, headers: Sequence[str], widths: Sequence[int]) -> None:
        self._styles = book.styles
        self._cells = cells
        self._columns = len(headers)
        self.rows = 0
        self._widths = [*widths, *[17] * (len(headers) - len(widths))]
        for column, width in enumerate(self._widths):
            cells.set_column(column, column, width)
        cells.set_landscape()
        cells.set_paper(9)
        cells.fit_to_pages(1, 0)
        if headers:
            self.add(headers, "header")
            cells.freeze_panes(1, 0)
            cells.repeat_rows(0)

    def cell(self, column: int, row: int | None = None) -> str:
        """The address of a cell in this sheet; by default, in the row about to be added."""
        return f"{xl_col_to_name(column)}{row or self.rows + 1}"

    def address(self, cells: str) -> str:
        """The same cells, as another sheet refers to them."""
        return f"'{self._cells.name}'!{cells}"

    def add(self, contents: Sequence[Content], styles: str | Sequence[str] = "") -> None:
        if self.rows == _MOST_ROWS:
            raise InputError(Message("workbook.too_long", sheet=self._cells.name))
        lines = 1
        for column, content in enumerate(contents):
            self._write(column, content, style := styles if isinstance(styles, str) else styles[column])
            if style in ("header", "prose") and isinstance(content, str):
                width = self._widths[column] - 2
                lines = max(lines, sum(len(wrap(line, width)) for line in content.splitlines()))
            elif style.startswith("verdict_"):
                lines = 3
        if lines > 1:  # LibreOffice does not fit a row to its wrapped text by itself.
            self._cells.set_row(self.rows, min(15 * lines + 2, 400))
        self.rows += 1

    def add_filter(self) -> None:
        self._cells.autofilter(0, 0, self.rows - 1, self._columns - 1)

    def _write(self, column: int, content: Content, style: str) -> None:
        cells, place = self._cells, (self.rows, column)
        match content:
            case Live():
                cells.write_formula(*place, f"={content.formula}", self._styles[style], content.value)
            case bool():
                cells.write_string(*place, "si" if content else "no", self._styles[style])
            case Decimal() | int():
                cells.write_number(*place, content, self._styles[style])
            case datetime.date():
                plain = "time" if hasattr(content, "hour") else "date"
                cells.write_datetime(
                    *place, content, self._styles[style if style.endswith("_time") else plain]
                )
            case str() if content.startswith("<r>"):
                # XlsxWriter would take such a text for its own markup and write it unescaped.
                cells.write_rich_string(
                    *place, content[:1], self._styles[""], content[1:], self._styles[style]
                )
            case str():
                cells.write_string(*place, content, self._styles[style])
