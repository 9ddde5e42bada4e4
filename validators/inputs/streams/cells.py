"""A column of a streamed file into numbers. polars reads the plain cells; a `CellReader`, the others."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.numbers import Marks
from coes_pr22.validators.inputs.values.units import Scale
from coes_pr22.validators.tables.base.schema import Field
from coes_pr22.validators.tables.base.signals import Signal

MOST_PROBLEMS = 20
_EPOCH = datetime.datetime(1970, 1, 1)
_EITHER_WAY = r"^[-+]?[1-9][0-9]?[0-9]?[{}][0-9][0-9][0-9]$"
_POINT = {".": True}


def kind_in_frames(target: Field) -> pl.DataType:
    if target.kind is datetime.datetime:
        return pl.Int64()
    return pl.Float64() if target.kind is Decimal else pl.Int8()


def as_number(target: Field, value: Any) -> float | int | None:
    """An instant as milliseconds from 1970, and a choice as its position."""
    if isinstance(value, datetime.datetime):
        return (value - _EPOCH) // datetime.timedelta(milliseconds=1)
    if value is None or target.choices:
        return value and target.choices.index(value)
    return float(value) if target.kind is Decimal else int(value)


def as_texts(cells: pl.Series) -> pl.Series:
    if cells.dtype.is_nested():
        raise UnreadableError(Message("reading.corrupt"))
    return cells.cast(pl.String, strict=False).fill_null("")


def decimals_printed(cells: pl.Series) -> pl.Series:
    return as_texts(cells).str.extract(r"[.,]([0-9]*)[^.,]*$").str.len_bytes().fill_null(0).cast(pl.Int64)


@dataclass
class Oddities:
    """What the cells of one column that were not plain turned out to be."""

    faults: list[tuple[int, Message]] = field(default_factory=list)
    """The first few, each with its line."""
    gaps: list[tuple[str, int, int]] = field(default_factory=list)
    """Each text that stands for no value, how often, and its first line."""

    def fill(
        self, values: pl.Series, cells: pl.Series, lines: pl.Series, read: Callable[[str], float | int | None]
    ) -> pl.Series:
        """Reads each distinct cell whose value is still blank."""
        texts = as_texts(cells)
        odd = pl.DataFrame({"text": texts, "line": lines}).filter(values.is_null())
        meanings, faults = {}, {}
        for text, count, line in (
            odd.group_by("text", maintain_order=True).agg(pl.len(), pl.first("line")).iter_rows()
        ):
            try:
                meanings[text] = read(text)
            except UnreadableError as fault:
                faults[text] = fault.message
                if len(faults) == MOST_PROBLEMS:
                    break
            else:
                if meanings[text] is None and text.strip():
                    self.gaps.append((text, count, line))
        faulty = odd.filter(pl.col("text").is_in(list(faults))).head(MOST_PROBLEMS)
        self.faults += [(line, faults[text]) for text, line in faulty.iter_rows()]
        return values.fill_null(texts.replace_strict(meanings, default=None, return_dtype=values.dtype))


@dataclass(frozen=True)
class SignalReader:
    target: Field
    scale: Scale
    marks: Callable[[], Marks]
    """Asked for only when a cell could be read either way, since it may take a pass over the file."""
    meaning: Callable[[str, str], str]
    point_is_decimal: bool
    """Known already, from the first rows."""

    def read(self, cells: pl.Series, lines: pl.Series, odd: Oddities) -> pl.Series:
        if cells.dtype.is_nested():
            raise UnreadableError(Message("reading.corrupt"))
        if cells.dtype == pl.Float32:
            cells = cells.cast(pl.String).cast(pl.Float64)  # 60.2 stays 60.2, instead of 60.20000076
        is_text = not (cells.dtype.is_numeric() or cells.dtype == pl.Boolean)
        cells = cells.cast(pl.String, strict=False) if is_text else cells
        values = self._plain(cells).cast(kind_in_frames(self.target))
        if values.null_count() == cells.null_count():
            return values

        def read(text: str) -> float | int | None:
            if self.target.choices:
                text = self.meaning(self.target.attribute, text)
            needs_marks = is_text and any(mark in text for mark in self._unsettled)
            reader = CellReader(self.target, self.scale, self.marks() if needs_marks else _POINT)
            return as_number(self.target, reader.value(text))

        return odd.fill(values, cells, lines, read)

    @property
    def _unsettled(self) -> str:
        return "," if self.point_is_decimal else ".,"

    def _plain(self, cells: pl.Series) -> pl.Series:
        """Blank wherever the cell is not plainly valid."""
        if self.target.choices:
            words = {
                c: at
                for at, c in enumerate(self.target.choices)
                if self.meaning(self.target.attribute, c) == c
            }
            return cells.cast(pl.String).replace_strict(words, default=None, return_dtype=pl.Int8)
        column, raw = self.target.column, self._numbers(cells)
        numbers = raw if self.scale.factor == 1 else raw * float(self.scale.factor)
        valid = None
        if self.target.kind is int and raw.dtype.is_float():
            valid = numbers == numbers.floor()
        low, high = (
            (-1e12 if column.low is None else column.low),
            (1e12 if column.high is None else column.high),
        )
        least, most = extremes(raw)
        factor = float(self.scale.factor)
        codes = [code for code in column.codes if least <= code <= most] if isinstance(column, Signal) else []
        if codes or not low <= least * factor <= most * factor <= high:
            inside = numbers.is_between(low, high) & ~raw.cast(pl.Float64).is_in(list(map(float, codes)))
            valid = inside if valid is None else valid & inside
        return numbers if valid is None else pl.select(pl.when(valid).then(numbers)).to_series()

    def _numbers(self, cells: pl.Series) -> pl.Series:
        if cells.dtype == pl.String:
            cells = cells.str.strip_chars()
            for mark in self._unsettled:
                doubtful = cells.str.contains(_EITHER_WAY.format(mark))
                if doubtful.any() and not self.marks().get(mark):
                    cells = cells.set(doubtful.fill_null(False), None)
            cells = cells.str.replace(",", ".", literal=True)
        return cells if cells.dtype == pl.Int8 else cells.cast(pl.Float64, strict=False)


def extremes(numbers: pl.Series) -> tuple[float, float]:
    """The greatest is NaN if any number is."""
    least: Any = numbers.min()
    most: Any = numbers.nan_max() if numbers.dtype.is_float() else numbers.max()
    return (0, 0) if most is None else (least, most)
