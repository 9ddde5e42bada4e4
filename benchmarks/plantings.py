"""Seeded synthetic cases in which COES's outputs are right, or carry one realistic mistake.

What is right is worked out here or by the synthetic operator, never by the code under test.
"""

from collections.abc import Callable
from decimal import Decimal
from itertools import product
from random import Random
from typing import NamedTuple

from coes_pr22.examples.synthetic_market import FIRST_DAY, Market, synthetic_market
from coes_pr22.examples.synthetic_operator import Mistake, Operator

Maker = Callable[[int, str | None], Market]
_SIDES = ("subir", "bajar")
_UNITS = [f"URS-{number}" for number in range(1, 6)]


class Liquidated(NamedTuple):
    operator: Operator
    tables: Market


def operator_of(seed: int, mistake: str | None) -> Liquidated:
    random, market = Random(seed), synthetic_market(seed, units=4, plants=4, days=2)
    subject = random.choice([None, "URS-001", "URS-004"])
    day = random.choice([None, FIRST_DAY])
    by_period = random.choice([(), ("RAd", "AR", "CAd", "PRNS", "PRNDI", "CO")])
    is_of_a_urs = not (mistake or "").startswith(("CO", "PagRSF"))
    mistakes = (
        [Mistake(mistake, subject if is_of_a_urs else None, day if is_of_a_urs else None)] if mistake else []
    )
    operator = Operator(market, mistakes)
    return Liquidated(operator, market | operator.published(by_period))


def liquidation(seed: int, mistake: str | None) -> Market:
    return operator_of(seed, mistake).tables


def _cents(random: Random, low: int, high: int, count: int) -> list[Decimal]:
    return [
        Decimal(cents).scaleb(-2) for cents in sorted(random.sample(range(low * 100, high * 100, 7), count))
    ]


def clearing(seed: int, mistake: str | None) -> Market:
    """Four periods cleared in merit order, the last with a deficit shared upward."""
    random = Random(seed)
    market: Market = {name: [] for name in ("ofertas", "reserva", "precios", "requerimiento", "deficit")}
    market["limites"] = [{"fecha": FIRST_DAY, "limite_ma": 300}]
    faulty = random.randint(1, 3), random.choice(_SIDES)
    for period in range(1, 5):
        prices = {"fecha": FIRST_DAY, "periodo": period, "reparto": "subir" if period == 4 else ""}
        for side in _SIDES:
            where = {"fecha": FIRST_DAY, "periodo": period, "sentido": side}
            order, offered = random.sample(_UNITS, len(_UNITS)), _cents(random, 40, 280, len(_UNITS))
            taken, error = random.randint(2, 4), mistake if (period, side) == faulty else None
            for rank, (urs, price) in enumerate(zip(order, offered, strict=True)):
                market["ofertas"].append(where | {"urs": urs, "mw": 40, "precio": price, "bloques": 24})
                if rank < taken:
                    mw = 45 if rank == 0 and error == "programmed above the offer" else 30
                    market["reserva"].append(
                        where | {"urs": urs, "programada_mw": mw, "ejecutada_mw": "", "causa": ""}
                    )
            market["requerimiento"].append(where | {"total_mw": 30 * taken, "minima_mw": 30 * taken - 5})
            if (period, side) == (4, "subir"):
                market["deficit"].append(where | {"urs": order[1], "mw": 15, "imputable": "no"})
                market["reserva"][-taken] |= {"ejecutada_mw": 40, "causa": "coes"}
            marginal = {"price of the next offer": taken, "price of the cheapest offer": 0}.get(
                error or "", taken - 1
            )
            is_raised = (period == 4 and mistake != "uplift forgotten") or error == "uplift with no sharing"
            prices[f"precio_{side}"] = round(offered[marginal] * (Decimal("1.05") if is_raised else 1), 2)
        market["precios"].append(prices)
    return market


def award(seed: int, mistake: str | None) -> Market:
    """Ample bands make the merit order the least-cost award. The third and fourth offers tie."""
    random = Random(seed)
    market: Market = {name: [] for name in ("convocatoria", "ofertas_cobertura", "cobertura")}
    market["urs"] = [{"urs": urs, "banda_mw": 100} for urs in _UNITS]
    days = [FIRST_DAY.replace(day=day) for day in (1, 2)]
    market["limites"] = [{"fecha": day, "limite_ma": 230, "limite_mc": 300} for day in days]
    faulty = random.choice(days), random.choice(_SIDES)
    for day, side in product(days, _SIDES):
        where, prices = {"fecha": day, "sentido": side}, _cents(random, 50, 290, len(_UNITS))
        order, rest = random.sample(_UNITS, len(_UNITS)), random.randint(12, 28)
        order[2:4], prices[3] = sorted(order[2:4]), prices[2]
        awarded = {
            "a dearer award": [30, 30, 0, 0, rest],
            "a tie given to the later offer": [30, 30, 0, rest, 0],
            "an award under 6 MW": [30, 30, rest - 4, 4, 0],
            "an award above its offer": [35, 30, rest - 5, 0, 0],
        }.get((mistake or "") if (day, side) == faulty else "", [30, 30, rest, 0, 0])
        market["convocatoria"].append(where | {"mw": 60 + rest})
        for urs, price, mw in zip(order, prices, awarded, strict=True):
            registered = f"2026-08-03 09:0{_UNITS.index(urs)}:00"
            market["ofertas_cobertura"].append(
                where | {"urs": urs, "mw": 30, "precio": price, "registrada": registered}
            )
            if mw:
                market["cobertura"].append(where | {"urs": urs, "mw": mw, "precio": price})
    return market


# For each mistake: what makes its cases, and the clause that it breaks.
MISTAKES: dict[str, tuple[Maker, str]] = {
    **dict.fromkeys(("RAd sides swapped", "RAd hour shifted", "RAd floored"), (liquidation, "IV.1.4")),
    **dict.fromkeys(
        (
            "AR sides swapped",
            "AR hour shifted",
            "AR not normalised",
            "AR execution ignored",
            "AR call uncapped",
        ),
        (liquidation, "IV.1.5"),
    ),
    **dict.fromkeys(
        ("PRNS factor forgotten", "PRNS not normalised", "PRNS blameless charged"), (liquidation, "IV.1.6")
    ),
    **dict.fromkeys(
        (
            "PRNDI factor forgotten",
            "PRNDI not normalised",
            "PRNDI blameless charged",
            "PRNDI coverage limit dropped",
        ),
        (liquidation, "IV.1.7"),
    ),
    **dict.fromkeys(
        ("CAd early", "CAd late", "CAd sides swapped", "CAd hour shifted"), (liquidation, "IV.1.8")
    ),
    "CO not normalised": (liquidation, "IV.3"),
    "LIQ penalty left out": (liquidation, "IV.1.2"),
    **dict.fromkeys(("PagRSF exclusion counted", "PagRSF plants not netted"), (liquidation, "IV.4.1")),
    **dict.fromkeys(
        (
            "price of the next offer",
            "price of the cheapest offer",
            "uplift forgotten",
            "uplift with no sharing",
        ),
        (clearing, "11.11"),
    ),
    "programmed above the offer": (clearing, "11.1"),
    **dict.fromkeys(
        (
            "a dearer award",
            "a tie given to the later offer",
            "an award under 6 MW",
            "an award above its offer",
        ),
        (award, "VIII"),
    ),
}
