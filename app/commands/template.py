from pathlib import Path

from coes_pr22.commands._options import (
    argument,
    described,
    lang_option,
)
from coes_pr22.spec.language import Lang, say


@described("template.help")
@argument("template.folder", "folder", "DIR", type=Path)
@lang_option
def command(folder: Path, lang: Lang) -> None:
    from coes_pr22.commands._console import reporting_errors
    from coes_pr22.reports.blank_workbooks import blank_workbooks
    from coes_pr22.reports.plain import printable
    from coes_pr22.reports.whole import write_whole

    with reporting_errors(lang):
        workbooks = {folder / name: content for name, content in blank_workbooks(lang).items()}
        # A file that is there already may have been filled in.
        written = write_whole({path: content for path, content in workbooks.items() if not path.exists()})
    for path in workbooks:
        print(printable(say("template.written" if path in written else "template.kept", lang, path=path)))
    print(printable(say("template.next", lang, example=next(iter(workbooks)))))
