"""The pass over the frequency records."""

from decimal import Decimal

import polars as pl

from coes_pr22.rules import numeral_15
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.realtime.clock import HOUR, MINUTE, SECOND
from coes_pr22.validators.realtime.disturbances import (
    WINDOW_MS,
    FrequencyHour,
    FrequencyRecords,
    Sample,
    events_of,
)
from coes_pr22.validators.realtime.frame_algebra import on_columns
from coes_pr22.validators.realtime.frame_timeline import timeline_of
from coes_pr22.validators.realtime.records import audited_span

_BLOCK_HOURS = 96
_CHART_POINTS = 360
_CHART_STEPS = (10 * SECOND, MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR, 3 * HOUR, 24 * HOUR)
# Rounding takes away the float's error, so that 60.2 Hz is exactly on a band of 0.2 Hz.
_DECIMALS = 9
_t, _hz, _ms = pl.col("t"), pl.col("hz"), pl.col("ms")


def scan_frequency(case: Case) -> FrequencyRecords:
    records = FrequencyRecords()
    # An event that may be large is kept out of normal operation too.
    starts = [event.start for event in events_of(case) if event.is_large is not False]
    with timeline_of(case, "frecuencia", ("hz",), _BLOCK_HOURS, audited_span(case)) as timeline:
        if timeline.span:
            least = (timeline.span[1] - timeline.span[0]) // _CHART_POINTS
            records.step = next((step for step in _CHART_STEPS if step > least), least)
        for block in timeline:
            samples = block.sort("t")
            first, records.end = samples.select(_t.min(), end=(_t + _ms).max()).row(0)
            near = [start for start in starts if first - WINDOW_MS <= start < records.end]
            samples = samples.drop_nulls("hz")
            _add_hours(samples, near, float(case.settings["delta_hz"]), records)
            _add_extremes(samples, records)
            for start in near:
                window = samples.filter(_t + _ms > start, _t <= start + WINDOW_MS).select("t", "ms", "hz")
                readings = (
                    Sample(t, ms, Decimal(repr(round(hz, _DECIMALS)))) for t, ms, hz in window.iter_rows()
                )
                records.after.setdefault(start, []).extend(readings)
        records.span, records.repeats, records.first_repeat = (
            timeline.span,
            timeline.repeats,
            timeline.first_repeat,
        )
    return records


def _add_hours(samples: pl.DataFrame, starts: list[int], delta: float, records: FrequencyRecords) -> None:
    is_cycle = normal = ~pl.col("carried")
    for start in starts:
        normal &= ~_t.is_between(start, start + WINDOW_MS, closed="left")
    deviation = on_columns(numeral_15.frequency_deviation)(_hz).round(_DECIMALS)
    in_band = on_columns(numeral_15.within_central_band)(deviation, delta)
    counted = samples.select("hour", "ms", cycles=is_cycle, normal=normal, in_band=normal & in_band)
    for hour, *counts in counted.group_by("hour").sum().iter_rows():
        records.hours[hour] = FrequencyHour(*counts)


def _add_extremes(samples: pl.DataFrame, records: FrequencyRecords) -> None:
    for step, low, high in (
        samples.group_by(_t // records.step).agg(low=_hz.min(), high=_hz.max()).iter_rows()
    ):
        lowest, highest = records.extremes.get(step, (low, high))
        records.extremes[step] = min(low, lowest), max(high, highest)
