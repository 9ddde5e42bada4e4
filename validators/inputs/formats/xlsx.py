"""xlsx workbooks. Their XML is searched and not parsed, which would take longer than calamine does."""

import html
import re
from collections.abc import Iterator
from functools import cached_property
from xml.etree import ElementTree

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.number_formats import passes_for_date
from coes_pr22.validators.inputs.formats.package import Package
from coes_pr22.validators.inputs.formats.survey import Place, Room, Survey
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import UNCALCULATED

BOOK, _STYLES, _TEXTS = "xl/workbook.xml", "xl/styles.xml", "xl/sharedstrings.xml"
_REFERENCE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)([0-9]+)""")
_VALUE = re.compile(rb"<(?:\w+:)?v(?: [^>/]*)?>([^<]+)")
_TAG = re.compile(rb"<(?:\w+:)?(row|c)(?=[\s>/])([^>]*)>(\s*</)?")
_SHARED_TEXT = re.compile(rb"""\st=["']s["'][^>]*>\s*<(?:\w+:)?v[^>]*>\s*([0-9]+)""")
_HIDDEN = re.compile(rb""" hidden=["'](?:1|true)""")
_UNLINKED_SHEET = re.compile(rb"""<(?:\w+:)?sheet\s[^>]*:id=(?:""|'')[^>]*/>""")
_FORMAT_CODE = re.compile(rb'formatCode="([^"]*)')
_TEXT_COUNT = re.compile(rb"""\suniqueCount=["']([0-9]+)["']""")
# By the digits of a sheet's last row, the columns that keep it within the limit of cells.
_NEAR_COLUMNS = {4: (rb"[A-Z]{1,2}", 702), 5: (rb"[A-F]?[A-Z]", 182), 6: (rb"[A-T]", 20)}
_SHORTEST_CELL = len('<c t="s"><v>0</v></c>')


class Xlsx:
    def __init__(self, package: Package) -> None:
        self._package = package = package.changed(dict(_mended_parts(package)))
        self.data = package.data
        book, links = ElementTree.fromstring(package.read(BOOK)), package.links("workbook.xml")
        self._never_calculated = any(node.get("fullCalcOnLoad") in ("1", "true") for node in book)
        self._parts = {
            sheet.get("name", ""): links[next(value for name, value in sheet.items() if name.endswith("}id"))]
            for sheet in book.iterfind(".//{*}sheet")
        }
        self.sizes = {name: package.size(part) for name, part in self._parts.items()}

    def survey(self, name: str) -> Survey:
        xml, survey = self._package.read(self._parts[name]), Survey()
        prefix = _prefix(xml)
        if not _is_plainly_small(xml, prefix):
            for place, _ in _filled_cells(xml):
                survey.see(*place)
        lengths = self._text_lengths
        if max(lengths, default=0) * (len(xml) // _SHORTEST_CELL) > limits.TEXT_MIB * limits.MIB:
            indexes = (int(found[1]) for found in _SHARED_TEXT.finditer(xml))
            survey.text_bytes = sum(lengths[index] for index in indexes if index < len(lengths))
        if Room().admit(survey):
            survey.errors = _errors(xml, prefix, self._never_calculated)
            survey.hidden_rows = list(_hidden_rows(xml, prefix))
        return survey

    def head_only(self, name: str) -> bytes:
        xml = self._package.read(self._parts[name])
        prefix = _prefix(xml)
        kept: list[bytes] = []
        for (row, column), tag in _filled_cells(xml):
            if row >= limits.HEAD_ROWS or len(kept) == limits.HEAD_CELLS:
                break
            if column < limits.HEAD_COLUMNS and _REFERENCE.search(tag[2]):
                kept.append(
                    xml[tag.start() : xml.index(b"</%bc>" % prefix, tag.start())] + b"</%bc>" % prefix
                )
        head = b"<worksheet><sheetData><row>%b</row></sheetData></worksheet>" % b"".join(kept)
        return self._package.changed(dict.fromkeys(self._parts.values(), head)).data

    @cached_property
    def _text_lengths(self) -> list[int]:
        return list(map(len, re.split(rb"<(?:\w+:)?si[\s>/]", self._package.read(_TEXTS))[1:]))


def _mended_parts(package: Package) -> Iterator[tuple[str, bytes]]:
    """What Excel tolerates and calamine does not."""
    # A workbook converted from an old one may list a VBA module as a sheet that points nowhere.
    book, count = _UNLINKED_SHEET.subn(b"", package.read(BOOK))
    if count:
        yield BOOK, book
    styles = package.read(_STYLES)
    if (mended := _FORMAT_CODE.sub(_as_number, styles)) != styles:
        yield _STYLES, mended
    texts = package.read(_TEXTS)
    if (stated := _TEXT_COUNT.search(texts, 0, 4096)) and int(stated[1]) > len(texts):
        yield _TEXTS, texts.replace(stated[0], b"", 1)


def _as_number(code: re.Match[bytes]) -> bytes:
    misleads = passes_for_date(html.unescape(code[1].decode(errors="replace")))
    return b'formatCode="General' if misleads else code[0]


def _prefix(xml: bytes) -> bytes:
    root = re.search(rb"<(\w+:|)worksheet", xml[:4096])
    return root[1] if root else b""


def _column(letters: bytes) -> int:
    return sum((code - ord("A") + 1) * 26**place for place, code in enumerate(reversed(letters.upper()))) - 1


def _is_plainly_small(xml: bytes, prefix: bytes) -> bool:
    """One quick search settles it for a sheet written in the usual way."""
    last = _REFERENCE.search(xml, max(xml.rfind(b"<%brow " % prefix), 0))
    digits = max(len(last[2]) if last else 0, min(_NEAR_COLUMNS))
    if digits not in _NEAR_COLUMNS:
        return False
    columns, width = _NEAR_COLUMNS[digits]
    other_cell = rb'<%bc(?! r="%b[0-9]{1,%d}")[\s>/]' % (prefix, columns, digits)
    return width * 10**digits <= limits.WORKBOOK_CELLS and not re.search(other_cell, xml)


def _filled_cells(xml: bytes) -> Iterator[tuple[Place, re.Match[bytes]]]:
    """A row or cell that does not state its place follows the one before."""
    row = column = -1
    for tag in _TAG.finditer(xml):
        stated = _REFERENCE.search(tag[2])
        if tag[1] == b"row":
            row, column = int(stated[2][:12]) - 1 if stated else row + 1, -1
            continue
        place = (int(stated[2][:12]) - 1, _column(stated[1][:8])) if stated else (row, column + 1)
        column = place[1]
        if not tag[3] and not tag[2].endswith(b"/"):
            yield place, tag


def _hidden_rows(xml: bytes, prefix: bytes) -> Iterator[range]:
    for found in _HIDDEN.finditer(xml):
        tag = xml[xml.rfind(b"<", 0, found.start()) : xml.find(b">", found.start())]
        if tag.startswith(b"<%brow" % prefix) and (stated := _REFERENCE.search(tag)):
            yield range(int(stated[2]) - 1, int(stated[2]))


def _errors(xml: bytes, prefix: bytes, never_calculated: bool) -> dict[Place, str]:
    errors: dict[Place, str] = {}
    results: dict[Place, bytes] = {}
    for cell in _suspect_cells(xml, prefix):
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


def _suspect_cells(xml: bytes, prefix: bytes) -> Iterator[bytes]:
    """The cells with a formula or an error."""
    end = xml.rfind(b"</%bsheetData>" % prefix)
    for sign in (rb"<%bf[ >/]" % prefix, rb' t="e"'):
        for found in re.compile(sign).finditer(xml, 0, end):
            start = xml.rfind(b"<%bc" % prefix, 0, found.start())
            yield xml[start : xml.find(b"</%bc>" % prefix, start)]
