import sys
from pathlib import Path

from coes_pr22.commands._options import (
    Format,
    described,
    docs_url_option,
    format_option,
    lang_option,
    out_option,
    xlsx_option,
)
from coes_pr22.spec.language import Lang, say


@described("demo.help")
@out_option("demo.out", default="demo")
@format_option
@xlsx_option
@lang_option
@docs_url_option
def command(out: Path, output: Format, xlsx: bool, lang: Lang, docs_url: str | None) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.examples import company_claim
    from coes_pr22.examples.catalogue import examples
    from coes_pr22.reports.files import Wanted, outputs_of
    from coes_pr22.reports.overview import overview_of
    from coes_pr22.reports.page import page
    from coes_pr22.reports.terminal import grid, print_lines
    from coes_pr22.reports.whole import write_whole

    reports = []
    wanted = Wanted(xlsx, docs_url=docs_url)
    with reporting_errors(lang, output):
        wanted.verify(out)
        for example in examples().values():
            inputs = out / example.name / "inputs"
            for kept in example.write(inputs):
                print(say("demo.kept", lang, path=kept), file=sys.stderr)
            outcome = example.run(inputs, lang)
            outputs_of(outcome, wanted).write(inputs.parent, outcome.case)
            reports.append((example, outcome.report))
        cases = [(example, overview_of(report)) for example, report in reports]
        further = {company_claim.EXAMPLE: company_claim.walk(out / company_claim.EXAMPLE, lang, docs_url)}
        index = page("demo.html.jinja", lang, cases=cases, further=further)
        write_whole({out / "index.html": index.encode()})

    if output is Format.json:
        listed = [{"name": e.name, "verdict": r.verdict, "folder": str(out / e.name)} for e, r in reports]
        print_json({"examples": listed})
    else:
        rows = [[example.title[lang], overview.headline] for example, overview in cases]
        lines = grid([say("demo.title", lang), ""], rows, [False, False])
        print_lines([*lines, ("", ""), (say("demo.open", lang, path=(out / "index.html").resolve()), "bold")])
