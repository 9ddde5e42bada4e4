"""The short summary that a run prints."""

from pathlib import Path

from coes_pr22.reports.plain import printable
from coes_pr22.validators.report import Report


def print_summary(report: Report, written: list[Path]) -> None:
    for finding in report.findings:
        print(printable(f"{finding.severity} {finding.clause} {finding.subject or ''}: {finding.message}"))
