"""The use of the reserve in periods other than the hour, such as the half hours of Res. 213-2021."""

from collections.abc import Collection
from decimal import Decimal

import polars as pl

from coes_pr22.rules.anexo_iv_utilisation import downward_use, upward_use
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.realtime.clock import MICRO, SECOND, Span
from coes_pr22.validators.realtime.frame_algebra import micro_of_positive, on_columns
from coes_pr22.validators.realtime.frame_timeline import timeline_of

_BLOCK_HOURS = 2
_USE = ("setpoint", "basepoint", "presence")
_t, _ms = pl.col("t"), pl.col("ms")


def scan_periods(case: Case, periods: Collection[Span]) -> dict[Span, dict[str, UpAndDown]]:
    """Each URS's MW-s up and down, in the periods that every group's records cover in full."""
    setpoint, basepoint, presence = map(pl.col, _USE)
    uses = {
        side: pl.when(presence == 0)
        .then(0)
        .otherwise(micro_of_positive(on_columns(use)(setpoint, basepoint, presence)))
        for side, use in (("up", upward_use), ("down", downward_use))
    }
    sums: dict[Span, dict[int, list[int]]] = {}
    within = min(start for start, _ in periods), max(end for _, end in periods)
    with timeline_of(case, "agc", _USE, _BLOCK_HOURS, within) as timeline:
        owners = [urs for urs, _ in timeline.reader.series]
        for block in timeline:
            samples = block.select("g", "t", "ms", **uses).drop_nulls()
            if samples.is_empty():
                continue
            first, last = samples.select(_t.min(), end=(_t + _ms).max()).row(0)
            for period in (span for span in periods if span[0] < last and span[1] > first):
                for g, *parts in _sums(samples, period).iter_rows():
                    so_far = sums.setdefault(period, {}).get(g, [0, 0, 0])
                    sums[period][g] = [one + other for one, other in zip(so_far, parts, strict=True)]
    return {
        (start, end): _by_urs(groups, owners)
        for (start, end), groups in sums.items()
        if sum(known for known, _, _ in groups.values()) == (end - start) * len(owners)
    }


def _sums(samples: pl.DataFrame, period: Span) -> pl.DataFrame:
    """A sample that crosses an end of the period counts for the part inside it."""
    inside = pl.min_horizontal(_t + _ms, period[1]) - pl.max_horizontal(_t, period[0])
    parts = samples.with_columns(ms=inside).filter(_ms > 0)
    return parts.group_by("g").agg(_ms.sum(), (pl.col("up") * _ms).sum(), (pl.col("down") * _ms).sum())


def _by_urs(groups: dict[int, list[int]], owners: list[str]) -> dict[str, UpAndDown]:
    def used(urs: str, position: int) -> Decimal:
        return Decimal(sum(sums[position] for g, sums in groups.items() if owners[g] == urs)) / MICRO / SECOND

    return {urs: (used(urs, 1), used(urs, 2)) for urs in set(owners)}
