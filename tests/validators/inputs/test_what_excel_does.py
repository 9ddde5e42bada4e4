"""A right liquidation stays right, whatever Excel did to the files on the way."""

import datetime
import subprocess
import sys

import pytest
import xlsxwriter
from workbook_support import Page, change_part, write_workbook

from coes_pr22 import InputError
from support import failing, run_tables, write_tables

# 1.1 × 12 MW × 20/60 h × max(200, 150) = 880.
CASE = {
    "urs": "urs,barra\nURS-A,B1",
    "limites": "fecha,limite_ma,limite_mc\n2026-10-05,200,300",
    "cmg": "fecha,periodo,barra,cmg\n2026-10-05,2,B1,150",
    "deficit": "fecha,periodo,urs,sentido,mw,imputable,minutos\n2026-10-05,2,URS-A,subir,12,si,20",
    "liquidacion_coes": "urs,concepto,monto\nURS-A,PRNS,880",
}
DEFICIT = [CASE["deficit"].splitlines()[0].split(","), ["2026-10-05", 2, "URS-A", "subir", 12, "si", 20]]
AWARD = "fecha,urs,sentido,mw,precio\n2026-10-05,URS-A,subir,8,150"
OFFER = (
    "fecha,periodo,urs,sentido,mw,precio,bloques,presentada,cobertura\n"
    "2026-10-05,1,URS-A,subir,{mw},100,24,2026-10-04 {at},si"
)


def without(table):
    return {name: text for name, text in CASE.items() if name != table}


def assert_right(folder, tables):
    report = run_tables(folder, tables)
    assert ([row.PRNS for row in report.results.settlement], failing(report)) == ([880], [])
    return report


def under_two_gigabytes(folder):
    command = f'ulimit -v 2000000; exec "{sys.executable}" -m coes_pr22 audit . --lang en'
    return subprocess.run(
        ["sh", "-c", command], cwd=folder, capture_output=True, encoding="utf-8", check=False
    )


@pytest.mark.parametrize("suffix", ["xlsb", "xls", "ods"])
def test_events_in_each_format(tmp_path, suffix):
    write_workbook(tmp_path / f"deficit octubre.{suffix}", Page("Hoja1", DEFICIT))
    assert_right(tmp_path, without("deficit"))


def test_direction_marks(tmp_path):
    marked = CASE["deficit"].replace("2026-10-05,2,URS-A", "\u200e05/\u200e10/\u200e2026,2,\u202aURS-A\u202c")
    assert_right(tmp_path, CASE | {"deficit": marked})


def test_minutes_worked_out_from_two_instants(tmp_path):
    header, row = DEFICIT
    rows = [header, [*row[:4], 4, "si", 20.00000000232831], [*row[:4], 4, "si", 40.00000000465661]]
    write_workbook(tmp_path / "x.xlsx", Page("deficit", rows))
    assert_right(tmp_path, without("deficit"))


@pytest.mark.parametrize("step", [datetime.timedelta(milliseconds=-5), datetime.timedelta(microseconds=3)])
def test_hours_that_drift(tmp_path, step):
    start, hour = datetime.datetime(2026, 10, 5), datetime.timedelta(hours=1) + step
    costs = [
        ["fecha", "barra", "cmg"],
        *([start + n * hour, "B1", 150 if n == 2 else 999] for n in range(1, 25)),
    ]
    write_workbook(tmp_path / "x.xlsx", Page("cmg", costs))
    assert_right(tmp_path, without("cmg"))
    (tmp_path / "x.xlsx").unlink()
    assert_right(tmp_path, CASE | {"cmg": costs})


@pytest.mark.parametrize(
    ("mw", "at", "clauses"),
    [(256.4 - 248.4, "10:00:00.000003", []), (7.99, "10:00:00", ["11.7.3"]), (8, "10:00:01", ["11.7.1"])],
)
def test_noise_makes_no_offer_small_or_late(tmp_path, mw, at, clauses):
    report = run_tables(tmp_path, {"ofertas": OFFER.format(mw=mw, at=at), "cobertura": AWARD})
    assert [finding.clause for finding in failing(report)] == clauses


def test_an_amount_with_an_unquoted_currency(tmp_path):
    rows = [["urs", "concepto", "monto"], ["URS-A", "PRNS", 880]]
    write_workbook(tmp_path / "x.xlsx", Page("liquidacion_coes", rows, number_format="S/ #,##0.00"))
    assert_right(tmp_path, without("liquidacion_coes"))


def test_minutes_merged_in_ods(tmp_path):
    header, row = DEFICIT
    rows = [header, [*row[:4], 6, "si", 20], [*row[:3], "bajar", 6, "si"]]
    write_workbook(tmp_path / "x.ods", Page("deficit", rows, merged=[(1, 6, 2, 6)]))
    assert_right(tmp_path, without("deficit"))


def test_solvers_cells_in_a_sheet_that_is_no_table(tmp_path):
    scratch = Page("calculo", [["ensayo", 1]], far={(1_048_549, 16_383): 1})
    write_workbook(tmp_path / "caso.xlsx", Page("deficit", DEFICIT), scratch)
    assert "XFD1048550" in assert_right(tmp_path, without("deficit")).to_json()


def test_a_far_cell_in_a_table_is_named(tmp_path):
    write_workbook(tmp_path / "x.xlsx", Page("deficit", DEFICIT, far={(99_998, 701): 1}))
    with pytest.raises(InputError, match=r"x\.xlsx, sheet deficit: .*ZZ99999"):
        run_tables(tmp_path, without("deficit"))


@pytest.mark.skipif(sys.platform != "linux", reason="memory is capped with ulimit")
def test_nothing_is_allocated_for_a_far_cell_or_a_repeated_text(tmp_path):
    write_workbook(tmp_path / "deficit.xlsx", Page("deficit", DEFICIT, far={(99_998, 701): 1}))
    with xlsxwriter.Workbook(tmp_path / "cmg.xlsx") as book:
        book.add_worksheet("cmg").write_row(0, 0, ["x" * 30_000] * 100)

    def repeated(xml):
        row = b"<row>%b</row>" % (b'<c t="s"><v>0</v></c>' * 100)
        return xml.replace(b"</sheetData>", row * 1_000 + b"</sheetData>")

    change_part(tmp_path / "cmg.xlsx", "xl/worksheets/sheet1.xml", repeated)
    run = under_two_gigabytes(write_tables(tmp_path, {"urs": CASE["urs"]}))
    assert (run.returncode, "ZZ99999" in run.stderr, "256 MiB" in run.stderr) == (2, True, True)
