"""Takes the company's month the whole way: its own record, the letter, and COES's revision."""

from pathlib import Path

from coes_pr22 import api
from coes_pr22.examples.catalogue import write_missing
from coes_pr22.examples.company_market import COMPANY
from coes_pr22.examples.company_month import LIQUIDATION, own_files, revised_files
from coes_pr22.reports.changes.compare import compare
from coes_pr22.reports.changes.page import revision_html
from coes_pr22.reports.files import Wanted, outputs_of
from coes_pr22.reports.letter.claim import claim_of
from coes_pr22.spec.language import Lang

EXAMPLE = "company-month"


def walk(folder: Path, lang: Lang, docs_url: str | None) -> dict[str, str]:
    """Writes `claim` and `revision` beside `inputs`. Returns what to open, each with its label's key."""
    inputs, own, revised = folder / "inputs", folder / "own", folder / "revised"
    write_missing(own, own_files())
    write_missing(revised, revised_files())
    options: api.Options = {"lang": lang, "company": COMPANY, "own": own}
    first = api.run("audit", [inputs], options)
    has_claim = bool(claim_of(first.report))  # The user may have edited the inputs.
    outputs_of(first, Wanted(letter=has_claim, docs_url=docs_url)).write(folder / "claim", first.case)
    unchanged = [path for path in sorted(inputs.glob("[!~.]*")) if path.name != LIQUIDATION]
    second = api.run("audit", [*unchanged, revised], options)
    outputs = outputs_of(second, Wanted(docs_url=docs_url))
    outputs.files["compare.html"] = revision_html(compare(first.report, second.report, lang)).encode()
    outputs.write(folder / "revision", second.case)
    letter = {"claim/letter.docx": "demo.letter"} if has_claim else {}
    return {"claim/report.html": "demo.claim", **letter, "revision/compare.html": "demo.revision"}
