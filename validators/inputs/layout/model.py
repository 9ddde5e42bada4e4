"""The one model of a layout: a value takes its keys from its row, its column's header, or a title.

A long table is the case in which every key stands in the row.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from itertools import starmap
from typing import Any, NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import Guide, Stated, header_key
from coes_pr22.validators.inputs.layout.aliases import Aliases
from coes_pr22.validators.inputs.layout.block import Block, Line, cell_at
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import GUESS, measures, split_unit, value_fields
from coes_pr22.validators.inputs.layout.slots import (
    CLOCK,
    SINCE,
    STAGE,
    START,
    UNTIL,
    Grid,
    needs_slot,
    slot_fields,
    takes_spans,
)
from coes_pr22.validators.inputs.layout.titles import KnownNames, Titles
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.inputs.options import Options
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, letter, text_of
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.dates import Stamp, stamp_in
from coes_pr22.validators.inputs.values.units import Scale, scale_of
from coes_pr22.validators.inputs.words import synonyms, word_key
from coes_pr22.validators.tables.base.schema import Field, Schema


class Known:
    """What the rest of the case tells about any block."""

    def __init__(self, options: Options) -> None:
        self.options, self.aliases = options, Aliases()
        self.names: KnownNames = {}

    def identities(self, target: Field) -> set[str]:
        """Those of the names that the case lists for this field."""
        return set(map(identity, self.names.get(target.column.names, ())))


class Series(NamedTuple):
    """The columns that give one run of the table's rows, with the keys that head them."""

    keys: dict[str, Any]
    columns: dict[str, Heading]


class _Grouped(NamedTuple):
    keyed: list[Heading]
    series: list[Series]
    in_all: set[str]
    """The attributes that every series gives."""


@dataclass(eq=False)
class Header:
    schema: Schema
    block: Block
    guide: Guide
    known: Known
    first_row: int
    row: int
    """That of the labels. Rows count from 1, as a spreadsheet shows them."""
    last_row: int
    cells: list[Cell]
    headings: list[Heading] = field(default_factory=list)
    places: dict[str, Heading] = field(default_factory=dict)
    """By attribute, the columns that hold for every row."""
    keyed: list[Heading] = field(default_factory=list)
    """The columns whose headers give keys."""
    repeated: list[tuple[Heading, Heading]] = field(default_factory=list)
    """Pairs of a place and a further column for the same field."""
    stated: dict[str, Stated] = field(default_factory=dict)
    grid: Grid | None = None
    """The steps of time that head the columns."""
    assumed: list[Message] = field(default_factory=list)
    fault: UnreadableError | None = None
    is_measure_assumed: bool = False
    """Nothing says which quantity its cells hold; the one that the table requires was taken."""
    pivot: Heading | None = None
    """A column that says which quantity each row holds, so that no row of data may leave it blank."""
    titles: Titles = field(init=False)
    _has_times: dict[Heading, bool] = field(default_factory=dict)
    _series: _Grouped | None = None

    @cached_property
    def _first_lines(self) -> list[Line]:
        return self.block.lines(self.last_row + 1)

    def lines_beneath(self) -> Iterator[Line]:
        lines = starmap(Line, enumerate(self.block.rows(), self.block.top + 1))
        return (line for line in lines if line.number > self.last_row)

    def sample(self, position: int) -> Iterator[Cell]:
        """The filled cells of a column's first rows."""
        cells = (cell_at(line.cells, position) for line in self._first_lines)
        return (cell for cell in cells if cell != "" and (type(cell) is float or text_of(cell)))

    @property
    def month_first(self) -> bool:
        """The setting holds for a whole run, but COES's own files always have the day first."""
        return self.known.options.month_first and not self.guide.is_export

    def stamp_in(self, cell: Cell) -> Stamp | None:
        return stamp_in(cell, self.month_first)

    def column(self, label: str) -> Heading | None:
        """The column that a row of the map names."""
        for heading in self.headings:
            labels = (f"@{letter(heading.position)}", heading.label, *map(text_of, heading.cells.values()))
            if header_key(label) in map(header_key, labels):
                return heading
        return None

    @property
    def numeric(self) -> set[int]:
        """The positions of the places that hold `Decimal`s."""
        fields = self.schema.fields
        return {
            h.position for name, h in self.places.items() if name in fields and fields[name].kind is Decimal
        }

    @property
    def read(self) -> list[Heading]:
        return [*self.places.values(), *self.keyed]

    @property
    def unknown(self) -> list[Heading]:
        """The labelled columns that are not read, and that nobody asked to pass over."""
        known = {*self.read, *(other for _, other in self.repeated), *map(self.column, self.guide.filters)}
        return [h for h in self.headings if h.cells and h not in known and not h.is_ignored]

    @property
    def series(self) -> list[Series]:
        """A column with fewer keys than others, such as one price for both directions, serves them all."""
        return self._grouped().series

    def _grouped(self) -> _Grouped:
        if self._series is None or self._series.keyed != self.keyed:
            series = self._group_columns() or [Series({}, {})]
            shapes = {(*each.keys, *each.columns) for each in series}
            self._series = _Grouped(list(self.keyed), series, set.intersection(*map(set, shapes)))
        return self._series

    def _group_columns(self) -> list[Series]:
        found: dict[frozenset[tuple[str, Any]], Series] = {}
        for heading in sorted(self.keyed, key=lambda heading: -len(heading.keys)):
            keys, attribute = frozenset(heading.keys.items()), heading.attribute or ""
            wider = (
                [s for k, s in found.items() if keys < k]
                if found and len(next(iter(found))) > len(keys)
                else []
            )
            if not wider or any(attribute in series.columns for series in wider):
                wider = [found.setdefault(keys, Series(heading.keys, {}))]
            for series in wider:
                series.columns.setdefault(attribute, heading)
        return list(found.values())

    @property
    def twins(self) -> list[tuple[Heading, Heading]]:
        """Pairs of keyed columns whose headers say the same."""
        first: dict[object, Heading] = {}
        pairs = ((first.setdefault((h.attribute, frozenset(h.keys.items())), h), h) for h in self.keyed)
        return [(one, other) for one, other in pairs if one is not other]

    @property
    def given_by_columns(self) -> set[str]:
        return self._with_stand_ins(set(self.places))

    @property
    def states_day(self) -> bool:
        return "date" in self._with_stand_ins(set(self.stated))

    @property
    def has_values(self) -> bool:
        return not self.places.keys().isdisjoint(measures(self.schema))

    def _with_stand_ins(self, given: set[str]) -> set[str]:
        if {SINCE, UNTIL} <= given or self.has_instants:
            given.add("date")
        slots = {f.attribute for f in slot_fields(self.schema).values()}
        if given & {CLOCK, START, STAGE} or (
            not given & slots and needs_slot(self.schema) and self.dates_have_times
        ):
            given |= slots | {CLOCK}
        return given

    @property
    def has_instants(self) -> bool:
        """Its events say on which day they start and end."""
        start = (
            self.places.get(START)
            if takes_spans(self.schema) and self.places.keys() & {CLOCK, "minutes"}
            else None
        )
        return start is not None and any(map(self.stamp_in, self.sample(start.position)))

    @property
    def dates_have_times(self) -> bool:
        """A 00:00 says nothing, since many programs add it to any date, unless the label is `fecha_hora`."""
        if not slot_fields(self.schema) or not (place := self.places.get("date")):
            return False
        if place not in self._has_times:
            stamps = map(self.stamp_in, self.sample(place.position))
            label = word_key(split_unit(place.label)[0])
            is_labelled = self.guide.is_export or label in map(word_key, synonyms("stamps")["dated"])
            self._has_times[place] = any(
                s.clock or (is_labelled and s.clock is not None) for s in stamps if s
            )
        return self._has_times[place]

    @property
    def absent(self) -> list[Field]:
        """The fields that some series lacks."""
        given = self._with_stand_ins({*self.places, *self.stated, *self._grouped().in_all})
        return [f for name, f in self.schema.fields.items() if name not in given]

    @property
    def missing(self) -> list[Field]:
        return [f for f in self.absent if not f.optional]

    @property
    def lacking(self) -> list[Field]:
        """What is missing and no other block could give, as one does give the other price."""
        if not (missing := self.missing):
            return []
        given = {heading.attribute for heading in self.read}
        can_join = bool(self.schema.key) and not given.isdisjoint(measures(self.schema))
        joinable = value_fields(self.schema) if can_join else {}
        return [f for f in missing if f.attribute not in joinable or f.kind is not Decimal]

    @property
    def has_guesses(self) -> bool:
        return any(heading.rank == GUESS for heading in self.places.values())


def read_lone(target: Field, cell: Cell, known: Known, unit: str | None = None) -> Any:
    """A value that stands in no column, so that nothing else can settle its decimal mark."""
    if known.aliases.bear_on(target):
        cell = known.aliases.meaning(target, text_of(cell))
    if target.column.names and isinstance(cell, str) and cell[:1].isalpha() and len(cell) < 120:
        return text_of(cell)
    scale = scale_of(unit, target.column.unit) if target.kind is Decimal else Scale(target.column.unit)
    mark = known.options.decimal_mark
    marks = {each: each == mark for each in ".,"} if mark else {".": True}
    return CellReader(target, scale, marks, known.options.month_first).value(cell)


def could_hold(target: Field, cell: Cell) -> bool:
    with suppress(UnreadableError):
        return CellReader(target, Scale(target.column.unit), {".": True, ",": True}).value(cell) is not None
    return False
