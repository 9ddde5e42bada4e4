"""One streamed file: its pieces, less the rows that hold no record, and a reader for each of its columns."""

import re
from collections.abc import Callable, Collection, Iterator
from decimal import Decimal
from functools import cache, cached_property, partial, reduce
from operator import xor

import polars as pl

from coes_pr22.validators.inputs.formats.parquet import PARQUET
from coes_pr22.validators.inputs.layout.labels import is_total_label
from coes_pr22.validators.inputs.sheet import text_of
from coes_pr22.validators.inputs.streams.cells import SignalReader, as_texts, kind_in_frames
from coes_pr22.validators.inputs.streams.instants import InstantReader
from coes_pr22.validators.inputs.streams.pieces import Pieces, Text, parquet_pieces, parsed, text_pieces
from coes_pr22.validators.inputs.values.cells import DASHES
from coes_pr22.validators.inputs.values.marks import marks_of
from coes_pr22.validators.inputs.values.numbers import Marks, decimal_marks, written
from coes_pr22.validators.inputs.values.units import scale_of
from coes_pr22.validators.tables.base.loaded import Series, StreamedFile
from coes_pr22.validators.tables.base.schema import Field, Schema

_PROSE = re.compile(r"[^\W\d]{3}")


def code_of(positions: Collection[int]) -> pl.Expr:
    """Stands for a row's names. Among a few dozen series, 64-bit hashes do not coincide."""
    return reduce(xor, (pl.col(str(at)).cast(pl.String).hash(at) for at in positions)).alias("code")


class Source:
    def __init__(self, file: StreamedFile, schema: Schema, as_text: Collection[str]) -> None:
        """`as_text` are the signals whose printed digits matter."""
        self.file, self._as_text = file, as_text
        with file.path.open("rb") as stream:
            self._text = None if stream.read(len(PARQUET)) == PARQUET else Text.of(file)
        self._fields = {
            at: schema.fields[name] for one in file.series for name, (at, _) in one.columns.items()
        }
        self._numeric = [at for at, target in self._fields.items() if target.kind in (Decimal, int)]
        self._instant_at = next((at for at, f in self._fields.items() if f.attribute == "instant"), None)
        self.instants = InstantReader(schema.fields["instant"], file.month_first)
        self.asides: list[tuple[str, int, int]] = []
        """The rows that are no record, as `Oddities.gaps`."""
        self._marks = cache(self._marks_at)

    def reader(self, series: Series, target: Field) -> SignalReader:
        at, unit = series.columns[target.attribute]
        scale = scale_of(unit if target.kind is Decimal else None, target.column.unit)
        return SignalReader(
            target, scale, partial(self._marks, at), self.file.meaning, self._plain_mark == "."
        )

    def __iter__(self) -> Pieces:
        if self._text:
            pieces = text_pieces(self.file.path, self._text, self._shortcut if self._plain_mark else None)
        else:
            clock = [] if self.file.clock_at is None else [self.file.clock_at]
            pieces = parquet_pieces(self.file.path, {*self._fields, *self.file.filters, *clock})
        for piece, share in pieces:
            for at, keeps in self.file.filters.items():
                piece = piece.filter(where(piece[str(at)], keeps))
            yield self._records_of(piece), share

    def _records_of(self, piece: pl.DataFrame) -> pl.DataFrame:
        if self._instant_at is None:
            return piece
        cells = piece[str(self._instant_at)]
        suspect = cells.is_null()
        if cells.dtype == pl.String:
            times = cells if self.file.clock_at is None else as_texts(piece[str(self.file.clock_at)])
            suspect |= ~cells.str.contains(r"^\s*[0-9]") & ~times.str.contains("[0-9]:[0-9]")
        if not suspect.any():
            return piece
        rows = piece.filter(suspect).select("line", cells.name, pl.exclude("line", "code", cells.name))
        idle = []
        for line, *row in rows.iter_rows():
            first, *others = (text_of("" if cell is None else str(cell)) for cell in row)
            if not any(text and text not in DASHES for text in (first, *others)):
                idle.append(line)
            elif self._is_aside(first, others):
                idle.append(line)
                self.asides.append((first, 1, line))
        return piece.filter(~pl.col("line").is_in(idle))

    def _is_aside(self, first: str, others: list[str]) -> bool:
        """The header again, as files that were joined have it; a total; or a note on a row of its own."""
        is_note = _PROSE.search(first) is not None and not any(map(written, others))
        return is_note or is_total_label(first)

    def _shortcut(self, data: bytes) -> pl.DataFrame | None:
        """Converting while parsing, with the text still in the processor's cache, is almost free."""
        has_commas = self._plain_mark == ","
        if self._text is None or (has_commas and b"." in data):
            return None
        typed = (at for at in self._numeric if self._fields[at].attribute not in self._as_text)
        kinds = {at: kind_in_frames(self._fields[at]) for at in typed if at not in self.file.filters}
        names = [at for at, target in self._fields.items() if target.column.names]
        added = [code_of(names)] if names and len(self.file.series) == 1 else []
        if form := self._format:
            texts = pl.col(str(self._instant_at))
            added.append(texts.str.to_datetime(form, time_unit="ms", cache=self._instants_repeat))
        piece = parsed(data, self._text, kinds, *added, decimal_comma=has_commas)
        if piece is not None and form:
            stamps = piece[str(self._instant_at)]
            return piece if self.instants.of_stamps(stamps).null_count() == stamps.null_count() else None
        return piece

    def _head(self, at: int) -> list[str]:
        return [row[at] for row in self._text.head if at < len(row)] if self._text else []

    @cached_property
    def _format(self) -> str | None:
        at = self._instant_at
        if at is None or self.file.clock_at is not None or at in self.file.filters:
            return None
        # One with a fraction, if some have it.
        return self.instants.format_of(max(self._head(at), key=len, default=""))

    @cached_property
    def _instants_repeat(self) -> bool:
        """Not where one series follows another, and remembering each instant would only cost time."""
        head = [] if self._instant_at is None else self._head(self._instant_at)
        return len(set(head)) < len(head)

    @cached_property
    def _plain_mark(self) -> str | None:
        """The decimal mark, if the first rows leave no doubt of it."""
        cells = [cell for at in self._numeric for cell in self._head(at)]
        if self._text and self._text.separator == ",":
            return None if any("," in cell for cell in cells) else "."
        proved = decimal_marks(cells)
        return proved.pop() if len(proved) == 1 else None

    def _marks_at(self, at: int) -> Marks:
        def proved() -> set[str]:
            return self._proved[at] or set().union(*self._proved.values())

        separator = self._text.separator if self._text else ","
        return marks_of(self._fields[at].column, proved, separator, self.file.decimal_mark)

    @cached_property
    def _proved(self) -> dict[int, set[str]]:
        """The marks that each numeric column proves, anywhere in the file."""
        proved: dict[int, set[str]] = {at: set() for at in self._numeric}
        for piece in self._as_written():
            for at, marks in proved.items():
                shapes = piece[str(at)].drop_nulls().unique()
                if shapes.dtype == pl.String:
                    marks |= decimal_marks(shapes.str.replace_all("[2-9]", "1").unique())
        return proved

    def _as_written(self) -> Iterator[pl.DataFrame]:
        path = self.file.path
        pieces = text_pieces(path, self._text) if self._text else parquet_pieces(path, self._numeric)
        return (piece for piece, _ in pieces)


def where(cells: pl.Series, holds: Callable[[str], bool]) -> pl.Series:
    texts = as_texts(cells)
    return texts.is_in([text for text in texts.unique() if holds(text)])
