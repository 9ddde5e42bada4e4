"""The pass over the AGC records, which feeds each calculation one block of hours at a time."""

from collections.abc import Iterator
from decimal import Decimal

import polars as pl

from coes_pr22.rules.anexo_iv_utilisation import downward_use, upward_use
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.realtime.clock import MICRO, Span, to_ms
from coes_pr22.validators.realtime.frame_algebra import micro, micro_of_positive, on_columns
from coes_pr22.validators.realtime.frame_timeline import Timeline, simultaneous, timeline_of
from coes_pr22.validators.realtime.frame_tracking import Tracker
from coes_pr22.validators.realtime.records import MARGIN_NEEDS, Group, GroupHour, Records, audited_span
from coes_pr22.validators.tables.realtime import UrsRequest

_BLOCK_HOURS = 2
_USE = ("setpoint", "basepoint", "presence")
_MARGIN = ("in_control", "po", "lsd", "lid", "lsr", "lir", "power", "request", "state")
_TOTALS = ("power", "po")


def scan_for_audit(case: Case) -> Records:
    tracks, asked = not case.missing("reserva", *MARGIN_NEEDS), case.rows(UrsRequest)
    signals = (*_USE, *(_MARGIN if tracks else _TOTALS if asked else ()))
    records = Records()
    with timeline_of(case, "agc", signals, _BLOCK_HOURS, audited_span(case)) as timeline:
        series = timeline.reader.series
        names = sorted({urs for urs, _ in series})
        number = {name: index for index, name in enumerate(names)}
        urs_of = pl.Series([number[urs] for urs, _ in series], dtype=pl.UInt32)
        tracker = Tracker(case, series, names, records) if tracks else None
        instants = pl.DataFrame(
            sorted({(number[row.urs], to_ms(row.instant)) for row in asked if row.urs in number}),
            {"u": pl.UInt32, "at": pl.Int64},
            orient="row",
        )
        for samples in _with_use(timeline, records):
            if tracker or asked:
                of_urs = samples.collect()
                of_urs = of_urs.with_columns(u=urs_of.gather(of_urs["g"]))
                if tracker:
                    tracker.add(of_urs)
                _add_totals(of_urs, instants, names, urs_of, records)
    return records


def scan_for_peaks(case: Case, within: Span) -> Records:
    records = Records()
    with timeline_of(case, "agc", _USE, _BLOCK_HOURS, within) as timeline:
        for samples in _with_use(timeline, records):
            totals = simultaneous(
                samples.with_columns(system=0).collect(), "system", up=pl.col("up"), down=pl.col("down")
            )
            for hour, up, down in totals.group_by("hour").agg(pl.max("up", "down")).iter_rows():
                records.peaks[hour] = Decimal(up) / MICRO, Decimal(down) / MICRO
    return records


def _with_use(timeline: Timeline, records: Records) -> Iterator[pl.LazyFrame]:
    """Adds up each group's use by the hour, and passes the samples on with it."""
    setpoint, basepoint, presence = map(pl.col, _USE)
    up, down, ms = pl.col("up"), pl.col("down"), pl.col("ms")
    uses = {
        side: micro_of_positive(on_columns(use)(setpoint, basepoint, presence))
        for side, use in (("up", upward_use), ("down", downward_use))
    }
    groups = [Group(*names) for names in timeline.reader.series]
    for block in timeline:
        samples = block.lazy().with_columns(**uses)
        if block["setpoint"].has_nulls() or block["basepoint"].has_nulls():
            # A group that is out of service needs no setpoint.
            samples = samples.with_columns(
                pl.when(presence == 0).then(0).otherwise(side).alias(side) for side in uses
            )
        hours = (
            samples.select(
                key=pl.col("hour") * len(groups) + pl.col("g"),  # One key is grouped much faster than two.
                known=ms * up.is_not_null(),
                up=up * ms,
                down=down * ms,
                on=presence.fill_null(1),
            )
            .group_by("key")
            .agg(pl.sum("known", "up", "down"), pl.max("on"), first=pl.first("on"), last=pl.last("on"))
            .collect(engine="streaming")
        )
        for key, known, used_up, used_down, *present in hours.iter_rows():
            hour, g = divmod(key, len(groups))
            records.groups.setdefault(groups[g], {})[hour] = GroupHour(
                known, (used_up, used_down), *map(bool, present)
            )
        yield samples
    records.span, records.repeats, records.first_repeat = (
        timeline.span,
        timeline.repeats,
        timeline.first_repeat,
    )


def _add_totals(
    samples: pl.DataFrame, instants: pl.DataFrame, names: list[str], urs_of: pl.Series, records: Records
) -> None:
    start, end = samples.select(pl.min("t"), end=(pl.col("t") + pl.col("ms")).max()).row(0)
    instants = instants.filter(pl.col("at").is_between(start, end, closed="left"))
    if instants.is_empty():
        return
    sizes = dict(urs_of.value_counts().iter_rows())
    totals = simultaneous(samples, "u", **{signal: micro(pl.col(signal)) for signal in _TOTALS})
    found = instants.join_asof(totals, left_on="at", right_on="t", by="u", check_sortedness=False)
    for row in found.filter(pl.col("at") < pl.col("t") + pl.col("ms")).iter_rows(named=True):
        for signal in _TOTALS:
            if row[f"{signal}_n"] == sizes[row["u"]]:
                records.totals[signal, names[row["u"]], row["at"]] = Decimal(row[signal]) / MICRO
