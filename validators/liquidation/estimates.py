"""The room that α and β leave in CAd when they are estimated from the AGC's records (IV.1.8)."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from coes_pr22.rules.anexo_iv import run_earns_compensation
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.liquidation import Prices
from coes_pr22.validators.tables.realtime import AgcSample

_FACTORS = ("alpha", "beta")
# Stands for a range with no upper end, which could not be multiplied by 0 MW.
_ANY_FACTOR = Decimal(1_000)


class Leeway(NamedTuple):
    """How far below and above its best estimate an amount may lie."""

    below: Decimal = ZERO
    above: Decimal = ZERO
    is_estimated: bool = False
    shows_every_urs: bool = True
    """The factors are the whole system's, so they rest on other companies' records."""

    def towards(self, excess: Decimal) -> Decimal:
        """As much of a difference as the range explains."""
        return min(max(excess, -self.below), self.above)


_EXACT = Leeway()


class Estimates:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger, self._case = ledger, ledger.book.case
        self._has_records = self._case.has(AgcSample)
        self._by_urs: dict[str, dict[Slot, Leeway]] = {}

    def leeway(self, figure: Figure) -> Leeway:
        if not self._has_records or figure.term not in ("CAd", "LIQ"):
            return _EXACT
        if figure.subject not in self._by_urs:
            self._by_urs[figure.subject] = dict(self._by_period(figure.subject))
        return _summed(figure.cut(self._by_urs[figure.subject]).values())

    def leeway_of_total(self) -> Leeway:
        return _summed(self.leeway(Figure(subject, "LIQ")) for subject in self._ledger.book.subjects)

    def _by_period(self, urs: str) -> Iterator[tuple[Slot, Leeway]]:
        # Most audits have no records, and are spared loading what reads them.
        from coes_pr22.validators.realtime.utilisation import shows_every_urs, utilisation_ranges

        ledger, figure = self._ledger, Figure(urs, "CAd")
        best = {} if ledger.absent_tables(urs, "CAd") else ledger.known_within(figure)
        sides = {
            slot: self._sides_estimated(urs, slot) for slot in each_on_its_day(best, lambda slot: slot[0])
        }
        if not (estimated := {slot: found for slot, found in sides.items() if found}):
            return
        book, ranges = ledger.book.of(urs), utilisation_ranges(self._case)
        corners = []
        # The compensation is linear in each factor, so its extremes are at the ends of their ranges.
        for ends in product(("least", "most"), repeat=len(_FACTORS)):
            rows = dict(book.prices)
            for slot, found in estimated.items():
                for side in found:
                    factor = min(getattr(ranges[slot][side], ends[side]), _ANY_FACTOR)
                    rows[slot] = (
                        rows[slot]._replace(beta=factor) if side else rows[slot]._replace(alpha=factor)
                    )
            corners.append(ledger.on(book.with_rows(Prices, rows.values())).by_period(urs, "CAd"))
        for slot, found in estimated.items():
            amounts = [amount for corner in corners if isinstance(amount := corner[slot], Decimal)]
            is_shown = all(shows_every_urs(self._case, slot, side) for side in found)
            yield slot, Leeway(best[slot] - min(amounts), max(amounts) - best[slot], True, is_shown)

    def _sides_estimated(self, urs: str, slot: Slot) -> list[int]:
        run = self._ledger.runs(urs)[slot]
        if not (isinstance(run, Decimal) and run_earns_compensation(run)):
            return []
        row, reserve = self._ledger.book.prices.get(slot), self._ledger.assigned(urs)[slot]
        return [side for side, name in enumerate(_FACTORS) if reserve[side] and getattr(row, name) is None]


def _summed(parts: Iterable[Leeway]) -> Leeway:
    found = [part for part in parts if part.is_estimated]
    below, above = sum((part.below for part in found), ZERO), sum((part.above for part in found), ZERO)
    return Leeway(below, above, bool(found), all(part.shows_every_urs for part in found))
