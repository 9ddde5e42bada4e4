"""α and β from records as a historian gives them: jitter, gaps, flags, and rows only on change."""

import csv
import random
from fractions import Fraction

import pytest
from realtime_support import AGC, agc_rows, factors, prices, reserve, serious

from support import SHARED, failing, needs_shared, run_tables

WHOLE = {"mercado_completo": "si"}
ON_CHANGE = {"registro_por_cambio": "si"}
BOUNDS = ("alpha_least", "alpha_most")


def audit(folder, rows, alpha=0.3, header=AGC, settings=WHOLE, **tables):
    tables = {"agc": [header, *rows], "reserva": reserve(), "precios": prices((alpha, 0)), **tables}
    return run_tables(folder, tables, parameters=settings)


def steady(seconds=range(0, 3600, 4), **names):
    """6 MW of 20 upward: α is 0.3."""
    return agc_rows(lambda _: 106, seconds, **names)


def swinging(lost):
    """2 MW and 10 MW by turns of a minute: α is 0.3."""
    return agc_rows(lambda s: 110 if s // 60 % 2 else 102, [s for s in range(0, 3600, 4) if s not in lost])


@pytest.mark.parametrize(
    "seconds",
    [
        [s + (s * 7 % 23 - 11) / 1000 for s in range(0, 3600, 5)],
        [s + 0.015 for s in range(0, 3600, 3)],
        [s + 0.5 + (s * 7 % 23 - 11) / 500 for s in range(0, 3600, 5)],
        [s - (s % 15 == 5) for s in range(0, 3600, 5)],
        range(1, 3600, 3),
        range(2, 3600, 3),
        [s / 4 for s in range(14_400)],
    ],
)
def test_stamps_that_miss_their_second_leave_no_gap(tmp_path, seconds):
    report = audit(tmp_path, steady(seconds))
    assert (factors(report), report.findings) == ([(0.3, 0)], [])
    assert report.results.rows("agc_recorded")[0]["recorded_percent"] == "100.0000"


@pytest.mark.parametrize(
    ("alpha", "is_wrong"), [("0.2975", 1), ("0.2995", 0), ("0.3035", 0), ("0.3050", 1), ("0.05", 1)]
)
def test_a_short_gap_gives_an_estimate_and_a_range(tmp_path, alpha, is_wrong):
    # 36 s at 2 MW are lost. At 10 MW they would add 8 × 36 / 3600 / 20 = 0.004.
    report = audit(tmp_path, swinging(range(124, 160)), alpha)
    assert (factors(report), factors(report, keys=BOUNDS)) == ([(0.3, 0)], [(0.3, 0.304)])
    assert serious(report) == [("breach", "IV.1.8", 1)] * is_wrong
    assert report.results.rows("agc_recorded")[0]["recorded_percent"] == "99.0000"
    assert any("within the extremes that they show that day" in str(line) for line in report.assumptions)


@pytest.mark.parametrize(("alpha", "is_wrong"), [("0.19", 1), ("0.2", 0), ("0.4", 0), ("0.41", 1)])
def test_a_long_gap_gives_only_a_range(tmp_path, alpha, is_wrong):
    report = audit(tmp_path, swinging(range(1200, 3000)), alpha)
    assert (factors(report), factors(report, keys=BOUNDS)) == ([(None, None)], [(0.2, 0.4)])
    assert serious(report) == [("breach", "IV.1.8", 1)] * is_wrong + [("incomplete", "IV.1.8", 1)]


def test_a_few_seconds_do_not_show_the_extremes_of_a_day(tmp_path):
    report = audit(tmp_path, steady(range(0, 60, 4)), 0.9)
    assert (factors(report, keys=BOUNDS), serious(report)) == ([(0.005, None)], [("incomplete", "IV.1.8", 1)])


@pytest.mark.parametrize("mark", [-32768, 9999, "NaN", "Bad Input", "[-11059] No Good Data", "3.4028235e38"])
def test_a_mark_for_no_value_is_a_gap_and_is_named(tmp_path, mark):
    rows = steady()
    rows[300][3] = mark
    report = audit(tmp_path, rows)
    assert (factors(report), [(f.severity, f.source.row) for f in report.findings]) == (
        [(0.3, 0)],
        [("note", 302)],
    )


def test_an_absurd_setpoint_accuses_nobody(tmp_path):
    rows = steady()
    rows[300][3] = -30_000
    assert serious(audit(tmp_path, rows)) == [("incomplete", "IV.1.8", 1)]


@pytest.mark.parametrize(
    ("good", "bad"), [("Good", "Bad"), (192, 24), ("buena", "Dudosa"), ("", "Bad_CommFailure")]
)
@pytest.mark.parametrize(("count", "found"), [(9, []), (10, [("incomplete", "IV.1.8", 1)])])
def test_rows_of_bad_quality_are_gaps(tmp_path, good, bad, count, found):
    rows = [[*row, good] for row in steady()]
    for row in rows[100 : 100 + count]:
        row[3:] = 0, 100, 1, bad
    assert serious(audit(tmp_path, rows, header=[*AGC, "calidad"])) == found


def test_rows_only_on_change(tmp_path):
    rows = agc_rows({0: 110, 1200: 96, 3000: 100}.get, (0, 1200, 3000))
    assert factors(audit(tmp_path, rows, "", settings=ON_CHANGE)) == [(0.16666667, 0.1)]
    assert serious(audit(tmp_path, rows, "")) == [("incomplete", "IV.1.8", 1)]


def test_a_value_kept_on_change_crosses_hours_and_the_start_of_the_month(tmp_path):
    rows = agc_rows({-90_000: 106, 19_800: 100}.get, (-90_000, 19_800))
    report = run_tables(
        tmp_path, {"agc": [AGC, *rows], "reserva": reserve(6)}, parameters=ON_CHANGE, month="2026-10"
    )
    assert factors(report) == [(0.3, 0)] * 5 + [(0.15, 0)]


def test_samples_too_uneven_to_decide_clear_nothing(tmp_path):
    rows = agc_rows(lambda s: 110 if s // 60 % 2 else 102, [s for s in range(3600) if s % 4 < 2])
    assert serious(audit(tmp_path, rows)) == []
    assert serious(audit(tmp_path, rows, "0.33")) == [("incomplete", "IV.1.8", 1)]


def test_a_urs_that_regulates_and_has_no_reserve_row_is_named(tmp_path):
    report = audit(tmp_path, steady() + steady(urs="B"))
    assert [(f.severity, f.subject) for f in failing(report)] == [("incomplete", "B")]


@pytest.mark.parametrize(
    ("settings", "required", "severity"),
    [
        ({}, None, "incomplete"),
        ({}, 20, "breach"),
        ({}, 21, "incomplete"),
        ({"mercado_completo": "no"}, 20, "note"),
    ],
)
def test_a_factor_is_faulted_only_with_the_whole_market(tmp_path, settings, required, severity):
    table = f"fecha,periodo,sentido,total_mw,minima_mw\n2026-10-01,1,subir,{required},0"
    report = audit(
        tmp_path, steady(), 0.5, settings=settings, **({"requerimiento": table} if required else {})
    )
    assert [f.severity for f in report.findings if f.clause == "IV.1.8"] == [severity]


def test_a_published_factor_beyond_the_records_is_not_cleared(tmp_path):
    report = audit(tmp_path, steady(), precios=prices((0.3, 0), (0.9, 0)))
    assert serious(report) == [("incomplete", "IV.1.8", 2)]


@needs_shared
@pytest.mark.parametrize("on_change", [False, True])
def test_a_real_regulation_signal(tmp_path, on_change):
    with (SHARED / "grid-series/regulation-2017-08.csv").open(encoding="utf-8") as file:
        days = list(zip(*csv.reader(file), strict=True))[1:]
    signal = [round(20 * float(value), 2) for day in days for value in day[1:14_401:2]]
    hours = [signal[start : start + 900] for start in range(0, 14_400, 900)]
    full = [
        [float(sum(max(Fraction(sign * mw), 0) for mw in h) / 900 / 20) for sign in (1, -1)] for h in hours
    ]
    lost = set(random.Random(17).sample(range(14_400), 13))
    kept = [n for n in range(14_400) if (not n or signal[n] != signal[n - 1] if on_change else n not in lost)]
    rows = agc_rows(lambda second: round(100 + signal[second // 4], 2), [4 * n for n in kept])

    report = run_tables(
        tmp_path, {"agc": [AGC, *rows], "reserva": reserve(16)}, parameters=ON_CHANGE if on_change else {}
    )
    assert (factors(report), report.findings) == ([pytest.approx(pair, abs=0.001) for pair in full], [])


def test_rows_outside_the_month_are_counted(tmp_path):
    report = run_tables(
        tmp_path, {"agc": [AGC, *steady(range(-40, 3600, 4))], "reserva": reserve()}, month="2026-10"
    )
    assert factors(report) == [(0.3, 0)]
    assert any("agc has 10 rows of dates" in str(line) for line in report.assumptions)
