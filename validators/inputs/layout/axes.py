"""A row of a header as the values of a field: dates, times, numbers of periods or days, or names."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import IGNORE
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import STAND_IN, alias_of, aliases, is_label, is_row_number
from coes_pr22.validators.inputs.layout.model import Header, read_lone
from coes_pr22.validators.inputs.layout.slots import (
    CLOCK,
    DAY_MINUTES,
    STAGE,
    START,
    STEPS,
    Grid,
    are_hours_from_zero,
    check_length,
    clock_range,
    date_field,
    end_clock,
    ends_of,
    minutes_of,
    moment_of,
    needs_slot,
    shortest_step,
    slot_fields,
    stated_step,
)
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, text_of
from coes_pr22.validators.inputs.values.cells import DASHES
from coes_pr22.validators.inputs.values.dates import Stamp, month_names
from coes_pr22.validators.inputs.values.months import month_in, read_month
from coes_pr22.validators.inputs.values.numbers import written
from coes_pr22.validators.inputs.words import fold, nearest, synonyms, word_key
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Field, Schema

_SLOT_NUMBER = r"(?:p|h|i|periodo|period|hora|hour|intervalo|interval|etapa)?_?([0-9]{1,3})(?:_0+)?"
_DAY_NUMBER = r"(?:(?:d|dia|day|lun|mar|mie|jue|vie|sab|dom)_?)?([0-9]{1,2})(?:_0+)?"

Level = dict[Heading, Cell]
"""The cells of one row of the header that are not understood yet."""
Keys = dict[Heading, dict[str, object]]


class Axes:
    def __init__(self, header: Header, headings: list[Heading], captions: dict[int, str]) -> None:
        self.header, self.schema, self.headings, self.captions = header, header.schema, headings, captions
        self.rows = sorted({row for heading in headings for row in heading.rest})
        self.step: int | None = None

    def read(self) -> None:
        """Raises `UnreadableError` if the columns are headed by impossible times."""
        across = self.header.guide.across
        said = dict(zip(reversed(self.rows), reversed(across), strict=False))
        for row, column in said.items():
            alias = alias_of(self.schema, column)
            self.step = stated_step(alias.unit) if alias else None
            self._read_as(
                row, alias.attribute if alias else IGNORE, alias is not None and alias.rank == STAND_IN
            )
        rows = [row for row in reversed(self.rows) if row not in said]
        for row in rows if len(self.rows) > 1 else ():
            if all(fold(text_of(cell)) in synonyms("weekdays") for cell in self._level(row).values()):
                self._read_as(row, IGNORE, False)
        for row in rows:
            if (caption := self.captions.get(row)) and caption not in self.header.places:
                self._read_as(row, caption, True)
        # The lowest row turns fastest: hours under days.
        for axis in (
            self._stamps,
            self._clocks,
            self._slot_numbers,
            self._day_numbers,
            self._months,
            self._names,
        ):
            for row in rows:
                if level := self._level(row):
                    self._settle(row, axis(level))

    def _level(self, row: int) -> Level:
        return {heading: heading.rest[row] for heading in self.headings if row in heading.rest}

    def _settle(self, row: int, keys: Keys) -> None:
        for heading, own in keys.items():
            heading.keys |= own
            del heading.rest[row]

    def _read_as(self, row: int, attribute: str, is_loose: bool) -> None:
        """A map or a caption says what the row holds. `is_loose` if `hora` may mean any step of the day."""
        slots = {f.attribute: minutes for minutes, f in slot_fields(self.schema).items()}
        axes: list[Callable[[Level], Keys]]
        if attribute in (*slots, CLOCK, START, STAGE):
            self.step = self.step or (None if is_loose else slots.get(attribute))
            axes = [
                self._stamps,
                lambda level: self._clocks(level, 1, attribute == START),
                lambda level: self._slot_numbers(level, 1),
            ]
        elif attribute == "date":
            axes = [self._stamps, lambda level: self._day_numbers(level, True)]
        elif target := self.schema.fields.get(attribute):
            axes = [lambda level: self._values(level, target)]
        else:
            axes = [lambda level: {heading: {} for heading in level}]
        for axis in axes:
            self._settle(row, axis(self._level(row)))

    def _lacks(self, *attributes: str) -> bool:
        keyed = (attribute in heading.keys for heading in self.headings for attribute in attributes)
        return self.header.given_by_columns.isdisjoint(attributes) and not any(keyed)

    @property
    def _lacks_slot(self) -> bool:
        slots = slot_fields(self.schema)
        return bool(slots) and self._lacks(CLOCK, *(f.attribute for f in slots.values()))

    def _stamps(self, level: Level) -> Keys:
        if not date_field(self.schema) or not self._lacks("date"):
            return {}
        found = {
            h: self.header.stamp_in(cell)
            for h, cell in level.items()
            if text_of(cell)[0].isdigit() or "," in text_of(cell)
        }
        stamps = {heading: stamp for heading, stamp in found.items() if stamp}
        if not any(stamp.clock for stamp in stamps.values()) or not self._lacks_slot:
            return {
                heading: {"date": Stamp(stamp.day, None)}
                for heading, stamp in stamps.items()
                if not stamp.clock
            }
        moments = {
            h: (s.day, minutes_of(s.clock, level[h], self.schema)) if s.clock else moment_of(s)
            for h, s in stamps.items()
        }
        self.header.grid = grid = Grid.fitting(self.schema, {minute for _, minute in moments.values()})
        marks = None if self.header.guide.is_export else self.header.known.options.stamps
        ends, assumed = ends_of(list(moments.values()), grid.step, marks, False)
        self.header.assumed += filter(None, [assumed])
        return {h: {"date": Stamp(ends[m][0], None), CLOCK: ends[m][1]} for h, m in moments.items()}

    def _clocks(self, level: Level, fewest: int = 2, are_starts: bool = False) -> Keys:
        if not self._lacks_slot:
            return {}
        clocks = {h: clock for h, cell in level.items() if (clock := end_clock(cell)) is not None}
        if len(clocks) < fewest:
            return {}
        minutes = {h: minutes_of(clock, level[h], self.schema) for h, clock in clocks.items()}
        self.header.grid = grid = Grid.fitting(self.schema, set(minutes.values()))
        for heading, minute in minutes.items():
            if ends := clock_range(level[heading]):
                check_length(ends[0], minute, grid, self.header.row)
        first, *others = minutes.values()
        # The setting holds for a whole run, so it yields to a header whose times are known to be ends.
        shows_ends = self.header.guide.is_export or any(map(clock_range, level.values()))
        shows_ends |= first == DAY_MINUTES or not {0, DAY_MINUTES}.isdisjoint(others)
        are_starts |= self.header.known.options.stamps == "inicio" and not shows_ends
        # Within one row, 00:00 can only open the day if it comes first and close it otherwise.
        shift = grid.step if are_starts or first == 0 else 0
        if shift:
            self.header.assumed.append(Message("layout.starts"))
        return {heading: {CLOCK: minute + shift or DAY_MINUTES} for heading, minute in minutes.items()}

    def _slot_numbers(self, level: Level, fewest: int = 2) -> Keys:
        if not self._lacks_slot:
            return {}
        numbers = _numbers(level, _SLOT_NUMBER)
        has_day = not self._lacks("date") or self.header.states_day or len(self.rows) > 1
        is_labelled = any(not text_of(level[heading])[0].isdigit() for heading in numbers)
        if len(numbers) < fewest or not (has_day or needs_slot(self.schema) or is_labelled or fewest == 1):
            return {}
        if are_hours_from_zero(map(str, numbers.values())):
            self.header.assumed.append(Message("layout.from_zero"))
            numbers = {heading: number + 1 for heading, number in numbers.items()}
        slots, last = slot_fields(self.schema), max(numbers.values())
        step = max(slots) if last <= DAY_MINUTES // max(slots) else min(slots)
        for whole_day in STEPS:
            if (
                whole_day >= shortest_step(self.schema)
                and len(set(numbers.values())) == last == DAY_MINUTES // whole_day
            ):
                step = whole_day
        self.header.grid = Grid.of(self.schema, step := self.step or step)
        return {heading: {CLOCK: number * step} for heading, number in numbers.items()}

    def _day_numbers(self, level: Level, is_said: bool = False) -> Keys:
        if not date_field(self.schema) or not self._lacks("date") or (self.header.states_day and not is_said):
            return {}
        numbers = _numbers(level, _DAY_NUMBER)
        fits = is_said or (len(numbers) > 1 and all(1 <= number <= 31 for number in numbers.values()))
        return {heading: {"date": number} for heading, number in numbers.items()} if fits else {}

    def _months(self, level: Level) -> Keys:
        target = self.schema.fields.get("month")
        keys: Keys = {}
        for heading, cell in (
            level.items() if target and target.kind is Month and self._lacks("month") else ()
        ):
            number, year = month_names().get(fold(text_of(cell))), self.header.titles.year()
            with suppress(UnreadableError):
                month = Month(year, number) if number and year else read_month(cell, self.header.month_first)
                keys[heading] = {"month": month}
        return keys

    def _values(self, level: Level, target: Field) -> Keys:
        keys: Keys = {}
        for heading, cell in level.items():
            with suppress(UnreadableError):
                if not is_row_number(text_of(cell)) and self._has_numbers(heading):
                    keys[heading] = {target.attribute: read_lone(target, cell, self.header.known)}
        return keys

    def _names(self, level: Level) -> Keys:
        """Columns of numbers, under labels that are not misspelt columns of the table."""
        header = self.header
        named = [
            f
            for f in self.schema.fields.values()
            if f.column.names and not f.optional and self._lacks(f.attribute)
        ]
        unstated = [f for f in named if f.attribute not in header.stated]
        texts = {h: text_of(cell) for h, cell in level.items() if not _is_no_name(cell)}
        distinct = set(texts.values())
        if len(unstated) == 2 and texts and all(len(_halves(text)) == 2 for text in distinct):
            return {
                heading: {
                    f.attribute: read_lone(f, half, header.known)
                    for f, half in zip(unstated, _halves(text), strict=True)
                }
                for heading, text in texts.items()
            }
        # `URS: todas` may stand over a column for each.
        if not unstated and len(distinct) > 1 and not any(heading.attribute for heading in texts):
            unstated = [
                f for f in named if header.stated[f.attribute].source != "map" and not header.has_values
            ]
        if len(unstated) != 1 or not texts:
            return {}
        return self._values(dict(texts), unstated[0]) if self._are_names(texts, unstated[0]) else {}

    def _are_names(self, texts: dict[Heading, str], target: Field) -> bool:
        """Otherwise they are the headers of a long table, in words that we do not know."""
        header, distinct = self.header, set(texts.values())
        listed = header.known.identities(target)
        if header.guide.is_export or not listed.isdisjoint(map(identity, distinct)):
            return True
        if any(_is_slip(self.schema, target.attribute, text) for text in distinct):
            return False
        if any(re.search(r"(?i)urs|[0-9]", text) for text in distinct):
            return True
        is_spanning = len(texts) > 1 and all(h.attribute or (h.keys and not h.unit) for h in texts)
        is_titled = target.attribute in header.stated or header.titles.key(target, header.known.names)
        if is_titled or (listed and target.column.names == "urs"):
            return False
        return (len(distinct) > 1 or is_spanning) and all(map(self._has_numbers, texts))

    def _has_numbers(self, heading: Heading) -> bool:
        if heading.attribute:
            return True
        marks = synonyms("no_value").get(self.schema.name, ())
        is_blank = True
        for cell in self.header.sample(heading.position):
            if isinstance(cell, float) or written(cell) or word_key(text_of(cell)) in marks:
                return True
            is_blank &= text_of(cell) in DASHES
        return is_blank


def _numbers(level: Level, pattern: str) -> dict[Heading, int]:
    found = ((heading, re.fullmatch(pattern, fold(text_of(cell)))) for heading, cell in level.items())
    return {heading: int(number[1]) for heading, number in found if number}


def _halves(text: str) -> list[str]:
    return re.split(r"\s*[./|]\s*| [-–] ", text)


@lru_cache(maxsize=4096)
def _is_no_name(cell: Cell) -> bool:
    text = text_of(cell)
    return not isinstance(cell, str | float) or is_label(text) or bool(month_in(text))


@lru_cache(maxsize=4096)
def _is_slip(schema: Schema, attribute: str, text: str) -> bool:
    others = [name for name, alias in aliases(schema).items() if alias.attribute != attribute]
    return nearest(word_key(text), others) is not None
