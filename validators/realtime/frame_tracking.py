"""Anexo III.1 with 13.2 on every cycle, added up by URS and hour."""

from decimal import Decimal

import polars as pl

from coes_pr22.rules import anexo_iii
from coes_pr22.rules.numeral_12 import normalised_reserve
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.realtime.clock import MICRO, MINUTE, Span
from coes_pr22.validators.realtime.frame_algebra import micro, on_columns
from coes_pr22.validators.realtime.frame_response import INACTIVE, Follower
from coes_pr22.validators.realtime.frame_timeline import simultaneous
from coes_pr22.validators.realtime.programme import programmed_levels
from coes_pr22.validators.realtime.records import (
    RESPONSE_NEEDS,
    Margin,
    Records,
    ResponseHour,
    UrsHour,
    outages,
)
from coes_pr22.validators.tables.qualification import Group

_SIDES = ("up", "down")
# Keeps an absurd programme from overflowing the integer sums.
_MOST_MW = 1_000_000
_t, _ms = pl.col("t"), pl.col("ms")


def with_reserve_in_control(samples: pl.DataFrame) -> pl.DataFrame:
    """Adds what each group gives its URS, `up` and `down` (III.1.3 to III.1.5)."""
    po, lsd, lid = pl.col("po"), pl.col("lsd"), pl.col("lid")
    coherent = on_columns(anexo_iii.coherent_limit)
    return (
        samples.lazy()
        .with_columns(lsd=coherent(lsd, lsd, lid, po), lid=coherent(lid, lsd, lid, po))
        .with_columns(
            up=on_columns(anexo_iii.upward_regulating_reserve)(po, lsd, lid, pl.col("lsr")),
            down=on_columns(anexo_iii.downward_regulating_reserve)(po, lsd, lid, pl.col("lir")),
        )
        .with_columns(
            on_columns(anexo_iii.reserve_in_control)(
                on_columns(anexo_iii.non_negative_reserve)(pl.col(side)), pl.col("in_control") == 1
            ).alias(side)
            for side in _SIDES
        )
        .collect()
    )


def _outside(stretches: pl.DataFrame, spans: list[Span]) -> pl.DataFrame:
    """What is left of the stretches once the spans are cut out."""
    for start, end in spans:
        before = stretches.filter(_t < start).with_columns(ms=pl.min_horizontal(_ms, start - _t))
        resumes = pl.max_horizontal(_t, end)
        after = stretches.filter(_t + _ms > end).with_columns(t=resumes, ms=_t + _ms - resumes)
        stretches = pl.concat([before, after]).sort("u", "t")
    return stretches


def _qualified_limits(case: Case, series: list[tuple[str, ...]]) -> list[pl.Series]:
    """LSR and LIR of each series, from the table `grupos`, for the records that lack them."""
    groups = {(row.urs, identity(row.group)): row for row in case.rows(Group)}
    rows = [groups.get((urs, identity(name))) for urs, name in series]
    return [
        pl.Series("lsr", [row and float(row.ceiling_mw) for row in rows], pl.Float64),
        pl.Series("lir", [row and float(row.floor_mw) for row in rows], pl.Float64),
    ]


class Tracker:
    def __init__(self, case: Case, series: list[tuple[str, ...]], names: list[str], records: Records) -> None:
        self._names, self._records = names, records
        self._outages = outages(case)
        self._qualified = _qualified_limits(case, series)
        self._follower = None if case.missing(*RESPONSE_NEEDS) else Follower(case.settings)
        number = {name: index for index, name in enumerate(names)}
        # Where the programme is not steady, zero stands in and the result is not used.
        self._programme = pl.DataFrame(
            [
                (number[urs], hour, *(float(min(mw or 0, _MOST_MW)) for mw in levels))
                for (urs, hour), levels in programmed_levels(case).items()
                if urs in number
            ],
            {"u": pl.UInt32, "hour": pl.Int64, "programmed_up": pl.Float64, "programmed_down": pl.Float64},
            orient="row",
        )

    def add(self, samples: pl.DataFrame) -> None:
        limits = (samples[column.name].fill_null(column.gather(samples["g"])) for column in self._qualified)
        cycles = self._cycles(samples.with_columns(limits))
        if self._follower:
            cycles = self._follower.follow(cycles)
            self._add_responses(cycles)
        else:
            cycles = cycles.with_columns(fails=False)
        self._add_margins(cycles)

    def _cycles(self, samples: pl.DataFrame) -> pl.DataFrame:
        """Each URS's totals while the AGC is on. A total is blank unless all the hour's groups add to it."""
        signals = (*_SIDES, "power")
        totals = simultaneous(with_reserve_in_control(samples), "u", **{s: micro(pl.col(s)) for s in signals})
        sizes = samples.group_by("u", "hour").agg(groups=pl.col("g").n_unique())
        states = samples.group_by("u", "t").agg(pl.max("state", "request")).sort("u", "t")
        start, end = samples.select(_t.min(), end=(_t + _ms).max()).row(0)
        off = [span for span in self._outages if span[0] < end and span[1] > start]
        return (
            _outside(totals, off)
            .join_asof(states, on="t", by="u", check_sortedness=False)
            .join(sizes, on=("u", "hour"), maintain_order="left")
            .select(
                *("u", "t", "ms", "hour", "state", "request"),
                *(pl.when(pl.col(f"{s}_n") == pl.col("groups")).then(pl.col(s) / MICRO) for s in signals),
            )
        )

    def _add_margins(self, cycles: pl.DataFrame) -> None:
        parts = {}
        for side in _SIDES:
            controlled, programmed = pl.col(side), pl.col(f"programmed_{side}").fill_null(0.0)
            recognised = on_columns(anexo_iii.recognised_reserve)(controlled, programmed)
            short = on_columns(anexo_iii.cycle_deficit)(programmed, recognised)
            fails = pl.col("fails").fill_null(False)
            deficit = on_columns(anexo_iii.deficit_given_response)(fails, programmed, short)
            for name, mw in zip(Margin._fields, (controlled, recognised, short, deficit), strict=True):
                parts[f"{name}_{side}"] = micro(mw) * _ms
        hours = (
            cycles.lazy()
            .drop_nulls(_SIDES)
            .join(self._programme.lazy(), on=("u", "hour"), how="left")
            .select("u", "hour", "ms", not_inactive=_ms * (pl.col("state") != INACTIVE), **parts)
            .group_by("u", "hour")
            .sum()
            .collect()
        )
        for u, hour, known, not_inactive, *sums in hours.iter_rows():
            # The sums are MW times time: each is as many MW held for one minute.
            means = [normalised_reserve(Decimal(total) / MICRO / MINUTE, Decimal(1)) for total in sums]
            margins = Margin(*means[: len(Margin._fields)]), Margin(*means[len(Margin._fields) :])
            self._records.margins[self._names[u], hour] = UrsHour(known, margins, not_inactive)

    def _add_responses(self, cycles: pl.DataFrame) -> None:
        hours = cycles.group_by("u", "hour").agg(
            known=(_ms * pl.col("fails").is_not_null()).sum(),
            failing=(_ms * pl.col("fails")).sum(),
            unsuspended=(_ms * pl.col("unsuspended")).sum(),
            inactive=(_ms * (pl.col("state") == INACTIVE)).sum(),
            error=micro(pl.max("capped")),
        )
        for u, hour, known, failing, unsuspended, inactive, error in hours.iter_rows():
            highest = None if error is None else Decimal(error) / MICRO
            response = ResponseHour(known, failing, unsuspended, inactive, highest)
            self._records.responses[self._names[u], hour] = response
