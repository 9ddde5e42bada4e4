"""CSV and TSV files: their encoding, their separator and their rows."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Sheet

_HEAD_BYTES = 2**18
_SEPARATORS = "\t;,|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SEP_LINE = re.compile(r'"?sep=([^"\r\n])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_BINARY = bytes([*range(0x01, 0x09), *range(0x0E, 0x1A)])
# What Spanish in cp1252 never has: odd signs, a run of accented letters, or a sign inside a word.
_NOT_WESTERN = re.compile(
    r"[^\x00-\x7f\xa0¡§©ª«®°±²³´µ·º»¼½¾¿À-ÿ–—‘’“”•…€™]|[^\x00-\x7f\xa0]{4}|[a-z][¡–—][a-z]"
)


@dataclass(frozen=True)
class Dialect:
    encoding: str
    separator: str
    has_sep_line: bool
    head: str
    """The first lines, decoded, less the `sep=` line."""


def sniff(path: Path, encoding: str | None) -> Dialect:
    """From the file's first bytes alone."""
    with path.open("rb") as file:
        data = file.read(_HEAD_BYTES)
    encoding = _marked_encoding(data) or ("utf-8" if _is_utf8(data, False) else encoding or "cp1252")
    text = data.removeprefix(codecs.BOM_UTF8).decode(encoding, "replace")
    if len(data) == _HEAD_BYTES:
        text = text[: max(text.rfind("\n"), text.rfind("\r")) + 1] or text
    encoded = text.encode(errors="replace")
    if len(encoded) - len(encoded.translate(None, _BINARY)) > len(text) // 100:
        raise UnreadableError(Message("reading.not_text"))
    if not text.strip():
        raise UnreadableError(Message("reading.empty"))
    if declared := _SEP_LINE.match(text):
        return Dialect(encoding, declared[1], True, text[declared.end() :])
    return Dialect(encoding, max(_SEPARATORS, key=lambda mark: _regularity(text, mark)), False, text)


def head_rows(
    text: str, separator: str, most: int | None = limits.HEAD_ROWS
) -> Iterator[tuple[list[Any], int]]:
    """The first rows, each with the number of lines up to its end."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    with suppress(csv.Error):
        for row in islice(reader, most):
            yield row, reader.line_num


def open_text(path: Path, encoding: str | None, remarks: Remarks) -> Sheet:
    dialect = sniff(path, encoding)

    def rows() -> Iterator[list[str]] | Iterator[str]:
        check_size(path)
        data = path.read_bytes()
        # Excel hides the `sep=` line, so rows are numbered from the next.
        lines = islice(_decoded(data, encoding, remarks), dialect.has_sep_line, None)
        is_plain = b'"' not in data and f"{dialect.separator} " not in dialect.head
        return lines if is_plain else _rows(lines, dialect.separator)

    return Sheet(
        None, [row for row, _ in head_rows(dialect.head, dialect.separator)], rows, dialect.separator
    )


def check_size(path: Path) -> None:
    if path.stat().st_size > limits.FILE_MIB * limits.MIB:
        raise UnreadableError(Message("reading.too_large", limit=limits.FILE_MIB))


def _regularity(text: str, separator: str) -> tuple[int, int, bool]:
    """How many rows the separator splits into equally many cells, and into how many."""
    widths = Counter(len(row) for row, _ in head_rows(text, separator) if len(row) > 1)
    width, rows = max(widths.items(), key=lambda pair: pair[::-1], default=(0, 0))
    return rows, width, separator == ","


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    for encoding, high_bytes in (("utf-16-le", data[1:200:2]), ("utf-16-be", data[0:200:2])):
        if high_bytes.count(0) > 0.7 * len(high_bytes) and data[:200].count(0) < 0.6 * len(data[:200]):
            return encoding
    return None


def _is_utf8(data: bytes, is_whole: bool) -> bool:
    try:
        return data.isascii() or codecs.utf_8_decode(data, "strict", is_whole) is not None
    except UnicodeDecodeError:
        return False


def _decoded(data: bytes, chosen: str | None, remarks: Remarks) -> Iterable[str]:
    data = data.removeprefix(codecs.BOM_UTF8)
    if not (encoding := _marked_encoding(data)) and _is_utf8(data, True):
        return io.TextIOWrapper(io.BytesIO(data), "utf-8")
    if encoding := encoding or chosen:
        try:
            return io.StringIO(data.decode(encoding), newline=None)
        except UnicodeError:
            raise UnreadableError(Message("reading.encoding")) from None
    remarks.assume(Message("reading.cp1252"))
    # Line by line, since a file edited on two systems mixes both encodings.
    return (f"{_western(line, row)}\n" for row, line in enumerate(data.splitlines(), 1))


def _western(line: bytes, row: int) -> str:
    if _is_utf8(line, True):
        return line.decode("utf-8")
    text = line.decode("utf-8", "surrogateescape")
    if re.search("[À-ÿ]", text):
        text = re.sub("[\udc80-\udcff]", lambda stray: _cp1252(bytes([ord(stray[0]) - 0xDC00])), text)
    else:
        text = _cp1252(line)
    if _NOT_WESTERN.search(text):
        raise UnreadableError(Message("reading.encoding"), row)
    return text


def _cp1252(data: bytes) -> str:
    return data.decode("cp1252", "replace")


def _rows(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    count = 0
    try:
        # Strict, since an unclosed quote would otherwise swallow the rest of the file unnoticed.
        for row in csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True):
            count += 1
            yield row
    except csv.Error:
        raise UnreadableError(Message("reading.bad_quotes", limit=limits.CELL_LENGTH), count + 1) from None
