"""Files too large to load: what their first lines say about how to read the rest."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.formats.delimited import head_rows, sniff
from coes_pr22.validators.inputs.layout.header import Header, find_header
from coes_pr22.validators.inputs.layout.recognition import no_header
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, Sheet
from coes_pr22.validators.inputs.values.units import scale_of
from coes_pr22.validators.tables.base.loaded import Series, StreamedFile
from coes_pr22.validators.tables.base.schema import Schema

PARQUET = b"PAR1"


@dataclass(frozen=True)
class StreamedColumn:
    position: int
    """From zero."""
    label: str
    """As the file spells it."""
    factor: Decimal
    """What its numbers are multiplied by to be in the field's unit."""


@dataclass(frozen=True)
class StreamedLayout:
    columns: dict[str, StreamedColumn]
    """By attribute, the fields that the file has."""
    width: int
    is_parquet: bool = False
    encoding: str = "utf-8"
    """A Python codec. A UTF-8 byte-order mark, if any, is in the lines before the data."""
    separator: str = ","
    decimal_mark: str = "."
    lines_before_data: int = 0
    """Lines of the file, the header included."""
    first_row: int = 1
    """The number that a spreadsheet shows for the first row of data."""


def describe_streamed(file: StreamedFile, schema: Schema) -> StreamedLayout:
    """`read_inputs` has reported any fault of the header, so its required columns are all there."""
    with file.path.open("rb") as stream:
        is_parquet = stream.read(len(PARQUET)) == PARQUET
    if is_parquet:
        header = _header(open_parquet(file.path), schema)
        return StreamedLayout(streamed_columns(header), len(header.cells), True)
    dialect = sniff(file.path, file.encoding)
    head = list(head_rows(dialect.head, dialect.separator))
    header = _header(Sheet(None, [row for row, _ in head], lambda: iter(()), dialect.separator), schema)
    columns = streamed_columns(header)
    lines = head[header.last_row - 1][1]
    numeric = {column.position for name, column in columns.items() if schema.fields[name].kind is Decimal}
    rows = head_rows(dialect.head, dialect.separator, None)
    numbers = "".join(row[at] for row, end in rows if end > lines for at in numeric if at < len(row))
    # Signals have no thousands marks. With no fraction in sight, a semicolon suggests the comma.
    has_comma = "," in numbers or ("." not in numbers and dialect.separator == ";")
    return StreamedLayout(
        columns,
        len(header.cells),
        False,
        dialect.encoding,
        dialect.separator,
        "," if has_comma else ".",
        lines + dialect.has_sep_line,
        header.last_row + 1,
    )


def streamed_columns(header: Header) -> dict[str, StreamedColumn]:
    columns = {}
    for name, target in header.schema.fields.items():
        if place := header.places.get(name):
            scale = scale_of(place.unit if target.kind is Decimal else None, target.column.unit)
            columns[name] = StreamedColumn(place.position, str(header.cells[place.position]), scale.factor)
    return columns


def open_parquet(path: Path) -> Sheet:
    """Only its column names."""
    import polars

    def rows() -> Iterator[list[Cell]]:
        raise UnreadableError(Message("reading.parquet"))

    try:
        with path.open("rb") as stream:
            names: list[Cell] = [*polars.read_parquet_schema(stream)]
    except (polars.exceptions.PolarsError, polars.exceptions.PanicException, OSError):
        raise UnreadableError(Message("reading.corrupt")) from None
    return Sheet(None, [names], rows)


def _header(sheet: Sheet, schema: Schema) -> Header:
    if header := find_header(sheet, schema):
        return header
    raise UnreadableError(no_header(schema))


def described(file: StreamedFile, schema: Schema) -> StreamedFile:
    if file.series:
        return file
    layout = describe_streamed(file, schema)
    with file.path.open("rb") as stream:
        is_parquet = stream.read(len(PARQUET)) == PARQUET
    dialect = None if is_parquet else sniff(file.path, file.encoding)
    head = [row for row, _ in head_rows(dialect.head, dialect.separator)] if dialect else []
    header = _header(
        Sheet(None, head, lambda: iter(()), layout.separator) if dialect else open_parquet(file.path), schema
    )
    columns = {name: (p.position, p.unit) for name, p in header.places.items() if name in schema.fields}
    labels = [str(cell) for cell in header.cells]
    return replace(file, labels=labels, header_rows=header.last_row, series=[Series(columns, {})])
