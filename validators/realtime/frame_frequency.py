"""The pass over the frequency records."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

import polars as pl

from coes_pr22.rules import numeral_15
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.realtime.clock import HOUR, MINUTE, SECOND, Span, merged
from coes_pr22.validators.realtime.disturbances import (
    Event,
    Excursion,
    FrequencyHour,
    FrequencyRecords,
    Sample,
    events_of,
    set_apart,
)
from coes_pr22.validators.realtime.frame_algebra import exact, on_columns
from coes_pr22.validators.realtime.frame_timeline import Wanted, timeline_of
from coes_pr22.validators.realtime.records import Grade, audited_span
from coes_pr22.validators.realtime.settings import DELTA, GREATEST_DELTA, ON_CHANGE
from coes_pr22.validators.tables.realtime import FrequencySample

_BLOCK_HOURS = 24
_CHART_POINTS = 360
_CHART_STEPS = (10 * SECOND, MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR, 3 * HOUR, 24 * HOUR)
_ONE_EPISODE = 10 * MINUTE
"""Excursions closer than this are told as one."""
_FOREIGN_HZ = 6
"""No generator stays connected this far from the nominal frequency."""
_t, _hz, _ms, _grade, _deviation = map(pl.col, ("t", "hz", "ms", "grade", "deviation"))


def _deviation_of(hz: pl.Expr) -> pl.Expr:
    return exact(on_columns(numeral_15.frequency_deviation)(hz))


def is_of_the_sein(hz: pl.Expr) -> pl.Expr:
    return _deviation_of(hz) <= _FOREIGN_HZ


def _decimal(hz: float) -> Decimal:
    return Decimal(repr(round(hz, 9)))


def scan_frequency(case: Case) -> FrequencyRecords:
    records, events, cycles = FrequencyRecords(), events_of(case), Counter[int]()
    apart, listed = set_apart(events), merged((event.start, event.end) for event in events)
    wanted = Wanted(FrequencySample, ("hz",), audited_span(case), _BLOCK_HOURS)
    with timeline_of(case, wanted, records) as timeline:
        if not records.span:
            return records
        first, last = records.span
        least = (last - first) // _CHART_POINTS
        records.step = next((step for step in _CHART_STEPS if step > least), least)
        for _, block in timeline:
            if (stretches := _between_the_ends(block, records, bool(case.get(ON_CHANGE)))).is_empty():
                continue
            stretches = _of_the_sein(stretches.drop_nulls("hz"), records)
            sure = stretches.filter(_grade == Grade.SURE.value)
            cycles.update(dict(sure.group_by("ms").len().iter_rows()))
            _add_hours(stretches, apart, float(case[DELTA]), records)
            _add_extremes(sure, records)
            _add_aftermaths(stretches, [event for event in events if event.is_large], records)
            if (greatest := case.get(GREATEST_DELTA)) is not None:
                _add_excursions(sure, listed, float(greatest), records)
    if cycles and not case.get(ON_CHANGE):
        records.cycle = max(sorted(cycles), key=cycles.__getitem__)
    return records


def _between_the_ends(block: pl.DataFrame, records: FrequencyRecords, on_change: bool) -> pl.DataFrame:
    """The frequency is assessed from its first sample to its last, not over whole hours."""
    first, last = records.span or (0, 0)
    is_sure = _grade == Grade.SURE.value
    stretches = block.filter(is_sure | _t.is_between(first, last - SECOND), _grade != Grade.GAP.value)
    if on_change:
        stretches = stretches.with_columns(
            ms=pl.min_horizontal(_ms, pl.max_horizontal(last + 1 - _t, SECOND))
        )
    if len(stretches):
        start, end = stretches.select(_t.min(), end=(_t + _ms).max()).row(0)
        records.assessed = (records.assessed or (start,))[0], end
    return stretches


def _of_the_sein(stretches: pl.DataFrame, records: FrequencyRecords) -> pl.DataFrame:
    if len(foreign := stretches.filter(~is_of_the_sein(_hz))):
        t, ms, hz = foreign.select(_t.first(), _ms.sum(), _hz.first()).row(0)
        so_far = records.foreign or Sample(t, 0, _decimal(hz), Grade.GAP)
        records.foreign = so_far._replace(ms=so_far.ms + ms)
    return stretches.filter(is_of_the_sein(_hz)).with_columns(deviation=_deviation_of(_hz))


def _ms_outside(stretches: pl.DataFrame, spans: Sequence[Span]) -> pl.Series:
    left = stretches["ms"]
    if stretches.is_empty():
        return left
    starts, ends = stretches["t"], stretches["t"] + left
    for start, end in spans:
        if start < ends[-1] and end > starts[0]:
            left = left - (ends.clip(start, end) - starts.clip(start, end))
    return left


def _add_hours(stretches: pl.DataFrame, apart: list[Span], delta: float, records: FrequencyRecords) -> None:
    normal, is_sure = pl.lit(_ms_outside(stretches, apart)), _grade == Grade.SURE.value
    in_band = on_columns(numeral_15.within_central_band)(_deviation, delta)
    times = stretches.select(
        "hour",
        "ms",
        likely=_ms * ~is_sure,
        normal=normal,
        in_band=normal * in_band,
        surely_outside=normal * (is_sure & ~in_band),
    )
    for hour, *sums in times.group_by("hour").sum().iter_rows():
        records.hours[hour] = FrequencyHour(*sums)


def _add_extremes(sure: pl.DataFrame, records: FrequencyRecords) -> None:
    steps = sure.select("hz", first=_t // records.step, last=(_t + _ms - 1) // records.step)
    for first, last, low, high in (
        steps.group_by("first", "last").agg(low=_hz.min(), high=_hz.max()).iter_rows()
    ):
        for step in range(first, last + 1):
            lowest, highest = records.extremes.get(step, (low, high))
            records.extremes[step] = min(low, lowest), max(high, highest)


def _add_aftermaths(stretches: pl.DataFrame, events: list[Event], records: FrequencyRecords) -> None:
    if stretches.is_empty():
        return
    first, last = stretches.select(_t.min(), end=(_t + _ms).max()).row(0)
    for start, end in {
        (e.start, e.watched_until) for e in events if e.start < last and e.watched_until > first
    }:
        window = stretches.filter(_t + _ms > start, _t < end).select("t", "ms", "hz", "grade")
        records.after.setdefault(start, []).extend(
            Sample(max(t - start, 0), t + ms - max(t, start), _decimal(hz), Grade(grade))
            for t, ms, hz, grade in window.iter_rows()
        )


def _add_excursions(
    sure: pl.DataFrame, listed: list[Span], greatest: float, records: FrequencyRecords
) -> None:
    beyond = sure.filter(on_columns(numeral_15.shows_a_large_disturbance)(_deviation, greatest))
    beyond = beyond.filter(_ms_outside(beyond, listed) == beyond["ms"])
    for t, ms, hz in beyond.select("t", "ms", "hz").iter_rows():
        if records.unlisted and t - (last := records.unlisted[-1]).end < _ONE_EPISODE:
            worst = max(last.hz, _decimal(hz), key=numeral_15.frequency_deviation)
            records.unlisted[-1] = Excursion(last.start, t + ms, worst)
        else:
            records.unlisted.append(Excursion(t, t + ms, _decimal(hz)))
