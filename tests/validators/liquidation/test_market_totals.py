"""The five totals of `totales_coes` against those of the market in `payment_support`."""

import pytest
from payment_support import (
    DAY_WITHOUT_RESERVE,
    DUE,
    FEBRUARY,
    IDLE_DAY,
    MARKET,
    PLANTS,
    SOLAR,
    SOLAR_PAYER,
    WHOLE,
    assumes,
    audit,
    case_of,
    demand,
    equipment,
    payments,
    plants,
    published,
    service,
    totals,
    withdrawals,
)

from coes_pr22.validators.liquidation.allocation import allocation_by_tables, allocation_of, published_totals

PARTIAL = {"mercado_completo": "no"}
# Each energy has 0.4 MWh more than COES prints.
FINER = (
    plants(PLANTS | {SOLAR: {1: -30.4}}) | demand({3: 60.4}) | withdrawals(SOL=0, AIRE=0, RIO=600.4, MAR=400)
)
CODES = ("payment.wrong_liq_tot", "payment.wrong_energy")


def wrong_totals(report):
    return [finding for finding in report.findings if finding.code in CODES]


def compared(report):
    return {row["total"]: row["status"] for row in report.results.market_totals if row["status"] != "unknown"}


@pytest.mark.parametrize(
    ("changed", "is_whole"),
    [
        (FINER | totals(), True),
        (totals(dt_rer_suma=50), False),
        (totals(retiros_total=2000), False),
        (totals(liq_tot=12_000), False),
        (totals(liq_tot=12_000) | published("A,LIQ,12000,"), True),
        (totals(liq_tot=12_000) | published("A,AR,12000,"), False),
        # Four payments and one URS were rounded: 0.01 + 5 × 0.005.
        (totals(retiros_total=2000) | payments(**DUE | {"RIO": "3600.03"}), True),
        (totals(retiros_total=2000) | payments(**DUE | {"RIO": "3600.04"}), False),
    ],
)
def test_the_tables_are_the_whole_market_if_the_totals_or_the_payments_show_it(tmp_path, changed, is_whole):
    assert (allocation_of(case_of(tmp_path, MARKET | changed)).published is None) == is_whole


@pytest.mark.parametrize(
    ("tables", "spans_fewer"),
    [
        (demand({3: 59.4}), True),
        (demand({3: 59.6}), False),
        (demand({3: 70}), False),
        (demand({3: 20, 4: None}), False),
        (demand({3: 1}, FEBRUARY) | plants({SOLAR: {}}, FEBRUARY[:1]), False),
    ],
)
def test_a_short_dt_dem_shows_missing_days_only_if_days_are_missing(tmp_path, tables, spans_fewer):
    case = case_of(tmp_path, SOLAR_PAYER | tables)
    assert allocation_by_tables(case).spans_fewer_days_than(published_totals(case)) == spans_fewer


def test_totals_are_judged_no_more_finely_than_they_were_printed(tmp_path):
    report = audit(tmp_path, MARKET | FINER | totals())
    assert [(row["recomputed"], row["status"]) for row in report.results.market_totals] == [
        (shown, "match") for shown in ("10000.00", "40.400", "60.400", "40.400", "1000.400")
    ]
    assert {c.clause: c.count for c in report.checked}["IV.4.1"] == 5
    assert (report.verdict, assumes(report, "LiqTot")) == ("clean", False)


@pytest.mark.parametrize(
    ("tables", "statuses"),
    [
        (SOLAR_PAYER | totals(dt_rer_suma=30), {}),
        (SOLAR_PAYER | totals(dt_rer_suma=29), {"ΣDT_RER_i": "mismatch"}),
        (SOLAR_PAYER | totals(dt_rer_suma=29) | plants({SOLAR: {1: -30, 2: None}}), {}),
        (SOLAR_PAYER | withdrawals(SOL=1001), {"ΣRetiro_i": "mismatch"}),
        (SOLAR_PAYER | withdrawals(SOL=999.6), {"ΣRetiro_i": "match"}),
        (MARKET | totals(retiros_total=2000), {"DT_Dem": "match"}),
        (MARKET | totals(liq_tot=20_000, dt_dem=120), {"ΣRetiro_i": "match"}),
    ],
)
def test_part_of_the_market_speaks_only_to_the_totals_that_it_fills_or_exceeds(tmp_path, tables, statuses):
    report = audit(tmp_path, tables)
    assert compared(report) == statuses
    assert [f.severity for f in wrong_totals(report)] == ["breach"] * [*statuses.values()].count("mismatch")
    assert (assumes(report, "LiqTot"), assumes(report, "assume that the tables hold every")) == (True, False)
    names = [row.participant for row in report.results.payments]
    assert names == sorted(set(names))


@pytest.mark.parametrize(
    ("tables", "declared", "wrong", "severity"),
    [
        (MARKET, WHOLE, {"liq_tot": "10000.02"}, "breach"),
        (MARKET, {}, {"liq_tot": 12_000}, "incomplete"),
        # Another company's plants may add to the pools or offset them, but only add to ΣDT_RER_i.
        (MARKET, PARTIAL, {"dt_rer_tot": 30}, "note"),
        (MARKET, PARTIAL, {"dt_rer_suma": 50}, "note"),
        (MARKET, PARTIAL, {"dt_rer_suma": 30}, "breach"),
        (MARKET, PARTIAL, {"dt_dem": 50}, "breach"),
        (MARKET | IDLE_DAY, WHOLE, {"dt_dem": 70}, "incomplete"),
        (MARKET | IDLE_DAY, WHOLE, {"dt_dem": 50}, "breach"),
        (MARKET | IDLE_DAY, WHOLE, {"retiros_total": 2000}, "breach"),
        (MARKET | equipment("SOL"), WHOLE, {"dt_rer_tot": 50}, "incomplete"),
        (MARKET | equipment("SOL"), WHOLE, {"dt_dem": 70}, "breach"),
    ],
)
def test_a_wrong_total_accuses_unless_what_is_missing_could_move_it_that_way(
    tmp_path, tables, declared, wrong, severity
):
    (finding,) = wrong_totals(audit(tmp_path, tables | totals(**wrong), declared))
    assert finding.severity == severity
    assert ("Days of the month with data: 1." in finding.message) == next(iter(wrong)).startswith("dt_")


@pytest.mark.parametrize(("liq_tot", "severity"), [(12_000, "incomplete"), (8000, "breach")])
def test_a_day_without_reserve_could_only_raise_liq_tot(tmp_path, liq_tot, severity):
    tables = DAY_WITHOUT_RESERVE | totals(liq_tot=liq_tot, dt_rer_tot=80, dt_dem=120, dt_rer_suma=80)
    assert [f.severity for f in wrong_totals(audit(tmp_path, tables, WHOLE))] == [severity]


def test_a_whole_month_of_demand_needs_no_other_company(tmp_path):
    tables = service(FEBRUARY) | demand({3: 1}, FEBRUARY) | withdrawals(RIO=600) | totals()
    report = audit(tmp_path, tables)
    (finding,) = wrong_totals(report)
    assert (finding.severity, finding.expected, finding.found) == ("breach", "28.000", "60")
    assert ("Days of the month" in finding.message, assumes(report, "cover only")) == (False, False)


@pytest.mark.parametrize(("liq_tot", "is_carried"), [("11000.02", True), ("11000.03", False)])
def test_liq_tot_carries_a_wrong_term_only_if_that_gives_it(tmp_path, liq_tot, is_carried):
    report = audit(tmp_path, MARKET | published("A,AR,11000,") | totals(liq_tot=liq_tot), WHOLE)
    assert [(f.severity, bool(f.caused_by)) for f in wrong_totals(report)] == [("breach", is_carried)]
