"""Finds the data files of `spec/` and the modules that register themselves."""

import importlib
import pkgutil
from functools import cache
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).parents[1]
# The base loader keeps every scalar as text, so 1.10 never becomes a float nor "no" a boolean.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class SpecError(Exception):
    """The project's own data or rules contradict each other."""


def read_yaml(path: Path) -> dict[str, Any]:
    entries: dict[str, Any] = _plain(yaml.compose(path.read_text(encoding="utf-8"), _LOADER))
    return entries


def _plain(node: Any) -> Any:
    """What `yaml.load` builds, only faster: every run waits for it."""
    if node.id == "mapping":
        return {key.value: _plain(value) for key, value in node.value}
    return node.value if node.id == "scalar" else [_plain(item) for item in node.value]


@cache
def load_file(name: str) -> dict[str, Any]:
    return read_yaml(ROOT / "spec" / f"{name}.yaml")


@cache
def load_folder(name: str) -> dict[str, Any]:
    """The entries of every file in a folder, whose keys must not repeat."""
    entries: dict[str, Any] = {}
    for path in sorted((ROOT / "spec" / name).glob("*.yaml")):
        found = load_file(f"{name}/{path.stem}")
        if repeated := entries.keys() & found.keys():
            raise SpecError(f"{name}/{path.name} repeats {sorted(repeated)}")
        entries |= found
    return entries


@cache
def import_all(package: str) -> None:
    for module in pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}."):
        importlib.import_module(module.name)
