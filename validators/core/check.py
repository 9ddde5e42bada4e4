"""How a check is declared. The catalogue and the list of skipped checks derive from these declarations."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from coes_pr22.spec.clauses import cite
from coes_pr22.spec.language import Message
from coes_pr22.spec.loading import ROOT, import_all
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import schemas

Job = Literal["audit", "award", "size"]
Body = Callable[[Case, Log], None]


@dataclass(frozen=True)
class Check:
    run: Body
    clauses: tuple[str, ...]
    area: str
    needs: tuple[str, ...]
    uses: tuple[str, ...]
    jobs: tuple[Job, ...]
    also_need: Mapping[str, tuple[str, ...]]

    def lacks(self, case: Case) -> dict[str, list[str]]:
        """What the case lacks for each clause that cannot be checked."""
        lacking = {
            c: case.missing(*self.needs) or case.missing(*self.also_need.get(c, ())) for c in self.clauses
        }
        return {clause: missing for clause, missing in lacking.items() if missing}

    @property
    def name(self) -> str:
        return f"{self.run.__module__}.{self.run.__name__}"

    @property
    def tables(self) -> list[str]:
        needs = (option for need in (*self.needs, *self.uses) for option in need.split("|"))
        return list(dict.fromkeys(need.partition(".")[0] for need in needs if need != "--month"))


_CHECKS: list[Check] = []


def check(
    *clauses: str,
    area: str,
    needs: tuple[str, ...],
    uses: tuple[str, ...] = (),
    jobs: tuple[Job, ...] = ("audit",),
    also_need: Mapping[str, tuple[str, ...]] | None = None,
) -> Callable[[Body], Body]:
    """Registers a check of `clauses`.

    It runs only if its `needs` are met (see `Case.missing`); `uses` are the other tables that it reads.
    `also_need` gives the further needs of single clauses. `area` is a key of `messages/area.yaml`.
    """

    def register(body: Body) -> Body:
        _CHECKS.append(Check(body, tuple(map(cite, clauses)), area, needs, uses, jobs, also_need or {}))
        return body

    return register


def checks() -> list[Check]:
    for folder in (ROOT / "validators").glob("*/checks"):
        import_all(f"coes_pr22.validators.{folder.parent.name}.checks")
    return sorted(_CHECKS, key=lambda declared: declared.run.__module__.rpartition(".")[2])


def run_checks(case: Case, job: Job) -> Log:
    log = Log()
    for declared in checks():
        if job not in declared.jobs:
            continue
        log.area, log.skipped_now = declared.area, set()
        for clause, missing in declared.lacks(case).items():
            log.skip(clause, missing)
        if case.missing(*declared.needs):
            continue
        declared.run(case, log)
        log.has_run |= not declared.clauses or not log.skipped_now.issuperset(declared.clauses)
        log.checked |= {clause: declared.area for clause in declared.clauses if clause not in log.skipped_now}
        for table in declared.uses:
            if (schema := schemas().get(table)) and schema.events and not case.rows(schema.row):
                key = "input.no_event_rows" if case.has(table) else "input.no_events"
                log.assume(Message(key, table=table, what=schema.description))
    # A finding shows that something was checked, even if the rest of its clause was skipped.
    log.has_run |= any(entry.severity in ("breach", "incomplete") for entry in log.entries)
    return log


def why_nothing_ran(case: Case, job: Job) -> list[Problem]:
    given = [name for name in sorted(case.inputs.tables) if schemas()[name].area != "common"]
    areas = {schemas()[name].area for name in given}
    related = [c for c in checks() if job in c.jobs and (job != "audit" or set(given) & set(c.tables))]
    related.sort(key=lambda declared: (declared.area not in areas, len(case.missing(*declared.needs))))
    nearest: list[list[str]] = []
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
        ways = "; ".join(" + ".join(missing).replace("|", "/") for missing in nearest[:3])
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
