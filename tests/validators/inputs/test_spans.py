"""Ranges of days, and events by their start and end."""

from datetime import date, datetime, time
from itertools import pairwise

import pytest

FIRST, SECOND = date(2026, 10, 1), date(2026, 10, 2)


def deficit(folder, header, *rows):
    return folder.text(
        "deficit.csv", "|".join([f"{header},urs,sentido,mw,imputable", *(f"{r},A,subir,10,si" for r in rows)])
    )


@pytest.mark.parametrize("header", ["Desde,Hasta", "Fecha de inicio,Fecha de fin", "Inicio,Fin"])
def test_a_range_gives_each_of_its_days(folder, header):
    folder.text("cobertura.csv", f"URS,{header},Sentido,MW,Precio|A,2026-01-01,2027-12-31,subir,15,38")
    days = folder.values("cobertura", "date")
    assert (len(set(days)), days[0], days[-1]) == (730, date(2026, 1, 1), date(2027, 12, 31))
    assert folder.read().days("cobertura", ranged=False) == set()


def test_a_range_in_a_table_by_period_or_in_a_title(folder):
    folder.text("reserva.csv", "Desde: 2026-10-01,Hasta: 2026-10-02|Hora,URS,Subir,Bajar|19,A,5,")
    assert folder.values("reserva", "date", "period") == [(FIRST, 19), (SECOND, 19)]


@pytest.mark.parametrize("days", ["2026-10-02,2026-10-01", "2026-10-01,2199-10-01"])
def test_an_impossible_range(folder, days):
    assert folder.text("limites.csv", f"desde,hasta,limite_ma|{days},5").faults() == [
        ("layout.bad_range", 2, "hasta")
    ]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("inicio,fin", "2026-10-01 23:40,2026-10-02 01:05"),
        ("desde,hasta", "01/10/2026 23:40,02/10/2026 01:05"),
        ("fecha,hora inicio,hora fin", "2026-10-01,23:40,01:05"),
        ("fecha,hora", "2026-10-01,23:40-01:05"),
        ("fecha inicio,hora inicio,fecha fin,hora fin", "2026-10-01,23:40,2026-10-02,01:05"),
        ("fecha,inicio,duración (min)", "2026-10-01,23:40,85"),
        ("fecha,inicio,fin,minutos", "2026-10-01,23:40,01:05,85"),
        ("fecha,periodo,inicio,fin", "2026-10-01,24,23:40,01:05"),
    ],
)
def test_an_event_is_cut_into_periods_and_minutes(folder, header, row):
    cut = deficit(folder, header, row).values("deficit", "date", "period", "minutes", "line")
    assert cut == [(FIRST, 24, 20, 2), (SECOND, 1, 60, 2), (SECOND, 2, 5, 2)]


def test_times_as_a_workbook_holds_them(folder):
    header = ["Fecha", "Hora inicio", "Hora fin", "URS", "Sentido", "MW", "Imputable"]
    spans = [
        (time(18), time(18, 15)),
        (time(23), time(0)),
        (datetime(2026, 10, 2), datetime(2026, 10, 2, 0, 30)),
    ]
    folder.book("a.xlsx", deficit=[header, *([FIRST, *span, "A", "subir", 10, "Sí"] for span in spans)])
    assert folder.values("deficit", "date", "period", "minutes") == [
        (FIRST, 19, 15),
        (FIRST, 24, 60),
        (SECOND, 1, 30),
    ]


def test_stretches_in_seconds_fill_their_hour_exactly(folder):
    marks = ["18:00:00", "18:00:40", "18:01:20", "19:00:00"]
    deficit(folder, "fecha,inicio,fin", *(f"2026-10-01,{a},{b}" for a, b in pairwise(marks)))
    assert (sum(folder.values("deficit", "minutes")), folder.doubts()) == (60, [])


def test_an_event_that_ends_at_23_59_lasts_to_midnight(folder):
    assert deficit(folder, "fecha,inicio,fin", "2026-10-01,23:40,23:59").values("deficit", "minutes") == [20]


def test_minutes_within_a_whole_period(folder):
    assert deficit(folder, "fecha,desde,hasta,minutos", "2026-10-01,18:00,19:00,20").values(
        "deficit", "period", "minutes"
    ) == [(19, 20)]


@pytest.mark.parametrize(
    ("header", "row", "code"),
    [
        ("fecha,inicio,fin", "2026-10-01,18:15,18:00", "layout.bad_span"),
        ("fecha,inicio,fin", "2026-10-01,18:15,18:15", "layout.bad_span"),
        ("fecha,inicio,fin", "2026-10-01,18:15,", "blank"),
        ("fecha,inicio,fin", "2026-10-01,18:15,sigue", "layout.not_an_instant"),
        ("fecha,inicio,fin,minutos", "2026-10-01,18:15,18:30,40", "layout.other_minutes"),
        ("inicio,fin", "2026-10-01,2026-10-03", "layout.no_span"),
    ],
)
def test_an_event_that_cannot_be(folder, header, row, code):
    assert deficit(folder, header, row).codes() == [code]


def test_an_exclusion_takes_every_interval_that_it_touches(folder):
    folder.text("exclusiones.csv", "inicio,fin|2026-10-01 13:10,2026-10-01 13:31")
    assert folder.values("exclusiones", "interval") == [53, 54, 55]


def test_a_programme_by_half_hours_is_read_as_stretches(folder):
    rows = [
        f"2026-10-01,{clock},A,subir,{mw}"
        for clock, mw in (("00:30", 5), ("01:00", 5), ("01:30", 6), ("02:00", 7))
    ]
    folder.text("reserva.csv", "|".join(["fecha,hora,urs,sentido,programada_mw", *rows]))
    assert folder.values("reserva", "period", "programmed_mw", "minutes") == [
        (1, 5, 30),
        (1, 5, 30),
        (2, 6, 30),
        (2, 7, 30),
    ]
    assert folder.doubts() == []
    assert folder.text("reserva.csv", f"fecha,hora,urs,sentido,programada_mw|{rows[0]}").codes() == [
        "off_grid"
    ]
