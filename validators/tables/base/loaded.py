"""What the reading layer hands to the checks."""

import datetime
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import repeat
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Origin, RowT, Schema, schema_of


class Series(NamedTuple):
    """The columns of a streamed file that make up one run of rows. A long file has one."""

    columns: Mapping[str, tuple[int, str | None]]
    """By attribute: the position, from zero, and the unit if the file or the map states one."""
    constants: Mapping[str, Any]
    """By attribute, the values that a header, a title or the map gives, already read."""


class StreamedFile(NamedTuple):
    path: Path
    name: str
    encoding: str | None
    """What the user chose for text that is not Unicode."""
    decimal_mark: str | None
    month_first: bool
    labels: Sequence[str]
    """The header of each column."""
    header_rows: int
    """How many rows stand before the data."""
    series: Sequence[Series]
    clock_at: int | None
    """The position of the times of day, if the column of instants has only dates."""
    filters: Mapping[int, Callable[[str], bool]]
    """By position, whether the map keeps a row that has this text there."""
    meaning: Callable[[str, str], str]
    """What the table `alias` makes of a field's text."""


class Table:
    """Read by column. Rows are built only if asked for, which spares the longest tables most of the time."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.origins: list[Origin] = []
        self.streamed: list[StreamedFile] = []
        self.whole = True
        """False once a row or a file of it could not be read."""
        self._rows: list[Any] = []
        self._columns: list[list[Any]] = []
        self._days: dict[bool, frozenset[datetime.date]] = {}

    def extend(self, columns: Sequence[Iterable[Any]]) -> None:
        """Adds rows, given as a column of equal length for each field, `origin` and `line` included."""
        self._days = {}
        self._columns = self._columns or [[] for _ in columns]
        for kept, values in zip(self._columns, columns, strict=True):
            kept += values

    def column(self, attribute: str) -> Sequence[Any]:
        unbuilt = self._columns[self.schema.row._fields.index(attribute)] if self._columns else ()
        return [*map(attrgetter(attribute), self._rows), *unbuilt] if self._rows else unbuilt

    @property
    def rows(self) -> list[Any]:
        if self._columns:
            self._rows += map(tuple.__new__, repeat(self.schema.row), zip(*self._columns, strict=True))
            self._columns = []
        return self._rows

    @rows.setter
    def rows(self, rows: list[Any]) -> None:
        self._rows, self._columns, self._days = rows, [], {}

    def days(self, ranged: bool) -> frozenset[datetime.date]:
        ranged = ranged or not any(origin.is_ranged for origin in self.origins)
        if ranged not in self._days:
            days: Iterable[Any] = self.column("date") if "date" in self.schema.fields else ()
            if not ranged:
                days = (
                    day
                    for day, origin in zip(days, self.column("origin"), strict=True)
                    if not origin.is_ranged
                )
            self._days[ranged] = frozenset(days) - {None}
        return self._days[ranged]


class ReadFile(NamedTuple):
    path: Path
    name: str
    digest: Future[str]
    tables: dict[str, int | None]
    """How many rows each table has in the file; `None` if it is streamed."""

    @property
    def sha256(self) -> str:
        return self.digest.result()


class Notice(NamedTuple):
    """Something about a file that the report must mention."""

    message: Message
    origin: Origin
    clause: str | None = None
    """With a clause it is a warning under that clause; without, an assumption."""


class Inputs:
    def __init__(self) -> None:
        self.tables: dict[str, Table] = {}
        self.files: list[ReadFile] = []
        self.passed_over: list[Notice] = []
        self.notices: list[Notice] = []
        self.doubts: list[Doubt] = []
        self.problems: list[Problem] = []
        self.hashing = ThreadPoolExecutor(1)

    def close(self) -> None:
        """Lets go of the files, which Windows cannot delete while one is being hashed."""
        self.hashing.shutdown(cancel_futures=True)

    def has(self, name: str) -> bool:
        """Whether a table (`precios`) or one of its columns (`precios.alfa`) was given."""
        table_name, _, column = name.partition(".")
        table = self.tables.get(table_name)
        if table is None or not column:
            return table is not None
        return any(table.schema.attribute_of(column) in origin.letters for origin in table.origins)

    def has_values(self, name: str) -> bool:
        """The same, but a bare header does not count. A file too large to load is taken to have some."""
        table_name, _, column = name.partition(".")
        if not self.has(name):
            return False
        table = self.tables[table_name]
        cells = table.column(table.schema.attribute_of(column) if column else "line")
        return bool(table.streamed) or any(cell is not None for cell in cells)

    def days(self, name: str, *, ranged: bool = True) -> set[datetime.date]:
        """The days of a table's column `fecha`; none if it has no such column, or is absent.

        Without `ranged`, those cut from `desde` and `hasta` do not count.
        """
        return set(self.tables[name].days(ranged)) if name in self.tables else set()

    def is_whole(self, name: str) -> bool:
        return name in self.tables and self.tables[name].whole

    def rows(self, row: type[RowT]) -> list[RowT]:
        """The table's rows: none if it is absent, which `has` tells apart from empty."""
        table = self.tables.get(schema_of(row).name)
        return table.rows if table else []

    def columns(self, row: type[RowT], *attributes: str) -> list[Sequence[Any]]:
        """Some fields of the same rows, without building them."""
        table = self.tables.get(schema_of(row).name)
        return [table.column(attribute) if table else () for attribute in attributes]
