"""The columns that a table did not take, and what each may hold."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import islice

from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import (
    alias_of,
    aliases,
    is_row_number,
    is_unit,
    measures,
    without_unit,
)
from coes_pr22.validators.inputs.layout.model import Header, could_hold, read_lone
from coes_pr22.validators.inputs.layout.slots import SINCE, UNTIL, end_clock
from coes_pr22.validators.inputs.layout.unit_words import dimension
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Body, Cell, text_of
from coes_pr22.validators.inputs.survey import SeenBlock
from coes_pr22.validators.inputs.unread import Leftover, is_number, is_time
from coes_pr22.validators.inputs.values.cells import DASHES
from coes_pr22.validators.inputs.words import fold
from coes_pr22.validators.tables.base.schema import Field

_ENOUGH = 200
_STEM = 6


def unread_columns(header: Header, body: Body | None) -> Iterator[tuple[Heading, list[Cell]]]:
    """Each column that is not read, with some of its cells."""
    for heading in [
        *header.unknown,
        *(h for h in header.headings if not h.cells and not h.attribute and not h.is_ignored),
    ]:
        cells = dict.fromkeys(body.columns[heading.position]) if body else header.sample(heading.position)
        some = [cell for cell in islice(cells, _ENOUGH) if text_of(cell) not in ("", *DASHES)]
        if some or heading.cells:
            yield heading, some


def leftover_column(header: Header, heading: Heading, cells: list[Cell], seen: SeenBlock) -> Leftover | None:
    if not cells or heading.is_total or is_row_number(heading.label):
        return None
    schema, has_numbers = header.schema, any(map(is_number, cells))
    unit = (
        heading.unit
        or without_unit(heading.label)[1]
        or next((w for w in reversed(heading.label.split()) if len(w) > 1 and is_unit(w)), None)
    )
    meant = next(
        (f for f in header.absent if _suggests(header, heading, f, cells, unit if has_numbers else None)),
        None,
    )
    meant = meant or _contradicted(header, cells)
    is_counter = [text_of(cell) for cell in cells] == [str(n) for n in range(1, len(cells) + 1)]
    is_amount = has_numbers and not is_counter and dimension(unit or "S/") == "money"
    is_amount &= any(f.column.unit == "S/" for f in measures(schema).values())
    alias = alias_of(schema, heading.label)
    is_rival = alias is not None and alias.attribute in (SINCE, UNTIL) and any(map(is_time, cells))
    if is_amount and not meant:
        meant = next(f for f in measures(schema).values() if f.column.unit == "S/")
    # In a matrix, a column that is headed by a name of the case is one of its series.
    texts = {text_of(cell) for cell in heading.cells.values()} if header.keyed else set()
    kinds = {dimension(h.unit or schema.fields[h.attribute or ""].column.unit) for h in header.keyed}
    is_series = has_numbers and not is_counter and bool(kinds) and (not unit or dimension(unit) in kinds)
    return Leftover(seen, texts, schema, is_rival, heading, meant, is_amount, is_series)


def _contradicted(header: Header, cells: list[Cell]) -> Field | None:
    """A key that a title or a name gave, and of which this column holds other values."""
    for name, stated in header.stated.items():
        target = header.schema.fields.get(name)
        if not target or name not in header.schema.key or stated.source == "map" or target.kind is int:
            continue
        listed = header.known.identities(target)
        is_name = all(
            identity(text) in listed or text.upper().startswith("URS") for text in map(text_of, cells)
        )
        with suppress(UnreadableError):
            values = {read_lone(target, cell, header.known) for cell in (stated.cell, *cells)}
            if len(values) > 1 and (is_name if target.column.names else target.choices or name == "date"):
                return target
    return None


def _suggests(header: Header, heading: Heading, target: Field, cells: list[Cell], unit: str | None) -> bool:
    """Whether the column's unit, header or words are those of a field that the block lacks."""
    if target.column.names or not any(
        could_hold(target, cell) or end_clock(cell) is not None for cell in cells
    ):
        return False
    kind = dimension(unit or "")
    if kind and target.kind is Decimal and kind == dimension(target.column.unit):
        return True
    if target.choices and all(could_hold(target, cell) for cell in cells):
        return True
    stems = {word[:_STEM] for word in fold(heading.label).split("_") if len(word) >= _STEM or word == "real"}
    names = [key for key, alias in aliases(header.schema).items() if alias.attribute == target.attribute]
    return target.kind is not str and any(
        key.startswith(stem) for key in names for stem in stems - {"reserv", "energi", "precio"}
    )
