"""Records in any order end up in their blocks of hours, once and on their seconds."""

import datetime
from types import SimpleNamespace

import polars as pl
import pytest

from coes_pr22.validators.realtime import frame_blocks, frame_timeline
from coes_pr22.validators.realtime.frame_timeline import Timeline
from coes_pr22.validators.realtime.records import Survey

HOUR = 3_600_000
DAY = 24 * HOUR
START = 20_500 * DAY
FIRST = START // (2 * HOUR)


class Reader(list):
    gap_marks = signals = origins = ()
    table = "agc"

    def tell(self, *progress):
        pass


def frame(samples):
    rows = pl.DataFrame(samples, {"g": pl.UInt32, "t": pl.Int64}, orient="row")
    return rows.with_columns(pl.col("t") + START, file=0, line=2)


def told(rows, *more):
    return rows.select("g", pl.col("t") - START, *more).rows()


@pytest.fixture
def blocks_of(tmp_path):
    def make(samples, within=None, hours=2):
        reader = Reader([frame(samples)])
        reader.empty = frame([])
        return frame_blocks.Blocks(reader, Survey(), hours, within, tmp_path)

    return make


@pytest.mark.parametrize("memory", [0, 10**6])
def test_each_block_has_its_rows_and_a_minute_around_them(blocks_of, tmp_path, monkeypatch, memory):
    monkeypatch.setattr(frame_blocks, "MEMORY_BYTES", memory)
    instants = [HOUR, 2 * HOUR - 60_001, 2 * HOUR - 60_000, 2 * HOUR + 60_000, 6 * HOUR + 70_000]
    samples = [(g, t) for g in range(3) for t in instants]
    blocks = blocks_of(samples)
    assert any(tmp_path.iterdir()) == (memory == 0)
    assert blocks.numbers == {FIRST, FIRST + 1, FIRST + 3}
    for n, start, end in [(0, 1, 2), (1, 2, 4), (3, 6, 7)]:
        assert blocks.span_of(FIRST + n) == (START + start * HOUR, START + end * HOUR)
        near = [(g, t) for g, t in samples if -60_000 <= t - n * 2 * HOUR < 2 * HOUR + 60_000]
        assert sorted(told(blocks.take(FIRST + n))) == near


def test_rows_outside_the_span_are_counted(blocks_of):
    blocks = blocks_of([(0, t) for t in (-9, -5, 0, 7, HOUR)], (START, START + HOUR))
    assert (blocks.survey.outside, blocks.survey.span, blocks.goes_on) == (3, (START, START + 7), True)
    assert told(blocks.earlier) == [(0, -5)]


def test_a_repeat_is_counted_once_in_its_own_block(blocks_of):
    late = 2 * HOUR + 1000
    blocks = blocks_of([(0, t) for t in (0, 1000, 1000, late, late)])
    assert [told(blocks.cycles(FIRST + n)) for n in (0, 1)] == [[(0, 0), (0, 1000)], [(0, late)]]
    assert (blocks.survey.repeats, blocks.survey.first_repeat) == (2, START + 1000)


def test_a_stamp_near_a_second_stands_for_it_unless_a_neighbour_does(blocks_of):
    moves = {400: 0, 1401: 1401, 2600: 3000, 4900: 4900, 5100: 5100, 7100: 7000}
    blocks = blocks_of([*((0, t) for t in moves), (1, 7200)])
    assert told(blocks.cycles(FIRST)) == [*((0, t) for t in moves.values()), (1, 7000)]


@pytest.mark.parametrize(
    ("instants", "on_change", "span"),
    [
        ([-HOUR, 2 * DAY], True, (START, START + DAY - 1)),
        ([-HOUR], True, None),
        ([2 * DAY], True, None),
        ([-HOUR, 2 * DAY], False, None),
    ],
)
def test_rows_on_change_cover_a_span_that_they_enclose(blocks_of, instants, on_change, span):
    within = START, START + DAY
    blocks = blocks_of([(0, t) for t in instants], within)
    Timeline(blocks, within, on_change)
    assert blocks.survey.span == span


def test_rows_on_change_hold_through_blocks_without_rows(blocks_of):
    timeline = Timeline(blocks_of([(0, 0), (0, 5 * HOUR)]), None, True)
    assert [row for _, rows in timeline for row in told(rows, "ms")] == [
        (0, n * HOUR, HOUR) for n in range(6)
    ]


def test_rows_on_change_stop_holding_after_31_days(blocks_of):
    timeline = Timeline(blocks_of([(0, HOUR), (0, 40 * DAY + HOUR)], hours=24), None, True)
    assert [n - START // DAY for n in timeline._numbers()] == [*range(32), 40]


def test_a_row_on_the_first_instant_is_not_an_earlier_one(blocks_of):
    assert blocks_of([(0, 0)], (START, START + HOUR)).earlier is None


def test_regular_rows_on_change_hold_beyond_their_hour(blocks_of):
    blocks = blocks_of([(0, t) for t in (*range(0, HOUR, 5000), 3 * HOUR)])
    assert sum(rows["ms"].sum() for _, rows in Timeline(blocks, None, True)) == 4 * HOUR


def test_the_last_block_of_a_day_falls_under_the_law_of_that_day(blocks_of, monkeypatch):
    days = []

    def each_on_its_day(numbers, day_of):
        days.extend(map(day_of, numbers))
        return numbers

    monkeypatch.setattr(frame_timeline, "each_on_its_day", each_on_its_day)
    monkeypatch.setattr(
        frame_timeline, "LONGEST_CYCLE", SimpleNamespace(on=lambda day: days.append(day) or 5)
    )
    list(Timeline(blocks_of([(0, 23 * HOUR)]), None, False))
    assert days == [datetime.date(1970, 1, 1) + datetime.timedelta(milliseconds=START)] * 2
