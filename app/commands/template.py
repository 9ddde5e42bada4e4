from pathlib import Path
from typing import Annotated

import typer

from coes_pr22.commands._options import LangOption, help_text, language
from coes_pr22.spec.language import say

HELP = help_text("template.help")


def command(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help=help_text("template.folder"), show_default=False)
    ],
    lang: LangOption = None,
) -> None:
    from coes_pr22.commands._console import reporting_errors
    from coes_pr22.reports.blank_workbooks import blank_workbooks
    from coes_pr22.reports.plain import printable
    from coes_pr22.reports.whole import write_whole

    chosen = language(lang)
    with reporting_errors(chosen):
        workbooks = {folder / name: content for name, content in blank_workbooks(chosen).items()}
        # A file that is there already may have been filled in.
        written = write_whole({path: content for path, content in workbooks.items() if not path.exists()})
    for path in workbooks:
        print(printable(say("template.written" if path in written else "template.kept", chosen, path=path)))
    print(printable(say("template.next", chosen, example=next(iter(workbooks)))))
