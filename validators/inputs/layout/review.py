"""What is wrong with a header, and what was guessed about it."""

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import ACROSS, CELLS, IGNORE, Stated
from coes_pr22.validators.inputs.layout.block import cell_at
from coes_pr22.validators.inputs.layout.headings import Heading
from coes_pr22.validators.inputs.layout.labels import (
    GUESS,
    alias_of,
    aliases,
    measures,
    split_unit,
    value_fields,
)
from coes_pr22.validators.inputs.layout.model import Header, could_hold
from coes_pr22.validators.inputs.layout.slots import CLOCK, DAY_MINUTES, column_name, end_clock, slot_fields
from coes_pr22.validators.inputs.remarks import Remarks, some_rows
from coes_pr22.validators.inputs.sheet import letter, quoted
from coes_pr22.validators.inputs.values.numbers import written
from coes_pr22.validators.inputs.words import fold, nearest, word_key
from coes_pr22.validators.tables.base.schema import Field

_LISTED = 15


def review(header: Header, remarks: Remarks) -> None:
    if header.fault:
        remarks.fault(header.fault.message, header.fault.row)
        return
    slips, lacking = _slips(header), header.lacking
    for target in header.absent:
        name = target.column.name
        if slip := slips.get(target.attribute):
            remedy = header.block.whereabouts.as_column(header.schema.name, slip.own_label, name)
            remarks.fault(
                Message("reading.near_column", label=quoted(slip.label), name=name, remedy=remedy),
                header.row,
                name,
            )
        elif target in lacking or (lacking and not target.optional):
            remarks.fault(missing_column(header, target), header.row, name)
    for first, other in header.repeated:
        remarks.fault(repeated_column(header, first, other), header.row, quoted(other.label))
    _review_map(header, remarks)
    _review_rows_above(header, remarks)
    _review_matrix(header, remarks)
    for message in header.assumed:
        remarks.assume(message)
    for attribute, stated in header.stated.items():
        if stated.source != "map":
            remarks.assume(taken_from(stated, column_name(header.schema, attribute)))


def taken_from(stated: Stated, name: str) -> Message:
    key = "reading.from_title" if stated.source == "title" else "layout.from_name"
    return Message(key, name=name, value=quoted(stated.cell))


def missing_column(header: Header, target: Field) -> Message:
    where, table, name = header.block.whereabouts, header.schema.name, target.column.name
    is_time = target in slot_fields(header.schema).values()
    unknown = [heading for heading in header.unknown if not heading.is_total]
    numeric = [heading for heading in unknown if any(map(written, header.sample(heading.position)))]
    suited = [
        heading
        for heading in unknown
        if any(
            could_hold(target, c) or (is_time and end_clock(c) is not None)
            for c in header.sample(heading.position)
        )
        and not (target.kind is str and heading in numeric)
    ]
    are_values = not header.keyed and not header.has_values and bool(unknown) and numeric == unknown
    if (
        are_values
        and target.attribute in header.schema.key
        and all(could_hold(target, h.label) for h in unknown)
    ):
        remedy = Message("maps.if_across", row=where.offer(table, ACROSS, name))
    elif len(suited) == 1:
        label = suited[0].own_label
        remedy = Message("maps.if_column", label=quoted(suited[0].label), row=where.offer(table, label, name))
    elif len(suited) > 1 and target.attribute in measures(header.schema):
        remedy = Message("maps.if_cells", row=where.offer(table, CELLS, name))
    elif header.keyed and target.attribute in measures(header.schema):
        remedy = Message("maps.in_partner")
    elif is_time or target.attribute in measures(header.schema) or (suited and not are_values):
        remedy = Message("maps.if_header", row=where.offer(table, "…", name))
    else:
        remedy = Message("maps.if_constant", row=where.offer(table, "", name, "…"))
    found = [quoted(cell) for cell in header.cells if cell != ""][:_LISTED]
    return Message("reading.missing_column", name=name, table=table, found=found, remedy=remedy)


def repeated_column(header: Header, first: Heading, other: Heading) -> Message:
    remedy = header.block.whereabouts.offer(header.schema.name, f"@{letter(other.position)}", IGNORE)
    return Message(
        "reading.repeated_column", letters=[letter(first.position), letter(other.position)], remedy=remedy
    )


def _review_map(header: Header, remarks: Remarks) -> None:
    guide, schema = header.guide, header.schema
    for label in guide.filters:
        if header.column(label) is None:
            remarks.fault(Message("maps.no_such_header", label=label), header.row)
    for column in [*guide.constants, *guide.across, *filter(None, [guide.cells])]:
        if column != IGNORE and not alias_of(schema, column):
            remarks.fault(Message("maps.foreign_field", value=column, table=schema.name), header.row)
    if (
        guide.cells
        and (alias := alias_of(schema, guide.cells))
        and alias.attribute not in value_fields(schema)
    ):
        known = [target.column.name for target in value_fields(schema).values()]
        remarks.fault(Message("maps.not_for_cells", value=guide.cells, known=known), header.row)


def _review_rows_above(header: Header, remarks: Remarks) -> None:
    """Sorting a sheet can leave its header among the data. With one typed column, it may be a title."""
    fields, places = header.schema.fields, header.places
    required = {places[name].position: f for name, f in fields.items() if name in places and not f.optional}
    required |= {heading.position: fields[heading.attribute or ""] for heading in header.keyed[:1]}
    typed = sum(f.kind is not str or bool(f.choices) for f in required.values())
    rows = [
        line.number
        for line in header.block.lines(last=header.first_row - 1)
        if required and all(could_hold(target, cell_at(line.cells, at)) for at, target in required.items())
    ]
    if rows and typed > 1:
        remarks.fault(Message("reading.data_above", rows=some_rows(rows), count=len(rows)), header.row)
    elif rows:
        remarks.assume(Message("reading.titles", rows=some_rows(rows), count=len(rows)))


def _review_matrix(header: Header, remarks: Remarks) -> None:
    schema, grid = header.schema, header.grid
    for heading in header.keyed if grid else ():
        if grid and not 0 < heading.keys.get(CLOCK, 1) <= DAY_MINUTES:
            message = Message(
                "reading.out_of_range", value=quoted(heading.label), low=1, high=DAY_MINUTES // grid.step
            )
            remarks.fault(message, header.row, grid.field.column.name)
    if header.guide.is_export:
        return
    keys = dict.fromkeys(
        grid.field.attribute if grid and key == CLOCK else key for h in header.keyed for key in h.keys
    )
    values = dict.fromkeys(column_name(schema, heading.attribute or "") for heading in header.keyed)
    if keys:
        remarks.assume(
            Message("reading.wide", key=[column_name(schema, key) for key in keys], value=list(values))
        )
    for attribute, heading in header.places.items():
        if heading.is_implied:
            remarks.assume(
                Message("layout.guessed", label=quoted(heading.label), name=column_name(schema, attribute))
            )


def _slips(header: Header) -> dict[str, Heading]:
    """For each absent field, an unread label that may have been meant for it."""
    absent = {f.attribute: f for f in header.absent}
    names = {
        key: a.attribute
        for key, a in aliases(header.schema).items()
        if a.attribute in absent and a.rank < GUESS
    }
    slips = {}
    for heading in header.unknown if absent and not header.guide.is_export else ():
        label = heading.label
        if alias_of(header.schema, label):
            continue
        longer = (name for name, f in absent.items() if f"{fold(label)}_".startswith(f"{f.column.name}_"))
        close = nearest(word_key(split_unit(label)[0]), names)
        if attribute := names[close] if close else next(longer, None):
            slips[attribute] = heading
    return slips
