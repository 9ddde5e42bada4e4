"""Anexo VIII on HiGHS against an enumeration that shares no code with it."""

from itertools import product

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from coes_pr22.rules.anexo_viii import Auction, Bidder
from coes_pr22.rules.anexo_viii_solver import SolverError, best_award, most_covered

# Offers a few hundredths above the 6 MW minimum keep every possible award countable.
sizes = st.sampled_from([0, 599, 600, 601, 602, 603, 603])
demands = st.sampled_from([0, 600, 601, 603, 700, 1200, 1201, 1203, 1205, 1802, 1806])


@st.composite
def auctions(draw):
    count = draw(st.integers(1, 4))
    ranks = draw(st.permutations(range(2 * count)))
    bidders = tuple(
        Bidder(
            most=(draw(sizes), draw(sizes)),
            price=(draw(st.integers(0, 2)) * 15159, draw(st.integers(0, 2)) * 15159),
            rank=(ranks[2 * index], ranks[2 * index + draw(st.booleans())]),
            band=draw(st.sampled_from([None, None, 602, 1200, 1203])),
            symmetric=draw(st.sampled_from([False, False, True])),
        )
        for index in range(count)
    )
    if draw(st.integers(0, 3)):
        return Auction(sums([draw(st.sampled_from(choices(bidder)[::-1])) for bidder in bidders]), bidders)
    return Auction((draw(demands), draw(demands)), bidders)


def choices(bidder):
    return [
        (up, down)
        for up, down in product(*([0, *range(600, most + 1)] for most in bidder.most))
        if (bidder.band is None or up + down <= bidder.band) and (up == down or not bidder.symmetric)
    ]


def sums(awards):
    return sum(up for up, _ in awards), sum(down for _, down in awards)


def preference(auction, awards):
    cost, by_rank, upward = 0, [0] * 8, [0] * 8
    for bidder, award in zip(auction.bidders, awards, strict=True):
        for side in (0, 1):
            cost += bidder.price[side] * award[side]
            by_rank[bidder.rank[side]] += award[side]
        upward[bidder.rank[0]] = award[0]
    return -cost, by_rank, upward


@settings(max_examples=300, deadline=None, derandomize=True, database=None)
@given(auctions())
@example(Auction((700, 0), (Bidder((603, 0), (1, 0), (0, 0), None, False),) * 2))
def test_the_award_equals_brute_force(auction):
    every = [(sums(awards), list(awards)) for awards in product(*map(choices, auction.bidders))]
    feasible = [awards for total, awards in every if total == auction.demand]
    assert best_award(auction) == max(feasible, key=lambda awards: preference(auction, awards), default=None)
    if not feasible:
        within = [(u + d, u, d) for (u, d), _ in every if u <= auction.demand[0] and d <= auction.demand[1]]
        assert most_covered(auction) == max(within)[1:]


def test_one_centimo_decides_among_large_offers():
    """The minimum forces 6 MW on one of two dear offers; the later one is a céntimo cheaper."""
    bidders = [((29700, 0), 30000), ((30000, 0), 30318), ((30000, 0), 30317)]
    auction = Auction(
        (30000, 0),
        tuple(Bidder(most, (price, 0), (i, i), None, False) for i, (most, price) in enumerate(bidders)),
    )
    assert best_award(auction) == [(29400, 0), (0, 0), (600, 0)]


def test_costs_too_large_for_floats_are_refused():
    bidders = tuple(Bidder((1000, 0), (10**15 + i, 0), (i, i), None, False) for i in range(2))
    with pytest.raises(SolverError):
        best_award(Auction((1300, 0), bidders))
