"""What every rendering of a report opens with: the verdict, the money at stake, and what was checked."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.spec.language import Lang, Message, say
from coes_pr22.spec.loading import load_messages
from coes_pr22.validators.core.report import Finding, Report
from coes_pr22.validators.tables.base.schema import schemas


@dataclass
class Stake:
    subject: str
    in_favour: Decimal = Decimal("0.00")
    against: Decimal = Decimal("0.00")
    clauses: dict[str, None] = field(default_factory=dict)

    @property
    def net(self) -> Decimal:
        return self.in_favour - self.against


@dataclass(frozen=True)
class Coverage:
    area: str
    title: str
    checked: list[str]
    skipped: dict[str, list[str]]
    """Clauses by what they lack."""
    is_in_use: bool
    """Whether the user gave any table of this area."""


def stakes(report: Report) -> list[Stake]:
    found: dict[tuple[bool, str], Stake] = {}
    for finding in report.findings:
        if finding.severity == "breach" and finding.at_stake:
            key = finding.term == PAYMENT, finding.subject or say("report.whole_market", report.lang)
            stake = found.setdefault(key, Stake(key[1]))
            stake.in_favour += max(finding.at_stake, Decimal(0))
            stake.against -= min(finding.at_stake, Decimal(0))
            stake.clauses[finding.clause] = None
    return [found[key] for key in sorted(found)]


def describe_needs(needs: Sequence[str], lang: Lang) -> str:
    def describe(need: str) -> str:
        table, _, key = need.partition(".")
        if not key:
            return need
        return (
            f"--set {key}"
            if table == "parametros"
            else say("report.column_of", lang, column=key, table=table)
        )

    either = f" {say('notation.or', lang)} "
    return ", ".join(either.join(map(describe, need.split("|"))) for need in needs)


def coverage(report: Report) -> list[Coverage]:
    given = {schemas()[name].area for file in report.inputs for name in file.tables if name in schemas()}
    areas = []
    for area, title in load_messages("area").items():
        checked = [entry.clause for entry in report.checked if entry.area == area]
        skipped: dict[str, list[str]] = {}
        for entry in report.skipped:
            if entry.area == area:
                skipped.setdefault(describe_needs(entry.missing, report.lang), []).append(entry.clause)
        if checked or skipped:
            areas.append(Coverage(area, title[report.lang], checked, skipped, bool(checked) or area in given))
    return sorted(areas, key=lambda area: not area.checked)


def headline(report: Report) -> str:
    return say(f"report.verdict_{report.verdict}", report.lang)


def tallies(report: Report) -> list[str]:
    """The counts that qualify the headline."""
    severities = Counter(finding.severity for finding in report.findings)
    carried = sum(1 for finding in report.findings if finding.caused_by and not finding.at_stake)
    statuses = Counter(comparison.status for comparison in report.results.comparisons)
    not_run = {entry.clause for entry in report.skipped}
    lines = [
        Message(
            "report.tally_findings", **{s: severities[s] for s in ("breach", "incomplete", "warning", "note")}
        )
    ]
    if carried:
        lines.append(Message("report.tally_carried", count=carried))
    if statuses:
        counts = {status: f"{statuses[status]:,}" for status in ("match", "mismatch", "unknown")}
        lines.append(Message("report.tally_figures", **counts))
    if duties := Counter(row["state"] for row in report.results.rows("attestations")):
        lines.append(
            Message(
                "attestation.count", **{state: duties[state] for state in ("attested", "refused", "open")}
            )
        )
    whole = {entry.clause for entry in report.checked} - not_run
    lines.append(Message("report.tally_clauses", checked=len(whole), skipped=len(not_run)))
    return [line.render(report.lang) for line in lines]


def place_of(finding: Finding, lang: Lang) -> str:
    """Who and when a finding is about."""
    period = finding.period and say("report.period", lang, period=finding.period)
    direction = say(f"report.{finding.direction}", lang) if finding.direction in ("subir", "bajar") else None
    return " · ".join(str(part) for part in (finding.subject, finding.date, period, direction) if part)


def source_of(finding: Finding, lang: Lang) -> str:
    if not (source := finding.source):
        return ""
    sheet = source.sheet and say("input.sheet", lang, value=source.sheet)
    row = source.row and say("input.row", lang, value=source.row)
    return ", ".join(part for part in (source.file, sheet, row) if part)
