from pathlib import Path

import pytest

from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.loading import read_yaml
from coes_pr22.validators.core.clause_names import clauses_named
from coes_pr22.validators.core.clause_search import search
from coes_pr22.validators.core.reading_names import in_english

HERE = Path(__file__).parent
QUESTIONS, QUERIES = read_yaml(HERE / "questions.yaml"), read_yaml(HERE / "queries.yaml")


def ids(entries):
    return [entry.clause.id for entry in entries]


def test_the_companies_questions_find_their_clause_among_the_first_three():
    missed = [q["ask"] for q in QUESTIONS.values() if not set(q["clauses"]) & set(ids(search(q["ask"]))[:3])]
    assert len(QUESTIONS) == 30
    assert len(missed) <= 3, missed


def test_every_id_and_every_citation_that_we_print_leads_to_its_clause():
    for clause in clauses().values():
        for text in (clause.id, clause.slug, clause.citation.render("es"), clause.citation.render("en")):
            assert ids(clauses_named(text)) == [clause.id], text
            assert ids(search(text))[0] == clause.id, text


@pytest.mark.parametrize(("text", "clause"), QUERIES["names"].items())
def test_a_citation_or_a_symbol_names_its_clause(text, clause):
    assert (ids(clauses_named(text)), ids(search(text))[0]) == ([clause], clause)


@pytest.mark.parametrize(("text", "wanted"), QUERIES["words"].items())
def test_everyday_words_come_to_their_clauses_first(text, wanted):
    assert set(wanted) <= set(ids(search(text))[:5])


@pytest.mark.parametrize("text", QUERIES["nothing"])
def test_what_is_not_in_the_norm_finds_nothing(text):
    assert (clauses_named(text), search(text)) == ([], [])


@pytest.mark.parametrize("text", ["Anexo IX", "anexo 9", "ix"])
def test_an_anexo_gives_all_its_clauses(text):
    assert ids(clauses_named(text)) == ["IX.1", "IX.2", "IX.3", "IX.4"]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (("precio-prndi", "ejemplo"), ("prndi-price", "example")),
        (("Adjudicación_sobre_el_límite", "strict"), ("award-above-limit", "strict")),
        (("cad-run", "solo-precio"), ("cad-run", "price")),
        (("racha-cad", "ejemplo"), ("cad-run", "ejemplo")),
        (("otra", "cosa"), ("otra", "cosa")),
    ],
)
def test_a_reading_may_be_named_in_spanish(typed, meant):
    assert in_english(*typed) == meant
