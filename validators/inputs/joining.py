"""Builds a table from its blocks, joining those that each give some of its columns."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.part import Part
from coes_pr22.validators.inputs.layout.review import missing_column
from coes_pr22.validators.inputs.layout.slots import BEGINS
from coes_pr22.validators.inputs.remarks import Remarks
from coes_pr22.validators.tables.base.loaded import Inputs, Table
from coes_pr22.validators.tables.base.schema import Origin, Schema


def assemble(table: Table, parts: list[Part], inputs: Inputs) -> None:
    """Adds the parts to their table, joining by the table's key those that lack a column of values."""
    partial = [part for part in parts if part.lacks]
    joined = [
        p for p in parts if p.lacks or any(p.quantities.isdisjoint(other.quantities) for other in partial)
    ]
    runs: list[Sequence[Sequence[Any]]] = []
    for part in parts:
        if part not in joined:
            table.origins.append(part.origin)
            runs.append([[part.origin] * len(part), part.run["line"], *map(part.column, part.schema.fields)])
    given = {name for part in joined for name in part.run}
    refused = {
        (id(p.header), f.attribute): (p, f) for p in partial for f in p.lacks if f.attribute not in given
    }
    for part, target in refused.values():
        Remarks(inputs, part.origin).fault(
            missing_column(part.header, target), part.header.row, target.column.name
        )
    known_faults = len(inputs.problems)
    if joined and not refused:
        rows = list(_Join(table.schema, joined, inputs).rows())
        table.origins += dict.fromkeys(row[0] for row in rows)
        if rows:
            runs.append(list(zip(*rows, strict=True)))
    table.fill(runs)
    table.whole &= not refused and len(inputs.problems) == known_faults


Record = list[tuple[Part, int]]
"""The rows, each a part and a position, that together make one."""


class _Join:
    def __init__(self, schema: Schema, parts: list[Part], inputs: Inputs) -> None:
        order = list(schema.fields)
        self.schema, self.inputs = schema, inputs
        self.parts = sorted(parts, key=lambda part: min(map(order.index, part.quantities), default=0))
        self._origins: dict[object, Origin] = {}

    def rows(self) -> Iterator[tuple[Any, ...]]:
        faults: dict[Origin, list[tuple[int, str | None, Message]]] = {}
        for record in self._records():
            values = {name: part.run[name][at] for part, at in reversed(record) for name in part.run}
            first = record[0][0]
            gaps = [f for name, f in self.schema.fields.items() if name not in values and not f.may_be_blank]
            if not gaps:
                yield (
                    self._origin(record),
                    values["line"],
                    *(values.get(n, f.default) for n, f in self.schema.fields.items()),
                )
            # A matrix of zeros beside one of blanks says that there was nothing.
            elif any(values[name] for part, _ in record for name in part.quantities):
                message = Message("layout.no_partner", name=gaps[0].column.name)
                faults.setdefault(first.origin, []).append(
                    (values["line"], first.origin.letters[min(first.quantities)], message)
                )
        for origin, found in faults.items():
            Remarks(self.inputs, origin).faults(found)

    def _records(self) -> list[Record]:
        key = [*self.schema.key, *(["minutes"] if "minutes" in self.schema.fields else [])]
        key += [BEGINS] if all(BEGINS in part.run for part in self.parts) else []
        records: list[Record] = []
        by_key: dict[object, list[Record]] = {}
        quantities = {part: part.quantities for part in self.parts}
        for part in self.parts:
            for position, values in enumerate(zip(*map(part.column, key), strict=True)):
                alike = by_key.setdefault(values, [])
                record = next(
                    (r for r in alike if all(quantities[part].isdisjoint(quantities[p]) for p, _ in r)), None
                )
                if record is None:
                    alike.append(record := [])
                    records.append(record)
                record.append((part, position))
        return records

    def _origin(self, record: Record) -> Origin:
        (first, position), *others = record
        offsets = [(part, part.run["line"][at] - first.run["line"][position]) for part, at in others]
        if (origin := self._origins.get(key := (first, *offsets))) is None:
            origin = first.origin
            for part, offset in offsets:
                added = [name for name in part.origin.letters if name not in origin.letters]
                origin = replace(
                    origin,
                    letters={**part.origin.letters, **origin.letters},
                    units={**part.origin.units, **origin.units},
                    elsewhere={**origin.elsewhere, **dict.fromkeys(added, (part.origin, offset))},
                )
            self._origins[key] = origin
        return origin
