"""Any table in any supported dialect reads back equal, and no bytes raise."""

import csv
import datetime
import io
import tempfile
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st
from odf import opendocument, table, text

from coes_pr22.spec.loading import load_file
from coes_pr22.validators.inputs.layout.labels import alias_of
from coes_pr22.validators.inputs.layout.naming import GUIDING, naming
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import schemas

NAMES = ["URS-A", "Peña, S.A.", 'La "Joya"; 2', "007", "TOTAL ENERGIES", "1,5"]
LOADED = sorted(name for name, schema in schemas().items() if not schema.streamed and name not in GUIDING)


def values_of(field):
    low, high = field.column.low or 0, field.column.high
    values = {
        str: st.sampled_from(field.choices or NAMES),
        bool: st.booleans(),
        int: st.integers(low, high or 5000),
        Decimal: st.decimals(
            field.column.low if field.column.low is not None else -9999, high or 10**7, places=2
        ),
        Month: st.builds(Month, st.integers(2015, 2040), st.integers(1, 12)),
        datetime.date: st.dates(datetime.date(2015, 1, 1), datetime.date(2040, 1, 1)),
        datetime.datetime: st.integers(0, 10**8).map(
            lambda s: datetime.datetime(2026, 1, 1) + datetime.timedelta(seconds=s)
        ),
    }[field.kind]
    return st.none() | values if field.may_be_blank and field.default is None else values


@st.composite
def tables(draw):
    schema = schemas()[draw(st.sampled_from(LOADED))]
    rows = draw(st.lists(st.tuples(*map(values_of, schema.fields.values())), max_size=4))
    return schema, rows


@st.composite
def grids(draw, schema, rows):
    """The rows under a header, with its columns in any order and case, perhaps below a title."""
    order = draw(st.permutations(range(len(schema.fields))))
    case = draw(st.sampled_from([str.lower, str.upper, lambda name: name.replace("_", " ").title()]))
    header = [case(field.column.name) for field in schema.fields.values()]
    rows = [[str(value) if isinstance(value, Month) else value for value in row] for row in rows]
    margin = [None] * draw(st.integers(0, 1))
    title = [["Informe de octubre"], []] * draw(st.integers(0, 1))
    return [*title, *([*margin, *(row[i] for i in order)] for row in [header, *rows])]


@st.composite
def text_files(draw, grid):
    separator = draw(st.sampled_from(",;\t"))
    marks = str.maketrans(",.", draw(st.sampled_from([",.", ".,", " ,"])))
    number, day = draw(st.sampled_from(["{:f}", "{:,f}"])), draw(st.sampled_from(["%Y-%m-%d", "%d/%m/%Y"]))

    def shown(value):
        if isinstance(value, Decimal):
            return number.format(value).translate(marks)
        if isinstance(value, datetime.date):
            return value.strftime(f"{day} %H:%M:%S" if isinstance(value, datetime.datetime) else day)
        return ("SÍ" if value else "No") if isinstance(value, bool) else value

    ending = draw(st.sampled_from(["\n", "\r\n"]))
    out = io.StringIO(newline="")
    out.write(f"sep={separator}{ending}" * draw(st.integers(0, 1)))
    quoting = draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))
    csv.writer(out, delimiter=separator, lineterminator=ending, quoting=quoting).writerows(
        [*map(shown, row)] for row in grid
    )
    return out.getvalue().encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))


def as_xlsx(grid, stream):
    book = openpyxl.Workbook()
    for row in grid:
        book.active.append(row)
    book.save(stream)


def as_xls(grid, stream):
    book, dated = xlwt.Workbook(), xlwt.easyxf(num_format_str="dd/mm/yyyy hh:mm")
    sheet = book.add_sheet("Hoja1")
    for number, row in enumerate(grid):
        for column, value in enumerate(row):
            sheet.write(number, column, value, *[dated] * isinstance(value, datetime.date))
    book.save(stream)


def as_ods(grid, stream):
    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Hoja1")
    for row in grid:
        sheet.addElement(line := table.TableRow())
        for value in row or [None]:
            if isinstance(value, bool):
                cell = table.TableCell(valuetype="boolean", booleanvalue=value)
            elif isinstance(value, datetime.date):
                cell = table.TableCell(valuetype="date", datevalue=value.isoformat())
            elif isinstance(value, str):
                cell = table.TableCell(valuetype="string")
                cell.addElement(text.P(text=value))
            else:
                cell = table.TableCell() if value is None else table.TableCell(valuetype="float", value=value)
            line.addElement(cell)
    document.spreadsheet.addElement(sheet)
    document.write(stream)


WRITERS = {"xlsx": as_xlsx, "xls": as_xls, "ods": as_ods}


def workbook(suffix, grid):
    WRITERS[suffix](grid, stream := io.BytesIO())
    return stream.getvalue()


def read_bytes(name, content):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, name)).write_bytes(content)
        return read_inputs([path], {})


@pytest.mark.parametrize("suffix", ["csv", *WRITERS])
@given(st.data(), tables())
def test_any_table_reads_back_equal(suffix, data, drawn):
    schema, rows = drawn
    grid = data.draw(grids(schema, rows))
    inputs = read_bytes(
        f"{schema.name}.{suffix}", data.draw(text_files(grid)) if suffix == "csv" else workbook(suffix, grid)
    )
    assert [problem.describe("en") for problem in inputs.problems] == []
    assert [row[2:] for row in inputs.tables[schema.name].rows] == rows


def assert_result_or_error(inputs):
    assert inputs.tables or inputs.problems
    for lang in ("es", "en"):
        assert all(problem.describe(lang).encode() for problem in inputs.problems)
        assert all(notice.message.render(lang).encode() for notice in inputs.notices)


@given(
    st.sampled_from(["csv", "xlsx", "xls", "ods"]),
    st.sampled_from([b"", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xff\xfe", b"PAR1", b"urs\n"]),
    st.binary(),
)
def test_arbitrary_bytes(suffix, start, rest):
    assert_result_or_error(read_bytes(f"urs.{suffix}", start + rest))


@pytest.mark.parametrize("suffix", WRITERS)
@given(st.lists(st.tuples(st.integers(0, 10**6), st.integers(0, 255)), min_size=1, max_size=8))
def test_damaged_workbooks(suffix, changes):
    content = bytearray(workbook(suffix, [["participante", "retiro_mwh"], ["A", 1.5]]))
    for position, byte in changes:
        content[position % len(content)] = byte
    assert_result_or_error(read_bytes(f"retiros.{suffix}", bytes(content)))


LABELS = [
    "fecha",
    "hora",
    "hora inicio",
    "periodo",
    "intervalo",
    "urs",
    "barra",
    "sentido",
    "concepto",
    "cmg",
    "monto",
]
CELLS = [
    "",
    "-",
    "0",
    "1",
    "2",
    "1,234",
    "00:00",
    "00:30",
    "01:00",
    "24:00",
    "2026-10-01",
    "2026-10-01 00:30",
    "Total",
]
CELLS += [
    "subir",
    "RAd",
    "AR",
    "URS-1",
    "kW",
    "(MW)",
    "fecha: 2026-10-01",
    "Nota: x",
    "ejecutado (MW)",
    "programada_mw",
]


@settings(max_examples=150)
@given(
    st.sampled_from(["cmg", "reserva", "liquidacion_coes", "exclusiones", "medidores", "retiros", "datos"]),
    st.sampled_from(",;"),
    st.lists(st.sampled_from(LABELS * 3 + CELLS), unique=True, min_size=2, max_size=6),
    st.lists(st.lists(st.sampled_from(CELLS) | st.text(max_size=3), max_size=6), max_size=4),
)
def test_arbitrary_grids(name, separator, header, rows):
    content = "\n".join(separator.join(row) for row in [header, *rows])
    assert_result_or_error(read_bytes(f"{name}.csv", content.encode()))


def test_every_name_leads_to_its_own_table_and_field():
    for schema in schemas().values():
        assert naming(schema.name).schema is schema
        assert [alias_of(schema, field.column.name).attribute for field in schema.fields.values()] == [
            *schema.fields
        ]
    for name, others in load_file("validators/inputs/synonyms")["tables"].items():
        assert name not in schemas() or {naming(other).schema.name for other in others} == {name}
