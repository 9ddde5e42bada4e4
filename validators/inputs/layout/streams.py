"""The header of a file too large to load, handed over to the reader of per-second records."""

from decimal import Decimal

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.model import Header, read_lone
from coes_pr22.validators.inputs.layout.review import missing_column, review
from coes_pr22.validators.inputs.layout.selection import keeper
from coes_pr22.validators.inputs.layout.slots import CLOCK
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import letter
from coes_pr22.validators.inputs.sources import Source
from coes_pr22.validators.inputs.values.units import scale_of
from coes_pr22.validators.tables.base.loaded import Series, StreamedFile


def streamed_file(header: Header, source: Source, remarks: Remarks) -> tuple[StreamedFile, dict[str, str]]:
    """With the letter of each field that the file gives."""
    review(header, remarks)
    fields, known = header.schema.fields, header.known
    for target in header.missing if not header.lacking and not remarks.has_faults else ():
        remarks.fault(missing_column(header, target), header.row, target.column.name)
    if header.block.area:
        raise UnreadableError(Message("layout.streamed_block"))
    constants = {
        name: read_lone(fields[name], stated.cell, known, stated.unit)
        for name, stated in header.stated.items()
    }
    every_series, letters = [], {name: stated.letter for name, stated in header.stated.items()}
    for series in header.series:
        headings = {name: h for name, h in (header.places | series.columns).items() if name in fields}
        for name, heading in headings.items():
            scale_of(heading.unit if fields[name].kind is Decimal else None, fields[name].column.unit)
        columns = {
            name: (headings[name].position, headings[name].unit) for name in fields if name in headings
        }
        every_series.append(Series(columns, constants | series.keys))
        letters |= dict.fromkeys(series.keys, "") | {name: letter(at) for name, (at, _) in columns.items()}
    filters = ((header.column(label), values) for label, values in header.guide.filters.items())
    file = StreamedFile(
        source.path,
        source.name,
        known.options.encoding,
        known.options.decimal_mark,
        known.options.month_first,
        [str(cell) for cell in header.cells],
        header.last_row,
        every_series,
        header.places[CLOCK].position if CLOCK in header.places else None,
        {heading.position: keeper(header, heading, values) for heading, values in filters if heading},
        lambda attribute, text: known.aliases.meaning(fields[attribute], text),
    )
    return file, letters
