"""The files that a run gives."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import localcontext
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from coes_pr22.reports.whole import write_whole
from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.spec.language import Message, month_in_words
from coes_pr22.validators.core.assembly import Outcome
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.report import Report
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.offers import Offer

LETTER, WORKBOOK, CORRECTED_OFFERS = "letter.docx", "report.xlsx", "corrected/ofertas.xlsx"


class Wanted(NamedTuple):
    xlsx: bool = False
    letter: bool = False
    docs_url: str | None = None

    def verify(self, out: Path | None) -> None:
        if not out and (self.xlsx or self.letter):
            raise InputError(Message("cli.xlsx_needs_out" if self.xlsx else "cli.letter_needs_out"))
        try:
            is_address = urlsplit((self.docs_url or "").strip()).scheme in ("", "http", "https", "file")
        except ValueError:
            is_address = False
        if not is_address:
            raise InputError([Problem(Message("cli.bad_docs_url", url=self.docs_url), "--docs-url")])


@dataclass
class Outputs:
    files: dict[str, bytes] = field(default_factory=dict)
    """By their path within the folder."""
    notes: list[Message] = field(default_factory=list)
    """What the user should know of the letter."""

    def write(self, out: Path, case: Case) -> list[Path]:
        files = {out / name: content for name, content in self.files.items()}
        read = [file.path for inputs in case.all_inputs for file in inputs.files]
        for path in [path for path in files if path.exists() and any(map(path.samefile, read))]:
            if path.parent.name != "corrected":
                raise InputError([Problem(Message("cli.would_overwrite"), str(path))])
            del files[path]  # The corrected offers are themselves being audited.
        return write_whole(files)

    def outdated_in(self, out: Path) -> list[Path]:
        """What an earlier run left beside a report of this one. The user may have edited it, so it stays."""
        folders = [name.removesuffix("report.json") for name in self.files if name.endswith("report.json")]
        names = (folder + name for folder in folders for name in (WORKBOOK, LETTER, CORRECTED_OFFERS))
        return [out / name for name in names if name not in self.files and (out / name).exists()]


def outputs_of(outcome: Outcome, wanted: Wanted) -> Outputs:
    return _with_a_letter_if_wanted(_of_one_report(outcome, wanted), wanted)


def outputs_of_months(outcomes: Sequence[Outcome], wanted: Wanted) -> Outputs:
    """A folder for each month, and a page for them all."""
    from coes_pr22.reports.year.page import year_html

    outputs = Outputs({"index.html": year_html([outcome.report for outcome in outcomes]).encode()})
    for outcome in outcomes:
        month, own = outcome.report.month, _of_one_report(outcome, wanted)
        outputs.files |= {f"{month}/{name}": content for name, content in own.files.items()}
        outputs.notes += [Message("letter.in_month", month=month_in_words(month), note=n) for n in own.notes]
    return _with_a_letter_if_wanted(outputs, wanted)


def _of_one_report(outcome: Outcome, wanted: Wanted) -> Outputs:
    from coes_pr22.reports.html import report_html

    case, report = outcome.case, outcome.report
    html = report_html(report, wanted.docs_url)
    outputs = Outputs({"report.html": html.encode(), "report.json": report.to_json().encode()})
    if report.job == "audit" and case.has(Offer):
        from coes_pr22.reports.corrected_offers import corrected_offers_xlsx

        with localcontext(EXACT):
            if corrected := corrected_offers_xlsx(case, report.lang):
                outputs.files[CORRECTED_OFFERS] = corrected
    if wanted.letter:
        _add_letter(outcome.report_in("es"), outputs)
    if wanted.xlsx:
        from coes_pr22.reports.workbook.book import report_xlsx

        outputs.files[WORKBOOK] = report_xlsx(case, report)
    return outputs


def _add_letter(report: Report, outputs: Outputs) -> None:
    from coes_pr22.reports.letter.claim import claim_of
    from coes_pr22.reports.letter.letter import letter_docx

    if claim := claim_of(report):
        outputs.files[LETTER] = letter_docx(report, claim)
    outputs.notes += claim.left_out() if claim else [Message("letter.none_that_month")]


def _with_a_letter_if_wanted(outputs: Outputs, wanted: Wanted) -> Outputs:
    if wanted.letter:
        if not any(name.endswith(LETTER) for name in outputs.files):
            raise InputError([Problem(Message("letter.nothing_to_claim"), "--letter")])
        outputs.notes.append(Message("letter.fill_in"))
    return outputs
