"""Rows by a key, in their order."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import groupby
from typing import TypeVar

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)


def grouped(rows: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for row in rows:
        groups.setdefault(key(row), []).append(row)
    return groups


def stretches_of(column: Iterable[K]) -> dict[K, list[slice]]:
    """Where each value stands. Quick where equal ones come together, as a table's days do."""
    stretches: dict[K, list[slice]] = {}
    end = 0
    for value, equals in groupby(column):
        start, end = end, end + len(list(equals))
        stretches.setdefault(value, []).append(slice(start, end))
    return stretches


def gathered(column: Sequence[T], stretches: Iterable[slice]) -> list[T]:
    found: list[T] = []
    for stretch in stretches:
        found += column[stretch]
    return found
