from datetime import date, datetime, time, timedelta
from decimal import Decimal

import pytest

FIRST, SECOND = date(2026, 10, 1), date(2026, 10, 2)
TWO_DAYS = [(day, interval) for day in (FIRST, SECOND) for interval in range(1, 97)]
OFFER = "fecha;periodo;urs;sentido;mw;precio;bloques;presentada|2026-10-01;1;A;subir;9;9;1;"


def demand(folder, stamps, header="fecha_hora"):
    return folder.text(
        "demanda.csv", "|".join([f"{header},ejecutado_mwh,programado_mwh", *(f"{s},8,4" for s in stamps)])
    )


def quarter_hours(midnight):
    for day, interval in TWO_DAYS:
        end = datetime.combine(day, time()) + timedelta(minutes=15 * interval)
        yield midnight.format(day=day, next=end.date()) if interval == 96 else f"{end:%Y-%m-%d %H:%M}"


@pytest.mark.parametrize(
    "written",
    [
        *("2026-09-05", "05/09/2026", "5-9-26", "05.09.2026", "2026/09/05", "20260905", "46270"),
        *("5 de setiembre de 2026", "sábado, 5 de Septiembre del 2026", "05-Set-26", "5-sept.-2026"),
        *("5 Sep 2026", "September 5, 2026", "2026-09-05 00:00:00", "05/09/2026 12:00:00 a. m."),
    ],
)
def test_ways_to_write_a_date(folder, written):
    folder.text("limites.csv", f"fecha;limite_ma|{written};1")
    assert folder.values("limites", "date") == [date(2026, 9, 5)]


@pytest.mark.parametrize(
    "written", ["31/09/2026", "2026-10", "12", "9999-12-31", "0001-01-01", "8 de octubre", "mañana"]
)
def test_what_is_not_a_date(folder, written):
    assert folder.text("no_laborables.csv", f"fecha|{written}").faults() == [("not_a_date", 2, "fecha")]


def test_the_month_comes_first_only_on_request(folder):
    assert folder.text("no_laborables.csv", "fecha|10/2/2026|10/31/2026").codes() == ["month_first"]
    assert folder.values("no_laborables", "date", orden_fecha="mes_dia") == [SECOND, date(2026, 10, 31)]
    assert "orden_fecha=mes_dia" in folder.text("no_laborables.csv", "fecha|10/2/2026").said()
    assert folder.text("no_laborables.csv", "fecha|10/2/2026|13/2/2026").said() == ""


@pytest.mark.parametrize(
    "written",
    ["30/09/2026 22:00:01", "30/09/2026 10:00:01 p. m.", "2026-10-01T03:00:01Z", "2026-09-30T22:00:01-05:00"],
)
def test_an_instant_is_in_lima_time(folder, written):
    assert folder.text("ofertas.csv", OFFER + written).values("ofertas", "submitted") == [
        datetime(2026, 9, 30, 22, 0, 1)
    ]


def test_an_instant_needs_its_time(folder):
    assert folder.text("ofertas.csv", f"{OFFER}2026-09-30").faults() == [("no_time", 2, "presentada")]


@pytest.mark.parametrize("midnight", ["{day} 24:00", "{day} 23:59", "{day} 00:00", "{next} 00:00"])
def test_every_way_to_end_a_day(folder, midnight):
    assert demand(folder, quarter_hours(midnight)).values("demanda", "date", "interval") == TWO_DAYS
    apart = [stamp.replace(" ", ",") for stamp in quarter_hours(midnight)]
    assert demand(folder, apart[::-1], "fecha,hora").values("demanda", "date", "interval") == TWO_DAYS[::-1]
    assert folder.values("demanda", "origin")[0].letters["interval"] == "B"


def test_times_that_may_mark_starts_are_asked_about(folder):
    demand(folder, [datetime(2026, 10, 1) + timedelta(minutes=15 * n) for n in range(192)])
    assert folder.codes() == ["starts_or_ends"]
    assert folder.values("demanda", "date", "interval", marca_tiempo="inicio") == TWO_DAYS
    assert folder.values("demanda", "date", "interval", marca_tiempo="fin")[:2] == [(FIRST, 96), (FIRST, 1)]


def test_a_lone_midnight(folder):
    assert demand(folder, ["2026-10-02 00:00"]).values("demanda", "date", "interval") == [(FIRST, 96)]
    assert demand(folder, ["2026-10-02,00:00"], "fecha,hora").codes() == ["which_midnight"]


def test_a_stamp_beside_a_numbered_interval(folder):
    demand(folder, ["2026-10-01 23:45,95", "2026-10-02 00:00,96"], "fecha,intervalo")
    assert folder.values("demanda", "date", "interval") == [(FIRST, 95), (FIRST, 96)]


def test_a_time_between_intervals_is_refused(folder):
    assert demand(folder, ["2026-10-01 00:20"]).faults() == [("off_grid", 2, "fecha")]


@pytest.mark.parametrize(
    ("label", "cells"),
    [
        ("hora", [1, 24]),
        ("periodo", ["00:00-01:00", "23:00 - 00:00"]),
        ("hora", [time(1), timedelta(1)]),
        ("hora", [time(1), "PT24H00M00S"]),
        ("hora inicio", [time(0), time(23)]),
    ],
)
def test_periods(folder, label, cells):
    folder.book(
        "x.xlsx",
        precios=[["fecha", label, "precio_subir", "precio_bajar"], *([FIRST, c, 1, 1] for c in cells)],
    )
    assert folder.values("precios", "date", "period") == [(FIRST, 1), (FIRST, 24)]


def test_excel_stamps_with_their_noise(folder):
    stamps = [datetime(2026, 10, 1, 23, 44, 59, 994_000), datetime(2026, 10, 2)]
    folder.book(
        "x.xlsx", demanda=[["fecha", "ejecutado_mwh", "programado_mwh"], *([s, 1, 1] for s in stamps)]
    )
    assert folder.values("demanda", "date", "interval") == [(FIRST, 95), (FIRST, 96)]


def test_half_hours_become_quarter_hours_with_a_warning(folder):
    demand(folder, ["2026-10-01 00:30", "2026-10-01 01:00"])
    assert sorted(folder.values("demanda", "interval", "executed_mwh", "line")) == [
        (1, 4, 2),
        (2, 4, 2),
        (3, 4, 3),
        (4, 4, 3),
    ]
    inputs = folder.read()
    assert [notice.clause for notice in inputs.notices] == ["II.2.3"]
    assert inputs.files[0].tables == {"demanda": 2}


def test_a_half_hourly_price_is_repeated_and_an_hourly_one_is_a_period(folder):
    folder.text("cmg.csv", "fecha_hora,barra,cmg|2026-10-01 00:30,B,10.5|2026-10-01 01:00,B,20")
    assert sorted(folder.values("cmg", "interval", "cmg")) == [
        (1, Decimal("10.5")),
        (2, Decimal("10.5")),
        (3, 20),
        (4, 20),
    ]
    folder.text("cmg.csv", "fecha_hora,barra,cmg|2026-10-01 02:00,B,10")
    assert folder.values("cmg", "period", "interval") == [(2, None)]


def test_events_on_the_half_hour_are_still_quarter_hours(folder):
    folder.text("exclusiones.csv", "fecha,hora|2026-10-01,00:30|2026-10-01,01:00")
    assert folder.values("exclusiones", "interval") == [2, 4]


@pytest.mark.parametrize(("header", "span"), [("desde,hasta", "13:00,{}"), ("hora", "13:00-{}")])
def test_a_span_of_several_intervals_does_not_pass_for_its_last(folder, header, span):
    table = f"fecha,{header}|Nota: x|2026-10-01,{span}"
    assert folder.text("exclusiones.csv", table.format("13:15")).values("exclusiones", "interval") == [53]
    assert folder.text("exclusiones.csv", table.format("14:00")).values("exclusiones", "interval") == [
        53,
        54,
        55,
        56,
    ]
    folder.text(
        "demanda.csv", f"fecha,{header},ejecutado_mwh,programado_mwh|2026-10-01,{span.format('14:15')},1,1"
    )
    assert folder.faults() == [("not_one_slot", 2, None)]


@pytest.mark.parametrize(
    ("table", "text", "field", "value"),
    [
        ("retiros", "Mes: 10/1/2026|participante,retiro_mwh|A,5", "month", "2026-10"),
        ("retiros", "participante,10/1/2026|A,5", "month", "2026-10"),
        ("exclusiones", "inicio,fin|10/31/2026 18:00,10/31/2026 18:10", "date", "2026-10-31"),
        ("reserva", "URS: A|Sentido: subir|,1,2|10/31/2026,5,", "date", "2026-10-31"),
        # COES's own export has the day first, whatever the user's files have.
        (
            "demanda",
            "FECHA,EJECUTADO,PROG. DIARIA,PROG. SEMANAL|13/10/2026 00:15,6,6,1",
            "date",
            "2026-10-13",
        ),
    ],
)
def test_the_order_of_dates_holds_wherever_they_stand(folder, table, text, field, value):
    read = folder.text(f"{table}.csv", text).values(table, field, orden_fecha="mes_dia")
    assert list(map(str, read)) == [value]


@pytest.mark.parametrize(
    ("times", "marks", "periods"),
    [
        ("18:00,19:00", "fin", [18, 19]),
        ("18:00,19:00", "inicio", [19, 20]),
        ("00:00,01:00", "inicio", [1, 2]),
        ("23:00,24:00", "inicio", [23, 24]),
        ("23:00,00:00", "inicio", [23, 24]),
        ("17:00-18:00,18:00-19:00", "inicio", [18, 19]),
    ],
)
def test_times_across_mark_starts_on_request_unless_they_show_ends(folder, times, marks, periods):
    folder.text("reserva URS-A subir.csv", f"Fecha,{times}|2026-10-01,5,6")
    assert folder.values("reserva", "period", marca_tiempo=marks) == periods
