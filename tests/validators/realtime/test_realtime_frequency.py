"""Numeral 15 on synthetic traces, and the gaps of Anexo I's tables."""

import pytest
from realtime_support import at, serious

from coes_pr22.reports.figures.chart import charts_of
from support import run_tables

SETTINGS = {"delta_hz": "0.2", "delta_maxima_hz": "0.8", "caracteristica_minima_mw_hz": 600}
EVENTS = ["fecha_hora", "tipo", "magnitud_mw", "rrsf_mw"]
TRIP = [at(4000), "desconexion_generacion", 300, ""]


def audit(folder, hz, events=(TRIP,), seconds=range(0, 7200, 2), **tables):
    trace = [["fecha_hora", "hz"], *([at(second), hz(second)] for second in seconds)]
    tables = {"frecuencia": trace, "perturbaciones": [EVENTS, *events], **tables}
    return run_tables(folder, tables, parameters=SETTINGS)


def dip(depth, length):
    return lambda second: depth if 4000 <= second < 4000 + length else 60


@pytest.mark.parametrize(
    ("hz", "found", "back"),
    [
        (dip(59.5, 600), [], "600"),
        (dip(59.5, 602), [("breach", "15.6.2", 2)], None),
        (dip(59.49, 100), [("breach", "15.6.1", 2)], "100"),
        (dip(59.9, 100), [], "0"),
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


def test_a_gap_never_makes_a_breach(tmp_path):
    seconds = [second for second in range(0, 7200, 2) if not 4200 <= second < 4300]
    report = audit(tmp_path, dip(59.6, 700), seconds=seconds)
    assert serious(report) == [("incomplete", "15.3", 2), ("incomplete", "15.6.2", 2)]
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


def test_a_cycle_that_lacks_a_urs_is_not_judged(tmp_path):
    requests = [
        [
            "fecha_hora",
            "urs",
            "estado_urs",
            "potencia_mw",
            "sostenida_mw",
            "reconocida_subir_mw",
            "reconocida_bajar_mw",
            "requerido_mw",
        ],
        *([at(second), urs, "ACTIVO", 100, 100, 0, 0, 100] for second, urs in ((0, "A"), (0, "B"), (4, "A"))),
    ]
    cycles = [["fecha_hora", "requerido_mw"], [at(0), 210], [at(4), 210]]
    report = run_tables(tmp_path, {"consignas_urs": requests, "ciclos_agc": cycles})
    assert serious(report) == [("incomplete", "I.3.9", 1)]
