"""The run of dear periods that triggers the additional compensation (IV.1.8)."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import product
from operator import itemgetter

from coes_pr22.rules.anexo_iv import run_of_prices, run_with_reserve
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.liquidation.book import Book
from coes_pr22.validators.liquidation.market import Gap, Market
from coes_pr22.validators.tables.base.periods import Slot, slot_before


def runs_of(
    urs: str, reserve: Mapping[Slot, UpAndDown], market: Market, book: Book, reading: str, *, tracing: bool
) -> dict[Slot, Decimal | Gap]:
    """How long the run is at each period. After a gap it stays unknown until a period ends it."""
    by_price = reading == "price"
    slots = product(book.limits.keys() | book.known_days, PERIODS) if by_price else reserve
    runs: dict[Slot, Decimal | Gap] = {}
    of_prices = run_of_prices.for_many_calls(tracing=tracing)
    with_reserve = run_with_reserve.for_many_calls(tracing=tracing)
    for slot in each_on_its_day(sorted(slots) if book.days else (), itemgetter(0)):
        try:
            cost, limit = market.cost_for(urs, slot), market.limit(slot)
        except Gap as gap:
            # A run comes from before the first day only if its rows are there.
            is_needed = slot[0] >= book.days[0] and (by_price or any(reserve[slot]))
            runs[slot] = gap if is_needed else ZERO
            continue
        before = runs.get(slot_before(slot), ZERO)
        length = ZERO if isinstance(before, Gap) else before
        run = (
            of_prices(length, cost, limit) if by_price else with_reserve(length, cost, limit, *reserve[slot])
        )
        runs[slot] = before if isinstance(before, Gap) and run else run
    return runs
