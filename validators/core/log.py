"""Where checks write down what they found, what they assumed and what they could not check."""

import datetime
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, TypedDict, Unpack

from coes_pr22.spec.clauses import cite
from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.schema import Row

Severity = Literal["breach", "incomplete", "warning", "note"]
Value = Decimal | int | bool | str | datetime.date | Message | None


class Details(TypedDict, total=False):
    subject: str | None
    term: str | None
    date: datetime.date | None
    period: int | None
    direction: str | None
    expected: Value
    found: Value
    row: Row | None
    """The row at fault."""
    at_stake: Decimal | None
    """Soles that this finding alone accounts for: positive if the subject is owed them."""
    caused_by: Sequence["Entry"]
    remarks: Sequence[Message]
    """Further sentences of the message."""
    derive: Callable[[], Decimal | None] | None
    """Recomputes `expected` on traced numbers. Called only if the report has room for the derivation."""


def located(row: Row, subject: str | None = None) -> Details:
    """The details that a row itself gives: its URS, date, period and direction."""
    return {
        "row": row,
        "subject": subject or getattr(row, "urs", None),
        "date": getattr(row, "date", None),
        "period": getattr(row, "period", None),
        "direction": getattr(row, "direction", None),
    }


@dataclass(eq=False)
class Entry:
    severity: Severity
    clause: str
    message: Message
    details: Details


@dataclass
class Log:
    area: str = ""
    entries: list[Entry] = field(default_factory=list)
    checked: dict[str, str] = field(default_factory=dict)
    """The area of each clause that was checked."""
    skipped: dict[tuple[str, tuple[str, ...]], str] = field(default_factory=dict)
    assumptions: list[Message] = field(default_factory=list)
    results: dict[str, list[Mapping[str, Value]]] = field(default_factory=dict)
    month: str | None = None
    has_run: bool = False
    skipped_now: set[str] = field(default_factory=set)

    def add(self, severity: Severity, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        self.entries.append(Entry(severity, cite(clause), message, details))
        return self.entries[-1]

    def breach(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        """The norm was not followed."""
        return self.add("breach", clause, message, **details)

    def incomplete(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        """A table is there, but lacks a row or a cell that the check needs."""
        return self.add("incomplete", clause, message, **details)

    def warning(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        return self.add("warning", clause, message, **details)

    def note(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        return self.add("note", clause, message, **details)

    def skip(self, clause: str, missing: Sequence[str]) -> None:
        """The running check leaves this clause unchecked, for lack of these tables, columns or settings."""
        self.skipped[cite(clause), tuple(missing)] = self.area
        self.skipped_now.add(clause)

    def assume(self, message: Message) -> None:
        self.assumptions.append(message)

    def result(self, key: str, rows: Iterable[Mapping[str, Value]]) -> None:
        """Adds rows, already rounded, to a table of `results` that a `results.yaml` describes."""
        self.results.setdefault(key, []).extend(rows)
