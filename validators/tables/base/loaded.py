"""What the reading layer hands to the checks."""

import datetime
from collections.abc import Callable, Collection, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, repeat
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import gathered, stretches_of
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
        self._columns: Sequence[Sequence[Any]] = ()
        self._stretches: dict[Any, list[slice]] | None = None

    def fill(self, runs: Sequence[Sequence[Sequence[Any]]]) -> None:
        """Each run of rows has a column for each field, `origin` and `line` included."""
        self.rows = []
        self._columns = runs[0] if len(runs) == 1 else [[*chain(*parts)] for parts in zip(*runs, strict=True)]

    def column(self, attribute: str) -> Sequence[Any]:
        if self._columns:
            return self._columns[self.schema.row._fields.index(attribute)]
        return list(map(attrgetter(attribute), self._rows))

    @property
    def rows(self) -> list[Any]:
        if self._columns and not self._rows:
            self._rows = list(map(tuple.__new__, repeat(self.schema.row), zip(*self._columns, strict=True)))
        return self._rows

    @rows.setter
    def rows(self, rows: list[Any]) -> None:
        self._rows, self._columns, self._stretches = rows, (), None

    @property
    def stretches(self) -> dict[Any, list[slice]]:
        """In a table that has dates, where the rows of each day are."""
        if self._stretches is None:
            self._stretches = stretches_of(self.column("date"))
        return self._stretches

    def rows_on(self, days: Collection[datetime.date]) -> list[Any]:
        """In the table's order."""
        stretches = (stretch for day in days for stretch in self.stretches.get(day, ()))
        return gathered(self.rows, sorted(stretches, key=attrgetter("start")))

    def days(self, ranged: bool) -> set[datetime.date]:
        if "date" not in self.schema.fields:
            return set()
        if ranged or not any(origin.is_ranged for origin in self.origins):
            return self.stretches.keys() - {None}
        pairs = zip(self.column("date"), self.column("origin"), strict=True)
        return {day for day, origin in pairs if day and not origin.is_ranged}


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
        return self.tables[name].days(ranged) if name in self.tables else set()

    def is_whole(self, name: str) -> bool:
        return name in self.tables and self.tables[name].whole

    def rows(self, row: type[RowT]) -> list[RowT]:
        """The table's rows: none if it is absent, which `has` tells apart from empty."""
        table = self.tables.get(schema_of(row).name)
        return table.rows if table else []

    def rows_on(self, row: type[RowT], days: Collection[datetime.date]) -> list[RowT]:
        table = self.tables.get(schema_of(row).name)
        return table.rows_on(days) if table else []

    def stretches(self, row: type[RowT]) -> Mapping[datetime.date, list[slice]]:
        """Where each day's rows stand among the table's."""
        table = self.tables.get(schema_of(row).name)
        return table.stretches if table else {}

    def columns(self, row: type[RowT], *attributes: str) -> list[Sequence[Any]]:
        """Some fields of the same rows, without building them."""
        table = self.tables.get(schema_of(row).name)
        return [table.column(attribute) if table else () for attribute in attributes]
