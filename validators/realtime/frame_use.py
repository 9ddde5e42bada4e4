"""IV.1.8 on every sample: what each group was asked for, added up by the hour."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from typing import Any

import polars as pl

from coes_pr22.rules.anexo_iv_utilisation import downward_use, upward_use
from coes_pr22.validators.realtime.frame_algebra import micro_of_positive, on_columns
from coes_pr22.validators.realtime.records import Extremes, Grade, Group, GroupHour, Records

USE = ("setpoint", "basepoint", "presence")
_SIDES = ("up", "down")
_ms, _grade, _presence = pl.col("ms"), pl.col("grade"), pl.col("presence")


def with_use(stretches: pl.DataFrame) -> pl.LazyFrame:
    """Adds `up` and `down`, in millionths of a MW. Where a signal is blank, the last use is held as a gap."""
    uses = {
        side: micro_of_positive(on_columns(use)(*map(pl.col, USE)))
        for side, use in zip(_SIDES, (upward_use, downward_use), strict=True)
    }
    used = stretches.lazy().with_columns(**uses)
    if not any(stretches[signal].has_nulls() for signal in USE):
        return used
    return (
        # A group that is out of service needs no setpoint.
        used.with_columns(
            pl.when(_presence == 0).then(0).otherwise(side).alias(side) for side in _SIDES
        ).with_columns(
            pl.col(*_SIDES, "presence").forward_fill().backward_fill().over("g"),
            grade=pl.when(pl.col("up").is_null()).then(Grade.GAP.value).otherwise(_grade),
        )
    )


def add_hours(used: pl.LazyFrame, groups: Sequence[Group], records: Records) -> None:
    rows = used.select(
        *USE, "ms", "g", "hour", "grade", pl.col(_SIDES) * _ms, present=_ms * _presence
    ).collect(engine="in-memory")
    # Each series is whole and in time order, and runs of rows are grouped much faster than keys.
    run = (rows["hour"] * len(groups) + rows["g"]).rle_id().alias("run").set_sorted()
    sums = (
        rows.with_columns(run)
        .lazy()
        .group_by("run", *(["grade"] if rows["grade"].max() else []))
        .agg(
            pl.first("g", "hour"),
            pl.sum("ms", "present", *_SIDES),
            pl.min(*USE).name.prefix("least_"),
            pl.max(*USE).name.prefix("most_"),
            first=_presence.first(),
            last=_presence.last(),
            quality=_grade.first(),
        )
        .sort("run", "quality")
        .collect(engine="in-memory")
    )
    for (g, hour), parts in groupby(sums.iter_rows(named=True), itemgetter("g", "hour")):
        records.groups.setdefault(groups[g], {})[hour] = _group_hour(list(parts))


def _group_hour(parts: list[Mapping[str, Any]]) -> GroupHour:
    """From the sums of each grade, the surest first."""
    sure = [part for part in parts if part["quality"] == Grade.SURE]
    recorded = [part for part in parts if part["quality"] != Grade.GAP]

    def total(of: list[Mapping[str, Any]], name: str) -> int:
        return sum(map(itemgetter(name), of))

    def extremes(signal: str) -> tuple[Any, ...]:
        seen = [value for p in parts for end in ("least_", "most_") if (value := p[end + signal]) is not None]
        return (min(seen), max(seen)) if seen else ()

    return GroupHour(
        total(sure, "ms"),
        total(recorded, "ms"),
        total(parts, "ms"),
        total(recorded, "present"),
        (total(sure, "up"), total(sure, "down")),
        (total(parts, "up"), total(parts, "down")),
        Extremes(*map(extremes, USE)),
        parts[0]["first"] != 0,
        parts[0]["last"] != 0,
    )
