"""The tables mapa and alias, and the rows that faults offer for them."""

from datetime import date

import pytest

from coes_pr22.validators.inputs.reader import read_inputs

DAY = date(2026, 10, 1)
DEFICIT = "fecha,periodo,urs,sentido,mw,imputable"
EVENTS = [
    ["Clase", "Fecha", "Hora", "URS", "Sentido", "MW", "Culpa"],
    ["Déficit", DAY, 19, "URS-A", "subir", 10, "sí"],
    ["Salida", DAY, 20, "URS-A", "subir", 7, "no"],
    ["Aviso", DAY, "n/d"],
]


def test_a_workbook_in_its_owners_words(folder):
    folder.book("Control [1].xlsx", Hoja3=[["Jornada", 1, 2], [DAY, 5, 6]], Eventos=EVENTS, Borrador=EVENTS)
    folder.text(
        "mapa.csv",
        "archivo,hoja,tabla,encabezado,campo,valor"
        "|Control*.xlsx,Hoja3,reserva,@columnas,periodo,|Control*.xlsx,Hoja3,reserva,@celdas,programada_mw,"
        "|Control*.xlsx,Hoja3,reserva,Jornada,fecha,"
        "|Control*.xlsx,Hoja3,reserva,,urs,URS-A|Control*.xlsx,Hoja3,reserva,,sentido,subir"
        "|Control*.xlsx,Eventos,deficit,Clase,,Déficit"
        "|control [1].XLSX,Eventos,indisponibilidad,Clase,,salida"
        "|Control*.xlsx,Eventos,,Culpa,imputable,|Control*.xlsx,Borrador,ignorar,,,",
    )
    assert folder.values("reserva", "period", "urs", "programmed_mw") == [(1, "URS-A", 5), (2, "URS-A", 6)]
    assert folder.values("deficit", "period", "attributable") == [(19, True)]
    assert folder.values("indisponibilidad", "period", "attributable") == [(20, False)]
    assert ([n.origin.sheet for n in folder.read().passed_over], folder.doubts()) == (["Borrador"], [])
    row = folder.read().tables["reserva"].rows[0]
    assert row.origin.cell("urs", row.line) == ("mapa.csv", "F5")


def test_a_unit_in_the_map_or_in_the_header(folder):
    folder.text("a.csv", "fecha,intervalo,Visto,Plan kWh|2026-10-01,1,6000,2000")
    folder.map("a.csv,,,demanda,Visto,ejecutado (MW),", "a.csv,,,demanda,Plan kWh,programado_mwh,")
    assert folder.values("demanda", "executed_mwh", "programmed_mwh") == [(1500, 2)]


def test_headers_that_are_all_unknown(folder):
    folder.text("a.csv", "Informe|Cuándo,,Cuánto|2026-10-01,9,5")
    folder.map(
        "a.csv,,,limites,Cuándo,fecha,", "a.csv,,,limites,@B,limite_ma,", "a.csv,,,limites,Cuánto,ignorar,"
    )
    assert folder.values("limites", "date", "adjustment_limit") == [(DAY, 9)]
    assert "not used" not in folder.said()


def test_ranges(folder):
    folder.book("a.xlsx", Hoja=[["URS: URS-A"], ["Fecha", 1, 2, "Fecha", 1], [DAY, 5, 6, DAY, 7]])
    left, right = "a.xlsx,Hoja,A2:C,reserva", "a.xlsx,Hoja,D2:E3,reserva"
    folder.map(
        f"{left},,sentido,subir", f"{right},,sentido,bajar", f"{right},,urs,B", f"{right},@columnas,periodo,"
    )
    assert folder.values("reserva", "urs", "direction", "programmed_mw") == [
        ("URS-A", "subir", 5),
        ("URS-A", "subir", 6),
        ("B", "bajar", 7),
    ]
    assert (folder.doubts(), folder.read().passed_over) == ([], [])


def test_rows_beyond_a_range_are_not_lost_in_silence(folder):
    folder.text("deficit.csv", f"{DEFICIT}|2026-10-01,1,A,subir,5,si|2026-10-01,2,A,subir,5,si")
    assert folder.map("deficit.csv,,A1:F2,deficit,,,").values("deficit", "period") == [1]
    assert [doubt.tables for doubt in folder.doubts()] == [["deficit"]]
    assert folder.map("deficit.csv,,2:2,ignorar,,,").values("deficit", "period") == [2]
    assert folder.doubts() == []


def test_a_sheet_named_in_full_prevails_over_a_star(folder):
    folder.book("a.xlsx", Uno=[["urs"], ["A"]], urs=[["urs"], ["B"]]).text("roto.xlsx", "x")
    assert folder.map("*.xlsx,*,,ignorar,,,", "a.xlsx,Uno,,urs,,,").values("urs", "urs") == ["A"]


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("a.csv,,,defisit,,,", ("maps.unknown_table", 2, "tabla")),
        ("a.csv,,B9:A1,deficit,,,", ("maps.bad_range", 2, "rango")),
        ("a.csv,,,deficit,X,minutas,", ("maps.unknown_field", 2, "campo")),
        ("a.csv,,,deficit,@celdas,,", ("maps.no_field", 2, "campo")),
        ("a.csv,,,deficit,,,5", ("maps.half_a_row", 2, "campo")),
        ("deficit.csv,,,deficit,,sentido,lado", ("not_a_choice", 2, "sentido")),
        ("deficit.csv,,,deficit,Clase,,X", ("maps.no_such_header", 1, None)),
    ],
)
def test_faults_of_a_map(folder, row, fault):
    assert folder.text("deficit.csv", DEFICIT).map(row).faults() == [fault]


def test_a_row_for_a_file_that_is_not_there_is_only_mentioned(folder):
    assert "row 2 matches no file" in folder.map("otro.csv,,,deficit,,,").said()


def test_a_map_under_any_name_and_a_sheet_that_is_no_map(folder):
    folder.text("a.csv", f"{DEFICIT}|2026-10-01,1,A,subir,5,si")
    folder.book("z.xlsx", Guía=[["archivo", "tabla"], ["a.csv", "deficit"]], Mapa=[["Zona", "Norte"]])
    assert folder.values("deficit", "mw") == [5]


@pytest.mark.parametrize(
    ("name", "text", "table", "field", "values"),
    [
        ("a.csv", f"{DEFICIT}|2026-10-01,1,A,subir,5,si", "deficit", "mw", [5]),
        (
            "deficit.csv",
            "fecha,periodo,urs,sentido,mw,Culpa|2026-10-01,1,A,subir,5,si",
            "deficit",
            "attributable",
            [True],
        ),
        ("deficit.csv", f"{DEFICIT},MW|2026-10-01,1,A,subir,5,si,6", "deficit", "mw", [5]),
        (
            "medidores.csv",
            "fecha,intervalo,central,ejecutado|2026-10-01,1,C,8",
            "medidores",
            "executed_mwh",
            [2],
        ),
        ("medidores.csv", "fecha,central,1,2|2026-10-01,C,8,4", "medidores", "executed_mwh", [2, 1]),
        ("reserva.csv", "Sentido: subir|fecha,periodo,Mantaro|2026-10-01,1,5", "reserva", "urs", ["Mantaro"]),
    ],
)
def test_the_row_that_a_fault_offers_mends_it(folder, name, text, table, field, values):
    assert folder.map(folder.text(name, text).offered()).values(table, field) == values


def test_aliases_of_names_and_of_code_words(folder):
    folder.text("urs.csv", "urs,titular|URS-A,Río").text(
        "retiros.csv", "participante,retiro_mwh|Río S.A.,5|Claro,6"
    )
    folder.text("deficit.csv", f"{DEFICIT}|2026-10-01,1,la vieja,sube,5,nuestra")
    folder.text("reserva.csv", "fecha,periodo,Claro sube,Claro bajar|2026-10-01,1,5,")
    rows = "La Vieja,Claro,urs|Claro,URS-A,urs|sube,subir,|nuestra,si,imputable|Río S.A.,Río,titular"
    folder.text("alias.csv", f"nombre,equivale_a,campo|{rows}")
    assert folder.values("deficit", "urs", "direction", "attributable") == [("URS-A", "subir", True)]
    assert folder.values("reserva", "urs", "direction") == [("URS-A", "subir")]
    assert folder.values("retiros", "participant") == ["Río", "Claro"]


@pytest.mark.parametrize(
    ("rows", "code"), [("A,B,|B,A,", "maps.alias_circle"), ("A,B,varra", "maps.alias_field")]
)
def test_faults_of_aliases(folder, rows, code):
    assert folder.text("alias.csv", f"nombre,equivale_a,campo|{rows}").codes() == [code]


@pytest.mark.parametrize("listed", ["urs|URS-CLARO-1", "urs,concepto,monto|URS-CLARO-1,AR,5"])
def test_a_near_urs_is_offered_with_its_alias(folder, listed):
    folder.text("liquidacion_coes.csv" if "monto" in listed else "urs.csv", listed)
    folder.text("deficit.csv", f"{DEFICIT}|2026-10-01,1,URS_CLARO_01,subir,5,si")
    folder.text("alias.csv", f"nombre,equivale_a,campo|{folder.offered()}")
    assert (folder.values("deficit", "urs"), folder.doubts()) == (["URS-CLARO-1"], [])


def test_other_files_of_the_case_share_its_map_aliases_and_spellings(folder):
    folder.text("urs.csv", "urs|Río Claro").text("alias.csv", "nombre,equivale_a|RC,Río Claro").map(
        "mio.csv,,,deficit,,,"
    )
    folder.text("own/mio.csv", f"{DEFICIT}|2026-10-01,1,RC,subir,5,si|2026-10-01,2,RIO CLARO,subir,5,si")
    own = read_inputs([folder.path / "own"], {}, like=folder.read())
    assert (own.problems, list(own.tables)) == ([], ["deficit"])
    assert [row.urs for row in own.tables["deficit"].rows] == ["Río Claro"] * 2


def test_a_block_with_no_header_loses_no_row(folder):
    folder.text("a.csv", "2026-10-01,5|2026-10-02,6").map(
        "a.csv,,,limites,@A,fecha,", "a.csv,,,limites,@B,limite_ma,"
    )
    assert folder.values("limites", "line", "adjustment_limit") == [(1, 5), (2, 6)]


def test_the_range_offered_for_an_unread_block_passes_it_over(folder):
    folder.text(
        "deficit.csv", f"{DEFICIT},,,|2026-10-01,1,A,subir,5,si,,Suma,5|2026-10-01,2,A,subir,5,si,,Casos,2"
    )
    assert folder.offered() == "deficit.csv,,H1:I,ignorar,,,"
    assert (folder.map(folder.offered()).values("deficit", "period"), folder.doubts()) == ([1, 2], [])


@pytest.mark.parametrize("name", ["RÍO CLARO", "RIO"])
def test_a_near_company_is_offered_with_its_alias(folder, name):
    folder.text("retiros.csv", "participante,retiro_mwh|Río Claro S.A.A.,5|Sol,1")
    folder.text("pagos_coes.csv", f"participante,monto|{name},5")
    folder.text("alias.csv", f"nombre,equivale_a,campo|{folder.offered()}")
    assert folder.values("pagos_coes", "participant") == folder.values("retiros", "participant")[:1]
