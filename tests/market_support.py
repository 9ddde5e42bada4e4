"""Tiny cases of both markets, built row by row, and their findings in one line each.

Unless it says otherwise, a row is of URS A, upward, in period 8 of `DAY`. So is a finding.
"""

import re
from decimal import Decimal

import pytest

from coes_pr22 import api
from coes_pr22.spec.amendments import Amendment
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.catalogue import catalogue
from support import write_tables

DAY, NEXT_DAY = "2026-10-01", "2026-10-02"
_SIDE = {"fecha": DAY, "periodo": 8, "sentido": "subir"}
_DAILY = {"fecha": DAY, "sentido": "subir"}


def rows_of(table, *positional, **defaults):
    return lambda *cells, **named: (table, defaults | dict(zip(positional, cells, strict=False)) | named)


unit = rows_of("urs", "urs", urs="A")
offer = rows_of("ofertas", "mw", "precio", **_SIDE, urs="A", mw=30, precio=100, bloques=24)
reserve = rows_of("reserva", "programada_mw", **_SIDE, urs="A", programada_mw=30)
called = rows_of("reserva", "programada_mw", **_SIDE, urs="A", origen="insuficiencia")
required = rows_of("requerimiento", "total_mw", "minima_mw", **_SIDE)
price = rows_of("precios", "precio_subir", fecha=DAY, periodo=8, precio_bajar=0)
limit = rows_of("limites", "limite_ma", fecha=DAY, limite_ma="")
deficit = rows_of("deficit", "mw", **_SIDE, urs="A", imputable="no")
outage = rows_of("indisponibilidad", "mw", **_SIDE, urs="A")
surplus = rows_of("superavit", "mw", **_SIDE, urs="A")
forecast = rows_of("cmg_previsto", "cmg", fecha=DAY, barra="SUR")
call = rows_of("convocatoria", "mw", **_DAILY)
bid = rows_of("ofertas_cobertura", "mw", "precio", **_DAILY, urs="A", registrada="2026-08-03 09:00:00")
award = rows_of("cobertura", "mw", "precio", **_DAILY, urs="A")
filing = rows_of("publicaciones", "producto", "presentado", anio=2026)
procedure = rows_of("tramites", "solicitud", urs="A")
setting = rows_of("parametros", "clave", "valor")
group = rows_of(
    "grupos",
    "grupo",
    "limite_superior_mw",
    urs="A",
    central="Alto Verde",
    empresa="Alfa",
    limite_inferior_mw=0,
    gradiente_subir=20,
    gradiente_bajar=20,
    respuesta_s=5,
    mando_remoto="si",
)


def update(mw, offered_price, situation, **cells):
    """An offer for an RDO that starts in period 5."""
    rdo = {"programa": "RDO1", "desde_periodo": 5, "bloques": 20, "situacion": situation}
    return offer(mw, offered_price, **rdo | cells)


WHOLE = setting("mercado_completo", "si")
STRICT = ("readings", {"award-above-limit": "strict"})
SHARED_BAND = ("readings", {"band-check": "sum"})
BAND_50 = unit(banda_mw=50)
LAPSED = unit(fecha_prueba="2022-01-10")
BAND_40_TO_60 = [group("G1", 40), group("G2", 20, disponible="no")]
"""Nothing says when the second group was out."""
BAND_40_OR_MORE = [group("G1", 40), setting("mercado_completo", "no")]
"""The list of groups may be partial."""
LINKED_TO_NOON = [
    group("G1", 40),
    ("equipos", {"equipo": "E", "capacidad_mw": 20}),
    (
        "vinculaciones",
        {"fecha": DAY, "equipo": "E", "grupo": "G1", "prelacion": 1, "desde_periodo": 1, "hasta_periodo": 12},
    ),
]
"""A band of 40 MW, and of 60 in the periods in which the group is dispatched."""


def write_rows(folder, rows):
    tables = {}
    for name, row in rows:
        tables.setdefault(name, []).append(row)
    for name, found in tables.items():
        header = list(dict.fromkeys(column for row in found for column in row))
        tables[name] = [header, *([row.get(column, "") for column in header] for row in found)]
    return write_tables(folder, tables)


def outcome_of(folder, rows):
    rows = list(rows)
    readings = {key: choice for name, row in rows if name == "readings" for key, choice in row.items()}
    folder = write_rows(folder, [(name, row) for name, row in rows if name != "readings"])
    return api.run("audit", [folder], {"lang": "en", "readings": readings})


def audit(folder, rows):
    return outcome_of(folder, rows).report


def _plain(figure):
    return f"{Decimal(figure).normalize():f}" if re.fullmatch(r"-?[\d.]+", str(figure)) else figure


def _in_a_line(finding):
    amount = finding.at_stake or finding.to_confirm
    words = (
        finding.severity,
        finding.clause,
        finding.code.partition(".")[2],
        finding.subject,
        finding.date and str(finding.date) != DAY and f"on {finding.date}",
        finding.period not in (None, 8) and f"period {finding.period}",
        finding.direction == "bajar" and "down",
        finding.expected and f"due {_plain(finding.expected)}",
        finding.found and f"found {_plain(finding.found)}",
        amount and f"S/ {_plain(amount)}",
    )
    return " ".join(filter(None, words))


def told(report, prefix, *clauses):
    """The findings whose code starts so, under these clauses if any is named."""
    return [
        _in_a_line(finding)
        for finding in report.findings
        if finding.code.startswith(prefix) and (not clauses or finding.clause in clauses)
    ]


def finding_of(report, code):
    (finding,) = [finding for finding in report.findings if finding.code == code]
    return finding


def count_of(report, clause):
    return sum(entry.count for entry in report.checked if entry.clause == clause)


def lacked_by(report, clause):
    return {missing for entry in report.skipped if entry.clause == clause for missing in entry.missing}


def sentence(key, **values):
    return Message(key, **values).render("en")


def each_case(cases):
    return pytest.mark.parametrize(("rows", "findings"), cases.values(), ids=cases)


def amend(monkeypatch, rule, since, body):
    """For this test alone."""
    for entry in catalogue().values():
        _ = entry.amendments  # Cached on first use, so it must not see the made-up one.
    amendment = Amendment(since, "Made-up resolution")
    for name, value in {
        "amendments": [amendment],
        "_later_bodies": {amendment: body},
        "_versions": {},
    }.items():
        monkeypatch.setattr(rule, name, value)
