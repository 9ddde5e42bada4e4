"""The rows that one series of one block gives."""

from collections.abc import Sequence
from itertools import repeat
from typing import Any

from coes_pr22.validators.inputs.layout.labels import measures
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.tables.base.schema import Field, Origin

Run = dict[str, list[Any]]
"""Rows held by column: by attribute, with each row's number under `line`."""


def taken(run: Run, positions: Sequence[int]) -> Run:
    """The rows at these positions, which may repeat."""
    return {name: list(map(values.__getitem__, positions)) for name, values in run.items()}


class Part:
    def __init__(self, header: Header, origin: Origin, run: Run) -> None:
        self.header, self.schema, self.origin, self.run = header, header.schema, origin, run

    def __len__(self) -> int:
        return len(self.run["line"])

    def column(self, attribute: str) -> Sequence[Any]:
        target = self.schema.fields.get(attribute)
        return self.run[attribute] if attribute in self.run else [target and target.default] * len(self)

    def rows(self) -> list[Any]:
        columns = map(self.column, self.schema.fields)
        return list(map(self.schema.row._make, zip(repeat(self.origin), self.run["line"], *columns)))

    @property
    def lacks(self) -> list[Field]:
        return [f for name, f in self.schema.fields.items() if not f.optional and name not in self.run]

    @property
    def quantities(self) -> set[str]:
        return self.run.keys() & (measures(self.schema).keys() | {"blocks"}) - self.header.stated.keys()
