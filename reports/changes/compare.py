"""Matches the findings and the amounts of two reports."""

import json
import re
from collections.abc import Hashable, Iterator
from decimal import Decimal
from itertools import zip_longest

from coes_pr22.reports.causes import only_carries
from coes_pr22.reports.changes.grain import at_the_grain_of, figure_of
from coes_pr22.reports.changes.revision import Amount, Change, Condition, Revision, Status
from coes_pr22.reports.comparison_totals import comparison_totals
from coes_pr22.reports.stakes import NOTHING, company_of, worth
from coes_pr22.reports.wording import TERM_NAMES
from coes_pr22.rules.anexo_iv_terms import PAYMENT, TERMS
from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.core.report import Finding, Report
from coes_pr22.validators.liquidation.figure import Figure, totals_including
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.problems import InputError, Problem

_MONTH = re.compile("[0-9]{4}-(0[1-9]|1[0-2])")


def read_report(content: bytes, name: str) -> Report:
    """In UTF-8 or, as PowerShell redirects it, in UTF-16."""
    try:
        parsed = json.loads(content)
        if isinstance(parsed, dict) and "months" in parsed:
            raise InputError([Problem(Message("changes.several_months"), name)])
        if isinstance(parsed, dict) and isinstance(parsed.get("format"), int) and parsed["format"] > 1:
            raise InputError([Problem(Message("changes.newer_format", format=parsed["format"]), name)])
        report = Report.model_validate(parsed)
        if report.month is not None and not _MONTH.fullmatch(report.month):
            raise ValueError(report.month)
        return report
    except (ValueError, RecursionError):
        raise InputError([Problem(Message("changes.not_a_report"), name)]) from None


def compare(old: Report, new: Report, lang: Lang | None = None) -> Revision:
    """Raises `InputError` unless both are about the same month, job and company."""
    if faults := list(_mismatches(old, new)):
        raise InputError(map(Problem, faults), lang or new.lang)
    return Revision(
        lang=lang or new.lang,
        month=new.month or old.month,
        company=new.company,
        simulation=old.simulation or new.simulation,
        changes=list(_changes(old, new)),
        amounts=list(_amounts(old, new)),
        conditions=list(_conditions(old, new)),
    )


def _mismatches(old: Report, new: Report) -> Iterator[Message]:
    if old.month and new.month and old.month != new.month:
        yield Message("changes.other_month", old=old.month, new=new.month)
    if old.job != new.job:
        yield Message("changes.other_job", old=old.job, new=new.job)
    if old.company != new.company:
        everyone = Message("changes.everyone")
        yield Message("changes.other_company", old=old.company or everyone, new=new.company or everyone)


def _identity(finding: Finding) -> Hashable:
    """A figure stays the same one when its error changes sign, or can no longer be proved."""
    place = finding.subject, finding.term, finding.date, finding.period, finding.direction
    if finding.term in TERM_NAMES and finding.found is not None and finding.severity != "dispute":
        return place
    return *place, finding.clause, finding.code


def _changes(old: Report, new: Report) -> Iterator[Change]:
    before, after = (grouped(at_the_grain_of(*pair), _identity) for pair in ((new, old), (old, new)))
    second_look = _SecondLook(old, new)
    for identity in dict.fromkeys([*before, *after]):
        for was, now in zip_longest(before.get(identity, ()), after.get(identity, ())):
            finding: Finding = now or was
            is_unchecked = not now and not second_look.covers(was)
            status: Status = "new" if not was else "remaining" if now or is_unchecked else "corrected"
            has_money = any(f and (f.at_stake is not None or f.to_confirm is not None) for f in (was, now))
            amounts = [(worth(f) if f else NOTHING) if has_money else None for f in (was, now)]
            yield Change(
                status=status,
                **finding.model_dump(include={"subject", "term", "clause", "date", "period", "direction"}),
                before=amounts[0],
                after=None if is_unchecked else amounts[1],
                company=company_of(finding, new if now else old),
                severity_before=was.severity if was else None,
                severity_after=now.severity if now else None,
                unchecked=is_unchecked,
                carried=all(only_carries(f) for f in (was, now) if f),
                message=finding.message,
            )


def _places(report: Report) -> set[str]:
    """The subjects and the days that its results speak of."""
    tables = report.results.model_dump(mode="json").values()
    rows = (row for table in tables if isinstance(table, list) for row in table if isinstance(row, dict))
    return {
        str(row[key]) for row in rows for key in ("urs", "subject", "participant", "date") if row.get(key)
    }


class _SecondLook:
    """Whether the new report judged again what an old finding was about. Absence alone corrects nothing."""

    def __init__(self, old: Report, new: Report) -> None:
        self._was_compared = set(map(figure_of, old.results.comparisons))
        self._statuses = {figure_of(row): row.status for row in new.results.comparisons}
        self._terms = {(total.subject, total.term): total.status for total in comparison_totals(new)}
        self._dropped = _places(old) - _places(new)
        self._newly_skipped = {entry.clause for entry in new.skipped} - {
            entry.clause for entry in old.skipped
        }
        self._judged = {entry.clause for entry in new.checked if entry.count != 0}
        self._has_own_record = any(file.own for file in new.inputs)

    def covers(self, finding: Finding) -> bool:
        figure = figure_of(finding)
        if finding.severity != "dispute" and figure in self._was_compared:
            return self._matches(figure)
        day = finding.date and finding.date.isoformat()
        if finding.clause in self._newly_skipped or self._dropped & {finding.subject, day}:
            return False
        if finding.severity == "dispute":
            return self._has_own_record
        return finding.severity == "incomplete" or finding.clause in self._judged

    def _matches(self, figure: Figure) -> bool:
        """The figure itself or, where the revision is itemised otherwise, one that holds it or its parts."""
        for known in (figure, *totals_including(figure)):
            if known in self._statuses and known.term == figure.term:
                return self._statuses[known] == "match"
        return figure.date is None and self._terms.get((figure.subject, figure.term)) == "match"


def _totals(report: Report) -> dict[tuple[str, str], tuple[Decimal | None, Decimal | None]]:
    """Published and recomputed, for each subject and term."""
    due = {(row.urs, str(term)): getattr(row, term) for row in report.results.settlement for term in TERMS}
    due |= {(row.participant, PAYMENT): row.amount for row in report.results.payments}
    published = {(total.subject, total.term): total.published for total in comparison_totals(report)}
    return {key: (published.get(key), due.get(key)) for key in dict.fromkeys([*due, *published])}


def _amounts(old: Report, new: Report) -> Iterator[Amount]:
    before, after = _totals(old), _totals(new)
    for subject, term in dict.fromkeys([*after, *before]):
        was, now = (totals.get((subject, term), (None, None)) for totals in (before, after))
        if was != now:
            yield Amount(
                subject=subject,
                term=term,
                published_before=was[0],
                published_after=now[0],
                recomputed_before=was[1],
                recomputed_after=now[1],
            )


def _conditions(old: Report, new: Report) -> Iterator[Condition]:
    hashes = [{file.file: file.sha256 for file in report.inputs} for report in (old, new)]
    kinds = {
        "file": hashes,
        "reading": [old.readings, new.readings],
        "parameter": [old.parameters, new.parameters],
    }
    for kind, (before, after) in kinds.items():
        # A later version knows more readings, which is no change of the user's.
        names = before.keys() & after.keys() if kind == "reading" else before.keys() | after.keys()
        for name in sorted(names):
            if before.get(name) != after.get(name):
                yield Condition(kind=kind, name=name, before=before.get(name), after=after.get(name))
