"""11.10: whether a deficit is to be shared out, how many MW, to whom and in what order."""

from collections.abc import Collection, Iterable
from decimal import Decimal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum, minimum
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Minutes, Power, ReservePrice, Truth
from coes_pr22.rules.numeral_03 import PERIOD_MINUTES
from coes_pr22.rules.numeral_12 import normalised_reserve

UNLIMITED = Decimal("Infinity")


class Hour:
    """One URS's MW through a period. Nothing says when each stretch fell, so sums of several are bounds."""

    def __init__(self, stretches: Iterable[tuple[Power, Minutes]] = ()) -> None:
        self.stretches = [(mw, minutes) for mw, minutes in stretches if minutes]
        self.most = max((mw for mw, _ in self.stretches), default=ZERO)
        is_whole = sum(minutes for _, minutes in self.stretches) >= PERIOD_MINUTES
        self.least = min(mw for mw, _ in self.stretches) if is_whole else ZERO

    @property
    def mean(self) -> Power:
        # Most last the whole hour, and a month has tens of thousands.
        if self.least == self.most:
            return self.most
        return sum((normalised_reserve(mw, minutes) for mw, minutes in self.stretches), ZERO)


def floor_of(hours: Iterable[Hour]) -> Power:
    return sum((hour.least for hour in hours), ZERO)


def ceiling_of(hours: Iterable[Hour]) -> Power:
    return sum((hour.most for hour in hours), ZERO)


def mean_of(hours: Iterable[Hour]) -> Power:
    return sum((hour.mean for hour in hours), ZERO)


def sure_peak_of(hours: Collection[Hour]) -> Power:
    """What their sum reached at some instant, however the stretches fell."""
    return max([mean_of(hours), *(floor_of(hours) - hour.least + hour.most for hour in hours)])


@formula("11.10", symbol="R_rep")
def reserve_to_share(least_reserve: Power, programmed_reserve: Power, lost_reserve: Power) -> Power:
    return maximum(least_reserve - (programmed_reserve - lost_reserve), ZERO)


@rule("11.10")
def most_to_share(least: Power, programmed: Iterable[Hour], lost: Iterable[Hour], any_deficit: bool) -> Power:
    """At the worst instant that there can have been. A deficit either way opens the review of both."""
    return reserve_to_share(least, floor_of(programmed), ceiling_of(lost)) if any_deficit else ZERO


@rule("11.10")
def least_to_share(
    least: Power, programmed: Collection[Hour], lost: Collection[Hour], surplus: Power
) -> Power:
    """As the hour's mean, however the stretches fell."""
    bounds, reserve, always_lost = [ZERO], ceiling_of(programmed), floor_of(lost)
    for hour in lost:
        others = always_lost - hour.least
        needs = (
            (reserve_to_share(least, reserve, mw + others), minutes) for mw, minutes in hour.stretches if mw
        )
        bounds.append(sum((normalised_reserve(min(need, surplus), minutes) for need, minutes in needs), ZERO))
    # Deficits that are harmless one by one may be too long not to overlap.
    only_deficits_break_it = not reserve_to_share(least, floor_of(programmed), ZERO)
    if only_deficits_break_it and surplus >= most_to_share(least, programmed, lost, True):
        bounds.append(reserve_to_share(least, mean_of(programmed), mean_of(lost)))
    return max(bounds)


@formula("11.10", symbol="ΔR")
def reserve_received(reserve_with_share: Power, programmed_reserve: Power) -> Power:
    return maximum(reserve_with_share - programmed_reserve, ZERO)


@formula("11.10")
def may_receive_share(programmed_reserve: Power) -> Truth:
    return programmed_reserve > ZERO


@rule("11.10")
def comes_before_in_sharing(prices: Iterable[ReservePrice], other_prices: Iterable[ReservePrice]) -> bool:
    return max(prices) < min(other_prices)


@formula("11.10", symbol="R_u")
def share_of_deficit(shared_reserve: Power, cheaper_surplus: Power, own_surplus: Power) -> Power:
    return minimum(maximum(shared_reserve - cheaper_surplus, ZERO), own_surplus)
