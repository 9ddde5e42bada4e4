from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import coes_pr22
from coes_pr22.examples.catalogue import examples
from coes_pr22.rules.anexo_vii import Sample, measure_ramp
from support import ROOT, failing, run_tables

PLANTED = {
    "qualification": [
        ("8.1.3.d", "URS-NORTE", "7.200"),
        ("8.1.4", "URS-SUR", "11.5"),
        ("8.2.3.a", "URS-CICLO", "2024-05-06"),
        ("8.2.3.c", "URS-SUR", "2026-10-01"),
        ("VII.2.8", "URS-NORTE", "2026-08-12"),
    ],
    "storage": [
        ("7.4", "BATERIA-1", "2026-09-30 10:05:00"),
        ("7.6", "BATERIA-1", "ESTE-G1"),
        ("7.8", "BATERIA-1", "entrega"),
    ],
    # 36 half hours of S/ 240 under the draft.
    "opportunity-cost": [("R213-2021:IV.2.1", "URS-NORTE", "8640.00")],
    "base-provision": [
        ("R303-2015:3.3.1", "URS-ESTE", "3"),
        ("R303-2015:4.2.2", "URS-ESTE", "20"),
        ("R303-2015:6.5.2.1", "URS-ESTE", "18.5"),
    ],
    "incentive-factor": [("R212-2023:1", "Cliente C", "1.00")],
    "block-prices": [("R117-2023:A3.4", "Barra Sur", "200.00")],
}


def audit_example(name, folder, arrange=list):
    folder.mkdir()
    for file, content in examples()[name].files().items():
        header, *rows = content.splitlines(keepends=True)
        (folder / file).write_bytes(b"".join([header, *arrange(rows)]))
    return coes_pr22.audit(folder, lang="en")


@pytest.mark.parametrize("name", PLANTED)
def test_an_example_has_exactly_its_planted_faults_in_any_row_order(name, tmp_path):
    report, turned = audit_example(name, tmp_path / "a"), audit_example(name, tmp_path / "b", reversed)
    assert sorted((f.clause, f.subject, f.found) for f in failing(report)) == PLANTED[name]
    assert turned.results == report.results
    assert [f.message for f in turned.findings] == [f.message for f in report.findings]


def test_a_wrong_opportunity_cost_is_derived_and_its_reading_named(tmp_path):
    (finding,) = failing(audit_example("opportunity-cost", tmp_path / "a"))
    assert "opportunity-hours=draft" in finding.message
    assert (finding.at_stake, finding.derivation.value) == (Decimal("2880.00"), "S/ 11,520.00")


def test_a_liquidation_says_nothing_of_qualification():
    report = coes_pr22.audit(ROOT / "tests/data/three-days")
    assert not {"qualification", "storage", "deadlines"} & {checked.area for checked in report.checked}


def test_a_bare_list_of_urs_lets_nothing_run(tmp_path):
    with pytest.raises(coes_pr22.InputError):
        run_tables(tmp_path, {"urs": "urs,barra\nURS-A,LIMA"})


def test_a_test_of_an_undeclared_group_is_unusable(tmp_path):
    tables = {
        "grupos": examples()["qualification"].files()["grupos.csv"].decode(),
        "pruebas_rampa": "urs,grupo,sentido,segundo,potencia_mw\nURS-SUR,G9,subir,0,20",
    }
    with pytest.raises(coes_pr22.InputError) as raised:
        run_tables(tmp_path, tables)
    assert [(error["row"], error["column"]) for error in raised.value.errors] == [(2, "grupo")]


@given(st.integers(0, 15), st.integers(2, 60), st.integers(1, 5), st.booleans())
def test_a_straight_ramp_lies_within_what_is_measured(delay, gradient, step, upward):
    band, sign = Decimal(30), 1 if upward else -1
    samples = [
        Sample(Decimal(second), 100 + sign * min(Decimal(max(second - delay, 0) * gradient) / 60, band))
        for second in range(0, 930, step)
    ]
    ramp = measure_ramp(samples, 100 + sign * band, Decimal(0), upward=upward)
    assert ramp.at_rest <= delay < ramp.response
    assert round(ramp.gradient, 9) <= gradient <= ramp.best_gradient + Decimal("1e-9")
    assert ramp.reach == 100 + sign * band


def test_tables_that_do_not_date_the_case_leave_old_tests_in_doubt(tmp_path):
    tables = {"urs": "urs,fecha_prueba\nURS-A,2020-01-15", "limites": "fecha,limite_ma\n2026-10-01,200"}
    findings = run_tables(tmp_path, tables).findings
    assert [(f.severity, f.code) for f in findings] == [
        ("incomplete", "verdicts.unused"),  # No check uses the limit.
        ("warning", "qualification.only_test_dates"),
    ]


def test_an_outage_cannot_end_before_it_begins(tmp_path):
    header, row, *_ = examples()["qualification"].files()["grupos.csv"].decode().splitlines()
    tables = {"grupos": f"{header},indisponible_desde,indisponible_hasta\n{row},2026-10-02,2026-10-01"}
    with pytest.raises(coes_pr22.InputError) as raised:
        run_tables(tmp_path, tables)
    assert [(error["row"], error["column"]) for error in raised.value.errors] == [(2, "indisponible_hasta")]
