import csv
import io

import openpyxl
import pytest

import coes_pr22
from coes_pr22.reports.blank_workbooks import blank_workbooks
from coes_pr22.validators.inputs.layout.labels import alias_of
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.inputs.values.units import scale_of
from coes_pr22.validators.tables.base.schema import schemas
from support import ROOT, pr22

CASE = ROOT / "app/examples/official-example"


@pytest.fixture(scope="module")
def workbooks():
    return blank_workbooks("es")


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def fill(book, name):
    sheet = book[name]
    columns = [cell.value.split()[0] for cell in sheet[1]]
    for row in csv.DictReader((CASE / f"{name}.csv").read_text(encoding="utf-8").splitlines()):
        sheet.append([row.get(column) for column in columns])


def test_every_table_has_a_sheet_whose_header_reads_as_it_is(workbooks):
    sheets = {
        sheet.title: sheet for content in workbooks.values() for sheet in opened(content).worksheets[1:]
    }
    assert sheets.keys() == schemas().keys() - {"mapa", "alias"}  # A template needs no explaining.
    for name, sheet in sheets.items():
        for cell, field in zip(sheet[1], schemas()[name].fields.values(), strict=True):
            alias = alias_of(schemas()[name], cell.value)
            assert (alias.attribute, scale_of(alias.unit, field.column.unit).factor) == (field.attribute, 1)
            assert cell.comment.text


def test_units_and_drop_down_lists(workbooks):
    sheet = opened(workbooks["liquidacion.xlsx"])["cobertura"]
    assert [cell.value for cell in sheet[1]] == ["fecha", "urs", "sentido", "mw", "precio (S//MW-h)"]
    assert [rule.formula1 for rule in sheet.data_validations.dataValidation if rule.type == "list"] == [
        '"subir,bajar"'
    ]


@pytest.mark.parametrize("lost", ["nothing", "instructions", "properties"])
def test_a_partly_filled_template_audits_like_its_tables(workbooks, tmp_path, lost):
    book = opened(workbooks["liquidacion.xlsx"])
    names = ["urs", "precios", "cobertura", "parametros"]
    for name in names:
        fill(book, name)
    if lost == "instructions":
        del book["Instrucciones"]
    if lost == "properties":
        book.custom_doc_props.props.clear()
    book.save(tmp_path / "liquidacion.xlsx")
    (tmp_path / "plazos.xlsx").write_bytes(workbooks["plazos.xlsx"])
    inputs = read_inputs([tmp_path], {})
    assert (inputs.tables.keys(), inputs.has("precios.alfa")) == (set(names), False)
    assert [notice.origin.name for notice in inputs.passed_over] == ["plazos.xlsx"]
    report, expected = coes_pr22.audit(tmp_path), coes_pr22.audit(*(CASE / f"{name}.csv" for name in names))
    assert (report.results, report.skipped) == (expected.results, expected.skipped)
    assert {row["AR"] for row in report.results.model_dump()["settlement"]} == {None}


def test_the_command_leaves_existing_files_alone(workbooks, tmp_path):
    (tmp_path / "liquidacion.xlsx").write_bytes(b"filled in")
    run = pr22("template", tmp_path, "--lang", "es")
    assert (run.returncode, "no se tocó" in run.stdout) == (0, True)
    written = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert written == workbooks | {"liquidacion.xlsx": b"filled in"}
    assert pr22("template", tmp_path / "liquidacion.xlsx").returncode == 2
