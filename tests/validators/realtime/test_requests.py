"""Anexo I's tables of cycles, beyond the worked cases."""

import pytest
from realtime_support import at, serious

from support import run_tables

REQUESTS = [
    "fecha_hora",
    "urs",
    "estado_urs",
    "potencia_mw",
    "sostenida_mw",
    "reconocida_subir_mw",
    "reconocida_bajar_mw",
    "requerido_mw",
]
ACE = ["fecha_hora", "hz", "intercambio_mw", "intercambio_programado_mw", "ace_mw"]


@pytest.mark.parametrize(
    ("hz", "ace", "found"),
    [
        ("60.021", 15.0, None),
        ("60.021", 15.15, None),  # 14.7 MW, 0.35 of rounding and 0.1 of tolerance
        ("60.021", 15.16, "breach"),
        ("60.0210", 15.0, "breach"),
        ("60.02", 17.5, None),
        ("60", 3.7, "breach"),
        ("50.021", 15.0, "incomplete"),
        ("NaN", 15.0, "incomplete"),
    ],
)
def test_the_ace_is_judged_no_more_finely_than_its_frequency(tmp_path, hz, ace, found):
    report = run_tables(
        tmp_path, {"ciclos_agc": [ACE, [at(0), hz, 0, 0, ace]]}, parameters={"kbc_mw_hz": 700}
    )
    assert serious(report) == ([(found, "I.2.2", 1)] if found else [])


def test_the_cycles_of_an_hour_make_one_finding(tmp_path):
    rows = [[at(s), "60.000", 0, 0, 9 * (3000 <= s < 4000)] for s in range(0, 7200, 4)]
    report = run_tables(tmp_path, {"ciclos_agc": [ACE, *rows]}, parameters={"kbc_mw_hz": 700})
    assert [(f.period, f.source.row, f.message[-16:]) for f in report.findings] == [
        (1, 752, "150 such cycles."),
        (2, 902, "100 such cycles."),
    ]
    assert [checked.count for checked in report.checked if checked.clause == "I.2.2"] == [1800]


def test_a_cycle_that_lacks_a_urs_is_not_judged(tmp_path):
    rows = [
        [at(second), urs, "ACTIVO", 100, 100, 0, 0, 100] for second, urs in ((0, "A"), (0, "B"), (4, "A"))
    ]
    cycles = [["fecha_hora", "requerido_mw"], [at(0), 210], [at(4), 210]]
    report = run_tables(tmp_path, {"consignas_urs": [REQUESTS, *rows], "ciclos_agc": cycles})
    assert serious(report) == [("incomplete", "I.3.9", 1)]


@pytest.mark.parametrize(
    ("settings", "severity"), [({}, "incomplete"), ({"mercado_completo": "si"}, "breach")]
)
def test_one_companys_requests_accuse_nobody(tmp_path, settings, severity):
    tables = {
        "consignas_urs": [REQUESTS, [at(0.012), "A", "ACTIVO", 105, 100, 30, 10, 115]],
        "ciclos_agc": [["fecha_hora", "incremento_mw", "requerido_mw"], [at(-0.2), 10, 320]],
    }
    assert serious(run_tables(tmp_path, tables, parameters=settings)) == [
        (severity, "I.2.12", 1),
        (severity, "I.3.9", 1),
    ]
