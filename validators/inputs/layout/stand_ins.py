"""Settles, by their cells, what the columns that stand in for a date or a period hold."""

from itertools import islice

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import GUESS, STAND_IN, Alias, is_unit
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.slots import (
    CLOCK,
    FIRST_DAY,
    HOUR,
    LAST_DAY,
    SINCE,
    STAGE,
    START,
    UNTIL,
    date_field,
    end_clock,
    slot_fields,
    stated_step,
    takes_spans,
)
from coes_pr22.validators.inputs.sheet import letter, text_of
from coes_pr22.validators.inputs.values.months import month_in

_ENOUGH = 3


def settle_stand_ins(header: Header) -> None:
    if header.schema.streamed and "instant" not in header.places:
        _move(header, CLOCK, "instant")
    if not date_field(header.schema):
        return
    slots = slot_fields(header.schema)
    for minutes, target in slots.items():
        place = header.places.get(target.attribute)
        if place and stated_step(place.unit) not in (None, minutes):
            _move(header, target.attribute, STAGE)
    _settle_ranges(header)
    if (clock := header.places.get(CLOCK)) and START not in header.places:
        shape = _shape(header, clock)
        if shape == "instants" and "date" not in header.places:
            _move(header, CLOCK, "date")
        elif shape != "clocks" and HOUR in slots:
            _move(header, CLOCK, slots[HOUR].attribute)  # `hora`, from 1 to 24.
    is_numbered = any(f.attribute in header.places for f in slots.values())
    for attribute in (START, CLOCK, STAGE) if not slots else (STAGE,) if is_numbered else ():
        header.places.pop(attribute, None)


def _settle_ranges(header: Header) -> None:
    """`desde` and `inicio` are a day, a time of day or an instant, as their cells show."""
    places, slots = header.places, slot_fields(header.schema)
    is_numbered = any(f.attribute in places for f in slots.values())
    if takes_spans(header.schema) and places.keys() >= {FIRST_DAY, START, CLOCK} and "date" not in places:
        _move(header, FIRST_DAY, "date")
        return
    for names in ((SINCE, UNTIL), (FIRST_DAY, LAST_DAY), (START, CLOCK)):
        shapes = {_shape(header, places[name]) for name in names if name in places}
        if names == (START, CLOCK) and (START not in places or (slots and not is_numbered)):
            continue
        are_times = "clocks" in shapes or (
            "instants" in shapes and takes_spans(header.schema) and not is_numbered
        )
        for name, meant in zip(names, (START, CLOCK) if are_times else (SINCE, UNTIL), strict=True):
            _move(header, name, meant)
    if "date" in places or not places.keys() >= {SINCE, UNTIL}:
        places.pop(SINCE, None)
        places.pop(UNTIL, None)
    places.pop(FIRST_DAY, None)
    places.pop(LAST_DAY, None)


def _move(header: Header, attribute: str, meant: str) -> None:
    if attribute in header.places and meant not in header.places:
        heading = header.places[meant] = header.places.pop(attribute)
        heading.attribute = meant


def _shape(header: Header, heading: Heading) -> str | None:
    cells = list(header.sample(heading.position))
    stamps = [stamp for cell in cells if (stamp := header.stamp_in(cell))]
    if stamps:
        return "instants" if any(stamp.clock for stamp in stamps) else "dates"
    return "clocks" if any(end_clock(cell) is not None for cell in cells) else None


def guess_corner(header: Header) -> None:
    """Dates or times under a blank corner, or under one that gives only the unit or the month."""
    slots = slot_fields(header.schema)
    for heading in header.headings if date_field(header.schema) else ():
        if not (cells := list(islice(header.sample(heading.position), _ENOUGH))):
            continue
        if heading.attribute or (
            heading.cells and not is_unit(heading.label) and not month_in(heading.label)
        ):
            return
        given = header.given_by_columns
        lacks_slot = bool(slots) and given.isdisjoint(f.attribute for f in slots.values())
        hours = [text_of(cell) for cell in header.sample(heading.position) if text_of(cell).isdigit()]
        if "date" not in given and header.stamp_in(cells[0]):
            attribute, name = "date", "fecha"
        elif lacks_slot and end_clock(cells[0]) is not None:
            attribute, name = CLOCK, "hora"
        elif lacks_slot and HOUR in slots and hours == [str(hour) for hour in range(1, 25)]:
            attribute, name = slots[HOUR].attribute, "periodo"
        else:
            return
        heading.hold(Alias(STAND_IN if header.guide.is_export else GUESS, attribute))
        header.places[attribute] = heading
        if not header.guide.is_export:
            header.assumed.append(
                Message("layout.guessed", label=heading.label or letter(heading.position), name=name)
            )
