"""The table `mapa`: which of its rows speak of a file or sheet, and what they say."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import ACROSS, CELLS, IGNORE, Area, Guide, Stated, header_key
from coes_pr22.validators.inputs.layout.labels import alias_of, table_named
from coes_pr22.validators.inputs.words import fold, unaccented
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import schemas
from coes_pr22.validators.tables.mapping import MapRow

# Our own map writes this before text that a spreadsheet would take for a formula.
_TEXT_MARK = r"^'(?=[-+=@'])"


class Maps:
    def __init__(self, rows: Iterable[MapRow] = ()) -> None:
        self.problems: list[Problem] = []
        self.rows: list[MapRow] = []
        self.used: set[MapRow] = set()
        for row in map(_plain, rows):
            faults = list(_faults(row))
            self.problems += faults
            # A row that says nothing yet is one that our own map left to be filled in.
            if not faults and (row.table or row.value or (row.header and row.field)):
                self.rows.append(row)

    def ignores(self, file: str) -> bool:
        """Whether a whole file or folder is to be passed over, unopened."""
        rows = [row for row in self.rows if _is_file(row, file) and row.table]
        whole = [row for row in rows if _ignores(row) and row.sheet in (None, "*")]
        others = [row for row in rows if row.table != IGNORE]
        self.used.update(whole)
        return any(all(_precision(row) >= _precision(other) for other in others) for row in whole)

    def mentions(self, file: str) -> bool:
        return any(_is_file(row, file) for row in self.rows)

    def names_sheet(self, file: str, sheet: str | None) -> bool:
        return any(row.table and "*" not in (row.sheet or "*") for row in self._about(file, sheet))

    def names_file(self, file: str) -> bool:
        """Whether the map says that this very file holds a table, as `Control*` does not of a letter."""
        rows = (row for row in self.rows if row.table not in (None, IGNORE) and not row.file.endswith("*"))
        return any(_is_file(row, file) for row in rows)

    def guides(self, file: str, sheet: str | None) -> list[Guide]:
        """One for each block that the map describes. Rows that name no table hold for all of them."""
        rows = sorted(self._about(file, sheet), key=_precision)
        self.used.update(rows)
        # A sheet named in full is read although `*` is ignored, and the other way round.
        verdicts = [row for row in rows if row.table and not row.range]
        if verdicts and _ignores(max(verdicts, key=lambda row: (_precision(row), _ignores(row)))):
            rows = [row for row in rows if row.range or _ignores(row)]
        else:
            rows = [row for row in rows if not _ignores(row)]
        groups = grouped(rows, lambda row: (row.range and Area.parse(row.range), row.table))
        return [
            _guide([*groups.get((None, None), ()), *groups.get((area, None), ()), *own], table, area or None)
            for (area, table), own in groups.items()
            if table or not any(other and place == area for place, other in groups)
        ]

    def _about(self, file: str, sheet: str | None) -> list[MapRow]:
        return [row for row in self.rows if _is_file(row, file) and matches(row.sheet or "*", sheet or "")]


def _ignores(row: MapRow) -> bool:
    return row.table == IGNORE and not row.range


def _precision(row: MapRow) -> tuple[int, int]:
    return len((row.sheet or "").replace("*", "")), len(row.file.replace("*", ""))


def _is_file(row: MapRow, file: str) -> bool:
    """`file` is a whole path; the map may give any end of it."""
    pattern = row.file.replace("\\", "/").removeprefix("./").rstrip("/")
    return matches(pattern, "/".join(file.split("/")[-1 - pattern.count("/") :]))


@lru_cache(maxsize=8192)
def matches(pattern: str, name: str) -> bool:
    """Only `*` is special: brackets are common in the names of downloads."""
    (first, *rest), text = unaccented(pattern).split("*"), unaccented(name)
    if not rest or not text.startswith(first):
        return text == first
    at = len(first)
    for piece in rest[:-1]:
        if (at := text.find(piece, at)) < 0:
            return False
        at += len(piece)
    return text[at:].endswith(rest[-1])


def unmarked(text: str) -> str:
    return re.sub(_TEXT_MARK, "", text)


def _plain(row: MapRow) -> MapRow:
    row = MapRow._make([*row[:2], *(text and unmarked(str(text)) for text in row[2:])])
    if row.table:
        schema = table_named(row.table)
        row = row._replace(
            table=IGNORE if fold(row.table) == IGNORE else schema.name if schema else row.table
        )
    if row.header and row.header.lower() in (ACROSS, CELLS):
        row = row._replace(header=row.header.lower())
    return row._replace(field=IGNORE) if row.field and fold(row.field) == IGNORE else row


def _faults(row: MapRow) -> Iterator[Problem]:
    if row.range and not Area.parse(row.range):
        yield Problem.at(row, "range", Message("maps.bad_range", value=row.range))
    schema = schemas().get(row.table or "")
    if row.table not in (None, IGNORE) and not schema:
        message = Message("maps.unknown_table", value=row.table, hint=hint(row.table or "", schemas()))
        yield Problem.at(row, "table", message)
    elif row.field and row.field != IGNORE and row.table != IGNORE:
        meant = [schema] if schema else list(schemas().values())
        if not any(alias_of(one, row.field) for one in meant):
            known = sorted({f.column.name for one in meant for f in one.fields.values()})
            message = Message(
                "maps.unknown_field", value=row.field, hint=hint(row.field, known), known=known[:20]
            )
            yield Problem.at(row, "field", message)
    if row.header in (ACROSS, CELLS) and not row.field:
        yield Problem.at(row, "field", Message("maps.no_field", header=row.header))
    elif row.value and not (row.header or row.field):
        yield Problem.at(row, "field", Message("maps.half_a_row"))


def _guide(rows: list[MapRow], table: str | None, area: Area | None) -> Guide:
    rows = list(dict.fromkeys(rows))
    headed = [row for row in rows if row.header and row.header not in (ACROSS, CELLS)]
    filters = grouped((row for row in headed if row.value), lambda row: row.header or "")
    return Guide(
        table,
        area,
        columns={header_key(row.header or ""): row.field for row in headed if row.field},
        constants={
            row.field: Stated(row.value, "map", row.origin.letters["value"], row.line, row.origin)
            for row in rows
            if row.field and row.value and not row.header
        },
        filters={header: [row.value or "" for row in kept] for header, kept in filters.items()},
        across=[row.field for row in rows if row.header == ACROSS and row.field],
        cells=next((row.field for row in reversed(rows) if row.header == CELLS), None),
        is_mapped=True,
    )
