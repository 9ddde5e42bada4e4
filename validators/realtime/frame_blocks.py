"""Puts records of any size and order into blocks of a few hours, in bounded memory."""

from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.streams.batches import Batches
from coes_pr22.validators.inputs.streams.cells import MOST_PROBLEMS
from coes_pr22.validators.realtime.clock import HOUR, MINUTE, SECOND, Span, to_instant
from coes_pr22.validators.realtime.records import Survey
from coes_pr22.validators.tables.base.problems import InputError, Problem

MEMORY_BYTES = 320 * 2**20
"""Rows beyond this wait in temporary files."""
JITTER = 400
"""Milliseconds by which a stamp may miss the second that it stands for."""
MARGIN = MINUTE
"""A block also gets its neighbours' nearest rows: enough to know how long each of its samples holds."""
_MOST_RUNS = 100
_t, _g = pl.col("t"), pl.col("g")


class Blocks:
    def __init__(
        self, reader: Batches, survey: Survey, hours: int, within: Span | None, folder: Path
    ) -> None:
        self.reader, self.survey, self.length = reader, survey, hours * HOUR
        self.earlier: pl.DataFrame | None = None
        """Each series' last row before `within`."""
        self.goes_on = False
        """There are rows after `within`."""
        self._within, self._folder = within, folder
        self._held: dict[int, list[pl.DataFrame]] = {}
        self._held_bytes = 0.0
        self._spilt: dict[int, list[Path]] = {}
        for batch in reader:
            for run in _runs(batch):
                self._add(run)
        survey.gap_marks = reader.gap_marks

    @property
    def numbers(self) -> set[int]:
        return self._held.keys() | self._spilt.keys()

    def _add(self, run: pl.DataFrame) -> None:
        inside = run
        if self._within:
            start, end = self._within
            if run["t"][0] < start:
                parts = [
                    between(run, run["t"][0], start).unique("g", keep="last"),
                    *([] if self.earlier is None else [self.earlier]),
                ]
                self.earlier = pl.concat(parts).sort("t").unique("g", keep="last")
            self.goes_on |= run["t"][-1] >= end
            inside = between(run, start, end)
            self.survey.outside += len(run) - len(inside)
            run = between(run, start - MARGIN, end + MARGIN)
        if len(inside):
            bounds = inside["t"][0], inside["t"][-1], *(self.survey.span or ())
            # A first stamp just before the hour belongs to it.
            first = max(min(bounds), (min(bounds) + JITTER) // HOUR * HOUR)
            self.survey.span = first, max(first, *bounds)
        for block, start, end in self._blocks_of(run["t"]):
            self._held.setdefault(block, []).append(run.slice(start, end - start))
        self._held_bytes += run.estimated_size()
        if self._held_bytes > MEMORY_BYTES:
            self._spill()

    def _blocks_of(self, instants: pl.Series) -> Iterator[tuple[int, int, int]]:
        """Each block that has some of the sorted instants, margins included, and their positions."""
        if instants.is_empty():
            return iter(())
        first, last = (instants[0] - MARGIN) // self.length, (instants[-1] + MARGIN) // self.length
        if first == last:
            return iter([(first, 0, len(instants))])
        blocks = pl.int_range(first, last + 1, eager=True)
        starts = instants.search_sorted(blocks * self.length - MARGIN, "left")
        ends = instants.search_sorted((blocks + 1) * self.length + MARGIN, "left")
        return pl.DataFrame({"block": blocks, "start": starts, "end": ends}).filter(starts < ends).iter_rows()

    def _spill(self) -> None:
        for block in list(self._held):
            paths = self._spilt.setdefault(block, [])
            paths.append(self._folder / f"{block}-{len(paths)}.arrow")
            pl.concat(self._held.pop(block), rechunk=True).write_ipc(paths[-1], compression="lz4")
        self._held_bytes = 0

    def take(self, block: int) -> pl.DataFrame:
        """Its rows, with the margins, as they came. They can be taken once."""
        # From bytes, because Windows cannot delete a file that is mapped into memory.
        parts = [pl.read_ipc(path.read_bytes()) for path in self._spilt.pop(block, ())]
        return pl.concat([*parts, *self._held.pop(block, ())] or [self.reader.empty], rechunk=False)

    def span_of(self, block: int) -> Span:
        """The block, less the hours before the first record and after the last."""
        first, last = self.survey.span or (0, -HOUR)
        start = max(block * self.length, first // HOUR * HOUR)
        return start, max(start, min((block + 1) * self.length, (last // HOUR + 1) * HOUR))

    def in_order(self, rows: pl.DataFrame, span: Span) -> pl.DataFrame:
        """By series and time, without repeats or jitter."""
        rows = rows.rechunk().with_columns(key=_g.cast(pl.Int64) * 2**32 + (_t - span[0]))
        if not rows["key"].is_sorted():
            rows = rows.sort("key")
        repeated = (rows["key"].diff() == 0).fill_null(False)
        if repeated.any():
            self._refuse_conflicts(rows.filter(repeated | repeated.shift(-1, fill_value=False)))
            own = rows.filter(repeated & rows["t"].is_between(*span, closed="left"))
            if len(own) and not self.survey.repeats:
                self.survey.first_repeat = own.select(_t.min()).item()
            self.survey.repeats += len(own)
            rows = rows.filter(~repeated)
        return _on_their_seconds(rows.drop("key"))

    def cycles(self, block: int) -> pl.DataFrame:
        """The block's own rows, for a table whose rows are judged one by one."""
        span = self.span_of(block)
        return self.in_order(self.take(block), span).filter(_t.is_between(*span, closed="left"))

    def _refuse_conflicts(self, twins: pl.DataFrame) -> None:
        twins = twins.sort("key", "file", "line").with_columns(
            other_file=pl.col("file").shift(), other_line=pl.col("line").shift()
        )
        origins, problems = self.reader.origins, []
        for field in self.reader.signals:
            value = pl.col(field.attribute)
            differing = twins.filter(pl.col("key").diff() == 0, value.ne_missing(value.shift()))
            for row in differing.head(MOST_PROBLEMS).iter_rows(named=True):
                other = Message("input.place", file=origins[row["other_file"]].name, row=row["other_line"])
                message = Message("realtime.conflict", instant=to_instant(row["t"]), other=other)
                origin = origins[row["file"]]
                problems.append(Problem(message, origin.file, origin.sheet, row["line"], field.column.name))
        if problems:
            raise InputError(problems)


def between(rows: pl.DataFrame, start: int, end: int) -> pl.DataFrame:
    """Of rows in time order."""
    first, last = rows["t"].search_sorted(pl.Series([start, end]), "left")
    return rows.slice(first, last - first)


def _runs(batch: pl.DataFrame) -> list[pl.DataFrame]:
    """Parts in time order. A historian exports one series after another, which needs no sorting."""
    if batch["t"].is_sorted():
        return [batch]
    starts = (batch["t"].diff() < 0).arg_true()
    if len(starts) > _MOST_RUNS:
        return [batch.sort("t")]
    return [batch.slice(start, end - start) for start, end in pairwise([0, *starts, len(batch)])]


def _on_their_seconds(rows: pl.DataFrame) -> pl.DataFrame:
    """The norm counts whole seconds, so a stamp near one stands for it, unless a neighbour does too."""
    if not (rows["t"] % SECOND).max():
        return rows
    second = (_t + SECOND // 2) // SECOND * SECOND
    is_shared = ((second == second.shift()) & (_g == _g.shift())).fill_null(False)
    is_alone = ~is_shared & ~is_shared.shift(-1, fill_value=False)
    moved = pl.when(is_alone & ((second - _t).abs() <= JITTER)).then(second).otherwise(_t)
    return rows.lazy().with_columns(t=moved).collect()
