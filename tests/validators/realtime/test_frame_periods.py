"""The passes over `agc`: when reserve is tracked, and its use in a period other than the hour."""

from contextlib import nullcontext
from decimal import Decimal
from types import SimpleNamespace

import polars as pl
import pytest

from coes_pr22.validators.realtime import frame_agc, frame_programme_periods
from coes_pr22.validators.realtime.records import MARGIN_NEEDS, STATE
from coes_pr22.validators.tables.liquidation import Reserve


class Timeline(list):
    blocks = SimpleNamespace(reader=SimpleNamespace(series=[("A", "G1"), ("A", "G2")]))


@pytest.mark.parametrize(
    ("recorded", "expected"), [(990, {(1000, 2000): {"A": (Decimal("2.002"), Decimal("2.97"))}}), (989, {})]
)
def test_a_period_needs_99_percent_of_every_group(monkeypatch, recorded, expected):
    """G1 is 4 MW up for 1 ms and 2 MW up for the rest; G2 is 3 MW down while it is recorded."""
    rows = [(0, 0, 1001, 104.0), (0, 1001, 5000, 102.0), (1, 1000, recorded, 97.0)]
    stretches = pl.DataFrame(rows, ["g", "t", "ms", "setpoint"], orient="row")
    timeline = Timeline([(0, stretches.with_columns(basepoint=100.0, presence=1, grade=0))])
    monkeypatch.setattr(frame_programme_periods, "timeline_of", lambda *wanted: nullcontext(timeline))
    assert frame_programme_periods.scan_periods(None, [(1000, 2000)]) == expected


@pytest.mark.parametrize(
    ("given", "is_tracked"),
    [
        ([Reserve, STATE], True),
        ([Reserve, *MARGIN_NEEDS], True),
        ([Reserve], False),
        ([STATE, *MARGIN_NEEDS], False),
    ],
)
def test_reserve_is_tracked_with_a_programme_and_either_states_or_limits(monkeypatch, given, is_tracked):
    trackers = []
    monkeypatch.setattr(frame_agc, "timeline_of", lambda *wanted: nullcontext(Timeline()))
    monkeypatch.setattr(frame_agc, "Tracker", lambda *arguments: trackers.append(arguments))
    case = SimpleNamespace(
        month=None, has=given.__contains__, missing=lambda *needs: [n for n in needs if n not in given]
    )
    frame_agc.scan_for_audit(case)
    assert len(trackers) == is_tracked
