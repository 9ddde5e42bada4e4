"""The award of Anexo VIII: its ties, its limits, and its distrust of the solver."""

import random
from contextlib import nullcontext
from decimal import Decimal
from itertools import product

import highspy
import pytest

from coes_pr22.rules import anexo_viii
from coes_pr22.rules.anexo_viii import Auction, Bidder
from coes_pr22.rules.anexo_viii_solver import SearchLimitError, SolverError, _Model, best_award, most_covered
from coes_pr22.spec.parameters import Parameter

TINY_MINIMUM = 3
"""In place of 600 hundredths, so that offers of very different sizes can be enumerated."""


def upward(demand, *offers):
    """Offers of (hundredths, price), in order of registration."""
    bidders = (Bidder((most, 0), (price, 0), (i, i), None, False) for i, (most, price) in enumerate(offers))
    return Auction((demand, 0), tuple(bidders))


def tiny_auction(seed):
    draw = random.Random(seed)
    count = draw.randint(1, 5)
    ranks, dearest = draw.sample(range(2 * count), 2 * count), draw.choice([0, 1, 1, 4])
    bidders = tuple(
        Bidder(
            most=(draw.randint(2, 8), draw.randint(2, 8)),
            price=(draw.randint(0, dearest), draw.randint(0, dearest)),
            rank=(ranks[2 * index], ranks[2 * index + (draw.random() < 0.4)]),
            band=draw.choice([None, draw.randint(3, 12)]),
            symmetric=draw.random() < 0.2,
        )
        for index in range(count)
    )
    return Auction((draw.randint(0, 3 * count), draw.randint(0, 3 * count)), bidders)


def best_by_total(auction):
    """The preferred awards for each total within the demand, by adding one bidder at a time."""
    places = 2 * len(auction.bidders)
    best = {(0, 0): (0, [])}
    for bidder in auction.bidders:
        best, before = {}, best
        for up, down in product(*([0, *range(TINY_MINIMUM, most + 1)] for most in bidder.most)):
            if up + down > (bidder.band or 99) or (bidder.symmetric and up != down):
                continue
            # Two digits for each goal: the cost, then each offer's MW, then each offer's upward MW.
            merit = -(up * bidder.price[0] + down * bidder.price[1]) * 100 ** (2 * places + 1)
            merit += up * 100 ** (2 * places - bidder.rank[0]) + down * 100 ** (2 * places - bidder.rank[1])
            merit += up * 100 ** (places - bidder.rank[0])
            for (ups, downs), (merits, awards) in before.items():
                total, option = (ups + up, downs + down), (merits + merit, [*awards, (up, down)])
                if total[0] <= auction.demand[0] and total[1] <= auction.demand[1]:
                    best[total] = max(best.get(total, option), option)
    return {total: awards for total, (_, awards) in best.items()}


def test_tiny_auctions_equal_an_enumeration(monkeypatch):
    monkeypatch.setattr(anexo_viii, "LEAST_AWARD", Parameter(Decimal(TINY_MINIMUM) / 100))
    for auction in map(tiny_auction, range(150)):
        best = best_by_total(auction)
        assert best_award(auction) == best.get(auction.demand), auction
        if auction.demand not in best:
            assert most_covered(auction) == max(best, key=lambda total: (sum(total), total)), auction


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("side", [0, 1])
def test_the_earlier_of_two_equal_offers_gets_all_that_the_minimum_leaves(side, order):
    def one_way(hundredths):
        return (0, hundredths) if side else (hundredths, 0)

    bidders = [Bidder(one_way(1000), (1, 1), (rank, rank), None, False) for rank in (0, 1)]
    assert (
        best_award(Auction(one_way(1300), tuple(bidders[::order]))) == [one_way(700), one_way(600)][::order]
    )


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(("band", "split"), [(600, (600, 0)), (1300, (700, 600))])
def test_an_offer_that_could_go_either_way_goes_upward(band, split, order):
    bidders = [Bidder((1000, 1000), (1, 1), (rank, rank), band, False) for rank in (0, 1)]
    assert best_award(Auction((band, band), tuple(bidders[::order]))) == [split, split[::-1]][::order]


def test_a_shortfall_that_could_go_either_way_is_covered_upward():
    too_small, either_way = (Bidder((most, most), (1, 1), (most, most), 600, False) for most in (599, 600))
    assert most_covered(Auction((600, 600), (too_small, either_way))) == (600, 0)


def test_offers_under_the_minimum_cover_nothing():
    auction = upward(600, (599, 1), (599, 2))
    assert (best_award(auction), most_covered(auction)) == (None, (0, 0))


def test_a_merit_order_that_fits_needs_no_solver(monkeypatch):
    monkeypatch.delattr(highspy, "Highs")
    assert best_award(upward(1700, (1000, 3), (1000, 2), (1000, 4))) == [(700, 0), (1000, 0), (0, 0)]


def test_the_solver_prints_nothing(capfd):
    assert best_award(upward(1300, (1000, 1), (1000, 2))) == [(700, 0), (600, 0)]
    assert capfd.readouterr() == ("", "")


def test_the_solver_may_not_stop_short_of_the_optimum(monkeypatch):
    highs = highspy.Highs()
    monkeypatch.setattr(highspy, "Highs", lambda: highs)
    best_award(upward(1300, (1000, 1), (1000, 2)))
    assert (highs.getOptions().mip_abs_gap, highs.getOptions().mip_rel_gap) == (0, 0)


def test_the_dearest_price_times_the_demand_must_stay_exact_in_a_float():
    assert best_award(upward(1250, (1000, 1), (1000, 8 * 10**9))) == [(650, 0), (600, 0)]
    with pytest.raises(SolverError):
        best_award(upward(1250, (1000, 1), (1000, 8 * 10**9 + 1)))


@pytest.mark.parametrize("answer", [[699, 0, 601, 0], [701, 0, 599, 0], [700, 0, 0, 0]])
def test_an_answer_that_is_dearer_or_breaks_a_rule_is_refused(monkeypatch, answer):
    class Mistaken(highspy.Highs):
        def getSolution(self):  # noqa: N802
            solution = super().getSolution()
            solution.col_value = answer
            return solution

    monkeypatch.setattr(highspy, "Highs", Mistaken)
    with pytest.raises(SolverError):
        best_award(upward(1300, (1000, 1), (1000, 2)))


def test_an_award_in_three_directions_is_refused():
    with pytest.raises(ValueError, match="shorter"):
        Bidder((600, 600), (1, 1), (0, 0), None, False).admits((600, 600, 600))


class Stubborn:
    """A solver that uses up every node it is allowed, or ends after those that it needs."""

    def __init__(self, needed):
        self.needed, self.allowed = needed, []

    def setOptionValue(self, _, nodes):  # noqa: N802
        self.allowed.append(nodes)

    def run(self):
        self.mip_node_count = min(self.needed, self.allowed[-1])

    def getInfo(self):  # noqa: N802
        return self

    def getModelStatus(self):  # noqa: N802
        statuses = highspy.HighsModelStatus
        return statuses.kSolutionLimit if self.needed > self.allowed[-1] else statuses.kOptimal


@pytest.mark.parametrize(
    ("needed", "allowed", "told"),
    [
        (99, [100], []),
        (101, [100, 500], [100, 201]),
        (10**6, [100, 500, 2500, 6900], [100, 600, 3100, 10_000]),
    ],
)
def test_the_search_widens_fivefold_and_gives_up_at_ten_thousand_nodes(needed, allowed, told):
    model = _Model(upward(600, (600, 1)), (heard := []).append, exact_demand=True)
    model._highs = solver = Stubborn(needed)
    with pytest.raises(SearchLimitError) if told[-1:] == [10_000] else nullcontext():
        model._run()
    assert (solver.allowed, heard) == (allowed, told)
