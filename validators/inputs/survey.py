"""How each file, sheet, block and column was understood: plain data, kept whether or not it has faults."""

import dataclasses
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice
from typing import Literal, get_args

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import Whereabouts
from coes_pr22.validators.inputs.layout.block import Block, Line, cell_at, filled, is_blank
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import OWN
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.part import Part
from coes_pr22.validators.inputs.layout.slots import CLOCK, column_name
from coes_pr22.validators.inputs.layout.stacks import is_title
from coes_pr22.validators.inputs.sheet import letter, quoted, text_of
from coes_pr22.validators.inputs.values.dates import Stamp

RAW_ROWS, ROWS_AS_READ = 12, 5
State = Literal["read", "faulty", "unread", "ignored", "hidden", "copy"]
STATES: tuple[State, ...] = get_args(State)


@dataclass
class SeenColumn:
    letter: str
    header: str
    map_header: str
    """What names it in a row of the map."""
    state: Literal["read", "unread", "ignored"]
    field: str | None = None
    unit: str | None = None
    keys: dict[str, str] = dataclasses.field(default_factory=dict)
    """By column of the table, what its header says of all its values."""
    is_renamed: bool = False
    """Its header is not the name of its field."""
    doubt: Message | None = None
    """Why leaving it unread keeps the verdict open."""


@dataclass
class SeenBlock:
    where: Whereabouts
    state: State
    reason: Message | None = None
    is_doubt: bool = False
    """It is unread and could bear on the result."""
    table: str | None = None
    suspect: str | None = None
    """The table that an unread block seems to hold."""
    header_row: int | None = None
    columns: list[SeenColumn] = field(default_factory=list)
    constants: dict[str, str] = field(default_factory=dict)
    """By column of the table, what a title, a name or the map gives for the whole block."""
    missing: list[str] = field(default_factory=list)
    """The required columns that nothing gives."""
    is_mapped: bool = False
    count: int | None = None
    first_lines: list[Line] = field(default_factory=list, repr=False)
    rows: list[dict[str, str | None]] = field(default_factory=list)
    """Its first rows as read, by column of the table."""

    @property
    def raw(self) -> dict[int, list[str]]:
        """Its first rows as they stand, by their number, from column A."""
        return {n: [*map(quoted, cells[: max(filled(cells)) + 1])] for n, cells in self.first_lines}

    @classmethod
    def of(cls, block: Block, state: State, reason: Message | None = None) -> "SeenBlock":
        lines = list(islice((line for line in block.lines() if not is_blank(line.cells)), RAW_ROWS))
        seen = cls(block.whereabouts, state, reason, first_lines=lines)
        wide = [
            line for line in lines if state != "read" and len(filled(line.cells)) > 1 and not is_title(line)
        ]
        if wide:
            # Until a table is known, the header is taken to be the first row that is about as wide as any.
            most = max(len(filled(line.cells)) for line in wide)
            labels = next(line for line in wide if 2 * len(filled(line.cells)) > most)
            texts = {at: text_of(cell_at(labels.cells, at)) for line in wide for at in filled(line.cells)}
            seen.header_row = labels.number
            seen.columns = [
                SeenColumn(letter(at), texts[at], texts[at] or f"@{letter(at)}", "unread")
                for at in sorted(texts)
            ]
        return seen

    def describe(self, header: Header) -> None:
        schema, read = header.schema, set(header.read)
        self.table, self.header_row = schema.name, header.row
        self.constants = {
            column_name(schema, name): text_of(stated.cell) for name, stated in header.stated.items()
        }
        self.missing, self.is_mapped = [f.column.name for f in header.lacking], header.guide.is_mapped
        filters = set(map(header.column, header.guide.filters))
        self.columns = [
            _column(header, heading, heading in read, heading in filters)
            for heading in header.headings
            if heading.cells or heading in read or next(header.sample(heading.position), None) is not None
        ]

    def preview(self, parts: list[Part]) -> None:
        for part in parts:
            names = {name: f.column.name for name, f in part.schema.fields.items() if name in part.run}
            for position in range(min(len(part), ROWS_AS_READ - len(self.rows))):
                self.rows.append({column: _text(part.run[name][position]) for name, column in names.items()})


def _text(value: object) -> str | None:
    if isinstance(value, bool):
        return "si" if value else "no"
    return None if value is None else f"{value:f}" if isinstance(value, Decimal) else str(value)


def _column(header: Header, heading: Heading, is_read: bool, is_filter: bool) -> SeenColumn:
    at = letter(heading.position)
    seen = SeenColumn(
        at, heading.label, heading.own_label, "ignored" if heading.is_ignored or is_filter else "unread"
    )
    if is_read:
        seen.state, seen.field, seen.unit = (
            "read",
            column_name(header.schema, heading.attribute or ""),
            heading.unit,
        )
        is_named = bool(heading.cells) and not (heading.keys or heading.is_implied or header.guide.is_export)
        seen.is_renamed = is_named and heading.rank != OWN
        for name, value in heading.keys.items():
            if name == CLOCK and header.grid:
                name, value = header.grid.field.attribute, header.grid.first_slot(value)
            seen.keys[column_name(header.schema, name)] = str(
                value.day if isinstance(value, Stamp) else value
            )
    return seen
