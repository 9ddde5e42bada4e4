"""What a report lets one company claim, and what must stay out of its letter."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.reports.stakes import NOTHING, worth
from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.report import Derivation, Finding, Report
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.problems import InputError, Problem


def total(findings: Iterable[Finding]) -> Decimal:
    return sum(map(worth, findings), NOTHING)


@dataclass(frozen=True)
class Observation:
    """Findings of one subject, term and cause, in the order of time."""

    findings: list[Finding]

    @property
    def largest(self) -> Finding:
        return max(self.findings, key=worth)

    @property
    def amount(self) -> Decimal:
        return total(self.findings)


@dataclass(frozen=True)
class Claim:
    company: str | None
    """`None` if the tables do not name it."""
    breaches: list[Observation]
    disputes: list[Observation]
    against: list[Finding]
    unproved: list[Finding]
    without_money: list[Finding]

    def __bool__(self) -> bool:
        return bool(self.breaches or self.disputes)

    def left_out(self) -> list[Message]:
        """For the user, never for COES."""
        kinds = [
            ("letter.left_against", self.against),
            ("letter.left_unproved", self.unproved),
            ("letter.left_without_money", self.without_money),
        ]
        told = [Message(key, count=len(found), amount=abs(total(found))) for key, found in kinds if found]
        unheld = {o.largest.subject for o in (*self.breaches, *self.disputes) if not o.largest.company}
        assumed = [Message("letter.taken_as_yours", urs=sorted(map(str, unheld)))] if len(unheld) > 1 else []
        return [*(told or [Message("letter.nothing_left_out")]), *assumed]


def claim_of(report: Report) -> Claim:
    """Raises `InputError` if the report is of several companies."""
    proved = [finding for finding in report.findings if finding.severity in ("breach", "dispute")]
    in_favour = [finding for finding in proved if worth(finding) > 0 and finding.subject]
    companies = sorted({*report.holders.values(), *(f.company for f in in_favour if f.company)})
    if len(companies) > 1:
        raise InputError([Problem(Message("letter.several_companies", companies=companies), "--letter")])
    if report.holders and not report.company:
        # A URS with no holder, beside others that have one, may be anybody's.
        in_favour = [finding for finding in in_favour if finding.company]
    listed = {finding.id for finding in in_favour}
    rest = [finding for finding in proved if finding.id not in listed]
    return Claim(
        report.company or next(iter(companies), None),
        _observations(finding for finding in in_favour if finding.severity == "breach"),
        _observations(finding for finding in in_favour if finding.severity == "dispute"),
        against=[finding for finding in rest if worth(finding) < 0],
        unproved=[finding for finding in report.findings if finding.severity == "incomplete"],
        without_money=[f for f in rest if worth(f) > 0 or not (worth(f) or f.caused_by)],
    )


def _observations(findings: Iterable[Finding]) -> list[Observation]:
    kinds = grouped(findings, lambda f: (f.subject, f.term, f.clause, f.code, f.cause_code, *f.rests_on))
    found = [
        Observation(sorted(alike, key=lambda f: (str(f.date), f.period or 0))) for alike in kinds.values()
    ]
    return sorted(found, key=lambda observation: -observation.amount)


def workings(finding: Finding) -> Iterator[tuple[str | None, Derivation]]:
    """The formulas that give its amount, each with its hour if the amount is a sum of hours."""
    if not (whole := finding.derivation):
        return
    # A payment has just two shares, and COES needs both to follow it.
    for line in whole.parts if finding.term == PAYMENT and not whole.numbers else [whole]:
        yield from _formulas_in(line, None)


def _formulas_in(line: Derivation, hour: str | None) -> Iterator[tuple[str | None, Derivation]]:
    if line.numbers:
        yield hour, line
        yield from ((hour, part) for part in line.parts if part.numbers and part.value.startswith("S/"))
    elif line.parts:
        yield from _formulas_in(line.parts[0], line.parts[0].label)
