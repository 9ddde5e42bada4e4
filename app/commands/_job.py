"""`audit`, `award` and `size` differ only in the checks that they run."""

import gc
import sys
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
    LetterOption,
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

# A thread that reads files needs the interpreter only for instants; by default it waits 5 ms for each.
_TURN_SECONDS = 0.0003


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
        letter: LetterOption = False,
    ) -> None:
        gc.disable()  # The process ends with this run, and all that it builds is needed until then.
        sys.setswitchinterval(_TURN_SECONDS)
        from coes_pr22 import api
        from coes_pr22.commands._console import pairs, reporting_errors
        from coes_pr22.commands._running import run_every_month, run_once
        from coes_pr22.reports.files import Wanted

        chosen, wanted = language(lang), Wanted(xlsx, letter, docs_url)
        with reporting_errors(chosen, output):
            wanted.verify(out)
            options: api.Options = {
                "month": month,
                "lang": chosen,
                "parameters": pairs("--set", parameters),
                "readings": pairs("--reading", readings),
                "compare_readings": compare_readings,
                "company": company,
                "own": own or (),
            }
            run = run_every_month if job == "audit" and month == api.EVERY_MONTH else run_once
            status = run(job, paths, options, out, wanted, output)
        raise typer.Exit(status)

    return command
