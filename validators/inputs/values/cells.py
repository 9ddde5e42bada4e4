"""Raw cells into the values of a field. Each distinct cell of a column is read once."""

import datetime
import re
from collections.abc import Callable, Collection, Iterator
from decimal import Decimal
from functools import cache
from itertools import compress, count, filterfalse
from operator import not_
from typing import Any, NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import UNCALCULATED, Cell, quoted, text_of
from coes_pr22.validators.inputs.values.dates import DAY, read_clock, read_stamp
from coes_pr22.validators.inputs.values.months import read_month
from coes_pr22.validators.inputs.values.numbers import MAY_BE_NOISY, PLAIN, Marks, value_of, written
from coes_pr22.validators.inputs.values.units import Scale, same_unit, scale_of
from coes_pr22.validators.inputs.words import synonyms, word_key
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Field
from coes_pr22.validators.tables.base.signals import Signal

# The options for ambiguous files do not apply to a lone value, so its faults must not offer them.
_WITHOUT_OPTION = {
    "reading.ambiguous": "reading.ambiguous_alone",
    "reading.month_first": "reading.not_a_date",
}
DASHES = ("-", "–", "—")
ERROR_VALUE = re.compile(r"#[¡¿]?[A-Z][A-Z/0_ ]*[!?]|#N/[AD]|#{3,}|Err:[0-9]{3}")


class Parsed:
    """A column: its cells, and the value or the fault of each distinct one."""

    def __init__(self, name: str, cells: list[Cell], values: dict[Cell, Any]) -> None:
        self.name, self.cells = name, cells
        self.values = values
        """Empty if the cells are their own values."""
        self.faults: dict[Cell, Message] = {}

    def positions(self, cells: Collection[Cell]) -> Iterator[int]:
        return compress(count(), map(cells.__contains__, self.cells)) if cells else iter(())

    def read(self) -> list[Any]:
        """Not a copy, where the cells are their own values."""
        if all(type(value) is str and value == cell for cell, value in self.values.items()):
            return self.cells
        return list(map(self.values.__getitem__, self.cells))

    def value_at(self, position: int) -> Any:
        return self.values[self.cells[position]] if self.values else self.cells[position]


class CellReader(NamedTuple):
    field: Field
    scale: Scale
    marks: Marks
    month_first: bool = False

    def column(
        self, cells: list[Cell], distinct: Collection[Cell], read: Callable[[Cell], Any] | None = None
    ) -> Parsed:
        """`read` takes the place of the field's own way to read a filled cell."""
        parsed = Parsed(self.field.column.name, cells, {} if read else self._plain_numbers(distinct))
        for cell in list(filterfalse(parsed.values.__contains__, distinct)):
            try:
                parsed.values[cell] = self.value(cell, read)
            except UnreadableError as fault:
                parsed.faults[cell] = fault.message
        return parsed

    def value(self, cell: Cell, read: Callable[[Cell], Any] | None = None) -> Any:
        text = text_of(cell)
        if not text or (text in DASHES and self.field.may_be_blank and self.field.kind is not Decimal):
            if self.field.may_be_blank:
                return self.field.default
            raise UnreadableError(Message("reading.blank"))
        if isinstance(column := self.field.column, Signal) and text != UNCALCULATED and column.is_gap(text):
            return None
        if text == UNCALCULATED:
            raise UnreadableError(Message("reading.uncalculated"))
        if ERROR_VALUE.fullmatch(text):
            raise UnreadableError(Message("reading.error_value", value=quoted(cell)))
        if len(text) > limits.CELL_LENGTH:
            raise UnreadableError(Message("reading.too_long", value=quoted(cell), limit=limits.CELL_LENGTH))
        return read(cell) if read else self.filled(cell)

    def filled(self, cell: Cell) -> Any:
        kind = self.field.kind
        if self.field.choices or kind is bool:
            return self._word(cell)
        if kind in (Decimal, int):
            return self._bounded(cell, self._number(cell))
        if kind is str:
            return text_of(cell)
        if kind is Month:
            return read_month(cell, self.month_first)
        if self.field.column.time_alone and (clock := read_clock(cell)) is not None:
            return datetime.datetime.min + min(clock, DAY - datetime.timedelta(seconds=1))
        stamp = read_stamp(cell, self.month_first)
        if kind is datetime.date:
            return stamp.day
        if stamp.clock is None and isinstance(cell, str):
            raise UnreadableError(Message("reading.no_time", value=quoted(cell)))
        return stamp.instant

    def _plain_numbers(self, distinct: Collection[Any]) -> dict[Cell, Any]:
        """The fast way, for the bulk of a clean column. What it leaves out goes the careful way."""
        if self.field.kind is not Decimal or isinstance(self.field.column, Signal):
            return {}
        texts = distinct if set(map(type, distinct)) == {str} else [c for c in distinct if type(c) is str]
        keys: list[Any] = list(filter(PLAIN.fullmatch, texts)) if self.marks.get(".") else []
        values = list(map(Decimal, keys))
        if texts is not distinct:
            floats = [c for c in distinct if type(c) is float and 1e-4 <= abs(c) < 1e12]
            shown = list(map("{:.15g}".format, floats))
            is_clean = list(map(not_, map(MAY_BE_NOISY.search, shown)))
            keys += compress(floats, is_clean)
            values += map(Decimal, compress(shown, is_clean))
        values = self.scale.apply_to_all(values)
        return dict(zip(keys, values, strict=True)) if self.admits(values) else {}

    def admits(self, numbers: Collection[Any]) -> bool:
        low, high = self.field.column.low, self.field.column.high
        return not numbers or (
            (low is None or min(numbers) >= low) and (high is None or max(numbers) <= high)
        )

    def _word(self, cell: Cell) -> Any:
        words = words_of(self.field.choices)
        text = text_of(cell)
        key = word_key(re.sub(r"^([01])[.,]0+$", r"\1", text))
        if key not in words or re.match(r"[-−(][0-9]", text):
            known = self.field.choices or ("si", "no")
            raise UnreadableError(Message("reading.not_a_choice", value=quoted(cell), known=known))
        return words[key]

    def _number(self, cell: Cell) -> Decimal:
        wanted = self.field.column.unit
        if self.is_accounting_zero(cell):
            return Decimal(0)
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            raise UnreadableError(Message("values.date_for_number", value=quoted(cell)))
        if not (number := written(cell)):
            raise UnreadableError(Message("reading.not_a_number", value=quoted(cell)))
        value = value_of(cell, number, self.marks)
        if number.unit == "%" and wanted in ("", "%") and not number.soles:
            return scale_of("%", wanted).apply(value)
        is_money = self.scale.unit.lower().startswith(("s/", "sol", "pen"))
        if (number.soles and not is_money) or (number.unit and not same_unit(number.unit, self.scale.unit)):
            unit = self.scale.unit or Message("reading.no_unit")
            raise UnreadableError(Message("reading.unit_in_cell", value=quoted(cell), unit=unit))
        return self.scale.apply(value)

    def is_accounting_zero(self, cell: Cell) -> bool:
        """Excel's accounting format, and the regulator's tables, print an amount of zero as a dash."""
        return self.field.column.unit == "S/" and re.sub(r"^S/\.? ?", "", text_of(cell)) in DASHES

    def _bounded(self, cell: Cell, value: Decimal) -> Decimal | int:
        low, high = self.field.column.low, self.field.column.high
        if self.field.kind is int and value != int(value):
            raise UnreadableError(Message("reading.not_whole", value=quoted(cell)))
        if (low is not None and value < low) or (high is not None and value > high):
            key = (
                "reading.too_low"
                if high is None
                else "reading.too_high"
                if low is None
                else "reading.out_of_range"
            )
            raise UnreadableError(Message(key, value=quoted(cell), low=low, high=high))
        return int(value) if self.field.kind is int else value


@cache
def words_of(choices: tuple[str, ...]) -> dict[str, Any]:
    """The value that each word stands for. A field with no choices is a flag."""
    meanings: dict[str, Any] = {str(c): c for c in choices} if choices else {"si": True, "no": False}
    others = {word_key(w): value for name, value in meanings.items() for w in synonyms("words").get(name, ())}
    return others | {word_key(name): value for name, value in meanings.items()}


def read_value(field: Field, text: str) -> Any:
    """One value on its own, such as that of a setting."""
    if not text.strip():
        raise UnreadableError(Message("reading.blank"))
    reader = CellReader(field, Scale(field.column.unit), {".": True})
    try:
        return reader.value(text)
    except UnreadableError as fault:
        key = _WITHOUT_OPTION.get(fault.message.key, fault.message.key)
        raise UnreadableError(Message(key, **fault.message.values)) from None
