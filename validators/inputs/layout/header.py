"""Finds a table's header in a block, and works out what each column and title gives."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import chain, islice, pairwise

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import IGNORE, NO_GUIDE, Guide, Stated, header_key
from coes_pr22.validators.inputs.layout.axes import Axes
from coes_pr22.validators.inputs.layout.block import Block, Line, cell_at, filled
from coes_pr22.validators.inputs.layout.headings import Heading, Vocabulary
from coes_pr22.validators.inputs.layout.labels import (
    GUESS,
    MAPPED,
    STAND_IN,
    Alias,
    alias_of,
    is_unit,
    measures,
    value_fields,
)
from coes_pr22.validators.inputs.layout.model import Header, Known, could_hold, read_lone
from coes_pr22.validators.inputs.layout.slots import SINCE, UNTIL, end_clock
from coes_pr22.validators.inputs.layout.stacks import Stack, is_title, stacks_around
from coes_pr22.validators.inputs.layout.stand_ins import guess_corner, settle_stand_ins
from coes_pr22.validators.inputs.layout.titles import Titles
from coes_pr22.validators.inputs.layout.unit_words import is_foreign
from coes_pr22.validators.inputs.options import Options
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import letter, quoted, text_of
from coes_pr22.validators.inputs.values.cells import DASHES
from coes_pr22.validators.inputs.values.dates import stamp_in
from coes_pr22.validators.inputs.words import synonyms
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Schema

_ROWS_TRIED = 3


def find_header(
    block: Block, schema: Schema, guide: Guide = NO_GUIDE, known: Known | None = None
) -> Header | None:
    """The first likely header that gives the whole table or, failing that, the likeliest."""
    known, tried = known or Known(Options()), []
    vocabulary = Vocabulary(schema, guide, known.aliases)
    for line in _likely_rows(block, vocabulary):
        stacks = stacks_around(block, line, vocabulary)
        options = [(_Attempt(schema, block, guide, known, stack).header(), stack) for stack in stacks]
        header = options[0][0] if len(options) == 1 else max(options, key=lambda pair: _score(*pair))[0]
        if header.read and not header.lacking:
            return header
        tried.append(header)
    return next(
        (header for header in tried if header.places),
        tried[0] if tried and (guide.across or guide.constants) else None,
    )


def _score(header: Header, stack: Stack) -> tuple[int, ...]:
    clashes = len(header.repeated) + len(header.twins)
    return (
        -len(header.lacking),
        -clashes,
        len(header.read),
        -len(header.missing),
        stack.text_rows_below,
        -len(stack.lines),
    )


def _likely_rows(block: Block, vocabulary: Vocabulary) -> Iterator[Line]:
    """Those that name the most columns, and then the one above the first date or time."""
    required = {name for name, target in vocabulary.schema.fields.items() if not target.optional}
    filters = set(map(header_key, vocabulary.guide.filters))
    scored: list[tuple[int, int, int, Line]] = []
    lines = block.lines()
    for line, texts in zip(lines, block.texts, strict=True):
        named = {alias.attribute for cell in texts if (alias := vocabulary.alias(cell))}
        named |= filters and filters.intersection(map(header_key, texts))
        if named:
            scored.append((len(named), len(filled(line.cells)), -line.number, line))
            if len(named) > 1 and required <= named:
                break
    likely = [line for *_, line in sorted(scored, reverse=True)[:_ROWS_TRIED]]
    yield from likely
    if not vocabulary.guide.table:
        return
    above_times = (above for above, line in pairwise(lines) if _heads_times(above, line))
    wide = (
        above if _heads_hours(above, line) else line
        for above, line in pairwise([Line(0, []), *lines])
        if len(filled(line.cells)) > 1 and not is_title(line)
    )
    yield from (line for line in chain(islice(above_times, 1), islice(wide, 1)) if line not in likely)


def _heads_hours(above: Line, line: Line) -> bool:
    """Beneath a lone label, `1, 10` is the first hour and its value, and no header of two periods."""
    (_, hour), *values = filled(line.cells).items()
    return text_of(hour) == "1" and [at for at, _ in values] == list(filled(above.cells)) and len(values) == 1


def _heads_times(above: Line, line: Line) -> bool:
    labels, cells = filled(above.cells), filled(line.cells)
    if (
        not labels
        or len(cells) < 2
        or is_title(line)
        or is_title(above)
        or (len(labels) == 1 and min(labels) <= min(cells))
    ):
        return False
    return bool(stamp_in(cells[min(cells)])) or end_clock(cells[min(cells)]) is not None


class _Attempt:
    """One stack of rows, taken as the header of one table."""

    def __init__(self, schema: Schema, block: Block, guide: Guide, known: Known, stack: Stack) -> None:
        self.schema, self.guide, self.stack = schema, guide, stack
        self.vocabulary = Vocabulary(schema, guide, known.aliases)
        headings = [Heading(at, cells) for at, cells in enumerate(stack.columns(block))]
        cells = [cell_at(stack.labels.cells, at) for at in range(len(headings))]
        first, last = stack.lines[0].number, (stack.units or stack.lines[-1]).number
        self.found = Header(schema, block, guide, known, first, stack.labels.number, last, cells, headings)

    def header(self) -> Header:
        header = self.found
        others = [heading for heading in header.headings if not self.vocabulary.read_whole(heading)]
        self._read_constants()
        self._place(header.headings)
        settle_stand_ins(header)
        guess_corner(header)
        others = [h for h in others if not h.attribute and h not in map(header.column, self.guide.filters)]
        choices = [self.schema.fields[name] for name in self.schema.key if self.schema.fields[name].choices]
        for heading in others:
            self.vocabulary.read_in_pieces(heading, [f for f in choices if f.attribute not in header.places])
        others = [heading for heading in others if not heading.is_total and not heading.is_ignored]
        header.titles = Titles.around(
            header.block, header.first_row, header.last_row, self._texts_over_all(others), header.month_first
        )
        self._read_titles()
        self._read_matrix(others)
        self._read_units()
        self._keep_needed_titles()
        if self._is_data():
            header.last_row, header.cells = header.row - 1, [""] * len(header.cells)
            for heading in header.headings:
                heading.cells, heading.label = {}, ""
        return header

    def _is_data(self) -> bool:
        """A map that names every column by its letter may be about a block that has no header."""
        header = self.found
        places = [(self.schema.fields.get(name), heading) for name, heading in header.places.items()]
        are_lettered = all(f"@{letter(heading.position)}" in self.guide.columns for _, heading in places)
        typed = [(target, h) for target, h in places if target and target.kind is not str]
        return (
            are_lettered
            and not header.keyed
            and any(could_hold(t, header.cells[h.position]) for t, h in typed)
        )

    def _read_constants(self) -> None:
        for column, stated in self.guide.constants.items():
            if alias := alias_of(self.schema, column):
                self.found.stated[alias.attribute] = stated._replace(unit=alias.unit)

    def _place(self, headings: list[Heading]) -> None:
        header = self.found
        for heading in sorted(
            (h for h in headings if h.attribute), key=lambda h: (h.rank, is_foreign(h.unit))
        ):
            attribute = heading.attribute or ""
            holder = header.places.get(attribute)
            # A column that the map displaces needs no word about it.
            is_constant = attribute in header.stated and header.stated[attribute].source == "map"
            if is_constant or (holder and holder.rank == MAPPED != heading.rank):
                heading.hold(Alias(MAPPED, IGNORE))
            elif holder and holder.rank == heading.rank != GUESS and not is_foreign(heading.unit):
                header.repeated.append((holder, heading))
            elif holder or (
                heading.rank == GUESS and not heading.is_implied and not self._bears_out(heading)
            ):
                heading.forget()
            else:
                header.places[attribute] = heading

    def _bears_out(self, heading: Heading) -> bool:
        """Whether a vague label's cells suit the field, so that it may be taken with a word about it."""
        target = self.schema.fields[heading.attribute or ""]
        cells = list(self.found.sample(heading.position))
        if target.attribute == "minutes" and not heading.unit:
            return False
        if not cells or not (any if target.kind is Decimal else all)(
            could_hold(target, cell) for cell in cells
        ):
            return False
        self.found.assumed.append(
            Message("layout.guessed", label=quoted(heading.label), name=target.column.name)
        )
        return True

    def _texts_over_all(self, others: list[Heading]) -> Iterator[Stated]:
        """Cells of the header that serve as titles: the corner, and one that spans the whole matrix."""
        for heading in self.found.places.values():
            if heading.cells and heading.rank >= STAND_IN and not self.vocabulary.alias(heading.label):
                yield Stated(heading.label, "title", letter(heading.position), self.found.row)
        for line in self.stack.lines[:-1] if len(others) > 1 else ():
            if (
                len({heading.rest.get(line.number) for heading in others}) == 1
                and line.number in others[0].rest
            ):
                yield Stated(others[0].cells[line.number], "title", letter(others[0].position), line.number)

    def _read_titles(self) -> None:
        header = self.found
        given = header.given_by_columns | header.stated.keys()
        labelled = header.titles.labelled(self.schema)
        is_range = "date" not in given and "date" not in labelled and labelled.keys() >= {SINCE, UNTIL}
        wanted = (self.schema.fields.keys() - given) | ({SINCE, UNTIL} if is_range else set())
        header.stated |= {name: stated for name, stated in labelled.items() if name in wanted}

    def _measure(self) -> Alias | None:
        """The field of the cells whose header does not name one."""
        header = self.found
        if self.guide.cells:
            alias = alias_of(self.schema, self.guide.cells)
            return (
                alias._replace(rank=MAPPED)
                if alias and alias.attribute in value_fields(self.schema)
                else None
            )
        other = synonyms("other_quantity").get(self.schema.name)
        if other and header.titles.mention(other) and header.titles.measures(self.schema) in ([], ["cmg"]):
            return None
        given = {heading.attribute for heading in header.headings if heading.attribute and not heading.rest}
        free = {name: f for name, f in measures(self.schema).items() if name not in given}
        if named := header.titles.measures(self.schema):
            if len(named) == 1 and named[0] in free:
                return Alias(GUESS, named[0], None, True)
            if len(named) > 1 or not given & free.keys():
                free = {name: f for name, f in free.items() if name in named}
        required = [name for name, f in free.items() if not f.optional and name not in header.stated]
        if len(required) != 1 or len(named) > 1:
            return None
        header.is_measure_assumed = len(measures(self.schema)) > 1
        return Alias(GUESS, required[0], None, True)

    def _read_matrix(self, others: list[Heading]) -> None:
        header, measure = self.found, self._measure()
        others = [h for h in others if h.attribute not in header.places and (h.attribute or measure)]
        try:
            if any(heading.rest for heading in others):
                Axes(header, others, self.vocabulary.captions).read()
        except UnreadableError as fault:
            header.fault = fault
        rivals = _rivals(others)
        for heading in others:
            # What is left above the cells that were understood only groups the columns.
            lowest = max(heading.cells)
            is_read = lowest not in heading.rest and (heading.field_row or heading.keys or not heading.rest)
            if not is_read or heading in rivals:
                heading.forget()
                continue
            if not heading.attribute and measure:
                heading.hold(measure._replace(unit=measure.unit or heading.unit))
                heading.is_implied = True
            if heading.keys:
                header.keyed.append(heading)
        keyed = {heading.attribute for heading in header.keyed}
        self._place([h for h in others if not h.keys and h.attribute not in keyed])
        header.is_measure_assumed &= any(heading.is_implied for heading in header.read)

    def _read_units(self) -> None:
        header, units = self.found, self.stack.units
        from_titles: dict[tuple[str, bool], str | None] = {}
        for heading in header.headings:
            target = self.schema.fields.get(heading.attribute or "")
            text = text_of(cell_at(units.cells, heading.position)) if units else ""
            is_number = target is not None and target.kind is Decimal
            if text and text not in DASHES and (is_number or (not target and is_unit(text))):
                heading.unit = text[1:-1] if text[0] in "([" and text[-1] in ")]" else text
                heading.lacks_unit = False
            elif target and is_number and not heading.unit and not heading.names_its_unit(target):
                key = target.attribute, heading.is_implied
                if key not in from_titles:
                    from_titles[key] = header.titles.unit(target, is_bound=heading.is_implied)
                heading.unit = from_titles[key]
                heading.lacks_unit &= not heading.unit

    def _keep_needed_titles(self) -> None:
        """What a column gives, no title does. What nothing else gives, any title or name may."""
        header, fields = self.found, self.schema.fields
        for name, stated in list(header.stated.items()):
            is_keyed = bool(header.keyed) and all(name in s.keys or name in s.columns for s in header.series)
            is_keyed |= name in ("period", "interval") and header.grid is not None
            if stated.source != "map" and (
                is_keyed or name in header.places or self._is_beside_the_point(name, stated)
            ):
                del header.stated[name]
        for target in header.missing if header.read else ():
            if found := header.titles.key(target, header.known.names):
                header.stated[target.attribute] = found
        is_directed = "term" in header.stated and fields.get("direction") in header.absent
        if is_directed and (found := header.titles.key(fields["direction"], {})):
            header.stated["direction"] = found

    def _is_beside_the_point(self, name: str, stated: Stated) -> bool:
        """Above a long table, `Fecha:` is often the day of printing, and `Control:` somebody's initials."""
        header, target = self.found, self.schema.fields.get(name)
        if target is None:
            return self.schema.fields["date"].optional or any("date" in h.keys for h in header.keyed)
        if name in measures(self.schema):
            return not any(heading.attribute in measures(self.schema) for heading in header.read)
        if target.kind is Month or not target.optional:
            return target.kind is Month  # The month is looked for in every title, once the case's is known.
        if name == "date":
            return not header.keyed and "period" not in header.given_by_columns
        with suppress(UnreadableError):
            read_lone(target, stated.cell, header.known, stated.unit)
            return False
        return not header.keyed and target.kind is not Decimal


def _rivals(headings: list[Heading]) -> set[Heading]:
    """Columns that differ only in words not understood, such as `Anterior` and `Revisado`."""
    alike = grouped((h for h in headings if h.keys), lambda h: (h.attribute, frozenset(h.keys.items())))
    return {h for own in alike.values() for h in own if h.rest and any(h.rest != other.rest for other in own)}
