"""Runs the checks of a job, then settles what their findings may claim."""

import datetime
from collections.abc import Collection, Hashable, Iterable
from contextlib import nullcontext
from dataclasses import replace

from coes_pr22.spec.amendments import AmendedMeanwhileError, judging
from coes_pr22.spec.language import Message
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import Check, Job, checks
from coes_pr22.validators.core.company import narrow_to_company
from coes_pr22.validators.core.log import FAILING, Entry, Log
from coes_pr22.validators.core.repeats import fold_repeats
from coes_pr22.validators.core.settings import AS_OF
from coes_pr22.validators.core.unconfirmed import report_unconfirmed
from coes_pr22.validators.core.verdicts import Run, settle
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import schemas


def run_checks(case: Case, job: Job, *, name_readings: bool = True) -> Log:
    log = Log()
    of_job = [declared for declared in checks() if job in declared.jobs]
    runs = _run_each(case, of_job, log)
    # A finding shows that something was checked, even if the rest of its clause was skipped.
    log.has_run |= any(entry.severity in FAILING for entry in log.entries)
    if name_readings:
        _name_readings(case, runs)
    report_unconfirmed(case, log, of_job, list(runs.values()))
    settle(case, log, list(runs.values()))
    narrow_to_company(case, log)
    fold_repeats(log)
    return log


def _run_each(case: Case, chosen: Iterable[Check], log: Log) -> dict[Check, Run]:
    runs = {}
    for declared in chosen:
        log.area, log.skipped_now, log.has_judged_now = declared.area, set(), False
        for clause, missing in declared.lacks(case).items():
            log.skip(clause, missing)
        if not case.missing(*declared.needs) and not _is_for_another_month(declared, case):
            runs[declared] = _run(declared, case, log)
    return runs


def _run(declared: Check, case: Case, log: Log) -> Run:
    written, log.days_now = len(log.entries), _days_of(declared, case)
    try:
        with judging(min(log.days_now), max(log.days_now)) if log.days_now else nullcontext():
            declared.run(case, log)
    except AmendedMeanwhileError as error:
        since, resolution = error.amendment.since, error.amendment.resolution
        log.incomplete(
            error.clause, Message("verdicts.amended_meanwhile", since=since, resolution=resolution)
        )
    entries, days = log.entries[written:], log.days_now
    span = (min(days), max(days)) if days else None
    for entry in entries:
        day = entry.details.get("date")
        entry.days = (day, day) if day else span
    ran = set() if declared.is_optional else set(declared.clauses) - log.skipped_now
    ran |= {clause for clause, tally in log.tallies.items() if any(tally.values())} - log.checked.keys()
    ran |= log.worked_out - log.checked.keys()
    log.checked |= dict.fromkeys(ran, declared.area)
    log.has_run |= bool(ran) or not (declared.clauses or declared.is_optional)
    for table in declared.uses:
        if (schema := schemas().get(table)) and schema.events and not case.rows(schema.row):
            key = "input.no_event_rows" if case.has(table) else "input.no_events"
            log.assume(Message(key, table=table, what=schema.description))
    has_worked = bool(ran or entries or log.has_judged_now)
    return Run(declared.clauses, declared.tables, days, declared.is_of_operation, entries, has_worked)


def _days_of(declared: Check, case: Case) -> set[datetime.date]:
    """The days that a check is about, as far as the tables that it needs show them."""
    days = {day for needed in declared.needs for way in needed.ways for day in case.inputs.days(way.table)}
    if case.month and declared.is_of_operation:
        return days.intersection(case.month.days()) or set(case.month.days())
    return days or set(filter(None, [case.get(AS_OF)]))


def months_of(case: Case, job: Job) -> list[Month]:
    """The months in which some check has operating days to judge."""
    ready = [c for c in checks() if job in c.jobs and c.is_of_operation and not case.missing(*c.needs)]
    return sorted({month for declared in ready for month in _months_of_check(declared, case)})


def _months_of_check(declared: Check, case: Case) -> Collection[Month]:
    if declared.months:
        return declared.months(case)
    tables = [way.table for needed in declared.needs[:1] for way in needed.ways]
    # An award for two years does not make twenty-four months to audit.
    stated = {day for table in tables for day in case.inputs.days(table, ranged=False)}
    return set(map(Month.of, stated or {day for table in tables for day in case.inputs.days(table)}))


def _is_for_another_month(declared: Check, case: Case) -> bool:
    if not (case.of_all_months and declared.months):
        return False
    return case.month not in declared.months(case.of_all_months)


def _name_readings(case: Case, runs: dict[Check, Run]) -> None:
    """Runs again each check that found a breach, under every other choice of the readings consulted."""
    accusing = [c for c, run in runs.items() if any(entry.severity == "breach" for entry in run.entries)]
    for name in sorted(case.readings.consulted) if accusing else ():
        for choice in readings()[name].choices:
            if choice != case.readings[name]:
                _run_each(replace(case.with_reading(name, choice), is_trial=True), accusing, other := Log())
                standing = set(map(_identity, other.entries))
                for entry in (entry for declared in accusing for entry in runs[declared].entries):
                    if entry.severity != "note" and _identity(entry) not in standing:
                        entry.rests_on.setdefault(name, choice)


def _identity(entry: Entry) -> Hashable:
    """An amount that differs is the same finding, whether or not the difference is proved."""
    details = entry.details
    about = map(details.get, ("subject", "term", "date", "period", "direction"))
    is_amount = details.get("expected") is not None and details.get("term")
    differs = is_amount and entry.severity in ("breach", "incomplete")
    return "differs" if differs else entry.severity, entry.clause, *about
