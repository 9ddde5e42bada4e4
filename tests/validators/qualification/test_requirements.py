"""What 8.1, 8.2 and Anexo VII ask of a URS, and what is said of one that falls short."""

from datetime import date

import pytest
from market_support import (
    DAY,
    LAPSED,
    amend,
    audit,
    count_of,
    finding_of,
    group,
    lacked_by,
    offer,
    procedure,
    rows_of,
    sentence,
    setting,
    told,
    unit,
)
from unit_support import ramp, sample

from coes_pr22.rules.anexo_vii import regulating_limits

G1, G2 = group("G1", 40), group("G2", 20)
PARTIAL = setting("mercado_completo", "no")
CENTRAL, INDIVIDUAL = unit(control="centralizado"), unit(control="individual")
TESTED = [*ramp("subir"), *ramp("bajar")]
LETTERS = [f"8.1.3.{letter}" for letter in "abcd"]
change = rows_of("cambios_control", "parametro", urs="A", fecha=DAY)


def statuses(report, *clauses):
    rows = report.results.rows("qualification")
    return " ".join(row["status"] for row in rows if row["urs"] == "A" and row["clause"] in clauses)


@pytest.mark.parametrize(
    ("rows", "findings", "remarks", "outcome"),
    [
        (
            [group("G1", 40, mando_remoto="no")],
            ["breach 8.1.3.a remote A due si found no"],
            [],
            "not_met met met met",
        ),
        (
            [group("G1", 40, respuesta_s=10), PARTIAL],
            ["incomplete 8.1.3.c slow A due 10 found 10"],
            [],
            "met met unknown met",
        ),
        (
            [G1, *ramp("subir", response=12)],
            ["breach 8.1.3.c slow A due 10 found 12"],
            ["measured"],
            "met met not_met met",
        ),
        (
            [INDIVIDUAL, group("G1", 40, respuesta_s=11), group("G2", 20, gradiente_bajar=-8)],
            ["breach 8.1.3.c slow A due 10 found 11", "breach 8.1.3.d gradient A down due 8 found 8"],
            ["none_complies"],
            "met met not_met not_met",
        ),
        (
            # G1 takes 390 s for 39 MW, which is 6 MW/min.
            [CENTRAL, G1, group("G2", 20, gradiente_subir=8), *ramp("subir", seconds=390)],
            ["breach 8.1.3.d joint A due 16 found 14"],
            ["measured"],
            "met met met not_met",
        ),
    ],
)
def test_one_group_must_meet_all_four_requirements(tmp_path, rows, findings, remarks, outcome):
    report = audit(tmp_path, rows)
    assert told(report, "qualification", *LETTERS) == findings
    assert statuses(report, *LETTERS) == outcome
    text = " ".join(finding.message for finding in report.findings if finding.clause in LETTERS)
    assert [
        key for key in ("measured", "none_complies") if sentence(f"qualification.{key}") in text
    ] == remarks


@pytest.mark.parametrize(
    ("rows", "is_assumed"),
    [([G1], True), ([G1, G2], False), ([G1, CENTRAL], False), ([G1, unit(ciclo_combinado="si")], False)],
)
def test_individual_control_is_assumed_only_of_a_lone_group(tmp_path, rows, is_assumed):
    assert (sentence("qualification.lone_group") in audit(tmp_path, rows).assumptions) is is_assumed


@pytest.mark.parametrize(
    ("rows", "status", "lacked"),
    [
        ([group("G1", 11)], "not_met", set()),
        ([group("G1", 11), PARTIAL], "unknown", set()),
        ([group("G1", 11), PARTIAL, INDIVIDUAL], "not_met", set()),
        ([G1, unit(banda_mw=11)], "not_met", set()),
        ([group("G1", 6), group("G2", 5), CENTRAL], "not_met", set()),
        ([group("G1", 6), group("G2", 6), CENTRAL], "met", set()),
        ([group("G1", 6), group("G2", 6), unit(), unit("B", control="individual")], "unknown", set()),
        ([unit(control="centralizado", banda_mw=12)], "met", set()),
        ([unit(control="individual", banda_mw=12), unit("B", control="centralizado")], "unknown", {"grupos"}),
    ],
)
def test_the_band_must_reach_12_mw(tmp_path, rows, status, lacked):
    report = audit(tmp_path, rows)
    assert (statuses(report, "8.1.4"), lacked_by(report, "8.1.4")) == (status, lacked)
    assert count_of(report, "8.1.4") == (status != "unknown")


def test_a_third_company_and_a_shared_plant(tmp_path):
    rows = [G1, group("G2", 20, empresa="Beta"), group("G3", 20, empresa="Gama"), group("G4", 20, urs="B")]
    report = audit(tmp_path, rows)
    assert told(report, "qualification", "8.1.1", "8.1.2") == [
        "breach 8.1.1 companies A due 2 found 3",
        "breach 8.1.2 shared_plant A due 1 found 2",
        "breach 8.1.2 shared_plant B due 1 found 2",
    ]
    assert finding_of(report, "qualification.companies").source.row == 4
    assert (statuses(report, "8.1.1", "8.1.2"), lacked_by(report, "8.1.1")) == ("not_met not_met", set())


def test_two_companies_must_name_a_representative(tmp_path):
    report = audit(tmp_path, [G1, group("G2", 20, empresa="Beta")])
    assert (statuses(report, "8.1.1"), count_of(report, "8.1.1")) == ("to_confirm", 1)


def test_own_regulation_is_required_from_the_threshold(tmp_path):
    units = [unit(name, banda_mw=mw, regulacion_propia="no") for name, mw in (("A", 50), ("B", 49))]
    report = audit(tmp_path, [*units, setting("banda_regulacion_propia", 50)])
    assert told(report, "qualification", "8.1.8") == ["breach 8.1.8 own_regulation A due si found no"]
    assert count_of(report, "8.1.8") == 2


def test_a_column_that_is_blank_throughout_counts_as_absent(tmp_path):
    units = [unit(banda_mw=50), unit("B", banda_mw=49)]
    report = audit(tmp_path, [*units, setting("banda_regulacion_propia", 50)])
    assert (told(report, "qualification"), lacked_by(report, "8.1.8")) == ([], {"urs.regulacion_propia"})


@pytest.mark.parametrize(
    ("floor", "ceiling", "mw", "is_questioned"),
    [(10, 50, 100, False), (10, 50, 101, True), (-50, 10, -100, False), (-50, 10, -101, True)],
)
def test_a_power_far_outside_the_band_is_questioned(tmp_path, floor, ceiling, mw, is_questioned):
    rows = [group("G1", ceiling, limite_inferior_mw=floor), *ramp("subir", floor, ceiling), sample(500, mw)]
    assert bool(told(audit(tmp_path, rows), "ramps.implausible")) is is_questioned


def test_a_record_of_one_sample_shows_no_ramp(tmp_path):
    report = audit(tmp_path, [G1, sample(0, 0)])
    assert told(report, "ramps", "VII.2.2") == ["incomplete VII.2.2 cut_short A"]


def test_a_ramp_must_exceed_the_gradient_of_the_technical_note(tmp_path):
    rows = [G1, *ramp("subir", seconds=390), *ramp("bajar"), setting("gradiente_nota_tecnica", 10)]
    report = audit(tmp_path, rows)
    assert told(report, "ramps") == ["breach VII.2.5 gradient A due 10 found 6"]
    source = finding_of(report, "ramps.gradient").source
    assert (source.file, source.row) == ("pruebas_rampa.csv", 2)
    assert [count_of(report, clause) for clause in ("VII.2.2", "VII.2.3", "VII.2.5")] == [1, 1, 2]
    assert lacked_by(report, "VII.2.5") == set()


@pytest.mark.parametrize(
    ("rows", "basis", "finding"),
    [
        ([G1], "declared", "warning VII.2.7 band_overstated A due 40 found 70"),
        ([G1, G2, *TESTED], "mixed", "warning VII.2.7 band_overstated A due 60 found 70"),
        ([G1, *TESTED], "tested", "incomplete VII.2.7 band_overstated A due 40 found 70"),
    ],
)
def test_only_tests_of_every_group_count_against_a_declared_band(tmp_path, rows, basis, finding):
    report = audit(tmp_path, [unit(banda_mw=70), *rows])
    assert told(report, "ramps", "VII.2.7") == [finding]
    assert [row["basis"] for row in report.results.rows("urs_bands")] == [basis]
    assert (count_of(report, "VII.2.7"), lacked_by(report, "VII.2.7")) == (1, set())


def test_undated_ramps_are_read_under_the_text_of_the_as_of_date(tmp_path, monkeypatch):
    amend(monkeypatch, regulating_limits, date(2030, 1, 1), lambda *_: None)
    report = audit(tmp_path, [G1, *TESTED, setting("fecha_corte", DAY)])
    assert [row["basis"] for row in report.results.rows("urs_bands")] == ["tested"]


def test_a_change_and_an_observation_each_call_for_renewal(tmp_path):
    report = audit(tmp_path, [unit(fecha_prueba="2025-01-10", observada=DAY), change("droop")])
    assert told(report, "qualification", "8.2.3.a", "8.2.3.b") == [
        f"breach 8.2.3.a changed A due {DAY} found 2025-01-10",
        f"breach 8.2.3.b observed A due {DAY} found 2025-01-10",
    ]
    assert "(droop)" in finding_of(report, "qualification.changed").message
    assert [count_of(report, clause) for clause in ("8.2.3.a", "8.2.3.b")] == [1, 1]


@pytest.mark.parametrize(
    ("rows", "severity"), [([], "breach"), ([procedure("2026-09-01", pruebas="2026-09-10")], "warning")]
)
def test_tests_of_unknown_outcome_neither_renew_nor_accuse(tmp_path, rows, severity):
    report = audit(tmp_path, [LAPSED, unit("B"), setting("fecha_corte", DAY), *rows])
    assert told(report, "qualification.expired") == [
        f"{severity} 8.2.3.c expired A due 2026-01-10 found {DAY}"
    ]
    assert ("2026-09-10" in finding_of(report, "qualification.expired").message) is bool(rows)
    assert [count_of(report, clause) for clause in ("8.2.3.c", "VII.1.1")] == [1, 1]


def test_an_offer_counts_as_judged_only_under_the_dates_given(tmp_path):
    units = [unit(oferta_desde=DAY), unit("B", oferta_desde="2026-10-02"), unit("C")]
    report = audit(tmp_path, [*units, *(offer(urs=name) for name in "ABC")])
    assert told(report, "qualification") == ["breach 8.2.6 offer_unqualified B"]
    assert [count_of(report, clause) for clause in ("8.2.6", "8.2.3.c", "VII.1.2")] == [2, 0, 0]


REPORTED = {"pruebas": "2026-03-10", "informe": "2026-03-11"}


@pytest.mark.parametrize(
    ("steps", "as_of", "findings"),
    [
        ({}, "2026-03-03", [("8.2.2", "open")] * 2),
        ({}, DAY, [("8.2.2", "overdue")] * 2),
        (REPORTED, "2026-03-12", [("8.2.2", "no_date"), ("VII.2.9", "open")]),
        (REPORTED | {"notificacion": "2026-03-12"}, DAY, [("8.2.2", "no_date")]),
    ],
)
def test_a_step_whose_column_is_absent_is_no_breach(tmp_path, steps, as_of, findings):
    report = audit(tmp_path, [procedure("2026-03-02", **steps), setting("fecha_corte", as_of)])
    assert sorted((f.clause, f.code.removeprefix("deadlines.")) for f in report.findings) == findings
    assert "breach" not in {finding.severity for finding in report.findings}
