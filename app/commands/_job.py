"""`audit`, `award` and `size` differ only in the checks that they run."""

import gc
from collections.abc import Callable
from typing import TYPE_CHECKING

import typer

from coes_pr22.commands._options import (
    CompanyOption,
    CompareOption,
    DocsUrlOption,
    Format,
    FormatOption,
    LangOption,
    MonthOption,
    OutOption,
    OwnOption,
    Paths,
    ReadingOption,
    SetOption,
    XlsxOption,
    language,
)

if TYPE_CHECKING:
    from coes_pr22.validators.core.check import Job


def job_command(job: "Job") -> Callable[..., None]:
    def command(
        paths: Paths,
        output: FormatOption = Format.text,
        out: OutOption = None,
        xlsx: XlsxOption = False,
        month: MonthOption = None,
        lang: LangOption = None,
        parameters: SetOption = None,
        readings: ReadingOption = None,
        compare_readings: CompareOption = False,
        docs_url: DocsUrlOption = None,
        company: CompanyOption = None,
        own: OwnOption = None,
    ) -> None:
        gc.disable()  # The process ends with this run, and all that it builds is needed until then.
        from coes_pr22 import api
        from coes_pr22.commands._console import ProgressLine, pairs, reporting_errors
        from coes_pr22.reports.files import check_options, write_reports
        from coes_pr22.reports.terminal import print_summary

        chosen = language(lang)
        with reporting_errors(chosen, output):
            check_options(out, xlsx, docs_url)
            options: api.Options = {
                "month": month,
                "lang": chosen,
                "parameters": pairs("--set", parameters),
                "readings": pairs("--reading", readings),
                "compare_readings": compare_readings,
                "company": company,
                "own": own or (),
            }
            outcome = api.run(job, paths, options, ProgressLine(chosen))
            written = write_reports(outcome.case, outcome.report, out, xlsx, docs_url) if out else []
        if output is Format.json:
            print(outcome.report.to_json(), end="")
        else:
            print_summary(outcome.report, written)
        raise typer.Exit(outcome.report.exit_status)

    return command
