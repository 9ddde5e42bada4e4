"""Finds the project's data files, and the modules that register themselves."""

import importlib
import pkgutil
from functools import cache
from pathlib import Path
from typing import Any

from coes_pr22.spec.cached import derived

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


class SpecError(Exception):
    """The project's own data or rules contradict each other."""


def read_yaml(path: Path) -> dict[str, Any]:
    def parse() -> dict[str, Any]:
        from coes_pr22.spec.plain_yaml import parsed

        return parsed(data)

    data = path.read_bytes()
    return derived("-".join(path.parts[-3:]), data, parse)


@cache
def load_file(name: str) -> dict[str, Any]:
    """`name` is a path from the package's root, such as `spec/glossary`."""
    return read_yaml(ROOT / f"{name}.yaml")


@cache
def load_all(kind: str) -> dict[str, Any]:
    """The entries of every file of one kind, whose keys must not repeat."""
    paths = sorted(_files_of(kind))

    def merged() -> dict[str, Any]:
        entries: dict[str, Any] = {}
        for path in paths:
            found = read_yaml(path)
            if repeated := entries.keys() & found.keys():
                raise SpecError(f"{path.relative_to(ROOT)} repeats {sorted(repeated)}")
            entries |= found
        return entries

    return derived(f"all-{kind}", [path.read_bytes() for path in paths], merged)


def _files_of(kind: str) -> list[Path]:
    return [path for pattern in _PLACES[kind] for path in ROOT.glob(pattern)]


@cache
def message_files() -> dict[str, Path]:
    """Each file of sentences by its name, which is the first part of their keys."""
    return {path.stem: path for path in _files_of("messages")}


@cache
def load_messages(name: str) -> dict[str, Any]:
    return read_yaml(message_files()[name])


@cache
def import_all(package: str) -> None:
    for module in pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}."):
        importlib.import_module(module.name)
