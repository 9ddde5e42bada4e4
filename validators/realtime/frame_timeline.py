"""A table of records as stretches of time, one block of hours after another."""

import datetime
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import polars as pl

from coes_pr22.rules.numeral_15 import LONGEST_CYCLE
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.inputs.ahead import one_ahead
from coes_pr22.validators.inputs.streams.batches import Batches
from coes_pr22.validators.realtime.clock import DAY, SECOND, Span, day_of
from coes_pr22.validators.realtime.frame_blocks import Blocks
from coes_pr22.validators.realtime.frame_signal import held_for_their_cycle, held_until_the_next, steady
from coes_pr22.validators.realtime.records import Survey
from coes_pr22.validators.realtime.settings import ON_CHANGE
from coes_pr22.validators.tables.base.schema import Row, schema_of

_LONGEST_SILENCE = 31 * DAY
"""Records kept on change in which nothing changes for longer have stopped."""
_t = pl.col("t")


class Wanted(NamedTuple):
    table: type[Row]
    signals: Sequence[str]
    within: Span | None
    block_hours: int = 2
    """A divisor of the day, so that one text of the norm governs each block."""
    printed: Sequence[str] = ()


@contextmanager
def blocks_of(case: Case, wanted: Wanted, survey: Survey) -> Iterator[Blocks]:
    reader = Batches(case.inputs, schema_of(wanted.table), wanted.signals, case.progress, wanted.printed)
    with TemporaryDirectory(prefix="pr22-") as folder:
        yield Blocks(reader, survey, wanted.block_hours, wanted.within, Path(folder))


def each_block(blocks: Blocks, numbers: Sequence[int]) -> Iterator[int]:
    """Each under the law of its day, telling how far the work has gone."""
    for done, number in enumerate(each_on_its_day(numbers, lambda n: day_of(n * blocks.length)), 1):
        yield number
        blocks.reader.tell(Message("realtime.computing", table=blocks.reader.table), done, len(numbers))


class Timeline:
    """Yields each block's number and its stretches, in which each series is in time order."""

    def __init__(self, blocks: Blocks, within: Span | None, on_change: bool) -> None:
        self.blocks, self._on_change = blocks, on_change
        self._last = blocks.earlier
        survey = blocks.survey
        if on_change and within and (survey.span or (blocks.goes_on and self._last is not None)):
            first, last = survey.span or within
            survey.span = (
                first if self._last is None else within[0],
                within[1] - 1 if blocks.goes_on else last,
            )

    def __iter__(self) -> Iterator[tuple[int, pl.DataFrame]]:
        numbers = self._numbers()
        ready = one_ahead(map(self._stretches, numbers))
        for number, stretches in zip(each_block(self.blocks, numbers), ready, strict=True):
            if len(stretches):
                yield number, stretches

    def _numbers(self) -> list[int]:
        if not (span := self.blocks.survey.span):
            return []
        numbers, length = self.blocks.numbers, self.blocks.length
        first, last = span[0] // length, span[1] // length
        if self._on_change:
            numbers = {
                n + later for n in (first, *numbers) for later in range(_LONGEST_SILENCE // length + 1)
            }
        return sorted(number for number in numbers if first <= number <= last)

    def _stretches(self, number: int) -> pl.DataFrame:
        rows, span = self.blocks.take(number), self.blocks.span_of(number)
        longest = int(LONGEST_CYCLE.on(day_of(span[0])) * SECOND)
        if not self._on_change and (regular := steady(rows.drop("file", "line"), span, longest)) is not None:
            return regular
        rows = self.blocks.in_order(rows, span)
        if not self._on_change:
            return held_for_their_cycle(rows.drop("file", "line"), span, longest)
        parts = [*([] if self._last is None else [self._last]), rows.filter(_t < span[1])]
        rows = pl.concat(parts).sort("g", "t", maintain_order=True)
        self._last = rows.unique("g", keep="last")
        return held_until_the_next(rows.drop("file", "line"), span, longest)


@contextmanager
def timeline_of(case: Case, wanted: Wanted, survey: Survey) -> Iterator[Timeline]:
    with blocks_of(case, wanted, survey) as blocks:
        yield Timeline(blocks, wanted.within, bool(case.get(ON_CHANGE)))


def recorded_days(case: Case, table: type[Row]) -> set[datetime.date]:
    batches = Batches(case.inputs, schema_of(table), (), case.progress)
    return {day_of(day * DAY) for batch in batches for day in (batch["t"] // DAY).unique()}
