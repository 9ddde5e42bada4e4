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
_NONE = ZERO, ZERO
_Stretch = TypeVar("_Stretch", Reserve, Shortfall)


def assigned_by_period(rows: Iterable[Reserve], *, tracing: bool = True) -> dict[Slot, UpAndDown]:
    """Mean MW up and down in each period, summed over the rows given."""
    assigned = assigned_reserve.for_many_calls(tracing=tracing)
    return _by_period(rows, lambda row: assigned(row.programmed_mw, row.executed_mw, row.cause), tracing)


def shortfall_by_period(rows: Iterable[Shortfall]) -> dict[Slot, UpAndDown]:
    return _by_period(rows, attrgetter("mw"), tracing=True)


def _by_period(
    rows: Iterable[_Stretch], mw_of: Callable[[_Stretch], Decimal], tracing: bool
) -> dict[Slot, UpAndDown]:
    normalised = normalised_reserve.for_many_calls(tracing=tracing)
    means: dict[Slot, UpAndDown] = {}
    several: dict[tuple[Slot, bool], list[Decimal]] = {}
    for row in each_on_its_day(rows):
        slot, is_down, mean = (
            (row.date, row.period),
            row.direction == "bajar",
            normalised(mw_of(row), row.minutes),
        )
        up, down = means.get(slot, _NONE)
        if (earlier := down if is_down else up) is not ZERO:
            parts = several.setdefault((slot, is_down), [earlier])
            parts.append(mean)
            mean = total(parts)
        means[slot] = (up, mean) if is_down else (mean, down)
    return means
