"""Liquidations of October 2026, written a row at a time."""

from liquidation_support import HOUR

from support import run_tables

_SHORTFALL = "fecha,periodo,urs,sentido,mw,imputable,minutos"
_HEADERS = {
    "urs": "urs,barra,titular",
    "precios": "fecha,periodo,precio_subir,precio_bajar,alfa,beta",
    "reserva": "fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos,origen",
    "limites": "fecha,limite_ma,limite_mc",
    "cmg": "fecha,periodo,barra,cmg,intervalo",
    "cobertura": "fecha,urs,sentido,mw,precio",
    "deficit": _SHORTFALL,
    "indisponibilidad": _SHORTFALL,
    "demanda": "fecha,intervalo,ejecutado_mwh,programado_mwh",
    "rer": "fecha,intervalo,participante,central,tecnologia,ejecutado_mwh,programado_mwh",
    "retiros": "participante,retiro_mwh",
    "liquidacion_coes": "urs,concepto,monto,fecha,periodo,sentido",
    "pagos_coes": "participante,monto",
    "totales_coes": "liq_tot,dt_rer_tot,dt_dem,dt_rer_suma,retiros_total",
}


def rows(**tables):
    """A date is written as its day, and 0 is 30 September. The cells left off the end are blank."""
    return {name: list(_table(_HEADERS[name].split(","), lines)) for name, lines in tables.items()}


def _table(header, lines):
    yield header
    for line in lines:
        cells = dict.fromkeys(header, "") | dict(zip(header, line.split(","), strict=False))
        if day := cells.get("fecha"):
            cells["fecha"] = f"2026-10-{day:0>2}" if int(day) else "2026-09-30"
        yield list(cells.values())


def hour(**tables):
    """`HOUR` with other tables. A MW short costs S/ 275 as a deficit and S/ 330 as an unavailability."""
    return HOUR | rows(**tables)


def payers(demand=1601, withdrawals=("SOL,0", "RIO,1000")):
    """SOL's plant and the demand each deviate by 96 MWh, so SOL and RIO each pay half of LiqTot."""
    day = range(1, 97)
    return rows(
        demanda=[f"1,{interval},{demand},{demand - 1}" for interval in day],
        rer=[f"1,{interval},SOL,CS,solar,5,6" for interval in day],
        retiros=withdrawals,
    )


def audit(folder, tables, *published, tolerance="0.01", **options):
    """`published` are COES's amounts. With no `tolerance`, whole soles are judged as such."""
    tables = tables | rows(liquidacion_coes=published) if published else tables
    parameters = {"tolerancia": tolerance} if tolerance else {}
    return run_tables(folder, tables, **{"month": "2026-10", "parameters": parameters, **options})


def coded(report, *codes):
    return [finding for finding in report.findings if finding.code in codes]


def counts(report):
    return {checked.clause: checked.count for checked in report.checked if checked.count}
