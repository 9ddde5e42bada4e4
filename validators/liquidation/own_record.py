"""The company's own record laid over COES's: which hours the two tell differently."""

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from coes_pr22.validators.core.needs import need
from coes_pr22.validators.inputs.words import word_key
from coes_pr22.validators.liquidation.book import Book, days_read
from coes_pr22.validators.liquidation.evidence import MissingDays
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.columns import WHOLE_PERIOD
from coes_pr22.validators.tables.liquidation import Award, Deficit, Isolated, Reserve, Unavailability


class Record(NamedTuple):
    """A table that both sides keep."""

    table: Any
    term: str
    fields: tuple[str, ...]
    """What a row states, besides its minutes. The first is its size."""
    subject: str = "urs"


RECORDS = (
    Record(Reserve, "AR", ("programmed_mw", "executed_mw", "cause", "market")),
    Record(Deficit, "PRNS", ("mw", "attributable")),
    Record(Unavailability, "PRNDI", ("mw", "attributable")),
    Record(Award, "RAd", ("mw", "price")),
    Record(Isolated, "CO", ("energy_without_mwh", "energy_with_mwh", "variable_cost"), "group"),
)
Stretches = dict[tuple[Any, ...], Decimal]
"""For how many minutes each set of values held, however the hour was cut into rows."""


@dataclass(frozen=True)
class Disagreement:
    record: Record
    figure: Figure
    coes: Sequence[Any]
    own: Sequence[Any]


def stretches_of(record: Record, rows: Iterable[Any]) -> Stretches:
    minutes: Stretches = {}
    for row in rows:
        values = (
            _of_reserve(row) if record.table is Reserve else tuple(getattr(row, f) for f in record.fields)
        )
        lasted = getattr(row, "minutes", WHOLE_PERIOD)
        if lasted and any(value for value in values if isinstance(value, Decimal)):
            minutes[values] = minutes.get(values, 0) + lasted
    return minutes


def _of_reserve(row: Reserve) -> tuple[Any, ...]:
    """A blank means that the programme was executed, and then no cause matters."""
    executed = row.programmed_mw if row.executed_mw is None else row.executed_mw
    return row.programmed_mw, executed, None if executed == row.programmed_mw else row.cause, row.market


class OwnRecord:
    def __init__(self, ledger: Ledger, own: Inputs) -> None:
        self._ledger, self._book = ledger, ledger.book
        spellings = {word_key(name): name for name in ledger.book.subjects}
        self._rows = {
            r: list(_spelled(r, own.rows(r.table), spellings)) for r in RECORDS if own.has(need(r.table))
        }
        self._subjects = {getattr(row, r.subject) for r, rows in self._rows.items() for row in rows}
        self._days = {row.date for rows in self._rows.values() for row in rows}
        self._without_reserve = MissingDays(ledger).without_reserve
        self.compared = Counter[tuple[Record, str]]()
        """How many hours of each subject, alike or not."""
        self.unmatched: dict[tuple[Record, str], list[Any]] = {}
        """Own rows of the month for which COES's side is missing, so that they dispute nothing."""
        self.disagreements = [each for record in self._rows for each in self._compare(record)]

    @property
    def covers_the_month(self) -> bool:
        return self._book.month is not None and not self._days.isdisjoint(self._book.month.days())

    def _compare(self, record: Record) -> Iterator[Disagreement]:
        days, month = days_read(self._book.month, record.table), days_read(self._book.month, Deficit)
        coes = _by_figure(record, self._book.rows(record.table))
        own = _by_figure(record, (row for row in self._rows[record] if row.date in days))
        unshown = self._subjects_not_shown(record)
        for figure in sorted(coes.keys() | own.keys()):
            theirs, ours = coes.get(figure, []), own.get(figure, [])
            if figure.subject not in self._subjects or figure.date not in self._days:
                continue
            if figure.subject in unshown or not self._shows_day(record, figure.date):
                if figure.date in month:
                    self.unmatched.setdefault((record, figure.subject), []).extend(ours)
                continue
            self.compared[record, figure.subject] += figure.date in month
            unstated = _columns_left_out(ours)
            if stretches_of(record, ours) != stretches_of(
                record, (row._replace(**unstated) for row in theirs)
            ):
                if len(theirs) == len(ours) == 1:
                    ours = [ours[0]._replace(**{name: getattr(theirs[0], name) for name in unstated})]
                yield Disagreement(record, figure, theirs, ours)

    def _subjects_not_shown(self, record: Record) -> set[str]:
        """Those for which the lack of a row of COES's does not mean that COES has none."""
        book = self._book
        unshown = {
            name for name in self._subjects if name not in book.subjects or self._ledger.has_no_rows(name)
        }
        if book.case.has(record.table):
            return unshown
        settled = {row.urs for row in book.published if row.term == record.term and row.amount}
        return self._subjects if record.table is Reserve else unshown | settled

    def _shows_day(self, record: Record, day: datetime.date | None) -> bool:
        return day in self._book.known_days and not (record.table is Reserve and day in self._without_reserve)


def as_the_company_has_it(book: Book, disagreements: Iterable[Disagreement]) -> Book:
    for record, found in grouped(disagreements, lambda each: each.record).items():
        replaced = {row for each in found for row in each.coes}
        kept = [row for row in book.rows(record.table) if row not in replaced]
        book = book.with_rows(record.table, [*kept, *(row for each in found for row in each.own)])
    return book


def _spelled(record: Record, rows: Iterable[Any], spellings: dict[str, str]) -> Iterator[Any]:
    """With each URS spelled as in COES's tables."""
    exact = set(spellings.values())
    for row in rows:
        name = getattr(row, record.subject)
        yield row if name in exact else row._replace(**{record.subject: spellings.get(word_key(name), name)})


def _by_figure(record: Record, rows: Iterable[Any]) -> dict[Figure, list[Any]]:
    def figure(row: Any) -> Figure:
        when = row.date, getattr(row, "period", None), getattr(row, "direction", None)
        return Figure(getattr(row, record.subject), record.term, *when)

    return grouped(rows, figure)


def _columns_left_out(own: Sequence[Any]) -> dict[str, Any]:
    """A record of reserve that lacks one of these columns says nothing of it. Each has its default."""
    defaults = {name: Reserve._field_defaults[name] for name in ("executed_mw", "cause", "market")}
    if not own or not isinstance(own[0], Reserve):
        return {}
    return {
        name: default
        for name, default in defaults.items()
        if all(name not in row.origin.letters and getattr(row, name) == default for row in own)
    }
