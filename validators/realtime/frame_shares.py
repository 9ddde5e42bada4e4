"""I.2.12 to I.3.9: the total request of each cycle, and its split among the URS."""

from dataclasses import dataclass

import polars as pl

from coes_pr22.rules import anexo_i
from coes_pr22.validators.realtime.frame_algebra import exact, on_columns
from coes_pr22.validators.realtime.frame_comparing import Comparer, differ
from coes_pr22.validators.realtime.frame_response import ACTIVE

_STANDING = ("state", "power", "sustained", "recognised_up", "recognised_down")
REQUESTED = (*_STANDING, "request")
_CYCLE = ("t", "block")
_active = pl.col("state") == ACTIVE
_power, _sustained, _request = pl.col("power"), pl.col("sustained"), pl.col("request")
_due, _total, _shown = pl.col("due"), pl.col("total"), pl.col("shown")


@dataclass(frozen=True)
class Shares:
    of_cycles: Comparer
    of_requests: Comparer
    everyone: int
    """How many URS the table has. A cycle is judged only if each of them has a row in it."""
    tolerance: float

    def compare(self, cycles: pl.DataFrame, requests: pl.DataFrame) -> None:
        strays = requests.join(cycles, on=_CYCLE, how="anti")
        self.of_requests.note(strays.sort("subject").unique(_CYCLE, keep="first"), "cycle_missing")
        is_filled = pl.all_horizontal(pl.col(_STANDING).is_not_null())
        is_whole = is_filled.all().over("t") & (pl.col("subject").n_unique().over("t") == self.everyone)
        requests = requests.filter(is_whole)
        sums = requests.group_by(_CYCLE).agg(
            actual=on_columns(anexo_i.counted_actual_power)(_active, _power).sum(),
            all_power=_power.sum(),
            asked=(_request * _active).sum(),
        )
        self.of_cycles.note(cycles.join(sums, on=_CYCLE, how="anti"), "urs_missing")
        cycles = self._compare_totals(cycles.join(sums, on=_CYCLE))
        self.of_cycles.note(cycles.filter(_total.is_null()), "no_total")
        totals = cycles.drop_nulls("total").select(*_CYCLE, "total", "shown")
        self._compare_shares(requests.join(totals, on=_CYCLE))

    def _compare_totals(self, cycles: pl.DataFrame) -> pl.DataFrame:
        """Adds the `total` to share, and whether the cycle's own figures show that no URS is missing."""
        required, increment = on_columns(anexo_i.system_requirement), pl.col("increment")
        cycles = cycles.with_columns(due=required(pl.col("actual"), increment))
        is_right, counts_idle, adds_up = (
            ~differ(mw, _request, self.tolerance).fill_null(True)
            for mw in (_due, required(pl.col("all_power"), increment), pl.col("asked"))
        )
        cycles = cycles.with_columns(total=_request.fill_null(_due), shown=is_right | counts_idle | adds_up)
        self.of_cycles.note(cycles.filter(_due.is_null() | _request.is_null()), "total_blank")
        known = cycles.drop_nulls(["due", "request"])
        kind = pl.when(counts_idle).then(pl.lit("idle_counted")).otherwise(pl.lit("total_differs"))
        self.of_cycles.count("total", known)
        self.of_cycles.note(known.filter(~is_right), kind, _due, _request, _shown)
        return cycles

    def _compare_shares(self, rows: pl.DataFrame) -> None:
        temporary, reserve, recognised, limited, sent = map(
            pl.col, ("temporary", "reserve", "recognised", "limited", "sent")
        )
        sustained = on_columns(anexo_i.counted_sustained_power)(_active, _sustained).sum().over(_CYCLE)
        sides = pl.col("recognised_up"), pl.col("recognised_down")

        def request_from(whole: pl.Expr, among: pl.Expr) -> pl.Expr:
            share = pl.when(among > 0).then(on_columns(anexo_i.temporary_share)(reserve, among, whole))
            return on_columns(anexo_i.urs_requirement)(_sustained, share.fill_null(0.0))

        rows = (
            rows.lazy()
            .with_columns(temporary=exact(on_columns(anexo_i.temporary_power)(_total, sustained)))
            .with_columns(reserve=on_columns(anexo_i.reserve_for_request)(temporary, *sides))
            .with_columns(
                recognised=exact(reserve.sum().over(_CYCLE)),
                idle=(reserve * ~_active).sum().over(_CYCLE),
                sent=exact(((_request - _sustained) * _active).sum().over(_CYCLE)),
            )
            .with_columns(limited=on_columns(anexo_i.limited_temporary_power)(temporary, recognised))
            .filter(_active)
            .with_columns(
                due=request_from(limited, recognised),
                # Shares in proportion that fall short of the whole are what an unlisted idle URS leaves.
                leaves_room=(sent / limited).is_between(0, 1)
                & ~differ(request_from(sent, recognised), _request, self.tolerance).any().over(_CYCLE),
            )
            .collect()
        )
        self.of_requests.note(rows.filter(_request.is_null()), "request_blank")
        kind = (
            pl.when(on_columns(anexo_i.exceeds_recognised_reserve)(sent, recognised, self.tolerance))
            .then(pl.lit("limit_exceeded"))
            .when(pl.col("idle") > 0)  # I.3.6 adds up every URS, but I.3.8 shares among the active ones.
            .then(pl.lit("idle_reserve"))
            .when(differ(sent, limited, self.tolerance))
            .then(pl.lit("request_differs"))
            .otherwise(pl.lit("share_differs"))
        )
        self.of_requests.count("shares", rows.drop_nulls("request"))
        wrong = rows.filter(differ(_due, _request, self.tolerance))
        self.of_requests.note(wrong, kind, _due, _request, _shown & ~pl.col("leaves_room"))
