"""Solves an `Auction` on HiGHS, to zero gap. Each answer is rounded to integers and verified exactly."""

from collections.abc import Callable, Mapping
from itertools import accumulate
from typing import Any

from coes_pr22.rules.anexo_viii import Auction, Bidder, Pair, covered, least_hundredths
from coes_pr22.rules.engine.rule import rule

Weights = Mapping[int, int]
"""A linear expression: the coefficient of each column. Bidder `i` has columns `2i` (up) and `2i + 1`."""
Searched = Callable[[int], None]
"""Told, during a long search, how many of the `MOST_NODES` are spent."""

# Nodes of branch and bound for one model. Unlike a time limit, it gives every machine the same answer.
MOST_NODES = 10_000
_FIRST_NODES = 100

_OPTIONS = {
    "output_flag": False,
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.0,
    # On a model this small these gain nothing.
    "presolve": "off",
    "mip_heuristic_run_feasibility_jump": False,
}
# Beyond this a float no longer tells two costs apart with room to spare.
_LARGEST_COST = 10**13
_WITHIN_ONE = 0.75


class SolverError(Exception):
    """The solver proved nothing, or its answer does not stand exact arithmetic."""


class SearchLimitError(SolverError):
    """The search used up its nodes."""


@rule("VIII", "10.6")
def best_award(auction: Auction, searched: Searched | None = None) -> list[Pair] | None:
    """The least-cost award, ties going to the earliest offers; `None` if the demand cannot be met exactly."""
    if auction.admits(awards := auction.merit_order()):
        return awards
    model = _Model(auction, searched, exact_demand=True)
    prices = dict(enumerate(price for bidder in auction.bidders for price in bidder.price))
    if max(prices.values(), default=0) * sum(auction.demand) > _LARGEST_COST:
        raise SolverError
    values = model.maximise({column: -price for column, price in prices.items()})
    if values is None:
        return None
    model.require(prices, None, _value(prices, values))
    return _pairs(_break_ties(model, auction, values))


def most_covered(auction: Auction, searched: Searched | None = None) -> Pair:
    """The most that fits within the demand: in all, and then upward."""
    model = _Model(auction, searched, exact_demand=False)
    values = [0] * len(model.most)
    for step in (1, 2):
        values = model.settle(dict.fromkeys(range(0, len(values), step), 1), values)
    return covered(_pairs(values))


def _break_ties(model: "_Model", auction: Auction, values: list[int]) -> list[int]:
    offers: dict[int, dict[int, int]] = {}
    for column, rank in enumerate(rank for bidder in auction.bidders for rank in bidder.rank):
        offers.setdefault(rank, {})[column] = 1
    in_order = [offers[rank] for rank in sorted(offers)]
    # Last, an offer that could split its MW either way takes them upward.
    goals = [*in_order, *({min(offer): 1} for offer in in_order if len(offer) > 1)]
    model.fix_settled_columns(values)
    for goal in goals:
        if model.is_determined():
            break
        values = model.settle(goal, values)
    return values


def _value(weights: Weights, values: list[int]) -> int:
    return sum(weight * values[column] for column, weight in weights.items())


def _pairs(values: list[int]) -> list[Pair]:
    return list(zip(values[::2], values[1::2], strict=True))


def _reach(bidder: Bidder, demand: Pair, side: int) -> int:
    """The most that one column can take, which keeps the on/off constraints tight."""
    most = min(*bidder.most, *demand) if bidder.symmetric else min(bidder.most[side], demand[side])
    if bidder.band is not None:
        most = min(most, bidder.band // 2 if bidder.symmetric else bidder.band)
    return most if most >= least_hundredths() else 0


class _Model:
    def __init__(self, auction: Auction, searched: Searched | None, *, exact_demand: bool) -> None:
        import highspy

        self._highspy: Any = highspy
        self._highs = self._highspy.Highs()
        for option, value in _OPTIONS.items():
            self._highs.setOptionValue(option, value)
        self._bidders, self._searched, self._nodes = auction.bidders, searched, 0
        self._rows: list[tuple[Weights, int | None, int]] = []
        self.most = [_reach(bidder, auction.demand, side) for bidder in auction.bidders for side in (0, 1)]
        self._free = {column for column, most in enumerate(self.most) if most}
        count, least = len(self.most), least_hundredths()
        # After the quantities come their on/off switches, uup and udown.
        self._highs.addVars(2 * count, [0] * 2 * count, [*self.most, *map(bool, self.most)])
        for column in sorted(self._free):
            self._add({column: 1, count + column: -self.most[column]}, None, 0)
            self._add({column: -1, count + column: least}, None, 0)
        for index, bidder in enumerate(auction.bidders):
            up, down = 2 * index, 2 * index + 1
            if bidder.symmetric:
                self.require({up: 1, down: -1}, 0, 0)
            if bidder.band is not None and bidder.band < self.most[up] + self.most[down]:
                self.require({up: 1, down: 1}, None, bidder.band)
        for side, demand in enumerate(auction.demand):
            self.require(dict.fromkeys(range(side, count, 2), 1), demand if exact_demand else None, demand)
            # These exclude nothing, but spare trying each set of offers that is too many or too few.
            sizes = accumulate(sorted(self.most[side::2], reverse=True), initial=0)
            fewest = sum(size < demand for size in sizes) if exact_demand else 0
            switches = dict.fromkeys(range(count + side, 2 * count, 2), 1)
            self._add(switches, fewest, count)
            self._add(switches, None, demand // least if least else count)

    def _add(self, weights: Weights, low: int | None, high: int) -> None:
        bottom = -self._highspy.kHighsInf if low is None else low
        self._highs.addRow(bottom, high, len(weights), list(weights), list(weights.values()))

    def require(self, weights: Weights, low: int | None, high: int) -> None:
        self._rows.append((weights, low, high))
        self._add(weights, low, high)

    def maximise(self, weights: Weights, feasible: list[int] | None = None) -> list[int] | None:
        """Returns `feasible` itself if nothing is better, and `None` if nothing is feasible."""
        count = len(self.most)
        if not any(self.most):
            return [0] * count if self._holds([0] * count) else None
        self._highs.changeColsCost(count, list(range(count)), [-weights.get(c, 0) for c in range(count)])
        # Whole numbers slow HiGHS a hundredfold and are seldom needed. So ask for none, then for whole
        # switches, then for all: a relaxed answer that is exact and within its bound is optimal too.
        for whole in (0, count, 2 * count):
            kinds = [0] * (2 * count - whole) + [1] * whole
            self._highs.changeColsIntegrality(2 * count, list(range(2 * count)), kinds)
            self._run()
            status, statuses = self._highs.getModelStatus(), self._highspy.HighsModelStatus
            if status == statuses.kInfeasible:
                return None
            if status == statuses.kOptimal:
                values = [round(value) for value in self._highs.getSolution().col_value[:count]]
                info = self._highs.getInfo()
                bound = -(info.mip_dual_bound if whole else info.objective_function_value)
                # The objective is whole, so a bound less than 1 away leaves room for nothing better.
                if feasible and bound < _value(weights, feasible) + _WITHIN_ONE:
                    return feasible
                if bound < _value(weights, values) + _WITHIN_ONE and self._holds(values):
                    return values
        raise SolverError

    def _run(self) -> None:
        """Starts again with more nodes each time that they run out, so that progress can be told."""
        allowed = _FIRST_NODES
        while True:
            self._highs.setOptionValue("mip_max_nodes", min(allowed, MOST_NODES - self._nodes))
            self._highs.run()
            self._nodes += max(self._highs.getInfo().mip_node_count, 0)
            if self._searched and self._nodes >= _FIRST_NODES:
                self._searched(min(self._nodes, MOST_NODES))
            if self._nodes >= MOST_NODES:
                raise SearchLimitError
            if self._highs.getModelStatus() != self._highspy.HighsModelStatus.kSolutionLimit:
                return
            allowed *= 5

    def _holds(self, values: list[int]) -> bool:
        sums = ((low, _value(weights, values), high) for weights, low, high in self._rows)
        return all((low is None or low <= value) and value <= high for low, value, high in sums) and all(
            map(Bidder.admits, self._bidders, _pairs(values))
        )

    def _improve(self, weights: Weights, values: list[int]) -> list[int]:
        if (best := self.maximise(weights, values)) is None:
            raise SolverError
        return best

    def settle(self, goal: Weights, values: list[int]) -> list[int]:
        """Takes a sum of columns as high as it goes, and keeps it there."""
        if any(column in self._free and values[column] < self.most[column] for column in goal):
            values = self._improve(goal, values)
        self.require(goal, _value(goal, values), _value(goal, values))
        if len(free := self._free.intersection(goal)) == 1 or all(values[c] == self.most[c] for c in free):
            self._free -= free
        return values

    def fix_settled_columns(self, values: list[int]) -> None:
        """One run shows whether any column at a bound can leave it. Most days none can."""
        ends = {c: -1 if values[c] else 1 for c in sorted(self._free) if values[c] in (0, self.most[c])}
        if ends and self._improve(ends, values) is values:
            for column in ends:
                self._highs.changeColBounds(column, values[column], values[column])
            self._free -= ends.keys()

    def is_determined(self) -> bool:
        """With one column left in a direction, the demand dictates it."""
        return all(sum(column % 2 == side for column in self._free) <= 1 for side in (0, 1))
