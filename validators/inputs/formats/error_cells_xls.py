"""Error values and formulas without a result in an xls workbook, from its BIFF records."""

import struct
from collections.abc import Iterator, Sequence

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.formats.error_cells import ErrorCells
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import UNCALCULATED

_FORMULA, _END, _PASSWORD, _SHEET, _DIMENSIONS, _BOOLEAN_OR_ERROR = 0x06, 0x0A, 0x2F, 0x85, 0x200, 0x205
_CELL_RECORDS = {_FORMULA, _BOOLEAN_OR_ERROR, 0xBD, 0xFD, 0x203, 0x204, 0x27E}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_ROWS, _COLUMNS = 65_536, 256
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM = 4096


def xls_errors(data: bytes) -> dict[str, ErrorCells]:
    stream = _workbook_stream(data)
    errors = {}
    for kind, record in _records(stream, 0):
        if kind == _PASSWORD:
            raise UnreadableError(Message("reading.password"))
        if kind == _SHEET:
            start, length, is_wide = struct.unpack_from("<I2xBB", record)
            if len(record) == 7 + length:  # Excel 95 has no such flag.
                name = record[7:].decode("cp1252")
            else:
                name = record[8:].decode("utf-16-le" if is_wide & 1 else "latin-1")[:length]
            errors[name] = dict(_sheet_errors(stream, start))
    return errors


def _sheet_errors(stream: bytes, start: int) -> Iterator[tuple[tuple[int, int], str]]:
    for kind, record in _records(stream, start):
        if kind == _DIMENSIONS and len(record) == 14:
            top, bottom, left, right = struct.unpack_from("<IIHH", record)
            if max(top, bottom) > _ROWS or max(left, right) > _COLUMNS or top > bottom + 1:
                raise ValueError("a sheet larger than the format allows")
        if kind not in _CELL_RECORDS:
            continue
        row, column = struct.unpack_from("<HH", record)
        if column >= _COLUMNS:
            raise ValueError("a cell outside the sheet")
        if kind == _BOOLEAN_OR_ERROR and record[7]:
            yield (row, column), _ERRORS.get(record[6], "#N/A")
        elif kind == _FORMULA and record[12:14] == b"\xff\xff" and record[6] == 2:
            yield (row, column), _ERRORS.get(record[8], "#N/A")
        elif kind == _FORMULA and record[6:14] == b"\x03\0\0\0\0\0\xff\xff" and b"\x17\0" not in record[22:]:
            # An empty result from a formula that has no "" in it.
            yield (row, column), UNCALCULATED


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    while True:
        kind, length = struct.unpack_from("<HH", stream, position)
        if kind == _END:
            return
        position += 4 + length
        yield kind, stream[position - length : position]


def _workbook_stream(data: bytes) -> bytes:
    """An xls file is a small file system, whose streams are chains of sectors."""
    size = 1 << struct.unpack_from("<H", data, 30)[0]
    directory_at, small_table_at, index_at, index_sectors = struct.unpack_from("<I8xI4xII", data, 48)
    sectors = _split(data[size:], size)
    index = _numbers(data[76:512])
    for _ in range(min(index_sectors, len(sectors))):
        *more, index_at = _numbers(sectors[index_at])
        index += more
    table = _numbers(b"".join(sectors[at] for at in index if at < _LAST_SECTOR))
    root, *entries = _split(_chain(sectors, table, directory_at), 128)
    named = {entry[:64].decode("utf-16-le", "replace").partition("\0")[0].lower(): entry for entry in entries}
    start, length = _numbers((named.get("workbook") or named["book"])[116:124])
    if length < _SMALL_STREAM:
        small_sectors = _split(_chain(sectors, table, _numbers(root[116:120])[0]), 64)
        sectors, table = small_sectors, _numbers(_chain(sectors, table, small_table_at))
    if len(stream := _chain(sectors, table, start)) < length:
        raise ValueError("a stream cut short")
    return stream[:length]


def _chain(sectors: Sequence[bytes], table: Sequence[int], at: int) -> bytes:
    pieces: list[bytes] = []
    while at < _LAST_SECTOR:
        if len(pieces) > len(sectors):
            raise ValueError("a chain of sectors that never ends")
        pieces.append(sectors[at])
        at = table[at]
    return b"".join(pieces)


def _split(data: bytes, size: int) -> list[bytes]:
    return [data[start : start + size] for start in range(0, len(data), size)]


def _numbers(data: bytes) -> list[int]:
    return list(struct.unpack(f"<{len(data) // 4}I", data))
