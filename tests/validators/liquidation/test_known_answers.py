import json
from decimal import ROUND_DOWN, Decimal, localcontext

import coes_pr22
from cases_on_disk import OFFICIAL, PENALTY, THREE_DAYS
from coes_pr22.examples.catalogue import examples
from support import failing

EXPECTED = json.loads(THREE_DAYS.with_suffix(".expected.json").read_text(encoding="utf-8"))


def test_three_days_equal_the_separate_calculation():
    report = coes_pr22.audit(THREE_DAYS)
    results = json.loads(report.to_json())["results"]
    assert {key: results[key] for key in EXPECTED} == EXPECTED
    assert failing(report) == []
    assert {row.status for row in report.results.comparisons} == {"match"}


def test_the_callers_decimal_context_changes_nothing():
    with localcontext(prec=4, rounding=ROUND_DOWN):
        assert coes_pr22.audit(THREE_DAYS).results.rows("settlement") == EXPECTED["settlement"]


def test_all_220_printed_figures_of_the_regulator_agree():
    report = coes_pr22.audit(OFFICIAL)
    assert [row.status for row in report.results.comparisons] == ["match"] * 220
    assert max(abs(row.difference) for row in report.results.comparisons) == Decimal("2.82")
    assert {(row.CAd, row.LIQ) for row in report.results.settlement} == {(None, None)}
    assert [entry.missing for entry in report.skipped if entry.clause == "IV.1.8"] == [["cmg"]]
    assert failing(report) == []


def test_the_regulators_penalty_table_follows_another_reading():
    breaches = failing(coes_pr22.audit(PENALTY))
    assert [(f.clause, f.severity) for f in breaches] == [("IV.1.7", "breach")] * 3
    assert (breaches[0].expected, breaches[0].found, breaches[0].source.row) == ("12005.93", "9117.00", 2)
    assert all("prndi-price=example" in finding.message for finding in breaches)
    assert failing(coes_pr22.audit(PENALTY, readings={"prndi-price": "example"})) == []


def test_what_a_reading_is_worth():
    results = coes_pr22.audit(PENALTY, compare_readings=True).results
    effect = next(row for row in results.reading_effects if row["reading"] == "prndi-price")
    assert (effect["breaches_now"], effect["breaches_then"]) == (3, 0)
    # 12,005.93 − 9,117 + 10,004.94 − 7,617 + 2,667.98 − 1,993
    assert (effect["at_stake_now"], effect["at_stake_then"]) == ("5951.85", "0.00")
    # 1.1 × 38 MW and 1.1 × 36 MW, each × (230.75 − 303.18)
    assert [(row["subject"], row["term"], row["difference"]) for row in results.reading_amounts] == [
        ("URS-EGN-001", "PRNDI", "-3027.57"),
        ("URS-FNX-001", "PRNDI", "-2868.23"),
    ]


def test_the_synthetic_month_shows_its_planted_errors_and_no_other(tmp_path):
    examples()["synthetic-month"].write(tmp_path)
    causes = {
        (f.subject, f.clause) for f in failing(coes_pr22.audit(tmp_path)) if f.at_stake or not f.caused_by
    }
    assert causes == {("URS-001", "IV.1.8"), ("URS-002", "IV.1.6"), ("URS-003", "IV.1.5")}
