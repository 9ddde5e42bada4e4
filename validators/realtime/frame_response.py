"""Anexo III.2: the theoretical response of each URS, its filtered error and the verdict of each cycle."""

import polars as pl

from coes_pr22.rules import anexo_iii
from coes_pr22.rules.anexo_i import URS_STATES
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.realtime.clock import SECOND
from coes_pr22.validators.realtime.frame_algebra import on_columns, recurrence
from coes_pr22.validators.realtime.records import Grade
from coes_pr22.validators.realtime.settings import ER_MAX, FILTER_TIME, MODEL_TIME

ACTIVE, INACTIVE = URS_STATES.index("ACTIVO"), URS_STATES.index("INACTIVO")
_DECIMALS = 6
_t, _state, _power = pl.col("t"), pl.col("state"), pl.col("power")
_resumed, _afresh = pl.col("resumed"), pl.col("afresh")


class Follower:
    """Takes the blocks in time order, and resumes each URS from its last cycle in the block before."""

    def __init__(self, case: Case) -> None:
        self._model_time, self._filter_time, self._er_max = (
            float(case[setting]) for setting in (MODEL_TIME, FILTER_TIME, ER_MAX)
        )
        self._last: list[pl.DataFrame] = []

    def follow(self, cycles: pl.DataFrame) -> pl.DataFrame:
        """Adds `fails`, `unsuspended` and `capped`, which are blank where a signal is missing."""
        blank = pl.lit(None, pl.Float64)
        power = pl.when(pl.col("grade") != Grade.GAP.value).then(_power)
        fresh = cycles.with_columns(
            power=power, resumed=False, last_request=blank, model=blank, filtered=blank
        )
        rows = _with_requests(pl.concat([*self._last, fresh]).sort("u", "t"))
        rows = rows.with_columns(model=recurrence(rows, self._model_step))
        rows = rows.with_columns(filtered=recurrence(rows, self._filter_step))
        self._last = [rows.group_by("u").last().with_columns(resumed=True).select(fresh.columns)]
        error = pl.when("known").then(pl.col("filtered").round(_DECIMALS))
        fails = on_columns(anexo_iii.response_unacceptable)(error, self._er_max)
        return rows.with_columns(
            fails=fails,
            unsuspended=fails & fails.shift() & ~_afresh & (_state == ACTIVE),
            capped=on_columns(anexo_iii.capped_response_error)(error, pl.lit(self._er_max)),
        ).filter(~_resumed)

    def _model_step(self, previous: pl.Expr) -> pl.Expr:
        increment = on_columns(anexo_iii.first_order_step)(
            previous, pl.col("followed").shift(), pl.col("cycle"), self._model_time
        )
        model = on_columns(anexo_iii.theoretical_response)(previous, increment, _power, pl.col("restarts"))
        return pl.when(_resumed).then("model").otherwise(model).fill_null(0.0)

    def _filter_step(self, previous: pl.Expr) -> pl.Expr:
        error = on_columns(anexo_iii.response_error)(pl.col("model"), _power)
        step = on_columns(anexo_iii.first_order_step)(previous, error, pl.col("cycle"), self._filter_time)
        return pl.when(_resumed).then("filtered").when(_afresh).then(0.0).otherwise(previous + step)


def _with_requests(rows: pl.DataFrame) -> pl.DataFrame:
    """What each cycle follows, and where the model restarts. After a hole, both filters start afresh."""
    follows_on = (pl.col("u") == pl.col("u").shift()) & (_t == (_t + pl.col("ms")).shift())
    disconnected = _state > INACTIVE
    last_request = pl.coalesce(pl.when(_state == ACTIVE).then("request"), "last_request")
    before = _state.shift()
    return (
        rows.lazy()
        .with_columns(broken=~follows_on.fill_null(False), cycle=_t.diff() / SECOND)
        .with_columns(last_request=last_request.forward_fill().over(pl.col("broken").cum_sum()))
        .with_columns(
            followed=on_columns(anexo_iii.request_to_follow)(
                _state == INACTIVE, pl.col("last_request"), pl.col("request")
            )
        )
        .with_columns(
            known=(_power.is_not_null() & (disconnected | pl.col("followed").is_not_null())).fill_null(False)
        )
        .with_columns(afresh=pl.col("broken") | ~pl.col("known") | ~pl.col("known").shift(fill_value=False))
        .with_columns(
            restarts=_afresh
            | disconnected
            | on_columns(anexo_iii.response_restarts)(_state != before, before != ACTIVE, _state != INACTIVE)
        )
        .collect()
    )
