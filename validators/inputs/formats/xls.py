"""xls workbooks, from their BIFF records. calamine loads every sheet as it opens the file."""

import io
import struct
from collections.abc import Iterator
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.number_formats import passes_for_date
from coes_pr22.validators.inputs.formats.survey import ERROR_CODES, Room, Survey
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import UNCALCULATED

_FORMULA, _END, _PASSWORD, _CONTINUE, _SHEET, _NUMBERS, _TEXTS = 0x06, 0x0A, 0x2F, 0x3C, 0x85, 0xBD, 0xFC
_SHARED_TEXT, _DIMENSIONS, _BOOLEAN_OR_ERROR, _ROW, _FORMAT = 0xFD, 0x200, 0x205, 0x208, 0x41E
_CELLS = {_FORMULA, _BOOLEAN_OR_ERROR, _NUMBERS, _SHARED_TEXT, 0xD6, 0x203, 0x204, 0x27E}
_UNKNOWN_KIND = b"\xff\x7f"
_ROWS, _COLUMNS = 65_536, 256
_NO_HEIGHT = 0x20


class Xls:
    def __init__(self, data: bytes) -> None:
        import olefile

        if "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableError(Message("reading.password"))
        _check_sectors(data)
        with olefile.OleFileIO(copy := io.BytesIO(data)) as container:
            name = "Workbook" if container.exists("Workbook") else "Book"
            if container.get_size(name) > len(data):
                raise ValueError("a stream longer than its file")
            original = container.openstream(name).read()
            _check_chains(container)
            if len(original) < container.get_size(name):
                raise ValueError("a stream cut short")
            self._stream = bytearray(original)
            self._surveys = dict(self._read_book())
            if self._stream != original:
                container.write_stream(name, bytes(self._stream))
            self.data = copy.getvalue()

    def survey(self, name: str) -> Survey:
        return self._surveys[name]

    def head_only(self, name: str) -> bytes:
        return self.data

    def _read_book(self) -> Iterator[tuple[str, Survey]]:
        starts: dict[str, int] = {}
        texts: list[bytes] = []
        last = 0
        for kind, record, at in self._records(0):
            last = last if kind == _CONTINUE else kind
            if kind == _PASSWORD:
                raise UnreadableError(Message("reading.password"))
            if kind == _SHEET:
                starts[_sheet_name(record)] = int.from_bytes(record[:4], "little")
            elif last == _TEXTS:
                texts.append(record)
            elif kind == _FORMAT and passes_for_date(_format_code(record)):
                self._drop(at)
        lengths, room = list(_text_lengths(texts)), Room()
        for name, start in starts.items():
            if not room.admit(survey := self._survey(start, lengths)):
                self._keep_head(start)
            yield name, survey

    def _survey(self, start: int, text_lengths: list[int]) -> Survey:
        survey = Survey()
        for kind, record, at in self._records(start):
            if kind in _CELLS:
                row, column = struct.unpack_from("<HH", record)
                survey.see(row, int.from_bytes(record[-2:], "little") if kind == _NUMBERS else column)
                if kind == _SHARED_TEXT:
                    survey.text_bytes += text_lengths[int.from_bytes(record[6:10], "little")]
                elif error := _error(kind, record):
                    survey.errors[row, column] = error
            elif kind == _ROW and record[12] & _NO_HEIGHT:
                row = int.from_bytes(record[:2], "little")
                survey.hidden_rows.append(range(row, row + 1))
            elif kind == _DIMENSIONS and not _is_modest(record):
                self._drop(at)
        if survey.rightmost[1] >= _COLUMNS:
            raise ValueError("a cell outside the sheet")
        return survey

    def _keep_head(self, start: int) -> None:
        cells = ((record, at) for kind, record, at in self._records(start) if kind in _CELLS)
        for count, (record, at) in enumerate(cells):
            if count >= limits.HEAD_CELLS or int.from_bytes(record[:2], "little") >= limits.HEAD_ROWS:
                self._drop(at)

    def _drop(self, at: int) -> None:
        """Records are found by their position, so one that calamine must not see only changes its kind."""
        self._stream[at : at + 2] = _UNKNOWN_KIND

    def _records(self, at: int) -> Iterator[tuple[int, bytes, int]]:
        while True:
            kind, length = struct.unpack_from("<HH", self._stream, at)
            if kind == _END:
                return
            yield kind, bytes(self._stream[at + 4 : at + 4 + length]), at
            at += 4 + length


def _check_sectors(data: bytes) -> None:
    """Both olefile and calamine believe the header's counts, and allocate for them."""
    shift, *counts = struct.unpack_from("<H8xII16xI4xI", data, 30)
    if shift not in (9, 12) or max(counts) > len(data) >> shift:
        raise ValueError("more sectors than the file has")


def _check_chains(container: Any) -> None:
    """Streams are chains of sectors, and calamine follows one that runs in a circle until memory ends."""
    for following in (container.fat, container.minifat or ()):
        walks: dict[int, int] = {}
        for first in range(len(following)):
            sector = first
            while sector < len(following) and sector not in walks:
                walks[sector], sector = first, following[sector]
            if walks.get(sector) == first:
                raise ValueError("a chain of sectors that never ends")


def _is_modest(dimensions: bytes) -> bool:
    """calamine reserves room for as many cells as the record claims."""
    top, bottom, left, right = struct.unpack_from("<IIHH" if len(dimensions) == 14 else "<4H", dimensions)
    return bool(top < bottom <= _ROWS and left < right and (bottom - top) * (right - left) <= _ROWS)


def _sheet_name(record: bytes) -> str:
    length, is_wide = record[6], record[7] & 1
    if len(record) == 7 + length:  # Excel 95 has no such flag.
        return record[7:].decode("cp1252")
    return record[8:].decode("utf-16-le" if is_wide else "latin-1")[:length]


def _format_code(record: bytes) -> str:
    if len(record) == 3 + record[2]:  # Excel 95.
        return record[3:].decode("latin-1")
    return record[5:].decode("utf-16-le" if record[4] & 1 else "latin-1", "replace")


def _error(kind: int, record: bytes) -> str | None:
    if kind == _BOOLEAN_OR_ERROR and record[7]:
        return ERROR_CODES.get(record[6], "#N/A")
    if kind == _FORMULA and record[12:14] == b"\xff\xff" and record[6] == 2:
        return ERROR_CODES.get(record[8], "#N/A")
    if kind == _FORMULA and record[6:14] == b"\x03\0\0\0\0\0\xff\xff" and b"\x17\0" not in record[22:]:
        return UNCALCULATED  # An empty result from a formula that has no "" in it.
    return None


def _text_lengths(records: list[bytes]) -> Iterator[int]:
    """The shared texts run on from one record to the next, where each says again how wide its letters are."""
    following = iter(records)
    record, at = next(following, b""), 8
    while True:
        while at >= len(record):
            at -= len(record)
            if not (record := next(following, b"")):
                return
        length, flags = struct.unpack_from("<HB", record, at)
        at += 3
        after = 0
        for flag, size, factor in ((8, 2, 4), (4, 4, 1)):  # Runs of formatting, then phonetic data.
            if flags & flag:
                after += factor * int.from_bytes(record[at : at + size], "little")
                at += size
        left, width = length, 1 + (flags & 1)
        while left * width > len(record) - at:
            left -= (len(record) - at) // width
            if not (record := next(following, b"")):
                raise ValueError("a text cut short")
            at, width = 1, 1 + (record[0] & 1)
        at += left * width + after
        yield length
