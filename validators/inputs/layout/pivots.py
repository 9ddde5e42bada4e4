"""A column whose words say which quantity each row holds, as `programada` and `ejecutada` do."""

from coes_pr22.validators.inputs.layout.block import cell_at
from coes_pr22.validators.inputs.layout.header import find_header
from coes_pr22.validators.inputs.layout.labels import is_total_label, measures, without_unit
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.titles import measures_in
from coes_pr22.validators.inputs.sheet import letter, text_of


def pivots(header: Header) -> list[Header]:
    """The header as it is or, with such a column, once for the rows of each quantity."""
    is_said = any(h.attribute in measures(header.schema) and not h.is_implied for h in header.read)
    if is_said or header.guide.cells or len(measures(header.schema)) < 2:
        return [header]
    for heading in header.unknown:
        first = next(header.sample(heading.position), None)
        if not isinstance(first, str) or len(measures_in(header.schema, first)) != 1:
            continue
        words = dict.fromkeys(
            text_of(cell_at(line.cells, heading.position)) for line in header.lines_beneath()
        )
        meant = {
            word: measures_in(header.schema, word) for word in words if word and not is_total_label(word)
        }
        if all(len(found) == 1 for found in meant.values()):
            column = f"@{letter(heading.position)}"
            headers = [h for word, found in meant.items() if (h := _only(header, column, word, min(found)))]
            for first_header in headers[:1]:
                first_header.pivot = first_header.column(column)
            return headers
    return [header]


def _only(header: Header, column: str, word: str, attribute: str) -> Header | None:
    unit = without_unit(word)[1]
    name = header.schema.fields[attribute].column.name
    guide = header.guide._replace(
        filters={**header.guide.filters, column: [word]},
        cells=f"{name} ({unit})" if unit else name,
    )
    return find_header(header.block, header.schema, guide, header.known)
