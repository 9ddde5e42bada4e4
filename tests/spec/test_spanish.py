"""Slips that make a Spanish sentence read as a program's."""

import re

import pytest

from coes_pr22.spec.loading import load_file, read_yaml
from support import ROOT

ENGLISH_READINGS = "|".join(load_file("spec/reading_names"))
# Only names that are no Spanish word as typed, so that a sentence about the thing itself passes.
TABLES = "limites|superavit|tramites|cmg_previsto|ofertas_cobertura|agc_apagado|ciclos_agc|consignas_urs"
SLIPS = {
    "a reading by its English name": rf"\b({ENGLISH_READINGS})\b",
    "a table by its bare name": rf"\b(a|en|de|[Ff]altan?|Complete|Agregue) ({TABLES})\b",
    "a plural in brackets": r"\w\((s|es)\)",
}


def spanish(node):
    if isinstance(node, dict) and isinstance(node.get("es"), str):
        yield node["es"]
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from spanish(child)


@pytest.fixture(scope="module")
def sentences():
    paths = [
        path
        for top in ("app", "reports", "rules", "spec", "validators")
        for path in (ROOT / top).rglob("*.yaml")
    ]
    return [text for path in paths for text in spanish(read_yaml(path))]


@pytest.mark.parametrize("slip", SLIPS)
def test_no_sentence_has(slip, sentences):
    assert len(sentences) > 2000
    assert [text for text in sentences if re.search(SLIPS[slip], text)] == []
