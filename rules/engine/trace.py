"""`Decimal`s that remember where they come from.

Given one, a formula returns another, so the code that computes an amount also yields its
derivation. Bare arithmetic drops the memory: combine them with formulas and `total`.
"""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

from coes_pr22.rules.engine.algebra import Evaluable
from coes_pr22.spec.language import Message


class Traced(Decimal):
    pass


class Cell(Traced):
    """A number read from one field of an input row."""

    row: Any
    field: str

    @classmethod
    def of(cls, row: Any, field: str) -> "Cell":
        cell = cls(getattr(row, field))
        cell.row, cell.field = row, field
        return cell


class Derived(Traced):
    formula: Evaluable
    arguments: tuple[Decimal, ...]

    @classmethod
    def of(cls, value: Decimal, formula: Evaluable, arguments: tuple[Decimal, ...]) -> "Derived":
        derived = cls(value)
        derived.formula, derived.arguments = formula, arguments
        return derived


class Sum(Traced):
    parts: list[Decimal]
    labels: Sequence[object]


class Stated(Traced):
    """A number that has a reason in place of a formula, such as a zero because nothing happened."""

    reason: Message

    @classmethod
    def of(cls, value: Decimal, reason: Message) -> "Stated":
        stated = cls(value)
        stated.reason = reason
        return stated


def total(values: Iterable[Decimal], labels: Sequence[object] = ()) -> Decimal:
    """The sum. `labels` name its parts in a derivation."""
    parts = list(values)
    if len(parts) == 1 and not labels:
        return parts[0]
    value = sum(parts, Decimal(0))
    if set(map(type, parts)) <= {Decimal}:
        return value
    traced = Sum(value)
    traced.parts, traced.labels = parts, labels
    return traced
