"""Mapping by pointing: each control of a sheet stands for one row of `mapa`."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from coes_pr22.spec.language import Lang, keys, say
from coes_pr22.validators.core.needs_in_words import table_in_words
from coes_pr22.validators.inputs.guide import ACROSS, CELLS, IGNORE, MAP_HEADER, Whereabouts
from coes_pr22.validators.inputs.map_draft import map_file, undated
from coes_pr22.validators.inputs.sheet import letter
from coes_pr22.validators.inputs.survey import SeenBlock, SeenColumn
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.schema import Field, Schema, schemas

Row = dict[str, str]
Pointed = dict[str, Row]
"""Rows of `mapa` and of `alias`, by the control that made them."""
Options = list[tuple[str, str]]

ALIAS_HEADER = ("nombre", "equivale_a", "campo")
_STATES = keys("web.state_{}", ("faulty", "unread", "ignored", "hidden", "copy"))
_NOT_OFFERED = ("mapa", "alias")
_MOST_LETTERS, _MOST_RAW_ROWS, _MOST_COLUMNS = 30, 8, 16
_LONGEST_NOTE = 70


def pointed_files(pointed: Pointed) -> dict[str, bytes]:
    files = {}
    for name, header in (("mapa.csv", MAP_HEADER), ("alias.csv", ALIAS_HEADER)):
        if rows := [
            [row.get(column, "") for column in header] for row in pointed.values() if header[0] in row
        ]:
            files[name] = map_file(rows, header)
    return files


@dataclass(frozen=True)
class Control:
    id: str
    row: Row
    sets: str
    """The column of the row that takes the control's value."""
    value: str
    blank: str
    options: Options


@dataclass
class Card:
    id: str
    name: str
    state: str
    tone: str
    needs_attention: bool
    reasons: list[str]
    letters: list[str]
    raw: list[tuple[int, list[str]]]
    rows: list[list[str]]
    """As read, the header first."""
    table: Control
    columns: list[tuple[str, Control]] = field(default_factory=list)
    matrix: list[tuple[str, Control]] = field(default_factory=list)
    constants: list[tuple[str, Control]] = field(default_factory=list)


def cards_of(blocks: list[SeenBlock], pointed: Pointed, lang: Lang) -> Iterator[Card]:
    """Blocks that one row of the map would name, such as 31 daily files, share a card."""
    sheets = Counter(file for file, _ in {(block.where.file, block.where.sheet) for block in blocks})
    for place, alike in grouped(blocks, lambda block: _for_any_month(block.where, sheets)).items():
        if len({_shape(block) for block in alike}) > 1:
            yield from (_Pointer(block, block.where, pointed, lang).card(0) for block in alike)
        else:
            shown = max(alike, key=lambda block: block.state == "faulty")
            yield _Pointer(shown, place, pointed, lang).card(len({b.where for b in alike}) - 1)


def _for_any_month(where: Whereabouts, sheets: Counter[str]) -> Whereabouts:
    """A file's only sheet needs no name, and may have another next month."""
    sheet = undated(where.sheet) if where.sheet and sheets[where.file] > 1 else None
    return Whereabouts(undated(where.file), sheet, where.area)


def _shape(block: SeenBlock) -> object:
    return tuple(column.header for column in block.columns[:2] if not column.header[:1].isdigit())


class _Pointer:
    """Draws one block with its controls."""

    def __init__(self, seen: SeenBlock, place: Whereabouts, pointed: Pointed, lang: Lang) -> None:
        self._seen, self._pointed, self._lang = seen, pointed, lang
        self._place = {"archivo": place.file, "hoja": place.sheet or "", "rango": str(place.area or "")}
        self.id = _id("sheet", *self._place.values())
        chosen = pointed.get(f"{self.id}-table", {}).get("tabla")
        self._schema = schemas().get(chosen or seen.table or (seen.state == "faulty" and seen.suspect) or "")
        self._is_open = seen.state == "faulty" or seen.is_doubt or any(c.doubt for c in seen.columns)

    def card(self, alike: int) -> Card:
        seen, lang = self._seen, self._lang
        name = " · ".join(str(part) for part in (seen.where.file, seen.where.sheet, seen.where.area) if part)
        width = min(max(map(len, seen.raw.values()), default=0), _MOST_LETTERS)
        doubts = [column.doubt for column in seen.columns if column.doubt]
        card = Card(
            self.id,
            say("web.like_files", lang, name=name, count=alike) if alike else name,
            self._state(),
            "incomplete" if self._is_open else "clean" if seen.state == "read" else "",
            self._is_open
            or (seen.state == "unread" and bool(seen.columns))
            or any(key.startswith(self.id) for key in self._pointed),
            [self._why_open(len(doubts))] if self._is_open else [],
            [letter(position) for position in range(width)],
            [(n, (cells + [""] * width)[:width]) for n, cells in seen.raw.items()][:_MOST_RAW_ROWS],
            [list(seen.rows[0]), *([v or "" for v in row.values()] for row in seen.rows)]
            if seen.rows
            else [],
            self._table(),
        )
        if self._schema and seen.state in ("read", "faulty", "unread"):
            self._add_controls(card, self._schema)
        return card

    def _state(self) -> str:
        seen, lang = self._seen, self._lang
        if seen.state != "read":
            return say(_STATES[seen.state], lang)
        if self._is_open:
            return say("web.state_unread_columns", lang)
        key = "web.state_streamed" if seen.count is None else "web.state_read"
        return say(key, lang, table=_capital(table_in_words(seen.table or "", lang)), count=seen.count)

    def _why_open(self, doubtful_columns: int) -> str:
        if doubtful_columns:
            headers = [column.header or column.letter for column in self._seen.columns if column.doubt]
            return say("web.why_columns", self._lang, headers=headers)
        return say("web.why_faulty" if self._schema else "web.why_unread", self._lang)

    def _control(self, id_: str, row: Row, sets: str, now: str | None, options: Options) -> Control:
        blank = say("web.as_recognised", self._lang, what=now) if now else say("web.choose_one", self._lang)
        value = self._pointed.get(id_ := f"{self.id}-{id_}", {}).get(sets, "")
        return Control(id_, self._place | row, sets, value, "—" if value else blank, options)

    def _table(self) -> Control:
        names = [name for name in schemas() if name not in _NOT_OFFERED]
        names.sort(key=lambda name: schemas()[name].area not in ("liquidation", "offers", "common"))
        options = [(name, f"{_capital(table_in_words(name, self._lang))} ({name})") for name in names]
        now = self._seen.table and _capital(table_in_words(self._seen.table, self._lang))
        return self._control("table", {}, "tabla", now, [(IGNORE, say("web.ignore", self._lang)), *options])

    def _add_controls(self, card: Card, schema: Schema) -> None:
        seen, lang, table = self._seen, self._lang, {"tabla": schema.name}
        fields = list(schema.fields.values())
        options = [(IGNORE, say("web.ignore", lang)), *self._field_options(schema, fields)]
        for column in self._plain_columns()[:_MOST_COLUMNS]:
            header = column.map_header or f"@{column.letter}"
            control = self._control(
                _id("column", header), table | {"encabezado": header}, "campo", self._as_read(column), options
            )
            card.columns.append(
                (say("web.column", lang, letter=column.letter, header=column.header), control)
            )
        if not card.needs_attention:
            return
        numbers = [f for f in fields if f.kind is Decimal]
        if seen.state != "read" or any(f"{self.id}-{part}" in self._pointed for part in ("across", "cells")):
            for id_, label, header, offered in (
                ("across", "web.across", ACROSS, [f for f in fields if f not in numbers]),
                ("cells", "web.cells", CELLS, numbers),
            ):
                choices = list(self._field_options(schema, offered))
                control = self._control(id_, table | {"encabezado": header}, "campo", None, choices)
                card.matrix.append((say(label, lang), control))
        card.constants = list(self._constants(schema))

    def _as_read(self, column: SeenColumn) -> str | None:
        return column.field and ", ".join([column.field, *column.keys.values()])

    def _plain_columns(self) -> list[SeenColumn]:
        """The hours or days that head a matrix are told together, by its two controls."""
        is_matrix = f"{self.id}-across" in self._pointed or any(c.keys for c in self._seen.columns)
        return [column for column in self._seen.columns if not (is_matrix and column.header[:1].isdigit())]

    def _constants(self, schema: Schema) -> Iterator[tuple[str, Control]]:
        for target in schema.fields.values():
            name = target.column.name
            is_lacking = name in self._seen.missing
            if f"{self.id}-constant-{name}" in self._pointed or (is_lacking and target.kind is not Decimal):
                choices = ("si", "no") if target.kind is bool else target.choices
                row = {"tabla": schema.name, "campo": name}
                yield (
                    self._named(schema, target),
                    self._control(
                        f"constant-{name}", row, "valor", None, [(choice, choice) for choice in choices]
                    ),
                )

    def _field_options(self, schema: Schema, fields: list[Field]) -> Iterator[tuple[str, str]]:
        for target in fields:
            yield target.column.name, self._named(schema, target)
            if target.column.unit == "MWh" and "interval" in schema.fields:
                in_power = f"{target.column.name} (MW)"
                yield in_power, say("web.as_power", self._lang, name=target.column.name)

    def _named(self, schema: Schema, target: Field) -> str:
        note = schema.note(target.column.name)[self._lang].split(". ")[0].rstrip(".")
        return f"{target.column.name}: {note if len(note) <= _LONGEST_NOTE else note[:_LONGEST_NOTE] + '…'}"


def _id(kind: str, *parts: str) -> str:
    return f"{kind}-{hashlib.sha256(repr(parts).encode()).hexdigest()[:10]}"


def _capital(words: str) -> str:
    return words[:1].upper() + words[1:]
