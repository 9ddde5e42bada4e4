"""Each URS is due 10 MW × S/ 190 = S/ 1,900 in each hour."""

import io
import re
import shutil
import subprocess

import docx
import pytest
from command_line import command
from liquidation_support import dear_evening

from coes_pr22 import InputError, api
from coes_pr22.reports.files import Wanted, outputs_of
from support import write_tables

HOURS = (19, 20, 21)


def market(published, first="A", holder="Río Claro"):
    names = (first, "B")
    return {
        "urs": [("urs", "titular"), (first, holder), ("B", "Otra")],
        "reserva": [
            ("fecha", "periodo", "urs", "sentido", "programada_mw"),
            *(("2026-10-05", hour, name, "subir", 10) for hour in HOURS for name in names),
        ],
        "precios": [
            ("fecha", "periodo", "precio_subir", "precio_bajar"),
            *(("2026-10-05", hour, 190, 50) for hour in HOURS),
        ],
        "liquidacion_coes": [
            ("urs", "concepto", "fecha", "periodo", "monto"),
            *(
                (first, "AR", "2026-10-05", hour, amount)
                for hour, amount in zip(HOURS, published, strict=True)
            ),
            *(("B", "AR", "2026-10-05", hour, "1000.50") for hour in HOURS),
        ],
    }


def letter_of(folder, tables, **options):
    outcome = api.run("audit", [write_tables(folder, tables)], {"lang": "en", **options})
    return outputs_of(outcome, Wanted(letter=True))


def text_of(outputs):
    document = docx.Document(io.BytesIO(outputs.files["letter.docx"]))
    cells = [cell.text for table in document.tables for row in table.rows for cell in row.cells]
    return "\n".join([*(paragraph.text for paragraph in document.paragraphs), *cells]).replace("\xa0", " ")


def test_it_claims_in_spanish_only_what_favours_the_company(tmp_path):
    outputs = letter_of(tmp_path, market(["900.00", "1900.00", "2000.25"]), company="Río Claro")
    text = text_of(outputs)
    for expected in (
        "Río Claro (en adelante",
        "octubre de 2026",
        "el numeral 1.5 del Anexo IV del PR-22",
        "05/10/2026, periodo 19 (18:00–19:00)",
        "publicó S/ 900.00",
        "corresponde S/ 1,900.00",
        "10 MW × 190 S//MW-h",
        "reconocer a la empresa S/ 1,000.00",
        "[nombre y cargo del destinatario]",
    ):
        assert expected in text
    assert not re.search(r"periodo 21|Otra|1,000\.50|PR-10|plazo", text)
    assert len(re.findall(r"\b[0-9a-f]{64}\b", text)) == 4
    assert "1 finding against the company, worth S/ 100.25" in outputs.notes[0].render("en")
    again = letter_of(tmp_path, market(["900.00", "1900.00", "2000.25"]), company="Río Claro")
    assert again.files["letter.docx"] == outputs.files["letter.docx"]


def test_a_difference_of_records_is_worded_apart(tmp_path):
    deficit = "fecha,periodo,urs,sentido,mw,imputable,minutos\n2026-10-05,19,A,subir,10,si,{}"
    tables = market(["900.00", "1900.00", "1900.00"]) | {
        "urs": "urs,titular,barra\nA,Río Claro,X\nB,Otra,X",
        "deficit": deficit.format(30),
        "limites": "fecha,limite_ma\n2026-10-05,250",
        "cmg": [("fecha", "periodo", "barra", "cmg"), *(("2026-10-05", hour, "X", 90) for hour in HOURS)],
    }
    own = write_tables(tmp_path / "own", {"deficit": deficit.format(15)})
    text = text_of(letter_of(tmp_path / "coes", tables, company="Río Claro", own=own))
    # 1.1 × 10 MW × S/ 250 for the 15 minutes in dispute.
    assert "II. Diferencias con los registros de la empresa" in text
    assert "de confirmarse los de la empresa, reconocerle S/ 687.50" in text
    assert "suman S/ 1,687.50 a su favor" in text
    assert text.count("en su propia unidad") == 1  # The annex gives 30 and 15, which are no soles.


def test_disputes_say_what_their_amounts_add_up_and_whose_row_is_cited(tmp_path):
    own = write_tables(tmp_path / "own", {"reserva": dear_evening(range(14, 20))["reserva"]})
    text = text_of(letter_of(tmp_path / "coes", dear_evening([14, 15, 18, 19]), own=own))
    # Two hours of 10 MW × S/ 100, which complete a run whose last two hours earn S/ 1,500 each.
    assert "Sumados los 2 casos, con el registro del COES resulta S/ 0.00;" in text
    assert "a su favor, incluido el efecto en la Compensación adicional (CAd), es de S/ 5,000.00" in text
    assert "(registro de la empresa: reserva.csv, fila 4)" in text


def test_users_text_stays_text(tmp_path):
    name, holder = "<w:b/>**[[x]]¦{{7*7}}", "A & B | {% raw %}"
    text = text_of(letter_of(tmp_path, market(["1.10"] * 3, name, holder), company=holder))
    assert f"1. {name}." in text
    assert f"{holder} (en adelante" in text


@pytest.mark.parametrize(
    ("published", "options", "said"),
    [(["900.10"] * 3, {}, "--company"), (["1900.00"] * 3, {"company": "Río Claro"}, "nothing to claim")],
)
def test_no_letter_for_several_companies_or_no_claim(published, options, said, tmp_path):
    with pytest.raises(InputError, match=said):
        letter_of(tmp_path, market(published), **options)


def test_a_refused_letter_leaves_nothing_written(tmp_path):
    run = command(
        "audit", write_tables(tmp_path / "in", market(["900.10"] * 3)), "--letter", "--out", tmp_path / "o"
    )
    assert (run.exit_code, (tmp_path / "o").exists()) == (2, False)


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_opens_it(tmp_path):
    outputs = letter_of(tmp_path / "in", market(["900.10"] * 3), company="Río Claro")
    (tmp_path / "letter.docx").write_bytes(outputs.files["letter.docx"])
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "txt:Text (encoded):UTF8", "letter.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=180)
    assert "2,999.70" in (tmp_path / "letter.txt").read_text(encoding="utf-8")
