"""Anexo VII: ramps at the edges of what a record can show."""

from decimal import Decimal

import pytest

from coes_pr22.rules.anexo_vii import (
    Sample,
    measure_ramp,
    ramp_starts_at_the_limit,
    regulating_limits,
    response_shown_by,
)


def ramp_to_110(mw_by_second):
    samples = [Sample(Decimal(second), Decimal(mw)) for second, mw in mw_by_second.items()]
    return measure_ramp(samples, Decimal(110), Decimal("0.5"), upward=True)


@pytest.mark.parametrize(("last", "is_cut_short"), [(9, True), (10, False), (11, False)])
def test_a_group_that_never_moves_is_judged_once_its_time_is_up(last, is_cut_short):
    ramp = ramp_to_110({0: 100, 2: 100, 4: 100, last: 100})
    assert (ramp.at_rest, ramp.response, ramp.is_cut_short) == (last, None, is_cut_short)


@pytest.mark.parametrize(("mw", "reach"), [("109.5", "110"), ("109.49", "109.49")])
def test_a_group_within_the_tolerance_has_reached_the_limit(mw, reach):
    assert ramp_to_110({0: 100, 4: 103, 8: mw, 12: mw}).reach == Decimal(reach)


def test_a_jump_between_two_samples_is_timed_from_the_one_before():
    ramp = ramp_to_110({0: 100, 2: 100, 6: 110, 20: 110})
    assert ramp.gradient == 150  # 10 MW in 4 s
    assert ramp.best_gradient.is_infinite()


@pytest.mark.parametrize(("mw", "response"), [("100.5", 8), ("100.51", 2)])
def test_a_group_within_the_tolerance_has_not_moved(mw, response):
    assert ramp_to_110({0: 100, 2: mw, 4: mw, 8: 103, 20: 110}).response == response


@pytest.mark.parametrize(("then", "gradient"), [("109", 51), ("108.99", 27)])
def test_an_arrival_stands_unless_the_group_falls_back(then, gradient):
    # 8.5 MW in 10 s, or else 9 MW in 20 s.
    assert ramp_to_110({0: 100, 2: 101, 12: "109.5", 14: then, 22: 110}).gradient == gradient


@pytest.mark.parametrize(
    ("second", "mw", "starts"),
    [(0, "99.5", True), (0, "99.49", False), (0, "100.51", False), (1, "100", False)],
)
def test_a_record_starts_at_the_order_and_within_the_tolerance(second, mw, starts):
    first = Sample(Decimal(second), Decimal(mw))
    assert ramp_starts_at_the_limit(first, Decimal(100), Decimal("0.5")) is starts


@pytest.mark.parametrize(("at_rest", "moved", "shown"), [(8, 9, 9), (9, 10, None), (10, 11, 11)])
def test_samples_around_ten_seconds_may_not_settle_the_response(at_rest, moved, shown):
    assert response_shown_by(ramp_to_110({0: 100, at_rest: 100, moved: 101, 30: 110})) == shown


@pytest.mark.parametrize(
    ("record", "response"),
    [
        ({0: 100, 1: 110, 2: 100, 30: 100}, None),
        ({0: 100, 1: 105, 2: 110, 30: 100}, 1),
        ({0: 100, 4: 100, 30: 110}, 30),
    ],
)
def test_a_lone_sample_is_a_response_only_if_it_ends_the_record(record, response):
    assert ramp_to_110(record).response == response


@pytest.mark.parametrize(
    ("at_rest", "ways", "limits"),
    [(2, ("subir", "bajar"), (110, 110)), (10, ("subir", "bajar"), None), (2, ("subir",), None)],
)
def test_regulating_limits_need_a_timely_response_both_ways(at_rest, ways, limits):
    ramps = dict.fromkeys(ways, ramp_to_110({0: 100, at_rest: 100, at_rest + 1: 101, 30: 110}))
    assert regulating_limits(Decimal(100), Decimal(110), ramps, None) == limits


def test_one_late_ramp_fails_the_group():
    timely, late = (ramp_to_110({0: 100, rest: 100, rest + 1: 101, 30: 110}) for rest in (2, 10))
    assert regulating_limits(Decimal(100), Decimal(110), {"subir": timely, "bajar": late}, None) is None


def test_the_ramp_is_the_movement_that_goes_furthest():
    assert ramp_to_110({0: 100, 2: 104, 3: 104, 4: 100, 12: 101, 30: 110}).response == 12
