"""Seeded synthetic inputs of a liquidation. No figure here is real."""

import datetime
import math
from decimal import Decimal
from itertools import product
from random import Random
from typing import Any

Market = dict[str, list[dict[str, Any]]]
"""Rows by table, keyed by the table's own column names."""

FIRST_DAY = datetime.date(2026, 10, 1)
_PERIODS, _INTERVALS, _SIDES = range(1, 25), range(1, 97), ("subir", "bajar")


def synthetic_market(seed: int, units: int, plants: int, days: int) -> Market:
    return _Maker(Random(seed), units, plants, days).market


def as_tables(market: Market) -> dict[str, list[list[Any]]]:
    return {
        name: [list(rows[0]), *(list(row.values()) for row in rows)] for name, rows in market.items() if rows
    }


class _Maker:
    def __init__(self, random: Random, units: int, plants: int, days: int) -> None:
        self.random = random
        self.days = [FIRST_DAY + datetime.timedelta(day) for day in range(days)]
        self.bars = {f"URS-{number:03}": f"BARRA {number:03}" for number in range(1, units + 1)}
        self.market: Market = {}
        for urs, bar in self.bars.items():
            self.add("urs", urs=urs, barra=bar)
        for day in self.days:
            self.add_prices(day)
            for index, urs in enumerate(self.bars):
                self.add_reserve(day, urs, has_award=index % 3 == 0)
        self.add_isolation(self.days[-1])
        self.add_deviations(plants)

    def add(self, table: str, **row: Any) -> None:
        self.market.setdefault(table, []).append(row)

    def number(self, low: float, high: float, decimals: int = 2) -> Decimal:
        return Decimal(round(self.random.uniform(low, high) * 10**decimals)).scaleb(-decimals)

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def add_prices(self, day: datetime.date) -> None:
        self.add("limites", fecha=day, limite_ma=self.number(225, 245), limite_mc=self.number(290, 320))
        dear = range(15, 23) if day.day % 6 == 1 else range(0)
        for period in _PERIODS:
            level = 115 + 45 * math.sin((period - 10) * math.pi / 12)
            prices = {
                "precio_subir": self.number(level, level + 45),
                "precio_bajar": self.number(level - 40, level),
            }
            factors = {"alfa": self.number(0.1, 0.5, 4), "beta": self.number(0.1, 0.5, 4)}
            self.add("precios", fecha=day, periodo=period, **prices, **factors)
            cost = 380 if period in dear else level
            for bar in self.bars.values():
                self.add(
                    "cmg", fecha=day, periodo=period, barra=bar, cmg=self.number(cost - 25, cost + 25, 4)
                )

    def add_reserve(self, day: datetime.date, urs: str, has_award: bool) -> None:
        for side in _SIDES:
            award = self.number(10, 30) if has_award else None
            if award:
                self.add(
                    "cobertura", fecha=day, urs=urs, sentido=side, mw=award, precio=self.number(140, 220)
                )
            for period in _PERIODS:
                where = {"fecha": day, "periodo": period, "urs": urs, "sentido": side}
                if award or self.chance(0.25):
                    self.add_hour(where, (award or 6) + self.number(0, 25))
                elif self.chance(0.005):
                    self.add_stretch(where, self.number(6, 15), 60, origin="insuficiencia")
                if award and self.chance(0.015):
                    minutes, blamed = self.random.choice((20, 60)), "si" if self.chance(0.7) else "no"
                    self.add(
                        "indisponibilidad", **where, mw=self.number(1, 10), imputable=blamed, minutos=minutes
                    )

    def add_hour(self, where: dict[str, Any], mw: Decimal) -> None:
        if self.chance(0.02):
            short, minutes, is_blamed = self.number(1, 6), self.random.choice((7, 20, 45)), self.chance(0.7)
            self.add_stretch(where, mw, minutes, mw - short, "agente" if is_blamed else "otra")
            self.add_stretch(where, mw, 60 - minutes)
            self.add("deficit", **where, mw=short, imputable="si" if is_blamed else "no", minutos=minutes)
        elif self.chance(0.01):
            self.add_stretch(where, mw, 60, mw + self.number(1, 10), "coes")
        else:
            self.add_stretch(where, mw, 60)

    def add_stretch(
        self,
        where: dict[str, Any],
        mw: Decimal,
        minutes: int,
        executed: Decimal | str = "",
        cause: str = "",
        origin: str = "mercado",
    ) -> None:
        self.add(
            "reserva",
            **where,
            programada_mw=mw,
            ejecutada_mw=executed,
            causa=cause,
            minutos=minutes,
            origen=origin,
        )

    def add_isolation(self, day: datetime.date) -> None:
        for period, minutes in ((12, 25), (13, 60), (14, 40)):
            energies = {"energia_sin_mwh": self.number(30, 40), "energia_con_mwh": self.number(15, 25)}
            where = {"fecha": day, "periodo": period, "grupo": "GRUPO-AISLADO", "barra": "BARRA 001"}
            self.add("aislados", **where, **energies, costo_variable=self.number(60, 90), minutos=minutes)

    def add_deviations(self, plants: int) -> None:
        participants = [f"EMPRESA {number:02}" for number in range(1, plants // 2 + 3)]
        for name in participants:
            self.add("retiros", participante=name, retiro_mwh=self.number(20_000, 900_000, 3))
        for day, interval in product(self.days, _INTERVALS):
            when = {"fecha": day, "intervalo": interval}
            load = 1750 + 200 * math.sin((interval - 40) * math.pi / 48)
            self.add("demanda", **when, **self.energies(load, 0.015))
            if self.chance(0.02):
                self.add("exclusiones", **when)
            sun = max(0.0, math.sin((interval - 24) * math.pi / 48))
            for plant in range(plants):
                technology, level = ("solar", 30 * sun) if plant % 2 else ("eolica", 20)
                names = {"participante": participants[plant // 2], "central": f"CENTRAL {plant + 1:03}"}
                self.add("rer", **when, **names, tecnologia=technology, **self.energies(level, 0.25))

    def energies(self, level: float, spread: float) -> dict[str, Decimal]:
        low, high = level * (1 - spread), level * (1 + spread)
        return {"ejecutado_mwh": self.number(low, high, 3), "programado_mwh": self.number(low, high, 3)}
