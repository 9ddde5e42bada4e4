"""The reserve assigned to each URS in each period (12.2, 12.3), from the table `reserva`."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from operator import attrgetter
from typing import TypeVar

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.trace import total
from coes_pr22.rules.numeral_12 import assigned_reserve, normalised_reserve
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.liquidation import Reserve, Shortfall

UpAndDown = tuple[Decimal, Decimal]
_Stretch = TypeVar("_Stretch", Reserve, Shortfall)


def assigned_by_period(rows: Iterable[Reserve]) -> dict[Slot, UpAndDown]:
    """Mean MW up and down in each period, summed over the rows given."""
    return _by_period(rows, lambda row: assigned_reserve(row.programmed_mw, row.executed_mw, row.cause))


def shortfall_by_period(rows: Iterable[Shortfall]) -> dict[Slot, UpAndDown]:
    return _by_period(rows, attrgetter("mw"))


def _by_period(rows: Iterable[_Stretch], mw_of: Callable[[_Stretch], Decimal]) -> dict[Slot, UpAndDown]:
    parts: dict[Slot, tuple[list[Decimal], list[Decimal]]] = {}
    for row in each_on_its_day(rows):
        sides = parts.setdefault((row.date, row.period), ([], []))
        sides[row.direction == "bajar"].append(normalised_reserve(mw_of(row), row.minutes))
    return {
        slot: (total(up) if up else ZERO, total(down) if down else ZERO) for slot, (up, down) in parts.items()
    }
