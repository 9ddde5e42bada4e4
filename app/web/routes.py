"""The routes of the page. The server keeps nothing between requests: the browser holds the files."""

import asyncio
import json
import logging
import re
from collections.abc import AsyncIterator, Awaitable, Callable
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response, StreamingResponse
from starlette.routing import Route
from starlette.types import ASGIApp

from coes_pr22.examples.catalogue import examples
from coes_pr22.reports.blank_workbooks import blank_workbooks, workbook_names
from coes_pr22.reports.clause_text import STATUSES, clause_record
from coes_pr22.reports.page import asset
from coes_pr22.spec.language import Lang, default_language, say, show
from coes_pr22.spec.loading import load_all, load_messages
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.catalogue import catalogue
from coes_pr22.validators.core.clause_search import search
from coes_pr22.validators.core.settings import setting_fields
from coes_pr22.validators.deadlines.due_date import due_date
from coes_pr22.validators.tables.base.problems import InputError
from coes_pr22.web import runs
from coes_pr22.web.fragments import PAGE, fragment
from coes_pr22.web.guard import MOST_MEGABYTES, Guard
from coes_pr22.web.looking import look_over
from coes_pr22.web.tasks import SUBTITLES, TASKS, TITLES, checklist

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_MOST_CLAUSES = 20


def _lang(request: Request) -> Lang:
    chosen = request.query_params.get("lang")
    return "es" if chosen == "es" else "en" if chosen == "en" else request.app.state.lang


def page(request: Request) -> Response:
    lang = _lang(request)
    html = fragment(
        "page",
        lang,
        asset=asset,
        tasks={task: (say(TITLES[task], lang), say(SUBTITLES[task], lang)) for task in TASKS},
        checklists={task: list(checklist(task, {}, lang)) for task in TASKS},
        has_files=False,
        examples=examples().values(),
        templates=workbook_names(lang),
        readings=[reading for reading in readings().values() if reading.choices],
        settings=[(field, load_all("settings")[name]) for name, field in setting_fields().items()],
        texts={key: entry[lang] for key, entry in load_messages("web").items()},
        most_megabytes=MOST_MEGABYTES,
    )
    return HTMLResponse(html)


def _static(path: Path) -> Route:
    kind = {".js": "text/javascript", ".css": "text/css"}[path.suffix]
    return Route(f"/{path.name}", lambda request: Response(path.read_bytes(), media_type=kind))


def manual(request: Request) -> Response:
    from coes_pr22.reports.site.on_demand import manual_file

    if (found := manual_file(request.path_params["path"])) is None:
        raise HTTPException(404)
    return Response(found[0], media_type=found[1])


def template(request: Request) -> Response:
    content = blank_workbooks(_lang(request)).get(request.path_params["name"])
    if content is None:
        raise HTTPException(404)
    return Response(content, media_type=_XLSX)


def example(request: Request) -> Response:
    chosen = examples().get(request.path_params["name"])
    if chosen is None:
        raise HTTPException(404)
    kept = chosen.files()
    texts = {name: content.decode() for name, content in kept.items() if name.endswith(".csv")}
    workbooks = {name: content for name, content in kept.items() if name not in texts}
    return JSONResponse(
        {
            "files": texts,
            "workbooks": runs.encoded(workbooks),
            "own": runs.encoded(chosen.own_files()),
            "job": chosen.job,
            "month": chosen.month,
            "text": chosen.text[_lang(request)],
        }
    )


def clauses(request: Request) -> Response:
    lang, words = _lang(request), request.query_params.get("words", "")
    found = search(words)
    records = [
        clause_record(rule, lang) | {"status": say(STATUSES[rule.status], lang), "slug": rule.clause.slug}
        for rule in found[:_MOST_CLAUSES]
    ]
    return JSONResponse(
        {"clauses": records, "count": say("web.clauses_found", lang, shown=len(records), count=len(found))}
    )


def deadline(request: Request) -> Response:
    lang, asked = _lang(request), request.query_params
    days = int(asked["days"]) if re.fullmatch("[0-9]{1,4}", asked.get("days", "")) else 0
    try:
        answer = due_date(asked.get("date", ""), days, re.findall(r"[^,;\s]+", asked.get("days_off", "")))
    except InputError as error:
        return JSONResponse({"errors": [problem.message.render(lang) for problem in error.problems]})
    skipped = [f"{show(day, lang)}: {show(name, lang)}" for day, name in answer.skipped.items()]
    lines = [say("deadlines.skipped" if skipped else "deadlines.none_skipped", lang), *skipped]
    due = f"{say('deadlines.answer', lang, days=days, start=answer.start)} {show(answer.due, lang)}"
    return JSONResponse({"due": due, "lines": lines})


def _streamed(work: runs.Work) -> Callable[[Request], Awaitable[Response]]:
    """Answers with lines of JSON: any progress, then the result."""

    async def endpoint(request: Request) -> Response:
        form, lang = await request.form(max_files=2000), _lang(request)
        loop = asyncio.get_running_loop()
        news: asyncio.Queue[runs.Answer] = asyncio.Queue()

        def tell(answer: runs.Answer) -> None:
            loop.call_soon_threadsafe(news.put_nowait, answer)

        def in_thread() -> None:
            try:
                tell(runs.answer(work, form, lang, tell))
            except Exception:
                logging.getLogger(__name__).exception("the run failed")
                tell({"errors": [say("web.failed", lang)]})
            finally:
                asyncio.run_coroutine_threadsafe(form.close(), loop)

        async def lines() -> AsyncIterator[str]:
            while "progress" in (answer := await news.get()):
                yield json.dumps(answer) + "\n"
            yield json.dumps(answer) + "\n"

        loop.run_in_executor(None, in_thread)
        return StreamingResponse(lines(), media_type="application/x-ndjson")

    return endpoint


def routes() -> list[Route]:
    return [
        Route("/", page),
        *map(_static, [*PAGE.glob("*.js"), *PAGE.glob("*.css")]),
        Route("/manual/{path:path}", manual),
        Route("/templates/{name}", template),
        Route("/examples/{name}", example),
        Route("/clauses", clauses),
        Route("/deadline", deadline),
        Route("/inspect", _streamed(look_over), methods=["POST"]),
        Route("/run", _streamed(runs.run), methods=["POST"]),
        Route("/derive", _streamed(runs.derive), methods=["POST"]),
        Route("/compare", _streamed(runs.compare_reports), methods=["POST"]),
    ]


def application(port: int, lang: Lang | None = None) -> ASGIApp:
    catalogue()  # Loads every rule now, before two requests can race to do it.
    app = Starlette(routes=routes())
    app.state.lang = lang or default_language()
    return Guard(app, port)
