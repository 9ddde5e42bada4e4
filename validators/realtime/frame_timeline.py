"""Puts records of any size and order into time order, a few hours at a time, in bounded memory."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.spec.parameters import parameter
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.realtime.ahead import one_ahead
from coes_pr22.validators.realtime.clock import HOUR, SECOND, Span, to_instant
from coes_pr22.validators.realtime.frame_cells import MOST_PROBLEMS
from coes_pr22.validators.realtime.frame_files import Reader, turn_length
from coes_pr22.validators.tables.base.problems import InputError, Problem

LONGEST_CYCLE = int(parameter("longest_cycle")) * SECOND
MEMORY_BYTES = 384 * 2**20
"""Rows beyond this wait in temporary files."""
# A block also gets its neighbours' nearest rows: enough to know how long each of its samples holds.
_MARGIN = 2 * LONGEST_CYCLE + 1

_t = pl.col("t")


class Timeline:
    """Yields frames of held samples: series `g` has these values from `t` for `ms`, all within `hour`.

    A sample that crosses into the next hour is cut in two, and its second part has `carried` set.
    """

    def __init__(self, reader: Reader, block_hours: int, within: Span | None, folder: Path) -> None:
        self.reader = reader
        self.span: Span | None = None
        """The first and the last instant recorded."""
        self.repeats = 0
        self.first_repeat: int | None = None
        self._length = block_hours * HOUR
        self._within = within
        self._folder = folder
        self._held: dict[int, list[pl.DataFrame]] = {}
        self._held_bytes = 0.0
        self._spilt: dict[int, list[Path]] = {}

    def add(self, batch: pl.DataFrame) -> None:
        if not batch["t"].is_sorted():
            batch = batch.sort("t")
        if len(inside := _between(batch, *self._within) if self._within else batch):
            bounds = inside["t"][0], inside["t"][-1], *(self.span or ())
            self.span = min(bounds), max(bounds)
        if self._within:
            batch = _between(batch, self._within[0] - _MARGIN, self._within[1] + _MARGIN)
        for block, start, end in self._blocks_of(batch["t"]):
            self._held.setdefault(block, []).append(batch.slice(start, end - start))
        self._held_bytes += batch.estimated_size()
        if self._held_bytes > MEMORY_BYTES:
            self._spill()

    def _blocks_of(self, instants: pl.Series) -> Iterator[tuple[int, int, int]]:
        """Each block that has some of the sorted instants, margins included, and their positions."""
        if instants.is_empty():
            return iter(())
        first, last = (instants[0] - _MARGIN) // self._length, (instants[-1] + _MARGIN) // self._length
        blocks = pl.int_range(first, last + 1, eager=True)
        starts = instants.search_sorted(blocks * self._length - _MARGIN, "left")
        ends = instants.search_sorted((blocks + 1) * self._length + _MARGIN, "left")
        return pl.DataFrame({"block": blocks, "start": starts, "end": ends}).filter(starts < ends).iter_rows()

    def _spill(self) -> None:
        for block in list(self._held):
            paths = self._spilt.setdefault(block, [])
            paths.append(self._folder / f"{block}-{len(paths)}.arrow")
            pl.concat(self._held.pop(block), rechunk=True).write_ipc(paths[-1], compression="lz4")
        self._held_bytes = 0

    def __iter__(self) -> Iterator[pl.DataFrame]:
        if self.span is None:
            return
        hours = self.span[0] // HOUR * HOUR, (self.span[1] // HOUR + 1) * HOUR
        blocks = sorted(self._held.keys() | self._spilt.keys())
        for done, samples in enumerate(one_ahead(self._samples(block, hours) for block in blocks), 1):
            if len(samples):
                yield samples
            self.reader.tell("realtime.computing", done, len(blocks))

    def _samples(self, block: int, hours: Span) -> pl.DataFrame:
        # From bytes, because Windows cannot delete a file that is mapped into memory.
        parts = [pl.read_ipc(path.read_bytes()) for path in self._spilt.pop(block, ())]
        rows = pl.concat([*parts, *self._held.pop(block, ())], rechunk=True)
        start, end = max(block * self._length, hours[0]), min((block + 1) * self._length, hours[1])
        if stride := _grid_stride(rows):
            return _held(rows, rows["t"].diff(stride), stride, start, end)
        rows = self._in_order(rows, start, end)
        return _held(rows.drop("key"), rows["key"].diff(), 1, start, end)

    def _in_order(self, rows: pl.DataFrame, start: int, end: int) -> pl.DataFrame:
        """By series and time, without repeats. `key` jumps by far more than a cycle between series."""
        key = pl.col("g").cast(pl.Int64) * 2**32 + (_t - start)
        rows = rows.with_columns(key=key).sort("key")
        repeated = (rows["key"].diff() == 0).fill_null(False)
        if repeated.any():
            self._refuse_conflicts(rows.filter(repeated | repeated.shift(-1, fill_value=False)))
            own = rows.filter(repeated & rows["t"].is_between(start, end, closed="left"))
            if len(own) and not self.repeats:
                self.first_repeat = own.select(_t.min()).item()
            self.repeats += len(own)
            rows = rows.filter(~repeated)
        return rows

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


def _between(rows: pl.DataFrame, start: int, end: int) -> pl.DataFrame:
    first, last = rows["t"].search_sorted(pl.Series([start, end]), "left")
    return rows.slice(first, last - first)


def _grid_stride(rows: pl.DataFrame) -> int | None:
    """How many rows apart a series' samples are, if the series take regular turns, as in most exports."""
    stride, instants = turn_length(rows["g"]), rows["t"]
    return stride if stride and (instants.slice(stride) > instants.head(len(rows) - stride)).all() else None


def _held(rows: pl.DataFrame, steps: pl.Series, stride: int, start: int, end: int) -> pl.DataFrame:
    """A sample holds until the next one. Before a gap, for one more cycle or to a near hour's end.

    `steps` is the time since the series' sample before, which stands `stride` rows earlier.
    """
    hour = rows["t"] // HOUR
    left, ms = (hour + 1) * HOUR - rows["t"], steps.shift(-stride)
    last = (ms > LONGEST_CYCLE).fill_null(True).arg_true()
    ends = pl.DataFrame({"left": left.gather(last), "step": steps.gather(last)})
    short = (pl.when(pl.col(name) <= LONGEST_CYCLE).then(name) for name in ("left", "step"))
    ms = ms.scatter(last, ends.select(pl.coalesce(*short, SECOND)).to_series())
    rows = rows.drop("file", "line").with_columns(hour=hour, ms=ms, left=left, carried=False)
    if (crosses := ms > left).any():
        rest = {"t": _t + pl.col("left"), "ms": pl.col("ms") - pl.col("left"), "hour": pl.col("hour") + 1}
        carried = rows.filter(crosses).with_columns(**rest, carried=True)
        rows = pl.concat([carried, rows.with_columns(ms=pl.min_horizontal("ms", "left"))])
    rows = rows.drop("left")
    if rows["t"].is_sorted():
        return _between(rows, start, end)
    return rows.filter(_t.is_between(start, end, closed="left"))


@contextmanager
def timeline_of(
    case: Case, table: str, signals: Sequence[str], block_hours: int, within: Span | None
) -> Iterator[Timeline]:
    reader = Reader(case, table, signals)
    with TemporaryDirectory(prefix="pr22-") as folder:
        timeline = Timeline(reader, block_hours, within, Path(folder))
        for batch in reader:
            timeline.add(batch)
        yield timeline


def simultaneous(samples: pl.DataFrame, by: str, **parts: pl.Expr) -> pl.DataFrame:
    """Totals of whole-number `parts` over the series that share `by`, for each stretch in which none changes.

    The series need not be sampled at the same instants. Each total comes with `<name>_n`, how many add to it.
    """
    counts = {f"{name}_n": part.is_not_null().cast(pl.Int32) for name, part in parts.items()}
    names = [*parts, *counts, "n"]
    rows = samples.lazy().select(by, "t", "ms", **parts, **counts, n=pl.lit(1, pl.Int32))
    together = rows.group_by(by, "t", "ms").agg(pl.col(names).sum()).collect()
    starts, ends = together.drop("ms"), together.select(by, _t + pl.col("ms"), -pl.col(names))
    return (
        pl.concat([starts, ends])
        .lazy()
        .sort(by, "t")
        .with_columns(pl.col(names).cum_sum(), ms=_t.shift(-1) - _t, hour=_t // HOUR)
        .filter(pl.col("n") > 0, pl.col("ms") > 0, pl.col(by) == pl.col(by).shift(-1))
        .collect()
    )
