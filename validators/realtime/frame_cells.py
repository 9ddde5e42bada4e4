"""A column of a streamed file into numbers. polars reads the plain cells; the reading layer, the others."""

import datetime
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.units import Scale
from coes_pr22.validators.realtime.clock import HOUR, to_ms
from coes_pr22.validators.tables.base.schema import Field

MOST_PROBLEMS = 20
_LIMA = -5 * HOUR
_FORMATS = [
    f"{day}%H:%M:%S{rest}"
    for rest in ("", "%.f", "%.f%#z")
    for day in ("%Y-%m-%d ", "%Y-%m-%dT", "%d/%m/%Y ", "%Y/%m/%d ", "%d-%m-%Y ")
]
_INSTANTS = (
    to_ms(datetime.datetime(limits.YEARS[0], 1, 2)),
    to_ms(datetime.datetime(limits.YEARS[-1], 12, 31)),
)


def kind_in_frames(target: Field) -> pl.DataType:
    if target.kind is datetime.datetime:
        return pl.Int64()
    return pl.Float64() if target.kind is Decimal else pl.Int8()


def as_number(target: Field, value: Any) -> float | int | None:
    """An instant as milliseconds, and a choice as its position."""
    if value is None:
        return None
    if target.choices:
        return target.choices.index(value)
    return (
        to_ms(value)
        if target.kind is datetime.datetime
        else float(value)
        if target.kind is Decimal
        else value
    )


@dataclass
class ColumnReader:
    target: Field
    factor: Decimal
    decimal_mark: str
    faults: list[tuple[int, Message]] = field(default_factory=list)
    """The first few, each with its line."""

    def read(self, cells: pl.Series, lines: pl.Series) -> pl.Series:
        values = self._plain(cells).cast(kind_in_frames(self.target))
        if values.null_count() == (cells.null_count() if self.target.may_be_blank else 0):
            return values
        texts = (
            cells.cast(pl.String, strict=False).fill_null("")
            if not cells.dtype.is_nested()
            else pl.Series(["?"] * len(cells))
        )
        odd = pl.DataFrame({"text": texts, "line": lines}).filter(values.is_null())
        meanings = self._carefully(odd)
        return values.fill_null(texts.replace_strict(meanings, default=None, return_dtype=values.dtype))

    def _carefully(self, odd: pl.DataFrame) -> dict[str, float | int | None]:
        marks = {self.decimal_mark: True}
        reader = CellReader(self.target, Scale(self.target.column.unit, self.factor), marks)
        meanings, faults = {}, {}
        for text in odd["text"].unique(maintain_order=True):
            try:
                meanings[text] = as_number(self.target, reader.value(text))
            except UnreadableError as fault:
                faults[text] = fault.message
                if len(faults) == MOST_PROBLEMS:
                    break
        faulty = odd.filter(pl.col("text").is_in(list(faults))).head(MOST_PROBLEMS)
        self.faults += [(line, faults[text]) for text, line in faulty.iter_rows()]
        return meanings

    def _plain(self, cells: pl.Series) -> pl.Series:
        """Blank wherever the cell is not plainly valid."""
        if isinstance(cells.dtype, pl.Categorical | pl.Enum):
            cells = cells.cast(pl.String)
        low, high = self.target.column.low, self.target.column.high
        values = pl.Series([None]).new_from_index(0, len(cells))
        with suppress(pl.exceptions.PolarsError):
            if self.target.choices:
                positions = {choice: position for position, choice in enumerate(self.target.choices)}
                return cells.cast(pl.String).replace_strict(positions, default=None)
            if self.target.kind is datetime.datetime:
                numbers, (low, high) = _instants(cells), _INSTANTS
            else:
                numbers = self._numbers(cells)
            valid = (numbers >= low) & (numbers <= high)
            if self.target.kind is int and numbers.dtype.is_float():
                valid &= numbers == numbers.floor()
            values = numbers if valid.all() else numbers.zip_with(valid, values.cast(numbers.dtype))
        return values

    def _numbers(self, cells: pl.Series) -> pl.Series:
        if cells.dtype == pl.Int8 and self.factor == 1:
            return cells
        if cells.dtype == pl.String:
            cells = cells.str.strip_chars()
            if self.decimal_mark == ",":
                # A point would be a thousands mark, or a sign of a mixed file: neither is plain.
                cells = cells.str.replace(".", "?", literal=True).str.replace(",", ".", literal=True)
        elif cells.dtype == pl.Float32:
            cells = cells.cast(pl.String)  # 60.2 stays 60.2, instead of 60.20000076
        numbers = cells.cast(pl.Float64, strict=False)
        return numbers if self.factor == 1 else numbers * float(self.factor)


def format_of_instants(cells: pl.Series) -> str:
    first = cells.drop_nulls().head(1)
    return next(
        (f for f in _FORMATS if first.str.to_datetime(f, strict=False).is_not_null().any()), _FORMATS[0]
    )


def _instants(cells: pl.Series) -> pl.Series:
    if cells.dtype == pl.String:
        cells = cells.str.to_datetime(format_of_instants(cells), time_unit="ms", strict=False)
    if not isinstance(cells.dtype, pl.Datetime):
        return pl.Series([None], dtype=pl.Int64).new_from_index(0, len(cells))
    ms = cells.to_physical() if cells.dtype.time_unit == "ms" else cells.dt.epoch("ms")
    return ms + _LIMA if cells.dtype.time_zone else ms
