"""Worksheets in which text is always text."""

import datetime
import io
import math
import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import count
from textwrap import wrap
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.tables.base.problems import InputError

_MOST_ROWS = 1_048_576
_LONGEST_FORMULA = 8192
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
    "total": {"bold": True},
    "alarm": {"font_color": "#A3231D", "bg_color": "#FCEFED"},
    "input_money": {"num_format": "#,##0.00", "bg_color": "#FFF9E0"},
    "input": {"bg_color": "#FFF9E0"},
}
# The styles whose text wraps, with the size of their letters against the usual.
_WRAPPED = {"header": 1.0, "prose": 1.0} | {f"verdict_{tone}": 1.3 for tone in _TONES}


class Live(NamedTuple):
    """A formula of ours, with the value that it has now."""

    formula: str
    value: Decimal | str


Content = Live | Decimal | int | str | datetime.date | None


class Workbook:
    def __init__(self, lang: Lang = "en") -> None:
        self._file = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        # A fixed date, so that the same input gives the same bytes.
        self._book.set_properties({"created": datetime.datetime(2000, 1, 1)})
        self._names: set[str] = set()
        self.styles = {
            name: self._book.add_format(_in_language(style, lang)) for name, style in _STYLES.items()
        }

    def sheet(
        self, name: str, headers: Sequence[str] = (), widths: Sequence[int] = (), frozen: int = 0
    ) -> "Sheet":
        """`frozen` columns stay in view, as the headers do."""
        return Sheet(self, self._book.add_worksheet(self._valid_name(name)), headers, widths, frozen)

    def to_bytes(self) -> bytes:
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
        self, book: Workbook, cells: Any, headers: Sequence[str], widths: Sequence[int], frozen: int
    ) -> None:
        self._styles = book.styles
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
        lines = 1
        for column, content in enumerate(contents):
            if content is None:
                continue
            self._write(column, content, style := styles if isinstance(styles, str) else styles[column])
            if style in _WRAPPED and isinstance(content, str):
                width = int((self._widths[column] - 2) / _WRAPPED[style])
                wrapped = sum(len(wrap(line, width)) for line in content.splitlines())
                lines = max(lines, math.ceil(wrapped * _WRAPPED[style]))
        if lines > 1:  # LibreOffice does not fit a row to its wrapped text by itself.
            self._cells.set_row(self.rows, min(15 * lines + 2, 400))
        self.rows += 1

    def add_filter(self) -> None:
        self._cells.autofilter(0, 0, self.rows - 1, self._columns - 1)

    def take_input(self, column: int, choices: list[str] | None) -> None:
        """Marks a column, blank cells included, as one that may be typed in."""
        self._cells.set_column(column, column, self._widths[column], self._styles["input"])
        if choices:
            self._cells.data_validation(
                1, column, _MOST_ROWS - 1, column, {"validate": "list", "source": choices}
            )

    def highlight(self, column: int, text: str) -> None:
        """Colours the cells that read so, now or after a change."""
        rule = {"type": "cell", "criteria": "==", "value": f'"{text}"', "format": self._styles["alarm"]}
        self._cells.conditional_format(1, column, self.rows - 1, column, rule)

    def _write(self, column: int, content: Content, style: str) -> None:
        cells, row, look = self._cells, self.rows, self._styles[style]
        if isinstance(content, Live):
            value = content.value if isinstance(content.value, str) else float(content.value)
            if len(content.formula) < _LONGEST_FORMULA:
                cells.write_formula(row, column, f"={content.formula}", look, value)
            else:
                self._write(column, content.value, style)
        elif isinstance(content, str):
            if content.startswith("<r>"):
                # XlsxWriter would take such a text for its own markup and write it unescaped.
                cells.write_rich_string(row, column, content[:1], self._styles[""], content[1:], look)
            else:
                cells.write_string(row, column, content, look)
        elif isinstance(content, bool):
            cells.write_string(row, column, "si" if content else "no", look)
        elif isinstance(content, datetime.date):
            plain = "time" if isinstance(content, datetime.datetime) else "date"
            cells.write_datetime(
                row, column, content, look if style.endswith("_time") else self._styles[plain]
            )
        else:
            cells.write_number(row, column, content, look)
