"""A slice of benchmarks/fuzz.py."""

import pytest
from fuzz import outcomes, trial
from fuzz_targets import TARGETS


@pytest.mark.parametrize("target", TARGETS)
def test_the_first_trials_raise_nothing(tmp_path, target):
    assert {seed: found for seed in range(25) if (found := trial(target, seed, tmp_path / "case"))} == {}


def test_a_crash_in_the_child_is_reported(tmp_path):
    assert next(outcomes("no such target", 7, tmp_path / "case"))[1].startswith("KeyError at fuzz.py")
