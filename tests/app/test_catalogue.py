import json
import pkgutil
from pathlib import Path

import pytest
from command_line import command

from coes_pr22.validators.core.catalogue import catalogue

EXECUTABLE = ("computed", "checked")


def test_every_clause_is_there_and_none_stops_being_executable():
    """clauses.txt lists them in the norm's order; a star marks those that must be computed or checked."""
    lines = [line.split() for line in Path(__file__).with_name("clauses.txt").read_text("utf-8").splitlines()]
    listed = [words[0] for words in lines]
    assert [name for name in catalogue() if name in listed] == listed
    assert [words[0] for words in lines if words[1:] and catalogue()[words[0]].status not in EXECUTABLE] == []


def test_an_executable_clause_has_a_check_that_a_command_runs_and_a_case_of_it():
    for name, rule in catalogue().items():
        if rule.status in EXECUTABLE:
            assert rule.checks, f"no command checks {name}"
            assert any(name in case.get("clauses", ()) for case in rule.cases), f"no case exercises {name}"


def test_the_listing_names_code_that_exists():
    listed = json.loads(command("rules", "--format", "json").stdout)["clauses"]
    assert [clause["id"] for clause in listed] == list(catalogue())
    for clause in listed:
        assert bool(clause["code"]) == (clause["status"] in EXECUTABLE)
        assert all(callable(pkgutil.resolve_name(name)) for name in clause["code"])


def test_one_clause_a_numeral_and_a_search():
    assert "PRNS = 1.1 × (DRS + DRB) × max(PL_MA; CMgCP) × T" in command("rules", "iv.1.6").stdout
    assert [line.split()[0] for line in command("rules", "12").stdout.splitlines()[1:]] == [
        "12.1",
        "12.2",
        "12.3",
    ]
    assert "IV.1.8" in command("rules", "--search", "COMPENSACION adicional").stdout
    assert command("rules", "IV.1.66").exit_code == 2


@pytest.mark.parametrize("name", ["IV.1.6", "unsupplied_reserve_payment"])
def test_calc_converts_units(name):
    run = command("calc", name, "drs=500 kW", "DRB=0", "limit=0.2 S//kW-h", "cmg=96", "--format", "json")
    answer = json.loads(run.stdout)
    assert (answer["value"], answer["unit"]) == ("110.00", "S/")
    assert answer["derivation"]["numbers"].startswith("1.1 × (0.5 MW + 0 MW) × max(200 S//MW-h")


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["IV.1.6", "drs=5 MWh", "drb=0", "limit=1", "cmg=1"], "does not convert to MW"),
        (["IV.1.6", "drs=NaN", "drb=0", "limit=1", "cmg=1"], "drs"),
        (["IV.1.6", "drs=1"], 'cmg="… S//MWh"'),
        (["12.2", "programmed_reserve=1", "executed_reserve=2"], "assigned_on_agent_fault"),
        (["IV.4.1", "liq_tot=1", "dt_rer=0", "dt_dem=0", "withdrawal=0", "withdrawals=0"], "divides by zero"),
        (["5.1.1"], "neither a formula"),
    ],
)
def test_calc_refuses_with_a_remedy(arguments, named):
    run = command("calc", *arguments)
    assert (run.exit_code, named in run.stderr) == (2, True)


def test_the_blank_checklist_lists_every_attested_duty_as_open(tmp_path):
    advice = command("template", tmp_path).stdout.splitlines()[-1]
    # Not the whole folder, or these duties would join every report.
    assert advice.endswith(f"pr22 audit {tmp_path / 'liquidation.xlsx'}")
    run = command("audit", next(tmp_path.glob("duties*.xlsx")), "--format", "json")
    rows = json.loads(run.stdout)["results"]["attestations"]
    attested = [
        name
        for name, rule in catalogue().items()
        if rule.status == "attested" or (rule.clause.nature == "attested" and rule.clause.unchecked)
    ]
    assert [(row["clause"], row["state"]) for row in rows] == [(name, "open") for name in attested]
