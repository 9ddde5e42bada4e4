from pathlib import Path
from typing import Annotated

import typer

from coes_pr22.commands._options import (
    Format,
    FormatOption,
    LangOption,
    Paths,
    SetOption,
    help_text,
    language,
)
from coes_pr22.spec.language import Message, say

HELP = help_text("inspect.help")


def command(
    paths: Paths,
    out: Annotated[Path | None, typer.Option("--out", metavar="DIR", help=help_text("inspect.out"))] = None,
    month: Annotated[
        str | None, typer.Option("--month", metavar="YYYY-MM", help=help_text("inspect.month"))
    ] = None,
    settings: SetOption = None,
    output: FormatOption = Format.text,
    lang: LangOption = None,
) -> None:
    import gc
    from decimal import localcontext

    from coes_pr22.commands._console import pairs, print_json, reporting_errors
    from coes_pr22.reports.inspection import inspection_lines
    from coes_pr22.reports.terminal import print_lines
    from coes_pr22.rules.engine.rounding import EXACT
    from coes_pr22.validators.core.settings import parse_month
    from coes_pr22.validators.inputs.inspection import inspect
    from coes_pr22.validators.inputs.map_draft import map_draft
    from coes_pr22.validators.tables.base.problems import InputError, Problem

    chosen = language(lang)
    gc.disable()  # The rows live until the command ends.
    with reporting_errors(chosen, output), localcontext(EXACT):
        if month and not parse_month(month):
            raise InputError([Problem(Message("input.bad_month", month=month), "--month")])
        inspection = inspect(paths, pairs("--set", settings), parse_month(month or ""))
        if absent := [problem for problem in inspection.problems if problem.message.key == "reading.no_file"]:
            raise InputError(absent)
        written = _write_map(out / "mapa.csv", map_draft(inspection)) if out else None
    if output is Format.json:
        print_json({**inspection.record(chosen), "map": written and str(written)})
        return
    ending = say("inspect.written", chosen, path=written) if written else say("inspect.next", chosen)
    print_lines([*inspection_lines(inspection, chosen), ("", ""), (ending, "")])


def _write_map(path: Path, content: bytes) -> Path:
    """A map that is there may have been edited, so a new one goes beside it and is not read."""
    from coes_pr22.reports.whole import write_whole
    from coes_pr22.validators.inputs.sources import MAP_DRAFT

    if path.exists() and path.read_bytes() != content:
        path = path.with_name(MAP_DRAFT)
    write_whole({path: content})
    return path
