"""All the files and sheets of a per-second table, as batches of numbers.

A batch has the instant `t`, the number `g` of its series, the signals, and the `file` and `line` of each row.
A signal is blank where the record has no value, or one of bad quality.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import groupby
from typing import Any

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import quoted
from coes_pr22.validators.inputs.streams.cells import (
    MOST_PROBLEMS,
    Oddities,
    as_number,
    as_texts,
    decimals_printed,
    kind_in_frames,
)
from coes_pr22.validators.inputs.streams.gaps import GapMark, is_good
from coes_pr22.validators.inputs.streams.series import Register, firsts_of, in_turns
from coes_pr22.validators.inputs.streams.source import Source, code_of, where
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.numbers import decimals_of
from coes_pr22.validators.inputs.values.units import Scale
from coes_pr22.validators.tables.base.loaded import Inputs, Series
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import Field, Origin, Schema

LONG_BYTES = 32 * 2**20
"""Input below this size takes a moment, and shows no progress."""
_MOST_GAP_MARKS = 10


class Batches:
    def __init__(
        self,
        inputs: Inputs,
        schema: Schema,
        signals: Sequence[str],
        progress: Callable[[Message, int, int], None],
        printed: Sequence[str] = (),
    ) -> None:
        """Each signal of `printed` also comes with `<name>_decimals`, how many it was given with."""
        self.table, self._schema, self._rows = schema.name, schema, inputs.tables[schema.name].rows
        self.signals = [schema.fields[name] for name in signals]
        self.origins: list[Origin] = []
        self._printed, self._progress = printed, progress
        self._register = Register(
            inputs, [target for target in schema.fields.values() if target.column.names]
        )
        self._files = sorted(inputs.tables[schema.name].streamed, key=lambda file: file.name)
        self._bytes = sum(file.path.stat().st_size for file in self._files)
        self._numbers: dict[tuple[Any, ...], int] = {}
        self._gaps: dict[tuple[str, str], GapMark] = {}
        self._problems: list[Problem] = []

    @property
    def series(self) -> list[tuple[str, ...]]:
        """The names of each series, by its number, once all is read."""
        return self._register.names

    @property
    def gap_marks(self) -> list[GapMark]:
        return list(self._gaps.values())

    @property
    def empty(self) -> pl.DataFrame:
        kinds = {"t": pl.Int64(), **{target.attribute: kind_in_frames(target) for target in self.signals}}
        kinds |= {f"{name}_decimals": pl.Int64() for name in self._printed}
        return pl.DataFrame(schema=kinds | dict.fromkeys(("g", "line", "file"), pl.UInt32()))

    def tell(self, task: Message, done: int, steps: int) -> None:
        if self._bytes > LONG_BYTES:
            self._progress(task, done, steps)

    def __iter__(self) -> Iterator[pl.DataFrame]:
        """Raises `InputError` at the end, with the first faults of every file."""
        done, task = 0, Message("streams.reading", table=self.table)
        for file in self._files:
            self.origins.append(Origin(file.name))
            size, before = file.path.stat().st_size, len(self._problems)
            try:
                source = Source(file, self._schema, self._printed)
                for piece, share in source:
                    batches = list(self._of_piece(piece, source)) if len(piece) else []
                    if not self._problems:
                        yield from batches
                    elif len(self._problems) - before >= MOST_PROBLEMS:
                        self._problems.append(Problem(Message("streams.stopped"), file.name))
                        break
                    self.tell(task, done + int(size * share), self._bytes)
                self._note(Oddities(gaps=source.asides), source.instants.target)
            except UnreadableError as fault:
                self._problems.append(Problem(fault.message, file.name, None, fault.row))
            except (pl.exceptions.PolarsError, pl.exceptions.PanicException):
                self._problems.append(Problem(Message("reading.corrupt"), file.name))
            done += size
        yield from self._of_sheets()
        if self._problems:
            raise InputError(self._problems)

    def _of_piece(self, piece: pl.DataFrame, source: Source) -> Iterator[pl.DataFrame]:
        lines, file = piece["line"], source.file
        clocks = None if file.clock_at is None else piece[str(file.clock_at)]
        instants: dict[int, pl.Series] = {}
        for series in file.series:
            cells = {name: piece[str(at)] for name, (at, _) in series.columns.items()}
            if (at := series.columns["instant"][0]) not in instants:
                instants[at] = source.instants.read(cells["instant"], clocks, lines, odd := Oddities())
                self._note(odd, source.instants.target)
            values = {"t": instants[at]}
            values |= {t.attribute: self._signal(t, cells, series, lines, source) for t in self.signals}
            for name in self._printed:
                digits = decimals_printed(cells.get(name, values[name]))
                shift = (
                    source.reader(series, self._schema.fields[name]).scale.factor.adjusted()
                    if name in cells
                    else 0
                )
                values[f"{name}_decimals"] = digits - shift
            values["g"] = self._series_of(piece, series, source)
            if "quality" in cells:
                good = where(cells["quality"], lambda text: is_good(file.meaning("quality", text)))
                yield self._without_bad(self._batch(values, lines), good, cells["quality"])
            else:
                yield self._batch(values, lines)

    def _signal(
        self, target: Field, cells: Mapping[str, pl.Series], series: Series, lines: pl.Series, source: Source
    ) -> pl.Series:
        if target.attribute not in cells:
            constant = as_number(target, series.constants.get(target.attribute))
            return pl.Series([constant], dtype=kind_in_frames(target)).new_from_index(0, len(lines))
        values = source.reader(series, target).read(cells[target.attribute], lines, odd := Oddities())
        self._note(odd, target)
        return values

    def _series_of(self, piece: pl.DataFrame, series: Series, source: Source) -> pl.Series:
        fields = self._register.fields
        positions = {
            f.attribute: series.columns[f.attribute][0] for f in fields if f.attribute in series.columns
        }
        firsts, spread = pl.Series([0]), in_turns(len(piece))
        if positions:
            codes = (
                piece["code"]
                if "code" in piece.columns
                else piece.select(code_of(positions.values()))["code"]
            )
            firsts, spread = firsts_of(codes)
        texts = {name: as_texts(piece[str(at)].gather(firsts)).to_list() for name, at in positions.items()}
        numbers = []
        for index, line in enumerate(piece["line"].gather(firsts)):
            written = [
                texts[f.attribute][index]
                if f.attribute in texts
                else series.constants.get(f.attribute, f.default)
                for f in fields
            ]
            numbers.append(self._number(written, line, source.file.meaning))
        return spread(pl.Series(numbers, dtype=pl.UInt32))

    def _number(self, written: Sequence[str], line: int, meaning: Callable[[str, str], str]) -> int:
        if (key := tuple(written)) not in self._numbers:
            names = []
            for target, text in zip(self._register.fields, written, strict=True):
                try:
                    names.append(CellReader(target, Scale(""), {}).value(meaning(target.attribute, text)))
                except UnreadableError as fault:
                    self._fault(fault.message, line, target)
                    return 0
            for target, message in self._register.faults(names):
                self._fault(message, line, target)
            self._numbers[key] = self._register.number(names)
        return self._numbers[key]

    def _of_sheets(self) -> Iterator[pl.DataFrame]:
        for origin, run in groupby(self._rows, lambda row: row.origin):
            self.origins.append(origin)
            rows, values = list(run), {}
            for target in (self._schema.fields["instant"], *self.signals):
                numbers = [as_number(target, getattr(row, target.attribute)) for row in rows]
                name = "t" if target.attribute == "instant" else target.attribute
                values[name] = pl.Series(numbers, dtype=kind_in_frames(target))
            for name in self._printed:
                values[f"{name}_decimals"] = pl.Series(
                    [decimals_of(getattr(row, name) or Decimal()) for row in rows]
                )
            names = [
                tuple(getattr(row, target.attribute) for target in self._register.fields) for row in rows
            ]
            number = {name: self._register.number(name) for name in dict.fromkeys(names)}
            values["g"] = pl.Series([number[name] for name in names], dtype=pl.UInt32)
            batch = self._batch(values, pl.Series([row.line for row in rows], dtype=pl.UInt32))
            flags = pl.Series([row.quality for row in rows], dtype=pl.String)
            yield self._without_bad(batch, where(flags, is_good), flags)

    def _batch(self, values: Mapping[str, pl.Series], lines: pl.Series) -> pl.DataFrame:
        file = in_turns(len(lines))(pl.Series([len(self.origins) - 1], dtype=pl.UInt32))
        return pl.DataFrame({**values, "line": lines, "file": file})

    def _without_bad(self, batch: pl.DataFrame, good: pl.Series, flags: pl.Series) -> pl.DataFrame:
        if good.all():
            return batch
        bad = pl.DataFrame({"text": as_texts(flags), "line": batch["line"]}).filter(~good)
        counted = bad.group_by("text", maintain_order=True).agg(pl.len(), pl.first("line"))
        self._note(Oddities(gaps=counted.rows()), self._schema.fields["quality"])
        return batch.with_columns(pl.when(good).then(t.attribute).alias(t.attribute) for t in self.signals)

    def _note(self, odd: Oddities, target: Field) -> None:
        for line, message in odd.faults:
            self._fault(message, line, target)
        for text, cells, line in odd.gaps:
            key = target.column.name, quoted(text)
            if known := self._gaps.get(key):
                self._gaps[key] = known._replace(cells=known.cells + cells)
            elif len(self._gaps) < _MOST_GAP_MARKS:
                self._gaps[key] = GapMark(*key, cells, self.origins[-1], line)

    def _fault(self, message: Message, line: int, target: Field) -> None:
        origin = self.origins[-1]
        self._problems.append(Problem(message, origin.file, origin.sheet, line, target.column.name))
