"""A slice of benchmarks/detection.py."""

from itertools import islice

import pytest
from detection import causes, findings_of, makers, missed_and_false, planted
from detection_causes import KINDS, outcome, plantings
from detection_views import company_view
from plantings import MISTAKES


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_planted_mistake_is_found_under_its_clause(mistake):
    _, case = next(planted(mistake))
    assert causes(case) == {f"breach {MISTAKES[mistake][1]}"}


@pytest.mark.parametrize("make", makers())
@pytest.mark.parametrize("seed", range(3))
def test_a_clean_case_raises_nothing(make, seed):
    assert causes(make(seed, None)) == set()


@pytest.mark.parametrize(
    "mistake", ["AR sides swapped", "PRNS factor forgotten", "CAd late", "PagRSF exclusion counted"]
)
def test_a_company_finds_its_own_errors_and_no_others(mistake):
    for seed, _ in islice(planted(mistake), 2):
        assert missed_and_false(company_view(seed, mistake)) == (set(), set())


@pytest.mark.parametrize("kind", KINDS)
def test_a_monthly_figure_names_the_planted_cause(kind):
    planting = next(plantings(kind, days=2))
    assert outcome(planting, findings_of(planting.tables)) in ("named alone", "named among several")
