"""What the pass over the frequency keeps of a few stretches (15.1 to 15.6)."""

from contextlib import nullcontext
from decimal import Decimal
from types import SimpleNamespace

import polars as pl
import pytest

from coes_pr22.validators.realtime import frame_frequency as scan
from coes_pr22.validators.realtime.disturbances import FrequencyRecords
from coes_pr22.validators.realtime.settings import DELTA

SURE, LIKELY, GAP = range(3)


def frame(*rows):
    stretches = pl.DataFrame(rows, ["t", "ms", "hz", "grade"], orient="row")
    return stretches.with_columns(hour=0, deviation=(pl.col("hz") - 60).abs())


def test_a_value_over_6_hz_away_is_set_aside():
    records = FrequencyRecords()
    kept = scan._of_the_sein(frame((0, 1, 54.0, 0), (1, 2, 53.9, 0), (3, 4, 50.0, 0)), records)
    assert (kept["hz"].to_list(), records.foreign) == ([54], (1, 6, Decimal("53.9"), GAP))


def test_an_hour_tells_sure_time_from_likely_and_leaves_disturbances_out():
    records = FrequencyRecords()
    rows = frame((0, 10, 60.0, SURE), (10, 20, 61.0, LIKELY), (30, 40, 61.0, SURE))
    scan._add_hours(rows, [(0, 3), (65, 99)], 0.2, records)
    assert records.hours == {0: (70, 20, 62, 7, 35)}


def test_each_step_of_the_chart_has_the_extremes_that_touch_it():
    records = FrequencyRecords(step=10)
    scan._add_extremes(frame((0, 10, 60.0, 0), (10, 5, 59.0, 0), (15, 6, 61.0, 0)), records)
    scan._add_extremes(frame((30, 10, 62.0, 0)), records)
    assert records.extremes == {0: (60, 60), 1: (59, 61), 2: (61, 61), 3: (62, 62)}


def test_an_aftermath_has_the_samples_that_overlap_it():
    records = FrequencyRecords()
    events = [SimpleNamespace(start=a, watched_until=b) for a, b in [(-9, 0), (10, 20), (25, 30), (40, 50)]]
    scan._add_aftermaths(frame(*((t, 10, 59.0 + t, SURE) for t in (0, 10, 20, 30))), events, records)
    assert records.after == {10: [(0, 10, 69, SURE)], 25: [(0, 5, 79, SURE)]}


def test_excursions_under_ten_minutes_apart_are_one():
    records = FrequencyRecords()
    rows = frame((0, 1000, 59.0, 0), (600_999, 1001, 62.0, 0), (1_202_000, 1000, 59.0, 0))
    scan._add_excursions(rows, [], 0.5, records)
    assert records.unlisted == [(0, 602_000, 62), (1_202_000, 1_203_000, 59)]


@pytest.mark.parametrize(
    ("on_change", "rows", "end"),
    [
        (False, [(1000, 4000, 60.0, SURE), (5000, 1000, 60.0, SURE), (6000, 900, 60.0, LIKELY)], 6000),
        (True, [(1000, 90_000, 60.0, SURE)], 5001),
        (True, [(1000, 4000, 60.0, SURE), (5000, 90_000, 60.0, SURE)], 6000),
    ],
)
def test_the_assessment_ends_with_the_last_sample(on_change, rows, end):
    records = FrequencyRecords(span=(1000, 5000))
    scan._between_the_ends(frame(*rows), records, on_change)
    assert records.assessed == (1000, end)


@pytest.mark.parametrize(("hours", "minutes"), [(1, 1), (24, 5), (72, 15), (744, 180), (2000, 1440)])
def test_the_cycle_is_the_commonest_and_the_chart_has_under_360_round_steps(monkeypatch, hours, minutes):
    start = 10**12

    def timeline_of(case, wanted, records):
        assert 24 % wanted.block_hours == 0  # One text of the norm must govern each block.
        records.span = start, start + hours * 3_600_000
        rows = [(start + t, ms, 60.0, SURE) for t, ms in [(0, 2000), (2000, 2000), (4000, 5000)]]
        return nullcontext([(0, frame(*rows))])

    monkeypatch.setattr(scan, "timeline_of", timeline_of)
    monkeypatch.setattr(scan, "events_of", lambda case: [])
    monkeypatch.setattr(scan, "audited_span", lambda case: None)
    records = scan.scan_frequency({DELTA: Decimal("0.2")})
    assert (records.cycle, records.step) == (2000, minutes * 60_000)
