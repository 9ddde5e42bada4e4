"""The prices, limits and costs of a period. What is missing raises a `Gap`, and is never zero."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from operator import attrgetter
from typing import Any

from coes_pr22.rules.anexo_iv import hourly_marginal_cost
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.trace import Stated
from coes_pr22.rules.numeral_03 import INTERVALS_PER_PERIOD
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.core.needs import Need, need
from coes_pr22.validators.liquidation.book import Book
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.common import Limits, Urs
from coes_pr22.validators.tables.liquidation import MarginalCost, Prices

_PRICES, _LIMITS, _COSTS, _URS = map(need, (Prices, Limits, MarginalCost, Urs))
View = Callable[[Any], Any]
"""How rows are seen: as they are, or with their numbers traced."""


@dataclass
class Gap(Exception):  # noqa: N818
    table: Need
    column: str
    slot: Slot
    bar: str | None = None


class Market:
    def __init__(self, book: Book, view: View) -> None:
        self._book = book
        self._view = view
        self._prices = {slot: view(row) for slot, row in book.prices.items()}
        self._limits: dict[datetime.date, Limits] = {day: view(row) for day, row in book.limits.items()}
        self._costs: dict[tuple[str, Slot], Decimal] = {}

    def prices(self, slot: Slot, up: Decimal, down: Decimal) -> UpAndDown:
        """A price may be missing only in a direction that has no MW to price."""
        row = self._prices.get(slot)
        up_price, down_price = (row.up_price, row.down_price) if row else (None, None)
        if up_price is None and up:
            raise Gap(_PRICES, "precio_subir", slot)
        if down_price is None and down:
            raise Gap(_PRICES, "precio_bajar", slot)
        return ZERO if up_price is None else up_price, ZERO if down_price is None else down_price

    def utilisation(self, slot: Slot, up: Decimal, down: Decimal) -> UpAndDown:
        """As published or, failing that, as the AGC records give them."""
        row = self._prices.get(slot)
        alpha, beta = (row.alpha, row.beta) if row else (None, None)
        if alpha is None or beta is None:
            from coes_pr22.validators.realtime.utilisation import measured_utilisation

            measured = [
                factor if factor is None else Stated.of(factor, Message("liquidation.measured"))
                for factor in measured_utilisation(self._book.case).get(slot, (None, None))
            ]
            alpha, beta = measured[0] if alpha is None else alpha, measured[1] if beta is None else beta
        if alpha is None and up:
            raise Gap(_PRICES, "alfa", slot)
        if beta is None and down:
            raise Gap(_PRICES, "beta", slot)
        return ZERO if alpha is None else alpha, ZERO if beta is None else beta

    def limit(self, slot: Slot) -> Decimal:
        row = self._limits.get(slot[0])
        if row is None or row.adjustment_limit is None:
            raise Gap(_LIMITS, "limite_ma", slot)
        return row.adjustment_limit

    def coverage_limit(self, slot: Slot) -> Decimal:
        row = self._limits.get(slot[0])
        if row is None or row.coverage_limit is None:
            raise Gap(_LIMITS, "limite_mc", slot)
        return row.coverage_limit

    def cost_for(self, urs: str, slot: Slot) -> Decimal:
        bar = self._book.bars.get(urs)
        if bar is None:
            raise Gap(_URS, "barra", slot) if self._book.case.has(_COSTS) else Gap(_COSTS, "cmg", slot)
        return self.cost_at(bar, slot)

    def cost_at(self, bar: str, slot: Slot) -> Decimal:
        key = bar, slot
        cost = self._costs.get(key)
        if cost is None:
            rows = self._book.costs.get(key, ())
            if len(rows) == 1 and not rows[0].interval:
                cost = self._view(rows[0]).cmg
            elif len(rows) == INTERVALS_PER_PERIOD and all(row.cmg is not None for row in rows):
                quarters = [self._view(row).cmg for row in sorted(rows, key=attrgetter("interval"))]
                with judging(slot[0]):
                    cost = hourly_marginal_cost(*quarters)
            if cost is None:
                raise Gap(_COSTS, "cmg", slot, bar)
            self._costs[key] = cost
        return cost
