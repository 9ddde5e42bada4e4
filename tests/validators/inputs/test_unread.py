"""What is left unread, or given twice, must neither clear COES nor accuse it."""

from datetime import date

import openpyxl
import pytest

from coes_pr22.validators.inputs.outside_month import month_doubts
from coes_pr22.validators.tables.base.periods import Month

DAY = date(2026, 10, 5)
DEFICIT = "fecha,periodo,urs,sentido,mw,imputable,minutos"
EVENT = "2026-10-05,2,URS-A,subir,12,si,20"
EVENT_SHEET = [DEFICIT.split(","), [DAY, 2, "URS-A", "subir", 12, "si", 20]]


@pytest.fixture
def case(folder):
    """PRNS = 1.1 × 12 MW × 20/60 h × S/ 200 = S/ 880."""
    folder.text("urs.csv", "urs,barra|URS-A,NORTE 220").text("deficit.csv", f"{DEFICIT}|{EVENT}")
    folder.text("limites.csv", "fecha,limite_ma,limite_mc|2026-10-05,200,200")
    folder.text("cmg.csv", "fecha,periodo,barra,cmg|2026-10-05,2,NORTE 220,100")
    return folder.text("liquidacion_coes.csv", "urs,concepto,monto|URS-A,PRNS,880")


def outcome(case):
    report = case.audit()
    return report.verdict, [(f.severity, f.code) for f in report.findings if f.severity != "note"]


@pytest.mark.parametrize(
    ("name", "text", "tables", "subjects"),
    [
        ("turno.csv", "Quién,Faltó|urs-a,5", [], ["URS-A"]),
        ("turno.csv", "Barra NORTE 220|Punta,5|Base,6", [], []),
        ("turno.csv", "Registro de indisponibilidad|Equipo,Cuánto|G1,5", ["indisponibilidad"], []),
        ("turno.csv", "Cuándo,Lado,Faltó|05/10/2026,subir,5", [], []),
        ("turno.csv", "X,Y|05/10/2026,5|06/10/2026,6", [], []),
        ("aislados octubre.pdf", "%PDF", ["aislados"], []),
        ("mas/cobertura.csv", "x", ["cobertura"], []),
    ],
)
def test_what_could_bear_on_the_result_is_open_until_it_is_ignored(case, name, text, tables, subjects):
    (doubt,) = case.text(name, text).doubts()
    assert (doubt.tables, doubt.subjects, outcome(case)[0]) == (tables, subjects, "incomplete")
    assert outcome(case.map(case.offered())) == ("clean", [])


def test_an_unread_block_keeps_a_difference_from_being_a_breach(case):
    case.text("liquidacion_coes.csv", "urs,concepto,monto|URS-A,PRNS,1000")
    assert outcome(case)[0] == "breach"
    report = case.text("turno.csv", "Quién,Faltó|URS-A,5").audit()
    assert (report.verdict, [f.to_confirm for f in report.findings if f.to_confirm]) == ("incomplete", [120])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("notas.txt", "Llamar por la URS-A el 5 de octubre"),
        ("telefonos.csv", "Área,Anexo|Turno,104|Planta,220"),
        ("carta.pdf", "%PDF"),
        ("deficit.csv", f"N°,{DEFICIT},Comentario,Total|7,{EVENT},falla en G1,12"),
    ],
)
def test_notes_and_row_numbers_stay_a_line(case, name, text):
    assert outcome(case.text(name, text)) == ("clean", [])


@pytest.mark.parametrize(
    ("table", "text", "column"),
    [
        (
            "deficit",
            "fecha,periodo,urs,sentido,mw,imputable,Lapso (min)|2026-10-05,2,URS-A,subir,12,si,20",
            "minutos",
        ),
        (
            "deficit",
            "fecha,periodo,urs,sentido,mw,imputable,Duración del evento|2026-10-05,2,URS-A,subir,12,si,20",
            "minutos",
        ),
        (
            "reserva",
            "fecha,periodo,urs,sentido,programada_mw,Medido MW|2026-10-05,2,URS-A,subir,10,20",
            "ejecutada_mw",
        ),
        ("reserva", "fecha,periodo,urs,sentido,programada_mw,Por|2026-10-05,2,URS-A,subir,10,COES", "causa"),
        ("liquidacion_coes", "urs,concepto,Monto,Revisión 1|URS-A,PRNS,880,500", "monto"),
    ],
)
def test_a_column_that_may_be_an_absent_one(case, table, text, column):
    (doubt,) = case.text(f"{table}.csv", text).doubts()
    assert (doubt.tables, doubt.severity) == ([table], "incomplete")
    label = text.partition("|")[0].rpartition(",")[2]
    assert f"“{table}.csv,,,{table},{label},{column},”" in doubt.message.render("en")
    assert case.map(f"{table}.csv,,,{table},{label},{column},").doubts() == []


@pytest.mark.parametrize("name", ["deficit - copia.csv", "eventos.csv"])
def test_a_copy_is_read_once(case, name):
    text = f"{DEFICIT}|{EVENT}"
    case.text(name, text.replace(",", ";") if "copia" in name else text)
    case.book("libro.xlsx", **{"deficit": EVENT_SHEET, "deficit (2)": EVENT_SHEET})
    passed = case.read().passed_over
    assert {notice.origin.name for notice in passed} == {
        name,
        "libro.xlsx [deficit]",
        "libro.xlsx [deficit (2)]",
    }
    assert all("deficit.csv" in notice.message.render("en") for notice in passed)
    assert outcome(case) == ("clean", [])


def test_an_earlier_version_whose_rows_are_all_in_the_later_one(case):
    case.text("deficit v2.csv", f"{DEFICIT}|{EVENT}|2026-10-05,3,URS-A,subir,1,no,60")
    assert case.values("deficit", "period") == [2, 3]


def test_two_events_alike_but_for_their_start_are_two(folder):
    for name, span in (("deficit a.csv", "18:00,18:15"), ("deficit b.csv", "18:30,18:45")):
        folder.text(name, f"fecha,inicio,fin,urs,sentido,mw,imputable|2026-10-05,{span},A,subir,5,si")
    assert folder.values("deficit", "minutes") == [15, 15]


def test_a_row_pasted_twice_gets_a_warning(case):
    case.text("deficit.csv", f"{DEFICIT}|{EVENT}|{EVENT}").text(
        "urs.csv", "urs,barra|URS-A,NORTE 220|URS-A,NORTE 220"
    )
    assert {("warning", "input.counted_twice"), ("warning", "input.read_once")} <= set(outcome(case)[1])


def test_two_records_of_one_hour_accuse_nobody(case):
    report = case.text("deficit mio.csv", f"{DEFICIT}|2026-10-05,2,URS-A,subir,12,si,10").audit()
    (finding,) = [finding for finding in report.findings if finding.severity == "incomplete"]
    assert (report.verdict, finding.to_confirm) == ("incomplete", -440)
    assert all(word in finding.message for word in ("deficit.csv", "deficit mio.csv", "--own"))


def test_a_hidden_sheet_is_passed_over_unless_the_map_names_it(case):
    case.book(
        "libro.xlsx", Notas=[["Hola"]], deficit_anterior=[EVENT_SHEET[0], [DAY, 3, "URS-A", "subir", 5, "si"]]
    )
    book = openpyxl.load_workbook(case.path / "libro.xlsx")
    book["deficit_anterior"].sheet_state = "hidden"
    book["deficit_anterior"].row_dimensions[2].hidden = True
    book.save(case.path / "libro.xlsx")
    assert outcome(case) == ("clean", [])
    assert "layout.hidden_sheet" in [notice.message.key for notice in case.read().passed_over]
    assert case.map("libro.xlsx,deficit_anterior,,deficit,,,").values("deficit", "period") == [2, 3]
    assert "1 hidden or filtered row was read too: 2" in case.said()


def test_rows_outside_the_month(case):
    def told():
        doubts, notice = month_doubts(case.read(), Month(2026, 10))
        return [(doubt.tables, doubt.subjects, doubt.line) for doubt in doubts], notice.render("en")

    case.text("deficit.csv", f"{DEFICIT}|2026-09-30,2,URS-A,subir,12,si,20|2026-05-10,2,URS-A,subir,12,si,20")
    case.text("cobertura.csv", "desde,hasta,urs,sentido,mw,precio|2026-01-01,2026-10-31,URS-A,subir,1,1")
    doubts, notice = told()
    assert (doubts, "273 rows of cobertura, 2 rows of deficit" in notice) == (
        [(["deficit"], ["URS-A"], 3)],
        True,
    )
    case.text("precios.csv", "fecha,periodo,precio_subir,precio_bajar|2026-05-20,1,1,1")
    assert told()[0] == []


def test_two_records_of_one_hour_in_one_sheet(case):
    case.text("deficit.csv", f"Según el COES|{DEFICIT}|{EVENT}||Según la planta|{DEFICIT}|{EVENT[:-2]}10")
    assert [(doubt.message.key, doubt.period) for doubt in case.doubts()] == [("unread.two_sources", 2)]
