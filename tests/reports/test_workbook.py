"""LibreOffice recalculates the workbook: saving through openpyxl drops every cached value first."""

import datetime
import io
import json
import shutil
import subprocess
from decimal import ROUND_HALF_UP, Decimal

import openpyxl
import pytest

from cases_on_disk import HOSTILE_NAMES, OFFICIAL, THREE_DAYS, Copy, hostile_case
from coes_pr22 import api
from coes_pr22.reports.workbook.book import report_xlsx
from coes_pr22.reports.workbook.sheets import Live, Workbook
from coes_pr22.rules import anexo_iv
from coes_pr22.spec.amendments import Amendment
from support import write_tables

EXPECTED = json.loads(THREE_DAYS.with_suffix(".expected.json").read_text(encoding="utf-8"))
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
ONE_HOUR = {
    "urs": "urs,barra\nA,Lima",
    "limites": "fecha,limite_ma\n2026-10-01,100\n2026-10-02,100",
    "cmg": "fecha,periodo,barra,cmg\n2026-10-01,19,Lima,80\n2026-10-02,19,Lima,80",
    "precios": "fecha,periodo,precio_subir,precio_bajar\n2026-10-01,19,50,20\n2026-10-02,19,50,20",
    "reserva": """fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
        2026-10-01,19,A,subir,10,25,otra
        2026-10-01,19,A,bajar,4,,
        2026-10-02,19,A,subir,10,,""",
    "deficit": """fecha,periodo,urs,sentido,mw,imputable
        2026-10-01,19,A,subir,2,no
        2026-10-02,19,A,subir,2,si""",
}


def content_of(folder, **options):
    outcome = api.run("audit", [folder], {"lang": "en", **options})
    return io.BytesIO(report_xlsx(outcome.case, outcome.report))


def workbook_of(folder, **options):
    return openpyxl.load_workbook(content_of(folder, **options))


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("soffice")

    def again(book):
        book.save(folder / "uncached.xlsx")
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        convert = [
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            folder / "again",
            folder / "uncached.xlsx",
        ]
        subprocess.run(["soffice", profile, *convert], check=True, capture_output=True)
        return openpyxl.load_workbook(folder / "again/uncached.xlsx", data_only=True)

    return again


def in_cents(value):
    return str(Decimal(f"{value:.7f}").quantize(Decimal("0.01"), ROUND_HALF_UP) + 0)


def amounts(book):
    header, *rows = book["Liquidation"].values
    terms = [name.split()[0] for name in header[1:8]]
    return {
        "settlement": [
            {"urs": urs} | dict(zip(terms, map(in_cents, cells[:7]), strict=True))
            for urs, *cells in rows
            if urs not in ("LiqTot", "Other companies")
        ],
        "payments": [
            {"participant": name, "amount": in_cents(a)} for name, a, *_ in list(book["Payments"].values)[1:]
        ],
    }


def compared(book):
    """Recomputed, what is owed, and the status."""
    return [row[6:9] for row in list(book["Comparison"].values)[1:]]


def put(book, table, index, column, value):
    position = [cell.value.split()[0] for cell in book[table][1]].index(column)
    book[table].cell(index + 2, position + 1, value)


def test_cached_values_equal_the_separate_calculation():
    assert amounts(openpyxl.load_workbook(content_of(THREE_DAYS), data_only=True)) == EXPECTED


@needs_libreoffice
def test_recalculated_values_equal_the_separate_calculation(recalculated):
    book = recalculated(workbook_of(THREE_DAYS))
    assert amounts(book) == EXPECTED
    assert {status for *_, status in compared(book)} == {"Match"}


@needs_libreoffice
@pytest.mark.parametrize("run", ["assigned", "price"])
def test_changed_inputs_give_what_a_new_audit_gives(tmp_path, recalculated, run):
    case, readings = Copy(tmp_path), {"cad-run": run}
    book = workbook_of(case.folder, readings=readings)
    # The lower limit starts runs of dear periods that were not there.
    for table, index, column, value in [
        ("precios", 5, "precio_subir", 310.57),
        ("limites", 0, "limite_ma", 60),
        ("deficit", 0, "minutos", 33),
        ("reserva", 0, "programada_mw", 7.5),
        ("reserva", 9, "ejecutada_mw", 1.5),
        ("reserva", 9, "causa", "agente"),
        ("indisponibilidad", 0, "imputable", "no"),
        ("cobertura", 1, "mw", 44.449),
        ("retiros", 0, "retiro_mwh", 5000),
    ]:
        rows = case.read(table)
        case.write(table, [*rows[:index], rows[index] | {column: value}, *rows[index + 1 :]])
        put(book, table, index, column, value)
    results, book = case.audit(readings=readings).results, recalculated(book)
    assert results.rows("settlement")[1]["CAd"] != EXPECTED["settlement"][1]["CAd"]
    assert amounts(book) == {key: results.rows(key) for key in EXPECTED}
    assert [status.lower() for *_, status in compared(book)] == [row.status for row in results.comparisons]


@needs_libreoffice
def test_cause_and_attribution_move_the_comparison_at_every_scope(tmp_path, recalculated):
    published = """urs,concepto,monto,fecha,periodo,sentido
        A,AR,1250.00,2026-10-01,19,subir
        A,AR,1330.00,2026-10-01,,
        A,AR,1750.00,,,subir
        A,PRNS,440.01,,,"""
    content = content_of(write_tables(tmp_path, ONE_HOUR | {"liquidacion_coes": published}))
    # 10 MW × 50, and 4 MW × 20 downward; 1.1 × 2 MW × 100.
    assert sorted(compared(openpyxl.load_workbook(content, data_only=True))) == [
        (220, 220.01, "Mismatch"),
        (500, -750, "Mismatch"),
        (580, -750, "Mismatch"),
        (1000, -750, "Mismatch"),
    ]
    book = openpyxl.load_workbook(content)
    put(book, "reserva", 0, "causa", "coes")
    put(book, "deficit", 0, "imputable", "si")
    assert sorted(compared(recalculated(book))) == [
        (440, 0.01, "Match"),
        (1250, 0, "Match"),
        (1330, 0, "Match"),
        (1750, 0, "Match"),
    ]


@needs_libreoffice
def test_a_company_s_workbook_names_no_other_and_its_payment_stays_live(tmp_path, recalculated):
    case = Copy(tmp_path).shift("liquidacion_coes", "-99", urs="URS-002", concepto="AR")
    holders = {"URS-001": "EMPRESA A"}
    case.write("urs", [row | {"titular": holders.get(row["urs"], "EMPRESA B")} for row in case.read("urs")])
    book = workbook_of(case.folder, company="EMPRESA A")
    texts = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    assert ("URS-001" in texts, "URS-002" in texts, "EMPRESA B" in texts) == (True, False, False)
    found = amounts(recalculated(book))
    assert found["settlement"] == [row for row in EXPECTED["settlement"] if row["urs"] == "URS-001"]
    assert found["payments"] == [row for row in EXPECTED["payments"] if row["participant"] == "EMPRESA A"]


def test_each_day_takes_its_own_text_and_cites_the_resolution(tmp_path, monkeypatch):
    formula = anexo_iv.assigned_reserve_payment

    def doubled(ras, prs, rab, prb):
        return (ras * prs + rab * prb) * 2

    doubled.__annotations__ = formula.body.__annotations__
    amendment = Amendment(datetime.date(2026, 10, 2), "Res. 1/2026 (made up)")
    for name, value in {
        "_later_bodies": {amendment: doubled},
        "amendments": [amendment],
        "_versions": {},
    }.items():
        monkeypatch.setitem(vars(formula), name, value)
    content = content_of(write_tables(tmp_path, ONE_HOUR))
    _, first, second = openpyxl.load_workbook(content, data_only=True)["By period"].values
    assert [(row[4], row[-1]) for row in (first, second)] == [(580, None), (1000, amendment.resolution)]
    book = openpyxl.load_workbook(content)
    assert book["By period"]["E3"].value.endswith("*2")
    assert sum(amendment.resolution in row[3] for row in book["Formulas"].values) == 1


def test_the_formulas_of_600_payers_stay_short_and_live(tmp_path):
    case = Copy(tmp_path).remove("pagos_coes")
    many = [{"participante": f"P{number}", "retiro_mwh": number} for number in range(600)]
    book = workbook_of(case.write("retiros", [*case.read("retiros"), *many]).folder)
    assert all(row[1].startswith("=") for row in list(book["Payments"].values)[1:])
    assert max(len(c.value) for sheet in book for row in sheet for c in row if c.data_type == "f") < 300


def test_sheets_have_valid_names_and_no_formula_passes_the_limit():
    book = Workbook()
    for title in (
        "Ofertas como debe tomarlas el COES",
        "Ofertas como debe tomarlas el otro",
        "'a/b: [c]?'",
        "History",
    ):
        book.sheet(title, ["x"]).add([Live("+".join("1" * 5000), Decimal(5000))])
    saved = openpyxl.load_workbook(io.BytesIO(book.to_bytes()))
    assert saved.sheetnames == [
        "Ofertas como debe tomarlas",
        "Ofertas como debe tomarlas 2",
        "a b c",
        "History 2",
    ]
    assert saved.active["A2"].value == 5000


def test_an_unknown_amount_is_a_word_and_not_a_zero():
    header, first, *_ = openpyxl.load_workbook(content_of(OFFICIAL), data_only=True)["Liquidation"].values
    assert (first[header.index("CAd (S/)")], first[header.index("LIQ (S/)")]) == ("Unknown", "Unknown")


def test_users_text_stays_text(tmp_path):
    book = workbook_of(hostile_case(tmp_path).folder)
    cells = [cell for sheet in book for row in sheet for cell in row if cell.value in HOSTILE_NAMES.values()]
    assert {cell.value for cell in cells if cell.parent.title == "Findings"} == set(HOSTILE_NAMES.values())
    assert {cell.data_type for cell in cells} == {"s"}
