from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from realtime_support import AGC, agc_rows, at, factors

from coes_pr22 import InputError
from coes_pr22.rules.related.res_212_2023 import undeclared_withdrawal_factor
from coes_pr22.rules.related.res_303_2015 import Bid, assign_provision
from support import run_tables

POSITIVE = st.decimals("0.01", 1000, places=2)
CORRECTIONS = st.decimals(0, 2, places=4)
NOISE = Decimal("1e-18")
OPPORTUNITY = "fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable"


@given(POSITIVE, CORRECTIONS, POSITIVE)
def test_the_factor_is_never_below_one_plus_its_correction(cmg, f_io, lima):
    assert undeclared_withdrawal_factor(cmg, f_io, lima) >= 1 + f_io


@given(POSITIVE, CORRECTIONS)
def test_the_factor_is_continuous_at_its_switch(cmg, f_io):
    step = Decimal("1e-12")
    for lima in (cmg * (1 + f_io) + side * step for side in (-1, 0, 1)):
        assert abs(undeclared_withdrawal_factor(cmg, f_io, lima) - (1 + f_io)) <= step / cmg + NOISE


@given(POSITIVE, st.tuples(POSITIVE, POSITIVE), st.tuples(POSITIVE, POSITIVE))
def test_block_prices_average_to_pnef(tmp_path_factory, pnef, energies, basics):
    rows = [
        ("bloque", "energia_mwh", "precio_basico"),
        *zip(("media", "base"), energies, basics, strict=True),
    ]
    report = run_tables(tmp_path_factory.mktemp("blocks"), {"bloques_png": rows}, parameters={"pnef": pnef})
    prices = [Decimal(row["precise_price"]) for row in report.results.block_prices]
    mean = sum(price * mwh for price, mwh in zip(prices, energies, strict=True)) / sum(energies)
    assert abs(mean - pnef) <= Decimal("1e-6")
    assert abs(prices[0] * basics[1] - prices[1] * basics[0]) <= Decimal("1e-3")


@given(
    st.lists(st.tuples(st.integers(1, 4), st.integers(0, 90)), max_size=8), st.integers(0, 200), st.booleans()
)
def test_base_provision_keeps_to_the_margin_and_the_merit_order(offers, required, closes_early):
    bids = [Bid(Decimal(price), f"U{number}", Decimal(mw)) for number, (price, mw) in enumerate(offers)]
    assigned = assign_provision(bids, Decimal(required), closes_early=closes_early).mw
    total = sum(assigned.values())
    assert total <= Decimal("1.1") * required + NOISE
    assert total >= min(Decimal("0.9") * required, sum(bid.mw for bid in bids)) - NOISE
    assert all(0 < mw <= bid.mw for bid, mw in assigned.items())
    dearest = max((bid.price for bid in assigned), default=0)
    assert all(assigned.get(bid, 0) == bid.mw for bid in bids if bid.price < dearest)


@given(
    st.lists(st.tuples(*[st.integers(0, 99)] * 8), min_size=1, max_size=6),
    st.sampled_from(["in-force", "draft"]),
)
def test_opportunity_cost_agrees_with_exact_fractions(tmp_path_factory, periods, reading):
    hours, expected, lines = Fraction(1, 2) if reading == "in-force" else 1, 0, [OPPORTUNITY]
    for number, (without, held, ras, rab, alpha, beta, cmg, cost) in enumerate(periods, 1):
        lines.append(
            f"2022-03-01,{number},U,{without},{held},{ras},{rab},0.{alpha:02},0.{beta:02},{cmg},{cost}"
        )
        sold = held - Fraction(beta, 100) * rab * hours + Fraction(alpha, 100) * ras * hours
        expected += (without - sold) * (cmg - cost) if without > sold and cmg > cost else 0
    tables, chosen = {"costo_oportunidad": "\n".join(lines)}, {"opportunity-hours": reading}
    report = run_tables(tmp_path_factory.mktemp("cost"), tables, readings=chosen)
    assert abs(Fraction(report.results.opportunity_cost[0]["amount"]) - expected) <= Fraction(1, 200)
    assert any("only a draft" in assumption for assumption in report.assumptions)


@pytest.mark.parametrize(
    ("table", "text", "column"),
    [
        ("costo_oportunidad", f"{OPPORTUNITY}\n2022-03-01,49,U,1,1,1,1,0,0,1,1", "periodo"),
        ("convocatoria_provision_base", "etapa,banda_mw,precio_maximo,desde\n1,9,9,2016-08-01", "hasta"),
    ],
)
def test_unusable_rows(tmp_path, table, text, column):
    with pytest.raises(InputError) as raised:
        run_tables(tmp_path, {table: text})
    assert [(error["row"], error["column"]) for error in raised.value.errors] == [(2, column)]


def test_offers_for_a_stage_that_was_not_called_do_not_void_the_process(tmp_path):
    tables = {
        "convocatoria_provision_base": "etapa,banda_mw,precio_maximo\n1,100,20",
        "ofertas_provision_base": "etapa,urs,banda_mw,precio\n2,URS-A,100,10",
    }
    report = run_tables(tmp_path, tables)
    assert report.verdict == "incomplete"
    assert "R303-2015:6.7" not in {finding.clause for finding in report.findings}


def half_hours(folder, records, names="A", **tables):
    rows = [f"2026-10-01,{period},{urs},50,40,20,10,,,100,20" for period in (1, 2) for urs in names]
    tables |= {"costo_oportunidad": "\n".join([OPPORTUNITY, *rows]), "agc": [AGC, *records]}
    report = run_tables(folder, tables)
    return report, [row["amount"] for row in report.results.rows("opportunity_cost")]


def test_half_hourly_factors_come_from_the_agc_records(tmp_path):
    # The sample of second 1798 holds for 2 s in each half hour.
    records = agc_rows(lambda second: 110 if second < 1800 else 91, [0, *range(2, 3600, 4)])
    report, amounts = half_hours(tmp_path, records)
    expected = [0.5, 0, 10 * 2 / (20 * 1800), 9 * 1798 / (10 * 1800)]
    found = [factor for pair in factors(report, "opportunity_factors") for factor in pair]
    assert found == pytest.approx(expected, abs=1e-8)
    # (10 − 5) × 80, and (10 − 1/180 + 4.495) × 80.
    assert [str(amount) for amount in amounts] == ["1559.16"]


@pytest.mark.parametrize(
    ("seconds", "names", "tables"),
    [
        (range(0, 3000, 4), "A", {}),
        (range(0, 3600, 4), "AB", {}),
        (range(0, 3600, 4), "B", {}),
        (range(0, 3600, 4), "A", {"agc_apagado": [["desde", "hasta"], [at(2000), at(2010)]]}),
    ],
)
def test_half_hourly_factors_need_whole_records_of_every_urs(tmp_path, seconds, names, tables):
    report, amounts = half_hours(tmp_path, agc_rows(lambda second: 110, seconds), names, **tables)
    assert set(amounts) == {None}
    assert {finding.severity for finding in report.findings} == {"incomplete"}
