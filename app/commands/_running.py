"""Runs a job, writes its files and tells the result."""

import sys
from collections.abc import Sequence
from pathlib import Path

from coes_pr22 import api
from coes_pr22.commands._console import ProgressLine, print_json
from coes_pr22.commands._options import Format
from coes_pr22.reports.files import Outputs, Wanted, outputs_of, outputs_of_months
from coes_pr22.reports.plain import printable
from coes_pr22.reports.terminal import print_summary
from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.core.check import Job
from coes_pr22.validators.core.report import MonthlyReports


def run_once(
    job: Job, paths: Sequence[Path], options: api.Options, out: Path | None, wanted: Wanted, output: Format
) -> int:
    lang = api.language_of(options)
    outcome = api.run(job, paths, options, ProgressLine(lang))
    outputs = outputs_of(outcome, wanted) if out else Outputs()
    written = outputs.write(out, outcome.case) if out else []
    if output is Format.json:
        print_json(outcome.report.model_dump(mode="json"))
    else:
        print_summary(outcome.report, written)
    _tell_of_the_files(outputs, out, output, lang)
    return outcome.report.exit_status


def run_every_month(
    job: Job, paths: Sequence[Path], options: api.Options, out: Path | None, wanted: Wanted, output: Format
) -> int:
    from coes_pr22.reports.year.terminal import print_year

    lang = api.language_of(options)
    outcomes = api.run_months(job, paths, options, ProgressLine(lang))
    reports = MonthlyReports(months=[outcome.report for outcome in outcomes])
    outputs = outputs_of_months(outcomes, wanted) if out else Outputs()
    written = outputs.write(out, outcomes[0].case) if out else []
    if output is Format.json:
        print_json(reports.model_dump(mode="json"))
    else:
        print_year(reports.months, written)
    _tell_of_the_files(outputs, out, output, lang)
    return reports.exit_status


def _tell_of_the_files(outputs: Outputs, out: Path | None, output: Format, lang: Lang) -> None:
    outdated = outputs.outdated_in(out) if out else []
    for note in [*outputs.notes, *(Message("cli.outdated", path=path) for path in outdated)]:
        print(printable(note.render(lang)), file=sys.stderr if output is Format.json else sys.stdout)
