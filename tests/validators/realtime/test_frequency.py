"""Numeral 15 on synthetic traces."""

import csv
from decimal import Decimal

import pytest
from realtime_support import at, serious

from coes_pr22.reports.figures.chart import charts_of
from support import SHARED, needs_shared, run_tables

SETTINGS = {"delta_hz": "0.2", "delta_maxima_hz": "0.8", "caracteristica_minima_mw_hz": 600}
EVENTS = ["fecha_hora", "tipo", "magnitud_mw", "rrsf_mw"]
TRIP = [at(4000), "desconexion_generacion", 300, ""]


def audit(folder, hz, events=(TRIP,), seconds=range(0, 7200, 2), readings=(), settings=(), **tables):
    trace = [["fecha_hora", "hz"], *([at(second), hz(second)] for second in seconds)]
    tables = {"frecuencia": trace, "perturbaciones": [EVENTS, *events], **tables}
    return run_tables(folder, tables, parameters=SETTINGS | dict(settings), readings=dict(readings))


def dip(depth, length):
    return lambda second: depth if 4000 <= second < 4000 + length else 60


@pytest.mark.parametrize(
    ("hz", "found", "back"),
    [
        (dip(59.5, 600), [], "600"),
        (dip(59.5, 602), [("breach", "15.6.2", 2)], None),
        (dip(59.49, 100), [("breach", "15.6.1", 2)], "100"),
        (dip(59.9, 100), [], "0"),
        (lambda s: 60.3 if 4022 <= s < 4660 else dip(59.6, 20)(s), [("breach", "15.6.2", 2)], None),
        (lambda s: 60.3 if 4200 <= s < 4300 else dip(59.6, 20)(s), [], "300"),
        (lambda s: 60.3 if 4604 <= s < 4700 else dip(59.6, 598)(s), [("breach", "15.6.2", 2)], None),
        (lambda s: 60.3 if 4604 <= s < 4700 else dip(59.6, 544)(s), [], "544"),
        (lambda s: 59.7 if s == 4600 else dip(59.6, 50)(s), [("warning", "15.6.2", 2)], "50"),
    ],
)
def test_a_planted_disturbance(tmp_path, hz, found, back):
    report = audit(tmp_path, hz)
    assert serious(report) == found
    assert report.results.rows("disturbances")[0]["return_seconds"] == back
    assert report.results.rows("frequency_days")[0]["normal_cycles"] == 3300


@pytest.mark.parametrize(
    ("rrsf", "found"), [(599, []), (600, [("breach", "15.3", 2)]), ("", [("incomplete", "15.2", 2)])]
)
def test_only_a_large_change_of_load_leaves_normal_operation(tmp_path, rrsf, found):
    assert serious(audit(tmp_path, dip(60.3, 500), [[at(4000), "desconexion_carga", 300, rrsf]])) == found


def test_the_reserve_comes_from_the_requirement_in_the_events_direction(tmp_path):
    required = "fecha,periodo,sentido,total_mw,minima_mw\n2026-10-01,2,subir,700,0\n2026-10-01,2,bajar,500,0"
    events = [[at(4000), "desconexion_carga", 300, ""]]
    assert serious(audit(tmp_path, dip(60.3, 500), events, requerimiento=required)) == []


def test_a_gap_neither_makes_a_breach_nor_hides_one(tmp_path):
    seconds = [second for second in range(0, 7200, 2) if not 4200 <= second < 4300]
    assert serious(audit(tmp_path, dip(59.6, 250), seconds=seconds)) == [("incomplete", "15.6.2", 2)]
    report = audit(tmp_path, dip(59.6, 700), seconds=seconds)
    assert serious(report) == [("breach", "15.6.2", 2), ("incomplete", "15.6.2", 2)]
    report = audit(tmp_path, dip(59.6, 300), [], range(3600, 7200, 2))
    assert serious(report) == [("breach", "15.3", 2)]
    report = audit(tmp_path, dip(59.6, 300), [], [0, *range(3600, 7200, 2)])
    assert serious(report) == [("incomplete", "15.3", 1)]


def test_a_small_loss_of_generation_is_not_held_against_the_service(tmp_path):
    assert serious(audit(tmp_path, dip(59.9, 100), [[*TRIP[:2], 5, ""]])) == []
    assert serious(audit(tmp_path, dip(59.7, 100), [[*TRIP[:2], 100, 200]])) == [("warning", "15.6.1", 2)]


def test_a_disturbance_outside_the_records_is_said_to_be_unassessed(tmp_path):
    assert serious(audit(tmp_path, dip(60, 0), seconds=range(60))) == [("warning", "15.2", None)]


def test_overlapping_disturbances_are_not_held_against_each_other(tmp_path):
    report = audit(tmp_path, dip(59.6, 700), [TRIP, [at(4400), *TRIP[1:]]])
    assert serious(report) == [("warning", "15.6.2", 2)]


@pytest.mark.parametrize(
    ("steps", "found"),
    [
        ([(0, 0.5), (100, 0.2)], []),
        ([(0, 0.5), (98, 0.2)], [("breach", "15.4", 2)]),
        ([(0, 0.51), (600, 0.2)], [("breach", "15.6.1", 2)]),
        ([(0, 0.5)], [("warning", "15.6.2", 2)]),
        ([], [("incomplete", "15.4", 2)]),
    ],
)
def test_the_dynamic_band(tmp_path, steps, found):
    band = [["fecha_hora", "desde_s", "desvio_hz"], *([at(4000), *step] for step in steps)]
    assert serious(audit(tmp_path, dip(59.6, 100), banda_dinamica=band)) == found


def test_frequency_is_plotted_against_its_band(tmp_path):
    whole, event = charts_of(audit(tmp_path, dip(59.6, 100)), "realtime")
    assert [min(series.values) for series in whole.series] == [59.6, 59.6, 59.8, 60.2]
    assert [series.values[0] for series in event.series] == [59.6, 59.8, 60.2, 59.5, 60.5]


@pytest.mark.parametrize(
    ("seconds", "outside", "percent", "found"),
    [
        ([*range(0, 400, 4), *range(400, 424), *range(424, 1200, 4)], range(400, 424), "98.0000", []),
        (
            [*range(400), *range(400, 580, 4), *range(580, 1200)],
            range(400, 580),
            "85.0000",
            [("breach", "15.3", 1)],
        ),
    ],
)
def test_the_share_is_of_time_and_not_of_rows(tmp_path, seconds, outside, percent, found):
    report = audit(tmp_path, lambda s: 59.7 if s in outside else 60, [], seconds)
    assert (report.results.rows("frequency_days")[0]["percent"], serious(report)) == (percent, found)


def test_a_frequency_kept_on_change_holds_until_its_next_row(tmp_path):
    values, on_change = (
        {0: 60, 1000: 59.7, 1090: 60, 4000: 59.6, 4300: 60, 7199: 60},
        {"registro_por_cambio": "si"},
    )
    band = [["fecha_hora", "desde_s", "desvio_hz"], [at(4000), 0, 0.5], [at(4000), 200, 0.2]]
    report = audit(tmp_path, values.get, seconds=values, settings=on_change, banda_dinamica=band)
    assert report.results.rows("frequency_days")[0]["percent"] == "98.6363"  # 90 s of 6,600
    assert (serious(report), report.results.rows("disturbances")[0]["return_seconds"]) == (
        [("breach", "15.4", 2)],
        "300",
    )


@pytest.mark.parametrize("mark", ["", "NaN", "Bad Input", "I/O Timeout", "#N/A", 0, -9999])
@pytest.mark.parametrize(
    ("lost", "found"), [(1, []), (5, [("warning", "15.3", 1)]), (6, [("incomplete", "15.3", 1)])]
)
def test_a_cell_with_no_value_is_a_gap(tmp_path, mark, lost, found):
    report = audit(tmp_path, lambda s: mark if 20 <= s < 20 + lost else 60, [], range(100))
    assert serious(report) == found
    assert report.results.rows("frequency_recorded")[0]["missing_seconds"] == str(lost)


def test_a_frozen_meter_flagged_bad_clears_nothing(tmp_path):
    rows = [[at(s), 59.7 if s < 40 else 60, "Good" if s < 100 else "Bad"] for s in range(0, 1200, 5)]
    report = run_tables(
        tmp_path, {"frecuencia": [["fecha_hora", "hz", "calidad"], *rows]}, parameters=SETTINGS
    )
    assert serious(report) == [("incomplete", "15.3", 1)]
    assert "between 5.0000% and 96.6666%" in report.findings[0].message


def test_a_record_of_another_grid_is_not_judged(tmp_path):
    report = audit(tmp_path, lambda _: 49.98, seconds=range(3900, 4700, 2))
    assert {f.severity for f in report.findings} == {"incomplete"}
    assert any("49.98 Hz, which cannot be the SEIN's" in f.message for f in report.findings)


@pytest.mark.parametrize(
    ("sizes", "found"),
    [((130, 130), [("warning", "15.5", 2)]), ((100, 140), []), ((100, 139), [("breach", "15.6.1", 2)])],
)
def test_simultaneous_trips_add_up(tmp_path, sizes, found):
    report = audit(tmp_path, dip(59.6, 100), [[*TRIP[:2], mw, 100] for mw in sizes])
    assert (serious(report), [row["mw"] for row in report.results.rows("disturbances")]) == (
        found,
        [str(sum(sizes))],
    )


def test_a_trip_listed_in_two_files_counts_once(tmp_path):
    report = audit(
        tmp_path, dip(59.4, 100), perturbaciones_2=[EVENTS, TRIP, [at(9000), "conexion_carga", 1, 100]]
    )
    assert serious(report) == [("breach", "15.6.1", 2)]


@pytest.mark.parametrize(
    ("hz", "events", "named"), [(57.9, [], 1), (59.2, [], 0), (57.9, [[*TRIP[:2], 300, 900]], 0)]
)
def test_an_excursion_with_no_listed_event_is_named(tmp_path, hz, events, named):
    findings = [f for f in audit(tmp_path, dip(hz, 40), events).findings if f.clause == "15.1"]
    assert [(f.severity, "01:06:40" in f.message) for f in findings] == [("warning", True)] * named


def test_an_early_nadir_rests_on_the_reading_of_the_window(tmp_path):
    assert [f.rests_on for f in audit(tmp_path, dip(59.4, 20)).findings if f.severity == "breach"] == [
        ["disturbance-window"]
    ]
    late = {"disturbance-window": "at_the_end"}
    assert serious(audit(tmp_path, dip(59.4, 20), readings=late)) == []
    assert serious(audit(tmp_path, dip(59.4, 700), readings=late)) == [
        ("breach", "15.6.1", 2),
        ("breach", "15.6.2", 2),
    ]


@pytest.mark.parametrize(
    ("settings", "found"), [({}, ("incomplete", "DT.2", 1)), ({"simulacion": "si"}, ("breach", "15.3", 1))]
)
def test_records_older_than_the_text_accuse_nobody(tmp_path, settings, found):
    start = -2 * 365 * 86_400
    report = audit(tmp_path, lambda _: 59.7, [], range(start, start + 60), settings=settings)
    assert serious(report) == [found]


def test_every_month_of_the_records_gets_a_report(tmp_path):
    trace = [["fecha_hora", "hz"], *([at(s), 60 if s < 0 else 59.7] for s in range(-60, 60))]
    months = run_tables(tmp_path, {"frecuencia": trace}, parameters=SETTINGS, month="all").months
    assert [report.verdict for report in months] == ["clean", "breach"]


@needs_shared
@pytest.mark.parametrize(("shift", "clause"), [(0, "15.3"), (10, "15.1")])
def test_a_real_blackout(tmp_path, shift, clause):
    with (SHARED / "grid-series/toledo-2025-04-28.csv").open(encoding="utf-8") as file:
        rows = [[row["time"], Decimal(row["AnalyzerL1Frequency"]) + shift] for row in csv.DictReader(file)]
    report = run_tables(
        tmp_path, {"frecuencia": [["fecha_hora", "hz"], *rows]}, parameters=SETTINGS | {"simulacion": "si"}
    )
    assert clause in {f.clause for f in report.findings if f.severity in ("warning", "incomplete")}
    assert bool(report.results.rows("frequency_days")) == bool(shift)
