import json
from datetime import date

import openpyxl
import pytest
from command_line import command

from coes_pr22.validators.inputs.reader import read_inputs

DAY = date(2026, 10, 1)
SHEETS = {
    "reserva": [["URS: URS-A"], ["Hora", "Subir", "Bajar"], [19, 10, 5]],
    "deficit": [
        ["Día", "Hora", "URS", "Sentido", "Potencia kW", "Imputable", "=1+1 \x9b"],
        [DAY, 19, "URS-A", "subir", 5000, "sí", "x"],
    ],
    "Turno": [["Bitácora"], ["Quién", "Faltó"], ["URS-A", 5]],
}


def inspect(*arguments):
    return command("inspect", *arguments)


def save(path):
    book = openpyxl.Workbook()
    for name, rows in SHEETS.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book["deficit"]["G1"].data_type = "s"
    path.parent.mkdir(exist_ok=True)
    book.save(path)
    return path.parent


@pytest.fixture
def case(tmp_path):
    return save(tmp_path / "case/Control octubre.xlsx")


def test_everything_is_shown_although_the_files_have_errors(case):
    run = inspect(case, "--format", "json", "--lang", "en")
    found = json.loads(run.stdout)
    reserve, deficit, unread = found["blocks"]
    assert (run.exit_code, [error["code"] for error in found["errors"]]) == (0, ["reading.missing_column"])
    assert (reserve["state"], reserve["constants"], reserve["missing"]) == (
        "faulty",
        {"urs": "URS-A"},
        ["fecha"],
    )
    assert [(c["field"], c["keys"]) for c in reserve["columns"]][1] == ("programada_mw", {"sentido": "subir"})
    assert [c["field"] for c in deficit["columns"]] == [
        "fecha",
        "periodo",
        "urs",
        "sentido",
        "mw",
        "imputable",
        None,
    ]
    assert (deficit["count"], deficit["rows"][0]["fecha"], float(deficit["rows"][0]["mw"])) == (
        1,
        "2026-10-01",
        5,
    )
    assert (unread["is_doubt"], [c["header"] for c in unread["columns"]]) == (True, ["Quién", "Faltó"])
    assert unread["raw"][2] == {"row": 3, "cells": ["URS-A", "5"]}


@pytest.mark.parametrize(("lang", "words"), [("en", "[Turno]: not read"), ("es", "[Turno]: sin leer")])
def test_the_text_names_each_block_and_keeps_users_text_inert(case, lang, words):
    text = inspect(case, "--lang", lang).stdout
    assert (words in text, "mw (kW)" in text, "\x9b" in text) == (True, True, False)


def test_the_map_changes_nothing_until_it_is_edited_and_serves_next_month(case, tmp_path):
    before = read_inputs([case], {})
    assert inspect(case, "--out", case).exit_code == 0
    after, text = read_inputs([case], {}), (case / "mapa.csv").read_text(encoding="utf-8-sig")
    assert [row[1:] for row in after.tables["deficit"].rows] == [
        row[1:] for row in before.tables["deficit"].rows
    ]
    assert ([p.message.key for p in after.problems], len(after.doubts), ",'=1+1" in text) == (
        ["reading.missing_column"],
        1,
        True,
    )

    edited = text.replace(",fecha,\n", ",fecha,2026-10-01\n", 1).replace("Turno,,,", "Turno,,ignorar,")
    following = save(tmp_path / "next/Control noviembre.xlsx")
    (following / "mapa.csv").write_text(edited, encoding="utf-8")
    inputs = read_inputs([following], {})
    assert (inputs.problems, inputs.doubts, len(inputs.tables["reserva"].rows)) == ([], [], 2)


def test_a_map_that_is_there_is_left_alone(case):
    (case / "mapa.csv").write_text(mine := "archivo,hoja,tabla\nControl*,Turno,ignorar\n", encoding="utf-8")
    assert "mapa.draft.csv" in inspect(case, "--out", case).stdout
    assert (case / "mapa.csv").read_text(encoding="utf-8") == mine
    assert "Control*,Turno,,ignorar,,," in (case / "mapa.draft.csv").read_text(encoding="utf-8-sig")
    assert len(read_inputs([case], {}).tables["mapa"].rows) == 1


def test_a_path_that_does_not_exist(tmp_path):
    assert inspect(tmp_path / "nada").exit_code == 2
