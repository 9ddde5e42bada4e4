"""Small liquidations that tests change a table of."""

import tempfile
from pathlib import Path

# 10 MW at S/ 190 in one period: AR is S/ 1,900.
HOUR = {
    "urs": "urs,barra\nA,X",
    "precios": "fecha,periodo,precio_subir,precio_bajar\n2026-10-01,19,190,5",
    "reserva": "fecha,periodo,urs,sentido,programada_mw\n2026-10-01,19,A,subir,10",
    "limites": "fecha,limite_ma,limite_mc\n2026-10-01,250,300",
    "cmg": "fecha,periodo,barra,cmg\n2026-10-01,19,X,100",
}
DEFICIT = "fecha,periodo,urs,sentido,mw,imputable,minutos\n2026-10-01,19,A,subir,"


def dear_hours(slots):
    """10 MW at S/ 100, with CMgCP at 300 over a limit of 250. A compensated period earns S/ 1,500."""
    days = sorted({day for day, _ in slots})
    every = [(day, period) for day in days for period in range(1, 25)]
    return {
        "urs": HOUR["urs"],
        "limites": [("fecha", "limite_ma"), *((day, 250) for day in days)],
        "precios": [
            ("fecha", "periodo", "precio_subir", "precio_bajar", "alfa", "beta"),
            *((*slot, 100, 50, "0.25", "0.5") for slot in every),
        ],
        "cmg": [("fecha", "periodo", "barra", "cmg"), *((*slot, "X", 300) for slot in every)],
        "reserva": [
            ("fecha", "periodo", "urs", "sentido", "programada_mw"),
            *((*slot, "A", "subir", 10) for slot in slots),
        ],
    }


def dear_evening(periods):
    return dear_hours([("2026-10-01", period) for period in periods])


def in_a_folder(run):
    """For property tests, which cannot take `tmp_path`."""
    with tempfile.TemporaryDirectory() as folder:
        return run(Path(folder))
