import io

import openpyxl
import pytest

import coes_pr22
from coes_pr22.reports.blank_workbooks import blank_workbooks, workbook_names
from coes_pr22.reports.figures.chart import charts_of
from support import ROOT, failing, run_tables

EXAMPLES = ROOT / "app/examples"
OFFERS = "fecha,periodo,urs,sentido,mw,precio,bloques\n2026-10-01,8,A,subir,60,100.01,24"
RESERVE = "fecha,periodo,urs,sentido,programada_mw\n2026-10-01,8,A,subir,60"
PRICES = "fecha,periodo,precio_subir,precio_bajar,reparto\n"


def severities(folder, price, sharing="", tables=None, **parameters):
    tables = {
        "ofertas": OFFERS,
        "reserva": RESERVE,
        "precios": f"{PRICES}2026-10-01,8,{price},,{sharing}",
    } | (tables or {})
    return [
        f.severity for f in run_tables(folder, tables, parameters=parameters).findings if f.clause == "11.11"
    ]


def test_the_example_has_exactly_its_planted_faults():
    report = coes_pr22.audit(EXAMPLES / "adjustment-market", lang="en")
    assert [(f.clause, f.period) for f in report.findings if f.severity != "note"] == [
        ("11.11", 10),
        ("11.11", 14),
        ("11.1", 3),
        ("11.9", 6),
        ("11.10", 20),
        ("X.2.2", None),
    ]
    assert report.findings[0].at_stake == (160 - 110) * 150
    assert "ofertas.csv" in report.findings[1].derivation.model_dump_json()
    due, published = (series.values[9] for series in charts_of(report, "adjustment")[0].series)
    assert (due, published) == (160, 110)


def test_the_regulators_example_gets_one_warning_or_four_breaches():
    report = coes_pr22.audit(EXAMPLES / "official-example")
    assert [(f.severity, f.found) for f in report.findings if f.clause == "11.4"] == [("warning", "303.18")]
    assert report.exit_status == 0
    strict = coes_pr22.audit(EXAMPLES / "official-example", readings={"award-above-limit": "strict"})
    assert [(f.clause, f.period) for f in failing(strict)] == [
        ("11.4", period) for period in (12, 15, 21, 24)
    ]


def test_a_plain_liquidation_gets_no_finding_on_the_markets():
    report = coes_pr22.audit(ROOT / "tests/data/three-days")
    assert [f for f in report.findings if f.clause.startswith(("10.", "11."))] == []
    assert len(report.results.rows("award_availability")) == 4


def test_one_urs_proves_a_low_price_but_a_high_one_only_if_it_is_the_market(tmp_path):
    assert severities(tmp_path, "100") == ["breach"]
    assert severities(tmp_path, "150") == ["incomplete"]
    assert severities(tmp_path, "150", mercado_completo="si") == ["breach"]
    needed = {"requerimiento": "fecha,periodo,sentido,total_mw,minima_mw\n2026-10-01,8,subir,60,40"}
    assert severities(tmp_path, "150", tables=needed) == ["breach"]


@pytest.mark.parametrize(("price", "found"), [("105.01", []), ("105.0105", []), ("105.00", ["breach"])])
def test_an_uplifted_price_may_be_published_to_the_centimo(tmp_path, price, found):
    assert severities(tmp_path, price, "subir") == found


def test_without_the_column_reparto_an_uplift_is_left_to_confirm(tmp_path):
    prices = {"precios": "fecha,periodo,precio_subir,precio_bajar\n2026-10-01,8,105.01,"}
    assert severities(tmp_path, "", tables=prices, mercado_completo="si") == ["incomplete"]


def test_limits_are_charted_by_day(tmp_path):
    tables = {
        "urs": "urs,barra\nA,SUR",
        "cmg_previsto": "fecha,barra,cmg\n2026-10-01,SUR,100\n2026-10-02,SUR,110",
    }
    (chart,) = charts_of(run_tables(tmp_path, tables, parameters={"factor_limite_ma": "1.5"}), "limits")
    assert chart.series[0].values == [150, 165]


@pytest.fixture(scope="module")
def template():
    return blank_workbooks("en")[workbook_names("en")["adjustment"]]


@pytest.mark.parametrize(
    ("executed", "severity"), [({}, "breach"), ({"ejecutada_mw": 64, "causa": "coes"}, "incomplete")]
)
def test_a_blank_reparto_in_the_template_is_no_sharing_unless_reserve_was_added(
    tmp_path, template, executed, severity
):
    book = openpyxl.load_workbook(io.BytesIO(template))
    where = {"fecha": "2026-10-01", "periodo": 8, "urs": "A", "sentido": "subir"}
    filled = {
        "ofertas": where | {"mw": 60, "precio": 100, "bloques": 24},
        "reserva": where | {"programada_mw": 60} | executed,
        "precios": where | {"precio_subir": 105, "precio_bajar": 0},
    }
    for name, row in filled.items():
        for header in book[name][1]:
            header.offset(row=1).value = row.get(header.value.split()[0])
    for header in book["reserva"][1]:
        header.offset(row=2).value = (where | {"urs": "B", "programada_mw": 0}).get(header.value.split()[0])
    book.save(tmp_path / "book.xlsx")
    report = coes_pr22.audit(tmp_path, parameters={"mercado_completo": "si"})
    assert [f.severity for f in report.findings if f.clause == "11.11"] == [severity]
