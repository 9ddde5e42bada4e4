"""The cycles of one URS, sorted into kinds (III.1) and followed (III.2), and its groups' use (IV.1.8)."""

from decimal import Decimal
from types import SimpleNamespace

import polars as pl
import pytest

from coes_pr22.rules.anexo_i import limited_temporary_power
from coes_pr22.rules.anexo_iii import recognised_reserve
from coes_pr22.validators.realtime import frame_tracking
from coes_pr22.validators.realtime.frame_algebra import on_columns
from coes_pr22.validators.realtime.frame_response import ACTIVE, INACTIVE, Follower
from coes_pr22.validators.realtime.frame_use import add_hours, with_use
from coes_pr22.validators.realtime.programme import Programme
from coes_pr22.validators.realtime.records import Group, Records
from coes_pr22.validators.realtime.settings import ER_MAX, FILTER_TIME, MODEL_TIME

SURE, LIKELY, GAP = range(3)
SIGNALS = {"g": 0, "hour": 0, "ms": 10, "grade": SURE, "in_control": 1, "state": ACTIVE, "request": 100.0}
SIGNALS |= {"po": 100.0, "lsd": 110.0, "lid": 90.0, "lsr": 200.0, "lir": 0.0, "power": 100.0}


@pytest.fixture
def upward(monkeypatch):
    """(ms, grade, a group is in control, blank, MW in control, MW recognised) of cycles of 10 ms."""

    def track(changes, programme=None, off=()):
        programmes = {("A", 0): [programme] * 2} if programme else {}
        monkeypatch.setattr(frame_tracking, "programmes", lambda case: programmes)
        monkeypatch.setattr(frame_tracking, "outages", lambda case: off)
        case, records = SimpleNamespace(rows=lambda table: [], missing=lambda *needs: True), Records()
        rows = pl.DataFrame([{**SIGNALS, "t": 10 * n, **change} for n, change in enumerate(changes)])
        frame_tracking.Tracker(case, [Group("A", "G1")], records).add(rows)
        return sorted((*s[:2], s.has_group_in_control, *s[6:]) for s in records.stretches["A", 0][0])

    return track


def test_cycles_are_sorted_by_grade_control_and_blanks(upward):
    changes = [{}, {"lsd": None}, {"in_control": 0}, {"grade": LIKELY}, {"grade": GAP}]
    assert upward(changes) == [
        (10, SURE, False, False, 0, 0),
        (10, SURE, True, False, 10, 0),
        (10, SURE, True, True, 10, 0),
        (10, LIKELY, True, False, 10, 0),
        (10, GAP, False, False, 10, 0),
    ]


@pytest.mark.parametrize(
    ("is_steady", "expected"), [(True, [(20, 6, 5)]), (False, [(10, 2, 2), (10, 10, 8)])]
)
def test_levels_stay_apart_only_under_a_programme_that_changes(upward, is_steady, expected):
    found = upward([{}, {"lsd": 102.0}], Programme([], Decimal(8), is_steady))
    assert [(row[0], *row[4:]) for row in found] == expected


def test_time_with_the_agc_off_is_cut_out(upward):
    assert upward([{}] * 4, off=[(3, 7), (10, 20), (38, 99)]) == [(24, SURE, True, False, 10, 0)]


def followed(cycles):
    """With both constants equal to the cycle, each filter goes half the way."""
    rows = pl.DataFrame(cycles, ["t", "power", "state"], orient="row")
    rows = rows.with_columns(u=0, ms=1000, grade=SURE, request=100.0)
    return Follower({MODEL_TIME: 1, FILTER_TIME: 1, ER_MAX: 3}).follow(rows)


def test_a_urs_is_unsuspended_from_its_second_failing_cycle_while_active():
    states = [ACTIVE] * 4 + [INACTIVE]
    rows = followed([(1000 * n, 92.0 if n > 1 else 100.0, state) for n, state in enumerate(states)])
    assert rows["filtered"].abs().to_list()[:4] == [0, 0, 4, 6]
    assert rows["unsuspended"].to_list() == [False, False, False, True, False]


def test_the_filter_restarts_after_a_hole():
    rows = followed([(0, 100.0, ACTIVE), (1000, 92.0, ACTIVE), (9000, 50.0, ACTIVE)])
    assert rows.select("model", pl.col("filtered").abs()).rows() == [(100, 0), (100, 4), (50, 0)]


def test_a_group_out_of_service_needs_no_setpoint():
    rows = [(0, 0, None, 0), (0, 0, 102.0, 1), (0, 2, 103.0, 1), (0, 2, None, 0), (1, 0, 99.0, 1)]
    stretches = pl.DataFrame(rows, ["g", "hour", "setpoint", "presence"], orient="row")
    records = Records()
    add_hours(with_use(stretches.with_columns(basepoint=100.0, ms=10, grade=SURE)), ["G1", "G2"], records)
    assert [
        (group, hour, h.present_ms, h.sure_use, h.starts_present, h.ends_present)
        for group, hours in records.groups.items()
        for hour, h in hours.items()
    ] == [
        ("G1", 0, 10, (20_000_000, 0), False, True),
        ("G1", 2, 10, (30_000_000, 0), True, False),
        ("G2", 0, 10, (0, 10_000_000), True, True),
    ]


def test_an_outage_of_whole_cycles_leaves_no_empty_one():
    cycles = pl.DataFrame({"u": 0, "t": [0, 10, 20], "ms": 10})
    assert frame_tracking._outside(cycles, [(10, 20)]).rows() == [(0, 0, 10), (0, 20, 10)]


def test_a_cycle_with_no_state_is_not_judged():
    assert followed([(0, 100.0, ACTIVE), (1000, 50.0, None)])["fails"].to_list() == [False, None]


def test_a_blank_limit_gives_a_blank_result():
    limited = on_columns(limited_temporary_power)(pl.col("mw"), pl.col("limit"))
    assert pl.DataFrame({"mw": 5.0, "limit": [2.0, None]}).select(mw=limited)["mw"].to_list() == [2, None]


def test_the_lesser_of_two_columns_is_blank_if_either_is():
    lesser = on_columns(recognised_reserve)(pl.col("a"), pl.col("b"))
    rows = pl.DataFrame({"a": [1.0, 5.0, None, 5.0], "b": [2.0, 2.0, 2.0, None]})
    assert rows.select(mw=lesser)["mw"].to_list() == [1, 2, None, None]


def test_reserves_within_a_twentieth_of_a_megawatt_are_one_level(upward):
    found = upward([{"lsd": 110.001}, {"lsd": 110.049}, {"lsd": 111.0}], Programme([], Decimal(20), False))
    assert [row[0] for row in found] == [10, 20]
