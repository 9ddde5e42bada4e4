"""The cells of a worksheet, written straight as XML.

A month has 400,000 of them, and XlsxWriter's general path for one costs several times what computing it did.
It still does the rest: styles, the table of strings, filters and the package.
"""

import datetime
from decimal import Decimal
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from xlsxwriter.worksheet import Worksheet

_LONGEST_FORMULA = 8192
_LONGEST_TEXT = 32_767
_EPOCH = datetime.datetime(1899, 12, 30)
# Spreadsheets disagree on the number of any earlier day.
_FIRST_DAY = datetime.date(1900, 3, 1).toordinal()


class Live(NamedTuple):
    """A formula of ours, with the value that it has now."""

    formula: str
    value: Decimal | str


Content = Live | Decimal | int | str | datetime.date | None


def style_number(style: Any) -> int:
    return int(style._get_xf_index())


class Cells(Worksheet):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self._xml_rows: list[str] = []

    def add_row(self, cells: list[str], height: int | None) -> None:
        size = f' ht="{height}" customHeight="1"' if height else ""
        self._xml_rows.append(f'<row r="{len(self._xml_rows) + 1}"{size}>{"".join(cells)}</row>')

    def close(self, columns: int) -> None:
        """Tells XlsxWriter how far the cells reach."""
        self._check_dimensions(0, 0)
        self._check_dimensions(max(len(self._xml_rows), 1) - 1, max(columns, 1) - 1)

    def xml_of(self, place: str, content: Content, style: int) -> str:
        if isinstance(content, Live):
            formula, value = content
            if len(formula) >= _LONGEST_FORMULA:
                return self.xml_of(place, value, style)
            formula = escape(formula) if "<" in formula or ">" in formula or "&" in formula else formula
            if isinstance(value, str):
                return f'<c r="{place}" s="{style}" t="str"><f>{formula}</f><v>{escape(value)}</v></c>'
            return f'<c r="{place}" s="{style}"><f>{formula}</f><v>{float(value)}</v></c>'
        if isinstance(content, str):
            return self._text(place, content[:_LONGEST_TEXT], style)
        if isinstance(content, bool):
            return self.xml_of(place, "si" if content else "no", style)
        if isinstance(content, datetime.date):
            if content.toordinal() < _FIRST_DAY:
                return self.xml_of(place, str(content), style)
            return f'<c r="{place}" s="{style}"><v>{_serial(content)}</v></c>'
        return f'<c r="{place}" s="{style}"><v>{content!s}</v></c>'

    def _text(self, place: str, text: str, style: int) -> str:
        if text.startswith("<r>"):  # Among its strings, some versions of XlsxWriter take it for markup.
            inline = escape(self._escape_control_characters(text))
            return (
                f'<c r="{place}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{inline}</t></is></c>'
            )
        return f'<c r="{place}" s="{style}" t="s"><v>{self.str_table._get_shared_string_index(text)}</v></c>'

    def _write_rows(self) -> None:
        self.fh.writelines(self._xml_rows)
        self._xml_rows = []


def _serial(moment: datetime.date) -> float:
    if isinstance(moment, datetime.datetime):
        return (moment.replace(tzinfo=None) - _EPOCH) / datetime.timedelta(days=1)
    return moment.toordinal() - _EPOCH.toordinal()
