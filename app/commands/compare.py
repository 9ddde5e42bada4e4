from pathlib import Path

import click
from click.exceptions import Exit

from coes_pr22.commands._options import Format, argument, described, format_option, option, out_option
from coes_pr22.spec.language import LANGUAGES, Lang, Message, default_language


@described("changes.help")
@argument("changes.help_old", "old", "OLD.json", type=Path)
@argument("changes.help_new", "new", "NEW.json", type=Path)
@out_option("changes.help_out")
@format_option
@option("cli.lang", "--lang", type=click.Choice(LANGUAGES))
def command(old: Path, new: Path, out: Path | None, output: Format, lang: Lang | None) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.reports.changes.compare import compare, read_report
    from coes_pr22.reports.changes.page import revision_html
    from coes_pr22.reports.changes.terminal import print_revision
    from coes_pr22.reports.whole import write_whole
    from coes_pr22.spec.system_errors import reason_of
    from coes_pr22.validators.tables.base.problems import InputError, Problem

    with reporting_errors(lang or default_language(), output):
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
        revision = compare(reports[0], reports[1], lang)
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
    raise Exit(revision.exit_status)
