"""Which table a file or sheet holds: by its name, or else by its header."""

import re
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.layout.header import Header, find_header, split_unit
from coes_pr22.validators.inputs.layout.layout import Layout
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Sheet
from coes_pr22.validators.inputs.words import fold, nearest, synonyms, word_key
from coes_pr22.validators.tables.base.schema import Schema, schemas


class Naming(NamedTuple):
    schema: Schema
    is_exact: bool
    """The name is the table's, give or take numbers: `cmg_01`."""
    leads: bool
    """The name starts with the table's: `cmg octubre`."""


@cache
def _table_names() -> dict[str, str]:
    others = {
        word_key(o): name for name, listed in synonyms("tables").items() for o in listed if name in schemas()
    }
    return others | {word_key(name): name for name in schemas()}


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", fold(name))


def naming(name: str) -> Naming | None:
    """The table named earliest in a file's or sheet's name, and the longest of those."""
    words = _words(name)[:12]
    for start in range(len(words)):
        for stop in range(len(words), start, -1):
            if table := _table_names().get(word_key("_".join(words[start:stop]))):
                return Naming(schemas()[table], stop - start == len(words), start == 0)
    return None


def misspelt(name: str) -> Schema | None:
    words = _words(name)
    for stop in range(min(len(words), 4), 0, -1):
        key = "".join(words[:stop])
        if len(key) > 3 and (close := nearest(key, _table_names())):
            return schemas()[_table_names()[close]]
    return None


def no_header(schema: Schema) -> Message:
    columns = [f.column.name for f in schema.fields.values() if not f.optional]
    return Message("reading.no_header", table=schema.name, columns=columns, rows=limits.HEAD_ROWS)


def resembles(header: Header | None) -> bool:
    """Whether half of the table's required columns are there."""
    if header is None:
        return False
    required = [name for name, f in header.schema.fields.items() if not f.optional]
    found = len(header.places.keys() & required)
    return 2 * found >= len(required) and (len(header.places) > 1 or not header.unknown or len(required) == 1)


def fitting(sheet: Sheet) -> list[Header]:
    """The tables that the header fits best, with no help from a name."""
    headers = [header for schema in schemas().values() if (header := find_header(sheet, schema))]
    if exports := [header for header in headers if header.is_export]:
        return exports
    fits = [header for header in headers if _fits(sheet, header)]
    most = max((len(header.places) for header in fits), default=0)
    return sorted((h for h in fits if len(h.places) == most), key=lambda header: header.schema.name)


def _fits(sheet: Sheet, header: Header) -> bool:
    unknown = {word_key(split_unit(label)[0]) for label in header.unknown.values()}
    if len(header.places) < 2 or 3 * len(unknown) > len(header.places):
        return False
    # `ofertas` less a column must not pass for `cobertura` with a spare one.
    if not unknown.isdisjoint(_key_columns()):
        return False
    with suppress(UnreadableError):
        layout = Layout.of(sheet, header)
        return not layout.missing and not layout.spread
    return False


@cache
def _key_columns() -> set[str]:
    return {word_key(schema.fields[name].column.name) for schema in schemas().values() for name in schema.key}


def is_complete(sheet: Sheet, header: Header | None) -> bool:
    with suppress(UnreadableError):
        return header is not None and not Layout.of(sheet, header).missing
    return False


def misspelt_longer(sheet: Sheet, name: str, named: Schema) -> Schema | None:
    """`cmg_prevista` starts with `cmg`, but is a slip for `cmg_previsto`."""
    meant = misspelt(name)
    if meant and meant.name.startswith(f"{named.name}_") and is_complete(sheet, find_header(sheet, meant)):
        return meant
    return None


def narrows(sheet: Sheet, by_workbook: Header, by_sheet: Header) -> bool:
    """Whether a workbook's name says more than its sheet's, as `cmg_previsto.xlsx` does of a sheet `cmg`."""
    is_longer = by_workbook.schema.name.startswith(f"{by_sheet.schema.name}_")
    return is_longer and resembles(by_workbook) and (by_sheet.is_export or is_complete(sheet, by_workbook))
