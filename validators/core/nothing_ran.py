"""What to tell a user whose files let no check run."""

from coes_pr22.spec.language import LANGUAGES, Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import Job, checks
from coes_pr22.validators.core.needs import Need
from coes_pr22.validators.core.needs_in_words import describe_needs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import schemas


def why_nothing_ran(case: Case, job: Job) -> list[Problem]:
    given = [name for name in sorted(case.inputs.tables) if schemas()[name].area != "common"]
    areas = {schemas()[name].area for name in given}
    related = [c for c in checks() if job in c.jobs and (job != "audit" or set(given) & set(c.tables))]
    related.sort(key=lambda declared: (declared.area not in areas, len(case.missing(*declared.needs))))
    nearest: list[list[Need]] = []
    for declared in related:
        missing = case.missing(*declared.needs)
        if missing and not any(set(shorter) <= set(missing) for shorter in nearest):
            nearest.append(missing)
    advice = Message("input.nothing_ran_template")
    if empty := [
        name for name in given if not (case.inputs.tables[name].streamed or case.inputs.tables[name].rows)
    ]:
        advice = Message("input.nothing_ran_empty", tables=empty)
    elif nearest:
        ways = {
            lang: "; ".join(describe_needs(missing, lang) for missing in nearest[:3]) for lang in LANGUAGES
        }
        advice = Message("input.nothing_ran_add", missing=ways)
    return [
        Problem(
            Message(
                "input.nothing_ran", tables=sorted(case.inputs.tables) or Message("input.none"), advice=advice
            )
        ),
        *(
            Problem(notice.message, notice.origin.file, notice.origin.sheet)
            for notice in case.inputs.passed_over
        ),
    ]
