"""What the reading layer hands to the checks."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.problems import Problem
from coes_pr22.validators.schema import Origin, RowT, Schema, schema_of


@dataclass(frozen=True)
class StreamedFile:
    path: Path
    name: str
    encoding: str | None = None
    """What the user chose for text that is not Unicode."""


@dataclass
class Table:
    schema: Schema
    rows: list[Any] = field(default_factory=list)
    origins: list[Origin] = field(default_factory=list)
    streamed: list[StreamedFile] = field(default_factory=list)
    whole: bool = True
    """False once a row or a file of it could not be read."""


@dataclass(frozen=True)
class ReadFile:
    path: Path
    name: str
    sha256: str
    tables: dict[str, int | None]
    """How many rows each table has in the file; `None` if it is streamed."""


@dataclass(frozen=True)
class Notice:
    """Something about a file that the report must mention."""

    message: Message
    origin: Origin
    clause: str | None = None
    """With a clause it is a warning under that clause; without, an assumption."""


@dataclass
class Inputs:
    tables: dict[str, Table] = field(default_factory=dict)
    files: list[ReadFile] = field(default_factory=list)
    passed_over: list[Notice] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def has(self, name: str) -> bool:
        """Whether a table (`precios`) or one of its columns (`precios.alfa`) was given."""
        table_name, _, column = name.partition(".")
        table = self.tables.get(table_name)
        if table is None or not column:
            return table is not None
        attribute = next(f.attribute for f in table.schema.fields.values() if f.column.name == column)
        return any(attribute in origin.letters for origin in table.origins)

    def is_whole(self, name: str) -> bool:
        return name in self.tables and self.tables[name].whole

    def rows(self, row: type[RowT]) -> list[RowT]:
        """The table's rows: none if it is absent, which `has` tells apart from empty."""
        table = self.tables.get(schema_of(row).name)
        return table.rows if table else []
