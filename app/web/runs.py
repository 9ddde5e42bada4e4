"""What the page asks of the API: what a set of files allows, and their report."""

import base64
from collections.abc import Callable
from pathlib import Path
from typing import Any, get_args

from starlette.datastructures import FormData, UploadFile

from coes_pr22 import api
from coes_pr22.reports.files import Wanted, outputs_of
from coes_pr22.reports.overview import describe_needs, headline
from coes_pr22.spec.language import Lang, Message, say
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import Job, checks
from coes_pr22.validators.tables.base.problems import InputError
from coes_pr22.validators.tables.base.schema import schemas
from coes_pr22.web.uploads import saved

Answer = dict[str, Any]
Tell = Callable[[Answer], None]
Work = Callable[[list[Path], FormData, Lang, Tell], Answer]


def answer(work: Work, form: FormData, lang: Lang, tell: Tell) -> Answer:
    uploads = [file for file in form.getlist("files") if isinstance(file, UploadFile)]
    try:
        if not uploads:
            raise InputError(Message("web.no_files"))
        with saved(uploads) as folders:
            return work(folders, form, lang, tell)
    except InputError as error:
        return errors_of(error, lang)


def errors_of(error: InputError, lang: Lang) -> Answer:
    return {"errors": [problem.describe(lang) for problem in error.problems]}


def _options(form: FormData, lang: Lang) -> api.Options:
    def named(prefix: str) -> dict[str, str]:
        fields = ((key, value) for key, value in form.items() if isinstance(value, str) and value.strip())
        return {key.removeprefix(prefix): value for key, value in fields if key.startswith(prefix)}

    return {
        "lang": lang,
        "month": named("month").get(""),
        "parameters": named("set."),
        "readings": named("reading."),
        "compare_readings": "compare" in form,
    }


def inspect(folders: list[Path], form: FormData, lang: Lang, tell: Tell) -> Answer:
    with api.opened(folders, _options(form, lang)) as case:
        files = [
            {
                "name": file.name,
                "tables": [
                    f"{name} ({rows:,})" if rows is not None else name for name, rows in file.tables.items()
                ],
            }
            for file in case.inputs.files
        ]
        passed_over = [
            f"{notice.origin.name}: {notice.message.render(lang)}" for notice in case.inputs.passed_over
        ]
        # The month is asked for on the page, so its absence does not hide a job.
        ready = [check for check in checks() if set(case.missing(*check.needs)) <= {"--month"}]
        jobs = [job for job in get_args(Job) if any(job in check.jobs for check in ready)]
        return {"files": files, "passed_over": passed_over, "jobs": jobs, "areas": _areas(case, lang)}


def _areas(case: Case, lang: Lang) -> list[Answer]:
    given = {schemas()[name].area for name in case.inputs.tables}
    allowed: dict[str, list[str]] = {}
    lacking: dict[str, dict[str, list[str]]] = {}
    for check in checks():
        lacks = check.lacks(case)
        for clause in check.clauses:
            if clause in lacks:
                lacking.setdefault(check.area, {}).setdefault(describe_needs(lacks[clause], lang), []).append(
                    clause
                )
            else:
                allowed.setdefault(check.area, []).append(clause)
    return [
        {
            "title": say(f"area.{area}", lang),
            "allowed": ", ".join(dict.fromkeys(allowed.get(area, ()))),
            "lacking": [
                f"{', '.join(dict.fromkeys(clauses))}: {say('report.lacks', lang, needs=needs)}"
                for needs, clauses in lacking.get(area, {}).items()
            ],
        }
        for area in sorted({*allowed, *(given & lacking.keys())}, key=lambda area: (area not in given, area))
    ]


def run(folders: list[Path], form: FormData, lang: Lang, tell: Tell) -> Answer:
    def progress(task: Message, done: int, steps: int) -> None:
        tell({"progress": task.render(lang), "done": done, "steps": steps})

    job: Job = next((job for job in get_args(Job) if job == form.get("job")), "audit")
    outcome = api.run(job, folders, _options(form, lang), progress)
    progress(Message("web.writing"), 0, 0)
    files = outputs_of(outcome, Wanted(xlsx="xlsx" in form)).files
    return {
        "verdict": outcome.report.verdict,
        "headline": headline(outcome.report),
        "files": {name: base64.b64encode(content).decode() for name, content in files.items()},
    }
