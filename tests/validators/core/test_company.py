from decimal import Decimal

import pytest

from coes_pr22 import InputError
from support import failing, run_tables

# Each URS is due 10 MW × S/ 100. COES paid Río Claro's S/ 300 too little, and the other's S/ 500 too much.
MARKET = {
    "urs": "urs,titular\nA,Río Claro\nB,Otra\nC,",
    "reserva": "fecha,periodo,urs,sentido,programada_mw\n2026-10-05,1,A,subir,10\n2026-10-05,1,B,subir,10",
    "precios": "fecha,periodo,precio_subir,precio_bajar\n2026-10-05,1,100,50",
    "liquidacion_coes": "urs,concepto,monto\nA,AR,700\nB,AR,1500",
}


def test_only_the_companys_findings_and_rows_are_told(tmp_path):
    report = run_tables(tmp_path, MARKET, company="rio  claro")
    assert [(f.subject, f.company, f.at_stake) for f in failing(report)] == [("A", "Río Claro", Decimal(300))]
    assert (report.company, report.holders) == ("Río Claro", {"A": "Río Claro"})
    assert [row.urs for row in report.results.settlement] == ["A"]
    assert '"B"' not in report.to_json()
    assert any("1 URS with no holder" in assumption for assumption in report.assumptions)


def test_an_unknown_company_is_refused_with_the_known_ones(tmp_path):
    with pytest.raises(InputError, match=r"--company.*Río Claro"):
        run_tables(tmp_path, MARKET, company="Rio Clara")
    with pytest.raises(InputError, match="titular"):
        run_tables(tmp_path, MARKET | {"urs": "urs\nA\nB"}, company="Río Claro")


def test_breaches_of_a_urs_that_nobody_holds_are_warned_of_without_its_name(tmp_path):
    for holder, warnings in (("Otra", []), ("", ["company.unheld_breaches"])):
        tables = MARKET | {"urs": f"urs,titular\nA,Río Claro\nB,{holder}"}
        report = run_tables(tmp_path / f"held{holder}", tables, company="Río Claro")
        assert [f.code for f in report.findings if f.severity == "warning"] == warnings
        assert '"B"' not in report.to_json()


def test_a_payment_that_carries_others_errors_is_worth_its_whole_difference(tmp_path):
    # With no deviation of RER, two equal buyers pay half each: of S/ 2,200 published, and of S/ 2,000 due.
    intervals = [("2026-10-05", interval) for interval in range(1, 97)]
    tables = MARKET | {
        "urs": "urs,titular,barra\nA,Río Claro,X\nB,Otra,X",
        "limites": "fecha,limite_ma\n2026-10-05,250",
        "cmg": "fecha,periodo,barra,cmg\n2026-10-05,1,X,90",
        "rer": [
            (
                "fecha",
                "intervalo",
                "participante",
                "central",
                "tecnologia",
                "ejecutado_mwh",
                "programado_mwh",
            ),
            *((*interval, "Otra", "Sol", "solar", 5, 5) for interval in intervals),
        ],
        "demanda": [
            ("fecha", "intervalo", "ejecutado_mwh", "programado_mwh"),
            *((*interval, 1701, 1700) for interval in intervals),
        ],
        "retiros": "participante,retiro_mwh\nRío Claro,50\nOtra,50",
        "pagos_coes": "participante,monto\nRío Claro,1100.00\nOtra,1100.00",
    }
    own, payment = failing(run_tables(tmp_path, tables, company="Río Claro"))
    assert (own.at_stake, payment.at_stake) == (300, 100)
    assert ("other companies" in payment.cause, "not counted again" in payment.message) == (True, False)


def test_a_urs_that_coes_may_call_otherwise_is_no_all_clear(tmp_path):
    tables = MARKET | {"liquidacion_coes": "urs,concepto,monto\nCentral Claro,AR,700\nB,AR,1000"}
    report = run_tables(tmp_path, tables, company="Río Claro")
    assert [(f.subject, f.code) for f in failing(report)] == [("A", "liquidation.not_listed")]
