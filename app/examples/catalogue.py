"""Finds the examples: each is a folder here with an `about.yaml`, and its tables as CSV or a generator."""

import csv
import importlib
import io
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from coes_pr22 import api
from coes_pr22.reports.whole import write_whole
from coes_pr22.spec.language import Lang, Text
from coes_pr22.spec.loading import read_yaml
from coes_pr22.validators.core.check import Job

Tables = Mapping[str, Iterable[Sequence[object]]]
"""Rows by table name, the header first."""


@dataclass(frozen=True)
class Example:
    folder: Path
    title: Text
    text: Text
    order: str
    job: Job = "audit"
    month: str | None = None
    generator: str | None = None
    """A module of this package whose `tables()` makes long tables, or whose `files()` makes workbooks."""

    @property
    def name(self) -> str:
        return self.folder.name

    def files(self) -> dict[str, bytes]:
        kept = {path.name: path.read_bytes() for path in sorted(self.folder.glob("*.csv"))}
        return kept | csv_files(self._made("tables")) | self._made("files")

    def own_files(self) -> dict[str, bytes]:
        """The company's own record, if the example has one."""
        return self._made("own_files")

    def _made(self, function: str) -> dict[str, Any]:
        module = importlib.import_module(f"{__package__}.{self.generator}") if self.generator else None
        made: dict[str, Any] = getattr(module, function, dict)()
        return made

    def write(self, folder: Path) -> list[Path]:
        """Writes the tables that are not there yet. Returns those that someone has changed."""
        return write_missing(folder, self.files())

    def run(self, folder: Path, lang: Lang) -> api.Outcome:
        return api.run(self.job, [folder], {"month": self.month, "lang": lang})


def write_missing(folder: Path, contents: Mapping[str, bytes]) -> list[Path]:
    files = {folder / name: content for name, content in contents.items()}
    write_whole({path: content for path, content in files.items() if not path.exists()})
    return [path for path, content in files.items() if path.read_bytes() != content]


def csv_files(tables: Tables) -> dict[str, bytes]:
    files = {}
    for name, rows in tables.items():
        csv.writer(text := io.StringIO(), lineterminator="\n").writerows(rows)
        files[f"{name}.csv"] = text.getvalue().encode()
    return files


@cache
def examples() -> dict[str, Example]:
    found = [
        Example(about.parent, **read_yaml(about)) for about in Path(__file__).parent.glob("*/about.yaml")
    ]
    return {example.name: example for example in sorted(found, key=lambda e: (int(e.order), e.name))}
