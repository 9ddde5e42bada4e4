"""Layouts thought up without a look at the reader. Each is read exactly, by a map if need be, or refused."""

import datetime
from collections import Counter
from operator import attrgetter

import pytest
from workbook_support import Page, write_workbook

from coes_pr22 import InputError
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.base.integrity import verify

D5, D6 = datetime.date(2026, 10, 5), datetime.date(2026, 10, 6)
FIELDS = {
    "reserva": ("date", "period", "urs", "direction", "programmed_mw", "executed_mw", "minutes"),
    "precios": ("date", "period", "up_price", "down_price"),
    "cmg": ("date", "period", "bar", "cmg"),
    "deficit": ("date", "period", "urs", "direction", "mw", "attributable", "minutes"),
    "cobertura": ("date", "urs", "direction", "mw", "price"),
    "limites": ("date", "adjustment_limit", "coverage_limit"),
    "liquidacion_coes": ("urs", "term", "amount", "date"),
    "retiros": ("participant", "withdrawal_mwh", "month"),
    "ofertas": ("date", "period", "urs", "direction", "mw", "price"),
}


def sheet(name, text, **more):
    """Rows are lines, and cells are parted by `|`."""
    lines = ([cell.strip() for cell in line.split("|")] for line in text.strip("\n").rstrip().split("\n"))
    return Page(
        name, [[float(c) if c.replace(".", "", 1).isdigit() else c for c in row] for row in lines], **more
    )


def held(day, period, urs, side, mw, executed=None):
    return day, period, urs, side, mw, executed, 60


LAYOUTS = {
    "three merged header rows": (
        [sheet("Reserva", """
            Fecha      | Periodo | URS-A      |           |            |           | URS-B      |
                       |         | Subir      |           | Bajar      |           | Subir      |
                       |         | Programada | Ejecutada | Programada | Ejecutada | Programada | Ejecutada
            05/10/2026 | 1       | 10         | 11        | 12         | 13        | 14         | 15
                       | 2       | 20         | 21        | 22         | 23        | 24         | 25
            """, merged=[(0, 0, 2, 0), (0, 1, 2, 1), (0, 2, 0, 5), (0, 6, 0, 7), (1, 2, 1, 3), (1, 4, 1, 5),
                         (1, 6, 1, 7), (3, 0, 4, 0)])],
        "reserva",
        [held(D5, p, urs, side, 10 * p + n, 10 * p + n + 1) for p in (1, 2)
         for urs, side, n in (("URS-A", "subir", 0), ("URS-A", "bajar", 2), ("URS-B", "subir", 4))],
    ),
    "a sheet for each day": (
        [sheet(f"0{day}-10-2026", f"""
            Reserva programada (MW)
            URS   | Sentido | H1    | H2
            URS-A | Subir   | {day} | 1{day}
            """) for day in (5, 6)],
        "reserva",
        [held(d, p, "URS-A", "subir", d.day + 10 * (p - 1)) for d in (D5, D6) for p in (1, 2)],
    ),
    "section rows inside one table": (
        [sheet("Reserva", """
            URS | Fecha      | Periodo | Subir (MW) | Bajar (MW)
            URS-A
                | 05/10/2026 | 1       | 10         | 11
            Subtotal | |               | 10         | 11
            URS-B
                | 05/10/2026 | 1       | 20         | 21
            Subtotal | |               | 20         | 21
            """)],
        "reserva",
        [held(D5, 1, urs, side, mw + n) for urs, mw in (("URS-A", 10), ("URS-B", 20))
         for n, side in enumerate(("subir", "bajar"))],
    ),
    "a day folded in two for printing": (
        [sheet("Precios", """
            Fecha: | 05/10/2026

            Hora | Precio subir | Precio bajar | Hora | Precio subir | Precio bajar
            1    | 101          | 51           | 13   | 113          | 63
            2    | 102          | 52           | 14   | 114          | 64
            """)],
        "precios",
        [(D5, p, 100 + p, 50 + p) for p in (1, 2, 13, 14)],
    ),
    "hours from 0 to 23": (
        [Page("Precio a subir", [["Fecha", *range(24)], ["05/10/2026", *range(101, 125)]]),
         Page("Precio a bajar", [["Fecha", *range(24)], ["05/10/2026", *range(51, 75)]])],
        "precios",
        [(D5, p, 100 + p, 50 + p) for p in range(1, 25)],
    ),
    "days across with a total and a mean": (
        [Page("CMg", [["Costo marginal (S//MWh) - Octubre 2026"], ["Barra:", "NORTE 220"],
                      ["Hora", 5, 6, "Promedio"], *([p, 100 + p, 200 + p, 150 + p] for p in range(1, 25)),
                      ["Promedio", 112.5, 212.5, 162.5], ["Máximo", 124, 224, 174]])],
        "cmg",
        [(d, p, "NORTE 220", base + p) for d, base in ((D5, 100), (D6, 200)) for p in range(1, 25)],
    ),
    "blocks under one another, one in kW": (
        [sheet("Reserva", """
            Reserva programada a subir (MW)
            Fecha      | URS   | 01:00 | 02:00
            05/10/2026 | URS-A | 10    | 11

            Reserva programada a bajar (kW)
            Fecha      | URS   | 01:00 | 02:00
            05/10/2026 | URS-A | 7000  | 8000
            """)],
        "reserva",
        [held(D5, p, "URS-A", side, mw + p) for side, mw in (("subir", 9), ("bajar", 6)) for p in (1, 2)],
    ),
    "an event past midnight, by its duration": (
        [sheet("Déficit", """
            Fecha      | Inicio | Duración (min) | URS   | Sentido | MW | Imputable
            05/10/2026 | 23:40  | 50             | URS-A | Subir   | 4  | Sí
            """)],
        "deficit",
        [(D5, 24, "URS-A", "subir", 4, True, 20), (D6, 1, "URS-A", "subir", 4, True, 30)],
    ),
    "a date and a time for each end": (
        [sheet("Déficit", """
            URS   | Fecha inicio | Hora inicio | Fecha fin  | Hora fin | MW subir | MW bajar | Imputable
            URS-A | 05/10/2026   | 23:40       | 06/10/2026 | 00:30    | 4        |          | Sí
            """)],
        "deficit",
        [(D5, 24, "URS-A", "subir", 4, True, 20), (D6, 1, "URS-A", "subir", 4, True, 30)],
    ),
    "terms down, URS across, last month beside": (
        [sheet("Liquidación COES", """
            Concepto | Octubre 2026 |       | Setiembre 2026 |
                     | URS-A        | URS-B | URS-A          | URS-B
            AR       | 900          | 800   | 700            | 600
            PRNS     | 90           | 80    | 70             | 60
            """, merged=[(0, 1, 0, 2), (0, 3, 0, 4)])],
        "liquidacion_coes month",
        [(urs, term, amount // part, None, (2026, month)) for term, part in (("AR", 1), ("PRNS", 10))
         for urs, month, amount in (("URS-A", 10, 900), ("URS-B", 10, 800), ("URS-A", 9, 700),
                                    ("URS-B", 9, 600))],
    ),
    "amounts in thousands, said in a footnote": (
        [sheet("Liquidación COES", """
            URS   | AR  | PRNS
            URS-A | 9.5 | 1.2

            Nota: montos en miles de soles
            """)],
        "liquidacion_coes",
        [("URS-A", "AR", 9500, None), ("URS-A", "PRNS", 1200, None)],
    ),
    "a year of withdrawals in GWh": (
        [sheet("Retiros", """
            Retiros 2026 (GWh)
            Empresa | Setiembre | Octubre | Acumulado
            ALFA    | 1.5       | 2       | 3.5
            BETA    | 3         | 4       | 7
            """)],
        "retiros",
        [("ALFA", 1500, (2026, 9)), ("ALFA", 2000, (2026, 10)),
         ("BETA", 3000, (2026, 9)), ("BETA", 4000, (2026, 10))],
    ),
    "an award as a form": (
        [sheet("Cobertura", """
            URS    | URS-A
            Desde  | 05/10/2026
            Hasta  | 06/10/2026

                   | Subir | Bajar
            MW     | 20    | 15
            Precio | 160   | 120
            """)],
        "cobertura",
        [(d, "URS-A", side, mw, price) for d in (D5, D6)
         for side, mw, price in (("subir", 20, 160), ("bajar", 15, 120))],
    ),
    "an offer by spans of hours": (
        [sheet("Ofertas", """
            Fecha      | URS   | Sentido | Horas       | MW | Precio | Bloques
            05/10/2026 | URS-A | Subir   | 00:00-02:00 | 10 | 90     | 1
            05/10/2026 | URS-A | Subir   | 02:00-03:00 | 12 | 95     | 1
            """)],
        "ofertas",
        [(D5, p, "URS-A", "subir", mw, price) for p, mw, price in ((1, 10, 90), (2, 10, 90), (3, 12, 95))],
    ),
    "day, month and year apart": (
        [sheet("Límites", """
            Año  | Mes | Día | Límite MA | Límite MC
            2026 | 10  | 5   | 230       | 300
            2026 | 10  | 6   | 231       | 301
            """)],
        "limites",
        [(D5, 230, 300), (D6, 231, 301)],
    ),
    "both directions in one cell": (
        [sheet("Reserva", """
            Reserva programada subir/bajar (MW)
            Fecha      | URS   | 1    | 2
            05/10/2026 | URS-A | 10/7 | 11/8
            """)],
        "reserva",
        [held(D5, p, "URS-A", side, mw + p) for side, mw in (("subir", 9), ("bajar", 6)) for p in (1, 2)],
    ),
    "a week that runs into the next month": (
        [sheet("Reserva", """
            Reserva programada a subir (MW), semana 40 - Setiembre 2026
            URS: | URS-A
            Día  | 1  | 2
            30   | 10 | 11
            1    | 20 | 21
            """)],
        "reserva",
        [held(d, p, "URS-A", "subir", mw + p) for p in (1, 2)
         for d, mw in ((datetime.date(2026, 9, 30), 9), (D5.replace(day=1), 19))],
    ),
    "a programme and its reprogramme in rows": (
        [sheet("Reserva", """
            Fecha      | URS   | Sentido | Tipo       | 1  | 2
            05/10/2026 | URS-A | Subir   | Programada | 10 | 11
            05/10/2026 | URS-A | Subir   | Ejecutada  | 20 | 21
            """)],
        "reserva",
        [held(D5, p, "URS-A", "subir", 9 + p, 19 + p) for p in (1, 2)],
    ),
}  # fmt: skip

REFUSALS = {
    "section rows inside one table": "row 3, column urs: The value is missing. Fill it in.",
    "amounts in thousands, said in a footnote": "@celdas,monto (miles de soles)",
    "an award as a form": "row 7",
    "an offer by spans of hours": "Horas,periodo",
    "both directions in one cell": "“10/7” is not a number",
    "a week that runs into the next month": "Write the dates in full.",
}


def read(folder, name, map_row=None):
    """What was read and what should have been, or the refusal."""
    pages, table, meant = LAYOUTS[name]
    table, *more_fields = table.split()
    write_workbook(folder / "Libro.xlsx", *pages)
    if map_row:
        rows = f"archivo,rango,tabla,encabezado,campo,valor\nLibro.xlsx,{map_row}\n"
        (folder / "mapa.csv").write_text(rows, encoding="utf-8")
    inputs = read_inputs([folder], {})
    if problems := [*inputs.problems, *verify(inputs)]:
        raise InputError(problems)
    fields = attrgetter(*FIELDS[table], *more_fields)
    return Counter(map(fields, inputs.tables[table].rows)), Counter(meant)


@pytest.mark.parametrize("name", [name for name in LAYOUTS if name not in REFUSALS])
def test_read_exactly(tmp_path, name):
    found, meant = read(tmp_path, name)
    assert found == meant


@pytest.mark.parametrize("name", REFUSALS)
def test_refused_with_the_remedy(tmp_path, name):
    with pytest.raises(InputError) as refusal:
        read(tmp_path, name)
    assert REFUSALS[name] in str(refusal.value)


def test_a_map_does_not_make_two_hours_pass_for_one(tmp_path):
    with pytest.raises(InputError, match="Write one row for each period"):
        read(tmp_path, "an offer by spans of hours", ",ofertas,Horas,periodo,")
