from decimal import Decimal

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import coes_pr22
from coes_pr22 import api
from coes_pr22.reports.corrected_offers import corrected_offers_xlsx
from support import ROOT, failing, write_tables

EXAMPLE = ROOT / "app/examples/offers"
HEADER = "fecha,periodo,urs,sentido,mw,precio,bloques,programa,cobertura,situacion,desde_periodo"
AROUND = {
    "urs": "urs,banda_mw\nA,60",
    "limites": "fecha,limite_ma\n2026-10-01,110",
    "cobertura": "fecha,urs,sentido,mw,precio\n2026-10-01,A,subir,20,100",
}
YELLOW, RED = "FFFFE699", "FFF8CBAD"


def correct(inputs, folder, lang="en", **options):
    """Returns the corrected file, and the other tables."""
    path = folder / "ofertas.xlsx"
    path.write_bytes(corrected_offers_xlsx(api.run("audit", [inputs], options).case, lang))
    return path, [table for table in sorted(inputs.glob("*.csv")) if table.stem != "ofertas"]


def sheet_of(folder, lines, around=AROUND, **options):
    inputs = write_tables(folder / "in", {**around, "ofertas": "\n".join([HEADER, *lines])})
    return openpyxl.load_workbook(correct(inputs, folder, **options)[0])["ofertas"]


def marked(sheet, colour):
    cells = (cell for row in sheet.iter_rows(min_row=2) for cell in row if cell.fill.fgColor.rgb == colour)
    return [(cell.row, sheet.cell(1, cell.column).value.split()[0], cell.value) for cell in cells]


@pytest.mark.parametrize("lang", ["es", "en"])
def test_the_example_is_mended_but_for_its_late_offer(tmp_path, lang):
    path, others = correct(EXAMPLE, tmp_path, lang)
    sheet = openpyxl.load_workbook(path)["ofertas"]
    assert marked(sheet, YELLOW) == [
        (6, "mw", 40.56),
        (6, "precio", 85.12),
        (12, "mw", 90),
        (21, "precio", 230.75),
        (28, "bloques", 2),
        (33, "precio", 150),
        (44, "precio", 100),
        (46, "mw", 50),
    ]
    assert [(row, name, str(value)) for row, name, value in marked(sheet, RED)] == [
        (42, "presentada", "2026-09-30 10:04:00")
    ]
    assert sheet.cell(42, sheet.max_column).value.startswith({"es": "Fuera de plazo", "en": "Late"}[lang])
    again = coes_pr22.audit(path, *others)
    assert [(f.code, f.source.row) for f in again.findings if f.severity != "note"] == [("offers.late", 42)]
    assert again.passed_over == []


def test_an_update_is_mended_against_the_mended_offer_before_it(tmp_path):
    steps = ["65,90,10,PDO,no,,", "20,95,4,RDO1,no,no_puede_cumplir,5", "30,90,4,RDO2,no,puede_cumplir,13"]
    sheet = sheet_of(tmp_path, [f"2026-10-01,20,A,bajar,{step}" for step in steps])
    assert marked(sheet, YELLOW) == [(2, "mw", 60), (3, "precio", 90)]


def test_a_free_offer_gets_the_room_that_the_award_leaves(tmp_path):
    sheet = sheet_of(tmp_path, ["2026-10-01,20,A,subir,70,-3,0,PDO,no,,"])
    assert marked(sheet, YELLOW) == [(2, "mw", 40), (2, "precio", 0), (2, "bloques", 1)]


@pytest.mark.parametrize(
    ("urs", "said"),
    [("urs,banda_mw\nA,15", "exceed the URS's band"), ("urs,fecha_prueba\nA,2020-01-01", "2024-01-01")],
)
def test_what_no_number_mends_is_said(tmp_path, urs, said):
    sheet = sheet_of(tmp_path, ["2026-10-01,20,A,subir,20,100,24,PDO,si,,"], AROUND | {"urs": urs})
    assert marked(sheet, RED) == [(2, "urs", "A")]
    assert said in sheet.cell(2, sheet.max_column).value


def test_a_price_above_the_latest_limit_is_kept_and_questioned(tmp_path):
    sheet = sheet_of(tmp_path, ["2026-10-03,2,A,subir,30,4550,24,PDO,no,,"])
    assert marked(sheet, YELLOW) == []
    assert "latest known price limit, 110" in sheet.cell(2, sheet.max_column).value


def test_names_stay_text_and_other_companies_stay_out(tmp_path):
    lines = [f"2026-10-01,2,{urs},subir,30,90,24,PDO,no,," for urs in ("=1+1", "B")]
    sheet = sheet_of(tmp_path, lines, {"urs": "urs,titular\n=1+1,ALFA\nB,BETA"}, company="ALFA")
    assert [(cell.value, cell.data_type) for cell in sheet["C"][1:]] == [("=1+1", "s")]


STARTS = {"PDO": "", "RDO1": 5, "RDO2": 13}
chains = st.dictionaries(
    st.tuples(st.sampled_from(list(STARTS)), st.sampled_from(["subir,si", "subir,no", "bajar,no"])),
    st.tuples(
        st.sampled_from(["10", "20", "25.559", "40", "61"]),
        st.sampled_from(["-1", "80", "90.009", "105", "120"]),
        st.sampled_from(["0", "2.5", "6", "24"]),
        st.sampled_from(["puede_cumplir", "no_puede_cumplir"]),
    ),
    min_size=1,
)


@settings(max_examples=40, deadline=None, derandomize=True, database=None)
@given(chains, st.sampled_from(["each", "sum"]))
def test_the_corrected_file_passes_when_audited(tmp_path_factory, chain, reading):
    folder, lines = tmp_path_factory.mktemp("chain"), ["2026-10-01,1,A,bajar,10,50,1,PDO,no,,"]
    for (programme, lane), (mw, price, blocks, situation) in chain.items():
        direction, covered = lane.split(",")
        update = f"{situation},{STARTS[programme]}" if STARTS[programme] else ","
        lines.append(f"2026-10-01,20,A,{direction},{mw},{price},{blocks},{programme},{covered},{update}")
    inputs = write_tables(folder / "in", {**AROUND, "ofertas": "\n".join([HEADER, *lines])})
    path, others = correct(inputs, folder, readings={"band-check": reading})
    again = coes_pr22.audit(path, *others, readings={"band-check": reading})
    assert failing(again) == []
    assert len(outcomes := again.results.rows("offer_outcomes")) == len(lines)
    assert all(Decimal(row["mw"]) == Decimal(row["submitted_mw"]) for row in outcomes)
