"""Finds the project's data files, and the modules that register themselves."""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).parents[1]
_PLACES = {
    **{
        kind: (f"spec/*/*/{kind}*.yaml",)
        for kind in ("clauses", "parameters", "readings", "cases", "unchecked")
    },
    **{kind: (f"validators/*/{kind}.yaml",) for kind in ("settings", "results")},
    "variables": ("spec/variables.yaml", "spec/*/*/variables*.yaml"),
    "tables": ("validators/tables/*.yaml",),
    "messages": (
        "messages/*.yaml",
        "*/messages/*.yaml",
        "validators/*/messages/*.yaml",
        "reports/*/messages/*.yaml",
        "rules/*/messages/*.yaml",
    ),
}
# The base loader keeps every scalar as text, so 1.10 never becomes a float nor "no" a boolean.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class SpecError(Exception):
    """The project's own data or rules contradict each other."""


def read_yaml(path: Path) -> dict[str, Any]:
    parser = _LOADER(path.read_text(encoding="utf-8"))
    while not isinstance(event := parser.get_event(), yaml.NodeEvent | yaml.StreamEndEvent):
        pass
    entries: dict[str, Any] = _built(event, parser.get_event, {})
    return entries


def _built(event: Any, following: Callable[[], Any], anchored: dict[str, Any]) -> Any:
    """What `yaml.load` builds, but straight from the parser's events: every run waits for it."""
    value: Any
    if isinstance(event, yaml.ScalarEvent):
        value = event.value
    elif isinstance(event, yaml.MappingStartEvent):
        value = {}
        while not isinstance(key := following(), yaml.MappingEndEvent):
            name = _built(key, following, anchored)
            value[name] = _built(following(), following, anchored)
    elif isinstance(event, yaml.SequenceStartEvent):
        value = []
        while not isinstance(item := following(), yaml.SequenceEndEvent):
            value.append(_built(item, following, anchored))
    else:
        return anchored[event.anchor]
    if event.anchor:
        anchored[event.anchor] = value
    return value


@cache
def load_file(name: str) -> dict[str, Any]:
    """`name` is a path from the package's root, such as `spec/glossary`."""
    return read_yaml(ROOT / f"{name}.yaml")


@cache
def load_all(kind: str) -> dict[str, Any]:
    """The entries of every file of one kind, whose keys must not repeat."""
    entries: dict[str, Any] = {}
    for path in sorted(path for pattern in _PLACES[kind] for path in ROOT.glob(pattern)):
        found = read_yaml(path)
        if repeated := entries.keys() & found.keys():
            raise SpecError(f"{path.relative_to(ROOT)} repeats {sorted(repeated)}")
        entries |= found
    return entries


@cache
def message_files() -> dict[str, Path]:
    """Each file of sentences by its name, which is the first part of their keys."""
    return {path.stem: path for pattern in _PLACES["messages"] for path in ROOT.glob(pattern)}


@cache
def load_messages(name: str) -> dict[str, Any]:
    return read_yaml(message_files()[name])


@cache
def import_all(package: str) -> None:
    for module in pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}."):
        importlib.import_module(module.name)
