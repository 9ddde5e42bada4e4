"""The baseline of month.py: Anexo IV's totals in floats, as an analyst would script them, with no checks."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd


def totals(case: Path) -> tuple[pd.DataFrame, pd.Series]:
    """`case` is a folder of CSV files, or one workbook."""
    if case.is_dir():
        table = {path.stem: pd.read_csv(path) for path in case.glob("*.csv")}
    else:
        table = pd.read_excel(case, sheet_name=None, engine="calamine")
    by_urs = terms(table)
    return by_urs, payments(table, by_urs.LIQ.sum())


def terms(table: dict[str, pd.DataFrame]) -> pd.DataFrame:
    def priced(rows: pd.DataFrame) -> pd.DataFrame:
        rows = rows.merge(table["urs"]).merge(table["precios"]).merge(table["limites"]).merge(table["cmg"])
        return rows.assign(mercado=np.where(rows.sentido == "subir", rows.precio_subir, rows.precio_bajar))

    def penalty(name: str, prices: list[str]) -> pd.Series:
        rows = priced(table[name][table[name].imputable == "si"])
        return (1.1 * rows.mw * rows.minutos / 60 * rows[prices].max(axis=1)).groupby(rows.urs).sum()

    awards, reserve = priced(table["cobertura"]), priced(table["reserva"])
    more, less = reserve.ejecutada_mw > reserve.programada_mw, reserve.ejecutada_mw < reserve.programada_mw
    executed = (more & (reserve.causa == "coes")) | (less & (reserve.causa == "agente"))
    reserve["mw"] = reserve.ejecutada_mw.where(executed, reserve.programada_mw) * reserve.minutos / 60
    price = reserve.mercado.where(
        reserve.origen == "mercado", np.minimum(reserve.mercado, 1.05 * reserve.cmg)
    )
    isolated = table["aislados"].merge(table["cmg"])
    lost = (isolated.energia_sin_mwh - isolated.energia_con_mwh) * isolated.minutos / 60
    month = pd.DataFrame(
        {
            "RAd": (awards.mw * (awards.precio - awards.mercado)).groupby(awards.urs).sum(),
            "AR": (reserve.mw * price).groupby(reserve.urs).sum(),
            "CAd": compensation(reserve[reserve.origen == "mercado"]),
            "PRNS": penalty("deficit", ["limite_ma", "cmg"]),
            "PRNDI": penalty("indisponibilidad", ["limite_ma", "limite_mc", "cmg"]),
            "CO": (lost * (isolated.cmg - isolated.costo_variable))
            .clip(lower=0)
            .groupby(isolated.grupo)
            .sum(),
        }
    ).fillna(0)
    return month.assign(LIQ=month.RAd + month.AR + month.CAd + month.CO - month.PRNS - month.PRNDI)


def compensation(reserve: pd.DataFrame) -> pd.Series:
    dear = reserve[(reserve.cmg > reserve.limite_ma) & (reserve.mw > 0)]
    unused = np.where(dear.sentido == "subir", 1 - dear.alfa, dear.beta)
    hour = pd.to_datetime(dear.fecha) + pd.to_timedelta(dear.periodo, unit="h")
    hours = dear.assign(hour=hour, value=dear.mw * unused * (dear.cmg - dear.mercado))
    hours = hours.groupby(["urs", "hour"], as_index=False).value.sum()
    paid = hours.groupby("urs").hour.diff(4) == pd.Timedelta(hours=4)
    return hours.value.clip(lower=0).where(paid, 0).groupby(hours.urs).sum()


def payments(table: dict[str, pd.DataFrame], total: float) -> pd.Series:
    def errors(name: str) -> pd.DataFrame:
        rows = table[name].merge(table["exclusiones"], how="left", indicator=True)
        return rows.assign(error=rows.ejecutado_mwh - rows.programado_mwh)[rows._merge == "left_only"]

    def deviation(by: str) -> pd.Series:
        return plants.groupby([by, "fecha", "intervalo"]).error.sum().abs().groupby(by).sum()

    plants, demand = errors("rer"), errors("demanda").error.abs().sum()
    renewable, own = deviation("tecnologia")[["solar", "eolica"]].sum(), deviation("participante")
    withdrawn = table["retiros"].set_index("participante").retiro_mwh
    shares = (renewable * own / own.sum()).add(demand * withdrawn / withdrawn.sum(), fill_value=0)
    return total * shares / (renewable + demand)


if __name__ == "__main__":
    for result in totals(Path(sys.argv[1])):
        print(result.round(2).to_csv())
