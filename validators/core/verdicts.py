"""What a finding may claim. A breach is what no completion of the evidence could excuse.

A check reports what it sees; here each would-be breach is held against the rest of the evidence, and becomes
incomplete, with its reason and its amount to confirm, unless it stands whatever is missing.
"""

import datetime
from collections.abc import Collection, Iterable
from typing import NamedTuple

from coes_pr22.rules.transitory import first_day_in_force, is_in_force
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Details, Entry, Log, Severity
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.core.settings import APPROVAL, SIMULATION, WHOLE_MARKET
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.schema import Origin, schemas


class Run(NamedTuple):
    """One check that ran, and what it wrote down."""

    clauses: tuple[str, ...]
    tables: Collection[str]
    days: Collection[datetime.date]
    is_of_operation: bool
    entries: list[Entry]
    has_worked: bool
    """False if it found nothing in its tables to work on."""


class _Place(NamedTuple):
    origin: Origin
    line: int


def is_whole_market(case: Case, *, shown: bool) -> bool:
    """What the user declared or, failing that, what the tables show."""
    declared = case.get(WHOLE_MARKET)
    return shown if declared is None else declared


def settle(case: Case, log: Log, runs: list[Run]) -> None:
    doubts = [*(doubt for inputs in case.all_inputs for doubt in inputs.doubts), *log.doubts]
    # Nothing in the company's own record changes what follows from COES's tables.
    excuses = [doubt for doubt in (*case.inputs.doubts, *log.doubts) if doubt.can_excuse]
    for run in runs:
        log.is_simulation |= run.is_of_operation and _precedes_the_text(case, run.days)
        for entry in run.entries:
            if entry.severity == "breach":
                _hold_against_evidence(entry, run, excuses, case)
    for entry in log.entries:
        _follow_causes(entry)
    for doubt in doubts:
        if doubt.severity:
            log.add(doubt.severity, _clause_of(doubt, runs, log), doubt.message, **_details_of(doubt))
    for run in runs:
        for entry in run.entries if run.is_of_operation else ():
            _hold_against_the_text_in_force(entry, case, log)


def _hold_against_evidence(entry: Entry, run: Run, doubts: Iterable[Doubt], case: Case) -> None:
    details = entry.details
    if "market_shown" in details and not is_whole_market(case, shown=details["market_shown"]):
        if case.get(WHOLE_MARKET) is None:
            _unprove(entry, Message("verdicts.market_not_shown"))
        else:
            _unprove(entry, Message("verdicts.market_is_partial"), "note")
        return
    tables = {need(table).table for table in details.get("tables", ())} or run.tables
    if doubt := next((doubt for doubt in doubts if _bears_on(doubt, details, tables)), None):
        _unprove(entry, doubt.message)


def _bears_on(doubt: Doubt, details: Details, tables: Collection[str]) -> bool:
    subject = None if "market_shown" in details else details.get("subject")
    return (
        (any(table in tables for table in doubt.tables) if doubt.tables else bool(details.get("at_stake")))
        and (not doubt.subjects or subject is None or subject in doubt.subjects)
        and (doubt.date is None or details.get("date") in (None, doubt.date))
        and (doubt.period is None or details.get("period") in (None, doubt.period))
    )


def _follow_causes(entry: Entry) -> None:
    """A total that only carries other errors is no more proved than they are."""
    causes = entry.details.get("caused_by", ())
    only_carries = entry.severity == "breach" and causes and not entry.details.get("at_stake")
    if only_carries and (doubt := causes[0].doubt) and all(cause.doubt for cause in causes):
        _unprove(entry, doubt, causes[0].severity)


def _precedes_the_text(case: Case, days: Collection[datetime.date]) -> bool:
    return bool(days) and not is_in_force(min(days), case.get(APPROVAL))


def _hold_against_the_text_in_force(entry: Entry, case: Case, log: Log) -> None:
    if not clauses()[entry.clause].is_of_pr22 or not _precedes_the_text(case, entry.days or ()):
        return
    if entry.severity == "breach":
        log.is_simulation = True
        if not case.get(SIMULATION):
            since = first_day_in_force(case.get(APPROVAL))
            _unprove(entry, Message("verdicts.not_in_force", since=since, clause=entry.clause))
            entry.clause = "DT.2"


def _unprove(entry: Entry, doubt: Message, severity: Severity = "incomplete") -> None:
    stake = entry.details.get("at_stake") if severity == "incomplete" else None
    entry.severity, entry.doubt = severity, doubt
    entry.details = entry.details | {"at_stake": None, "to_confirm": stake}


def _clause_of(doubt: Doubt, runs: list[Run], log: Log) -> str:
    """Failing one of its own or of its table, the clause that judged most of what it could bear on."""
    if stated := next(filter(None, [doubt.clause, *(schemas()[t].clause for t in doubt.tables)]), None):
        return stated
    readers = [run for run in runs if any(table in run.tables for table in doubt.tables)] or runs
    candidates = [clause for run in readers for clause in run.clauses] or list(clauses())
    return max(candidates, key=lambda c: (sum(log.tallies.get(c, {}).values()), c in log.worked_out))


def _details_of(doubt: Doubt) -> Details:
    return {
        "subject": next(iter(doubt.subjects)) if len(doubt.subjects) == 1 else None,
        "date": doubt.date,
        "period": doubt.period,
        "to_confirm": doubt.to_confirm,
        "row": _Place(doubt.origin, doubt.line or 0) if doubt.origin else None,
    }
