"""`pr22 rules`, `pr22 calc` and a clause's page under made-up amendments. The project ships none."""

import json
import subprocess
import sys

import pytest
from markupsafe import escape

from coes_pr22.reports.clause_text import clause_lines, clause_record
from coes_pr22.reports.site.pages import clause_markdown
from coes_pr22.rules.engine.notation import variable
from coes_pr22.validators.core.catalogue import catalogue

# The law is loaded once, so the amendments need a process of their own.
AMENDING = """
import datetime, json
from coes_pr22.spec.loading import load_all

for name, value in (("unsupplied_factor", "1.2"), ("test_report_days", "15")):
    load_all("parameters")[name]["amended"] = [{"from": "2027-03-01", "value": value, "resolution": "Res. A"}]

from coes_pr22.rules.anexo_iv import unsupplied_reserve_payment
from coes_pr22.rules.engine.units import EnergyCost, Money, Power, ReservePrice
from coes_pr22.rules.numeral_03 import PERIOD

@unsupplied_reserve_payment.amended(datetime.date(2028, 1, 1), "Res. B")
def at_the_limit(drs: Power, drb: Power, limit: ReservePrice, cmg: EnergyCost) -> Money:
    return (drs + drb) * limit * PERIOD

from coes_pr22.reports.clause_text import clause_lines, clause_record
from coes_pr22.reports.site.pages import clause_markdown
from coes_pr22.validators.core.calculator import calculate
from coes_pr22.validators.core.catalogue import catalogue

given = {"DRS": "10", "DRB": "0", "PL_MA": "200", "CMgCP": "300"}
runs = [calculate("IV.1.6", given, "en", day) for day in ("28/02/2027", "2027-03-01", "2028-01-01", None)]
entry = catalogue()["IV.1.6"]
print(json.dumps({
    "calc": [[int(run.value), run.derivation.amended_by] for run in runs],
    "record": clause_record(entry, "en"),
    "text": [text.strip() for text, _ in clause_lines(entry, "es")],
    "pages": [clause_markdown(clause, "es", []) for clause in ("IV.1.6", "VII.2.8")],
}))
"""


@pytest.fixture(scope="module")
def amended():
    run = subprocess.run([sys.executable, "-c", AMENDING], capture_output=True, text=True, check=False)
    assert run.stderr == ""
    return json.loads(run.stdout)


def test_calc_takes_the_text_in_force_on_the_day(amended):
    both = ["Res. A", "Res. B"]
    assert amended["calc"] == [[3300, []], [3600, ["Res. A"]], [2000, both], [2000, both]]


def test_the_json_has_each_value_and_version_with_its_day_and_resolution(amended):
    named = {item["name"]: item for kind in ("parameters", "rules") for item in amended["record"][kind]}
    assert named["unsupplied_factor"]["values"] == [
        {"value": "1.1", "since": None, "resolution": None},
        {"value": "1.2", "since": "2027-03-01", "resolution": "Res. A"},
    ]
    assert [tuple(version.values()) for version in named["unsupplied_reserve_payment"]["versions"]] == [
        ("PRNS = 1.1 × (DRS + DRB) × max(PL_MA; CMgCP) × T", None, None),
        ("PRNS = 1.2 × (DRS + DRB) × max(PL_MA; CMgCP) × T", "2027-03-01", "Res. A"),
        ("PRNS = (DRS + DRB) × PL_MA × T", "2028-01-01", "Res. B"),
    ]


def test_the_text_and_the_page_date_each_version(amended):
    assert "PRNS = (DRS + DRB) × PL_MA × T · Desde el 01/01/2028, por Res. B" in amended["text"]
    payment, deadline = amended["pages"]
    for page in (payment, deadline, "\n".join(amended["text"])):
        assert "Texto original, hasta el 28/02/2027" in page
        assert "Desde el 01/03/2027, por Res. A" in page
        assert "NaN" not in page
    assert "CMgCP=96.40 --date 28/02/2027" in payment
    assert ("<mn>1.2</mn>" in payment, "15 días hábiles" in deadline) == (True, True)


def test_every_rule_and_every_unchecked_part_is_shown():
    for clause, entry in catalogue().items():
        wanted = [variable(rule.name)["es"] for rule in entry.rules]
        wanted += [entry.clause.unchecked["es"]] if entry.clause.unchecked else []
        text = "\n".join(line for line, _ in clause_lines(entry, "es"))
        page, record = clause_markdown(clause, "es", []), str(clause_record(entry, "es"))
        assert [s for s in wanted if not (s in text and s in record and str(escape(s)) in page)] == []
