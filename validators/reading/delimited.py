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
from coes_pr22.validators.reading import limits
from coes_pr22.validators.reading.remarks import Remarks, UnreadableError
from coes_pr22.validators.reading.sheet import Sheet

_HEAD_BYTES = 2**18
_SEPARATORS = "\t;,|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SEP_LINE = re.compile(r'"?sep=([^"\r\n])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_BINARY = re.compile("[\x01-\x08\x0e-\x19]")
# What Spanish in cp1252 never has: a run of accented letters, or DOS's accents inside a word.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[A-Za-z][\x82\xa1-\xa5][A-Za-z]")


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
    if len(_BINARY.findall(text)) > len(text) // 100:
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

    def rows() -> Iterator[list[str]]:
        check_size(path)
        lines = _decoded(path.read_bytes(), encoding, remarks)
        # Excel hides the `sep=` line, so rows are numbered from the next.
        return _rows(islice(lines, dialect.has_sep_line, None), dialect.separator)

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
    encoding = _marked_encoding(data) or ("utf-8" if _is_utf8(data, True) else chosen)
    if encoding:
        return io.TextIOWrapper(io.BytesIO(data), encoding, newline="")
    remarks.assume(Message("reading.cp1252"))
    # Line by line, since a file edited on two systems mixes both encodings.
    return (_western(line, row) for row, line in enumerate(data.splitlines(keepends=True), 1))


def _western(line: bytes, row: int) -> str:
    if _is_utf8(line, True):
        return line.decode("utf-8")
    pieces = re.split("([\udc80-\udcff]+)", line.decode("utf-8", "surrogateescape"))
    is_mixed = re.search("[áéíóúñüÁÉÍÓÚÑÜ]", "".join(pieces[::2]))
    if not is_mixed and _NOT_WESTERN.search(line):
        raise UnreadableError(Message("reading.encoding"), row)
    return "".join(
        piece if is_mixed and n % 2 == 0 else piece.encode("utf-8", "surrogateescape").decode("cp1252")
        for n, piece in enumerate(pieces)
    )


def _rows(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    count = 0
    try:
        # Strict, since an unclosed quote would otherwise swallow the rest of the file unnoticed.
        for row in csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True):
            count += 1
            yield row
    except csv.Error:
        raise UnreadableError(Message("reading.bad_quotes", limit=limits.CELL_LENGTH), count + 1) from None
    except UnicodeError:
        raise UnreadableError(Message("reading.encoding")) from None
