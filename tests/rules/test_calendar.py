"""Seasons, days off and the ends of the calendar."""

from datetime import date

import pytest

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.numeral_10 import earliest_end_of_call
from coes_pr22.rules.related import res_303_2015
from coes_pr22.rules.working_days import Calendar, OutsideCalendarError, add_months, national_holidays


@pytest.mark.parametrize("month", range(1, 13))
def test_the_sizing_and_the_base_provision_share_their_seasons(month):
    day = date(2026, month, 15)
    first, _ = res_303_2015.season_around(day)
    assert anexo_ii.season_of(day) == {6: "estiaje", 12: "avenida"}[first.month]


@pytest.mark.parametrize(
    ("event", "through", "days_off"),
    [(22, 31, [23, 28, 29]), (23, 28, [28]), (23, 27, [])],
)
def test_days_off_run_from_after_the_event_through_the_last_day(event, through, days_off):
    """In July 2026, Thursday 23, Tuesday 28 and Wednesday 29 are holidays."""
    found = Calendar().weekdays_off(date(2026, 7, event), date(2026, 7, through))
    assert found == [date(2026, 7, day) for day in days_off]


@pytest.mark.parametrize(("known", "unknown"), [(1901, 1900), (2100, 2101)])
def test_a_year_with_no_known_holidays_is_refused(known, unknown):
    assert date(known, 12, 25) in national_holidays(known)
    with pytest.raises(OutsideCalendarError):
        national_holidays(unknown)


def test_terms_reach_the_last_year_and_stop_at_its_end():
    assert add_months(date(9998, 12, 15), 1) == date(9999, 1, 15)
    assert add_months(date(9999, 12, 15), 1) == date.max
    assert earliest_end_of_call(date(9997, 3, 1)) == date(9999, 2, 28)
    assert earliest_end_of_call(date(9998, 3, 1)) == date.max


@pytest.mark.parametrize(
    ("first", "succession"),
    [(date(2017, 5, 31), "overlap"), (date(2017, 6, 1), "next"), (date(2017, 6, 2), "gap")],
)
def test_a_stage_starts_the_day_after_the_season_before(first, succession):
    assert res_303_2015.succession_of_stages(date(2017, 5, 31), first) == succession


@pytest.mark.parametrize(
    ("last", "is_last", "ends_well"),
    [
        (date(2017, 5, 30), True, True),
        (date(2017, 5, 31), True, True),
        (date(2017, 6, 1), True, False),
        (date(2017, 5, 30), False, False),
    ],
)
def test_only_the_last_stage_may_end_before_its_season(last, is_last, ends_well):
    fit = res_303_2015.stage_fits_its_season(date(2016, 12, 1), last, is_first=False, is_last=is_last)
    assert fit == (True, ends_well)


def test_the_hydrological_year_turns_in_december():
    assert [res_303_2015.hydrological_year(date(2016, month, 1)) for month in (11, 12)] == [2016, 2017]


def test_sundays_are_holidays_only_under_that_reading():
    saturday, sunday = date(2026, 9, 5), date(2026, 9, 6)
    assert [anexo_ii.day_type_of(day, with_sundays=True) for day in (saturday, sunday)] == [
        "tipico",
        "feriado",
    ]
    assert anexo_ii.day_type_of(sunday, with_sundays=False) == "tipico"
