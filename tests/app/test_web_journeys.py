"""An officer and a trader, from their own sheets to what they send, in Chromium and in Spanish."""

import io
import json
import re

import docx
import openpyxl
import pytest
from company_workbooks import four_workbooks, workbook
from page_driving import downloaded, drop, settle, tab_to
from playwright.sync_api import expect

import coes_pr22
from support import write_tables

pytestmark = pytest.mark.xdist_group("web")


def say(sheet, label, value):
    control = sheet.get_by_label(re.compile(rf"^\s*{label}")).first
    if control.evaluate("control => control.tagName") == "SELECT":
        control.select_option(value)
    else:
        control.fill(value)
        control.press("Tab")
    settle(sheet.page)


def kept(page, name, folder):
    (folder / name).write_bytes(downloaded(page, f"Descargar {name}"))
    return folder / name


def letter_in(page):
    document = docx.Document(io.BytesIO(downloaded(page, "Descargar la carta al COES")))
    return "\n".join(paragraph.text for paragraph in document.paragraphs).replace("\xa0", " ")


def point_at_both_sheets(page):
    control = page.locator(".sheet", has_text="Control octubre")
    expect(control.locator("table.raw")).to_contain_text("Control de <b>planta</b>")
    say(control, "Esta hoja es", "reserva")
    say(control, "Los demás encabezados son", "periodo")
    say(control, "Las celdas bajo ellos", "programada_mw")
    say(control, "urs: ", "URS Claro")
    say(control, "sentido: ", "subir")
    expect(control.locator("table.as-read")).to_contain_text("URS Claro")
    log = page.locator(".sheet", has_text="Bitácora octubre")
    say(log, "Esta hoja es", "deficit")
    columns = {"B": "periodo", "C": "urs", "D": "sentido", "E": "mw", "F": "imputable", "G": "minutos"}
    for letter, column in columns.items():
        say(log, f"Columna {letter}", column)


def test_from_four_workbooks_to_a_letter_and_the_next_month(url, open_page, tmp_path):
    page = open_page(f"{url}?lang=es")
    drop(page, *four_workbooks(tmp_path / "october", 10))
    expect(page.locator("[data-task=liquidation] .missing")).to_contain_text("La reserva")
    point_at_both_sheets(page)
    expect(page.locator("#errors")).to_contain_text("Claro")
    page.get_by_label("Donde dice").fill("Claro")
    page.get_by_label("Léase").fill("URS Claro")
    page.keyboard.press("Enter")
    expect(page.locator("#spellings li")).to_have_count(1)
    expect(page.locator("#errors")).to_be_hidden()
    expect(page.locator("[data-task=liquidation] .missing")).to_have_count(0)
    page.select_option("[name=company]", "Río Claro")
    page.click("#run")
    expect(page.locator("#verdict")).to_contain_text("S/ 1,000.00")
    assert "Río Claro (en adelante" in (letter := letter_in(page))
    assert "corresponde S/ 5,700.00" in letter
    saved = [kept(page, name, tmp_path) for name in ("mapa.csv", "alias.csv")]

    november = four_workbooks(tmp_path / "november", 11)
    page = open_page(f"{url}?lang=es")
    drop(page, *november, *saved)
    expect(page.locator("#sheets > .sheet")).to_have_count(0)
    page.click("#run")
    expect(page.locator("#verdict")).to_contain_text("noviembre")
    assert "noviembre de 2026" in letter_in(page)
    settled = coes_pr22.audit(*november, *saved).results.settlement[0]
    assert (str(settled.AR), str(settled.PRNS)) == ("5700.00", "687.50")


def two_months(folder, published):
    """10 MW at S/ 190 in one hour of each month."""
    days = ("2026-10-05", "2026-11-05")
    tables = {
        "reserva": [
            ("fecha", "periodo", "urs", "sentido", "programada_mw"),
            *((d, 19, "A", "subir", 10) for d in days),
        ],
        "precios": [("fecha", "periodo", "precio_subir", "precio_bajar"), *((d, 19, 190, 50) for d in days)],
        "liquidacion_coes": [
            ("mes", "urs", "concepto", "monto"),
            *((day[:7], "A", "AR", amount) for day, amount in zip(days, published, strict=True)),
        ],
    }
    return sorted(write_tables(folder, tables).iterdir())


def test_months_derivations_clauses_and_an_earlier_report(url, open_page, tmp_path):
    earlier = coes_pr22.audit(*two_months(tmp_path / "old", ("1500.50", "1900.00")), month="2026-10")
    (tmp_path / "report.json").write_text(earlier.to_json(), encoding="utf-8")
    page = open_page(f"{url}?lang=es")
    drop(page, *two_months(tmp_path / "new", ("1900.00", "900.50")))
    page.click("#run")
    frame = page.frame_locator("iframe")
    frame.locator("a[href='2026-11/report.html']").first.click()
    expect(page.locator("#verdict")).to_contain_text("S/ 999.50")
    with page.context.expect_page() as opened:
        frame.locator("a.cite:visible", has_text="IV.1.5").first.click()
    expect(opened.value.locator("h1")).to_contain_text("IV.1.5")
    page.select_option("#shown", "2026-10/report.html")
    frame.locator("td[data-term=AR] a:visible").first.click()
    expect(frame.locator("#asked-for")).to_contain_text("10 MW × 190")
    page.set_input_files("#earlier", tmp_path / "report.json")
    expect(page.locator("#shown")).to_have_value("compare.html")
    (change,) = json.loads(downloaded(page, "Descargar JSON"))["changes"]
    assert (change["status"], change["before"]) == ("corrected", "399.50")


def test_a_file_marked_as_the_own_record_gives_a_dispute(url, open_page, tmp_path):
    header = "fecha,periodo,urs,sentido,programada_mw"
    coes = {
        "reserva": f"{header}\n2026-10-05,19,A,subir,10",
        "precios": "fecha,periodo,precio_subir,precio_bajar\n2026-10-05,19,190,50",
    }
    write_tables(tmp_path, coes | {"reserva propia": f"{header}\n2026-10-05,19,A,subir,12"})
    page = open_page(f"{url}?lang=es")
    drop(page, *tmp_path.iterdir())
    page.get_by_label("Registro propio: reserva propia.csv").check()
    settle(page)
    page.click("#run")
    expect(page.locator("#verdict.dispute")).to_contain_text("S/ 380.00")  # 2 MW × S/ 190


def test_a_traders_sheet_is_corrected_by_keyboard_on_a_phone(url, open_page, tmp_path):
    header = ("fecha", "periodo", "urs", "sentido", "mw", "precio", "bloques")
    offers = [("2026-01-06", hour, "A", "subir", 65 if hour == 8 else 30, 120, 24) for hour in range(1, 25)]
    book = workbook(tmp_path / "mis ofertas.xlsx", ofertas=[header, *offers])
    urs = write_tables(tmp_path / "urs", {"urs": "urs,banda_mw\nA,60"}) / "urs.csv"
    page = open_page(f"{url}?lang=es")
    page.set_viewport_size({"width": 390, "height": 800})
    tab_to(page, "[name=task]")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowDown")
    drop(page, book, urs)
    expect(page.locator("[data-task=offers] .arrived")).to_have_count(2)
    tab_to(page, "#run")
    page.keyboard.press("Enter")
    expect(page.locator("#verdict.breach")).to_contain_text("10:00")
    expect(page.locator("#late")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    tab_to(page, "[data-download^=corrected]")
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    download.value.save_as(corrected := tmp_path / "corrected" / download.value.suggested_filename)
    assert 60 in [row[4] for row in openpyxl.load_workbook(corrected).worksheets[0].values]
    assert coes_pr22.audit(corrected, urs).verdict == "clean"
