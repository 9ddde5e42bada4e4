"""A sheet comes out the same from every format, and none can exhaust memory."""

import datetime
import os
import re
import shutil
import struct
import subprocess
from dataclasses import replace

import pytest
from workbook_support import Page, change_part, write_workbook

from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.panics import SILENCE
from coes_pr22.validators.inputs.formats.workbook import workbook_sheets
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.inputs.remarks import UnreadableError

each_format = pytest.mark.parametrize("suffix", ["xlsx", "xlsb", "xls", "ods"])
ROWS = [["", "", ""], ["", "urs", "mw"], ["", "Ñahui", 5], ["", "", 7.5], ["", "B", "#DIV/0!"]]
RESERVE = Page("reserva", ROWS, merged=[(2, 1, 3, 1)], hidden_rows=[3])
SHEET_PART = "xl/worksheets/sheet1.xml"


def described(path):
    return [
        (
            sheet.name,
            list(sheet.rows()),
            list(map(str, sheet.merged)),
            set(sheet.hidden_rows),
            sheet.is_hidden,
        )
        for sheet in workbook_sheets(path)
    ]


@each_format
def test_cells_merges_and_what_is_hidden(tmp_path, suffix):
    path = write_workbook(tmp_path / f"x.{suffix}", RESERVE, Page("antes", [["x"]], is_hidden=True))
    assert described(path) == [("reserva", ROWS, ["B3:B4"], {4}, False), ("antes", [["x"]], [], set(), True)]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_our_xlsb_is_what_libreoffice_takes_it_for(tmp_path):
    reserve = replace(RESERVE, rows=ROWS[:-1])  # LibreOffice turns a typed error into 0.
    path = write_workbook(tmp_path / "x.xlsb", reserve, Page("antes", [["x"]], is_hidden=True))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--convert-to", "ods", path.name], cwd=tmp_path, check=True)
    assert described(tmp_path / "x.ods") == described(path)


def test_dates_in_xlsb(tmp_path):
    rows = [[datetime.date(2026, 10, 5), 1]]
    assert described(write_workbook(tmp_path / "x.xlsb", Page("a", rows)))[0][1] == rows


@pytest.mark.parametrize("suffix", ["xlsx", "xlsb", "ods"])
@pytest.mark.parametrize(("place", "name"), [((99_998, 701), "ZZ99999"), ((1_048_549, 16_383), "XFD1048550")])
def test_a_far_cell_is_named_and_spoils_only_its_sheet(tmp_path, suffix, place, name):
    stray = Page("calculo", [["urs", "mw"], ["A", 5]], far={place: 1})
    spoilt, whole = workbook_sheets(write_workbook(tmp_path / f"x.{suffix}", stray, RESERVE))
    assert name in spoilt.fault.values["advice"].render("es")
    assert (spoilt.head, list(whole.rows())) == (stray.rows, ROWS)
    with pytest.raises(UnreadableError, match="too_many_cells"):
        spoilt.rows()


@each_format
def test_the_limit_is_for_all_the_sheets_together(tmp_path, suffix, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_CELLS", 30_000)
    pages = [Page(name, [["x"]], far={(99, 199): 1}) for name in "ab"]
    sheets = workbook_sheets(write_workbook(tmp_path / f"x.{suffix}", *pages, RESERVE))
    assert [sheet.fault and sheet.fault.key for sheet in sheets] == [None, "reading.too_many_cells", None]
    assert sheets[1].head[0][0] == "x"


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(rb'<c r="(\w+)" (t="\w+")', rb"<c \2 r='\1'", xml),
        lambda xml: re.sub(rb'<c r="\w+"', b"<c", xml).replace(
            b'<row r="1">', b'<row r="1">' + b"<c/>" * 700
        ),
        lambda xml: re.sub(rb"(<row r=\"1\">.*?</row>)(.*</row>)", rb"\2\1", xml),
    ],
    ids=["another order", "cells with no place", "rows out of order"],
)
def test_a_far_cell_is_seen_however_it_is_written(tmp_path, change):
    path = write_workbook(tmp_path / "x.xlsx", Page("a", [], far={(0, 700): 1, (99_998, 0): 1}))
    (sheet,) = workbook_sheets(change_part(path, SHEET_PART, change))
    assert sheet.fault.key == "reading.too_many_cells"


def test_a_far_cell_that_only_has_a_format_is_nothing(tmp_path):
    far = b'<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'
    path = write_workbook(tmp_path / "x.xlsx", RESERVE)
    assert (
        described(change_part(path, SHEET_PART, lambda xml: xml.replace(b"</sheetData>", far)))[0][1] == ROWS
    )


@pytest.mark.parametrize("suffix", ["xlsb", "xls", "ods"])
def test_a_long_text_in_many_cells(tmp_path, suffix, monkeypatch):
    monkeypatch.setattr(limits, "TEXT_MIB", 1)
    notes = Page("notas", [["corto"], *[["x" * 30_000]] * 40])
    sheets = workbook_sheets(write_workbook(tmp_path / f"x.{suffix}", notes, RESERVE))
    assert [sheet.fault and sheet.fault.key for sheet in sheets] == ["formats.too_much_text", None]


def test_many_texts_in_xls_run_on_from_record_to_record(tmp_path):
    rows = [[f"{'α' if n % 3 else 'a'}{n}" * (n % 90 + 1)] for n in range(400)]
    assert described(write_workbook(tmp_path / "x.xls", Page("a", rows)))[0][1] == rows


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
@pytest.mark.parametrize(
    "code", ["S/ #,##0.00", "S/. 0;S/. -0", "0.0 MW", "US$ 0", '"S/" 0.00', "[$S/-280A] 0"]
)
def test_a_currency_or_unit_in_a_format_makes_no_date(tmp_path, suffix, code):
    path = write_workbook(tmp_path / f"x.{suffix}", Page("a", [[900]], number_format=code))
    assert described(path)[0][1] == [[900]]


@pytest.mark.parametrize("code", ["hh:mm:ss.000", "[$-280A]h:mm;@", 'h"0"mm', "mm:ss.0"])
def test_a_time_stays_a_time(tmp_path, code):
    path = write_workbook(tmp_path / "x.xlsx", Page("a", [[0.25]], number_format=code))
    assert described(path)[0][1] == [[datetime.time(6)]]


def test_a_vba_module_listed_as_a_sheet(tmp_path):
    module = b'<sheet name="Modulo1" sheetId="9" state="veryHidden" r:id=""/></sheets>'
    path = write_workbook(tmp_path / "x.xlsx", RESERVE)
    change_part(path, "xl/workbook.xml", lambda xml: xml.replace(b"</sheets>", module))
    assert [sheet[:2] for sheet in described(path)] == [("reserva", ROWS)]


def test_a_damaged_sheet_spoils_no_other(tmp_path):
    path = write_workbook(tmp_path / "x.xlsx", Page("rota", [[1]]), RESERVE)
    broken, whole = workbook_sheets(change_part(path, SHEET_PART, lambda xml: xml[: xml.index(b"</v>")]))
    assert (broken.fault.key, list(whole.rows())) == ("reading.corrupt", ROWS)


def changed_xls(path, change):
    data = bytearray(write_workbook(path, RESERVE).read_bytes())
    change(data)
    path.write_bytes(data)
    return path


@pytest.mark.parametrize("chain", ["workbook", "directory"])
def test_a_chain_of_sectors_that_never_ends(tmp_path, chain):
    def loop(data):
        directory, table = (struct.unpack_from("<I", data, at)[0] for at in (48, 76))
        last = directory if chain == "directory" else table - 1
        struct.pack_into("<I", data, 512 * (table + 1) + 4 * last, last)

    with pytest.raises(UnreadableError, match="corrupt"):
        workbook_sheets(changed_xls(tmp_path / "x.xls", loop))


def test_an_xls_container_with_harmless_oddities(tmp_path):
    def odd(data):
        data[8] = 1  # A class id where there should be none.
        data += b"\r\n"

    assert described(changed_xls(tmp_path / "x.xls", odd))[0][1] == ROWS


def test_a_panic_in_calamine_shows_only_as_our_refusal(tmp_path, capfd):
    def more_merges_than_listed(data):
        data[data.index(b"\xe5\0\x0a\0\x01\0") + 4] = 9

    with pytest.raises(UnreadableError, match="corrupt"):
        workbook_sheets(changed_xls(tmp_path / "x.xls", more_merges_than_listed))
    os.write(2, b"still open")
    assert capfd.readouterr().err == "still open"


def test_silence_lasts_until_the_last_loader_has_ended(capfd):
    with SILENCE:
        with SILENCE:
            os.write(2, b"two")
        os.write(2, b"one")
    os.write(2, b"none")
    assert capfd.readouterr().err == "none"


def test_workbooks_loaded_ahead_keep_their_own_rows_and_faults(tmp_path):
    for day in range(1, 9):
        rows = [["fecha", "limite_ma"], [f"2026-10-0{day}", 200 + day]]
        write_workbook(tmp_path / f"limites {day}.xlsx", Page("limites", rows))
    change_part(tmp_path / "limites 4.xlsx", SHEET_PART, lambda xml: xml[: xml.index(b"<v>") + 3])
    inputs = read_inputs([tmp_path], {})
    assert [problem.file for problem in inputs.problems] == ["limites 4.xlsx"]
    assert [(row.date.day, row.adjustment_limit) for row in inputs.tables["limites"].rows] == [
        (day, 200 + day) for day in (1, 2, 3, 5, 6, 7, 8)
    ]


def test_the_largest_sheet_of_a_large_workbook_is_read_in_its_turn(folder, monkeypatch):
    monkeypatch.setattr("coes_pr22.validators.inputs.files._SMALL_BYTES", 0)
    limits = [["fecha", "limite_ma"], ["2026-10-01", 250]]
    costs = [["fecha", "periodo", "barra", "cmg"], *(["2026-10-01", n, "X", n / 2] for n in range(1, 25))]
    folder.book("mes.xlsx", limites=limits, cmg=costs)
    assert list(folder.read().tables) == ["limites", "cmg"]
    assert folder.values("cmg", "cmg") == [n / 2 for n in range(1, 25)]
