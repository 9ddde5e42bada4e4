"""The rows that one series of one block gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import Any

from coes_pr22.validators.inputs.layout.labels import measures
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.runs import Run
from coes_pr22.validators.tables.base.schema import Field, Origin, Schema


@dataclass(eq=False)
class Part:
    schema: Schema
    origin: Origin
    run: Run
    header: Header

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
