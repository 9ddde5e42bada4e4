import json
from datetime import date

import numpy
import pytest
from command_line import command
from hypothesis import given
from hypothesis import strategies as st

from coes_pr22 import InputError
from coes_pr22.rules.numeral_08 import last_valid_day
from coes_pr22.rules.working_days import Calendar, national_holidays
from coes_pr22.validators.deadlines.due_date import due_date
from support import run_tables, write_tables

# Written apart from the holidays library.
FIXED = ("01-01", "05-01", "06-29", "07-28", "07-29", "08-30", "10-08", "11-01", "12-08", "12-25")
FIRST_YEAR = {"08-06": 2022, "12-09": 2022, "07-23": 2023, "06-07": 2024}
EASTER = {2021: "04-04", 2022: "04-17", 2023: "04-09", 2024: "03-31", 2025: "04-20", 2026: "04-05"}
EASTER |= {2027: "03-28", 2028: "04-16"}
DAYS = st.dates(date(2021, 1, 1), date(2027, 12, 31))


def holidays_of(year):
    easter = numpy.datetime64(f"{year}-{EASTER[year]}")
    dated = [*FIXED, *(day for day, first in FIRST_YEAR.items() if year >= first)]
    return {f"{year}-{day}" for day in dated} | {
        str(easter - numpy.timedelta64(days, "D")) for days in (3, 2)
    }


@pytest.mark.parametrize("year", EASTER)
def test_each_holiday_counts_from_its_first_year_and_easter_sunday_never(year):
    assert set(map(str, national_holidays(year))) == holidays_of(year)


@given(DAYS, st.integers(1, 120), st.frozensets(DAYS, max_size=60))
def test_sums_agree_with_numpy(event, days, days_off):
    closed = [*(day for year in EASTER for day in holidays_of(year)), *map(str, days_off)]
    expected = numpy.busday_offset(event, days, roll="backward", holidays=closed)
    assert Calendar(days_off).add(event, days) == expected.item()


def test_tests_of_a_leap_day():
    assert last_valid_day(date(2024, 2, 29)) == date(2028, 2, 29)
    assert last_valid_day(date(2096, 2, 29)) == date(2100, 2, 28)


def test_the_command_names_the_holidays_and_ends_with_the_date():
    run = command("deadline", "31/03/2026", "--days", 2, "--lang", "es")
    assert (run.exit_code, run.stdout.splitlines()[-1]) == (0, "2026-04-06")
    assert "02/04/2026  Jueves Santo" in run.stdout
    assert "03/04/2026  Viernes Santo" in run.stdout


def test_the_command_takes_days_off(tmp_path):
    file = write_tables(tmp_path, {"no_laborables": "fecha\n2026-07-27"}) / "no_laborables.csv"
    extra = ("--calendar", file, "--non-working", "2026-07-24", "--format", "json")
    answer = json.loads(command("deadline", "2026-07-22", "--days", 1, *extra).stdout)
    assert answer["due"] == "2026-07-30"
    assert [day["date"][-2:] for day in answer["skipped"]] == ["23", "24", "27", "28", "29"]


@pytest.mark.parametrize(
    ("start", "days", "code"),
    [
        ("2026-02-30", 1, "bad_date"),
        ("", 1, "bad_date"),
        ("2026-02-02", 0, "bad_days"),
        ("2100-12-30", 5, "outside_calendar"),
        ("2026-02-02", 10**12, "outside_calendar"),
    ],
)
def test_bad_arguments(start, days, code):
    with pytest.raises(InputError) as raised:
        due_date(start, days)
    assert [error["code"] for error in raised.value.errors] == [f"deadlines.{code}"]


def test_a_file_without_days_off_is_refused(tmp_path):
    with pytest.raises(InputError, match="no_laborables"):
        due_date("2026-02-02", 1, paths=[write_tables(tmp_path, {"urs": "urs\nURS-A"})])


@pytest.mark.parametrize(
    ("tables", "column"),
    [
        ({"tramites": "urs,solicitud,pruebas\nURS-A,2026-06-01,2026-05-29"}, "pruebas"),
        ({"tramites": "urs,solicitud\nURS-A,2100-12-20"}, None),
        ({"publicaciones": "producto,anio,presentado\ninforme_mensual,2026,2026-05-04"}, "mes"),
    ],
)
def test_dates_that_cannot_be_used(tmp_path, tables, column):
    with pytest.raises(InputError) as raised:
        run_tables(tmp_path, tables)
    assert [(error["row"], error["column"]) for error in raised.value.errors] == [(2, column)]


def test_an_open_procedure_states_its_as_of_date(tmp_path):
    report = run_tables(tmp_path, {"tramites": "urs,solicitud,analisis\nURS-A,2026-06-01,2026-06-03"})
    assert report.verdict == "clean"
    assert any("as of 2026-06-03" in assumption for assumption in report.assumptions)
    last = report.results.rows("deadlines")[-1]
    assert (last["step"], last["due"], last["status"]) == ("pruebas", "2026-08-10", "open")
    assert {"VII.2.8", "VII.2.9"} <= {skipped.clause for skipped in report.skipped}


def test_steps_may_fall_on_one_day(tmp_path):
    report = run_tables(tmp_path, {"tramites": "urs,solicitud,analisis\nURS-A,2026-06-01,2026-06-01"})
    assert report.results.rows("deadlines")[0]["status"] == "on_time"


@pytest.mark.parametrize(("filed", "is_remarked"), [("2026-11-02", True), ("2026-11-03", False)])
def test_a_filing_on_the_working_day_after_a_day_off_is_late_and_says_so(tmp_path, filed, is_remarked):
    """31 October 2026 is a Saturday."""
    report = run_tables(tmp_path, {"publicaciones": f"producto,anio,presentado\nestudio_anual,2026,{filed}"})
    assert [(f.severity, "day off" in f.message) for f in report.findings] == [("breach", is_remarked)]
