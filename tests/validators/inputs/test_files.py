import io
import json
import zipfile

import polars
import pytest
import xlsxwriter
import xlwt

from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.reader import read_inputs
from support import pr22

DEFICIT = "fecha,periodo,urs,sentido,mw,imputable|2026-10-01,1,A,subir,5,si"
WITHDRAWALS = "participante,retiro_mwh|{},5"


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("DÉFICIT.CSV", "deficit"),
        ("deficit_01.txt", "deficit"),
        ("2026-10 Indisponibilidad (2).csv", "indisponibilidad"),
    ],
)
def test_names_of_files(folder, name, table):
    assert folder.text(name, DEFICIT).values(table, "mw") == [5]


def test_the_longest_name_of_a_table_wins(folder):
    folder.text("ofertas_provision_base_oct.csv", "etapa,urs,banda_mw,precio")
    inputs = folder.read()
    assert (list(inputs.tables), inputs.tables["ofertas_provision_base"].rows) == (
        ["ofertas_provision_base"],
        [],
    )
    assert inputs.has("ofertas_provision_base.precio")


def test_a_nameless_file_is_known_by_its_headers_if_one_table_fits(folder):
    assert folder.text("Libro1.csv", WITHDRAWALS.format("A")).values("retiros", "participant") == ["A"]
    assert folder.text("Libro1.csv", DEFICIT).codes() == ["several_tables"]
    folder.text("Libro1.csv", "fecha,periodo,urs,sentido,mw,precio|2026-10-01,1,A,subir,5,5")
    assert "cobertura" not in folder.read().tables


def test_a_near_miss_of_a_table_never_passes_as_absent(folder):
    assert folder.text("defisit.csv", DEFICIT).text("indisponibilidad.csv", DEFICIT).codes() == ["near_table"]
    (folder.path / "defisit.csv").unlink()
    header = ["fecha", "periodo", "urs", "sentido", "mw", "imputable", "a", "b", "c"]
    assert folder.book("defisit.xlsx", Hoja1=[header]).codes() == ["near_table"]
    assert folder.book("defisit.xlsx", Defisit=[["x"]]).codes() == ["near_table"]


def test_a_table_in_a_format_that_is_not_read(folder):
    assert folder.text("deficit.csv", DEFICIT).text("deficit octubre.numbers", "x").codes() == [
        "other_format"
    ]


def test_unrelated_files_are_listed_and_our_reports_are_not(folder):
    for name in (
        "carta.pdf",
        "notas.txt",
        "~$deficit.xlsx",
        "old/deficit.csv",
        "report.json",
        "out/report.html",
    ):
        folder.text(name, "Hola")
    inputs = folder.book("x.xlsx", Notas=[["Hola"]], urs=[["urs"], ["A"]], Hoja3=[]).read()
    passed = sorted(notice.origin.name for notice in inputs.passed_over)
    assert (passed, inputs.problems) == (
        ["carta.pdf", "notas.txt", "old", "x.xlsx [Notas]", "~$deficit.xlsx"],
        [],
    )


def test_a_named_path_must_exist_and_hold_a_table(folder):
    folder.text("notas.txt", "Hola")
    problems = read_inputs([folder.path / "nada", folder.path / "notas.txt"], {}).problems
    assert [problem.message.key for problem in problems] == ["reading.no_file", "reading.no_table"]


def test_files_are_joined_and_each_is_read_once(folder):
    for name, participant in (("a/retiros.csv", "A"), ("b/retiros.csv", "B"), ("b/retiros_copia.csv", "B")):
        folder.text(name, WITHDRAWALS.format(participant))
    inputs = read_inputs([folder.path / name for name in ("b", "a", "b/../a/retiros.csv")], {})
    assert [row.origin.file for row in inputs.tables["retiros"].rows] == ["a/retiros.csv", "b/retiros.csv"]


def test_rows_are_numbered_as_a_spreadsheet_shows_them(folder):
    folder.text("retiros.csv", 'sep=;|participante;retiro_mwh|"A|B";1||C;x')
    assert folder.faults() == [("not_a_number", 4, "retiro_mwh")]


def test_an_unclosed_quote_does_not_swallow_rows(folder):
    folder.text("exclusiones.csv", 'fecha,intervalo,motivo|2026-10-01,1,"falla|2026-10-01,2,otra')
    assert folder.faults() == [("bad_quotes", 2, None)]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Generación", "cp850"), ("Generación", "mac_roman"), ("発電ユニ", "cp932"), ("Сеть", "cp1251")],
)
def test_another_code_page_is_asked_about(folder, name, encoding):
    assert folder.text("retiros.csv", WITHDRAWALS.format(name), encoding).faults() == [("encoding", 2, None)]
    assert folder.values("retiros", "participant", codificacion=encoding) == [name]


def test_a_stray_byte_in_utf8(folder):
    folder.text("retiros.csv", b"participante,retiro_mwh\nPe\xf1a G\xc3\xabn,5\nPer\xc3\xba,5")
    assert folder.values("retiros", "participant") == ["Peña Gën", "Perú"]


def test_errors_and_uncalculated_formulas_are_not_blanks(folder):
    rows = [["A", "#DIV/0!"], ["B", "=1+1"], ["C", 1, "#REF!"], ["#N/A", "#N/A"]]
    folder.book("x.xlsx", retiros=[["participante", "retiro_mwh", "otra"], *rows])
    assert sorted(folder.faults()) == [
        ("error_value", 2, "retiro_mwh"),
        ("error_value", 5, "participante"),
        ("error_value", 5, "retiro_mwh"),
        ("uncalculated", 3, "retiro_mwh"),
    ]


def test_a_saved_result_is_read_and_a_placeholder_is_not(folder):
    def write(result):
        with xlsxwriter.Workbook(folder.path / "retiros.xlsx") as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["participante", "retiro_mwh"])
            sheet.write(1, 0, "A")
            sheet.write_formula(1, 1, "=1+1", None, result)
        return folder

    assert write(2).values("retiros", "withdrawal_mwh") == [2]
    assert write(0).codes() == ["uncalculated"]


def test_errors_in_xls(folder):
    book = xlwt.Workbook()
    sheet = book.add_sheet("retiros")
    for row, cells in enumerate([["participante", "retiro_mwh"], ["A"], ["B", xlwt.Formula("1+1")]]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    sheet.row(1).set_cell_error(1, "#DIV/0!")
    book.save(folder.path / "x.xls")
    assert folder.faults() == [("error_value", 2, "retiro_mwh"), ("uncalculated", 3, "retiro_mwh")]


def test_errors_in_ods(folder):
    from odf import opendocument, table, text

    def cell(shown, **attributes):
        node = table.TableCell(**attributes)
        node.addElement(text.P(text=shown))
        return node

    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="retiros")
    for cells in (
        [cell("participante", valuetype="string"), cell("retiro_mwh", valuetype="string")],
        [cell("A", valuetype="string"), cell("#DIV/0!", valuetype="float", value=0, formula="of:=1/0")],
        [cell("B", valuetype="string"), table.TableCell(formula="of:=1+1")],
    ):
        sheet.addElement(row := table.TableRow())
        for node in cells:
            row.addElement(node)
    document.spreadsheet.addElement(sheet)
    document.save(folder.path / "x.ods")
    assert folder.faults() == [("error_value", 2, "retiro_mwh"), ("uncalculated", 3, "retiro_mwh")]


@pytest.mark.parametrize(
    ("name", "content", "code"),
    [
        ("deficit.csv", b"", "empty"),
        ("datos.xlsx", b"", "empty"),
        ("deficit.csv", bytes(range(256)), "not_text"),
        ("deficit.csv", b"2026-10-01,1,A,subir,5,si", "no_header"),
        ("datos.xlsx", b"PK\x03\x04 cut short", "corrupt"),
        ("datos.xlsx", b"not a workbook", "corrupt"),
        ("deficit_02.xlsb", b"x", "corrupt"),
        ("datos.xls", b"<html><table>", "other_format"),
        ("datos.xlsx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unusable_files_are_named_as_such(folder, name, content, code):
    assert folder.text(name, content).codes() == [code]


def test_limits(folder, monkeypatch):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * (limits.MIB + 1))
    monkeypatch.setattr(limits, "UNPACKED_MIB", 1)
    assert folder.text("x.xlsx", content.getvalue()).codes() == ["unpacks_too_large"]
    (folder.path / "x.xlsx").unlink()
    monkeypatch.setattr(limits, "ROWS", 2)
    assert folder.text("urs.csv", "urs|A|B|C").codes() == ["too_many_cells"]
    monkeypatch.setattr(limits, "FILE_MIB", 0)
    assert folder.codes() == ["too_large"]


def test_a_streamed_file_is_described_but_not_loaded(folder, monkeypatch):
    monkeypatch.setattr(limits, "FILE_MIB", 0)
    folder.text(
        "frecuencia.csv", "sep=;|Señal||Frecuencia (mHz);Fecha y hora|59987,5;01/10/2026 00:00:00", "cp1252"
    )
    inputs = folder.read()
    table = inputs.tables["frecuencia"]
    assert (inputs.problems, table.rows, inputs.files[0].tables) == ([], [], {"frecuencia": None})
    assert inputs.has("frecuencia.hz")
    (file,) = table.streamed
    assert (file.header_rows, file.series[0].columns) == (3, {"instant": (1, None), "hz": (0, "mHz")})


def test_parquet_is_for_streamed_tables_and_a_workbook_of_them_is_loaded(folder):
    polars.DataFrame({"fecha_hora": ["2026-10-01 00:00:00"]}).write_parquet(
        folder.path / "frecuencia.parquet"
    )
    polars.DataFrame({"urs": ["A"]}).write_parquet(folder.path / "urs.parquet")
    inputs = folder.book("x.xlsx", frecuencia=[["fecha_hora", "hz"], ["2026-10-01 00:00:01", 60]]).read()
    assert folder.codes() == ["missing_column", "parquet"]
    assert [row.hz for row in inputs.tables["frecuencia"].rows] == [60]


def test_the_command_lists_every_cause_in_one_run(folder):
    folder.text("urs.csv", "urs,barra|A,B").text("limites.csv", "fecha,limite_mc|2026-10-01,5")
    folder.text("cmg.csv", "fecha,periodo,barra,cmg|2026-10-01,1,B,5|2026-10-01,1,B,6|2026-10-01,2,B,NaN")
    stretches = ["1,A,subir,5,40", "1,A,subir,5,30", "2,Z,subir,5,60", "3,A,subir,cinco,60"]
    header = "fecha,periodo,urs,sentido,programada_mw,minutos"
    folder.text("reserva.csv", "|".join([header, *(f"2026-10-01,{row}" for row in stretches)]))
    run = pr22("audit", folder.path, "--format", "json")
    assert (run.returncode, "Traceback" in run.stderr) == (2, False)
    assert {(e["file"], e["row"], e["column"], e["code"]) for e in json.loads(run.stdout)["errors"]} == {
        ("limites.csv", 1, "limite_ma", "reading.missing_column"),
        ("cmg.csv", 3, "cmg", "input.conflict"),
        ("cmg.csv", 4, "cmg", "reading.not_a_number"),
        ("reserva.csv", 3, "minutos", "input.overfull"),
        ("reserva.csv", 4, "urs", "input.unlisted"),
        ("reserva.csv", 5, "programada_mw", "reading.not_a_number"),
    }


def test_a_named_table_that_lacks_a_column_does_not_pass_for_another(folder):
    header = ["fecha", "urs", "monto"]  # All of costo_oportunidad_coes.
    assert folder.book("liquidacion_coes.xlsx", Hoja1=[header]).faults() == [
        ("missing_column", 1, "concepto")
    ]
    (folder.path / "liquidacion_coes.xlsx").unlink()
    assert folder.text("liquidacion_coes_oct.csv", ",".join(header)).codes() == ["missing_column"]


def test_forecast_costs_do_not_pass_for_actual_ones(folder):
    header = ["fecha", "periodo", "barra", "cmg"]
    assert list(folder.book("cmg_previsto.xlsx", CMg=[header]).read().tables) == ["cmg_previsto"]
    assert folder.text("cmg_prevista.csv", ",".join(header)).codes() == ["near_table"]


def test_a_title_does_not_make_forecast_costs_actual(folder):
    block = "Costo marginal|fecha,periodo,barra,cmg|2026-10-01,{},B,5"
    assert list(folder.text("cmg_previsto.csv", f"{block.format(1)}||{block.format(2)}").read().tables) == [
        "cmg_previsto"
    ]
