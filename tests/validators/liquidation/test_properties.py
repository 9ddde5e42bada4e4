import tempfile
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st

from coes_pr22.examples.synthetic_market import as_tables, synthetic_market
from coes_pr22.examples.synthetic_operator import Operator, to_cents
from coes_pr22.rules import anexo_iv
from support import run_tables

markets = st.integers(0, 10_000).map(lambda seed: synthetic_market(seed, units=3, plants=3, days=1))
power = st.decimals(0, 500, places=2)
price = st.decimals(0, 2000, places=2)
cost = st.decimals(-500, 5000, places=4)
factor = st.decimals(0, 1, places=4)
few = settings(max_examples=12)


def results_of(market):
    with tempfile.TemporaryDirectory() as folder:
        return run_tables(Path(folder), as_tables(market)).results


@few
@given(markets)
def test_every_amount_equals_the_calculation_in_fractions(market):
    results, operator = results_of(market), Operator(market)
    assert {row.urs: row.model_dump(exclude={"urs"}) for row in results.settlement} == {
        subject: {term: to_cents(amount) for term, amount in month.items()}
        for subject, month in operator.monthly().items()
    }
    assert {row.participant: row.amount for row in results.payments} == {
        name: to_cents(amount) for name, amount in operator.payments().items()
    }
    gap = sum(row.amount for row in results.payments) - sum(row.LIQ for row in results.settlement)
    assert abs(gap) <= Decimal("0.005") * (len(results.payments) + len(results.settlement))


@few
@given(markets, st.integers())
def test_row_order_and_stretches_change_nothing(market, seed):
    random, changed = Random(seed), {}
    for name, rows in market.items():
        changed[name] = []
        for row in rows:
            if name in ("reserva", "deficit", "indisponibilidad"):
                first = random.randint(1, row["minutos"] - 1)
                changed[name] += [row | {"minutos": first}, row | {"minutos": row["minutos"] - first}]
            else:
                changed[name].append(row)
        random.shuffle(changed[name])
    before, after = results_of(market), results_of(changed)
    assert (after.settlement, after.payments) == (before.settlement, before.payments)


@few
@given(markets, power, price)
def test_a_fully_delivered_award_earns_its_price(market, mw, awarded_price):
    where = {"fecha": market["precios"][0]["fecha"], "urs": "URS-001", "sentido": "bajar"}
    delivered = {
        "precios": market["precios"],
        "cobertura": [where | {"mw": mw, "precio": awarded_price}],
        "reserva": [where | {"periodo": period, "programada_mw": mw} for period in range(1, 25)],
    }
    (row,) = results_of(delivered).settlement
    assert abs(Fraction(row.RAd + row.AR) - 24 * Fraction(mw) * Fraction(awarded_price)) <= Fraction(1, 100)


@given(power, price, price)
def test_an_award_and_its_assignment_add_up_exactly(mw, awarded_price, market_price):
    zero = Decimal(0)
    awarded = anexo_iv.awarded_reserve_payment(mw, awarded_price, market_price, zero, zero, zero)
    assert awarded + anexo_iv.assigned_reserve_payment(mw, market_price, zero, zero) == mw * awarded_price


@given(power, power, price, price, cost, factor, factor)
def test_penalties_and_compensation_are_never_negative(up, down, first_price, second_price, cmg, alpha, beta):
    assert anexo_iv.unsupplied_reserve_payment(up, down, first_price, cmg) >= 0
    assert anexo_iv.unavailable_reserve_payment(up, down, first_price, second_price, cmg) >= 0
    assert anexo_iv.additional_compensation(up, alpha, first_price, down, beta, second_price, cmg) >= 0
