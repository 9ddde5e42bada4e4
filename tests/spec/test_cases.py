"""Runs the worked cases of spec/, whose format docs/development/rules.md describes."""

from decimal import Decimal

import pytest

from coes_pr22.rules.engine.formula import formulas
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.loading import load_all
from support import case_outcome

CASES = load_all("cases")
TRUTHS = {"yes": True, "no": False}


def as_text(value):
    return "null" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def fits(row, expected):
    return all(key in row and as_text(row[key]) == value for key, value in expected.items())


@pytest.mark.parametrize("name", [name for name, case in CASES.items() if "formula" in case])
def test_formula_case(name):
    case = CASES[name]
    given = {key: TRUTHS[text] if text in TRUTHS else Decimal(text) for key, text in case["given"].items()}
    value = formulas()[case["formula"]](**given)
    if case["gives"] in TRUTHS:
        assert value is TRUTHS[case["gives"]]
    else:
        assert rounded(value, 12) == Decimal(case["gives"])


@pytest.mark.parametrize("name", [name for name, case in CASES.items() if "formula" not in case])
def test_audit_case(name, tmp_path):
    case = CASES[name]
    outcome = case_outcome(tmp_path, case)
    report, spanish = outcome.report, outcome.report_in("es")

    assert sorted(f.code for f in spanish.findings) == sorted(f.code for f in report.findings)
    assert set(case["clauses"]) <= {checked.clause for checked in report.checked}
    unmatched = [finding.model_dump(mode="json") for finding in report.findings]
    for expected in case["findings"]:
        match = next((finding for finding in unmatched if fits(finding, expected)), None)
        assert match, f"no finding like {expected} among {unmatched}"
        unmatched.remove(match)
    assert [finding for finding in unmatched if finding["severity"] != "note"] == []
    for key, expected_rows in case.get("results", {}).items():
        rows = report.results.rows(key)
        assert [row for row in expected_rows if not any(fits(found, row) for found in rows)] == [], rows
        assert expected_rows or not rows
        described = {
            **load_all("results")["shared"]["columns"],
            **load_all("results")[key].get("columns", {}),
        }
        assert all(row.keys() <= described.keys() for row in rows)
