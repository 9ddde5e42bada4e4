"""Comparisons of single cycles, added up by subject and hour so that a month of them stays small."""

from collections.abc import Sequence

import polars as pl

from coes_pr22.validators.realtime.clock import HOUR
from coes_pr22.validators.realtime.frame_algebra import exact
from coes_pr22.validators.realtime.records import Comparisons, Mismatch
from coes_pr22.validators.tables.base.schema import Origin

_BLANK, _ALWAYS = pl.lit(None, pl.Float64), pl.lit(True)


def differ(one: pl.Expr, other: pl.Expr, tolerance: float) -> pl.Expr:
    return exact((one - other).abs()) > tolerance


class Comparer:
    """For the rows of one table, which carry a `subject`."""

    def __init__(self, found: Comparisons, origins: Sequence[Origin]) -> None:
        self._found, self._origins = found, origins

    def count(self, comparison: str, rows: pl.DataFrame) -> None:
        self._found.judged[comparison] = self._found.judged.get(comparison, 0) + rows["t"].n_unique()

    def note(
        self,
        rows: pl.DataFrame,
        kind: str | pl.Expr,
        expected: pl.Expr = _BLANK,
        found: pl.Expr = _BLANK,
        market_shown: pl.Expr = _ALWAYS,
    ) -> None:
        if rows.is_empty():
            return
        hours = (
            rows.select(
                *("subject", "t", "file", "line"),
                kind=pl.lit(kind) if isinstance(kind, str) else kind,
                shown=market_shown.fill_null(False),
                expected=expected,
                found=found,
            )
            .sort("t", "subject")
            .group_by("kind", "subject", "shown", hour=pl.col("t") // HOUR, maintain_order=True)
            .agg(pl.first("t"), pl.len(), pl.first("expected", "found", "file", "line"))
        )
        for *cells, file, line in hours.drop("hour").iter_rows():
            self._found.mismatches.append(Mismatch._make([*cells, self._origins[file], line]))
