"""Findings by cause, as every rendering shows them. report.json keeps one finding for each figure."""

import datetime
from collections import Counter
from collections.abc import Hashable
from decimal import Decimal
from typing import NamedTuple, get_args

from coes_pr22.reports.stakes import Balance, balance_of, money_of, worth
from coes_pr22.reports.wording import SEVERITIES, TERM_NAMES, clause_title, extent_of
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.core.log import FAILING, Severity
from coes_pr22.validators.core.report import Finding, Report
from coes_pr22.validators.tables.base.grouping import grouped


class Cause(NamedTuple):
    findings: list[Finding]
    reason: str | None
    """What they have in common: the mistake that gives their figures, or the doubt that holds them back."""
    title: str
    balance: Balance
    lang: Lang
    is_simulated: bool

    @property
    def severity(self) -> Severity:
        return self.findings[0].severity

    @property
    def is_consequence(self) -> bool:
        return only_carries(self.findings[0])

    @property
    def is_open(self) -> bool:
        """Whether it asks something of the user."""
        return self.severity in FAILING and not self.is_consequence

    @property
    def clauses(self) -> list[str]:
        return list(dict.fromkeys(finding.clause for finding in self.findings))

    @property
    def label(self) -> str:
        return say("report.consequence" if self.is_consequence else SEVERITIES[self.severity], self.lang)

    @property
    def amounts(self) -> list[str]:
        phrases = self.balance.phrases(self.lang)
        if self.severity == "breach" and not self.is_simulated:
            return phrases
        key = "overview.if_in_force" if self.is_simulated else "overview.if_confirmed"
        return [say(key, self.lang, money=phrase) for phrase in phrases]

    @property
    def summary(self) -> str:
        """One sentence for them all; where no reason is known, that of the dearest."""
        dearest = max(self.findings, key=lambda finding: abs(worth(finding)))
        return self.reason or say("overview.for_example", self.lang, finding=dearest.message)

    @property
    def extent(self) -> str:
        return extent_of(self.findings, self.lang)


def only_carries(finding: Finding) -> bool:
    """A total that is wrong only because its parts are."""
    return bool(finding.caused_by) and not money_of(finding)


def causes_of(report: Report) -> list[Cause]:
    """The gravest first and, among those, the dearest."""
    doubts = {finding.doubt for finding in report.findings if finding.doubt}
    subjects = Counter(cause for cause, _ in {(f.cause, f.subject) for f in report.findings} if cause)
    widespread = {cause for cause, count in subjects.items() if count > 1}

    def doubt_of(finding: Finding) -> str | None:
        return finding.doubt or (finding.message if finding.message in doubts else None)

    causes = []
    for findings in grouped(
        report.findings, lambda finding: _kind(finding, doubt_of(finding), widespread)
    ).values():
        doubt = None if only_carries(findings[0]) else doubt_of(findings[0])
        mistakes = {finding.cause for finding in findings}
        reason = doubt or (mistakes.pop() if len(mistakes) == 1 else None)
        findings.sort(key=lambda f: (f.subject or "", f.date or datetime.date.min, f.period or 0))
        causes.append(
            Cause(
                findings,
                reason,
                _title(findings, doubt, report),
                balance_of(findings, report, findings[0].severity),
                report.lang,
                report.simulation,
            )
        )
    return sorted(causes, key=_importance)


def is_unread(finding: Finding, report: Report) -> bool:
    """Whether it tells of a file or a sheet that was passed over."""
    source = finding.source
    return (
        finding.severity == "incomplete"
        and source is not None
        and any(p.file == source.file and p.sheet in (None, source.sheet) for p in report.passed_over)
        and not finding.doubt
    )


def _title(findings: list[Finding], doubt: str | None, report: Report) -> str:
    if only_carries(findings[0]):
        return say("overview.carried", report.lang)
    if any(is_unread(finding, report) for finding in findings):
        return say("overview.unread", report.lang)
    if doubt and len({finding.clause for finding in findings}) > 1:
        return say("overview.doubt", report.lang)
    return clause_title(findings[0].clause, report.lang)


def _kind(finding: Finding, doubt: str | None, widespread: set[str]) -> Hashable:
    if only_carries(finding):
        return finding.severity
    if doubt:
        return finding.severity, doubt
    if finding.cause:
        # One mistake on several days of a URS is one cause; across URS, only if it is told in the same words.
        whose = finding.cause if finding.cause in widespread else finding.subject
        return finding.severity, finding.clause, finding.term, finding.cause_code, whose
    if finding.term in TERM_NAMES and finding.severity == "breach":
        # Too much in one hour and too little in the next are one story; another URS's need not be.
        return finding.severity, finding.clause, finding.term, finding.subject, None
    return finding.severity, finding.clause, finding.code


def _importance(cause: Cause) -> tuple[bool, int, bool, Decimal]:
    return (
        not cause.is_open,
        get_args(Severity).index(cause.severity),
        cause.is_consequence,
        -cause.balance.size,
    )


def first_of_each(causes: list[Cause], most: int) -> set[str]:
    """The ids of so many findings. When there are more, each subject keeps the first ones of each cause."""
    seen: Counter[tuple[int, str | None]] = Counter()
    ranks = {}
    for index, cause in enumerate(causes):
        for finding in cause.findings:
            ranks[finding.id] = seen[index, finding.subject]
            seen[index, finding.subject] += 1
    return set(sorted(ranks, key=ranks.__getitem__)[:most])
