"""How each file, sheet, block and column was understood: plain data, kept whether or not it has faults."""

import dataclasses
from dataclasses import dataclass, field
from itertools import islice
from typing import Literal

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import Whereabouts
from coes_pr22.validators.inputs.layout.block import Block, filled
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.slots import CLOCK, column_name
from coes_pr22.validators.inputs.parts import Part
from coes_pr22.validators.inputs.sheet import letter, quoted, text_of
from coes_pr22.validators.inputs.values.dates import Stamp

RAW_ROWS, ROWS_AS_READ = 12, 5
State = Literal["read", "faulty", "unread", "ignored", "hidden", "copy"]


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
    count: int | None = None
    raw: dict[int, list[str]] = field(default_factory=dict)
    """Its first rows as they stand, by their number, from column A."""
    rows: list[dict[str, object]] = field(default_factory=list)
    """Its first rows as read, by column of the table."""

    @classmethod
    def of(cls, block: Block, state: State, reason: Message | None = None) -> "SeenBlock":
        lines = islice((line for line in block.lines() if filled(line.cells)), RAW_ROWS)
        raw = {
            line.number: [
                quoted(cell) if cell != "" else "" for cell in line.cells[: max(filled(line.cells)) + 1]
            ]
            for line in lines
        }
        return cls(block.whereabouts, state, reason, raw=raw)

    def describe(self, header: Header) -> None:
        schema, read = header.schema, set(header.read)
        self.table, self.header_row = schema.name, header.row
        self.constants = {
            column_name(schema, name): text_of(stated.cell) for name, stated in header.stated.items()
        }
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
                self.rows.append({column: part.run[name][position] for name, column in names.items()})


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
        for name, value in heading.keys.items():
            if name == CLOCK and header.grid:
                name, value = header.grid.field.attribute, header.grid.first_slot(value)
            seen.keys[column_name(header.schema, name)] = str(
                value.day if isinstance(value, Stamp) else value
            )
    return seen
