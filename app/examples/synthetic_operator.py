"""A synthetic operator that publishes a liquidation, and can be told to make mistakes.

It works Anexo IV out in fractions and shares no code or number with `rules/`, on purpose: the
demo, the tests and the detection campaign use it as a second opinion.
"""

import datetime
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from coes_pr22.examples.synthetic_market import Market

_SIGNS = {"RAd": 1, "AR": 1, "CAd": 1, "PRNS": -1, "PRNDI": -1, "CO": 1}
_Hour = tuple[str, datetime.date, int]


@dataclass(frozen=True)
class Mistake:
    kind: str
    """One of the names that the operator asks `errs` about."""
    subject: str | None = None
    day: datetime.date | None = None
    period: int | None = None


def to_cents(amount: Fraction) -> Decimal:
    whole = int(abs(amount) * 100 + Fraction(1, 2))
    return Decimal(whole if amount >= 0 else -whole).scaleb(-2)


class Operator:
    def __init__(self, market: Market, mistakes: Collection[Mistake] = ()) -> None:
        self.market: Market = defaultdict(list, market)
        self.mistakes = mistakes
        self.bars = {row["urs"]: row["barra"] for row in market["urs"]}
        self.prices = {(row["fecha"], row["periodo"]): row for row in market["precios"]}
        self.limits = {row["fecha"]: row for row in market["limites"]}
        self.costs = {
            (row["barra"], row["fecha"], row["periodo"]): Fraction(row["cmg"]) for row in market["cmg"]
        }
        self.hourly: dict[tuple[str, _Hour], Fraction] = defaultdict(Fraction)
        self._held: dict[_Hour, dict[str, Fraction]] = defaultdict(lambda: defaultdict(Fraction))
        self._pay_awards()
        self._pay_reserve()
        self._pay_compensation()
        self._charge("deficit", "PRNS")
        self._charge("indisponibilidad", "PRNDI")
        self._pay_isolated()
        for term, hour in self.hourly if mistakes else ():
            if self.errs(f"{term} left out", *hour):
                self.hourly[term, hour] = Fraction(0)

    def errs(
        self,
        kind: str,
        subject: str | None = None,
        day: datetime.date | None = None,
        period: int | None = None,
    ) -> bool:
        return any(
            m.kind == kind
            and m.subject in (None, subject)
            and m.day in (None, day)
            and m.period in (None, period)
            for m in self.mistakes
        )

    def _price(self, term: str, hour: _Hour, side: str) -> Fraction:
        _, day, period = hour
        if self.errs(f"{term} sides swapped", *hour):
            side = "bajar" if side == "subir" else "subir"
        if self.errs(f"{term} hour shifted", *hour):
            period = period % 24 + 1
        return Fraction(self.prices[day, period][f"precio_{side}"])

    def _cost(self, hour: _Hour) -> Fraction:
        return self.costs[self.bars[hour[0]], hour[1], hour[2]]

    def _share_of_hour(self, term: str, subject: str, row: dict[str, Any]) -> Fraction:
        return Fraction(
            60
            if self.errs(f"{term} not normalised", subject, row["fecha"], row["periodo"])
            else row["minutos"],
            60,
        )

    def _pay_awards(self) -> None:
        for row in self.market["cobertura"]:
            for period in range(1, 25):
                hour = row["urs"], row["fecha"], period
                margin = Fraction(row["precio"]) - self._price("RAd", hour, row["sentido"])
                if self.errs("RAd floored", *hour):
                    margin = max(margin, Fraction(0))
                self.hourly["RAd", hour] += Fraction(row["mw"]) * margin

    def _pay_reserve(self) -> None:
        for row in self.market["reserva"]:
            hour, mw, executed = (
                (row["urs"], row["fecha"], row["periodo"]),
                row["programada_mw"],
                row["ejecutada_mw"],
            )
            counts = executed != "" and row["causa"] == ("coes" if executed > mw else "agente")
            mw = executed if counts else mw
            paid_mw = row["programada_mw"] if self.errs("AR execution ignored", *hour) else mw
            held = Fraction(paid_mw) * self._share_of_hour("AR", row["urs"], row)
            price = self._price("AR", hour, row["sentido"])
            if row["origen"] == "mercado":
                self._held[hour][row["sentido"]] += Fraction(mw) * row["minutos"] / 60
            elif not self.errs("AR call uncapped", *hour):
                factor = 1 if self.errs("AR call factor forgotten", *hour) else Fraction(105, 100)
                price = min(price, self._cost(hour) * factor)
            self.hourly["AR", hour] += held * price

    def _pay_compensation(self) -> None:
        for urs in self.bars:
            run = 0
            for (day, period), prices in sorted(self.prices.items()):
                hour = urs, day, period
                held, cost = self._held[hour], self._cost(hour)
                counts = sum(held.values()) or self.errs("CAd run of prices", urs)
                run = run + 1 if counts and cost > Fraction(self.limits[day]["limite_ma"]) else 0
                if run >= 5 - self.errs("CAd early", *hour) + self.errs("CAd late", *hour):
                    alpha, beta = Fraction(prices["alfa"]), Fraction(prices["beta"])
                    if self.errs("CAd factors rounded", *hour):
                        alpha, beta = Fraction(to_cents(alpha)), Fraction(to_cents(beta))
                    up = held["subir"] * (1 - alpha) * (cost - self._price("CAd", hour, "subir"))
                    down = held["bajar"] * beta * (cost - self._price("CAd", hour, "bajar"))
                    self.hourly["CAd", hour] = max(up + down, Fraction(0))

    def _charge(self, table: str, term: str) -> None:
        for row in self.market[table]:
            urs, day, _ = hour = row["urs"], row["fecha"], row["periodo"]
            if row["imputable"] == "si" or self.errs(f"{term} blameless charged", *hour):
                prices = [Fraction(self.limits[day]["limite_ma"]), self._cost(hour)]
                if term == "PRNDI" and not self.errs("PRNDI coverage limit dropped", *hour):
                    prices.append(Fraction(self.limits[day]["limite_mc"]))
                factor = 1 if self.errs(f"{term} factor forgotten", *hour) else Fraction(11, 10)
                self.hourly[term, hour] += (
                    factor * Fraction(row["mw"]) * self._share_of_hour(term, urs, row) * max(prices)
                )

    def _pay_isolated(self) -> None:
        for row in self.market["aislados"]:
            lost = Fraction(row["energia_sin_mwh"] - row["energia_con_mwh"]) * self._share_of_hour(
                "CO", row["grupo"], row
            )
            margin = self.costs[row["barra"], row["fecha"], row["periodo"]] - Fraction(row["costo_variable"])
            self.hourly["CO", (row["grupo"], row["fecha"], row["periodo"])] = max(lost * margin, Fraction(0))

    def monthly(self) -> dict[str, dict[str, Fraction]]:
        months: dict[str, dict[str, Fraction]] = defaultdict(
            lambda: dict.fromkeys([*_SIGNS, "LIQ"], Fraction(0))
        )
        for (term, (subject, _, _)), amount in self.hourly.items():
            months[subject][term] += amount
            if not (term == "PRNS" and self.errs("LIQ penalty left out", subject)):
                months[subject]["LIQ"] += _SIGNS[term] * amount
        return dict(sorted(months.items()))

    def totals(self) -> dict[str, Fraction]:
        """Named as the columns of `totales_coes`."""
        pools = self._deviations("tecnologia")
        renewable = pools["solar"] + pools["eolica"]
        if self.errs("PagRSF plants not netted"):
            renewable = sum(self._deviations("central").values(), Fraction(0))
        return {
            "liq_tot": sum((month["LIQ"] for month in self.monthly().values()), Fraction(0)),
            "dt_rer_tot": renewable,
            "dt_dem": self._deviations(None)[""],
            "dt_rer_suma": sum(self._deviations("participante").values(), Fraction(0)),
            "retiros_total": sum(
                (Fraction(row["retiro_mwh"]) for row in self.market["retiros"]), Fraction(0)
            ),
        }

    def published_totals(self) -> Market:
        exact = {name: Decimal(total.numerator) / total.denominator for name, total in self.totals().items()}
        return {"totales_coes": [exact | {"liq_tot": round(exact["liq_tot"], 2)}]}

    def payments(self) -> dict[str, Fraction]:
        liq_tot, renewable, demand, all_own, all_withdrawn = self.totals().values()
        own, per_mwh = self._deviations("participante"), liq_tot / (renewable + demand)
        withdrawals = {row["participante"]: Fraction(row["retiro_mwh"]) for row in self.market["retiros"]}
        return {
            name: per_mwh * (renewable * own[name] / all_own + demand * withdrawn / all_withdrawn)
            for name, withdrawn in withdrawals.items()
        }

    def _deviations(self, column: str | None) -> dict[str, Fraction]:
        excluded = [(row["fecha"], row["intervalo"]) for row in self.market["exclusiones"]]
        skipped = {when for when in excluded if not self.errs("PagRSF exclusion counted", None, when[0])}
        net: dict[tuple[str, datetime.date, int], Decimal] = defaultdict(Decimal)
        for row in self.market["rer" if column else "demanda"]:
            if (when := (row["fecha"], row["intervalo"])) not in skipped:
                net[row[column] if column else "", *when] += row["ejecutado_mwh"] - row["programado_mwh"]
        sums: dict[str, Decimal] = defaultdict(Decimal)
        for (name, _, _), error in net.items():
            sums[name] += abs(error)
        return defaultdict(Fraction, {name: Fraction(value) for name, value in sums.items()})

    def published(self, by_period: Collection[str] = ()) -> Market:
        """Every term for the month, and those of `by_period` for each period too."""
        payments = [
            {"participante": name, "monto": to_cents(amount)} for name, amount in self.payments().items()
        ]
        columns = ("urs", "concepto", "monto", "fecha", "periodo")
        amounts = [dict(zip(columns, row, strict=True)) for row in self._amounts(by_period)]
        return {"liquidacion_coes": amounts, "pagos_coes": payments}

    def _amounts(self, by_period: Collection[str]) -> Iterator[tuple[object, ...]]:
        for subject, month in self.monthly().items():
            yield from ((subject, term, to_cents(amount), "", "") for term, amount in month.items())
        for (term, (subject, day, period)), amount in sorted(self.hourly.items()):
            if term in by_period:
                yield subject, term, to_cents(amount), day, period
