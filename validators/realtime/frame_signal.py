"""The one model of a signal over time: how long each sample holds, and how well that is known.

Rows become stretches: series `g` has these values from `t` for `ms`, with this `grade`, all within `hour`.
Each series comes whole and in time order.
"""

from functools import lru_cache

import polars as pl

from coes_pr22.validators.inputs.streams.series import turn_length
from coes_pr22.validators.realtime.clock import HOUR, SECOND, Span
from coes_pr22.validators.realtime.frame_blocks import JITTER
from coes_pr22.validators.realtime.records import Grade

_HELD = 40 * SECOND
"""How far into a gap a sample is carried: past that, the hour gets no estimate anyway."""
_RUN = 8
"""So many steps in a row make a cycle; fewer long ones may be lost samples."""
_ROOM = 1.75
"""A step of this many cycles has room for a lost sample; a shorter one is only late."""
_t, _g, _ms, _step, _cycle = map(pl.col, ("t", "g", "ms", "step", "cycle"))
_own, _reach = pl.col("own"), pl.col("reach")
_to_the_next = pl.when(_g == _g.shift(-1)).then(_t.shift(-1) - _t)
_left_of_hour = HOUR - _t % HOUR


def _graded(grade: Grade) -> pl.Expr:
    return pl.lit(grade.value, pl.Int8)


def steady(rows: pl.DataFrame, span: Span, longest: int) -> pl.DataFrame | None:
    """The short way, for series that fill whole hours at one cycle, by turns or one after another."""
    rows = rows.rechunk()
    t, g = rows["t"], rows["g"]
    if len(rows) < 2:
        return None
    if (turn := turn_length(g)) and 2 * turn <= len(rows):
        steps, stride, starts = t.slice(turn) - t.head(-turn), turn, list(range(turn))
        cycle, ends = steps[0], [len(rows)] * turn
        is_regular = steps.min() == steps.max()
    else:
        cycle, stride = t[1] - t[0], 1
        breaks = (t.slice(1) - t.head(-1) != cycle) | (g.slice(1) != g.head(-1))
        starts = [0, *(breaks.arg_true() + 1).head(len(g) // 100 + 1)]
        ends = [*starts[1:], len(rows)]
        is_regular = breaks.sum() < len(starts) and g.gather(starts).is_unique().all()
    if not is_regular or not 0 < cycle <= longest or cycle % SECOND or HOUR % cycle:
        return None
    kept = []
    for start, end, first in zip(starts, ends, t.gather(starts), strict=True):
        after = first + len(range(start, end, stride)) * cycle
        if first % cycle or (first > span[0] and first % HOUR) or (after < span[1] and after % HOUR):
            return None
        kept.append(tuple(start + (min(max(edge, first), after) - first) // cycle * stride for edge in span))
    rows = rows[_positions(tuple(kept), stride)]
    return rows.with_columns(ms=pl.lit(cycle, pl.Int64), grade=_graded(Grade.SURE), hour=_t // HOUR)


@lru_cache(maxsize=1)  # Most blocks are laid out like the one before.
def _positions(ranges: tuple[tuple[int, ...], ...], stride: int) -> pl.Series:
    each = pl.int_ranges("start", "end", stride, dtype=pl.UInt32).explode().drop_nulls()
    return pl.DataFrame(ranges, ["start", "end"], orient="row").select(each).to_series()


def held_for_their_cycle(rows: pl.DataFrame, span: Span, longest: int) -> pl.DataFrame:
    """`rows` are in order of series and time. `longest` is the longest lawful cycle."""
    lawful = longest + JITTER
    shortest_of_run = _step.fill_null(0).rolling_min(_RUN).fill_null(0)
    usual = shortest_of_run.reverse().rolling_max(_RUN, min_samples=1).reverse()
    candidates = (pl.when(ms.is_between(1, lawful)).then(ms) for ms in (_cycle, _step, _step.shift()))
    is_on_time = (_step < _ROOM * _cycle) & (_step <= longest + SECOND)
    timed = (
        rows.lazy()
        .with_columns(step=_to_the_next)
        .with_columns(cycle=usual)
        .with_columns(
            cycle=pl.coalesce(*candidates, SECOND),
            reach=pl.when(_step <= _HELD).then(_step).otherwise(_left_of_hour.clip(upper_bound=_HELD)),
        )
        .with_columns(own=pl.when(is_on_time).then(_reach).otherwise(pl.min_horizontal(_cycle, _reach)))
        .collect()
    )
    beyond = timed.filter(_reach > _own).with_columns(
        t=_t + _own, ms=_reach - _own, grade=_grade_of(_reach, lawful)
    )
    leads = _leads(timed.filter(_step.shift().is_null() | (_step.shift() > _HELD)), lawful)
    own = timed.with_columns(ms=_own, grade=_graded(Grade.SURE))
    return _by_the_hour(own, [beyond, leads], [*rows.columns, "ms", "grade"], span)


def held_until_the_next(rows: pl.DataFrame, span: Span, longest: int) -> pl.DataFrame:
    """For records with a row only on change. `rows` are in order, and start with what each series held."""
    ends = pl.coalesce(_t + _to_the_next, span[1])
    start = _t.clip(lower_bound=span[0])
    own = rows.with_columns(t=start, ms=ends - start, grade=_graded(Grade.SURE)).filter(_ms > 0)
    leads = _leads(rows.filter(_g.ne_missing(_g.shift()), _t > span[0]), longest + JITTER)
    return _by_the_hour(own, [leads], own.columns, span)


def _grade_of(ms: pl.Expr, lawful: int) -> pl.Expr:
    return pl.when(ms <= lawful).then(_graded(Grade.LIKELY)).otherwise(_graded(Grade.GAP))


def _leads(firsts: pl.DataFrame, lawful: int) -> pl.DataFrame:
    """With no sample to carry into an hour, its first one stands for the seconds before it."""
    late = _t % HOUR
    return firsts.filter(late.is_between(1, _HELD)).with_columns(
        t=_t - late, ms=late, grade=_grade_of(late, lawful)
    )


def _by_the_hour(own: pl.DataFrame, more: list[pl.DataFrame], names: list[str], span: Span) -> pl.DataFrame:
    """Cuts what crosses an hour, and keeps the order of series and time."""
    own, rest = own.select(names), pl.concat(part.select(names) for part in more)
    added, crossing = [rest], pl.concat([own.filter(_ms > _left_of_hour), rest.filter(_ms > _left_of_hour)])
    while len(crossing):
        added.append(crossing.with_columns(t=_t + _left_of_hour, ms=_ms - _left_of_hour))
        crossing = added[-1].filter(_ms > _left_of_hour)
    key = _g.cast(pl.Int64) * 2**32 + (_t - span[0])
    return (
        own.lazy()
        .with_columns(key=key)
        .merge_sorted(pl.concat(added).lazy().with_columns(key=key).sort("key"), "key")
        .filter(_t.is_between(*span, closed="left"))
        .select(pl.exclude("key"), hour=_t // HOUR)
        .with_columns(ms=pl.min_horizontal(_ms, _left_of_hour))
        .collect()
    )


def simultaneous(stretches: pl.DataFrame, by: str, **parts: pl.Expr) -> pl.DataFrame:
    """Totals of whole-number `parts` over the series that share `by`, for each stretch in which none changes.

    The series need not be sampled at the same instants. Blanks add nothing; `n` is how many series there are.
    """
    names = [*parts, "n"]
    rows = stretches.lazy().select(by, "t", "ms", **parts, n=pl.lit(1, pl.Int32))
    together = rows.group_by(by, "t", "ms").agg(pl.col(names).sum()).sort(by, "t").collect()
    if not together.select(((_t + _ms > _t.shift(-1)) & (pl.col(by) == pl.col(by).shift(-1))).any()).item():
        return together.with_columns(hour=_t // HOUR)
    starts, ends = together.drop("ms"), together.select(by, _t + _ms, -pl.col(names))
    return (
        pl.concat([starts, ends])
        .lazy()
        .sort(by, "t")
        .with_columns(pl.col(names).cum_sum(), ms=_t.shift(-1) - _t, hour=_t // HOUR)
        .filter(pl.col("n") > 0, _ms > 0, pl.col(by) == pl.col(by).shift(-1))
        .collect()
    )
