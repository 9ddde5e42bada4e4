"""Numbers the series of a table: each group of `agc`, each control block of `ciclos_agc`."""

from collections.abc import Callable, Iterator, Sequence
from operator import methodcaller

import polars as pl

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.schema import Field

_MOST_TURNS = 2000
_SHARED_ROWS = 30_000
"""A column that repeats itself is made of one such part, held once in memory."""
Spread = Callable[[pl.Series], pl.Series]


def turn_length(series: pl.Series) -> int | None:
    """How many rows apart each series comes back, if they all do so regularly."""
    length = series.head(_MOST_TURNS).n_unique()
    return length if (series.slice(length) == series.head(len(series) - length)).all() else None


def in_turns(rows: int) -> Spread:
    def spread(values: pl.Series) -> pl.Series:
        while len(values) < min(rows, _SHARED_ROWS):
            values = pl.concat([values, values], rechunk=True)
        return pl.concat([values] * (rows // len(values) + 1), rechunk=False).head(rows)

    return spread


def firsts_of(codes: pl.Series) -> tuple[pl.Series, Spread]:
    """Some rows among which are all the codes, and how to give every row the value of its code."""
    # In most exports the series take regular turns, or come one after another.
    if turn := turn_length(codes):
        return pl.int_range(turn, eager=True), in_turns(len(codes))
    runs = codes.rle_id()
    if runs[-1] < _MOST_TURNS:
        return runs.search_sorted(pl.int_range(runs[-1] + 1, eager=True).cast(runs.dtype)), methodcaller(
            "gather", runs
        )
    codes = codes.rechunk()
    firsts = codes.arg_unique()
    firsts = firsts.gather(codes.gather(firsts).arg_sort())
    return firsts, methodcaller("gather", codes.gather(firsts).search_sorted(codes))


class Register:
    def __init__(self, inputs: Inputs, fields: Sequence[Field]) -> None:
        self._inputs, self.fields = inputs, fields
        self._numbers: dict[tuple[str, ...], int] = {}
        self._spellings: dict[tuple[str, str], str] = {}

    @property
    def names(self) -> list[tuple[str, ...]]:
        """Of each series, by its number. A URS is spelt as in the other tables."""
        tables = (table for table in self._inputs.tables.values() if "urs" in table.schema.fields)
        known = {("urs", identity(name)): name for t in tables for name in set(t.column("urs")) if name}
        spellings, kinds = self._spellings | known, [target.attribute for target in self.fields]
        return [tuple(spellings[pair] for pair in zip(kinds, key, strict=True)) for key in self._numbers]

    def faults(self, names: Sequence[str]) -> Iterator[tuple[Field, Message]]:
        """Of names not seen before."""
        for target, name in zip(self.fields, names, strict=True):
            listing = target.column.listed_in
            if (target.attribute, identity(name)) not in self._spellings and self._inputs.has(listing):
                table = self._inputs.tables[listing]
                listed = set(table.column(table.schema.key[0]))
                if identity(name) not in map(identity, listed):
                    yield (
                        target,
                        Message("streams.unlisted", name=name, table=listing, hint=hint(name, listed)),
                    )

    def number(self, names: Sequence[str]) -> int:
        key = tuple(map(identity, names))
        for target, name, same in zip(self.fields, names, key, strict=True):
            spelt = target.attribute, same
            self._spellings[spelt] = min(name, self._spellings.get(spelt, name))
        return self._numbers.setdefault(key, len(self._numbers))
