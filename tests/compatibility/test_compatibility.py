"""What has been released keeps working. The files beside this one are only ever added to."""

import json
from pathlib import Path

import pytest

import coes_pr22
from coes_pr22.api import Options
from coes_pr22.cli import build
from coes_pr22.reports.html import report_html
from coes_pr22.rules.engine.formula import formulas
from coes_pr22.spec.loading import load_all
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.report import _Model
from coes_pr22.validators.core.settings import setting_fields
from coes_pr22.validators.tables.base.schema import schemas
from coes_pr22.web.routes import routes

HERE = Path(__file__).parent
FROZEN = pytest.mark.parametrize(
    "folder", sorted(HERE.glob("format-*/*")), ids=lambda p: f"{p.parent.name}/{p.name}"
)
FACTS = (
    "clause",
    "severity",
    "subject",
    "term",
    "date",
    "period",
    "direction",
    "expected",
    "found",
    "source",
)


def interface():
    commands = build().commands
    results = load_all("results")
    return {
        "python": coes_pr22.__all__,
        "python keywords": list(Options.__annotations__),
        "parameters": list(setting_fields()),
        **{f"json {model.__name__}": list(model.model_fields) for model in _Model.__subclasses__()},
        "routes": [route.path for route in routes() if not route.path.endswith((".js", ".css"))],
        **{
            f"pr22 {name}": [o for p in command.params for o in p.opts if o[0] == "-"]
            for name, command in commands.items()
        },
        **{
            f"table {name}": [f.column.name for f in schema.fields.values()]
            for name, schema in schemas().items()
        },
        **{
            f"reading {name}": list(reading.choices)
            for name, reading in readings().items()
            if reading.choices
        },
        **{f"results {key}": list(entry.get("columns", ())) for key, entry in results.items()},
        **{f"formula {name}": list(formula.units) for name, formula in formulas().items()},
    }


def test_no_public_name_is_gone():
    current = interface()
    pinned = json.loads((HERE / "interface.json").read_text(encoding="utf-8"))
    assert [group for group in pinned if group not in current] == []
    assert [
        (group, name)
        for group, names in pinned.items()
        for name in names.split()
        if name not in current[group]
    ] == []
    assert all(hasattr(coes_pr22, name) for name in pinned["python"].split())


def test_every_public_name_is_pinned():
    """A name is released once it lands, so it goes into interface.json in the same change."""
    pinned = json.loads((HERE / "interface.json").read_text(encoding="utf-8"))
    assert [
        (group, name)
        for group, names in interface().items()
        for name in names or [None]
        if group not in pinned or (name and name not in pinned[group].split())
    ] == []


def holds(new, old):
    """Whether `new` has all that `old` has; it may have more keys."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


@FROZEN
def test_a_released_report_opens_whole(folder):
    text = (folder / "report.json").read_text(encoding="utf-8")
    report = coes_pr22.Report.from_json(text)
    assert holds(json.loads(report.to_json()), json.loads(text))
    assert report_html(report).count("<article") == len(json.loads(text)["findings"])


@FROZEN
def test_a_released_case_gives_the_same_facts(folder):
    old = json.loads((folder / "report.json").read_text(encoding="utf-8"))
    new = json.loads(
        coes_pr22.audit(
            folder / "inputs", lang=old["lang"], company=old.get("company"), own=list(folder.glob("own"))
        ).to_json()
    )
    assert old.keys() <= new.keys()
    assert holds(new["results"], old["results"])
    facts = [{key: finding[key] for key in FACTS} for finding in new["findings"]]
    assert [f for f in old["findings"] if {key: f[key] for key in FACTS} not in facts] == []
