"""All the files and sheets of `agc` or `frecuencia`, as batches of numbers.

A batch has the instant `t`, the number `g` of its series, the signals, and the `file` and `line` of each row.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import reduce
from itertools import groupby
from operator import xor

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.streamed import StreamedLayout, describe_streamed
from coes_pr22.validators.realtime.frame_cells import MOST_PROBLEMS, ColumnReader, as_number, kind_in_frames
from coes_pr22.validators.realtime.frame_sources import parquet_pieces, text_pieces
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.loaded import StreamedFile
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import Field, Origin
from coes_pr22.validators.tables.common import Urs

LONG_BYTES = 32 * 2**20
"""Input below this size takes a moment, and shows no progress."""
_MOST_TURNS = 2000


def turn_length(series: pl.Series) -> int | None:
    """How many rows apart each series comes back, if they all do so regularly."""
    length = series.head(_MOST_TURNS).n_unique()
    return length if (series.slice(length) == series.head(len(series) - length)).all() else None


def _kind_in_text(target: Field) -> pl.DataType:
    return kind_in_frames(target) if target.kind in (Decimal, int) else pl.String()


class Reader:
    def __init__(self, case: Case, table: str, signals: Sequence[str]) -> None:
        self._case, self._table = case, case.inputs.tables[table]
        fields = self._table.schema.fields
        self.signals = [fields[name] for name in signals]
        self._numeric = [fields["instant"], *self.signals]
        self._names = [target for target in fields.values() if target.column.names]
        # Among a few dozen series, 64-bit hashes do not coincide.
        hashes = [pl.col(t.attribute).cast(pl.String).hash(seed) for seed, t in enumerate(self._names, 1)]
        self._code = {"code": reduce(xor, hashes)} if hashes else {}
        self._files = sorted(self._table.streamed, key=lambda file: file.name)
        self._bytes = sum(file.path.stat().st_size for file in self._files)
        self.origins: list[Origin] = []
        self._numbers: dict[tuple[str, ...], int] = {}
        self._by_code: dict[int, int] = {}
        self._spellings: dict[tuple[str, str], str] = {}
        self._listed = {identity(row.urs): row.urs for row in case.rows(Urs)}
        self._problems: list[Problem] = []

    @property
    def series(self) -> list[tuple[str, ...]]:
        """The names of each series, by its number. A URS is spelt as in the other tables."""
        tables = (t for t in self._case.inputs.tables.values() if "urs" in t.schema.fields)
        known = {
            ("urs", identity(name)): name for table in tables for name in {row.urs for row in table.rows}
        }
        spellings = self._spellings | known
        kinds = [target.attribute for target in self._names]
        return [tuple(spellings[pair] for pair in zip(kinds, key, strict=True)) for key in self._numbers]

    def tell(self, task: str, done: int, steps: int) -> None:
        if self._bytes > LONG_BYTES:
            self._case.progress(Message(task, table=self._table.schema.name), done, steps)

    def __iter__(self) -> Iterator[pl.DataFrame]:
        """Raises `InputError` at the end, with the first faults of every file."""
        done = 0
        for file in self._files:
            self.origins.append(Origin(file.name))
            size, before = file.path.stat().st_size, len(self._problems)
            try:
                for batch, share in self._file_batches(file):
                    if not self._problems:
                        yield batch
                    elif len(self._problems) - before >= MOST_PROBLEMS:
                        self._problems.append(Problem(Message("realtime.stopped"), file.name))
                        break
                    self.tell("realtime.reading", done + int(size * share), self._bytes)
            except UnreadableError as fault:
                self._problems.append(Problem(fault.message, file.name, None, fault.row))
            except (pl.exceptions.PolarsError, pl.exceptions.PanicException):
                self._problems.append(Problem(Message("reading.corrupt"), file.name))
            done += size
        yield from self._sheet_batches()
        if self._problems:
            raise InputError(self._problems)

    def _file_batches(self, file: StreamedFile) -> Iterator[tuple[pl.DataFrame, float]]:
        layout = describe_streamed(file, self._table.schema)
        kinds = {
            target.attribute: _kind_in_text(target)
            for target in (*self._numeric, *self._names)
            if target.attribute in layout.columns
        }
        pieces = parquet_pieces if layout.is_parquet else text_pieces
        for piece, share in pieces(file.path, layout, kinds, self._code):
            if piece["instant"].has_nulls():
                piece = piece.filter(~pl.all_horizontal(pl.exclude("line", "code").is_null()))
            if len(piece):
                yield self._batch(piece, [self._values(piece, t, layout) for t in self._numeric]), share

    def _values(self, piece: pl.DataFrame, target: Field, layout: StreamedLayout) -> pl.Series:
        name = target.attribute
        if name not in layout.columns:
            return pl.Series(name, [None], kind_in_frames(target)).new_from_index(0, len(piece))
        reader = ColumnReader(target, layout.columns[name].factor, layout.decimal_mark)
        values = reader.read(piece[name], piece["line"])
        for line, message in reader.faults:
            self._fault(message, line, target)
        return values.alias(name)

    def _sheet_batches(self) -> Iterator[pl.DataFrame]:
        for origin, run in groupby(self._table.rows, lambda row: row.origin):
            self.origins.append(origin)
            rows = list(run)
            cells = {
                name: [getattr(row, name) for row in rows]
                for name in ("line", *(t.attribute for t in self._names))
            }
            values = [
                pl.Series(
                    t.attribute, [as_number(t, getattr(row, t.attribute)) for row in rows], kind_in_frames(t)
                )
                for t in self._numeric
            ]
            yield self._batch(
                pl.DataFrame(cells, schema_overrides={"line": pl.UInt32}).with_columns(**self._code), values
            )

    def _batch(self, piece: pl.DataFrame, values: list[pl.Series]) -> pl.DataFrame:
        return (
            pl.DataFrame(values)
            .rename({"instant": "t"})
            .with_columns(
                g=self._series_of(piece), file=pl.lit(len(self.origins) - 1, pl.UInt32), line=piece["line"]
            )
        )

    def _series_of(self, piece: pl.DataFrame) -> pl.Series | pl.Expr:
        if not self._names:
            return pl.lit(0, pl.UInt32)
        names = [piece[target.attribute].cast(pl.String) for target in self._names]
        codes = piece["code"].rechunk()
        # In most exports the series take regular turns, and then the first turn numbers them all.
        if turn := turn_length(codes):
            codes = codes.head(turn)
        firsts = codes.arg_unique()
        for first, code in zip(firsts, codes.gather(firsts), strict=True):
            if code not in self._by_code:
                self._by_code[code] = self._number([n[first] or "" for n in names], piece["line"][first])
        known = sorted(self._by_code)
        numbers = pl.Series([self._by_code[code] for code in known], dtype=pl.UInt32)
        numbers = numbers.gather(pl.Series(known, dtype=pl.UInt64).search_sorted(codes))
        while len(numbers) < len(piece):
            numbers = pl.concat([numbers, numbers], rechunk=True)
        return numbers.head(len(piece))

    def _number(self, names: list[str], line: int) -> int:
        names = [" ".join(name.split()) for name in names]
        key = tuple(map(identity, names))
        for target, name, same in zip(self._names, names, key, strict=True):
            is_new = (target.attribute, same) not in self._spellings
            self._spellings[target.attribute, same] = min(
                name, self._spellings.get((target.attribute, same), name)
            )
            if not name:
                self._fault(Message("reading.blank"), line, target)
            elif is_new and target.column.listed_in and self._case.has("urs") and same not in self._listed:
                self._fault(
                    Message("realtime.unlisted", name=name, hint=hint(name, self._listed.values())),
                    line,
                    target,
                )
        return self._numbers.setdefault(key, len(self._numbers))

    def _fault(self, message: Message, line: int, target: Field) -> None:
        origin = self.origins[-1]
        self._problems.append(Problem(message, origin.file, origin.sheet, line, target.column.name))
