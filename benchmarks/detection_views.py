"""One company's view of a planted month: its own rows, the public tables, and what COES published."""

from dataclasses import dataclass
from decimal import Decimal
from random import Random

from plantings import operator_of

from coes_pr22.examples.synthetic_market import Market

_NAMING_COLUMNS = ("urs", "grupo", "participante")
_PUBLISHED = ("liquidacion_coes", "pagos_coes")
_TOLERANCE = Decimal("0.01")


@dataclass(frozen=True)
class View:
    tables: Market
    wrong: set[tuple[str | None, str | None]]
    """The subject and term of each figure that is really wrong. A market total has neither."""
    to_find: set[str]
    """The company's URS that have one."""


def without(market: Market, names: set[str], spared: tuple[str, ...] = ()) -> Market:
    return {
        table: [row for row in rows if table in spared or names.isdisjoint(map(row.get, _NAMING_COLUMNS))]
        for table, rows in market.items()
    }


def company_view(seed: int, mistake: str | None) -> View:
    """By lot it has COES's whole tables or just its rows of them, and the market's totals or not."""
    random, right, wrong = Random(-seed), operator_of(seed, None), operator_of(seed, mistake)
    subjects, payers = list(right.operator.monthly()), list(right.operator.payments())
    own = {*random.sample(subjects, 2), random.choice(payers)}
    tables = wrong.tables | (wrong.operator.published_totals() if random.random() < 0.5 else {})
    tables = without(tables, {*subjects, *payers} - own, random.choice([(), _PUBLISHED]))
    before, after = _amounts(right.tables), _amounts(wrong.tables)
    differing = {key[:2] for key, amount in after.items() if abs(amount - before.get(key, 0)) > _TOLERANCE}
    totals = {(None, None)} if right.operator.totals() != wrong.operator.totals() else set()
    return View(tables, differing | totals, {name for name, _ in differing if name in own - {*payers}})


def _amounts(market: Market) -> dict[tuple, Decimal]:
    amounts = {
        (r["urs"], r["concepto"], r["fecha"], r["periodo"]): r["monto"] for r in market["liquidacion_coes"]
    }
    return amounts | {(row["participante"], "PagRSF"): row["monto"] for row in market["pagos_coes"]}
