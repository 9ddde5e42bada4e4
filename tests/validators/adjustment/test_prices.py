"""The market's price (11.4, 11.11), and its limit's value and publication (11.2, Anexo X)."""

import pytest
from market_support import (
    DAY,
    NEXT_DAY,
    WHOLE,
    audit,
    award,
    called,
    count_of,
    deficit,
    each_case,
    finding_of,
    forecast,
    lacked_by,
    limit,
    offer,
    price,
    required,
    reserve,
    sentence,
    setting,
    told,
    unit,
)

A_AT_100 = [offer(), reserve()]
B_AT_120 = [offer(30, 120, urs="B"), reserve(urs="B")]
B_FAILS = [offer(30, 120, urs="B"), reserve(urs="B", ejecutada_mw=0, causa="agente")]
# An amount is the error in the price times the MW assigned and not awarded.
PRICES = {
    "the factor, in a period with a deficit": (
        [WHOLE, *A_AT_100, deficit(5), price(105)],
        ["incomplete 11.11 uplift_unstated due 100 found 105 S/ -150"],
    ),
    "the factor, in a period with none": (
        [WHOLE, *A_AT_100, deficit(5, periodo=9), price(105)],
        ["breach 11.11 wrong_price due 100 found 105 S/ -150"],
    ),
    "céntimos for soles": ([*A_AT_100, price(10000)], ["incomplete 11.11 price_scale due 100 found 10000"]),
    "a URS without its offer": (
        [WHOLE, *A_AT_100, reserve(urs="B"), price(150)],
        ["incomplete 11.11 price_unproved due 100 found 150 S/ -3000"],
    ),
    "a URS with part of its offer": (
        [WHOLE, *A_AT_100, offer(10, 90, urs="B"), reserve(urs="B"), price(150)],
        ["incomplete 11.11 price_unproved due 100 found 150 S/ -3000"],
    ),
    "an award alone does not show the market": (
        [required(60, 40), *A_AT_100, award(30, 90, urs="B"), reserve(urs="B"), price(150)],
        ["incomplete 11.11 price_unproved due 100 found 150 S/ -1500"],
    ),
    "no offer of an assigned URS": (
        [offer(urs="B"), reserve(), price(100)],
        ["incomplete 11.11 price_not_compared found 100"],
    ),
    "no price": ([*A_AT_100, price(0, periodo=9)], ["incomplete 11.11 no_price"]),
    "between the assigned offer and the programmed one": (
        [*A_AT_100, *B_FAILS, price(110)],
        ["incomplete 11.11 price_unproved due 100 found 110 S/ -300"],
    ),
    "an offer that one stretch reached": (
        [
            award(20, 100),
            offer(10, 120),
            reserve(20, minutos=30),
            reserve(20, minutos=30, ejecutada_mw=30, causa="coes"),
            price(120),
        ],
        [],
    ),
}
ABOVE_THE_LIMIT = {
    "awards not given": ([], ["note 11.4 price_unexplained due 250 found 300"]),
    "no award as dear": ([award(20, 100)], ["warning 11.4 price_unexplained due 250 found 300"]),
    "none in the whole market": (
        [WHOLE, award(20, 100)],
        ["breach 11.4 price_unexplained due 250 found 300"],
    ),
    "one as dear": (
        [award(20, 100), award(20, 300, urs="B")],
        ["warning 11.4 price_set_by_award due 250 found 300"],
    ),
}

EARLY = f"11.2 published_early due {NEXT_DAY} found {DAY}"
DEAR, SHORT = offer(30, 300, urs="C"), [required(60, 40), reserve(30)]
PUBLISHED_ON_THE_DAY = {
    "minimum unmet and an offer above the limit": ([DEAR, *SHORT], []),
    "minimum met": ([DEAR, required(60, 40), reserve(40), called(10)], [f"incomplete {EARLY}"]),
    "called reserve shows it unmet": ([DEAR, reserve(), called(10)], []),
    "nothing shows it unmet": ([DEAR, reserve(), called(0)], [f"incomplete {EARLY}"]),
    "an award above the limit": ([WHOLE, offer(), award(20, 300), *SHORT], []),
    "another day's award": ([WHOLE, offer(), award(20, 300, fecha=NEXT_DAY), *SHORT], [f"breach {EARLY}"]),
    "offers not given": ([WHOLE, *SHORT], [f"incomplete {EARLY}"]),
}

SOUTH = [WHOLE, setting("factor_limite_ma", 2), unit(barra="SUR", banda_mw=1)]
NORTH = unit("B", barra="NORTE", banda_mw=50)
HOURS = [forecast(100 if period == 8 else 50, periodo=period) for period in range(1, 25)]
LAST_QUARTERS = [forecast(50, intervalo=interval) for interval in range(93, 97)]
MAYBE_QUALIFIED = [
    forecast(100),
    *(unit(urs, barra=bar) for urs, bar in (("B", "NORTE"), ("C", "ESTE"))),
    forecast(120, barra="NORTE"),
    forecast(140, barra="ESTE"),
]
TOO_HIGH, MAYBE_TOO_HIGH = (
    "breach X.2.2 differs due 200 found 300",
    "incomplete X.2.2 may_differ due 200 found 300",
)
LIMITS = {
    "too low": ([forecast(100), limit(150)], ["breach X.2.2 differs due 200 found 150"]),
    "every hour": ([*HOURS, limit(300)], [TOO_HIGH]),
    "an hour by quarters": ([*HOURS[:-1], *LAST_QUARTERS, limit(300)], [TOO_HIGH]),
    "a quarter missing": ([*HOURS[:-1], *LAST_QUARTERS[:-1], limit(300)], [MAYBE_TOO_HIGH]),
    "the day's maximum and when it fell": (
        [forecast(100), forecast(100, intervalo=1), forecast(100, periodo=8), limit(300)],
        [TOO_HIGH],
    ),
    "one hour of another bar": (
        [forecast(100), NORTH, forecast(50, barra="NORTE", periodo=8), limit(300)],
        [MAYBE_TOO_HIGH],
    ),
    "a blank hour": ([*HOURS[:-1], forecast("", periodo=24), limit(300)], ["incomplete X.2.2 no_forecast"]),
    "a bar with no band": (
        [forecast(100), unit("B", barra="NORTE", banda_mw=0), forecast(150, barra="NORTE"), limit(200)],
        [],
    ),
    "the bar of a URS that may be qualified": ([*MAYBE_QUALIFIED, limit(240)], []),
    "a day with a blank limit": (
        [forecast(100), limit(200), forecast(100, fecha=NEXT_DAY), limit(fecha=NEXT_DAY)],
        [f"incomplete X.2.2 no_limit on {NEXT_DAY}"],
    ),
}


@each_case(PRICES)
def test_the_price_against_the_assigned_offers(tmp_path, rows, findings):
    assert told(audit(tmp_path, rows), "adjustment.", "11.11") == findings


@pytest.mark.parametrize(
    ("published", "due", "verdict"), [(120, "120.00", "match"), (90, "100.00", "mismatch")]
)
def test_the_programmed_offer_may_set_the_price_but_the_assigned_one_is_claimed(
    tmp_path, published, due, verdict
):
    report = audit(tmp_path, [*A_AT_100, *B_FAILS, price(published)])
    (row,) = report.results.rows("adjustment_prices")
    assert (row["offer_price"], row["verdict"], count_of(report, "11.11")) == (due, verdict, 1)
    assert "ofertas" not in lacked_by(report, "11.11")


def test_a_wrong_price_is_traced_to_the_offer_that_sets_it(tmp_path):
    report = audit(tmp_path, [*A_AT_100, *B_AT_120, price(110, reparto="subir")])
    finding = finding_of(report, "adjustment.wrong_uplifted_price")
    assert finding.at_stake == (126 - 110) * 60
    assert "from B at 120" in finding.message
    assert "ofertas.csv" in finding.derivation.model_dump_json()


@pytest.mark.parametrize(
    ("rows", "is_asked_for"), [([], True), ([WHOLE], False), ([required(0, 0, sentido="bajar")], False)]
)
def test_a_price_with_no_reserve_asks_for_the_requirement(tmp_path, rows, is_asked_for):
    report = audit(tmp_path, [*A_AT_100, price(100, precio_bajar=50), *rows])
    assert told(report, "adjustment.", "11.11") == ["note 11.11 price_not_compared down found 50"]
    assert ("requerimiento" in lacked_by(report, "11.11")) == is_asked_for


@each_case(ABOVE_THE_LIMIT)
def test_a_price_above_the_limit(tmp_path, rows, findings):
    report = audit(tmp_path, [limit(250), price(300), *rows])
    assert (told(report, "adjustment.", "11.4"), count_of(report, "11.4")) == (findings, 1)


@each_case(PUBLISHED_ON_THE_DAY)
def test_a_limit_published_early(tmp_path, rows, findings):
    report = audit(tmp_path, [limit(250, publicado_ma=DAY), *rows])
    assert (told(report, "price_limits."), count_of(report, "11.2")) == (findings, 1)


@each_case(LIMITS)
def test_the_limit_against_the_forecast(tmp_path, rows, findings):
    assert told(audit(tmp_path, [*SOUTH, *rows]), "price_limits.") == findings


@pytest.mark.parametrize(("limits", "count"), [([], 0), ([limit(200)], 1)])
def test_a_limit_that_is_only_recomputed_says_so(tmp_path, limits, count):
    report = audit(tmp_path, [*SOUTH, forecast(100), *limits])
    assert count_of(report, "X.2.2") == count
    assert (sentence("price_limits.not_compared") in report.assumptions) == (not limits)
