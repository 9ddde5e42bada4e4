import sys
from pathlib import Path
from typing import Annotated

import typer

from coes_pr22.commands._options import (
    DocsUrlOption,
    Format,
    FormatOption,
    LangOption,
    XlsxOption,
    help_text,
    language,
)
from coes_pr22.spec.language import say

HELP = help_text("demo.help")


def command(
    out: Annotated[Path, typer.Option("--out", metavar="DIR", help=help_text("demo.out"))] = Path("demo"),
    output: FormatOption = Format.text,
    xlsx: XlsxOption = False,
    lang: LangOption = None,
    docs_url: DocsUrlOption = None,
) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.examples import company_claim
    from coes_pr22.examples.catalogue import examples
    from coes_pr22.reports.files import Wanted, outputs_of
    from coes_pr22.reports.overview import overview_of
    from coes_pr22.reports.page import page
    from coes_pr22.reports.terminal import grid, print_lines
    from coes_pr22.reports.whole import write_whole

    chosen, reports = language(lang), []
    wanted = Wanted(xlsx, docs_url=docs_url)
    with reporting_errors(chosen, output):
        wanted.verify(out)
        for example in examples().values():
            inputs = out / example.name / "inputs"
            for kept in example.write(inputs):
                print(say("demo.kept", chosen, path=kept), file=sys.stderr)
            outcome = example.run(inputs, chosen)
            outputs_of(outcome, wanted).write(inputs.parent, outcome.case)
            reports.append((example, outcome.report))
        cases = [(example, overview_of(report)) for example, report in reports]
        further = {company_claim.EXAMPLE: company_claim.walk(out / company_claim.EXAMPLE, chosen, docs_url)}
        index = page("demo.html.jinja", chosen, cases=cases, further=further)
        write_whole({out / "index.html": index.encode()})

    if output is Format.json:
        listed = [{"name": e.name, "verdict": r.verdict, "folder": str(out / e.name)} for e, r in reports]
        print_json({"examples": listed})
    else:
        rows = [[example.title[chosen], overview.headline] for example, overview in cases]
        lines = grid([say("demo.title", chosen), ""], rows, [False, False])
        print_lines(
            [*lines, ("", ""), (say("demo.open", chosen, path=(out / "index.html").resolve()), "bold")]
        )
