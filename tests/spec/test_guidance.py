"""What the clause pages add to the catalogue agrees with the rules, and is in our own words."""

import datetime
import re
import unicodedata
from decimal import Decimal

import pytest

from coes_pr22.rules.engine.formula import formulas
from coes_pr22.spec.analysis import STANCES, stances
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.guidance import LINK, above, guidance
from coes_pr22.spec.loading import load_all, load_file
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.catalogue import catalogue
from support import ROOT, SHARED, needs_shared

TRUTHS = {"yes": True, "no": False}


def typed(text):
    return TRUTHS[text] if text in TRUTHS else Decimal(text)


@pytest.mark.parametrize("clause", [clause for clause in clauses() if guidance(clause).example])
def test_an_example_gives_what_its_page_says(clause):
    example = guidance(clause).example
    worked = [formulas()[name].on(datetime.date.min) for name in example.gives]
    assert {name for formula in worked for name in formula.units} == example.given.keys()
    for formula in worked:
        value = formula(*(typed(example.given[name]) for name in formula.units))
        assert (value if isinstance(value, bool) else round(value, 12)) == typed(example.gives[formula.name])


def test_a_main_formula_is_one_of_its_clause():
    for clause, entry in catalogue().items():
        assert set(guidance(clause).main) <= {formula.name for formula in entry.formulas}, clause


def test_every_clause_with_a_duty_says_whose_it_is():
    binding = [e.clause for e in catalogue().values() if e.clause.is_of_pr22 and e.status != "descriptive"]
    assert [clause.id for clause in binding if not guidance(clause.id).duty] == []


def test_every_shared_answer_is_used_and_links_to_real_clauses():
    named = [entry["duty"] for entry in load_all("clauses").values() if "duty" in entry]
    for part, answers in load_file("spec/duties").items():
        assert answers.keys() == {duty.get(part, "none") for duty in named}
        assert set(LINK.findall(str([*answers.values()]))) <= clauses().keys()


def test_the_glossary_and_the_outline_name_real_clauses():
    glossary = load_file("spec/glossary").values()
    assert {
        c for entry in glossary for c in [entry["clause"], *entry.get("leads_to", ())]
    } <= clauses().keys()
    assert load_file("spec/outline").keys() <= {start for clause in clauses() for start in above(clause)}


def test_every_reading_has_the_regulators_stance_and_its_source():
    assert stances().keys() == readings().keys()
    assert all(s.kind in STANCES and (s.source or s.kind == "open") for s in stances().values())


def test_every_switchable_reading_and_choice_has_a_spanish_name():
    named = {name: set(entry["choices"]) for name, entry in load_file("spec/reading_names").items()}
    assert named == {name: set(reading.choices) for name, reading in readings().items() if reading.choices}


def runs_of_twelve(path):
    """Of words only, so that neither a figure nor a mark hides a copied sentence."""
    letters = unicodedata.normalize("NFKD", path.read_text(encoding="utf-8", errors="replace")).casefold()
    words = re.findall("[a-z]+", re.sub("[\u00ad\u0300-\u036f]", "", letters))
    return set(zip(*(words[at:] for at in range(12)), strict=False))


@needs_shared
def test_no_run_of_twelve_words_is_shared_with_the_sources():
    theirs = set().union(*map(runs_of_twelve, (SHARED / "sources").glob("*.txt")))
    tops = ("app", "benchmarks", "docs", "reports", "rules", "spec", "tests", "validators")
    kinds = {".py", ".yaml", ".md", ".jinja", ".js", ".json", ".html", ".txt", ".csv"}
    ours = [ROOT / "README.md", *(p for top in tops for p in (ROOT / top).rglob("*") if p.suffix in kinds)]
    assert len(theirs) > 50_000
    shared = {str(path.relative_to(ROOT)): sorted(runs_of_twelve(path) & theirs) for path in ours}
    assert {path: runs for path, runs in shared.items() if runs} == {}
