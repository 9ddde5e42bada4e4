"""October of a synthetic company with two URS, and the mistakes of its liquidation. No figure is real."""

import datetime
import math
from collections.abc import Iterator
from decimal import Decimal
from itertools import product
from random import Random
from typing import Any, NamedTuple

from coes_pr22.examples.synthetic_market import Market
from coes_pr22.examples.synthetic_operator import Mistake

COMPANY = "Río Claro"
HYDRO, THERMAL = "URS-CLARO-1", "URS-CLARO-2"
BARS = {HYDRO: "RIO CLARO 220", THERMAL: "LAS DUNAS 138"}
OTHER_BARS = ("EL ALTO 220", "PUERTO SUR 60")
DAYS = [datetime.date(2026, 10, day) for day in range(1, 32)]
PERIODS, SIDES = range(1, 25), ("subir", "bajar")
AWARDS = [(HYDRO, "subir", 20, Decimal("168.50")), (HYDRO, "bajar", 15, Decimal("121.00"))]
"""URS, direction, MW and price, for the whole month."""
MISTAKES = (
    Mistake("AR sides swapped", HYDRO, DAYS[13]),
    Mistake("CAd late", HYDRO),
    Mistake("PRNS blameless charged", THERMAL, DAYS[20]),
)
_HOUR, _MINUTE = datetime.timedelta(hours=1), datetime.timedelta(minutes=1)
_DEAR_DAYS, _DEAR_PERIODS = (7, 8, 22), range(17, 23)


class Event(NamedTuple):
    table: str
    urs: str
    start: datetime.datetime
    end: datetime.datetime
    side: str
    mw: int
    is_attributable: bool
    note: str

    def rows(self) -> Iterator[dict[str, Any]]:
        """One for each period that it touches."""
        hour = self.start.replace(minute=0)
        while hour < self.end:
            minutes = (min(self.end, hour + _HOUR) - max(self.start, hour)) // _MINUTE
            where = {"fecha": hour.date(), "periodo": hour.hour + 1, "urs": self.urs, "sentido": self.side}
            yield where | {
                "mw": self.mw,
                "imputable": "si" if self.is_attributable else "no",
                "minutos": minutes,
            }
            hour += _HOUR


def _at(day: int, hour: int, minute: int = 0) -> datetime.datetime:
    return datetime.datetime(2026, 10, day, hour, minute)


EVENTS = (
    Event("deficit", HYDRO, _at(5, 10, 20), _at(5, 10, 45), "subir", 8, False, "Congestión en la red"),
    Event("indisponibilidad", HYDRO, _at(12, 2), _at(12, 4, 30), "subir", 5, True, "Falla del regulador"),
    Event("deficit", THERMAL, _at(21, 18, 40), _at(21, 20, 15), "subir", 10, False, "Falla de la línea"),
)


class CompanyMonth:
    def __init__(self) -> None:
        self._random = Random(22)
        self.half_hours = {
            (day, half): {bar: self._cost(day, half // 2 + 1) for bar in (*BARS.values(), *OTHER_BARS)}
            for day, half in product(DAYS, range(2 * len(PERIODS)))
        }
        """Each bar's marginal cost, by day and half hour from zero."""
        self.market: Market = {
            "urs": [{"urs": urs, "barra": bar, "titular": COMPANY} for urs, bar in BARS.items()],
            "limites": [
                {"fecha": day, "limite_ma": self._number(225, 240), "limite_mc": 305} for day in DAYS
            ],
            "precios": [self._prices(day, period) for day, period in product(DAYS, PERIODS)],
            "cmg": list(self._hourly_costs()),
            "reserva": list(self._programme()),
            "cobertura": [
                {"fecha": day, "urs": urs, "sentido": side, "mw": mw, "precio": price}
                for day, (urs, side, mw, price) in product(DAYS, AWARDS)
            ],
        }
        for event in EVENTS:
            self.market.setdefault(event.table, []).extend(event.rows())

    def _number(self, low: float, high: float, decimals: int = 2) -> Decimal:
        return Decimal(round(self._random.uniform(low, high) * 10**decimals)).scaleb(-decimals)

    def _cost(self, day: datetime.date, period: int) -> Decimal:
        level = 390 if day.day in _DEAR_DAYS and period in _DEAR_PERIODS else _usual_cost(period)
        return self._number(level - 12, level + 12, 4)

    def _prices(self, day: datetime.date, period: int) -> dict[str, Any]:
        level = _usual_cost(period)
        return {
            "fecha": day,
            "periodo": period,
            "precio_subir": self._number(level + 10, level + 45),
            "precio_bajar": self._number(level - 40, level - 5),
            "alfa": self._number(0.1, 0.4, 4),
            "beta": self._number(0.1, 0.4, 4),
        }

    def _hourly_costs(self) -> Iterator[dict[str, Any]]:
        for day, period, bar in product(DAYS, PERIODS, BARS.values()):
            halves = (self.half_hours[day, half][bar] for half in (2 * period - 2, 2 * period - 1))
            yield {"fecha": day, "periodo": period, "barra": bar, "cmg": sum(halves) / 2}

    def _programme(self) -> Iterator[dict[str, Any]]:
        for day, period, urs, side in product(DAYS, PERIODS, BARS, SIDES):
            is_peak = period in _DEAR_PERIODS
            usual = {HYDRO: (22 + 8 * is_peak, 16), THERMAL: (12 * is_peak, 10 * is_peak)}[urs][
                side == "bajar"
            ]
            mw = usual and usual + self._random.randrange(5)
            where = {"fecha": day, "periodo": period, "urs": urs, "sentido": side, "programada_mw": mw}
            yield where | {"ejecutada_mw": "", "causa": "", "minutos": 60, "origen": "mercado"}


def _usual_cost(period: int) -> float:
    return 115 + 40 * math.sin((period - 12) * math.pi / 12)
