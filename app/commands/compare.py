from pathlib import Path
from typing import Annotated

import typer

from coes_pr22.commands._options import Format, FormatOption, LangOption, help_text, language
from coes_pr22.spec.language import Message

HELP = help_text("changes.help")


def command(
    old: Annotated[Path, typer.Argument(metavar="OLD.json", help=help_text("changes.help_old"))],
    new: Annotated[Path, typer.Argument(metavar="NEW.json", help=help_text("changes.help_new"))],
    out: Annotated[
        Path | None, typer.Option("--out", metavar="DIR", help=help_text("changes.help_out"))
    ] = None,
    output: FormatOption = Format.text,
    lang: LangOption = None,
) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.reports.changes.compare import compare, read_report
    from coes_pr22.reports.changes.page import revision_html
    from coes_pr22.reports.changes.terminal import print_revision
    from coes_pr22.reports.whole import write_whole
    from coes_pr22.spec.system_errors import reason_of
    from coes_pr22.validators.tables.base.problems import InputError, Problem

    with reporting_errors(language(lang), output):
        paths = [path / "report.json" if path.is_dir() else path for path in (old, new)]
        reports = []
        for path in paths:
            try:
                reports.append(read_report(path.read_bytes(), str(path)))
            except OSError as fault:
                raise InputError(
                    [Problem(Message("changes.unreadable", reason=reason_of(fault)), str(path))]
                ) from None
        # The findings keep their reports' language, so the rest follows it unless another is asked for.
        revision = compare(reports[0], reports[1], language(lang) if lang else None)
        files = (
            {out / "compare.html": revision_html(revision), out / "compare.json": revision.to_json()}
            if out
            else {}
        )
        for path in files:
            if path.exists() and any(map(path.samefile, paths)):
                raise InputError([Problem(Message("cli.would_overwrite"), str(path))])
        written = write_whole({path: text.encode() for path, text in files.items()})
    if output is Format.json:
        print_json(revision.model_dump(mode="json"))
    else:
        print_revision(revision, written)
    raise typer.Exit(revision.exit_status)
