"""The use of the reserve in periods other than the hour, such as the half hours of Res. 213-2021."""

from collections.abc import Collection
from decimal import Decimal

import polars as pl

from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.realtime.clock import MICRO, SECOND, Span
from coes_pr22.validators.realtime.frame_timeline import Wanted, timeline_of
from coes_pr22.validators.realtime.frame_use import USE, with_use
from coes_pr22.validators.realtime.ranges import is_slight
from coes_pr22.validators.realtime.records import Grade, Survey
from coes_pr22.validators.tables.realtime import AgcSample

_t, _ms = pl.col("t"), pl.col("ms")


def scan_periods(case: Case, periods: Collection[Span]) -> dict[Span, dict[str, UpAndDown]]:
    """Each URS's MW-s up and down, in the periods of which every group recorded enough for an estimate."""
    sums: dict[Span, dict[int, list[int]]] = {}
    within = min(start for start, _ in periods), max(end for _, end in periods)
    with timeline_of(case, Wanted(AgcSample, USE, within), Survey()) as timeline:
        owners = [urs for urs, _ in timeline.blocks.reader.series]
        for _, stretches in timeline:
            used = with_use(stretches).collect()
            first, last = used.select(_t.min(), end=(_t + _ms).max()).row(0)
            for period in (span for span in periods if span[0] < last and span[1] > first):
                for g, *parts in _sums(used, period).iter_rows():
                    so_far = sums.setdefault(period, {}).get(g, [0, 0, 0])
                    sums[period][g] = [one + other for one, other in zip(so_far, parts, strict=True)]
    return {
        (start, end): _by_urs(groups, owners)
        for (start, end), groups in sums.items()
        if len(groups) == len(owners)
        and all(is_slight(end - start - recorded, end - start) for recorded, _, _ in groups.values())
    }


def _sums(used: pl.DataFrame, period: Span) -> pl.DataFrame:
    """A stretch that crosses an end of the period counts for the part inside it."""
    inside = pl.min_horizontal(_t + _ms, period[1]) - pl.max_horizontal(_t, period[0])
    parts = used.with_columns(ms=inside).filter(_ms > 0)
    recorded = _ms * (pl.col("grade") != Grade.GAP.value)
    return parts.group_by("g").agg(recorded.sum(), (pl.col("up", "down") * _ms).sum())


def _by_urs(groups: dict[int, list[int]], owners: list[str]) -> dict[str, UpAndDown]:
    def used(urs: str, position: int) -> Decimal:
        return Decimal(sum(sums[position] for g, sums in groups.items() if owners[g] == urs)) / MICRO / SECOND

    return {urs: (used(urs, 1), used(urs, 2)) for urs in set(owners)}
