"""What the cells above a column say: its field, its unit, and the keys that all its values share."""

import re
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import Any

from coes_pr22.validators.inputs.guide import IGNORE, NO_GUIDE, Guide, header_key
from coes_pr22.validators.inputs.layout.aliases import Aliases
from coes_pr22.validators.inputs.layout.labels import (
    GUESS,
    MAPPED,
    Alias,
    alias_of,
    ending_unit,
    is_total_label,
    is_unit,
    may_be_label,
    measures,
    states_unit,
    value_fields,
    without_unit,
)
from coes_pr22.validators.inputs.layout.slots import MONTH
from coes_pr22.validators.inputs.layout.unit_words import dimension
from coes_pr22.validators.inputs.sheet import Cell, letter, text_of
from coes_pr22.validators.inputs.values.cells import words_of
from coes_pr22.validators.inputs.words import fold, synonyms, word_key
from coes_pr22.validators.tables.base.schema import Field, Schema

_GAP = r"\s*[-–/|]\s+|\s+|[_.|/]"


@dataclass(eq=False)
class Heading:
    position: int
    cells: dict[int, Cell]
    """By row number, from the top."""
    attribute: str | None = None
    rank: int = GUESS
    unit: str | None = None
    lacks_unit: bool = False
    keys: dict[str, Any] = field(default_factory=dict)
    """By attribute, the values that hold for the whole column."""
    rest: dict[int, Cell] = field(default_factory=dict)
    """By row number, what is not understood yet."""
    field_row: int | None = None
    """The row whose whole cell names the field."""
    is_total: bool = False
    is_ignored: bool = False
    is_implied: bool = False
    """No header names its field."""

    @cached_property
    def label(self) -> str:
        return " ".join(map(text_of, self.cells.values()))

    @property
    def own_label(self) -> str:
        """As a row of the map would name it."""
        return self.label if len(self.cells) == 1 else f"@{letter(self.position)}"

    def names_its_unit(self, target: Field) -> bool:
        """As `programada_mw` does, which no title overrules."""
        is_named = states_unit(target) or target.column.name == fold(target.column.unit) == fold(self.label)
        return is_named and not self.lacks_unit and not self.is_implied and self.rank != MAPPED

    def hold(self, alias: Alias, row: int | None = None) -> None:
        self.is_ignored = alias.attribute == IGNORE
        self.attribute = None if self.is_ignored else alias.attribute
        self.rank, self.field_row = alias.rank, row
        self.unit = alias.unit or self.unit
        self.lacks_unit = alias.drops_unit and not self.unit

    def forget(self) -> None:
        self.attribute, self.keys, self.rest = None, {}, {}


class Vocabulary:
    """The labels of one table, with what a map or an adapter adds to them."""

    def __init__(self, schema: Schema, guide: Guide, aliases: Aliases) -> None:
        self.schema, self.guide, self.aliases = schema, guide, aliases
        self.captions: dict[int, str] = {}
        """By row number, the field whose values that row of the header is said to hold."""

    def mapped(self, text: str) -> Alias | None:
        if not self.guide.columns:
            return None
        name, unit = without_unit(text)
        said = self.guide.columns.get(header_key(text)) or self.guide.columns.get(header_key(name))
        if said == IGNORE:
            return Alias(MAPPED, IGNORE)
        alias = alias_of(self.schema, said) if said else None
        if alias and not unit and alias.attribute in measures(self.schema):
            unit = ending_unit(text)
        return alias and alias._replace(rank=MAPPED, unit=alias.unit or unit or self.guide.unit)

    def alias(self, cell: Cell) -> Alias | None:
        if self.guide.columns and cell != "" and (mapped := self.mapped(text_of(cell))):
            return mapped
        alias = alias_of(self.schema, _row_label(cell)) if may_be_label(cell) else None
        return None if alias and alias.attribute == MONTH else alias

    def is_key(self, alias: Alias) -> bool:
        return alias.attribute != IGNORE and alias.attribute not in value_fields(self.schema)

    def read_whole(self, heading: Heading) -> bool:
        """True if the header, taken whole, names the column."""
        rows = list(heading.cells)
        if self.guide.columns and (alias := self.mapped(f"@{letter(heading.position)}")):
            heading.hold(alias._replace(unit=alias.unit or without_unit(heading.label)[1]))
            return True
        if not rows:
            return True
        lowest = self.alias(heading.cells[rows[-1]])
        pieces = [without_unit(text_of(cell)) for cell in heading.cells.values()] if len(rows) > 1 else []
        if pieces and (
            alias := self.alias(heading.label) or self.alias(" ".join(name for name, _ in pieces))
        ):
            heading.unit = next((unit for _, unit in reversed(pieces) if unit), None)
            heading.hold(alias)
        elif lowest and (len(rows) == 1 or self.is_key(lowest)):
            heading.hold(lowest)
            self._note_captions(heading, rows)
        return heading.is_ignored or heading.attribute is not None

    def _note_captions(self, corner: Heading, rows: list[int]) -> None:
        """`URS` above `Fecha`, or the second half of `Etapa \\ URS`, says what stands to its right."""
        said = {row: corner.cells[row] for row in rows[:-1]}
        said[rows[-1]] = text_of(corner.cells[rows[-1]]).partition("\\")[2].strip()
        for row, cell in said.items():
            if (alias := self.alias(cell)) and self.is_key(alias):
                self.captions[row] = alias.attribute

    def read_in_pieces(self, heading: Heading, choices: list[Field]) -> None:
        """`choices` are the fields whose code words, such as `subir`, may head a column."""
        if len(heading.cells) == 1 and not choices and not self.guide.columns:
            ((row, cell),) = heading.cells.items()
            if isinstance(cell, str) and _is_one_piece(self.schema, cell):
                heading.rest[row] = text_of(cell)
                return
        self._read_each_cell(heading, choices)

    def _read_each_cell(self, heading: Heading, choices: list[Field]) -> None:
        rows = list(heading.cells)
        # A unit comes last, since `MW` names a field only where nothing else does.
        for row in sorted(rows, key=lambda row: is_unit(text_of(heading.cells[row]))):
            cell = heading.cells[row]
            text, alias = text_of(cell), self.alias(cell)
            if alias and self.is_key(alias) and row != rows[-1]:
                self.captions[rows[rows.index(row) + 1]] = alias.attribute
            elif is_unit(text) and (heading.attribute or not alias):
                heading.unit, heading.lacks_unit = text.strip("()[]"), False
            elif alias:
                heading.hold(alias, row)
            elif not isinstance(cell, str):
                heading.rest[row] = cell
            else:
                text, unit = without_unit(text)
                heading.unit = unit or heading.unit
                heading.is_total |= is_total_label(text)
                if rest := self._peel(heading, text, choices):
                    heading.rest[row] = rest
        heading.rest = dict(sorted(heading.rest.items()))
        if heading.is_total or heading.is_ignored:
            heading.forget()

    def _peel(self, heading: Heading, text: str, choices: list[Field]) -> str:
        """Takes fields and code words off both ends of `URS-A MW subir`, and returns what is left."""
        for piece, rest in _ends(text):
            if self._take(heading, piece, choices):
                return self._peel(heading, rest, choices) if rest else ""
        return text

    def _take(self, heading: Heading, piece: str, choices: list[Field]) -> bool:
        for target in choices:
            word = words_of(target.choices).get(word_key(self.aliases.meaning(target, piece)))
            if word and target.attribute not in heading.keys:
                heading.keys[target.attribute] = word
                return True
        alias = None if heading.attribute else self.alias(piece)
        if alias and alias.attribute in value_fields(self.schema):
            heading.hold(alias)
            return True
        if not heading.unit and len(piece) > 1 and re.search("(?i)w|/", piece) and is_unit(piece):
            heading.unit, heading.lacks_unit = piece.strip("()[]"), False
            return True
        return fold(piece) in _words_for_any_value(self.schema)


@cache
def _words_for_any_value(schema: Schema) -> set[str]:
    """`Energía` may head energies, but is only a component of a cost."""
    kinds = {"", *(dimension(target.column.unit) for target in measures(schema).values())}
    return {word for kind, words in synonyms("any_value").items() if kind in kinds for word in words}


@lru_cache(maxsize=4096)
def _is_one_piece(schema: Schema, text: str) -> bool:
    """Remembered, since each of a month's files has the same two hundred bars."""
    Vocabulary(schema, NO_GUIDE, Aliases())._read_each_cell(heading := Heading(0, {0: text}), [])
    return heading.rest == {0: text_of(text)} and not heading.attribute and not heading.unit


@lru_cache(maxsize=8192)
def _row_label(cell: str) -> str:
    """The `Etapa` of `Etapa \\ URS`."""
    return text_of(cell).partition("\\")[0].strip() or "\\"


@lru_cache(maxsize=4096)
def _ends(text: str) -> list[tuple[str, str]]:
    """The text whole, then each of its ends with the remainder, longest first."""
    gaps = [gap for gap in re.finditer(_GAP, text) if gap.start() and gap.end() < len(text)][:12]
    cuts = [(text[: gap.start()], text[gap.end() :]) for gap in gaps]
    pairs = [*cuts, *((right, left) for left, right in cuts)]
    return [(text, ""), *sorted(pairs, key=lambda pair: -len(pair[0]))]
