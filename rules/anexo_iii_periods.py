"""The deficit of a whole period, when it is not known in which order its stretches came.

A deficit grows ever faster with the shortfall, so it is least when the highest programme meets the most
reserve, and greatest when it meets the least.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple, TypeVar

from coes_pr22.rules.anexo_iii import cycle_deficit, recognised_reserve
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Minutes, Power
from coes_pr22.rules.numeral_12 import normalised_reserve
from coes_pr22.rules.numeral_13 import deficit_given_response

T = TypeVar("T")
Stretches = Sequence[tuple[Power, Minutes]]
"""MW, each with the minutes that it lasted. Together they fill the period."""
AMPLE = Decimal("Infinity")


class Standing(NamedTuple):
    """What a URS had in some of a period's cycles."""

    in_control: Power
    response_fails: bool = False


def _side_by_side(
    programme: Stretches, others: Sequence[tuple[T, Decimal]]
) -> Iterator[tuple[Decimal, T, Decimal]]:
    waiting = list(reversed(others))
    for mw, left in programme:
        while left > 0 and waiting:
            other, minutes = waiting.pop()
            yield mw, other, min(left, minutes)
            if minutes > left:
                waiting.append((other, minutes - left))
            left -= minutes


@rule("III.1.2")
def programme_of_urs(parts: Sequence[Stretches], *, peaks_together: bool) -> Stretches:
    """The sum of what was programmed on each ground, from the lowest MW to the highest."""
    total = sorted(parts[0])
    for part in parts[1:]:
        pairs = _side_by_side(total, sorted(part, reverse=not peaks_together))
        total = sorted((one + other, minutes) for one, other, minutes in pairs)
    return total


@rule("III.1.7", "13.2.1", "13.2.2")
def period_deficit(
    parts: Sequence[Stretches], standings: Sequence[tuple[Standing, Minutes]], *, at_worst: bool
) -> Power:
    """The least, or the greatest, that any order of the stretches gives."""

    def usable(stretch: tuple[Standing, Decimal]) -> Decimal:
        return ZERO if stretch[0].response_fails else stretch[0].in_control

    programme, deficit = programme_of_urs(parts, peaks_together=at_worst), ZERO
    for mw, standing, minutes in _side_by_side(programme, sorted(standings, key=usable, reverse=at_worst)):
        short = cycle_deficit(mw, recognised_reserve(standing.in_control, mw))
        deficit += normalised_reserve(deficit_given_response(standing.response_fails, mw, short), minutes)
    return deficit
