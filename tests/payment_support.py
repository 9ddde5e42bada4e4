"""A market small enough to share out by hand.

Each day LiqTot is 50 MW × S/ 200 = S/ 10,000, the plants deviate by 30 + 10 MWh and demand by 60 MWh.
So SOL and AIRE bear 30 % and 10 %, and the other 60 % falls on withdrawals of 600 and 400 MWh.
"""

import datetime
from itertools import product

from coes_pr22.api import opened
from coes_pr22.validators.core.assembly import assemble
from coes_pr22.validators.core.run import run_checks
from support import failing, write_tables

DAY, NEXT_DAY = datetime.date(2026, 10, 1), datetime.date(2026, 10, 2)
FEBRUARY = [datetime.date(2027, 2, day) for day in range(1, 29)]
SOLAR, WIND = ("SOL", "CS", "solar"), ("AIRE", "CE", "eolica")
PLANTS = {SOLAR: {1: -30}, WIND: {2: 10}}
DUE = {"SOL": 3000, "AIRE": 1000, "RIO": 3600, "MAR": 2400}
TOTALS = {"liq_tot": 10_000, "dt_rer_tot": 40, "dt_dem": 60, "dt_rer_suma": 40, "retiros_total": 1000}
WHOLE = {"mercado_completo": "si"}
_MEASURES = ("fecha", "intervalo", "ejecutado_mwh", "programado_mwh")


def _energies(errors, days):
    """An error of `None` leaves the executed energy blank."""
    for day, interval in product(days, range(1, 97)):
        error = errors.get(interval, 0)
        yield day, interval, "" if error is None else 100 + error, 100


def plants(errors_by_plant, days=(DAY,)):
    header = ("participante", "central", "tecnologia", *_MEASURES)
    rows = [(*plant, *row) for plant, errors in errors_by_plant.items() for row in _energies(errors, days)]
    return {"rer": [header, *rows]}


def demand(errors, days=(DAY,)):
    return {"demanda": [_MEASURES, *_energies(errors, days)]}


def withdrawals(**mwh):
    return {"retiros": [("participante", "retiro_mwh"), *mwh.items()]}


def payments(**amounts):
    return {"pagos_coes": [("participante", "monto"), *amounts.items()]}


def totals(**changed):
    row = TOTALS | changed
    return {"totales_coes": [row.keys(), row.values()]}


def published(*rows):
    return {"liquidacion_coes": "\n".join(["urs,concepto,monto,fecha", *rows])}


def equipment(holder, *energies):
    """Each energy is an interval, its MWh and its treatment."""
    header = ("fecha", "equipo", "intervalo", "energia_mwh", "tratamiento")
    metered = {"energia_equipos": [header, *((DAY, "BESS", *row) for row in energies)]} if energies else {}
    return {"equipos": f"equipo,capacidad_mw,titular\nBESS,20,{holder}"} | metered


def service(days=(DAY,), price=200, cmg=100):
    def daily(header, *cells):
        return [("fecha", *header.split(",")), *((day, *cells) for day in days)]

    return {
        "urs": "urs,barra\nA,X",
        "precios": daily("periodo,precio_subir,precio_bajar", 19, price, 5),
        "reserva": daily("periodo,urs,sentido,programada_mw", 19, "A", "subir", 50),
        "limites": daily("limite_ma,limite_mc", 250, 300),
        "cmg": daily("periodo,barra,cmg", 19, "X", cmg),
    }


def payers(days=(DAY,)):
    return plants(PLANTS, days) | demand({3: 60}, days) | withdrawals(SOL=0, AIRE=0, RIO=600, MAR=400)


MARKET = service() | payers()
SOLAR_PAYER = plants({SOLAR: PLANTS[SOLAR]}) | withdrawals(SOL=0) | totals()
RETAILER = withdrawals(RIO=600) | totals()
# The second day has a marginal cost and nothing else.
IDLE_DAY = {"cmg": service([DAY, NEXT_DAY])["cmg"]}
DAY_WITHOUT_RESERVE = service([DAY, NEXT_DAY]) | payers([DAY, NEXT_DAY]) | {"reserva": MARKET["reserva"]}


def audit(folder, tables, parameters=None, **options):
    """To the céntimo, although the amounts are round. To save time, no other reading is tried."""
    options |= {"lang": "en", "parameters": {"tolerancia": "0.01"} | (parameters or {})}
    with opened([write_tables(folder, tables)], options) as case:
        return assemble(case, run_checks(case, "audit", name_readings=False), "audit", "en")


def on_payments(report):
    """The severity of each payment that differs, and the amount at stake or to confirm."""
    return {
        f.subject: (f.severity, str(f.to_confirm if f.at_stake is None else f.at_stake))
        for f in failing(report)
        if f.term == "PagRSF" and f.expected
    }


def assumes(report, words):
    return any(words in text for text in report.assumptions)


def case_of(folder, tables, **options):
    """For calling a part of the liquidation by itself."""
    with opened([write_tables(folder, tables)], {"lang": "en", **options}) as case:
        return case
