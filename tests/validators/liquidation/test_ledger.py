"""The amounts of a month, their parts, and what is said of those that are unknown or zero."""

from decimal import Decimal

import pytest
from liquidation_support import dear_hours
from payment_support import DAY, RETAILER, audit, case_of, payments, published, service

from coes_pr22.rules.engine.trace import Traced
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.liquidation.checks.liquidation import notice_what_nothing_confirms
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import ledger_of, traced_ledger_of
from coes_pr22.validators.liquidation.terms import sign_of
from coes_pr22.validators.tables.common import Limits
from coes_pr22.validators.tables.liquidation import MarginalCost, Reserve
from support import failing

EVENTS = "fecha,periodo,urs,sentido,mw,imputable"
ISOLATED = f"fecha,periodo,grupo,barra,energia_sin_mwh,energia_con_mwh,costo_variable\n{DAY},2,G,X,9,8,50"
# Five periods of S/ 1,000 of AR, the last with S/ 1,500 of CAd.
EVENING = dear_hours([(DAY, period) for period in range(2, 7)])
# 1.1 × 2 MW × S/ 300 = S/ 660.
SHORT = EVENING | {"deficit": f"{EVENTS}\n{DAY},3,A,subir,2,si"}
AR, LIQ = Figure("A", "AR"), Figure("A", "LIQ")


def keys(labels):
    return [label.key for label in labels]


def test_a_liq_is_the_sum_of_its_signed_terms_and_of_its_periods(tmp_path):
    ledger = ledger_of(case_of(tmp_path, SHORT))
    assert (ledger.amount(LIQ), type(ledger.amount(LIQ)), sign_of("LIQ")) == (5840, Decimal, 1)
    assert (ledger.parts(LIQ), ledger.parts(AR)) == ([0, 5000, 1500, -660, 0, 0], [1000] * 5)
    assert list(ledger.known_within(LIQ).values()) == [1000, 340, 1000, 1000, 2500]


def test_an_award_earns_its_megawatts_times_its_margin_over_the_market(tmp_path):
    award = {"cobertura": f"fecha,urs,sentido,mw,precio\n{DAY},A,subir,10,120\n{DAY},A,bajar,3,45"}
    ledger = ledger_of(case_of(tmp_path, EVENING | award))
    assert ledger.amount(Figure("A", "RAd")) == 24 * (10 * (120 - 100) + 3 * (45 - 50))


def test_another_reading_prices_again_the_term_that_it_bears_on(tmp_path):
    tables = service() | {"indisponibilidad": f"{EVENTS}\n{DAY},19,A,subir,10,si"}
    ledger = ledger_of(case_of(tmp_path, tables))
    other = ledger.under({**ledger.readings, "prndi-price": "example"})
    assert [each.amount(Figure("A", "PRNDI")) for each in (ledger, other)] == [11 * 300, 11 * 250]


def test_the_reading_that_charges_any_outage_still_spares_a_blameless_deficit(tmp_path):
    tables = service() | dict.fromkeys(("deficit", "indisponibilidad"), f"{EVENTS}\n{DAY},19,A,subir,10,no")
    ledger = ledger_of(case_of(tmp_path, tables, readings={"prndi-attribution": "any"}))
    assert [ledger.amount(Figure("A", term)) for term in ("PRNDI", "PRNS")] == [11 * 300, 0]


def test_an_outage_has_no_price_while_the_coverage_limit_is_blank(tmp_path):
    tables = service() | {"indisponibilidad": f"{EVENTS}\n{DAY},19,A,subir,10,si"}
    tables["limites"] = f"fecha,limite_ma,limite_mc\n{DAY},250,"
    assert ledger_of(case_of(tmp_path, tables)).amount(Figure("A", "PRNDI")) is None


def test_a_derivation_of_ar_goes_down_to_the_reserve_row(tmp_path):
    due = published("A,AR,7,")
    (breach,) = (f for f in failing(audit(tmp_path, service() | due)) if f.term == "AR")
    assert "reserva.csv" in breach.derivation.model_dump_json()


@pytest.mark.parametrize(
    ("table", "change", "amount"),
    [
        (Reserve, {"programmed_mw": Decimal(20)}, 3000),
        (MarginalCost, {"cmg": Decimal(200)}, 0),
        (Limits, {"adjustment_limit": Decimal(400)}, 0),
    ],
)
def test_other_rows_are_priced_afresh(tmp_path, table, change, amount):
    ledger = ledger_of(case_of(tmp_path, EVENING))
    assert ledger.amount(Figure("A", "CAd")) == 1500
    book = ledger.book.with_rows(table, [row._replace(**change) for row in ledger.book.rows(table)])
    last = ledger.on(book).by_period("A", "CAd")[DAY, 6]
    assert (last, type(last)) == (amount, Decimal)


def test_the_rows_of_one_group_are_enough_to_price_it(tmp_path):
    ledger = ledger_of(case_of(tmp_path, EVENING | {"aislados": ISOLATED}))
    assert ledger.on(ledger.book.of("G")).by_period("G", "CO") == {(DAY, 2): (9 - 8) * (300 - 50)}


def test_a_run_of_prices_may_begin_on_a_day_with_only_costs_and_a_limit(tmp_path):
    tables = dear_hours([("2026-09-30", 1), (str(DAY), 1)])
    tables |= {name: dear_hours([(DAY, 1)])[name] for name in ("precios", "reserva")}
    ledger = ledger_of(case_of(tmp_path, tables, readings={"cad-run": "price"}))
    assert ledger.amount(Figure("A", "CAd")) == 1500


def test_a_period_with_no_megawatts_needs_no_cost(tmp_path):
    tables = service()
    tables["reserva"].append((DAY, 18, "A", "subir", 0))
    assert ledger_of(case_of(tmp_path, tables)).amount(Figure("A", "CAd")) == 0


def test_a_derivation_labels_its_periods_and_puts_those_at_fault_first(tmp_path):
    ledger = traced_ledger_of(case_of(tmp_path, EVENING | {"aislados": ISOLATED}))
    assert keys(ledger.amount(AR).labels) == ["liquidation.slot"] * 5
    assert keys(ledger.amount(Figure("G", "LIQ")).labels) == ["term.LIQ", "term.CO"]
    assert ledger.amount(Figure("A", "AR", DAY, 2)).formula.symbol == "AR"
    assert isinstance(ledger.by_period("A", "CAd")[DAY, 2], Traced)
    assert ledger.led_by(AR, [(DAY, 3)]).parts == [1000, 4000]
    assert ledger.led_by(AR, []).parts == [1000] * 5
    backwards = [(DAY, period) for period in range(6, 1, -1)]
    assert ledger.led_by(Figure("A", "CAd"), backwards).parts == [1500, 0, 0, 0, 0]


def test_a_zero_says_why_and_names_the_first_rows_that_were_not_charged(tmp_path):
    blameless = "".join(f"\n{DAY},{period},A,subir,2,no" for period in range(1, 7))
    ledger = traced_ledger_of(case_of(tmp_path, EVENING | {"deficit": EVENTS + blameless}))
    of_month = ledger.amount(Figure("A", "PRNS")).reason.render("en")
    (of_period,) = ledger.led_by(Figure("A", "PRNS"), [(DAY, 3)]).parts
    assert ("not attributable: 6" in of_month, of_month.count("deficit.csv")) == (True, 5)
    assert "not attributable: 1" in of_period.reason.render("en")
    assert ledger.amount(Figure("A", "PRNDI")).reason.key == "liquidation.nothing_without_table"


@pytest.mark.parametrize(
    ("tables", "code", "term", "recomputed"),
    [
        ({"precios": service()["precios"]}, "liquidation.gap", "AR", set()),
        ({"urs": "urs,barra\nA,"}, "liquidation.gap_of_bar", "CAd", {"IV.1.5", "12.2", "12.3"}),
        (
            {"cmg": f"fecha,intervalo,barra,cmg\n{DAY},5,X,9\n{DAY},6,X,\n{DAY},7,X,9\n{DAY},8,X,9"},
            "liquidation.gap_at_bar",
            "CAd",
            {"IV.1.5", "12.2", "12.3"},
        ),
    ],
)
def test_an_unknown_term_names_its_first_period_and_is_not_shown_as_recomputed(
    tmp_path, tables, code, term, recomputed
):
    report = audit(tmp_path, EVENING | tables)
    assert [(f.code, f.date, f.period) for f in failing(report) if f.term == term] == [(code, DAY, 2)]
    assert {c.clause for c in report.checked if c.state == "recomputed"} == recomputed


def test_a_table_that_only_a_period_calls_for_skips_the_clause(tmp_path):
    called = f"fecha,periodo,urs,sentido,programada_mw,origen\n{DAY},19,A,subir,5,insuficiencia"
    report = audit(
        tmp_path,
        {name: service()[name] for name in ("urs", "precios")} | {"reserva": called} | published("A,AR,7,"),
    )
    skipped = {entry.clause: entry.missing for entry in report.skipped}
    assert [skipped[clause] for clause in ("IV.1.5", "IV.2", "IV.2.1")] == [["cmg"]] * 3


@pytest.mark.parametrize("tables", [payments(RIO=5), published("A,AR,7,") | {"retiros": RETAILER["retiros"]}])
def test_figures_with_nothing_to_confirm_them_are_open_and_excuse_no_other_breach(tmp_path, tables):
    notice_what_nothing_confirms(case_of(tmp_path, tables), log := Log())
    (doubt,) = log.doubts
    assert (doubt.severity, doubt.can_excuse, log.entries) == ("incomplete", False, [])
    assert all(table in doubt.message.render("en") for table in ("reserva", "precios"))
