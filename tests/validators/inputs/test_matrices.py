"""Values that take their keys from headers, titles and names."""

from datetime import date
from decimal import Decimal

import pytest

from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.base.periods import Month

FIRST, SECOND = date(2026, 10, 1), date(2026, 10, 2)
TITLES = [["URS: URS-A"], ["Sentido: subir"]]
RESERVE = ("date", "period", "urs", "direction", "programmed_mw")
OFFER = ("period", "direction", "mw", "price", "blocks")


def hours(*values):
    return [["Fecha", 18, 19, 20], [FIRST, *values]]


def test_hours_down_and_dates_across(folder):
    folder.book("a.xlsx", reserva=[*TITLES, ["Hora", FIRST, SECOND], [19, 10], [20, None, 0]])
    assert folder.values("reserva", *RESERVE) == [
        (FIRST, 19, "URS-A", "subir", 10),
        (SECOND, 20, "URS-A", "subir", 0),
    ]
    row = folder.read().tables["reserva"].rows[1]
    cells = [row.origin.cell(name, row.line)[1] for name in RESERVE]
    assert cells == ["C3", "A5", "A1", "A2", "C5"]


@pytest.mark.parametrize("title", ["Mes: noviembre 2026", "Reserva de noviembre de 2026", "Periodo: 2026-11"])
def test_numbered_days_take_the_month_of_the_title(folder, title):
    folder.book("a.xlsx", reserva=[[title], *TITLES, ["Día", 1, 2], [29, 5], [30, None, 6], [31]])
    assert folder.values("reserva", "date", "period") == [(date(2026, 11, 29), 1), (date(2026, 11, 30), 2)]
    folder.book("a.xlsx", reserva=[[title], *TITLES, ["Hora", 30, 31], [1, 5, 6]])
    assert folder.codes() == ["layout.no_such_day"]


def test_numbered_days_with_no_month_are_asked_about(folder):
    folder.book("a.xlsx", reserva=[*TITLES, ["Día", 1, 2], [1, 5]])
    assert folder.offered() == "a.xlsx,reserva,,reserva,,mes,…"
    assert [row.date for row in read_inputs([folder.path], {}, Month(2026, 10)).tables["reserva"].rows] == [
        FIRST
    ]
    assert folder.map("a.xlsx,reserva,,reserva,,mes,2026-10").values("reserva", "date") == [FIRST]


def test_a_date_in_three_columns(folder):
    folder.text("limites.csv", "Año,Mes,Día,limite_ma|2026,10,1,5|2026,octubre,2,6|26,10,15,7")
    assert folder.values("limites", "date") == [FIRST, SECOND, date(2026, 10, 15)]


def test_a_sheet_for_each_day_and_for_each_urs(folder):
    matrix = [["Hora", "Subir", "Bajar"], [1, 5, None]]
    folder.book("reserva URS-A octubre 2026.xlsx", **{"1": matrix, "Día 2": matrix})
    assert folder.values("reserva", *RESERVE) == [(day, 1, "URS-A", "subir", 5) for day in (FIRST, SECOND)]
    (folder.path / "reserva URS-A octubre 2026.xlsx").unlink()
    folder.text("urs.csv", "urs|Mantaro|URS-01")
    folder.book("reserva a bajar.xlsx", **{"Mantaro": hours(1), "URS-01": hours(2)})
    assert sorted(folder.values("reserva", "urs", "direction")) == [("Mantaro", "bajar"), ("URS-01", "bajar")]


def test_a_folder_gives_the_day(folder):
    folder.text("2026-10-01/reserva.csv", "periodo,urs,subir,bajar|1,A,5,6")
    assert {row.date for row in read_inputs([folder.path / "2026-10-01"], {}).tables["reserva"].rows} == {
        FIRST
    }


@pytest.mark.parametrize(
    "header",
    [
        ",,URS-A,,URS-B,|Fecha,Hora,Subir,Bajar,Subir,Bajar",
        "Fecha,Hora,URS-A,,URS-B,|,,Subir,Bajar,Subir,Bajar|,,MW,MW,MW,MW",
        ",URS,URS-A,URS-A,URS-B,URS-B|Fecha,Hora,Subir (MW),Bajar (MW),Subir (MW),Bajar (MW)",
        "Fecha,Hora,URS-A subir,URS-A bajar,Subir - URS-B,Bajar - URS-B",
        ",,Reserva programada (MW),,,|,,URS-A,,URS-B,|Fecha,Hora,Subir,Bajar,Subir,Bajar",
    ],
)
def test_stacked_headers(folder, header):
    folder.text("reserva.csv", f"{header}|2026-10-01,19,1,2,3,4")
    assert folder.values("reserva", "urs", "direction", "programmed_mw") == [
        ("URS-A", "subir", 1),
        ("URS-A", "bajar", 2),
        ("URS-B", "subir", 3),
        ("URS-B", "bajar", 4),
    ]


def test_two_versions_under_one_header_are_not_added_up(folder):
    folder.text(
        "reserva.csv", ",,,Antes,,Después,|Fecha,Hora,URS,Subir,Bajar,Subir,Bajar|2026-10-01,19,A,1,2,3,4"
    )
    assert folder.codes() == ["repeated_column"] * 2


def test_an_offer_sheet(folder):
    header = "Hora,MW subir,Precio subir,MW bajar,Precio bajar"
    folder.text(
        "ofertas.csv", f"URS: URS-A|Fecha: 21/12/2026|Bloques: 24|{header}|1,65,45,30,20|2,,,8,9|3,-,-,,"
    )
    assert folder.values("ofertas", *OFFER) == [
        (1, "subir", 65, 45, 24),
        (1, "bajar", 30, 20, 24),
        (2, "bajar", 8, 9, 24),
    ]
    assert "not offered (rows 6–7)" in folder.said()
    folder.text("ofertas.csv", f"URS: URS-A|Fecha: 21/12/2026|Bloques: 24|{header}|1,65,,30,20")
    assert folder.faults() == [("blank", 5, "Precio subir")]


def test_a_blank_hour_of_a_long_offer_sheet_is_no_offer(folder):
    header, start = "fecha,periodo,urs,sentido,mw,precio,bloques", "2026-12-21,{},A,subir"
    folder.text("ofertas.csv", f"{header}|{start.format(1)},65,45,24|{start.format(2)},,,")
    assert folder.values("ofertas", *OFFER) == [(1, "subir", 65, 45, 24)]
    assert "not offered (row 3)" in folder.said()


def test_one_price_for_both_directions(folder):
    folder.text("cobertura.csv", "fecha,urs,Subir (MW),Bajar (MW),precio|2026-10-01,A,5,6,40")
    assert folder.values("cobertura", "direction", "mw", "price") == [("subir", 5, 40), ("bajar", 6, 40)]


@pytest.mark.parametrize("names", [("precios subir", "precios bajar"), ("Precio a subir", "Precio a bajar")])
def test_a_matrix_for_each_price(folder, names):
    folder.book(
        "a.xlsx", **{names[0]: hours(190, 191), names[1]: [[], *hours(5, None, 7)], "Alfa": hours(0.25)}
    )
    assert folder.values("precios", "period", "up_price", "down_price", "alpha") == [
        (18, 190, 5, Decimal("0.25")),
        (19, 191, None, None),
        (20, None, 7, None),
    ]
    assert "stated for alfa" not in folder.said()
    row = folder.read().tables["precios"].rows[0]
    assert row.origin.cell("down_price", row.line) == (f"a.xlsx [{names[1]}]", "B3")


def test_executed_reserve_joins_the_programmed_and_never_passes_for_it(folder):
    sheets = {"reserva ejecutada": [*TITLES, *hours(0, 20)]}
    assert folder.book("a.xlsx", **sheets).faults() == [("missing_column", 3, "programada_mw")]
    folder.book("a.xlsx", **sheets, **{"reserva programada": [*TITLES, *hours(None, 10, 8)]})
    assert folder.values("reserva", "period", "programmed_mw", "executed_mw") == [(19, 10, 20), (20, 8, None)]
    folder.book("a.xlsx", **sheets, **{"reserva programada": [*TITLES, *hours(5)]})
    assert folder.faults() == [("layout.no_partner", 4, "C")]


def test_a_column_that_says_which_quantity_each_row_holds(folder):
    folder.text("precios.csv", "fecha,periodo,sentido,precio|2026-10-01,1,bajar,5|2026-10-01,1,subir,9")
    assert folder.values("precios", "up_price", "down_price") == [(9, 5)]


def test_vague_headers_are_read_only_where_their_cells_bear_them_out(folder):
    header = "Fecha,Hora,URS,Sentido,Programado (MW),Real (MW),Responsable"
    folder.text("reserva.csv", f"{header}|2026-10-01,19,A,subir,10,20,COES")
    assert folder.values("reserva", "executed_mw", "cause") == [(20, "coes")]
    assert "“Real (MW)” was read as ejecutada_mw" in folder.said()
    assert folder.text("reserva.csv", f"{header}|2026-10-01,19,A,subir,10,20,Turno B").values(
        "reserva", "cause"
    ) == [None]
    folder.text(
        "deficit.csv", "fecha,periodo,urs,sentido,mw,imputable,Tiempo (min)|2026-10-01,19,A,subir,10,si,15"
    )
    assert folder.values("deficit", "minutes") == [15]


def test_different_tables_in_one_sheet(folder):
    event = [["Fecha", "Hora", "URS", "Sentido", "MW", "Imputable"], [FIRST, 1, "A", "subir", 5, "sí"]]
    beside = [["URS", "Barra", None, "Fecha", "Límite MA"], ["A", "B", None, FIRST, 250], ["C", "D"]]
    folder.book("a.xlsx", Datos=beside, deficit=[["Déficit"], event[0], [], ["Indisponibilidad"], *event])
    assert folder.values("urs", "urs", "bar") == [("A", "B"), ("C", "D")]
    assert folder.values("limites", "adjustment_limit") == [250]
    assert (folder.values("deficit", "line"), folder.values("indisponibilidad", "line")) == ([], [6])


def test_a_later_block_keeps_the_titles_that_it_does_not_restate(folder):
    folder.book("a.xlsx", reserva=[*TITLES, *hours(1), ["Total", 1], [], ["Sentido: bajar"], *hours(2)])
    assert folder.values("reserva", "urs", "direction") == [("URS-A", "subir"), ("URS-A", "bajar")]
    folder.book("a.xlsx", reserva=[*TITLES, *hours(1), [], ["Otra"], ["Cosa"], *hours(2)])
    assert folder.faults() == [("missing_column", 8, "urs"), ("missing_column", 8, "sentido")]


@pytest.mark.parametrize(
    "text",
    [
        "URS: URS-A|fecha,periodo,subir,bajar|2026-10-01,1,5,|URS: URS-B|2026-10-01,2,6,",
        "fecha,periodo,subir,bajar|URS-A|2026-10-01,1,5,||URS-B|2026-10-01,2,6,",
        "urs,fecha,periodo,sentido,programada_mw|URS-A|,2026-10-01,1,subir,5|URS-B|,2026-10-01,2,subir,6",
    ],
)
def test_a_title_among_the_rows_opens_a_section(folder, text):
    assert folder.text("reserva.csv", text).values("reserva", "urs", "period") == [("URS-A", 1), ("URS-B", 2)]


def test_a_long_text_is_not_searched_for_blocks_but_not_misread(folder, monkeypatch):
    monkeypatch.setattr("coes_pr22.validators.inputs.sheets.SEARCHED_BYTES", 0)
    block = "Reserva {} de URS-A, según el programa|Sentido: subir|fecha,1,2|2026-10-01,6,7"
    folder.text(
        "reserva.csv", f"{block.format('programada')}|{block.format('ejecutada')}".replace("A, ", "A ")
    )
    assert folder.codes() == ["second_block"]


@pytest.mark.parametrize("label", ["{}", "{:02}:00"])
def test_hours_under_a_blank_corner(folder, label):
    rows = [f"{label.format(hour)},{10 * hour}" for hour in range(1, 25)]
    folder.text("reserva URS-A subir.csv", "|".join([",01/10/2026", *rows]))
    assert folder.values("reserva", "period", "programmed_mw") == [(p, 10 * p) for p in range(1, 25)]


def test_a_first_hour_is_not_taken_for_a_header_of_periods(folder):
    assert folder.text("reserva URS-A subir.csv", ",01/10/2026|1,10|2,20").codes() == ["no_header"]


def test_hours_from_zero(folder):
    numbers = ",".join(map(str, range(24)))
    assert folder.text("cmg.csv", f"fecha,barra,{numbers}|2026-10-01,B,{numbers}").values(
        "cmg", "period", "cmg"
    ) == [(hour + 1, hour) for hour in range(24)]
    folder.text(
        "cmg.csv", "|".join(["fecha,hora,barra,cmg", *(f"2026-10-01,{hour},B,{hour}" for hour in range(24))])
    )
    assert folder.values("cmg", "period", "cmg") == [(hour + 1, hour) for hour in range(24)]


@pytest.mark.parametrize(
    ("title", "amount"),
    [
        ("Pagos (miles de soles)", 9000),
        ("Pagos en miles de nuevos soles", 9000),
        ("Unidad: en miles de soles", 9000),
        ("Tipo de cambio: 3.7 por USD", 9),
        ('"Nota: en soles, no en dólares"', 9),
    ],
)
def test_a_unit_in_a_title(folder, title, amount):
    folder.text("pagos_coes.csv", f"{title}|participante,monto|A,9")
    assert folder.values("pagos_coes", "amount") == [amount]


def test_a_note_above_does_not_overrule_a_header_that_names_its_unit(folder):
    folder.text("retiros.csv", "Nota: potencias en MW|participante,retiro_mwh|A,9")
    assert folder.values("retiros", "withdrawal_mwh") == [9]


def test_a_unit_in_a_name_counts(folder):
    folder.text("reserva (kW).csv", "fecha,periodo,urs,subir,bajar|2026-10-01,1,A,5000,")
    assert folder.values("reserva", "programmed_mw") == [5]
    assert folder.text("cmg en dólares.csv", "fecha,periodo,barra,cmg|2026-10-01,1,B,6").codes() == [
        "bad_unit"
    ]


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("{}|Nota: montos en miles de soles,", 3),
        ("{}|Nota: miles de soles,", 3),
        ("{}|(*) Pagado en el mes en miles de Nuevos Soles,", 3),
        ("Nota: montos en miles de soles|{}", 1),
        ("Montos:,en miles de S/.|{}", 1),
    ],
)
def test_a_unit_in_a_note_is_asked_about(folder, text, row):
    folder.text("pagos_coes.csv", text.format("participante,monto|A,9.5"))
    assert folder.faults() == [("layout.unit_in_note", row, None)]
    assert folder.map(folder.offered()).values("pagos_coes", "amount") == [9500]


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("x/retiros.csv", "participante,retiro_mwh,Mes|A,5,octubre 2026"),
        (
            "x/retiros.csv",
            "Retiros de octubre de 2026|Emitido el 10 de noviembre de 2026|participante,retiro_mwh|A,5",
        ),
        ("x/retiros.csv", "Retiros 2026 (MWh)|Empresa,Octubre,Acumulado|A,5,50"),
        ("x/retiros oct-26.csv", "participante,retiro_mwh|A,5"),
        ("2026-10/retiros.csv", "participante,retiro_mwh|A,5"),
        ("2026-09/retiros octubre.csv", "participante,retiro_mwh|A,5"),
    ],
)
def test_where_the_month_may_stand(folder, path, text):
    inputs = read_inputs([folder.text(path, text).path / path], {})
    assert (inputs.problems, [row.month for row in inputs.tables["retiros"].rows]) == ([], [Month(2026, 10)])


def test_a_month_with_no_year_is_the_nearest_to_the_data(folder):
    folder.text("limites.csv", "fecha,limite_ma|2027-01-05,1").text(
        "retiros diciembre.csv", "participante,retiro_mwh|A,5"
    )
    assert folder.values("retiros", "month") == [Month(2026, 12)]


def test_the_day_of_printing_does_not_date_a_monthly_amount(folder):
    folder.text("liquidacion_coes 2026-11-10.csv", "Fecha: 10/11/2026|urs,concepto,monto|A,AR,5")
    assert folder.values("liquidacion_coes", "date", "month") == [(None, None)]


def test_amounts_by_concept_need_no_name(folder):
    header = ["Empresa", "URS", "RAd (S/)", "AR (S/)", "Liquidación (S/)"]
    folder.book("LSCIO octubre 2026.xlsx", Cuadro=[header, ["Río", "A", 1, 900, 901]])
    assert folder.values("liquidacion_coes", "term", "amount") == [("RAd", 1), ("AR", 900), ("LIQ", 901)]


def test_bare_numbers_in_a_nameless_matrix_are_not_guessed_at(folder):
    folder.book("Control.xlsx", Hoja1=[["Reserva disponible (MW)"], *TITLES, *hours(5)])
    assert not folder.read().tables
    folder.book("Control.xlsx", Hoja1=[["Reserva programada (MW)"], *TITLES, *hours(5)])
    assert folder.values("reserva", "programmed_mw") == [5]


def test_foreign_headers_are_not_taken_for_names(folder):
    folder.text(
        "deficit.csv", "fecha,periodo,sentido,imputable,Quién,Faltó,Duró|2026-10-01,19,subir,si,Claro,10,15"
    )
    assert folder.offered() == "deficit.csv,,,deficit,Quién,urs,"
    folder.text("deficit.csv", "fecha,periodo,sentido,imputable,Faltó,Duró|2026-10-01,19,subir,si,10,15")
    assert folder.text("urs.csv", "urs|Claro").codes() == ["missing_column"] * 2


def test_the_blank_rows_of_a_matrix_show_how_long_its_steps_are(folder):
    rows = "00:30,,5|01:00,6,|01:30,,|02:00,,"
    folder.text("reserva.csv", f"URS: URS-A|Sentido: subir|Hora,01/10/2026,02/10/2026|{rows}")
    assert folder.values("reserva", "date", "period", "minutes") == [(FIRST, 1, 30), (SECOND, 1, 30)]


@pytest.mark.parametrize("header", [",jue,vie|Hora,1,2", "Hora,1,2|,J,V", "Hora \\ Día,1,2"])
def test_days_across_with_their_weekdays(folder, header):
    folder.text("reserva URS-A subir octubre 2026.csv", f"{header}|19,5,6")
    assert folder.values("reserva", "date", "urs") == [(FIRST, "URS-A"), (SECOND, "URS-A")]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("reserva disponible.csv", "Fecha,Hora,URS,Subir,Bajar|2026-10-01,1,A,5,6"),
        ("reserva.csv", "Reserva programada y ejecutada|Fecha,Hora,URS,Subir,Bajar|2026-10-01,1,A,5,6"),
        ("cmg.csv", "fecha,periodo,barra,Energía,Congestión|2026-10-01,1,B,5,1"),
        ("cmg.csv", "Componente de congestión|fecha,periodo,B 220,C 220|2026-10-01,1,5,1"),
    ],
)
def test_another_quantity_does_not_pass_for_the_one_required(folder, name, text):
    assert set(folder.text(name, text).codes()) == {"missing_column"}


def test_of_a_cost_in_two_currencies_the_one_in_soles_is_read(folder):
    folder.text("cmg.csv", "fecha,periodo,barra,CMg (USD/MWh),CMg (S//MWh)|2026-10-01,1,B,5,18")
    assert folder.values("cmg", "cmg") == [18]


def test_a_column_of_a_matrix_that_is_not_understood_is_a_doubt(folder):
    folder.text("reserva.csv", "URS: URS-A|Sentido: subir|Fecha,1,2,3b,Total|2026-10-01,5,6,7,18")
    assert folder.offered() == "reserva.csv,,,reserva,3b,ignorar,"


def test_the_users_own_working_does_not_pass_for_coess(folder):
    folder.text("urs.csv", "urs|URS-A").book("Mi cálculo.xlsx", Hoja=[["URS", "RAd", "AR"], ["URS-A", 1, 2]])
    assert (list(folder.read().tables), len(folder.doubts())) == (["urs"], 1)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("reserva subir.csv", "fecha,periodo,urs,Otra,programada_mw|2026-10-01,1,A,bajar,5"),
        ("reserva 2026-09-30.csv", "Otra,periodo,urs,sentido,programada_mw|2026-10-01,1,A,subir,5"),
        ("reserva.csv", "URS: URS-A|fecha,periodo,Otra,sentido,programada_mw|2026-10-01,1,URS-B,subir,5"),
    ],
)
def test_an_unread_column_that_contradicts_a_title_or_a_name_is_a_doubt(folder, name, text):
    assert folder.text(name, text).offered() == f"{name},,,reserva,Otra,ignorar,"


def test_the_day_of_sending_is_not_that_of_the_offer(folder):
    titles = "Oferta para el 02/10/2026|Enviada el 01/10/2026|URS: A|Bloques: 1"
    assert folder.text("ofertas.csv", f"{titles}|Hora,MW subir,Precio subir|1,5,5").values(
        "ofertas", "date"
    ) == [SECOND]


def test_times_that_mark_starts_in_one_sheet(folder):
    folder.text(
        "reserva URS-A subir.csv", "|".join(["Hora,01/10/2026", *(f"{h:02}:00,{h + 1}" for h in range(24))])
    )
    assert folder.map(folder.offered()).values("reserva", "period", "programmed_mw") == [
        (p, p) for p in range(1, 25)
    ]


def test_a_name_that_is_also_a_label_opens_no_block(folder):
    assert folder.text("urs.csv", "urs,barra,titular|A,B,C||Central,D,E").values("urs", "urs") == [
        "A",
        "Central",
    ]


def test_a_row_that_does_not_say_which_quantity_it_holds_is_not_dropped(folder):
    rows = "Sentido: subir|Fecha,URS,Tipo,1,2|2026-10-01,A,Programada,5,6|2026-10-01,A,Ejecutada,7,"
    assert folder.text("reserva.csv", f"{rows}|2026-10-02,A,,8,9").faults() == [("blank", 5, "Tipo")]
    folder.text("reserva.csv", f"{rows}|2026-10-02,A,,,|Total,,,12,6|,Total,,12,6|Fuente: turno")
    assert folder.values("reserva", "programmed_mw", "executed_mw") == [(5, 7), (6, None)]
