"""A company that only pays, checked from the market's totals."""

from decimal import Decimal
from fractions import Fraction

import pytest
from detection_views import without

from coes_pr22.examples.synthetic_market import as_tables, synthetic_market
from coes_pr22.examples.synthetic_operator import Mistake, Operator, to_cents
from coes_pr22.reports.letter.claim import workings
from support import failing, run_tables

MARKET = synthetic_market(5, units=2, plants=4, days=2)
RIGHT = Operator(MARKET)
SOLAR, RETAILER = "EMPRESA 01", "EMPRESA 04"


def whole(operator=RIGHT):
    return MARKET | operator.published() | operator.published_totals()


def payer(name, operator=RIGHT, by=0):
    tables = without(whole(operator), set(RIGHT.payments()) - {name})
    tables["pagos_coes"] = [row | {"monto": row["monto"] + by} for row in tables["pagos_coes"]]
    return as_tables({t: tables[t] for t in ("rer", "retiros", "exclusiones", "pagos_coes", "totales_coes")})


@pytest.mark.parametrize("name", [SOLAR, RETAILER])
def test_own_rows_and_the_totals_give_the_payment(tmp_path, name):
    report = run_tables(tmp_path, payer(name))
    assert (report.verdict, report.results.payments[0].amount) == ("clean", to_cents(RIGHT.payments()[name]))
    assert {c.clause: c.count for c in report.checked}["14.5"] == 1


@pytest.mark.parametrize(
    ("name", "by", "severity"),
    [(SOLAR, 100, "breach"), (RETAILER, -100, "breach"), (RETAILER, 100, "incomplete")],
)
def test_only_plants_that_were_not_given_could_excuse_an_overcharge(tmp_path, name, by, severity):
    (finding,) = failing(run_tables(tmp_path, payer(name, by=by)))
    assert (finding.severity, finding.at_stake or finding.to_confirm) == (severity, by)


def test_a_letter_on_a_payment_works_out_both_its_shares(tmp_path):
    (finding,) = failing(run_tables(tmp_path, payer(SOLAR, by=100)))
    assert [line.symbol for _, line in workings(finding)] == ["PagRSF_RER", "PagRSF_Dem"]


def test_a_payment_listed_under_another_name_is_no_all_clear_for_the_company(tmp_path):
    tables = MARKET | RIGHT.published()
    tables["pagos_coes"] = [
        row | {"participante": "Soles del Sur"} if row["participante"] == SOLAR else row
        for row in tables["pagos_coes"]
    ]
    assert [f.code for f in failing(run_tables(tmp_path, as_tables(tables), company=SOLAR))] == [
        "payment.not_listed"
    ]


def test_a_wrong_payment_names_its_cause_and_is_derived_to_its_cells(tmp_path):
    (finding,) = failing(
        run_tables(tmp_path, payer(SOLAR, Operator(MARKET, [Mistake("PagRSF exclusion counted")])))
    )
    derived = finding.derivation.model_dump_json()
    assert finding.cause_code == "cause.exclusions_counted"
    assert ("totales_coes.csv, A2 (liq_tot)" in derived, "(ejecutado_mwh)" in derived) == (True, True)


def test_costs_by_plant_and_day_add_up_to_the_part_paid_for_deviations(tmp_path):
    rows = run_tables(tmp_path, payer(SOLAR)).results.deviation_costs
    liq_tot, renewable, demand, _, withdrawn = RIGHT.totals().values()
    for_withdrawals = (
        liq_tot * demand / (renewable + demand) * Fraction(MARKET["retiros"][0]["retiro_mwh"]) / withdrawn
    )
    paid = to_cents(RIGHT.payments()[SOLAR] - for_withdrawals)
    assert [(row["plant"][-1], row["date"][-1]) for row in rows] == [
        ("1", "1"),
        ("1", "2"),
        ("2", "1"),
        ("2", "2"),
    ]
    assert abs(sum(Decimal(row["amount"]) for row in rows) - paid) <= Decimal("0.03")


def test_with_the_whole_market_the_totals_are_checked_too(tmp_path):
    report = run_tables(tmp_path, as_tables(whole(Operator(MARKET, [Mistake("PagRSF plants not netted")]))))
    assert [row["total"] for row in report.results.market_totals if row["status"] == "mismatch"] == [
        "DT_RER_Tot"
    ]
    assert {(f.severity, f.code) for f in failing(report) if not f.subject} == {
        ("breach", "payment.wrong_energy")
    }
    assert [row.amount for row in report.results.payments] == list(map(to_cents, RIGHT.payments().values()))


def test_a_liq_tot_that_only_carries_a_wrong_term_is_its_consequence(tmp_path):
    report = run_tables(
        tmp_path, as_tables(whole(Operator(MARKET, [Mistake("AR sides swapped", "URS-001")])))
    )
    (total,) = [f for f in failing(report) if f.code == "payment.wrong_liq_tot"]
    assert (total.severity, total.caused_by) == ("breach", ["F1"])


def test_without_the_totals_a_payer_is_told_to_add_them(tmp_path):
    tables = payer(SOLAR)
    del tables["totales_coes"]
    assert ["totales_coes" in f.message for f in failing(run_tables(tmp_path, tables))] == [True]


def test_days_that_the_totals_have_and_the_tables_lack_accuse_nobody(tmp_path):
    tables = payer(SOLAR) | as_tables({"demanda": MARKET["demanda"]})
    for name in ("rer", "demanda"):
        tables[name] = [row for row in tables[name] if str(row[0]) != "2026-10-02"]
    assert [(f.severity, f.subject) for f in failing(run_tables(tmp_path, tables))] == [("incomplete", SOLAR)]
