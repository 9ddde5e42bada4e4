from collections.abc import Sequence
from pathlib import Path

from coes_pr22.commands._options import (
    Format,
    described,
    format_option,
    lang_option,
    option,
    out_option,
    paths_argument,
    set_option,
)
from coes_pr22.spec.language import Lang, Message, say


@described("inspect.help")
@paths_argument
@out_option("inspect.out")
@option("inspect.month", "--month", metavar="YYYY-MM")
@set_option
@format_option
@lang_option
def command(
    paths: Sequence[Path],
    out: Path | None,
    month: str | None,
    parameters: Sequence[str],
    output: Format,
    lang: Lang,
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

    gc.disable()  # The rows live until the command ends.
    with reporting_errors(lang, output), localcontext(EXACT):
        if month and not parse_month(month):
            raise InputError([Problem(Message("input.bad_month", month=month), "--month")])
        inspection = inspect(paths, pairs("--set", parameters), parse_month(month or ""))
        if absent := [problem for problem in inspection.problems if problem.message.key == "reading.no_file"]:
            raise InputError(absent)
        written = _write_map(out / "mapa.csv", map_draft(inspection)) if out else None
    if output is Format.json:
        print_json({**inspection.record(lang), "map": written and str(written)})
        return
    ending = say("inspect.written", lang, path=written) if written else say("inspect.next", lang)
    print_lines([*inspection_lines(inspection, lang), ("", ""), (ending, "")])


def _write_map(path: Path, content: bytes) -> Path:
    """A map that is there may have been edited, so a new one goes beside it and is not read."""
    from coes_pr22.reports.whole import write_whole
    from coes_pr22.validators.inputs.sources import MAP_DRAFT

    if path.exists() and path.read_bytes() != content:
        path = path.with_name(MAP_DRAFT)
    write_whole({path: content})
    return path
