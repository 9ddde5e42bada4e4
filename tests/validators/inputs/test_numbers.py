from decimal import Decimal

import pytest

from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import read_value
from coes_pr22.validators.inputs.values.units import scale_of
from coes_pr22.validators.inputs.words import fold
from coes_pr22.validators.tables.base.schema import schemas


def payments(folder, *amounts, separator=";"):
    lines = [f"E{number}{separator}{amount}" for number, amount in enumerate(amounts)]
    return folder.text("pagos_coes.csv", "|".join([f"participante{separator}monto", *lines]))


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("12,5", "12.5"),
        ("1.234,5", "1234.5"),
        ("1,234.5", "1234.5"),
        ("1.234.567", "1234567"),
        ("1\xa0740,787", "1740.787"),
        ("1'234,567.89", "1234567.89"),
        ("0,125", "0.125"),
        ("S/ 1,234.50", "1234.5"),
        ("S/. 12", "12"),
        ("-S/ 12", "-12"),
        ("(1,234.50)", "-1234.5"),
        ("S/ (7)", "-7"),
        ("−3", "-3"),
        ("1,5E+03", "1500"),
        ("１２．５", "12.5"),
        ("50.009999999999998", "50.01"),
        ("1234567890.1234567", "1234567890.1234567"),
        ("-", "0"),
    ],
)
def test_ways_to_write_a_number(folder, written, value):
    assert payments(folder, written).values("pagos_coes", "amount") == [Decimal(value)]


@pytest.mark.parametrize(
    ("written", "code"),
    [
        *(
            (text, "not_a_number")
            for text in ("NaN", "inf", "n/a", "ca. 5", "1,23,4", "1_000", "(5", "--5", "$5")
        ),
        ("5 USD", "unit_in_cell"),
        ("#¡DIV/0!", "error_value"),
        ("#N/D", "error_value"),
        ("1e15", "magnitude"),
        ("1e-999", "magnitude"),
        ("9" * 3000, "too_long"),
        ("", "blank"),
        ("1,234", "ambiguous"),
        ("1.234", "ambiguous"),
    ],
    ids=lambda text: text[:12],
)
def test_what_is_not_a_number(folder, written, code):
    assert payments(folder, 7, written).faults() == [(code, 3, "monto")]


def test_a_column_settles_its_own_mark(folder):
    assert payments(folder, "1,234", "0,5").values("pagos_coes", "amount")[0] == Decimal("1.234")
    assert payments(folder, "1,234", "0.5").values("pagos_coes", "amount")[0] == 1234
    assert "thousands mark" in folder.said()
    assert payments(folder, "1,234", "0.5", "0,5").codes() == ["ambiguous"]


def test_another_column_settles_it(folder):
    folder.text("limites.csv", "fecha;limite_ma;limite_mc|01.10.2026;1,234;303,5")
    assert folder.values("limites", "adjustment_limit") == [Decimal("1.234")]


def test_the_option_settles_only_what_the_file_does_not(folder):
    payments(folder, "1,234").text("retiros.csv", "participante,retiro_mwh|A,12.147")
    assert folder.values("pagos_coes", "amount", separador_decimal="punto") == [1234]
    assert folder.values("retiros", "withdrawal_mwh", separador_decimal="coma") == [Decimal("12.147")]
    folder.text("parametros.csv", "clave,valor|Separador decimal,Coma")
    assert folder.values("pagos_coes", "amount") == [Decimal("1.234")]


def test_between_commas_a_point_is_decimal_and_a_quoted_comma_is_doubtful(folder):
    assert payments(folder, "12.147", separator=",").values("pagos_coes", "amount") == [Decimal("12.147")]
    assert payments(folder, '"1,234"', separator=",").codes() == ["ambiguous"]
    assert payments(folder, "12.147", '"2,5"', separator=",").codes() == ["ambiguous"]


def test_a_fault_late_in_a_clean_column_is_found(folder):
    rows = [f"E{number},{number}.5" for number in range(500)]
    folder.text("retiros.csv", "|".join(["participante,retiro_mwh", *rows, "X,abc", "Y,-1"]))
    assert folder.faults() == [("not_a_number", 502, "retiro_mwh"), ("too_low", 503, "retiro_mwh")]
    assert folder.text("retiros.csv", "participante,retiro_mwh|A,1|B,-1").codes() == ["too_low"]


def test_spreadsheet_floats_are_read_as_typed(folder):
    rows = [["A", 50.01], ["B", 0.1 + 0.2], ["C", 1.234], ["D", "7,5"], ["E", 1e-7]]
    amounts = folder.book("pagos_coes.xlsx", Hoja1=[["participante", "monto"], *rows]).values(
        "pagos_coes", "amount"
    )
    assert amounts == [Decimal(text) for text in ("50.01", "0.3", "1.234", "7.5", "0.0000001")]


def test_true_is_not_one(folder):
    folder.book("x.xlsx", pagos_coes=[["participante", "monto"], ["A", 1], ["B", True]])
    assert folder.faults() == [("not_a_number", 3, "monto")]


def test_a_dash_is_zero_only_in_an_amount(folder):
    assert folder.text("retiros.csv", "participante,retiro_mwh|A,-").codes() == ["not_a_number"]


@pytest.mark.parametrize(
    ("header", "written", "price"),
    [
        ("precio (S//kW-h)", "0.303", 303),
        ("Precio [S/./MWh]", "303", 303),
        ("precio S//kWh", "0.303", 303),
        ("precio_s_kwh", "0.303", 303),
        ("precio (ctm. S//kWh)", "30.3", 303),
    ],
)
def test_units_in_headers(folder, header, written, price):
    folder.text("cobertura.csv", f"fecha,urs,sentido,mw (kW),{header}|2026-10-01,A,subir,6000,{written}")
    assert folder.values("cobertura", "mw", "price") == [(6, price)]
    assert folder.values("cobertura", "origin")[0].units["mw"] == "kW"


@pytest.mark.parametrize("unit", ["MW", "US$/MWh", "S//kW-mes", "miles"])
def test_a_unit_of_another_dimension_is_refused(folder, unit):
    folder.text("limites.csv", f"fecha,limite_ma ({unit})|2026-10-01,3")
    assert folder.faults() == [("bad_unit", 1, "limite_ma")]


def test_a_row_of_units(folder):
    assert folder.text("limites.csv", "fecha,limite_ma|,S//kWh|2026-10-01,0.2").values(
        "limites", "adjustment_limit"
    ) == [200]
    assert folder.text("limites.csv", "fecha,limite_ma|,-|2026-10-01,2").values(
        "limites", "adjustment_limit"
    ) == [2]


def test_average_power_becomes_energy_and_a_bare_name_is_not_guessed(folder):
    folder.text("demanda.csv", "fecha,intervalo,Ejecutado (MW),programado_mw|2026-10-01,1,6000,6100")
    assert folder.values("demanda", "executed_mwh", "programmed_mwh") == [(1500, 1525)]
    folder.text("demanda.csv", "fecha,intervalo,ejecutado,programado_mwh|2026-10-01,1,6000,6100")
    assert folder.faults() == [("unit_needed", 1, "ejecutado_mwh")]


def test_seconds_become_exact_minutes(folder):
    folder.text(
        "deficit.csv", "fecha,periodo,urs,sentido,mw,imputable,minutos (s)|2026-10-01,1,A,subir,1,si,3600"
    )
    assert folder.values("deficit", "minutes") == [60]


def test_percentages(folder):
    header = ["fecha", "periodo", "precio_subir", "precio_bajar", "alfa (%)", "beta"]
    folder.book("x.xlsx", precios=[header, ["2026-10-01", 1, 5, 5, 15, "20 %"]])
    assert folder.values("precios", "alpha", "beta") == [(Decimal("0.15"), Decimal("0.2"))]
    assert folder.book("x.xlsx", precios=[header, ["2026-10-01", 1, 5, 5, 0.15, 0]]).codes() == ["percent"]


def test_a_lone_value():
    fields = schemas()["liquidacion_coes"].fields
    assert [str(read_value(fields["amount"], text)) for text in ("S/ 0,05", "1.234")] == ["0.05", "1.234"]
    assert str(read_value(fields["date"], "02/10/2026")) == "2026-10-02"
    with pytest.raises(UnreadableError) as refusal:
        read_value(fields["amount"], "1,234")
    assert "Write 1234 or 1.234" in refusal.value.message.render("en")
    assert [fold("Tolerancia"), fold(" fecha  Córte")] == ["tolerancia", "fecha_corte"]


@pytest.mark.parametrize(
    ("stated", "wanted", "factor"),
    [("miles de soles", "S/", 1000), ("En millones de S/.", "S/", 10**6), ("miles de kWh", "MWh", 1)],
)
def test_thousands_and_millions_of_a_unit(stated, wanted, factor):
    assert scale_of(stated, wanted).factor == factor


def test_thousands_of_dollars_are_still_dollars():
    with pytest.raises(UnreadableError, match="bad_unit"):
        scale_of("miles de US$", "S/")
