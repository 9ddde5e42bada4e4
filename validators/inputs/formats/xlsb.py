"""xlsb workbooks, from their records as Microsoft's [MS-XLSB] numbers them."""

import struct
from collections.abc import Iterator

from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.package import Package
from coes_pr22.validators.inputs.formats.survey import ERROR_CODES, Room, Survey
from coes_pr22.validators.inputs.sheet import Merge

BOOK = "xl/workbook.bin"
_ROW, _SHARED_TEXT, _TEXT_ITEM, _SHEET, _MERGE = 0, 7, 19, 156, 176
_FILLED, _ERRORS = range(2, 12), (3, 11)
_NO_HEIGHT = 0x10
_NO_TEXT = 0xFFFFFFFF


class Xlsb:
    def __init__(self, package: Package) -> None:
        self._package, self.data = package, package.data
        links = package.links("workbook.bin")
        self._parts = {}
        for kind, record, _ in _records(package.read(BOOK)):
            if kind == _SHEET:
                link, end = _text(record, 8)
                self._parts[_text(record, end)[0]] = links.get(link, "")
        texts = _records(package.read("xl/sharedstrings.bin"))
        self._text_lengths = [len(record) for kind, record, _ in texts if kind == _TEXT_ITEM]

    def survey(self, name: str) -> Survey:
        survey, row = Survey(), 0
        for kind, record, _ in _records(self._package.read(self._parts[name])):
            if kind in _FILLED:
                survey.see(row, column := _number(record, 0))
                if kind in _ERRORS:
                    survey.errors[row, column] = ERROR_CODES.get(record[8], "#N/A")
                elif kind == _SHARED_TEXT:
                    survey.text_bytes += self._text_lengths[_number(record, 8)]
            elif kind == _ROW:
                row = _number(record, 0)
                if record[11] & _NO_HEIGHT:
                    survey.hidden_rows.append(range(row, row + 1))
            elif kind == _MERGE:
                top, bottom, left, right = struct.unpack_from("<4I", record)
                survey.merged.append(Merge(top, left, bottom, right))
        Room().admit(survey)
        return survey

    def head_only(self, name: str) -> bytes:
        part = self._package.read(self._parts[name])
        kept, row, cells = [], 0, 0
        for kind, record, span in _records(part):
            if kind == _ROW:
                row = _number(record, 0)
            if kind in _FILLED:
                cells += 1
                if row >= limits.HEAD_ROWS or cells > limits.HEAD_CELLS:
                    continue
                if _number(record, 0) >= limits.HEAD_COLUMNS:
                    continue
            kept.append(part[span])
        return self._package.changed({self._parts[name]: b"".join(kept)}).data


def _records(part: bytes) -> Iterator[tuple[int, bytes, slice]]:
    """Each record's kind, its content, and where it stands with its heading."""
    at = 0
    while (start := at) < len(part):
        kind, at = _short_number(part, at, 2)
        size, at = _short_number(part, at, 4)
        if at + size > len(part):
            raise ValueError("a record cut short")
        yield kind, part[at : at + size], slice(start, at + size)
        at += size


def _short_number(part: bytes, start: int, most: int) -> tuple[int, int]:
    """Seven bits to a byte, the eighth saying that another follows."""
    number = 0
    for place in range(most):
        byte = part[start + place]
        number |= (byte & 0x7F) << 7 * place
        if byte < 0x80:
            break
    return number, start + place + 1


def _number(record: bytes, at: int) -> int:
    return int.from_bytes(record[at : at + 4], "little")


def _text(record: bytes, at: int) -> tuple[str, int]:
    length = _number(record, at)
    end = at + 4 + (0 if length == _NO_TEXT else 2 * length)
    return record[at + 4 : end].decode("utf-16-le"), end
