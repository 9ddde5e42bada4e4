"""Helpers that tests share."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import coes_pr22
from coes_pr22 import api
from coes_pr22.validators.core.check import _declared, checks

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")


def write_tables(folder, tables):
    """Each table is CSV text, whose lines may be indented, or a list of rows with the header first."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in tables.items():
        lines = (
            table.strip().splitlines() if isinstance(table, str) else [",".join(map(str, r)) for r in table]
        )
        (folder / f"{name}.csv").write_text("".join(f"{line.strip()}\n" for line in lines), encoding="utf-8")
    return folder


def run_tables(folder, tables, job="audit", **options):
    return getattr(coes_pr22, job)(write_tables(folder, tables), **{"lang": "en", **options})


def run_case(folder, case, lang="en"):
    return case_outcome(folder, case, lang).report


def case_outcome(folder, case, lang="en"):
    """Runs a worked case of spec/."""
    options = {
        "lang": lang,
        "parameters": case.get("set", {}),
        "readings": case.get("readings", {}),
        "month": case.get("month"),
        "company": case.get("company"),
        "own": [write_tables(folder / "own", case["own"])] if "own" in case else [],
    }
    return api.run(case.get("job", "audit"), [write_tables(folder / "tables", case["tables"])], options)


def only_own_checks(monkeypatch):
    """The checks that the test goes on to declare are the only ones run."""
    # First, or the product's checks would be declared into the test's list, and that list be cached.
    _declared()
    checks()
    monkeypatch.setattr("coes_pr22.validators.core.run.checks", lambda: declared)
    monkeypatch.setattr("coes_pr22.validators.core.check._CHECKS", declared := [])


def failing(report):
    """The findings that make a run exit 1."""
    return [finding for finding in report.findings if finding.severity in ("breach", "incomplete")]


def assert_only_an_input(report, confirming_all, table, clause):
    """The one way in which an unchecked figure ends clean: it fed another check, and the report says so."""
    assert any(text.startswith("Taken as given") and f"table {table}" in text for text in report.assumptions)
    assert clause in {skipped.clause for skipped in report.skipped}
    assert (clause, "verdicts.unconfirmed") in {(f.clause, f.code) for f in failing(confirming_all)}


def environment(**variables):
    return {**os.environ, "PR22_LANG": "en", **variables}


def pr22(*arguments, cwd=None, **variables):
    """Runs the installed command."""
    return subprocess.run(
        [sys.executable, "-m", "coes_pr22", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env=environment(**variables),
        check=False,
    )
