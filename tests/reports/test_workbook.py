"""LibreOffice recalculates the workbook: saving through openpyxl drops every cached value first."""

import json
import shutil
import subprocess
from decimal import ROUND_HALF_UP, Decimal

import openpyxl
import pytest

from cases_on_disk import HOSTILE_NAMES, OFFICIAL, THREE_DAYS, Copy, hostile_case
from support import pr22

EXPECTED = json.loads(THREE_DAYS.with_suffix(".expected.json").read_text(encoding="utf-8"))
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")


def workbook_of(case, folder, *options):
    assert pr22("audit", case, "--out", folder, "--xlsx", *options).returncode in (0, 1)
    return folder / "report.xlsx"


def recalculated(book, folder):
    book.save(folder / "uncached.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        folder / "again",
        folder / "uncached.xlsx",
    ]
    subprocess.run(command, check=True, capture_output=True)
    return folder / "again/uncached.xlsx"


def amounts(path):
    book = openpyxl.load_workbook(path, data_only=True)

    def in_cents(value):
        return str(Decimal(f"{value:.7f}").quantize(Decimal("0.01"), ROUND_HALF_UP))

    header, *rows, _total = book["Liquidation"].values
    return {
        "settlement": [
            {"urs": urs} | dict(zip(header[1:], map(in_cents, terms), strict=True)) for urs, *terms in rows
        ],
        "payments": [
            {"participant": name, "amount": in_cents(a)} for name, a in list(book["Payments"].values)[1:]
        ],
    }


def test_cached_values_equal_the_separate_calculation(tmp_path):
    assert amounts(workbook_of(THREE_DAYS, tmp_path)) == EXPECTED


@needs_libreoffice
def test_recalculated_values_equal_the_separate_calculation(tmp_path):
    assert (
        amounts(recalculated(openpyxl.load_workbook(workbook_of(THREE_DAYS, tmp_path)), tmp_path)) == EXPECTED
    )


@needs_libreoffice
@pytest.mark.parametrize("reading", ["cad-run=assigned", "cad-run=price"])
def test_changed_inputs_give_what_a_new_audit_gives(tmp_path, reading):
    case = Copy(tmp_path)
    book = openpyxl.load_workbook(workbook_of(case.folder, tmp_path, "--reading", reading))
    # The lower limit starts runs of dear periods that were not there.
    changes = [
        ("precios", 5, "precio_subir", 310.57),
        ("limites", 0, "limite_ma", 60),
        ("deficit", 0, "minutos", 33),
    ]
    changes += [
        ("reserva", 0, "programada_mw", 7.5),
        ("cobertura", 1, "mw", 44.449),
        ("retiros", 0, "retiro_mwh", 5000),
    ]
    for table, index, column, value in changes:
        rows = case.read(table)
        case.write(table, [*rows[:index], rows[index] | {column: value}, *rows[index + 1 :]])
        position = [cell.value.split()[0] for cell in book[table][1]].index(column)
        book[table].cell(index + 2, position + 1, value)
    results = case.audit(readings=dict([reading.split("=")])).results
    assert results.rows("settlement")[1]["CAd"] != EXPECTED["settlement"][1]["CAd"]
    assert amounts(recalculated(book, tmp_path)) == {key: results.rows(key) for key in EXPECTED}


def test_an_unknown_amount_is_a_word_and_not_a_zero(tmp_path):
    header, first, *_ = openpyxl.load_workbook(workbook_of(OFFICIAL, tmp_path), data_only=True)[
        "Liquidation"
    ].values
    assert (first[header.index("CAd")], first[header.index("LIQ")]) == ("Unknown", "Unknown")


def test_users_text_stays_text(tmp_path):
    book = openpyxl.load_workbook(workbook_of(hostile_case(tmp_path).folder, tmp_path))
    cells = [
        cell
        for sheet in book
        for row in sheet.iter_rows()
        for cell in row
        if cell.value in HOSTILE_NAMES.values()
    ]
    assert {cell.value for cell in cells if cell.parent.title == "Findings"} == set(HOSTILE_NAMES.values())
    assert {cell.data_type for cell in cells} == {"s"}
