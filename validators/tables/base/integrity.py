"""Faults that show only across rows or tables: repeats, overfull hours and unknown names."""

import csv
import io
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from decimal import Decimal
from difflib import get_close_matches
from operator import attrgetter
from typing import Any

from coes_pr22.rules.numeral_03 import PERIOD_MINUTES
from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import gathered, grouped
from coes_pr22.validators.tables.base.loaded import Inputs, Table
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Row

InputRule = Callable[[Inputs], Iterable[Problem]]
_LISTED_CLASHES = 5
_INPUT_RULES: list[InputRule] = []


def input_rule(rule: InputRule) -> InputRule:
    """Registers a condition without which some table cannot be used."""
    _INPUT_RULES.append(rule)
    return rule


def verify(inputs: Inputs) -> Iterator[Problem]:
    """Also drops rows that merely repeat another."""
    for table in inputs.tables.values():
        if table.schema.key and (suspects := _rows_that_share_a_key(table)):
            inputs.doubts += _pasted_twice(table, suspects)
            yield from _overfull_hours(table, suspects) if table.schema.stretches else _conflicts(table)
        for field in table.schema.fields.values():
            if inputs.is_whole(listing := field.column.listed_in):
                listed = inputs.tables[listing]
                known = set(map(attrgetter(listed.schema.key[0]), listed.rows))
                if not known.issuperset(table.column(field.attribute)):
                    yield from unlisted(table.rows, field.attribute, known, listing)
    for rule in _INPUT_RULES:
        yield from rule(inputs)


def unlisted(rows: list[Any], field: str, known: Collection[str], listing: str) -> Iterator[Problem]:
    name_of = attrgetter(field)
    if unknown := set(map(name_of, rows)).difference(known, [None]):
        counts = Counter(map(name_of, rows))
        for row in rows:
            if (name := name_of(row)) in unknown:
                unknown.remove(name)
                message = Message(
                    "input.unlisted", name=name, table=listing, rows=counts[name], hint=_near(name, known)
                )
                yield Problem.at(row, field, message)


def hint(word: str, known: Iterable[str]) -> Message | str:
    close = get_close_matches(word, sorted(known), n=1)
    return Message("input.hint", name=close[0]) if close else ""


def _near(name: str, known: Iterable[str]) -> Message | str:
    close = get_close_matches(name, sorted(known), n=1)
    return Message("input.near", name=close[0], remedy=alias_row(name, close[0])) if close else ""


def alias_row(name: str, meant: str, column: str = "") -> Message:
    csv.writer(row := io.StringIO(), lineterminator="").writerow([name, meant, column])
    return Message("input.alias_row", row=row.getvalue())


def place_of(row: Row) -> Message:
    return Message("input.place", file=row.origin.name, row=row.line)


def _rows_that_share_a_key(table: Table) -> list[Any]:
    """Day by day, since most days have the same keys as the one before, and comparing them is quick."""
    columns, count = (
        [table.column(name) for name in table.schema.key if name != "date"],
        len(table.column("line")),
    )
    places = table.stretches.values() if "date" in table.schema.key else [[slice(count)]]
    suspects: list[int] = []
    without_repeats = None
    for stretches in places:
        own = [gathered(column, stretches) for column in columns]
        if own and own == without_repeats:
            continue
        positions = gathered(range(count), stretches)
        keys = list(zip(*own, strict=True)) if own else [()] * len(positions)
        if len(set(keys)) == len(keys):
            without_repeats = own
        else:
            times = Counter(keys)
            suspects += (at for at, key in zip(positions, keys, strict=True) if times[key] > 1)
    return [table.rows[at] for at in sorted(suspects)]


def _pasted_twice(table: Table, rows: list[Any]) -> Iterator[Doubt]:
    """Rows of one sheet that are alike in everything. Those cut from spans of time may rightly be."""
    first: dict[object, Any] = {}
    pairs = ((first.setdefault((row.origin, row[2:]), row), row) for row in rows if not row.origin.is_cut)
    repeats = [(earlier, row) for earlier, row in pairs if earlier.line != row.line]
    for place, own in grouped(repeats, lambda pair: pair[1].origin.name).items():
        (earlier, row), key = own[0], "input.counted_twice" if table.schema.stretches else "input.read_once"
        message = Message(
            key, place=place, row=row.line, other=earlier.line, count=len({r.line for _, r in own})
        )
        yield Doubt(
            message,
            [table.schema.name],
            severity="warning",
            can_excuse=False,
            origin=row.origin,
            line=row.line,
        )


def _conflicts(table: Table) -> Iterator[Problem]:
    key_of = attrgetter(*table.schema.key)
    first: dict[object, Any] = {}
    clashes = [(e, row) for row in table.rows if (e := first.setdefault(key_of(row), row))[2:] != row[2:]]
    key = [table.schema.fields[name].column.name for name in table.schema.key]
    for own in grouped(clashes, lambda pair: (pair[0].origin.name, pair[1].origin.name)).values():
        for earlier, row in own[:_LISTED_CLASHES]:
            field = next(name for name in table.schema.fields if getattr(row, name) != getattr(earlier, name))
            yield Problem.at(row, field, Message("input.conflict", key=key, other=place_of(earlier)))
        if rest := own[_LISTED_CLASHES:]:
            earlier, row = rest[0]
            message = Message("input.more_conflicts", count=len(rest), other=earlier.origin.name)
            yield Problem(message, row.origin.file, row.origin.sheet)
    table.rows = list(first.values())


def _overfull_hours(table: Table, suspects: list[Any]) -> Iterator[Problem]:
    for rows in grouped(suspects, attrgetter(*table.schema.key)).values():
        if len(rows) > 1 and (minutes := sum((row.minutes for row in rows), Decimal(0))) > PERIOD_MINUTES:
            others = [place_of(row) for row in rows[:-1][:10]]
            advice = Message("input.two_records") if len({row.origin.name for row in rows}) > 1 else ""
            yield Problem.at(
                rows[-1], "minutes", Message("input.overfull", minutes=minutes, others=others, advice=advice)
            )
