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
