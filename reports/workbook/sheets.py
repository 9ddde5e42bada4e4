"""Worksheets in which text is always text."""

import datetime
import io
import math
import re
from collections.abc import Sequence
from itertools import count
from textwrap import wrap
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from coes_pr22.reports.workbook.cells import Cells, Content, Live, style_number
from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.tables.base.problems import InputError

__all__ = ["Content", "Live", "Sheet", "Workbook"]

_MOST_ROWS = 1_048_576
_LONGEST_NAME = 31
_FORBIDDEN_IN_NAMES = re.compile(r"[][:*?/\\'\x00-\x1f]")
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
    "quantity": {"num_format": "#,##0.00##", "font_color": "#586474"},
    "centred": {"align": "center", "valign": "top"},
    "total": {"bold": True},
    "alarm": {"font_color": "#A3231D", "bg_color": "#FCEFED"},
    "input_money": {"num_format": "#,##0.00", "bg_color": "#FFF9E0", "valign": "top"},
    "input": {"bg_color": "#FFF9E0", "valign": "top"},
}
# The styles whose text wraps, with the size of their letters against the usual.
_WRAPPED = {"header": 1.0, "prose": 1.0} | {f"verdict_{tone}": 1.3 for tone in _TONES}


class Workbook:
    def __init__(self, lang: Lang = "en") -> None:
        self._file = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        # A fixed date, so that the same input gives the same bytes.
        self._book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        self._sheets: list[Sheet] = []
        self._names: set[str] = set()
        self.styles = {
            name: self._book.add_format(_in_language(style, lang)) for name, style in _STYLES.items()
        }

    def sheet(
        self, name: str, headers: Sequence[str] = (), widths: Sequence[int] = (), frozen: int = 0
    ) -> "Sheet":
        """`frozen` columns stay in view, as the headers do."""
        cells = self._book.add_worksheet(self._valid_name(name), worksheet_class=Cells)
        self._sheets.append(Sheet(self, cells, headers, widths, frozen))
        return self._sheets[-1]

    def to_bytes(self) -> bytes:
        for sheet in self._sheets:
            sheet.close()
        self._book.close()
        return self._file.getvalue()

    def _valid_name(self, title: str) -> str:
        """Whole words that fit a tab, without the characters that Excel forbids, and not yet taken."""
        words = _FORBIDDEN_IN_NAMES.sub(" ", title).split() or ["_"]
        for number in count(1):
            suffix, kept = f" {number}" if number > 1 else "", list(words)
            room = _LONGEST_NAME - len(suffix)
            while len(kept) > 1 and (len(" ".join(kept)) > room or (kept != words and len(kept[-1]) <= 3)):
                kept.pop()
            if (name := " ".join(kept)[:room] + suffix).casefold() not in {"history", *self._names}:
                break
        self._names.add(name.casefold())
        return name


def _in_language(style: dict[str, Any], lang: Lang) -> dict[str, Any]:
    if lang == "es" and "num_format" in style:
        return style | {"num_format": style["num_format"].replace("yyyy-mm-dd", "dd/mm/yyyy")}
    return style


class Sheet:
    def __init__(
        self, book: Workbook, cells: Cells, headers: Sequence[str], widths: Sequence[int], frozen: int
    ) -> None:
        self._formats = book.styles
        self._styles = {name: style_number(style) for name, style in book.styles.items() if name != "alarm"}
        self._cells = cells
        self._columns = len(headers)
        self.rows = 0
        self._widths = [*widths, *[17] * (len(headers) - len(widths))]
        self._letters = [xl_col_to_name(column) for column in range(len(self._widths))]
        self._prefix = f"'{cells.name}'!"
        for column, width in enumerate(self._widths):
            cells.set_column(column, column, width)
        cells.set_landscape()
        cells.set_paper(9)
        cells.fit_to_pages(1, 0)
        if headers:
            self.add(headers, "header")
            cells.freeze_panes(1, frozen)
            cells.repeat_rows(0)

    def letter(self, column: int) -> str:
        return str(self._letters[column])

    def cell(self, column: int, row: int | None = None) -> str:
        """The address of a cell in this sheet; by default, in the row about to be added."""
        return f"{self._letters[column]}{row or self.rows + 1}"

    def address(self, cells: str) -> str:
        """The same cells, as another sheet refers to them."""
        return self._prefix + cells

    def add(self, contents: Sequence[Content], styles: str | Sequence[str] = "") -> None:
        if self.rows == _MOST_ROWS:
            raise InputError(Message("workbook.too_long", sheet=self._cells.name))
        self.rows += 1
        line, lines, cells = str(self.rows), 1, []
        for column, content in enumerate(contents):
            if content is None:
                continue
            style = styles if isinstance(styles, str) else styles[column]
            if isinstance(content, datetime.date) and not style.endswith("_time"):
                style = "time" if isinstance(content, datetime.datetime) else "date"
            elif style in _WRAPPED and isinstance(content, str):
                width = int((self._widths[column] - 2) / _WRAPPED[style])
                wrapped = sum(len(wrap(part, width)) for part in content.splitlines())
                lines = max(lines, math.ceil(wrapped * _WRAPPED[style]))
            cells.append(self._cells.xml_of(self._letters[column] + line, content, self._styles[style]))
        # LibreOffice does not fit a row to its wrapped text by itself.
        self._cells.add_row(cells, min(15 * lines + 2, 400) if lines > 1 else None)

    def close(self) -> None:
        self._cells.close(len(self._widths))

    def add_filter(self) -> None:
        self._cells.autofilter(0, 0, self.rows - 1, self._columns - 1)

    def take_input(self, column: int, choices: list[str] | None) -> None:
        """Marks a column, blank cells included, as one that may be typed in."""
        self._cells.set_column(column, column, self._widths[column], self._formats["input"])
        if choices:
            self._cells.data_validation(
                1, column, _MOST_ROWS - 1, column, {"validate": "list", "source": choices}
            )

    def highlight(self, column: int, text: str) -> None:
        """Colours the cells that read so, now or after a change."""
        rule = {"type": "cell", "criteria": "==", "value": f'"{text}"', "format": self._formats["alarm"]}
        self._cells.conditional_format(1, column, self.rows - 1, column, rule)
