"""Finds a table's header among a sheet's first rows, and which field each column holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, lru_cache
from itertools import accumulate, zip_longest
from typing import NamedTuple

from coes_pr22.validators.inputs.layout.slots import CLOCK, START, date_field, slot_fields
from coes_pr22.validators.inputs.sheet import Cell, Sheet, text_of
from coes_pr22.validators.inputs.values.cells import DASHES
from coes_pr22.validators.inputs.values.units import from_suffix, looks_like_unit
from coes_pr22.validators.inputs.words import fold, synonyms, word_key
from coes_pr22.validators.tables.base.schema import Schema

_BRACKETED = re.compile(r"(.+?) ?[(\[](.+)[)\]]")


class Alias(NamedTuple):
    rank: int
    """Where two columns could hold one field, the lower rank does."""
    attribute: str
    unit: str | None = None
    """The unit that the name itself states."""
    drops_unit: bool = False
    """The field's own name states a unit, and this one does not."""


class Place(NamedTuple):
    position: int
    unit: str | None
    lacks_unit: bool


@dataclass
class Header:
    schema: Schema
    row: int
    """From 1, as a spreadsheet shows it."""
    cells: list[Cell]
    places: dict[str, Place] = field(default_factory=dict)
    repeated: list[tuple[str, int]] = field(default_factory=list)
    """Further columns that hold a field which has its place already."""
    is_export: bool = False
    """It is one of COES's own layouts."""
    has_unit_row: bool = False

    @property
    def last_row(self) -> int:
        return self.row + self.has_unit_row

    @property
    def numeric(self) -> set[int]:
        """The positions of the fields that are `Decimal`s."""
        fields = self.schema.fields
        return {
            p.position for name, p in self.places.items() if name in fields and fields[name].kind is Decimal
        }

    @property
    def unknown(self) -> dict[int, str]:
        taken = {place.position for place in self.places.values()} | {index for _, index in self.repeated}
        labels = ((index, text_of(cell)) for index, cell in enumerate(self.cells) if index not in taken)
        return {index: label for index, label in labels if label}


def find_header(sheet: Sheet, schema: Schema) -> Header | None:
    """The row that names the most columns of the table."""
    best: Header | None = None
    for number, cells in enumerate(sheet.head, 1):
        header = _match(schema, number, cells)
        if header.places and (best is None or _score(header) > _score(best)):
            best = header
            if len(best.places) > 1 and _has_required(best):
                break
    if best is None:
        return None
    best = max([best, *_two_row_headers(sheet, best)], key=lambda header: len(header.places))
    return _with_unit_row(best, sheet.head[best.row] if best.row < len(sheet.head) else [])


def _score(header: Header) -> tuple[int, int]:
    return len(header.places), len(header.unknown)


def _has_required(header: Header) -> bool:
    return all(f.optional or name in header.places for name, f in header.schema.fields.items())


def _two_row_headers(sheet: Sheet, header: Header) -> Iterator[Header]:
    """`Precio` over `subir` and `bajar`."""
    for lower in (header.row, header.row + 1):
        if 2 <= lower <= len(sheet.head):
            pairs = list(
                zip_longest(*(map(text_of, row) for row in sheet.head[lower - 2 : lower]), fillvalue="")
            )
            groups = accumulate((above for above, _ in pairs), _carried_right)
            labels: list[Cell] = [
                next((t for t in (f"{group} {below}", below) if below and alias_of(header.schema, t)), above)
                or below
                for group, (above, below) in zip(groups, pairs, strict=True)
            ]
            yield _match(header.schema, lower, labels)


def _carried_right(last: str, label: str) -> str:
    return label or last


def _with_unit_row(header: Header, below: list[Cell]) -> Header:
    texts = [text_of(cell) for cell in below]
    units = {i: text for i, text in enumerate(texts) if text and text not in DASHES}
    numeric = header.numeric
    is_unit = {i: looks_like_unit(text) for i, text in units.items()}
    has_numbers = any(re.search("[0-9]", text) and text[0] not in "([" for text in units.values())
    if has_numbers or not any(is_unit.get(i) for i in numeric or units):
        return header
    if not numeric and not (all(is_unit.values()) and len(units) > 1):
        return header
    header.has_unit_row = True
    units = {i: re.sub(r"^[(\[](.*)[)\]]$", r"\1", text) for i, text in units.items()}
    for name, place in header.places.items():
        if place.position in numeric and place.position in units:
            header.places[name] = Place(place.position, units[place.position], False)
    for index, label in header.unknown.items():
        if is_unit.get(index) and isinstance(header.cells[index], str):
            header.cells[index] = f"{label} ({units[index]})"
    return header


def _match(schema: Schema, number: int, cells: list[Cell]) -> Header:
    header = Header(schema, number, list(cells))
    labels = {i: text_of(c) for i, c in enumerate(cells) if isinstance(c, str) and _may_be_label(c)}
    for layout in synonyms("exports").values():
        if layout["table"] == schema.name:
            names = {i: fold(split_unit(label)[0]) for i, label in labels.items()}
            if set(layout["headers"]) <= set(names.values()):
                header.is_export = True
                for i, name in names.items():
                    if column := layout.get("columns", {}).get(name):
                        labels[i] = f"{column} ({split_unit(labels[i])[1] or layout['unit']})"
    found = sorted(
        ((alias.rank, i, alias) for i, label in labels.items() if (alias := alias_of(schema, label))),
        key=lambda match: match[:2],
    )
    ranks: dict[str, int] = {}
    for rank, index, alias in found:
        if alias.attribute not in ranks:
            ranks[alias.attribute] = rank
            header.places[alias.attribute] = Place(index, alias.unit, alias.drops_unit and not alias.unit)
        elif ranks[alias.attribute] == rank:
            header.repeated.append((alias.attribute, index))
    return header


def _may_be_label(cell: str) -> bool:
    return 0 < len(cell) < 120 and not cell[0].isdigit() and not cell.rstrip().endswith(":")


def split_unit(label: str) -> tuple[str, str | None]:
    found = _BRACKETED.fullmatch(label)
    return (found[1], found[2].strip()) if found else (label, None)


@lru_cache(maxsize=8192)
def alias_of(schema: Schema, label: str) -> Alias | None:
    known = aliases(schema)
    for key, unit in _readings(label):
        if alias := known.get(key):
            target = schema.fields.get(alias.attribute)
            if unit is None or label[-1] in ")]" or (target and target.kind in (Decimal, int)):
                return alias._replace(unit=unit or alias.unit)
    return None


@lru_cache(maxsize=8192)
def _readings(label: str) -> list[tuple[str, str | None]]:
    """The ways to take a label as a name and a unit, most literal first."""
    label = label.strip("* ")
    name, unit = split_unit(label)
    whole: list[tuple[str, str | None]] = [(word_key(label), None)]
    if unit:
        # `precio (subir)` is one name, but the unit of `ejecutado (MW-h)` or `alfa (%)` is not part of it.
        return [(word_key(name), unit), *whole] if looks_like_unit(unit) else [*whole, (word_key(name), unit)]
    cuts = [
        (label[: gap.start()], label[gap.end() :]) for gap in re.finditer(r",? en |,? |_|(?=[%$])", label)
    ]
    split = [(word_key(name), from_suffix(unit)) for name, unit in reversed(cuts) if looks_like_unit(unit)]
    return [*split, *whole] if label.endswith(("%", "$")) else [*whole, *split]


@cache
def aliases(schema: Schema) -> dict[str, Alias]:
    """Every name of every field: its own, its English attribute, and those of `synonyms.yaml`."""
    listed = synonyms("columns")
    found: list[tuple[str, Alias]] = []
    for attribute, target in schema.fields.items():
        own, unit = target.column.name, target.column.unit
        suffix = f"_{fold(unit)}"
        states_unit = bool(unit) and own.endswith(suffix)
        others = [attribute, *listed.get(own, ()), *listed.get(f"{schema.name}.{own}", ())]
        for rank, name in [(0, own), *((1, other) for other in others)]:
            found.append((name, Alias(rank, attribute, None, states_unit and not name.endswith(suffix))))
            if unit and name.endswith(suffix):
                found.append((name.removesuffix(suffix), Alias(rank, attribute, None, True)))
    if slot_fields(schema):
        found += [(name, Alias(2, date_field(schema).attribute)) for name in synonyms("stamps")["dated"]]
        found += [(name, Alias(2, CLOCK)) for name in synonyms("stamps")["end"]]
        found += [(name, Alias(2, START)) for name in synonyms("stamps")["start"]]
    found.sort(key=lambda pair: (pair[1].rank, pair[1].drops_unit), reverse=True)
    return {word_key(name): alias for name, alias in found}
