import json

import pytest
from command_line import command

from cases_on_disk import OFFICIAL, PENALTY, THREE_DAYS


def explain(case, urs, term, *options):
    return command("explain", case, "--urs", urs, "--term", term, *options)


def test_an_amount_is_derived_down_to_its_cells():
    run = explain(PENALTY, "URS-FNX-001", "PRNDI", "--date", "15/01/2026", "--period", "8")
    assert run.exit_code == 0
    for text in (
        "S/ 12,005.93",
        "IV.1.7",
        "COES published S/ 9,117.00",
        "1.1 × (0 MW + 36 MW)",
        "limites.csv, C2 (limite_mc)",
    ):
        assert text in run.stdout


@pytest.mark.parametrize(
    ("urs", "term", "amount"),
    [
        ("urs-001", "liq", "1384396.56"),
        ("EMPRESA B", "PagRSF", "924093.45"),
        ("GRUPO-AISLADO", "CO", "23790.24"),
    ],
)
def test_json_gives_the_audits_amount(urs, term, amount):
    answer = json.loads(explain(THREE_DAYS, urs, term, "--format", "json").stdout)
    assert (answer["amount"], answer["published"], answer["missing"]) == (amount, amount, [])
    assert answer["derivation"]["parts"]


@pytest.mark.parametrize(
    ("urs", "term", "when", "reason"),
    [
        ("URS-003", "RAd", [], "awards it no reserve"),
        (
            "URS-003",
            "PRNS",
            ["--date", "2026-10-01", "--period", "10"],
            "not attributable: 1 (deficit.csv, row 4)",
        ),
        ("URS-001", "CAd", ["--date", "2026-10-02", "--period", "20"], "above the price limit in no period"),
    ],
)
def test_a_zero_has_its_reason(urs, term, when, reason):
    printed = explain(THREE_DAYS, urs, term, *when).stdout
    amount, _, why, *_ = printed.splitlines()
    assert (amount.endswith("S/ 0.00"), reason in why) == (True, True)


def test_a_payment_is_derived_down_to_its_cells():
    printed = explain(THREE_DAYS, "EMPRESA A", "PagRSF").stdout
    assert all(table in printed for table in ("rer.csv, ", "demanda.csv, ", "retiros.csv, "))


def test_an_unknown_amount_says_what_is_missing():
    run = explain(OFFICIAL, "URS-EGN-001", "LIQ")
    assert (run.exit_code, "unknown" in run.stdout, "(table cmg)" in run.stdout) == (1, True, True)


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["URS-01", "AR"], "Did you mean “URS-001”"),
        (["URS-001", "XYZ"], "PRNDI"),
        (["URS-001", "AR", "--period", "3"], "--date"),
        (["URS-001", "AR", "--date", "2026-10-20"], "2026-10-03"),
        (["URS-001", "AR", "--date", "soon"], "--date"),
        (["URS-001", "CAd", "--direction", "subir"], "--direction"),
        (["EMPRESA A", "PagRSF", "--date", "2026-10-01"], "monthly"),
    ],
)
def test_a_question_with_no_answer_is_refused(arguments, named):
    run = explain(THREE_DAYS, *arguments)
    assert (run.exit_code, named in run.stderr) == (2, True)
