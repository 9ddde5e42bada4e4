"""The instants of a streamed file, as milliseconds from 1970 in Lima time."""

import datetime
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import quoted
from coes_pr22.validators.inputs.streams.cells import Oddities, as_number, as_texts, extremes
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.dates import Stamp, read_clock, read_stamp
from coes_pr22.validators.inputs.values.units import Scale
from coes_pr22.validators.tables.base.schema import Field

_MS = datetime.timedelta(milliseconds=1)
_LIMA = datetime.timedelta(hours=-5)
_DAYS = ("%Y-%m-%d ", "%Y-%m-%dT", "%Y/%m/%d ", "%d/%m/%Y ", "%d-%m-%Y ")
_CLOCKS = ("%H:%M:%S", "%H:%M:%S%.f", "%H:%M:%S%.f%#z")
_DAY_AND_CLOCK = r"^(?<day>[^:]+?)[ T](?<clock>[0-9]{1,2}:.*)$"
_FRACTION = r":([0-9]{2})[.,]([0-9]+)"


@dataclass(frozen=True)
class InstantReader:
    target: Field
    month_first: bool

    def format_of(self, text: str) -> str | None:
        """One in which polars reads this text as the ordinary reader does."""
        days = (day.replace("%d/%m", "%m/%d").replace("%d-%m", "%m-%d") for day in _DAYS)
        with suppress(UnreadableError):
            meant = self._whole(text)
            for form in (day + clock for day in (days if self.month_first else _DAYS) for clock in _CLOCKS):
                read = self.of_stamps(pl.Series([text]).str.to_datetime(form, time_unit="ms", strict=False))[
                    0
                ]
                if read is not None and abs(read - meant) < 1000:
                    return form
        return None

    def of_stamps(self, stamps: pl.Series) -> pl.Series:
        """Blank outside the years that a table may hold."""
        zone = stamps.dtype.time_zone if isinstance(stamps.dtype, pl.Datetime) else None
        ms = stamps.to_physical() if stamps.dtype == pl.Datetime("ms") else stamps.dt.epoch("ms")
        ms = ms + _LIMA // _MS if zone else ms
        years = datetime.datetime(limits.YEARS[0], 1, 2), datetime.datetime(limits.YEARS[-1], 12, 31)
        (first, last), (least, most) = map(self._ms, years), extremes(ms)
        if first <= least and most <= last:
            return ms
        return pl.select(pl.when(ms.is_between(first, last)).then(ms)).to_series()

    def read(self, cells: pl.Series, clocks: pl.Series | None, lines: pl.Series, odd: Oddities) -> pl.Series:
        if clocks is not None:
            days, clocks = as_texts(cells), as_texts(clocks)
            values = self._of_parts(days, clocks)
            return (
                odd.fill(values, days + "\n" + clocks, lines, self._of_two) if values.has_nulls() else values
            )
        if isinstance(cells.dtype, pl.Datetime):
            values = self.of_stamps(cells)
        else:
            values = self._of_texts(as_texts(cells))
        return odd.fill(values, cells, lines, self._whole) if values.has_nulls() else values

    def _of_texts(self, texts: pl.Series) -> pl.Series:
        if form := self.format_of(max(texts.head(limits.HEAD_ROWS), key=len)):
            values = self.of_stamps(texts.str.to_datetime(form, time_unit="ms", strict=False))
            if not values.has_nulls():
                return values
        parts = texts.str.extract_groups(_DAY_AND_CLOCK).struct.unnest().fill_null("")
        return self._of_parts(parts["day"], parts["clock"])

    def _of_parts(self, days: pl.Series, clocks: pl.Series) -> pl.Series:
        """There are few days and only so many seconds in one, so each is read once."""
        fraction = (
            clocks.str.extract(_FRACTION, 2).str.pad_end(3, "0").str.head(3).cast(pl.Int64).fill_null(0)
        )
        seconds = _each_once(clocks.str.replace(_FRACTION, ":$1"), _clock_ms)
        return _each_once(days, self._day_ms) + seconds + fraction

    def _day_ms(self, text: str) -> int | None:
        with suppress(UnreadableError):
            return self._ms(Stamp(read_stamp(text, self.month_first).day, None).instant)
        return None

    def _whole(self, text: str) -> int:
        return self._ms(CellReader(self.target, Scale(""), {}, self.month_first).value(text))

    def _of_two(self, both: str) -> int:
        day, _, clock = both.partition("\n")
        if day.strip() and clock.strip():
            read_stamp(day, self.month_first)
            with suppress(UnreadableError):
                return self._whole(f"{day} {clock}")
            raise UnreadableError(Message("streams.not_a_time", value=quoted(clock)))
        return self._whole(day)

    def _ms(self, instant: datetime.datetime) -> int:
        return int(as_number(self.target, instant) or 0)


@lru_cache(maxsize=100_000)
def _clock_ms(text: str) -> int | None:
    clock = read_clock(text)
    return None if clock is None else clock // _MS


def _each_once(texts: pl.Series, read: Callable[[str], int | None]) -> pl.Series:
    distinct = texts.unique()
    return texts.replace_strict(distinct, pl.Series([read(text) for text in distinct], dtype=pl.Int64))
