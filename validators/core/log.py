"""Where checks write down what they judged, found and assumed, and what they could not check."""

import datetime
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple, TypedDict, Unpack

from coes_pr22.spec.clauses import cite
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.needs import Need, Needed, need
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.schema import Row

Severity = Literal["breach", "dispute", "incomplete", "warning", "note"]
FAILING: tuple[Severity, ...] = ("breach", "dispute", "incomplete")
Counted = Literal["figures", "rows", "periods", "days", "cycles", "subjects"]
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
    own_row: Row | None
    """In a dispute, the user's row beside COES's."""
    at_stake: Decimal | None
    """Soles that this breach alone accounts for: positive if the subject is owed them."""
    to_confirm: Decimal | None
    """The same, for what is incomplete or in dispute."""
    amounts: tuple[Decimal, Decimal]
    """In a dispute, the term's amount under COES's record and under the user's."""
    caused_by: Sequence["Entry"]
    cause: Message | None
    """The mistake that gives exactly the figure found. It follows the message."""
    remarks: Sequence[Message]
    """Further sentences of the message."""
    derive: Callable[[], Decimal | None] | None
    """Recomputes `expected` on traced numbers. Called only if the report has room for the derivation."""
    market_shown: bool
    """Given only if the conclusion depends on other companies' data: whether the tables show it whole."""
    tables: Sequence[Needed]
    """The tables that the conclusion rests on, if fewer than its check reads."""
    repeats: Literal["subject", "day", "period"]
    """Findings of this kind and subject are told once: in all, for each day or for each period."""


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
    doubt: Message | None = None
    """Why a would-be breach is not proved."""
    rests_on: dict[str, str] = field(default_factory=dict)
    """Each reading that would remove it, with the choice that does."""
    days: tuple[datetime.date, datetime.date] | None = None
    """The first and the last day that it is about."""


class Tally(NamedTuple):
    counted: Counted
    number: int


class Log:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.doubts: list[Doubt] = []
        self.checked: dict[str, str] = {}
        """The area of each clause whose check ran."""
        self.tallies: dict[str, dict[Counted, int]] = {}
        self.worked_out: set[str] = set()
        self.skipped: dict[tuple[str, tuple[Need, ...]], str] = {}
        self.assumptions: list[Message] = []
        self.results: dict[str, list[Mapping[str, Value]]] = {}
        self.month: str | None = None
        self.has_run = self.is_simulation = False
        # The rest is about the running check.
        self.area = ""
        self.has_judged_now = False
        self.skipped_now: set[str] = set()
        self.days_now: set[datetime.date] = set()
        """Its operating days. It adds those that no loaded table shows."""

    def add(self, severity: Severity, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        self.entries.append(Entry(severity, cite(clause), message, details))
        return self.entries[-1]

    def breach(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        """The norm was not followed, as far as the check can see. `verdicts.py` has the last word."""
        return self.add("breach", clause, message, **details)

    def dispute(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        """The user's own record differs from COES's."""
        return self.add("dispute", clause, message, **details)

    def incomplete(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        """A table is there, but lacks a row or a cell that the check needs."""
        return self.add("incomplete", clause, message, **details)

    def warning(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        return self.add("warning", clause, message, **details)

    def note(self, clause: str, message: Message, **details: Unpack[Details]) -> Entry:
        return self.add("note", clause, message, **details)

    def doubt(self, doubt: Doubt) -> None:
        """Questions an input before it accuses anyone, in this check or in any other."""
        self.doubts.append(doubt)

    def judged(self, clause: str, number: int, counted: Counted) -> None:
        """The clause was held against this many things of the case, rightly or wrongly done."""
        tally = self.tallies.setdefault(cite(clause), {})
        tally[counted] = tally.get(counted, 0) + number
        self.has_judged_now |= number > 0

    def recomputed(self, clause: str) -> None:
        """The clause gave a result, whether or not there was a figure of COES's to hold it against."""
        self.worked_out.add(cite(clause))

    def tally(self, clause: str) -> Tally | None:
        """The commonest kind of thing that the clause judged."""
        tallies = [Tally(*pair) for pair in self.tallies.get(clause, {}).items()]
        return max(tallies, key=lambda tally: tally.number, default=None)

    def skip(self, clause: str, missing: Iterable[Needed]) -> None:
        """The running check leaves this clause unchecked, for lack of these tables, columns or settings."""
        self.skipped[cite(clause), tuple(map(need, missing))] = self.area
        self.skipped_now.add(clause)

    def assume(self, message: Message) -> None:
        self.assumptions.append(message)

    def result(self, key: str, rows: Iterable[Mapping[str, Value]]) -> None:
        """Adds rows, already rounded, to a table of `results` that a `results.yaml` describes."""
        self.results.setdefault(key, []).extend(rows)
