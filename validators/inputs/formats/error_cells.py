"""Error values and formulas saved without a result, both of which calamine hands over as blanks."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import UNCALCULATED

ErrorCells = dict[tuple[int, int], str]
"""By row and column, from zero."""

_REFERENCE = re.compile(rb"""\sr=["']([A-Z]{1,3})([0-9]+)""")
_FAR_CELL = re.compile(rb' r="(?:[A-Z]{3}|[0-9]{6})')
_FILLED_CELL = re.compile(rb' r="([A-Z]{1,3})([0-9]+)"[^>/]*><(?!/)')
_VALUE = re.compile(rb"<(?:\w+:)?v(?: [^>/]*)?>([^<]+)")
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


def xlsx_errors(archive: zipfile.ZipFile) -> dict[str, ErrorCells]:
    parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    book = ElementTree.fromstring(archive.read(parts["xl/workbook.xml"]))
    links = ElementTree.fromstring(archive.read(parts["xl/_rels/workbook.xml.rels"]))
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
    never_calculated = any(node.get("fullCalcOnLoad") in ("1", "true") for node in book)
    errors = {}
    for sheet in book.iterfind(".//{*}sheet"):
        link = next(value for name, value in sheet.items() if name.endswith("}id"))
        xml = archive.read(parts[posixpath.normpath(targets[link]).lstrip("/").lower()])
        _check_extent(xml)
        errors[sheet.get("name", "")] = _sheet_errors(xml, never_calculated)
    return errors


def _column(letters: bytes) -> int:
    return sum((code - ord("A") + 1) * 26**place for place, code in enumerate(reversed(letters))) - 1


def _check_extent(xml: bytes) -> None:
    """calamine allocates a sheet's whole rectangle, so one stray cell far away would exhaust memory."""
    if _FAR_CELL.search(xml):
        columns, height = {b"A"}, 0
        for cell in _FILLED_CELL.finditer(xml):
            columns.add(cell[1])
            height = max(height, int(cell[2]))
        limits.check_extent(height, max(map(_column, columns)) + 1)


def _sheet_errors(xml: bytes, never_calculated: bool) -> ErrorCells:
    errors: ErrorCells = {}
    results: dict[tuple[int, int], bytes] = {}
    for cell in _suspect_cells(xml):
        tag, value = cell[: cell.find(b">")], _VALUE.search(cell)
        if not (reference := _REFERENCE.search(tag)):
            if b't="e"' in tag or not value:
                raise UnreadableError(Message("reading.unplaced_error"))
            continue
        place = int(reference[2]) - 1, _column(reference[1])
        if b't="e"' in tag:
            errors[place] = value[1].decode() if value else "#N/A"
        elif value:
            results[place] = value[1]
        elif not re.search(rb't="(?:str|inlineStr)"', tag):
            errors[place] = UNCALCULATED
    # Libraries that cannot calculate store 0 as every result and ask Excel to recalculate.
    if never_calculated and set(results.values()) == {b"0"}:
        errors |= dict.fromkeys(results, UNCALCULATED)
    return errors


def _suspect_cells(xml: bytes) -> Iterator[bytes]:
    """The cells with a formula or an error. Parsing all the XML would take longer than calamine does."""
    root = re.search(rb"<(\w+:|)worksheet", xml[:4096])
    prefix = root[1] if root else b""
    end = xml.rfind(b"</%bsheetData>" % prefix)
    for sign in (rb"<%bf[ >/]" % prefix, rb' t="e"'):
        for found in re.compile(sign).finditer(xml, 0, end):
            start = xml.rfind(b"<%bc" % prefix, 0, found.start())
            yield xml[start : xml.find(b"</%bc>" % prefix, start)]


def ods_errors(archive: zipfile.ZipFile) -> dict[str, ErrorCells]:
    errors: dict[str, ErrorCells] = {}
    found: ErrorCells = {}
    line = width = 0
    with archive.open("content.xml") as content:
        for _, node in ElementTree.iterparse(content):
            if node.tag == f"{_TABLE}table-row":
                lines = range(line, line + int(node.get(f"{_TABLE}number-rows-repeated", 1)))
                for columns, error in _filled_cells(node):
                    width = max(width, columns.stop)
                    limits.check_extent(lines.stop, width)
                    if error:
                        found |= {(row, column): error for row in lines for column in columns}
                line = lines.stop
                node.clear()
            elif node.tag == f"{_TABLE}table":
                errors[node.get(f"{_TABLE}name", "")] = found
                found, line, width = {}, 0, 0
    return errors


def _filled_cells(row: ElementTree.Element) -> Iterator[tuple[range, str | None]]:
    columns = range(0)
    for cell in row:
        columns = range(columns.stop, columns.stop + int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
        text = "".join(cell.itertext())
        has_formula, has_value = f"{_TABLE}formula" in cell.attrib, f"{_OFFICE}value-type" in cell.attrib
        if cell.get(f"{_CALC}value-type") == "error" or (has_formula and text.startswith("#")):
            yield columns, text if text.startswith("#") else "#VALUE!"
        elif has_formula and not has_value and not len(cell):
            yield columns, UNCALCULATED
        elif has_value or text:
            yield columns, None
