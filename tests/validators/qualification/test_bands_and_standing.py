"""The look-ups that the markets and the liquidation share."""

from datetime import date
from decimal import Decimal

import pytest

from coes_pr22 import api
from coes_pr22.validators.qualification.bands import UNBOUNDED, band_of
from coes_pr22.validators.qualification.standing import standing_of, standing_throughout
from coes_pr22.validators.storage.unlinked import unlinked_consumption
from support import write_tables

DAY = date(2027, 3, 16)
GROUP = "urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar"
GROUP += ",respuesta_s,mando_remoto"
LINK = "fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo,confirmada\n2027-03-16,"
DISPATCH = "fecha,periodo,grupo,despachado\n2027-03-16,20,"
ALONE = {"grupos": f"{GROUP}\nP,GA,C,E,70,88,9,9,4,si"}
LINKED = ALONE | {"equipos": "equipo,capacidad_mw\nBAT,14", "vinculaciones": LINK + "BAT,GA,1,19,21,si"}


def ask(folder, tables, question, *arguments, **options):
    with api.opened([write_tables(folder, tables)], {}) as case:
        return question(case, *arguments, **options)


def two_groups(column, cell):
    blank = "," * column.count(",")
    return {"grupos": f"{GROUP},{column}\nP,GA,C,E,70,88,9,9,4,si,{blank}\nP,GB,C,E,70,88,9,9,4,si,{cell}"}


def declared(mw):
    return {"urs": f"urs,banda_mw\nP,{mw}"}


@pytest.mark.parametrize(
    ("tables", "period", "mw", "most"),
    [
        (declared(30), 20, 30, 30),
        (ALONE, 20, 18, 18),
        (ALONE | declared(15), 20, 15, 15),
        (ALONE | declared(42), 20, 42, 42),
        (ALONE | {"parametros": "clave,valor\nmercado_completo,no"}, 20, 18, UNBOUNDED),
        (two_groups("disponible", "no") | declared(36), 20, 18, 36),
        (two_groups("indisponible_desde", "2027-03-16") | declared(36), 20, 18, 18),
        (two_groups("indisponible_desde", "2027-03-17"), 20, 36, 36),
        (two_groups("indisponible_hasta", "2027-03-16"), 20, 18, 18),
        (two_groups("indisponible_hasta", "2027-03-15"), 20, 36, 36),
        (two_groups("indisponible_desde,indisponible_hasta", "2027-03-16,2027-03-16"), 20, 18, 18),
        (two_groups("oferta_desde", "2027-03-16"), 20, 36, 36),
        (two_groups("oferta_desde", "2027-03-17"), 20, 18, 18),
        (LINKED, 18, 18, 18),
        (LINKED, 20, 18, 32),
        (LINKED, None, 18, 32),
        (LINKED | {"despacho_grupos": DISPATCH + "GA,si"}, 20, 32, 32),
        (LINKED | {"despacho_grupos": DISPATCH + "GA,no"}, 20, 18, 18),
        (LINKED | declared(32), 4, 18, 32),
        (LINKED | {"vinculaciones": LINK + "BAT,GA,1,19,21,no"}, 20, 18, 18),
        (LINKED | {"vinculaciones": LINK + "BAT,OTHER,1,19,21,si"}, 20, 18, 18),
        (ALONE | {"vinculaciones": LINKED["vinculaciones"]}, 20, 18, UNBOUNDED),
        (declared(18) | {name: LINKED[name] for name in ("equipos", "vinculaciones")}, 20, 18, 32),
    ],
)
def test_the_band_in_operation(tmp_path, tables, period, mw, most):
    band = ask(tmp_path, tables, band_of, "P", DAY, period)
    assert (band.mw, band.most) == (mw, most)
    assert (band.doubt is None) is band.is_certain is (mw == most)
    assert all(
        sentence.render(lang) for sentence in (band.source, band.doubt) if sentence for lang in ("es", "en")
    )


@pytest.mark.parametrize(("period", "mw"), [(18, 18), (19, 32), (21, 32), (22, 18)])
def test_an_offer_counts_every_link_notified_whatever_the_dispatch(tmp_path, period, mw):
    tables = LINKED | {"despacho_grupos": f"fecha,periodo,grupo,despachado\n2027-03-16,{period},GA,no"}
    band = ask(tmp_path, tables, band_of, "P", DAY, period, as_offered=True)
    assert (band.mw, band.most) == (mw, mw)


@pytest.mark.parametrize(
    ("column", "cell", "mw"),
    [("disponible", "no", 36), ("indisponible_desde", "2027-03-16", 36), ("oferta_desde", "2027-03-17", 18)],
)
def test_an_award_is_not_held_to_a_later_outage(tmp_path, column, cell, mw):
    band = ask(tmp_path, two_groups(column, cell), band_of, "P", DAY, despite_outages=True)
    assert (band.mw, band.most) == (mw, mw)


def test_equipment_listed_as_a_urs_gains_the_band_of_its_group(tmp_path):
    tables = LINKED | {"urs": "urs,banda_mw\nP,18\nBAT,14"}
    assert ask(tmp_path, tables, band_of, "BAT", DAY, 20, as_offered=True).mw == 32


def test_a_urs_with_no_band_and_no_groups_has_none(tmp_path):
    assert ask(tmp_path, {"urs": "urs\nP"}, band_of, "P", DAY) is None


def last_tests(day):
    return {"urs": f"urs,fecha_prueba\nP,{day}"}


def applied(*rows):
    return {
        "tramites": "\n".join(
            ["urs,tipo,solicitud,pruebas,notificacion,resultado", *(f"P,{r}" for r in rows)]
        )
    }


@pytest.mark.parametrize(
    ("tables", "answer", "why"),
    [
        (last_tests("2023-03-16"), "yes", "tested"),
        (last_tests("2023-03-15"), "no", "lapsed"),
        (last_tests("2027-03-16"), "yes", "tested"),
        (last_tests("2027-03-17"), "not_shown", "tested_later"),
        (last_tests(""), "not_shown", "no_tests"),
        (last_tests("") | applied("calificacion,2027-03-01,,,"), "no", "not_yet_tested"),
        (declared(25) | applied("calificacion,2027-03-01,,,"), "not_shown", "no_tests"),
        (last_tests("") | applied("adicion,2027-03-01,,,"), "not_shown", "no_tests"),
        (applied("calificacion,2027-03-01,2027-03-10,,"), "not_shown", "outcome_unknown"),
        (applied("calificacion,2027-03-01,2027-03-10,2027-03-16,"), "yes", "tested"),
        (applied("calificacion,2027-03-01,2027-03-10,2027-03-17,"), "no", "not_yet_notified"),
        (applied("calificacion,2027-03-01,2027-03-10,2027-03-16,no_apta"), "no", "unfit"),
        (applied("calificacion,2020-03-01,2020-03-10,2020-03-16,"), "not_shown", "no_tests"),
        (
            last_tests("2027-03-01") | applied("calificacion,2026-03-01,2026-03-10,2026-03-16,no_apta"),
            "yes",
            "tested",
        ),
        (
            last_tests("2026-01-01") | applied("adicion,2027-03-01,2027-03-10,2027-03-12,no_apta"),
            "yes",
            "tested",
        ),
        (
            last_tests("2027-09-10") | applied("calificacion,2023-09-01,2023-09-10,2023-09-20,"),
            "yes",
            "tested",
        ),
        (last_tests("2022-01-01") | LINKED, "not_shown", "may_be_linked"),
        (
            last_tests("2022-01-01")
            | LINKED
            | {"equipos": "equipo,capacidad_mw,fecha_prueba\nBAT,14,2023-03-16"},
            "yes",
            "linked",
        ),
        (
            last_tests("2022-01-01")
            | LINKED
            | {"equipos": "equipo,capacidad_mw,fecha_prueba\nBAT,14,2023-03-15"},
            "no",
            "lapsed",
        ),
    ],
)
def test_whether_a_urs_was_qualified(tmp_path, tables, answer, why):
    standing = ask(tmp_path, tables, standing_of, "P", DAY)
    assert (standing.answer, standing.why) == (answer, why)
    assert "P" in standing.reason.render("es")


@pytest.mark.parametrize(("last", "answer"), [(date(2027, 9, 10), "yes"), (date(2027, 9, 11), "no")])
def test_a_qualification_must_hold_at_both_ends_of_a_call(tmp_path, last, answer):
    assert ask(tmp_path, last_tests("2023-09-10"), standing_throughout, "P", DAY, last).answer == answer


HELD = {"equipos": "equipo,capacidad_mw,titular\nBAT,14,E"}
NOTIFIED = HELD | {"vinculaciones": LINKED["vinculaciones"]}


@pytest.mark.parametrize(
    ("tables", "row", "netted", "doubt"),
    [
        (NOTIFIED, "4,BAT,-3,", [3], None),
        (NOTIFIED, "4,BAT,3,", [], None),
        (NOTIFIED, "4,BAT,-7,", [7], None),
        (NOTIFIED, "4,BAT,-7.01,", [], "storage.too_much_energy"),
        (NOTIFIED, "80,BAT,-3,", [], "storage.link_not_shown"),
        (NOTIFIED | {"despacho_grupos": DISPATCH + "GA,si"}, "80,BAT,-3,retiro", [], None),
        (HELD, "4,BAT,-3,", [], "storage.link_not_shown"),
        (HELD, "4,BAT,-3,retiro", [3], None),
        (LINKED, "4,BAT,-3,", [], "storage.no_holder"),
    ],
)
def test_what_unlinked_equipment_consumed(tmp_path, tables, row, netted, doubt):
    energy = {"energia_equipos": f"fecha,intervalo,equipo,energia_mwh,tratamiento\n2027-03-16,{row}"}
    found = ask(tmp_path, tables | energy, unlinked_consumption)
    assert [item.mwh for item in found.known.get(("E", DAY, 4), [])] == list(map(Decimal, netted))
    assert [item.doubt.key for item in found.unsure] == [doubt] * bool(doubt)
