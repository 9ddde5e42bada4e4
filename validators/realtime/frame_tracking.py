"""Anexo III.1 on every cycle, added up by URS, hour and the kind of cycle."""

from collections.abc import Sequence
from decimal import Decimal

import polars as pl

from coes_pr22.rules import anexo_iii
from coes_pr22.rules.anexo_i import URS_STATES
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.realtime.clock import MICRO, Span
from coes_pr22.validators.realtime.frame_algebra import micro, on_columns
from coes_pr22.validators.realtime.frame_response import INACTIVE, Follower
from coes_pr22.validators.realtime.frame_signal import simultaneous
from coes_pr22.validators.realtime.programme import programmes
from coes_pr22.validators.realtime.records import (
    RESPONSE_NEEDS,
    Grade,
    Group,
    Records,
    ResponseHour,
    Stretch,
    outages,
)
from coes_pr22.validators.tables import qualification

TRACKED = ("in_control", "po", "lsd", "lid", "lsr", "lir", "power", "request", "state")
_SIDES = ("up", "down")
_KIND = ("grade", "state", "states_differ", "controlled", "fails", "blank")
# Keeps an absurd programme from overflowing the integer sums.
_MOST_MW = 1e6
_LEVELS_PER_MW = 20
"""Under a programme that changes, cycles whose reserve is this close count as alike."""
_t, _ms, _grade, _state = map(pl.col, ("t", "ms", "grade", "state"))


def with_reserve_in_control(stretches: pl.DataFrame) -> pl.DataFrame:
    """Adds what each group gives its URS, `up` and `down` (III.1.3 to III.1.5)."""
    po, lsd, lid = pl.col("po"), pl.col("lsd"), pl.col("lid")
    coherent = on_columns(anexo_iii.coherent_limit)
    return (
        stretches.lazy()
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


def _qualified_limits(case: Case, groups: Sequence[Group]) -> list[pl.Series]:
    """LSR and LIR of each series, from the table `grupos`, for the records that lack them."""
    listed = {(row.urs, identity(row.group)): row for row in case.rows(qualification.Group)}
    rows = [listed.get((urs, identity(name))) for urs, name in groups]
    return [
        pl.Series("lsr", [row and float(row.ceiling_mw) for row in rows], pl.Float64),
        pl.Series("lir", [row and float(row.floor_mw) for row in rows], pl.Float64),
    ]


class Tracker:
    def __init__(self, case: Case, groups: Sequence[Group], records: Records) -> None:
        self._names, self._records = sorted({group.urs for group in groups}), records
        number = {name: index for index, name in enumerate(self._names)}
        self._urs_of = pl.Series("u", [number[group.urs] for group in groups], pl.UInt32)
        self._outages = outages(case)
        self._qualified = _qualified_limits(case, groups)
        self._follower = None if case.missing(*RESPONSE_NEEDS) else Follower(case)
        self._programmes = [
            pl.DataFrame(
                [
                    (number[urs], hour, min(float(sides[side].highest), _MOST_MW), sides[side].is_steady)
                    for (urs, hour), sides in programmes(case).items()
                    if urs in number
                ],
                {"u": pl.UInt32, "hour": pl.Int64, "highest": pl.Float64, "is_steady": pl.Boolean},
                orient="row",
            )
            for side in range(len(_SIDES))
        ]

    def add(self, stretches: pl.DataFrame) -> None:
        g = stretches["g"]
        limits = [
            stretches[limit.name].fill_null(limit.gather(g))
            for limit in self._qualified
            if stretches[limit.name].has_nulls()
        ]
        cycles = self._cycles(stretches.with_columns(*limits, self._urs_of.gather(g)))
        if self._follower:
            cycles = self._follower.follow(cycles)
            self._add_responses(cycles)
        else:
            cycles = cycles.with_columns(fails=False)
        for side in range(len(_SIDES)):
            self._add_stretches(cycles, side)

    def _cycles(self, stretches: pl.DataFrame) -> pl.DataFrame:
        """Each URS's totals while the AGC is on. A total is blank unless all the hour's groups add to it."""
        signals = (*_SIDES, "power")
        counted = {f"{signal}_n": pl.col(signal).is_not_null() for signal in signals}
        counted |= {grade.name: _grade == grade.value for grade in (Grade.LIKELY, Grade.GAP)}
        counted |= {
            name: (_state == number) & (_grade != Grade.GAP.value) for number, name in enumerate(URS_STATES)
        }
        counted["controlled"] = (pl.col("in_control") == 1) & (_grade != Grade.GAP.value)
        totals = simultaneous(
            with_reserve_in_control(stretches),
            "u",
            **{signal: micro(pl.col(signal)) for signal in signals},
            **{name: holds.cast(pl.Int32) for name, holds in counted.items()},
        )
        sizes = stretches.group_by("hour", "g").agg(pl.first("u")).group_by("u", "hour").len("groups")
        requests = stretches.group_by("u", "t").agg(pl.max("request")).sort("u", "t")
        start, end = stretches.select(_t.min(), end=(_t + _ms).max()).row(0)
        off = [span for span in self._outages if span[0] < end and span[1] > start]
        grades = (pl.when(pl.col(grade.name) > 0).then(grade.value) for grade in (Grade.GAP, Grade.LIKELY))
        return (
            _outside(totals, off)
            .join_asof(requests, on="t", by="u", check_sortedness=False)
            .join(sizes, on=("u", "hour"), maintain_order="left")
            .select(
                *("u", "t", "ms", "hour", "request"),
                *(pl.when(pl.col(f"{s}_n") == pl.col("groups")).then(pl.col(s) / MICRO) for s in signals),
                grade=pl.coalesce(*grades, Grade.SURE.value),
                # Where its groups disagree, the state furthest from ACTIVO stands.
                state=pl.max_horizontal(pl.when(pl.col(s) > 0).then(n) for n, s in enumerate(URS_STATES)),
                states_differ=pl.sum_horizontal(pl.col(URS_STATES) > 0) > 1,
                controlled=pl.col("controlled") > 0,
            )
        )

    def _add_stretches(self, cycles: pl.DataFrame, side: int) -> None:
        in_control, recognised = pl.col(_SIDES[side]), pl.col("recognised")
        held = in_control.forward_fill().backward_fill().over("u")
        kinds = (
            cycles.lazy()
            .with_columns(
                held if cycles[_SIDES[side]].has_nulls() else in_control,
                pl.col("fails").fill_null(False),
                blank=in_control.is_null(),
            )
            .join(self._programmes[side].lazy(), on=("u", "hour"), how="left")
            .with_columns(
                recognised=on_columns(anexo_iii.recognised_reserve)(
                    in_control, pl.col("highest").fill_null(0.0)
                )
            )
            .group_by(
                "u",
                "hour",
                *_KIND,
                level=pl.when(~pl.col("is_steady")).then(recognised * _LEVELS_PER_MW).floor(),
            )
            .agg(
                _ms.sum(),
                (micro(in_control) * _ms).sum(),
                (micro(recognised) * _ms).sum(),
                n=in_control.count(),
            )
            .drop("level")
            .collect()
        )
        for (
            u,
            hour,
            grade,
            state,
            differ,
            controlled,
            fails,
            blank,
            ms,
            *sums,
            has_values,
        ) in kinds.iter_rows():
            whole, part = (Decimal(total) / MICRO / ms if has_values else None for total in sums)
            named = None if state is None else URS_STATES[state]
            stretch = Stretch(ms, Grade(grade), named, differ, controlled, fails, blank, whole, part)
            self._records.stretches.setdefault((self._names[u], hour), ([], []))[side].append(stretch)

    def _add_responses(self, cycles: pl.DataFrame) -> None:
        hours = cycles.group_by("u", "hour").agg(
            known=(_ms * pl.col("fails").is_not_null()).sum(),
            failing=(_ms * pl.col("fails")).sum(),
            unsuspended=(_ms * pl.col("unsuspended")).sum(),
            inactive=(_ms * (_state == INACTIVE)).sum(),
            error=micro(pl.max("capped")),
        )
        for u, hour, known, failing, unsuspended, inactive, error in hours.iter_rows():
            highest = None if error is None else Decimal(error) / MICRO
            response = ResponseHour(known, failing, unsuspended, inactive, highest)
            self._records.responses[self._names[u], hour] = response
