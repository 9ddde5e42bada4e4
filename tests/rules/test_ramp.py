"""Anexo VII: ramps at the edges of what a record can show."""

from decimal import Decimal

import pytest

from coes_pr22.rules.anexo_vii import Sample, measure_ramp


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
