"""Findings grouped for a page, and cut to a number that a browser shows at once."""

from collections import Counter
from dataclasses import dataclass

from coes_pr22.validators.core.report import Finding

_MOST_SHOWN = 800


@dataclass(frozen=True)
class Group:
    severity: str
    clause: str
    is_consequence: bool
    findings: list[Finding]
    count: int


def _group_of(finding: Finding) -> tuple[str, str, bool]:
    return finding.severity, finding.clause, bool(finding.caused_by) and not finding.at_stake


def grouped(findings: list[Finding]) -> list[Group]:
    """When there are too many, each subject keeps the first ones of each group."""
    seen: Counter[object] = Counter()
    ranks = []
    for finding in findings:
        ranks.append(seen[key := (_group_of(finding), finding.subject)])
        seen[key] += 1
    kept = set(sorted(range(len(findings)), key=ranks.__getitem__)[:_MOST_SHOWN])
    counts = Counter(map(_group_of, findings))
    shown: dict[tuple[str, str, bool], list[Finding]] = {key: [] for key in counts}
    for index in sorted(kept):
        shown[_group_of(findings[index])].append(findings[index])
    return [Group(*key, members, counts[key]) for key, members in shown.items()]
