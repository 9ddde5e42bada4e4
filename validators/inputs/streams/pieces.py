"""A streamed file, a piece at a time: its columns, named by position, and each row's `line`."""

import codecs
import csv
import io
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import BinaryIO

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.ahead import mapped_ahead
from coes_pr22.validators.inputs.formats.delimited import head_rows, sniff
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.tables.base.loaded import StreamedFile

PIECE_BYTES = 8 * 2**20
PIECE_ROWS = 500_000
_END_OF_FILE = b"\x1a"
"""What Windows' `copy` appends."""
Pieces = Iterator[tuple[pl.DataFrame, float]]
"""Each piece, with the share of its file that has been read."""
Shortcut = Callable[[bytes], pl.DataFrame | None]
"""Reads a piece in which every cell is plain, and gives up on any other."""


@dataclass(frozen=True)
class Text:
    encoding: str
    """A Python codec. A UTF-8 byte-order mark, if any, is in the lines before the data."""
    separator: str
    width: int
    lines_before_data: int
    first_row: int
    """The number that a spreadsheet shows for the first row of data."""
    head: list[list[str]]
    """The first rows of data."""

    @classmethod
    def of(cls, file: StreamedFile) -> "Text":
        dialect = sniff(file.path, file.encoding)
        rows = head_rows(dialect.head, dialect.separator, None)
        lines = max((end for _, end in islice(rows, file.header_rows)), default=0) + dialect.has_sep_line
        head = [row for row, _ in islice(rows, limits.HEAD_ROWS)]
        return cls(dialect.encoding, dialect.separator, len(file.labels), lines, file.header_rows + 1, head)


def parquet_pieces(path: Path, positions: Iterable[int]) -> Pieces:
    source = pl.scan_parquet(path, glob=False).select(pl.nth(at).alias(str(at)) for at in positions)
    count = source.select(pl.len()).collect().item()
    for start, piece in mapped_ahead(
        lambda at: source.slice(at, PIECE_ROWS).collect(), range(0, count, PIECE_ROWS)
    ):
        # Numbered as if the column names were a spreadsheet's first row.
        yield piece.with_row_index("line", start + 2), (start + len(piece)) / count


def text_pieces(path: Path, layout: Text, shortcut: Shortcut | None = None) -> Pieces:
    """Every cell as text, unless the shortcut takes the piece."""

    def parse(block: tuple[bytes, float]) -> pl.DataFrame | None:
        piece = shortcut(block[0]) if shortcut else None
        return parsed(block[0], layout, {}) if piece is None else piece

    line = layout.first_row
    for (data, share), piece in mapped_ahead(parse, _whole_lines(path, layout)):
        if piece is None:
            piece = pl.DataFrame(list(_padded_rows(data, layout, line)), _schema(layout, {}), orient="row")
        yield piece.with_row_index("line", line), share
        line += len(piece)


def _schema(layout: Text, kinds: Mapping[int, pl.DataType]) -> dict[str, pl.DataType]:
    return {str(at): kinds.get(at, pl.String()) for at in range(layout.width)}


def parsed(
    data: bytes, layout: Text, kinds: Mapping[int, pl.DataType], *added: pl.Expr, decimal_comma: bool = False
) -> pl.DataFrame | None:
    if not layout.separator.isascii():
        return None
    # Every column is parsed, since polars notices a row with extra cells only then.
    with suppress(pl.exceptions.PolarsError):
        rows = pl.scan_csv(
            data,
            has_header=False,
            schema=_schema(layout, kinds),
            separator=layout.separator,
            decimal_comma=decimal_comma,
            quote_char='"' if b'"' in data else None,  # Watching for quotes doubles the time.
        )
        return rows.with_columns(added).collect(engine="streaming")
    return None


def _padded_rows(data: bytes, layout: Text, first: int) -> Iterator[list[str | None]]:
    """The slow way, which can name the row at fault."""
    lines, line = io.StringIO(data.decode("utf-8", "surrogateescape"), newline=""), first
    try:
        for row in csv.reader(lines, delimiter=layout.separator, skipinitialspace=True, strict=True):
            if any(cell.strip() for cell in row[layout.width :]):
                raise UnreadableError(Message("reading.extra_cells", count=layout.width), line)
            yield [_mended(cell, line) or None for cell in (row + [""] * layout.width)[: layout.width]]
            line += 1
    except csv.Error:
        raise UnreadableError(Message("reading.bad_quotes", limit=limits.CELL_LENGTH), line) from None


def _mended(cell: str, line: int) -> str:
    """A file that began as plain ASCII may turn out to be in Windows's encoding."""
    if cell.isascii():
        return cell
    raw = cell.encode("utf-8", "surrogateescape")
    for encoding in ("utf-8", "cp1252"):
        with suppress(UnicodeError):
            return raw.decode(encoding)
    raise UnreadableError(Message("reading.encoding"), line)


def _to_a_line_end(file: BinaryIO) -> int:
    """How much to read for a piece that needs no cutting, and so no copy."""
    start = file.tell()
    file.seek(start + PIECE_BYTES)
    rest_of_line = len(file.readline(PIECE_BYTES))
    file.seek(start)
    return PIECE_BYTES + rest_of_line


def _whole_lines(path: Path, layout: Text) -> Iterator[tuple[bytes, float]]:
    """The lines of data, in UTF-8."""
    size, to_skip, rest = path.stat().st_size, layout.lines_before_data, b""
    decoder = None if layout.encoding == "utf-8" else codecs.getincrementaldecoder(layout.encoding)()
    with path.open("rb") as file:
        is_last = False
        while not is_last:
            data = file.read(PIECE_BYTES if decoder else _to_a_line_end(file))
            is_last = not data or file.tell() >= size
            try:
                data = rest + (decoder.decode(data, is_last).encode() if decoder else data)
            except UnicodeError:
                raise UnreadableError(Message("reading.encoding")) from None
            if is_last:
                data = data.rstrip(_END_OF_FILE)
            if b"\n" not in data:
                data = data.replace(b"\r", b"\n")
            end, start = len(data) if is_last else data.rfind(b"\n") + 1, 0
            while to_skip and start < end:
                start, to_skip = data.find(b"\n", start) + 1 or end, to_skip - 1
            rest = data[end:]
            if start < end:
                yield data[start:end], file.tell() / size
