"""What the page asks of the product: a report, one amount's derivation, or what changed since another."""

import base64
from collections.abc import Callable, Mapping
from typing import Any, get_args

from starlette.datastructures import FormData

from coes_pr22 import api
from coes_pr22.reports.changes.compare import compare, read_report
from coes_pr22.reports.changes.page import revision_html
from coes_pr22.reports.files import Wanted, outputs_of, outputs_of_months
from coes_pr22.reports.html import Citations
from coes_pr22.reports.offer_day import deadline_warning
from coes_pr22.reports.overview import overview_of
from coes_pr22.spec.language import Lang, Message, month_in_words
from coes_pr22.validators.core.check import Job
from coes_pr22.validators.core.report import Report
from coes_pr22.validators.liquidation.explanation import explain
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.tables.base.problems import InputError
from coes_pr22.web.fragments import fragment
from coes_pr22.web.submission import received, uploads_in

Answer = dict[str, Any]
Tell = Callable[[Answer], None]
Work = Callable[[FormData, Lang, Tell], Answer]
_MOST_PARTS = 12


def answer(work: Work, form: FormData, lang: Lang, tell: Tell) -> Answer:
    try:
        return work(form, lang, tell)
    except InputError as error:
        return {"errors": described(error, lang)}


def described(error: InputError, lang: Lang) -> list[str]:
    return [problem.describe(lang) for problem in error.problems]


def progress_to(tell: Tell, lang: Lang) -> Callable[[Message, int, int], None]:
    return lambda task, done, steps: tell({"progress": task.render(lang), "done": done, "steps": steps})


def encoded(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: base64.b64encode(content).decode() for name, content in files.items()}


def run(form: FormData, lang: Lang, tell: Tell) -> Answer:
    progress, wanted = progress_to(tell, lang), Wanted(xlsx="xlsx" in form, letter="letter" in form)
    job: Job = next((job for job in get_args(Job) if job == form.get("job")), "audit")
    with received(form, lang) as sent:
        has_months = job == "audit" and sent.text("month") == api.EVERY_MONTH
        if has_months:
            outcomes = api.run_months(job, sent.paths, sent.options, progress)
        else:
            outcomes = [api.run(job, sent.paths, sent.options, progress)]
        progress(Message("web.writing"), 0, 0)
        outputs = outputs_of_months(outcomes, wanted) if has_months else outputs_of(outcomes[0], wanted)
    reports = [_about(outcome.report, has_months) for outcome in outcomes]
    return {
        **({} if has_months else {"verdict": outcomes[0].report.verdict, "headline": reports[0]["headline"]}),
        "reports": reports,
        "notes": [note.render(lang) for note in outputs.notes],
        "files": encoded(outputs.files),
    }


def _about(report: Report, is_one_of_several: bool) -> Answer:
    overview = overview_of(report)
    return {
        "folder": f"{report.month}/" if is_one_of_several else "",
        "month": report.month,
        "title": month_in_words(report.month).render(report.lang) if report.month else "",
        "headline": overview.headline,
        "tone": overview.tone,
        "warning": deadline_warning(report),
        "has_claim": any(
            (f.at_stake or (f.severity == "dispute" and f.to_confirm) or 0) > 0 for f in report.findings
        ),
    }


def derive(form: FormData, lang: Lang, tell: Tell) -> Answer:
    with received(form, lang) as sent, api.opened(sent.paths, sent.options) as case:
        figure = Figure(sent.text("subject") or "", sent.text("term") or "")
        explanation = explain(case, figure, lang, _MOST_PARTS)
    return {"html": fragment("derivation", lang, explanation=explanation, citations=Citations(None, lang))}


def compare_reports(form: FormData, lang: Lang, tell: Tell) -> Answer:
    files = [*uploads_in(form, "old")[:1], *uploads_in(form, "new")[:1]]
    if len(files) < 2:
        raise InputError(Message("web.no_files"))
    old, new = (read_report(file.file.read(), file.filename or "") for file in files)
    revision = compare(old, new, lang)
    written = {"compare.html": revision_html(revision).encode(), "compare.json": revision.to_json().encode()}
    return {"headline": revision.headline, "files": encoded(written)}
