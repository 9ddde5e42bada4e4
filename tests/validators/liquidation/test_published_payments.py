"""COES's payments against those worked out by hand in `payment_support`."""

import pytest
from payment_support import (
    DAY,
    DAY_WITHOUT_RESERVE,
    DUE,
    FEBRUARY,
    MARKET,
    PLANTS,
    RETAILER,
    SOLAR,
    SOLAR_PAYER,
    assumes,
    audit,
    demand,
    equipment,
    on_payments,
    payments,
    plants,
    published,
    service,
    totals,
    withdrawals,
)

from support import failing, run_tables

ONE_RETAILER = MARKET | withdrawals(SOL=0, AIRE=0, RIO=1000)
# COES pays A S/ 1,000 too much, and shares out S/ 11,000.
OVERPAID = MARKET | published("A,AR,11000,")
DUE_IF_OVERPAID = {"SOL": 3300, "AIRE": 1100, "RIO": 3960, "MAR": 2640}
# Counted, the interval would make DT_Dem 160 MWh and RIO's share 48 %.
EXCLUDED = demand({3: 60, 4: 100}) | {"exclusiones": f"fecha,intervalo\n{DAY},4"}


def of(report, name):
    (finding,) = [f for f in failing(report) if (f.subject, f.term) == (name, "PagRSF")]
    return finding


@pytest.mark.parametrize(
    ("tables", "paid", "outcome"),
    [
        (MARKET, DUE | {"RIO": "3600.02"}, {"RIO": ("breach", "0.02")}),
        # MAR's right payment shows that no withdrawal is missing; the plants' do not.
        (MARKET, DUE | {"RIO": 4100}, {"RIO": ("breach", "500.00")}),
        (MARKET, DUE | {"RIO": 3610, "MAR": 2410}, dict.fromkeys(("RIO", "MAR"), ("incomplete", "10.00"))),
        (
            MARKET | withdrawals(SOL=1000, AIRE=0),
            {"SOL": 9500, "AIRE": 1000},
            {"SOL": ("incomplete", "500.00")},
        ),
        # Alone in differing, it accuses while the payments stay within 1 % of the total.
        (ONE_RETAILER, {"SOL": 3000, "AIRE": 1000, "RIO": 6100}, {"RIO": ("breach", "100.00")}),
        (ONE_RETAILER, {"SOL": 3000, "AIRE": 1000, "RIO": "5899.99"}, {"RIO": ("incomplete", "-100.01")}),
        (DAY_WITHOUT_RESERVE, DUE | {"RIO": 3100}, {"RIO": ("incomplete", "-500.00")}),
        (
            DAY_WITHOUT_RESERVE,
            DUE | {"RIO": 3650, "MAR": 2350},
            {"RIO": ("breach", "50.00"), "MAR": ("breach", "-50.00")},
        ),
    ],
)
def test_a_payment_accuses_only_if_the_others_show_that_nothing_is_missing(tmp_path, tables, paid, outcome):
    report = audit(tmp_path, tables | payments(**paid))
    assert on_payments(report) == outcome
    assert not any("payments share out" in finding.message for finding in report.findings)


def test_a_payment_just_outside_the_tolerance_vouches_for_no_other(tmp_path):
    tables = MARKET | payments(**DUE | {"RIO": 4100, "MAR": "2400.01"})
    assert of(audit(tmp_path, tables, {"tolerancia": "0.005"}), "RIO").severity == "incomplete"


def test_payments_that_share_out_another_total_say_so(tmp_path):
    finding = of(audit(tmp_path, MARKET | payments(**DUE_IF_OVERPAID)), "RIO")
    assert (finding.severity, finding.to_confirm) == ("incomplete", 360)
    assert "share out S/ 11,000.00, and the URS in the tables add up to S/ 10,000.00" in finding.message


def test_a_negative_total_is_shared_out_as_credits(tmp_path):
    # 10,000 − 1.1 × 50 MW × S/ 400 = −12,000, of which RIO is due 60 %.
    deficit = {"deficit": f"fecha,periodo,urs,sentido,mw,imputable\n{DAY},19,A,subir,50,si"}
    tables = ONE_RETAILER | service(cmg=400) | deficit | payments(SOL=-3600, AIRE=-1200, RIO=-7100)
    assert on_payments(audit(tmp_path, tables)) == {"RIO": ("breach", "100.00")}


@pytest.mark.parametrize(("price", "compared"), [("0.02", "0.36"), (0, "-0.36")])
def test_payments_printed_as_deductions_are_turned_only_if_there_is_a_cost(tmp_path, price, compared):
    report = audit(tmp_path, MARKET | service(price=price) | payments(RIO="-0.36"))
    assert [str(row.published) for row in report.results.comparisons] == [compared]


@pytest.mark.parametrize(
    ("paid", "at_stake", "is_carried"),
    [
        ("3960.02", "0.00", True),  # COES rounded the URS's amount and its error.
        ("3960.03", "0.03", True),
        (3780, "180.00", False),  # No nearer to 3,960 than to 3,600.
        (3500, "-100.00", False),
    ],
)
def test_a_payment_answers_only_for_what_a_wrong_term_does_not_explain(tmp_path, paid, at_stake, is_carried):
    report = audit(tmp_path, OVERPAID | payments(**DUE_IF_OVERPAID | {"RIO": paid}))
    assert on_payments(report)["RIO"] == ("breach", at_stake)
    assert bool(of(report, "RIO").caused_by) == is_carried


@pytest.mark.parametrize(("paid", "severity"), [("2590.04", "breach"), ("2590.05", "incomplete")])
def test_payments_add_up_within_half_a_centimo_for_each_rounding(tmp_path, paid, severity):
    # Four payments, one URS and one error: 0.01 + 6 × 0.005.
    report = audit(tmp_path, OVERPAID | payments(**DUE_IF_OVERPAID | {"RIO": 4010, "MAR": paid}))
    assert on_payments(report)["RIO"] == (severity, "50.00")


def test_only_a_payment_that_is_wrong_by_itself_is_derived_to_the_others_withdrawals(tmp_path):
    report = audit(tmp_path, OVERPAID | payments(**DUE_IF_OVERPAID | {"RIO": 4010}))
    own, carried = (of(report, name).derivation.model_dump_json() for name in ("RIO", "SOL"))
    assert ('"MAR"' in own, '"MAR"' in carried) == (True, False)


@pytest.mark.parametrize(
    ("tables", "paid", "tolerance", "cause"),
    [
        (MARKET | EXCLUDED, {"RIO": 4800}, "0.005", "exclusions_counted"),
        (MARKET | EXCLUDED, {"RIO": "4800.01"}, "0.005", None),
        (OVERPAID | EXCLUDED, {"RIO": "5280.02"}, "0.01", "exclusions_counted"),
        # 70 MWh of 70 + 10 + 60.
        (
            MARKET | plants(PLANTS | {SOLAR: {1: -50}, ("SOL", "CS2", "solar"): {1: 20}}),
            {"SOL": 5000},
            "0.01",
            "plants_apart",
        ),
        # 25 MWh of 25 + 10 + 60.
        (
            MARKET | plants(PLANTS | {SOLAR: {1: -25}}) | equipment("SOL", (1, -5, "retiro")),
            {"SOL": "2631.58"},
            "0.01",
            "equipment_not_netted",
        ),
    ],
)
def test_a_cause_is_named_only_if_it_gives_the_payment(tmp_path, tables, paid, tolerance, cause):
    report = audit(tmp_path, tables | payments(**paid), {"tolerancia": tolerance})
    assert of(report, *paid).cause_code == (cause and f"cause.{cause}")


@pytest.mark.parametrize(("price", "is_said"), [("200.01", True), ("200.0006", False)])
def test_whole_soles_are_mentioned_only_if_they_hid_a_difference(tmp_path, price, is_said):
    # RIO is due S/ 3,600.18 at the first price and S/ 3,600.01 at the second.
    report = run_tables(tmp_path, MARKET | service(price=price) | payments(**DUE))
    assert (report.verdict, assumes(report, "whole soles")) == ("clean", is_said)


@pytest.mark.parametrize(("excluded", "count"), [({}, 0), (EXCLUDED, 4)])
def test_exclusions_count_as_judged_only_if_there_are_any(tmp_path, excluded, count):
    counts = {c.clause: c.count or 0 for c in audit(tmp_path, MARKET | excluded | payments(**DUE)).checked}
    assert [counts[clause] for clause in ("IV.4.1", "14.5", "IV.4.2")] == [4, 4, count]


@pytest.mark.parametrize(
    ("tables", "paid", "severity", "lacked"),
    [
        (SOLAR_PAYER, {"SOL": 3100}, "breach", None),
        (plants({SOLAR: {1: -30}}) | totals(), {"SOL": 3100}, "incomplete", "retiros"),
        (RETAILER | plants({}), {"RIO": 3700}, "breach", None),
        (RETAILER | plants({SOLAR: {1: -30}}), {"RIO": 3700}, "incomplete", "rer"),
        (RETAILER | totals(liq_tot=10), {"RIO": "3.65"}, "incomplete", "rer"),
        # With nothing to share out, no missing row could raise a payment.
        (RETAILER | totals(liq_tot=0), {"RIO": 5}, "breach", "rer"),
        (SOLAR_PAYER | demand({3: 20}) | totals(liq_tot=0), {"SOL": 5}, "breach", None),
        (SOLAR_PAYER | demand({3: 20}) | totals(liq_tot=10), {"SOL": "3.05"}, "incomplete", None),
    ],
)
def test_on_the_totals_an_overcharge_accuses_unless_missing_rows_could_raise_the_share(
    tmp_path, tables, paid, severity, lacked
):
    report = audit(tmp_path, tables | payments(**paid))
    (name,) = paid
    assert of(report, name).severity == severity
    said = [text for text in report.assumptions if name in text]
    assert [f"table {lacked}" in text for text in said] == ([True] if lacked else [])


@pytest.mark.parametrize(("paid", "is_named"), [("3000.76", True), ("2999.23", False)])
def test_rounded_totals_are_named_if_they_could_explain_the_difference(tmp_path, paid, is_named):
    # Half a hundredth of each total moves 10,000 × 40/100 × 30/40 by 0.0015 + 0.225 + 0.15 + 0.375.
    message = of(audit(tmp_path, SOLAR_PAYER | payments(SOL=paid)), "SOL").message
    assert ("by up to S/ 0.75" in message, "Days of the month with data: 1." in message) == (is_named, True)


def test_a_payer_with_every_day_is_not_asked_which_days_coes_took(tmp_path):
    tables = plants({SOLAR: {1: -1}}, FEBRUARY) | withdrawals(SOL=0) | totals() | payments(SOL=2900)
    finding = of(audit(tmp_path, tables), "SOL")
    assert (finding.at_stake, "Days of the month" in finding.message) == (100, False)


@pytest.mark.parametrize(
    ("tables", "codes"),
    [
        (RETAILER, ["payment.no_rows"]),
        (SOLAR_PAYER | plants({SOLAR: {7: None}}), ["liquidation.plant_gap"]),
        (MARKET | plants(PLANTS | {SOLAR: {7: None}}), ["liquidation.plant_gap"]),
        ({name: rows for name, rows in MARKET.items() if name != "demanda"}, ["payment.unverified"]),
        ({name: rows for name, rows in MARKET.items() if name != "urs"}, ["payment.unverified"]),
    ],
)
def test_a_payment_that_cannot_be_recomputed_says_what_it_waits_for(tmp_path, tables, codes):
    report = audit(tmp_path, tables | payments(SOL=3000))
    assert sorted(finding.code for finding in failing(report)) == codes
    assert [row.status for row in report.results.comparisons] == ["unknown"]


def test_a_payment_of_a_month_before_the_text_is_a_simulation(tmp_path):
    report = audit(tmp_path, RETAILER | totals(mes="2025-10") | payments(RIO=3500))
    assert [(f.severity, f.clause, f.to_confirm) for f in failing(report)] == [("incomplete", "DT.2", -100)]
