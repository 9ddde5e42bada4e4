import os
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from coes_pr22.commands._options import (
    Format,
    described,
    format_option,
    lang_option,
    option,
    out_option,
)
from coes_pr22.spec.language import Lang, Message, say

if TYPE_CHECKING:
    from coes_pr22.reports.site.pages import SiteReport


@described("site.help")
@out_option("site.out", required=True)
@option("site.report", "--report", "reports", type=Path, metavar="REPORT.json", multiple=True)
@format_option
@lang_option
def command(out: Path, reports: Sequence[Path], output: Format, lang: Lang) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.validators.tables.base.problems import InputError

    with reporting_errors(lang, output):
        if not (find_spec("mkdocs") and find_spec("material")):
            raise InputError(Message("site.needs_extra"))
        os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")  # We require MkDocs 1.
        from coes_pr22.reports.site.build import build_site

        build_site(out, {str(number): _load(path) for number, path in enumerate(reports, 1)})
    index = (out / "index.html").resolve()
    if output is Format.json:
        print_json({"index": str(index)})
    else:
        print(say("demo.open", lang, path=index))


def _load(path: Path) -> "SiteReport":
    from pydantic import ValidationError

    from coes_pr22.reports.site.pages import SiteReport
    from coes_pr22.validators.core.report import Report
    from coes_pr22.validators.tables.base.problems import InputError, Problem

    try:
        report = Report.from_json(path.read_bytes())
    except OSError:
        raise InputError([Problem(Message("site.unreadable_report"), str(path))]) from None
    except ValidationError as fault:
        first = fault.errors()[0]
        reason = ".".join(map(str, first["loc"])) or "JSON"
        raise InputError([Problem(Message("site.not_a_report", reason=reason), str(path))]) from None
    name = path.resolve().parent.name if path.stem == "report" else path.stem
    return SiteReport(" · ".join(filter(None, [name, report.month])), report)
