"""Keys that stand among the rows: a title that opens a section, or a date in several columns."""

from bisect import bisect_left
from contextlib import suppress

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import Stated
from coes_pr22.validators.inputs.layout.block import Line, filled
from coes_pr22.validators.inputs.layout.labels import value_fields
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.selection import remove_rows, set_column
from coes_pr22.validators.inputs.layout.titles import Titles, may_open_section
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError, some_rows
from coes_pr22.validators.inputs.sheet import Body, Cell, text_of
from coes_pr22.validators.inputs.values.dates import month_names
from coes_pr22.validators.inputs.values.months import read_month
from coes_pr22.validators.inputs.words import fold
from coes_pr22.validators.tables.base.periods import Month


def take_sections(header: Header, body: Body, remarks: Remarks) -> dict[str, list[Stated]]:
    """Removes the rows that restate a title, as `URS: B` does under A's rows. Returns what they state."""
    titled = [name for name, stated in header.stated.items() if stated.source != "map"]
    found: dict[str, list[Stated]] = {}
    for position in range(len(body.lines)) if titled else ():
        line = Line(body.lines[position], body.row(position))
        if may_open_section(line.cells):
            titles = Titles([line])
            labelled = titles.labelled(header.schema)
            for name in titled:
                target = header.schema.fields.get(name)
                if stated := labelled.get(name) or (target and titles.key(target, header.known.names)):
                    found.setdefault(name, []).append(stated)
    _drop(
        body,
        {stated.line for each in found.values() for stated in each} | _fill_outline(header, body),
        remarks,
    )
    return found


def by_section(lines: list[int], first: object, later: list[tuple[int, object]]) -> list[object]:
    """The value that holds in each row, given the rows from which later ones do."""
    values = [first] * len(lines)
    for line, value in later:
        start = bisect_left(lines, line)
        values[start:] = [value] * (len(lines) - start)
    return values


def _fill_outline(header: Header, body: Body) -> set[int]:
    """A name alone in its row holds for the rows beneath that leave its column blank. Returns such rows."""
    opening: set[int] = set()
    for name, heading in header.places.items():
        target, at = header.schema.fields.get(name), heading.position
        if (
            not target
            or target.may_be_blank
            or name in value_fields(header.schema)
            or "" not in body.distinct[at]
        ):
            continue
        column, above = body.columns[at], None
        for position, cell in enumerate(column):
            if cell != "":
                is_alone = (
                    column[position + 1 : position + 2] == [""] and len(filled(body.row(position))) == 1
                )
                above = position if is_alone and not header.keyed else None
            elif above is not None and len(filled(body.row(position))) > 1:
                column[position] = column[above]
                opening.add(body.lines[above])
    return opening


def _drop(body: Body, lines: set[int], remarks: Remarks) -> None:
    if lines:
        remarks.assume(Message("layout.sections", rows=some_rows(lines), count=len(lines)))
        remove_rows(body, [line not in lines for line in body.lines])


def compose_dates(header: Header, body: Body, month: Month | None, remarks: Remarks) -> None:
    """Puts the columns `Año` and `Mes` into that of the days."""
    labels = {fold(heading.label): heading for heading in header.unknown}
    months, days = labels.get("mes") or labels.get("month"), header.places.get("date")
    if not months or not days or not any(text_of(cell).isdigit() for cell in body.distinct[days.position]):
        return
    years = labels.get("ano") or labels.get("anio") or labels.get("year")
    usual = header.titles.year() or (month and month.year)
    in_years = body.columns[years.position] if years else [str(usual or "")] * len(body.lines)
    set_column(
        body,
        days.position,
        list(map(_date, in_years, body.columns[months.position], body.columns[days.position])),
    )
    for heading in filter(None, (years, months)):
        heading.is_ignored = True
    remarks.assume(Message("layout.composed", labels=[h.label for h in (years, months, days) if h]))


def _date(year: Cell, month: Cell, day: Cell) -> Cell:
    if not text_of(day).isdigit() or len(text_of(day)) > 2:
        return day
    with suppress(UnreadableError):
        return f"{read_month(month)}-{text_of(day)}"
    century = "20" if len(text_of(year)) == 2 else ""
    return (
        f"{century}{text_of(year)}-{month_names().get(fold(text_of(month)), text_of(month))}-{text_of(day)}"
    )
