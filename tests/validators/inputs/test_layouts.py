from datetime import date

import pytest

DAY = date(2026, 10, 1)
DEFICIT = "fecha,periodo,urs,sentido,mw,imputable"
ROW = "2026-10-01,1,A,subir,5,si"


def test_titles_gaps_totals_and_legends(folder):
    rows = [
        ["Déficit de octubre"],
        [None, "Fecha:", "20/11/2026"],
        [],
        [None, " FECHA", "Período", "Código URS", "Sentido", "MW ", "¿Imputable?"],
        [None, DAY, 1, 7, "A SUBIR", 5, "SÍ"],
        [],
        [None, "fecha", "periodo", "código urs", "sentido", "mw", "imputable"],
        [None, DAY, "2.0", "007", "Down", 6, False],
        [None, "TOTAL DEL MES (MW)", 3, None, None, "=SUM(F5:F8)"],
        [None, "Fuente: COES"],
        [None, "Preparado para la gerencia"],
    ]
    folder.book("x.xlsx", DÉFICIT=rows)
    assert folder.values("deficit", "line", "period", "urs", "direction", "attributable") == [
        (5, 1, "7", "subir", True),
        (8, 2, "007", "bajar", False),
    ]
    assert folder.values("deficit", "origin")[0].letters["mw"] == "F"
    assert "rows 7, 9–11" in folder.said()


def test_english_names(folder):
    folder.text("Reserves.csv", "Date,Period,URS,Direction,Programmed MW|2026-10-01,1,A,up,5")
    assert folder.values("reserva", "direction", "programmed_mw") == [("subir", 5)]


def test_a_header_in_two_rows(folder):
    folder.text("precios.csv", "fecha,periodo,Precio,|,,subir,bajar|2026-10-01,1,5,6")
    assert folder.values("precios", "up_price", "down_price") == [(5, 6)]


def test_a_cell_merged_downwards_holds_for_its_rows(folder):
    folder.book("x.xlsx", exclusiones=[["fecha", "intervalo"], [DAY, 1], [None, 2]])
    assert folder.merge("x.xlsx", "A2:A3").values("exclusiones", "date") == [DAY, DAY]


def test_text_stays_text(folder):
    names = ["007", "=X", "<img src=x>", "TOTAL ENERGIES", "Notable S.A.", "#1", "NA"]
    folder.text("retiros.csv", "|".join(["participante,retiro_mwh", *(f"{name},5" for name in names)]))
    assert folder.values("retiros", "participant") == names


def test_a_total_that_could_be_data_must_add_up(folder):
    table = "participante,retiro_mwh|A,10.5|B,20|Total general,{}|Fuente: COES,"
    assert folder.text("retiros.csv", table.format(30.5)).values("retiros", "participant") == ["A", "B"]
    assert folder.text("retiros.csv", table.format(40)).faults() == [("doubtful_total", 4, None)]


@pytest.mark.parametrize(
    "row",
    [
        "2026-10-02",
        "2026-13-01",
        "hoy,,,subir",
        ",,A",
        "#REF!,#REF!",
        "2026-10-01,,TOTAL ENERGIES,subir,5,si",
    ],
)
def test_a_broken_row_of_data_is_never_dropped(folder, row):
    assert {line for _, line, _ in folder.text("deficit.csv", f"{DEFICIT}|{ROW}|{row}").faults()} == {3}
    assert not folder.read().is_whole("deficit")


def test_data_above_the_header(folder):
    assert folder.text("deficit.csv", f"{ROW}|{DEFICIT}|{ROW}").codes() == ["data_above"]


def test_an_unquoted_decimal_comma(folder):
    header = "fecha,periodo,urs,sentido,programada_mw,ejecutada_mw"
    folder.text(
        "reserva.csv",
        f"{header}|2026-10-01,1,A,subir,68,89,|2026-10-01,2,A,subir,68,89,5|2026-10-01,3,A,subir,6.5,,",
    )
    assert folder.faults() == [("extra_cells", 2, None), ("extra_cells", 3, None)]


@pytest.mark.parametrize("label", ["minuto", "mintuos", "minutos de falla"])
def test_a_near_miss_of_an_absent_column(folder, label):
    assert folder.text("deficit.csv", f"{DEFICIT},{label}|{ROW},20").faults() == [
        ("near_column", 1, "minutos")
    ]
    assert folder.text("deficit.csv", f"{DEFICIT},{label},minutos|{ROW},20,30").values(
        "deficit", "minutes"
    ) == [30]


def test_a_repeated_column_and_a_spare_synonym(folder):
    assert folder.text("deficit.csv", f"{DEFICIT},MW|{ROW},6").codes() == ["repeated_column"]
    assert folder.text("deficit.csv", f"potencia,{DEFICIT}|6,{ROW}").values("deficit", "mw") == [5]


def test_long_repeats_are_grouped(folder):
    faults = folder.text("deficit.csv", "|".join([DEFICIT, *["2026-10-01,25,A,subir,5,si"] * 500])).faults()
    assert faults == [*(("out_of_range", row, "periodo") for row in range(2, 12)), ("more", 12, "periodo")]


def test_names_take_the_spelling_of_the_table_urs(folder):
    folder.text("urs.csv", "urs,barra|Urs Mantaro,BARRA 1 220|Otra,BARRA 12 20")
    folder.text("deficit.csv", f"{DEFICIT}|2026-10-01,1,URS\xa0 MÁNTARO,subir,5,si")
    assert folder.values("deficit", "urs") == ["Urs Mantaro"]
    assert folder.values("urs", "bar") == ["BARRA 1 220", "BARRA 12 20"]


@pytest.mark.parametrize("order", [1, -1])
def test_the_chosen_spelling_does_not_depend_on_row_order(folder, order):
    folder.text(
        "retiros.csv", "|".join(["participante,retiro_mwh", *["PERU SA,1", "Peru\u0301 SA,1"][::order]])
    )
    assert folder.values("retiros", "participant") == ["Perú SA"] * 2


def test_one_column_for_each_urs(folder):
    rows = "2026-10-01,1,subir,6,7000,13|2026-10-01,2,subir,,8000,8"
    folder.text("reserva.csv", f"fecha,periodo,sentido,URS-A,URS-B (kW),Total|{rows}")
    assert folder.values("reserva", "urs", "period", "programmed_mw") == [
        ("URS-A", 1, 6),
        ("URS-B", 1, 7),
        ("URS-B", 2, 8),
    ]
    assert [origin.letters["programmed_mw"] for origin in folder.values("reserva", "origin")] == [
        "D",
        "E",
        "E",
    ]


def test_amounts_as_the_regulator_prints_them(folder):
    rows = [
        ["Reserva adjudicada (S/.)"],
        ["Concepto: RAd"],
        ["Fecha:", DAY, "Sentido:", "subir"],
        ["PERIODO DE RSF", "URS-A", "URS-B"],
        [1, 1127, 17132],
        [2, "-", 435],
        ["Total", 1127, 17567],
    ]
    folder.book("x.xlsx", liquidacion_coes=rows)
    assert set(folder.values("liquidacion_coes", "term", "date", "direction")) == {("RAd", DAY, "subir")}
    assert folder.values("liquidacion_coes", "urs", "period", "amount") == [
        ("URS-A", 1, 1127),
        ("URS-A", 2, 0),
        ("URS-B", 1, 17132),
        ("URS-B", 2, 435),
    ]


def test_one_column_for_each_concept(folder):
    folder.text("liquidacion_coes.csv", "urs,RAd,AR (S/),PRNS|A,1,2,3|B,4,5,6|TOTAL,5,7,9")
    assert folder.values("liquidacion_coes", "term", "amount") == [
        ("RAd", 1),
        ("RAd", 4),
        ("AR", 2),
        ("AR", 5),
        ("PRNS", 3),
        ("PRNS", 6),
    ]


@pytest.mark.parametrize("label", ["{}", "{}.0", "P{}", "{:02}:00"])
def test_one_column_for_each_period(folder, label):
    periods = range(1, 25)
    labels, costs = ",".join(map(label.format, periods)), ",".join(str(10 * period) for period in periods)
    folder.text("cmg.csv", f"fecha,barra,{labels}|2026-10-01,B,{costs}")
    assert folder.values("cmg", "period", "cmg") == [(period, 10 * period) for period in periods]


def test_periods_from_zero_are_refused(folder):
    assert folder.text("cmg.csv", "fecha,barra,0,1,2|2026-10-01,B,5,5,5").codes() == ["out_of_range"]


def test_misspelt_columns_are_not_taken_for_a_wide_table(folder):
    folder.text("reserva.csv", "fecha,periodo,sentido,unidad,programda_mw|2026-10-01,1,subir,A,5")
    assert folder.codes() == ["missing_column", "near_column"]


def test_a_second_block_does_not_take_the_titles_of_the_first(folder):
    block = "Sentido: {}|fecha,periodo,URS-A,URS-B|2026-10-01,{},6,7"
    folder.text("reserva.csv", f"{block.format('subir', 1)}|{block.format('bajar', 2)}")
    assert set(folder.values("reserva", "direction", "period")) == {("subir", 1), ("bajar", 2)}
