"""A slice of benchmarks/detection.py."""

import pytest
from detection import causes, makers, planted
from plantings import MISTAKES


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_planted_mistake_is_found_under_its_clause(mistake):
    _, case = next(planted(mistake))
    assert causes(case) == {f"breach {MISTAKES[mistake][1]}"}


@pytest.mark.parametrize("make", makers())
@pytest.mark.parametrize("seed", range(3))
def test_a_clean_case_raises_nothing(make, seed):
    assert causes(make(seed, None)) == set()
