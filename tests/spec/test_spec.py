"""The data of spec/ agree with each other and with the code."""

import re
import string

import pytest
import yaml

from coes_pr22.rules.engine.formula import formulas
from coes_pr22.rules.engine.rule import rules
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import default_language
from coes_pr22.spec.loading import load_all, load_messages, read_yaml
from coes_pr22.spec.parameters import parameters
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.check import checks
from coes_pr22.validators.core.settings import setting_fields
from coes_pr22.validators.tables.base.schema import schemas
from support import ROOT

TOPS = ("app", "reports", "validators", "rules", "spec")
DATA = sorted(path for top in TOPS for path in (ROOT / top).rglob("*.yaml") if path.name != "base.yaml")
SOURCES = [path for top in TOPS for path in (ROOT / top).rglob("*.py")]
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def test_data_files_are_read_as_the_library_reads_them():
    assert [path for path in DATA if read_yaml(path) != yaml.load(path.read_text("utf-8"), LOADER)] == []


def mappings(node):
    if isinstance(node, yaml.MappingNode):
        yield [(key.value, value) for key, value in node.value]
    for child in node.value if isinstance(node, yaml.CollectionNode) else ():
        yield from mappings(child[1] if isinstance(child, tuple) else child)


def placeholders(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


def test_every_sentence_is_in_both_languages():
    for path in DATA:
        for pairs in mappings(yaml.compose(path.read_text(encoding="utf-8"), LOADER)):
            entry, place = dict(pairs), pairs and f"{path}:{pairs[0][1].start_mark.line + 1}"
            assert len(entry) == len(pairs), f"a key is repeated near {place}"
            if "es" in entry or "en" in entry:
                # An unquoted comma cuts a sentence short and leaves the rest as a key with no value.
                assert all(value.end_mark.index > value.start_mark.index for value in entry.values()), place
                assert placeholders(entry["es"].value) == placeholders(entry["en"].value), place


def test_every_formula_and_argument_is_described():
    variables = load_all("variables")
    arguments = {name for formula in formulas().values() for name in formula.units}
    assert variables.keys() == arguments | rules().keys()
    assert [name for name in arguments if "symbol" not in variables[name]] == []


def test_every_legal_number_is_used():
    code = "\n".join(
        path.read_text(encoding="utf-8") for path in [*SOURCES, *ROOT.glob("validators/*/settings.yaml")]
    )
    used = {*re.findall(r'parameter\("(\w+)"\)', code), *re.findall(r": (\w+)", code)}
    assert parameters().keys() - used == set()


def test_every_table_column_and_setting_is_described():
    areas = load_messages("area")
    for schema in schemas().values():
        assert schema.area in areas
        assert all(schema.note(field.column.name)["es"] for field in schema.fields.values())
    assert all(load_all("settings")[name]["area"] in areas for name in setting_fields())
    assert all(entry["area"] in areas for key, entry in load_all("results").items() if key != "shared")


def test_checks_name_real_tables_and_areas():
    for check in checks():
        assert set(check.tables) <= schemas().keys(), check.name
        assert check.area in load_messages("area")


def test_cases_and_readings_cite_real_clauses():
    cited = [clause for case in load_all("cases").values() for clause in case.get("clauses", ())]
    cited += [clause for reading in readings().values() for clause in reading.clauses]
    assert set(cited) <= clauses().keys()


@pytest.mark.parametrize(
    ("chosen", "system", "lang"),
    [
        ("", "es_PE.UTF-8", "es"),
        ("", "es-419", "es"),
        ("", "Estonian", "en"),
        ("", "en_US.UTF-8", "en"),
        ("en", "es_PE", "en"),
        ("es", "C", "es"),
    ],
)
def test_the_default_language(monkeypatch, chosen, system, lang):
    monkeypatch.setenv("PR22_LANG", chosen)
    monkeypatch.setenv("LC_ALL", system)
    assert default_language() == lang
