"""Parquet files, of which only the header is read here."""

from collections.abc import Iterator
from pathlib import Path

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.formats.processor import require_polars
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, Sheet

PARQUET = b"PAR1"


def open_parquet(path: Path) -> Sheet:
    """Only its column names."""
    require_polars()
    import polars

    def rows() -> Iterator[list[Cell]]:
        raise UnreadableError(Message("reading.parquet"))

    try:
        with path.open("rb") as stream:
            names: list[Cell] = [*polars.read_parquet_schema(stream)]
    except (polars.exceptions.PolarsError, polars.exceptions.PanicException, OSError):
        raise UnreadableError(Message("reading.corrupt")) from None
    return Sheet(None, [names], rows)
