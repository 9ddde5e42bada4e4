import datetime

import pytest

from coes_pr22.spec.language import say
from coes_pr22.validators.tables.base.periods import spans


@pytest.mark.parametrize(
    ("periods", "shown"),
    [
        ([1, 2, 3, 7], "1–3 (00:00–03:00), 7 (06:00–07:00)"),
        ([10, 23, 24], "10 (09:00–10:00), 23–24 (22:00–24:00)"),
    ],
)
def test_each_run_of_periods_shows_its_hours(periods, shown):
    said = say("cause.periods", "es", periods=spans(periods), date=datetime.date(2026, 10, 5))
    assert said == f"los periodos {shown} del 05/10/2026"
