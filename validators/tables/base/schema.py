"""How an input table is declared: a `NamedTuple` whose annotations describe its columns.

A field with a default is an optional column. A field that may be `None` may have blank cells.
Every row starts with `origin` and `line`, which say where it was read.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, Protocol, TypeVar, get_args, get_origin

from coes_pr22.spec.language import Text
from coes_pr22.spec.loading import SpecError, import_all, load_all


@dataclass(frozen=True, eq=False)
class Origin:
    """The file or sheet that a run of rows comes from."""

    file: str
    sheet: str | None = None
    letters: Mapping[str, str] = field(default_factory=dict)
    """The spreadsheet column of each field that the file has."""
    units: Mapping[str, str] = field(default_factory=dict)
    """The unit in the file, for each field that was converted from it."""
    lines: Mapping[str, int] = field(default_factory=dict)
    """The row of each field that is given once for the whole run, as in a title."""
    elsewhere: Mapping[str, tuple["Origin", int]] = field(default_factory=dict)
    """For each field that another block gives: that block, and how many rows further down."""
    left_blank: frozenset[str] = frozenset()
    """The optional fields that a template has a column for, with nothing in it."""
    is_cut: bool = False
    """Its rows were cut from ranges of days, spans of time or steps shorter than a period."""
    is_ranged: bool = False
    """Its days were cut from `desde` and `hasta`, so they do not show which month the case is about."""

    @property
    def name(self) -> str:
        return f"{self.file} [{self.sheet}]" if self.sheet else self.file

    def cell(self, attribute: str, line: int) -> tuple[str, str]:
        """The file and the cell, such as `C14`, of a field in `letters`. No cell if a name gave it."""
        if attribute in self.elsewhere:
            other, offset = self.elsewhere[attribute]
            return other.cell(attribute, line + offset)
        letter = self.letters[attribute]
        return self.name, letter and f"{letter}{self.lines.get(attribute, line)}"


class Row(Protocol):
    @property
    def origin(self) -> Origin: ...
    @property
    def line(self) -> int: ...


RowT = TypeVar("RowT", bound=Row)


@dataclass(frozen=True)
class Column:
    name: str
    unit: str = ""
    low: int | None = None
    high: int | None = None
    names: str = ""
    """What the text names, such as `urs`. Spellings of one name are unified across tables."""
    listed_in: str = ""
    """A table that, when present, must list the name."""
    time_alone: bool = False
    """An instant may be written as a time of day with no date."""


class Field(NamedTuple):
    attribute: str
    column: Column
    kind: type
    """`str`, `int`, `Decimal`, `bool`, `date` or `datetime`."""
    choices: tuple[str, ...] = ()
    optional: bool = False
    may_be_blank: bool = False
    default: Any = None


@dataclass(eq=False)
class Schema:
    name: str
    row: Any
    key: tuple[str, ...]
    """Fields that identify a row: two rows with one key must agree. Empty if rows may repeat."""
    events: bool
    """The table lists events, so its absence means that there were none."""
    stretches: bool
    """Rows with one key are successive stretches of an hour, each lasting `minutes`."""
    streamed: bool
    """CSV and Parquet files of this table are too large to load, and are handed over unread."""
    clause: str | None
    """Where a doubt about the table is reported, if not under the first clause that reads it."""

    @cached_property
    def fields(self) -> dict[str, Field]:
        # A row may take all its fields from another, as `Deficit` does.
        hints = next(row for row in self.row.__mro__ if "_fields" in vars(row)).__annotations__
        return {name: self._field(name, hints[name]) for name in self.row._fields[2:]}

    def _field(self, attribute: str, hint: Any) -> Field:
        may_be_blank = not hasattr(hint, "__metadata__")  # `Day | None` is a union, `Day` is not
        kind, column = get_args(get_args(hint)[0] if may_be_blank else hint)
        choices = get_args(kind) if get_origin(kind) is Literal else ()
        optional = attribute in self.row._field_defaults
        default = self.row._field_defaults.get(attribute)
        return Field(
            attribute, column, str if choices else kind, choices, optional, may_be_blank or optional, default
        )

    def attribute_of(self, column: str) -> str:
        return next(f.attribute for f in self.fields.values() if f.column.name == column)

    @property
    def description(self) -> Text:
        entry: Text = load_all("tables")[self.name]
        return entry

    @property
    def area(self) -> str:
        return self.description["area"]

    def note(self, column: str) -> Text:
        """What a column holds. Columns that many tables share are described once, under `shared`."""
        tables = load_all("tables")
        entry: Text = tables[self.name].get("columns", {}).get(column) or tables["shared"]["columns"][column]
        return entry


_SCHEMAS: dict[str, Schema] = {}
_BY_ROW: dict[type, Schema] = {}


def table(
    name: str,
    *,
    key: tuple[str, ...] = (),
    events: bool = False,
    stretches: bool = False,
    streamed: bool = False,
    clause: str | None = None,
) -> Callable[[type[RowT]], type[RowT]]:
    def register(row: type[RowT]) -> type[RowT]:
        if name in _SCHEMAS:
            raise SpecError(f"two tables are named {name}")
        _SCHEMAS[name] = _BY_ROW[row] = Schema(name, row, key, events, stretches, streamed, clause)
        return row

    return register


def schemas() -> Mapping[str, Schema]:
    import_all("coes_pr22.validators.tables")
    return _SCHEMAS


def schema_of(row: type) -> Schema:
    return _BY_ROW[row]
