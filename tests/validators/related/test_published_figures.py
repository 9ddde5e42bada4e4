"""Figures published under the four related resolutions, held against ones worked out here."""

from datetime import date
from decimal import Decimal

import pytest
from market_support import (
    DAY,
    WHOLE,
    amend,
    audit,
    count_of,
    finding_of,
    lacked_by,
    rows_of,
    sentence,
    setting,
    told,
)
from realtime_support import AGC, agc_rows

from coes_pr22.rules.related.res_212_2023 import undeclared_withdrawal_factor

shoulder = rows_of("bloques_png", "precio_publicado", bloque="media", energia_mwh=100, precio_basico=200)
base = rows_of("bloques_png", "precio_publicado", bloque="base", energia_mwh=100, precio_basico=100)
PNEF = setting("pnef", 150)
"""With equal energies and a ratio of 2, the shoulder costs 200 and the base 100."""


@pytest.mark.parametrize(
    ("published", "severities"),
    [
        ((200, 100), []),
        ((20, 10), ["incomplete"] * 2),
        ((1800, 900), ["breach"] * 2),
        ((2200, 1100), ["breach"] * 2),
        ((20, 101), ["breach"] * 2),
    ],
)
def test_prices_that_are_all_tenfold_are_a_doubt_about_the_unit(tmp_path, published, severities):
    report = audit(tmp_path, [PNEF, shoulder(published[0]), base(published[1])])
    assert [finding.severity for finding in report.findings] == severities
    assert count_of(report, "R117-2023:A3.3") == 2


@pytest.mark.parametrize(
    "rows", [[setting("pnef", "150.03"), shoulder(200)], [setting("pnef", "100.02"), shoulder(energia_mwh=0)]]
)
def test_a_whole_price_is_compared_to_one_decimal(tmp_path, rows):
    report = audit(tmp_path, [*rows, base(100)])
    prices = {row["block"]: row["precise_price"] for row in report.results.rows("block_prices")}
    assert (prices, report.findings) == ({"media": "200.040000", "base": "100.020000"}, [])


@pytest.mark.parametrize(("blocks", "lacked"), [([base(), shoulder()], set()), ([base()], {"bloques_png"})])
def test_prices_at_other_bars_need_those_of_lima(tmp_path, blocks, lacked):
    cost = {"barra": "SUR", "bloque": "base", "cmg": 55, "cmg_santa_rosa": 50, "precio_publicado": 110}
    report = audit(tmp_path, [PNEF, *blocks, ("barras_png", cost)])
    assert (lacked_by(report, "R117-2023:A3.4"), told(report, "blocks.differs")) == (lacked, [])


# Inflexibilities add 1000 / (100 × 100) = 0.1 to the factor.
withdrawal = rows_of(
    "retiros_no_declarados",
    "factor_aplicado",
    cliente="C",
    fecha=DAY,
    cmg=100,
    cmg_promedio=100,
    precio_barra_lima=50,
    compensacion_io=1000,
    retiros_mwh=100,
)


def test_a_wrong_incentive_factor_is_shown_with_its_derivation(tmp_path):
    report = audit(tmp_path, [withdrawal("1.1", intervalo=10), withdrawal("1.2", intervalo=9)])
    assert told(report, "incentive") == ["breach R212-2023:1 differs C due 1.1 found 1.2"]
    assert finding_of(report, "incentive.differs").derivation
    assert [count_of(report, f"R212-2023:{article}") for article in (1, 6)] == [2, 2]
    assert [row["interval"] for row in report.results.rows("incentive_factor")] == [9, 10]


@pytest.mark.parametrize(("cmg", "findings"), [("0.5", []), (-1, ["incomplete R212-2023:1 undefined C"])])
def test_the_factor_needs_a_positive_marginal_cost(tmp_path, cmg, findings):
    assert told(audit(tmp_path, [withdrawal(100, cmg=cmg)]), "incentive") == findings


def test_a_later_amendment_does_not_reach_an_earlier_withdrawal(tmp_path, monkeypatch):
    amend(monkeypatch, undeclared_withdrawal_factor, date(2030, 1, 1), lambda *_: Decimal(2))
    assert told(audit(tmp_path, [withdrawal("1.1")]), "incentive") == []


# A period forgoes 10 MWh at a margin of S/ 80.
forgone = rows_of(
    "costo_oportunidad",
    "periodo",
    fecha=DAY,
    urs="A",
    pdo_sin_mwh=50,
    pdo_con_mwh=40,
    ras_mw=20,
    rab_mw=10,
    alfa=0,
    beta=0,
    cmg=100,
    costo_variable=20,
)
paid = rows_of("costo_oportunidad_coes", "monto", fecha=DAY, urs="A")
COST = "R213-2021:IV.2.1"


@pytest.mark.parametrize(
    ("periods", "amount", "finding"),
    [
        (1, 900, f"breach {COST} overpaid A due 800 found 900 S/ -100"),
        (1, 700, f"breach {COST} underpaid A due 800 found 700 S/ 100"),
        (2, 900, f"incomplete {COST} more_periods A due 800 found 900 S/ -100"),
    ],
)
def test_missing_periods_can_explain_only_an_excess(tmp_path, periods, amount, finding):
    report = audit(tmp_path, [forgone(1, periodos_dia=periods), paid(amount)])
    assert (told(report, ""), count_of(report, COST)) == ([finding], 1)
    assert (sentence("opportunity.part_of_day") in report.assumptions) is (periods > 1)
    if periods == 1:
        (found,) = report.findings
        assert " 100.00" in found.message
        assert all(word in found.derivation.model_dump_json() for word in ("period 1", "pdo_sin_mwh"))


@pytest.mark.parametrize(("declared", "severity"), [([], "incomplete"), ([WHOLE], "breach")])
def test_factors_measured_from_the_agc_accuse_only_in_a_whole_market(tmp_path, declared, severity):
    # Half of the 20 MW is used for half an hour, which halves the energy forgone.
    records = [
        ("agc", dict(zip(AGC, row, strict=True))) for row in agc_rows(lambda _: 110, range(0, 1800, 4))
    ]
    report = audit(tmp_path, [forgone(1, alfa="", beta="", rab_mw=0), paid(300), *records, *declared])
    assert told(report, "liquidation") == [f"{severity} {COST} underpaid A due 400 found 300 S/ 100"]


@pytest.mark.parametrize(("alpha", "count"), [(2, 0), ("2.01", 1)])
def test_a_factor_above_two_looks_like_a_percentage(tmp_path, alpha, count):
    assert len(told(audit(tmp_path, [forgone(1, alfa=alpha)]), "opportunity.percentage")) == count


def test_a_blank_factor_is_not_zero(tmp_path):
    report = audit(tmp_path, [forgone(1), forgone(2, beta="")])
    assert told(report, "") == [f"incomplete {COST} blank A period 2"]
    names = {"urs": "A", "date": DAY, "columns": ["beta"], "periods": "2", "count": 1}
    assert report.findings[0].message == sentence("opportunity.blank", **names)


stage = rows_of("convocatoria_provision_base", "etapa", "banda_mw", banda_mw=100, precio_maximo=20)
bid = rows_of("ofertas_provision_base", "urs", "banda_mw", "precio", etapa=1)
WET, DRY = {"desde": "2016-12-01", "hasta": "2017-05-31"}, {"desde": "2017-06-01", "hasta": "2017-11-30"}


def test_offers_of_base_provision(tmp_path):
    bids = [bid("A", 94, 1, banda_subir_mw=47, banda_bajar_mw=47), bid("B", 10, 2, banda_subir_mw=5)]
    report = audit(tmp_path, [stage(1), *bids, ("readings", {"provision-margin": "first-within"})])
    assert told(report, "provision", "R303-2015:4.2.2") == ["incomplete R303-2015:4.2.2 one_side B"]
    assert [count_of(report, f"R303-2015:{number}") for number in ("4.2.2", "6.5.2.1")] == [1, 2]
    assert "until-covered" in finding_of(report, "provision.other_reading").message


def test_the_company_too_many_is_the_row_at_fault(tmp_path):
    report = audit(tmp_path, [("empresas_provision_base", {"urs": "A", "empresa": name}) for name in "XYZ"])
    assert finding_of(report, "qualification.companies").source.row == 4


@pytest.mark.parametrize(
    ("share", "second", "findings", "judged"),
    [
        (50, {"banda_mw": 100}, [], 2),
        (50, {"banda_mw": 90}, ["breach growth due 100.33 found 90"], 2),
        (50, {"banda_mw": "100.3"}, ["breach unequal due 100 found 100.3"], 2),
        (50, {"banda_mw": 90, "anio": ""}, ["breach unequal due 100 found 90", "incomplete blank"], 1),
        (0, {}, ["breach growth due 0 found 100"] * 2, 2),
        (1, {}, ["incomplete growth due 2.01 found 100"] * 2, 2),
        (2, {}, ["breach growth due 4.01 found 100"] * 2, 2),
    ],
)
def test_the_band_called_is_a_share_of_the_reserve(tmp_path, share, second, findings, judged):
    figures = {"reserva_mw": "200.6666", "porcentaje": share, "crecimiento": 5}
    settings = [setting(f"provision_{name}", value) for name, value in figures.items()]
    report = audit(tmp_path, [stage(1, anio=1, **WET), stage(2, **DRY | {"anio": 1} | second), *settings])
    clause = "R303-2015:4.2.3"
    assert sorted(line.replace(f" {clause}", "") for line in told(report, "provision", clause)) == findings
    assert count_of(report, clause) == judged


def test_stages_that_end_before_three_years(tmp_path):
    report = audit(
        tmp_path, [stage(1, **WET), stage(2, **DRY), stage(3, desde="2017-12-01", hasta="2018-05-31")]
    )
    assert told(report, "provision") == ["warning R303-2015:4.2.1 term due 2019-11-30 found 2018-05-31"]
    assert (report.findings[0].source.row, "2018-05-31" in report.findings[0].message) == (4, True)
    assert count_of(report, "R303-2015:4.2.3") == 1
