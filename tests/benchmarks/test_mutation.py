"""benchmarks/mutation.py really changes a decorated formula and a legal number, and only they kill."""

import os
import subprocess
import sys

import pytest

from support import ROOT

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="mutants are tried in forked children")


def mutate(tests):
    chosen = ("rules/anexo_iv.py", "spec/pr22/anexo_iv/parameters.yaml", "--workers=1", f"--tests={tests}")
    only = ("--only=unsupplied_reserve_payment: drs + drb", "--only=unsupplied_factor: 1.1 → 1.2")
    run = subprocess.run(
        [sys.executable, "-X", "utf8", "benchmarks/mutation.py", *chosen, *only],
        capture_output=True,
        encoding="utf-8",
        cwd=ROOT,
        check=False,
    )
    return run.returncode, [line for line in run.stdout.splitlines() if line.startswith(("code", "numbers"))]


def test_a_test_of_the_amount_kills_both():
    """That test goes through `Formula.using`, and the command checks that it passes with no mutant."""
    counts = "1 mutants, 1 killed (100.0%; 0 by timeout), 0 equivalent, 0 surviving"
    outcome = mutate("tests/rules/engine/test_formulas.py::test_quantities_are_converted_or_refused")
    assert outcome == (0, [f"code: {counts}", f"numbers: {counts}"])


def test_a_test_of_the_dimensions_kills_neither():
    counts = "1 mutants, 0 killed (0.0%; 0 by timeout), 0 equivalent, 1 surviving"
    outcome = mutate(
        "tests/rules/engine/test_formulas.py::test_every_formula_has_sound_dimensions[unsupplied_reserve_payment]"
    )
    assert outcome == (1, [f"code: {counts}", f"numbers: {counts}"])
