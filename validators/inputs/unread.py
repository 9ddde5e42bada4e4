"""What was left unread, and whether it could bear on the result."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import IGNORE
from coes_pr22.validators.inputs.layout.aliases import Aliases
from coes_pr22.validators.inputs.layout.block import Block, filled
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import is_key_label, is_unit
from coes_pr22.validators.inputs.layout.slots import end_clock
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.inputs.sheet import Cell, letter, quoted, text_of
from coes_pr22.validators.inputs.survey import SeenBlock
from coes_pr22.validators.inputs.values.cells import words_of
from coes_pr22.validators.inputs.values.dates import stamp_in
from coes_pr22.validators.inputs.values.numbers import written
from coes_pr22.validators.inputs.words import fold, word_key
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.schema import Field, Schema

_SUBJECTS = ("urs", "bar", "company")
_PUBLISHED = ("liquidacion_coes", "pagos_coes", "totales_coes", "costo_oportunidad_coes")


class Leftover(NamedTuple):
    """A block that no table took, or a column that its table did not."""

    seen: SeenBlock
    texts: set[str]
    """What may name a subject of the case."""
    suspect: Schema | None = None
    is_shaped: bool = False
    """It has dates, times or the headers of some table beside its numbers."""
    column: Heading | None = None
    meant: Field | None = None
    """The field that the column seems to hold."""
    is_amount: bool = False
    is_series: bool = False
    """It has figures, among the columns of a matrix."""
    is_unopened: bool = False
    """A subfolder, or a file in a format that is not read."""


def leftover_block(block: Block, seen: SeenBlock, rows: Iterable[list[Cell]]) -> Leftover | None:
    """Nothing, if it holds no figures: notes stay a line in the report."""
    cells = set(chain.from_iterable(rows)) - {""}
    lines = [list(filled(row).values()) for row in block.head]
    figures = [
        line
        for line in lines
        if len(line) > 1 and any(map(is_number, line)) and not text_of(line[0]).endswith(":")
    ]
    if not figures:
        return None
    timed = [
        line
        for line in lines
        if any(map(is_time, line)) and (any(map(is_number, line)) or sum(map(is_time, line)) > 1)
    ]
    hours = [str(hour) for hour in range(1, 25)]
    has_hours = any([text for text in map(text_of, line) if text.isdigit()] == hours for line in lines)
    is_headed = any(sum(isinstance(cell, str) and is_key_label(cell) for cell in line) > 1 for line in lines)
    # One row is enough if it has a date beside a direction, or beside several figures under a header.
    directions = words_of(DIRECTIONS)
    is_record = any(
        any(word_key(text_of(cell)) in directions for cell in line)
        or (line is not lines[0] and sum(map(is_number, line)) > 1)
        for line in timed
    )
    texts = {text_of(cell) for cell in cells if type(cell) is str and len(cell) < 200} | set(block.names[:-1])
    return Leftover(seen, texts, None, len(timed) > 1 or has_hours or is_headed or is_record)


def is_number(cell: Cell) -> bool:
    number = None if isinstance(cell, float) else written(cell)
    return isinstance(cell, float) or (number is not None and (not number.unit or is_unit(number.unit)))


def is_time(cell: Cell) -> bool:
    return (
        not isinstance(cell, float)
        and not text_of(cell).isdigit()
        and (bool(stamp_in(cell)) or end_clock(cell) is not None)
    )


def doubts_of(
    leftovers: list[Leftover], names: Mapping[str, Iterable[str]], inputs: Inputs, spelled: Aliases
) -> Iterator[Doubt]:
    if not leftovers:
        return
    subjects = _subjects(names, spelled)
    for leftover in leftovers:
        named = _named_in(leftover.texts, subjects)
        if leftover.column:
            if leftover.meant or named or leftover.is_shaped or leftover.is_series:
                yield _column_doubt(leftover, leftover.column, named)
        elif leftover.suspect or named or leftover.is_shaped:
            yield _block_doubt(leftover, named, inputs)


def _block_doubt(leftover: Leftover, named: Mapping[str, str], inputs: Inputs) -> Doubt:
    seen, table = leftover.seen, leftover.suspect.name if leftover.suspect else None
    origin = seen.where.origin
    if table:
        why = Message("unread.seems", table=table)
    else:
        why = Message("unread.names", names=sorted(named)[:5]) if named else Message("unread.shaped")
    place = f"{origin.name} {seen.where.area}" if seen.where.area else origin.name
    seen.is_doubt, seen.suspect = True, table
    remedy = (
        Message("unread.unopened", reason=seen.reason, ignored=seen.where.offer(IGNORE))
        if leftover.is_unopened
        else seen.where.either(table)
    )
    seen.reason = Message("unread.block", place=place, why=why, remedy=remedy)
    # The costs of a bar, or a company's withdrawals, bear on others than those named.
    urs = sorted(named) if named and set(named.values()) == {"urs"} else []
    can_excuse = table not in _PUBLISHED or inputs.has(table or "")
    return Doubt(
        seen.reason,
        [table] if table else [],
        urs,
        can_excuse=can_excuse,
        origin=origin,
        line=min(seen.raw, default=None),
    )


def _column_doubt(leftover: Leftover, heading: Heading, named: Mapping[str, str]) -> Doubt:
    seen, table = leftover.seen, leftover.seen.table or ""
    origin, label = seen.where.origin, heading.own_label
    if leftover.meant:
        name = leftover.meant.column.name
        why = (
            Message("unread.further_amounts") if leftover.is_amount else Message("unread.could_be", name=name)
        )
        remedy = seen.where.as_column(table, label, name)
    else:
        key = "unread.other_dates" if leftover.is_shaped else "unread.in_matrix"
        why = Message("unread.names", names=sorted(named)) if named else Message(key)
        remedy = Message("maps.or_ignore", ignored=seen.where.offer(table, label, IGNORE))
    message = Message(
        "unread.column",
        place=origin.name,
        letter=letter(heading.position),
        label=quoted(heading.label),
        why=why,
        remedy=remedy,
    )
    for column in seen.columns:
        if column.letter == letter(heading.position):
            column.doubt = message
    return Doubt(message, [table], origin=origin, line=seen.header_row)


def _subjects(names: Mapping[str, Iterable[str]], spelled: Aliases) -> dict[str, tuple[str, str]]:
    """By each way to write it, a name of the case and what it names."""
    found = {identity(name): (name, kind) for kind in _SUBJECTS for name in names.get(kind, ())}
    short = ((re.sub(r"(?i)^urs[-_ ]*", "", name), name) for name in names.get("urs", ()))
    found = {
        identity(part): (name, "urs") for part, name in short if len(part) > 3 and not part.isdigit()
    } | found
    return found | {
        identity(row.name): found[identity(row.means)] for row in spelled.rows if identity(row.means) in found
    }


def _named_in(texts: set[str], subjects: Mapping[str, tuple[str, str]]) -> dict[str, str]:
    """The subjects that a text is, or that it mentions if their names are too long to be there by chance."""
    found = dict(subjects[key] for key in map(identity, texts) if key in subjects)
    prose = f"_{'__'.join(fold(text) for text in texts if not text[:1].isdigit())}_" if subjects else ""
    return found | {
        name: kind for name, kind in subjects.values() if len(name) > 3 and f"_{fold(name)}_" in prose
    }
