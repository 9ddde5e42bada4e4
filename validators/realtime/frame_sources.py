"""A streamed file, a piece at a time: its cells under their fields' names, and each row's `line`."""

import codecs
import csv
import io
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import BinaryIO

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.streamed import StreamedLayout
from coes_pr22.validators.realtime.ahead import mapped_ahead
from coes_pr22.validators.realtime.frame_cells import format_of_instants

PIECE_BYTES = 8 * 2**20
PIECE_ROWS = 500_000
Pieces = Iterator[tuple[pl.DataFrame, float]]
"""Each piece, with the share of its file that has been read."""


def parquet_pieces(
    path: Path, layout: StreamedLayout, kinds: Mapping[str, pl.DataType], added: Mapping[str, pl.Expr]
) -> Pieces:
    source = pl.scan_parquet(path, glob=False).select(
        pl.nth(layout.columns[name].position).alias(name) for name in kinds
    )
    count = source.select(pl.len()).collect().item()
    for start, piece in mapped_ahead(
        lambda start: source.slice(start, PIECE_ROWS).with_columns(**added).collect(),
        range(0, count, PIECE_ROWS),
    ):
        # Numbered as if the column names were a spreadsheet's first row.
        yield piece.with_row_index("line", start + 2), (start + len(piece)) / count


def text_pieces(
    path: Path, layout: StreamedLayout, kinds: Mapping[str, pl.DataType], added: Mapping[str, pl.Expr]
) -> Pieces:
    """Columns come as `kinds` says where every cell of the piece allows it, and otherwise as text."""
    names = {column.position: name for name, column in layout.columns.items() if name in kinds}
    as_text = {names.get(position, str(position)): pl.String() for position in range(layout.width)}
    line, blocks = layout.first_row, _whole_lines(path, layout)
    if (first := next(blocks, None)) is None:
        return
    opening = _parsed(first[0][: first[0].find(b"\n") + 1], layout, {}, as_text)
    instants = pl.Series([], dtype=pl.String) if opening is None else opening["instant"]
    # Converting while parsing, with the text still in the processor's cache, is almost free.
    at_once = {
        **added,
        "instant": pl.col("instant").str.to_datetime(format_of_instants(instants), time_unit="ms"),
    }
    for (data, share), piece in mapped_ahead(
        lambda block: _parsed(block[0], layout, at_once, {**as_text, **kinds}), chain([first], blocks)
    ):
        if piece is None:
            piece = _parsed(data, layout, added, {**as_text, **kinds}, as_text)
        if piece is None:
            piece = pl.DataFrame(list(_padded_rows(data, layout, line)), as_text, orient="row")
            piece = piece.with_columns(**added)
        yield piece[[*kinds, *added]].with_row_index("line", line), share
        line += len(piece)


def _parsed(
    data: bytes, layout: StreamedLayout, added: Mapping[str, pl.Expr], *schemas: Mapping[str, pl.DataType]
) -> pl.DataFrame | None:
    for schema in schemas if layout.separator.isascii() else ():
        # Every column is parsed, since polars notices a row with extra cells only then.
        with suppress(pl.exceptions.PolarsError):
            rows = pl.scan_csv(
                data,
                has_header=False,
                schema=dict(schema),
                separator=layout.separator,
                decimal_comma=layout.decimal_mark == ",",
                quote_char='"' if b'"' in data else None,  # Watching for quotes doubles the time.
            )
            return rows.with_columns(**added).collect(engine="streaming")
    return None


def _padded_rows(data: bytes, layout: StreamedLayout, first: int) -> Iterator[list[str | None]]:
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


def _whole_lines(path: Path, layout: StreamedLayout) -> Iterator[tuple[bytes, float]]:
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
            if b"\n" not in data:
                data = data.replace(b"\r", b"\n")
            end, start = len(data) if is_last else data.rfind(b"\n") + 1, 0
            while to_skip and start < end:
                start, to_skip = data.find(b"\n", start) + 1 or end, to_skip - 1
            rest = data[end:]
            if start < end:
                yield data[start:end], file.tell() / size
