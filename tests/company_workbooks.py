"""A synthetic company's four workbooks for one month. The reader cannot tell what two of them hold.

URS Claro holds 10 MW upward in periods 18 to 20 at S/ 190, which is S/ 5,700; COES publishes 4,700. It is
short of 10 MW for 15 minutes at a limit of S/ 250: 1.1 × 10 × 0.25 × 250 = S/ 687.50, as published.
"""

import datetime

import openpyxl

HOURS = range(1, 25)
MONTHS = {10: "octubre", 11: "noviembre"}


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    path.parent.mkdir(exist_ok=True)
    book.save(path)
    return path


def four_workbooks(folder, month):
    day, name = datetime.date(2026, month, 5), f"{MONTHS[month]} 2026.xlsx"
    return [
        workbook(
            folder / f"Mercado {name}",
            urs=[("urs", "barra", "titular"), ("URS Claro", "CLARO 220", "Río Claro")],
            precios=[
                ("fecha", "periodo", "precio_subir", "precio_bajar"),
                *((day, h, 190, 50) for h in HOURS),
            ],
            limites=[("fecha", "limite_ma"), (day, 250)],
            cmg=[("fecha", "periodo", "barra", "cmg"), *((day, h, "CLARO 220", 90) for h in HOURS)],
        ),
        workbook(
            folder / f"liquidacion_coes {name}",
            Hoja1=[
                ("urs", "concepto", "monto"),
                ("URS Claro", "AR", "4700.00"),
                ("URS Claro", "PRNS", "687.50"),
            ],
        ),
        workbook(
            folder / f"Control {name}",
            Hoja3=[
                ("Control de <b>planta</b>",),
                ("Día", *HOURS),
                (day, *(10 if 18 <= hour <= 20 else 0 for hour in HOURS)),
            ],
        ),
        workbook(
            folder / f"Bitácora {name}",
            Turno=[
                ("Fecha", "Tramo", "Quién", "Lado", "Faltó", "Culpa", "Duró"),
                (day, 19, "Claro", "subir", 10, "si", 15),
            ],
        ),
    ]
