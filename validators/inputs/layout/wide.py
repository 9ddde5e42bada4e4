"""Wide layouts: one column for each period, interval, URS or concept."""

import datetime
import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from coes_pr22.validators.inputs.layout.asides import is_total_label
from coes_pr22.validators.inputs.layout.header import Header, alias_of, aliases, split_unit
from coes_pr22.validators.inputs.layout.slots import (
    CLOCK,
    DAY_MINUTES,
    HOUR,
    START,
    Grid,
    check_length,
    clock_range,
    end_clock,
    minutes_of,
    slot_fields,
)
from coes_pr22.validators.inputs.sheet import Cell, Sheet, text_of
from coes_pr22.validators.inputs.values.cells import DASHES, words_of
from coes_pr22.validators.inputs.values.numbers import written
from coes_pr22.validators.inputs.values.units import looks_like_unit
from coes_pr22.validators.inputs.words import fold, nearest, word_key
from coes_pr22.validators.tables.base.schema import Field

_NUMBERED = re.compile(r"(?:p|h|i|periodo|period|hora|hour|intervalo|interval)?_?([0-9]{1,3})")


@dataclass(frozen=True)
class Spread:
    key: Field
    """The field whose values head the columns."""
    value: Field
    """The field whose values fill them."""
    keys: dict[int, Any]
    """By position."""
    grid: Grid | None = None


def find_spread(sheet: Sheet, header: Header) -> Spread | None:
    absent = [f for name, f in header.schema.fields.items() if name not in header.places]
    values = [f for f in absent if f.kind is Decimal and not f.optional]
    labels = {i: text for i, text in header.unknown.items() if not is_total_label(_name(text))}
    if len(values) != 1 or not labels:
        return None
    if by_time := _by_time(header, labels):
        return Spread(by_time[0].field, values[0], by_time[1], by_time[0])
    for key in (f for f in absent if f.choices):
        words = words_of(key.choices)
        keys = {i: words[word] for i, text in labels.items() if (word := word_key(_name(text))) in words}
        if len(keys) > 1:
            return Spread(key, values[0], keys)
    named = [f for f in absent if f.column.names and not f.optional]
    if len(named) == 1 and _are_names(sheet, header, named[0], labels):
        return Spread(named[0], values[0], {i: _name(text) for i, text in labels.items()})
    return None


def _name(label: str) -> str:
    return split_unit(label)[0] if stated_unit(label) else label


def stated_unit(label: str) -> str | None:
    unit = split_unit(label)[1]
    return unit if unit and looks_like_unit(unit) else None


def _by_time(header: Header, labels: dict[int, str]) -> tuple[Grid, dict[int, int]] | None:
    schema, slots = header.schema, slot_fields(header.schema)
    if not slots or header.places.keys() & {CLOCK, START, *(f.attribute for f in slots.values())}:
        return None
    cells = {
        i: _name(text) if isinstance(header.cells[i], str) else header.cells[i] for i, text in labels.items()
    }
    clocks = {i: clock for i, cell in cells.items() if (clock := end_clock(cell)) is not None}
    if len(clocks) > 1:
        return _by_clock(header, clocks, cells)
    numbers = {
        i: int(found[1]) for i, cell in cells.items() if (found := _NUMBERED.fullmatch(fold(text_of(cell))))
    }
    if len(numbers) < 2:
        return None
    last = max(numbers.values())
    step = max(slots) if last <= DAY_MINUTES // max(slots) else min(slots)
    for longer in (HOUR, HOUR // 2):
        if longer > min(slots) and len(numbers) == last == DAY_MINUTES // longer:
            step = longer
    grid = Grid.of(schema, step)
    return grid, {i: grid.first_slot(number * step) for i, number in numbers.items()}


def _by_clock(
    header: Header, clocks: dict[int, datetime.timedelta], cells: dict[int, Cell]
) -> tuple[Grid, dict[int, int]]:
    schema = header.schema
    minutes = {i: minutes_of(clock, cells[i], schema) for i, clock in clocks.items()}
    grid = Grid.fitting(schema, set(minutes.values()))
    for i, minute in minutes.items():
        if ends := clock_range(cells[i]):
            check_length(ends[0], minute, grid, header.row)
    # Within one row, 00:00 can only open the day if it comes first and close it otherwise.
    shift = grid.step if minutes[min(minutes)] == 0 else 0
    return grid, {i: grid.first_slot(minute + shift or DAY_MINUTES) for i, minute in minutes.items()}


def _are_names(sheet: Sheet, header: Header, key: Field, labels: dict[int, str]) -> bool:
    """Columns of numbers, under labels that are not misspelt columns of the table."""
    others = [name for name, alias in aliases(header.schema).items() if alias.attribute != key.attribute]
    if any(nearest(word_key(_name(text)), others) for text in labels.values()):
        return False
    if len(labels) == 1 and not re.search(r"(?i)urs|[0-9]", next(iter(labels.values()))):
        return False
    for position in labels:
        cells = [text_of(row[position]) for row in sheet.head[header.last_row :] if position < len(row)]
        filled = [cell for cell in cells if cell and cell not in DASHES]
        if filled and not any(map(written, filled)):
            return False
    return True


def title_unit(sheet: Sheet, header: Header) -> str | None:
    """The unit of a wide table, if its titles or else its sheet's name state exactly one."""
    titles = [text_of(cell) for row in sheet.head[: header.row - 1] for cell in row]
    for texts in (titles, [sheet.name or ""]):
        bracketed = (unit for text in texts for unit in re.findall(r"[(\[]([^()\[\]]+)[)\]]", text))
        if units := sorted(set(filter(looks_like_unit, bracketed))):
            return ", ".join(units)
    return None


def title_values(sheet: Sheet, header: Header) -> dict[str, tuple[int, Cell]]:
    """Fields stated once above a wide table, as in `Sentido: subir`: the position and the cell of each."""
    found: dict[str, tuple[int, Cell]] = {}
    for row in sheet.head[: header.row - 1]:
        for position, cell in enumerate(row):
            label, _, rest = text_of(cell).partition(":")
            alias = alias_of(header.schema, label) if label else None
            value = rest.strip() or (row[position + 1] if position + 1 < len(row) else "")
            if alias and value != "" and alias.attribute in header.schema.fields.keys() - header.places:
                found.setdefault(alias.attribute, (position, value))
    return {name: stated for name, stated in found.items() if header.schema.fields[name].kind is not Decimal}
