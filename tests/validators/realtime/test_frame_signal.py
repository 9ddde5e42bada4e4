"""How long each sample holds, by the table of docs/en/realtime.md. Times are milliseconds from an hour."""

from itertools import accumulate

import polars as pl
import pytest

from coes_pr22.validators.realtime import frame_signal as signal

HOUR = 3_600_000
START = 492_000 * HOUR
SPAN = START, START + 3 * HOUR
SURE, LIKELY, GAP = range(3)


def frame(samples):
    rows = [(g, START + t) for g, t in samples]
    return pl.DataFrame(rows, {"g": pl.UInt32, "t": pl.Int64}, orient="row")


def told(stretches):
    return stretches.select("g", pl.col("t") - START, "ms", "grade").rows()


def grid(g=0, start=0, end=HOUR, step=5000):
    return [(g, t) for t in range(start, end, step)]


def held(instants):
    stretches = signal.held_for_their_cycle(frame((0, t) for t in instants), SPAN, 5000)
    return [row[1:] for row in told(stretches)]


@pytest.mark.parametrize(
    "samples",
    [
        grid(),
        grid(0, -60_000, 3 * HOUR + 60_000) + grid(1, HOUR, 2 * HOUR),
        sorted(grid(0) + grid(1), key=lambda sample: sample[1]),
        grid(0) + grid(1, HOUR, 2 * HOUR),
    ],
)
def test_whole_hours_at_one_cycle_are_sure(samples):
    expected = [(g, t, 5000, SURE) for g, t in sorted(samples) if 0 <= t < 3 * HOUR]
    assert told(signal.steady(frame(samples), SPAN, 5000)) == expected


@pytest.mark.parametrize(
    "samples",
    [
        [(0, 0)],
        grid()[1:],
        grid()[:-1],
        [*grid()[:9], *grid()[10:], (0, HOUR)],
        *(
            [*((g, t) for g in range(1, n) for t in (-10_000, -5000)), *grid()[:9], *grid()[10:], (0, HOUR)]
            for n in (2, 9)
        ),
        grid() + grid(1) + grid(),
        grid()[::-1],
        grid(step=6000),
        grid(step=1500),
        grid(0, -1000, 3 * HOUR + 5000),
        [(0, 0), (0, 0)],
        [(0, 0), (1, 0)],
    ],
)
def test_anything_else_is_not_taken_as_steady(samples):
    assert signal.steady(frame(samples), SPAN, 5000) is None


@pytest.mark.parametrize(
    ("cycle", "step", "expected"),
    [
        (2000, 3499, [(3499, SURE)]),
        (2000, 3500, [(2000, SURE), (1500, LIKELY)]),
        (2000, 5400, [(2000, SURE), (3400, LIKELY)]),
        (2000, 5401, [(2000, SURE), (3401, GAP)]),
        (4000, 6000, [(6000, SURE)]),
        (4000, 6001, [(4000, SURE), (2001, GAP)]),
        (5400, 90_000, [(5400, SURE), (34_600, GAP)]),
    ],
)
def test_a_long_step_is_late_likely_or_a_gap(cycle, step, expected):
    stretches = held(accumulate([0, *[cycle] * 8, step, *[cycle] * 8]))
    assert [(ms, grade) for t, ms, grade in stretches if 0 <= t - 8 * cycle < step] == expected


@pytest.mark.parametrize(("steps", "likely"), [(7, 14_000), (8, 0)])
def test_eight_long_steps_are_a_new_cycle(steps, likely):
    stretches = held(accumulate([0, *[1000] * 8, *[3000] * steps, *[1000] * 8]))
    assert sum(ms for _, ms, grade in stretches if grade == LIKELY) == likely


@pytest.mark.parametrize(
    ("instants", "first"),
    [
        ([1], (0, 1, LIKELY)),
        ([5400], (0, 5400, LIKELY)),
        ([40_000], (0, 40_000, GAP)),
        ([40_001], (40_001, 1000, SURE)),
        ([-20_000, 20_000], (0, 20_000, GAP)),
        ([-60_000, 3000], (0, 3000, LIKELY)),
    ],
)
def test_the_start_of_an_hour_is_filled_once(instants, first):
    assert [stretch for stretch in held(instants) if stretch[0] <= first[0]] == [first]


def test_a_last_sample_is_not_carried_into_the_next_hour():
    assert held([HOUR - 9000]) == [(HOUR - 9000, 1000, SURE), (HOUR - 8000, 8000, GAP)]


def test_rows_on_change_hold_until_the_next_and_are_cut_at_each_hour():
    rows = frame([(0, -9), (0, 0), (0, 1), (1, 5400), (1, HOUR), (2, 3000 - HOUR)])
    later = [(HOUR, HOUR, SURE), (2 * HOUR, HOUR, SURE)]
    series = [
        [(0, 1, SURE), (1, HOUR - 1, SURE), *later],
        [(0, 5400, LIKELY), (5400, HOUR - 5400, SURE), *later],
        [(0, HOUR, SURE), *later],
    ]
    expected = [(g, *stretch) for g, stretches in enumerate(series) for stretch in stretches]
    assert told(signal.held_until_the_next(rows, SPAN, 5000)) == expected


@pytest.mark.parametrize(
    "rows",
    [
        [(0, 0, 4, 1), (0, 3, 3, 10)],
        [(0, 0, 4, 1), (0, 3, 3, 10), (0, 8, 1, 100), (1, 0, 2, 7), (2, 11, 2, 5)],
        [(0, 0, 2, 1), (0, 0, 2, 10), (0, 2, 2, 3), (1, 0, 2, 7)],
    ],
)
def test_simultaneous_totals_are_those_of_each_instant(rows):
    stretches = pl.DataFrame(rows, ["u", "t", "ms", "mw"], orient="row")
    totals = signal.simultaneous(stretches, "u", mw=pl.col("mw")).select("u", "t", "ms", "mw", "n")
    live = {}
    for u, t, ms, mw in rows:
        for instant in range(t, t + ms):
            live.setdefault((u, instant), []).append(mw)
    found = [((u, i), mw, n) for u, t, ms, mw, n in totals.rows() for i in range(t, t + ms)]
    assert found == [(key, sum(mws), len(mws)) for key, mws in sorted(live.items())]


def test_even_a_millisecond_can_be_a_cycle():
    assert held([0, 1]) == [(0, 1, SURE), (1, 1, SURE), (2, 39_999, GAP)]


def test_a_change_on_the_hour_leaves_no_empty_stretch():
    stretches = signal.held_until_the_next(frame([(0, 0), (0, 2 * HOUR)]), SPAN, 5000)
    assert told(stretches) == [(0, n * HOUR, HOUR, SURE) for n in range(3)]
