"""What the page shows before a run: how the files were understood, and what they will let us check."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from decimal import localcontext
from typing import Any, get_args

from starlette.datastructures import FormData

from coes_pr22 import api
from coes_pr22.reports.checked import MARKS, Area, areas_of
from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Lang, month_in_words, say
from coes_pr22.validators.core.assembly import checked_and_skipped
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import Job, checks
from coes_pr22.validators.core.company import names_of
from coes_pr22.validators.core.needs import MONTH
from coes_pr22.validators.core.run import months_of, run_checks
from coes_pr22.validators.core.settings import parse_month
from coes_pr22.validators.inputs.guide import MAP_HEADER
from coes_pr22.validators.inputs.intake import Intake
from coes_pr22.validators.inputs.map_draft import map_file
from coes_pr22.validators.inputs.reader import read_all
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.problems import InputError
from coes_pr22.validators.tables.liquidation import Demand
from coes_pr22.validators.tables.mapping import AliasRow, MapRow
from coes_pr22.web.fragments import fragment
from coes_pr22.web.pointing import ALIAS_HEADER, cards_of
from coes_pr22.web.runs import Answer, Tell, described, encoded, progress_to
from coes_pr22.web.submission import Submission, received
from coes_pr22.web.tasks import TASKS, checklist

_MOST_NAMES = 500


def look_over(form: FormData, lang: Lang, tell: Tell) -> Answer:
    """Files with faults are shown too, beside their errors, so that they can be mapped."""
    with received(form, lang) as sent:
        month = parse_month(sent.text("month") or "")
        found = _understanding(sent, month)
        try:
            options: api.Options = {**sent.options, "month": month and str(month), "company": None}
            with api.opened(sent.paths, options, progress_to(tell, lang)) as case:
                found |= _choices(replace(case, month=None, computed={}, computed_for_all_readings={}), lang)
                areas = _forecast(case, sent)
            found["areas"] = [_in_short(area) for area in areas if area.shown]
            found["html"]["allowed"] = fragment("forecast", lang, areas=areas, marks=MARKS, clauses=clauses())
        except InputError as error:
            found["errors"] = described(error, lang)
    return found


def _understanding(sent: Submission, month: Month | None) -> Answer:
    lang, settings = sent.lang, sent.named("set.")
    with localcontext(EXACT):
        main = read_all(sent.paths, settings, month)
        own = read_all(sent.own, settings, month, like=main.inputs)
    with closing(main.inputs), closing(own.inputs):
        files = [file for intake in (main, own) for file in intake.inputs.files]
    by_table: dict[str, list[str]] = {}
    for file in main.inputs.files:
        for table in file.tables:
            by_table.setdefault(table, []).append(file.name)
    to_keep = _to_keep(main.inputs) if sent.pointed else {}
    checklists = {task: list(checklist(task, by_table, lang)) for task in TASKS}
    return {
        "files": [
            {
                "name": file.name,
                "tables": [t if n is None else f"{t} ({n:,})" for t, n in file.tables.items()],
            }
            for file in files
        ],
        "passed_over": [f"{n.origin.name}: {n.message.render(lang)}" for n in main.inputs.passed_over],
        "to_keep": encoded(to_keep),
        "html": {
            "needs": fragment("tasks", lang, checklists=checklists, has_files=True),
            "sheets": _sheets([main, own], sent, list(to_keep)),
            "allowed": "",
        },
    }


def _sheets(intakes: list[Intake], sent: Submission, to_keep: list[str]) -> str:
    blocks = [block for intake in intakes for block in intake.seen if block.table not in ("mapa", "alias")]
    names = {name for intake in intakes for own in intake.all_names.values() for name in own}
    near = [
        d.message for intake in intakes for d in intake.inputs.doubts if d.message.key == "unread.near_name"
    ]
    return fragment(
        "sheets",
        sent.lang,
        blocks=list(cards_of(blocks, sent.pointed, sent.lang)),
        names=sorted(names)[:_MOST_NAMES],
        near=[say("web.near_name", sent.lang, **message.values) for message in near],
        joined=[(key, row) for key, row in sent.pointed.items() if "nombre" in row and "equivale_a" in row],
        to_keep=to_keep,
    )


def _to_keep(inputs: Inputs) -> dict[str, bytes]:
    """What was pointed at, together with any map that was dropped in."""
    tables: list[tuple[str, Sequence[str], Sequence[Any]]] = [
        ("mapa.csv", MAP_HEADER, inputs.rows(MapRow)),
        ("alias.csv", ALIAS_HEADER, inputs.rows(AliasRow)),
    ]
    return {
        name: map_file(dict.fromkeys(tuple(cell or "" for cell in row[2:]) for row in rows), header)
        for name, header, rows in tables
        if rows
    }


def _choices(case: Case, lang: Lang) -> Answer:
    # The month is asked for on the page, so its absence does not hide a job.
    ready = [c for c in checks() if not c.is_optional and set(case.missing(*c.needs)) <= {MONTH}]
    jobs = [job for job in get_args(Job) if any(job in check.jobs for check in ready)]
    return {
        "jobs": jobs,
        "companies": sorted(names_of(case.inputs, "company")),
        "months": _months(case, lang),
    }


def _months(case: Case, lang: Lang) -> list[tuple[str, str]]:
    months = months_of(case, "audit")
    choices = [("", say("web.every_day", lang))]
    if len(months) > 1:
        every = [(api.EVERY_MONTH, say("web.every_month", lang))]
        choices = every if _is_monthly(case) else [*choices, *every]
    if (history := {row.date for row in case.rows(Demand)}) and not _is_monthly(case):
        # Sizing is for the month that follows its history.
        last = Month.of(max(history))
        months = sorted({*months, *(last.plus(step) for step in range(-11, 2))}, reverse=True)
    return [
        *choices,
        *((str(month), month_in_words(month).render(lang)) for month in months if len(months) > 1),
    ]


def _is_monthly(case: Case) -> bool:
    """Whether some check takes one month at a time."""
    return any(check.months and check.needs and not case.missing(*check.needs) for check in checks())


def _forecast(case: Case, sent: Submission) -> list[Area]:
    """From a run of the checks themselves, so that it promises nothing that the report will not hold."""
    months = months_of(case, "audit")
    is_split = not case.month and len(months) > 1 and _is_monthly(case)
    log = run_checks(case.in_month(months[-1]) if is_split else case, "audit", name_readings=False)
    return areas_of(*checked_and_skipped(log, sent.lang), case.inputs.tables, sent.lang, forecast=True)


def _in_short(area: Area) -> Answer:
    return {
        "title": area.title,
        "allowed": ", ".join(clause for line in area.in_state("judged") for clause in line.clauses),
        "lacking": [f"{', '.join(line.clauses)}: {line.text}" for line in area.in_state("lacking")],
    }
