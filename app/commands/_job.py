"""`audit`, `award` and `size` differ only in the checks that they run."""

import gc
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click
from click.exceptions import Exit

from coes_pr22.commands._options import (
    Format,
    described,
    docs_url_option,
    format_option,
    lang_option,
    month_option,
    option,
    out_option,
    paths_argument,
    reading_option,
    set_option,
    xlsx_option,
)
from coes_pr22.spec.language import Lang

if TYPE_CHECKING:
    from coes_pr22.validators.core.check import Job

# A thread that reads files needs the interpreter only for instants; by default it waits 5 ms for each.
_TURN_SECONDS = 0.0003


def job_command(job: "Job", help_key: str) -> click.Command:
    @described(help_key)
    @paths_argument
    @format_option
    @out_option("cli.out")
    @xlsx_option
    @month_option
    @lang_option
    @set_option
    @reading_option
    @option("cli.compare_readings", "--compare-readings", is_flag=True)
    @docs_url_option
    @option("cli.company", "--company", metavar="NAME")
    @option("cli.own", "--own", type=Path, metavar="PATH", multiple=True)
    @option("cli.letter", "--letter", is_flag=True)
    def command(
        paths: Sequence[Path],
        output: Format,
        out: Path | None,
        xlsx: bool,
        month: str | None,
        lang: Lang,
        parameters: Sequence[str],
        readings: Sequence[str],
        compare_readings: bool,
        docs_url: str | None,
        company: str | None,
        own: Sequence[Path],
        letter: bool,
    ) -> None:
        gc.disable()  # The process ends with this run, and all that it builds is needed until then.
        sys.setswitchinterval(_TURN_SECONDS)
        from coes_pr22 import api
        from coes_pr22.commands._console import pairs, reporting_errors
        from coes_pr22.commands._running import run_every_month, run_once
        from coes_pr22.reports.files import Wanted

        wanted = Wanted(xlsx, letter, docs_url)
        with reporting_errors(lang, output):
            wanted.verify(out)
            options: api.Options = {
                "month": month,
                "lang": lang,
                "parameters": pairs("--set", parameters),
                "readings": pairs("--reading", readings),
                "compare_readings": compare_readings,
                "company": company,
                "own": own,
            }
            run = run_every_month if job == "audit" and month == api.EVERY_MONTH else run_once
            status = run(job, paths, options, out, wanted, output)
        raise Exit(status)

    return command
