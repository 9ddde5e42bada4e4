"""Two reports may itemise one error differently. It is compared at the figure that both can speak of."""

from decimal import Decimal

from coes_pr22.reports.stakes import money_of
from coes_pr22.validators.core.log import FAILING
from coes_pr22.validators.core.report import Comparison, Finding, Report
from coes_pr22.validators.liquidation.figure import Figure, totals_including
from coes_pr22.validators.tables.base.grouping import grouped

_PLACE = {"subject", "term", "date", "period", "direction", "clause"}


def figure_of(about: Finding | Comparison) -> Figure:
    return Figure(about.subject or "", about.term or "", about.date, about.period, about.direction)


def at_the_grain_of(other: Report, report: Report) -> list[Finding]:
    """The open findings of `report`; those that `other` sees only inside a wrong total become that total."""
    ours, theirs = _mismatches(report), _mismatches(other)
    judged = {figure_of(row) for row in other.results.comparisons if row.status != "unknown"}

    def seen_as(finding: Finding) -> Figure | str:
        figure = figure_of(finding)
        if ours.get(figure) is finding:
            known = next((each for each in (figure, *totals_including(figure)) if each in judged), None)
            if known in theirs and money_of(theirs[known]):
                return known
        return finding.id

    groups = grouped((finding for finding in report.findings if finding.severity in FAILING), seen_as)
    return [
        _as_one(found, ours.get(key), theirs[key]) if isinstance(key, Figure) else found[0]
        for key, found in groups.items()
    ]


def _mismatches(report: Report) -> dict[Figure, Finding]:
    differing = {figure_of(row) for row in report.results.comparisons if row.status == "mismatch"}
    return {
        figure_of(finding): finding
        for finding in report.findings
        if finding.severity in ("breach", "incomplete") and finding.found and figure_of(finding) in differing
    }


def _as_one(found: list[Finding], total: Finding | None, theirs: Finding) -> Finding:
    """`found` has the gravest first."""
    if found == [total]:
        return found[0]
    money = {
        name: sum(filter(None, (getattr(finding, name) for finding in found)), Decimal("0.00"))
        for name in ("at_stake", "to_confirm")
    }
    place = theirs.model_dump(include=_PLACE)
    return (total or found[0]).model_copy(update=place | money | {"severity": found[0].severity})
