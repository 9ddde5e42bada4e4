"""Turns a case's log into its report: one language, one order, the same bytes for the same input."""

import datetime
from collections.abc import Iterator, Mapping
from decimal import Decimal, localcontext
from typing import Any, NamedTuple, cast, get_args

from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.rules.engine.rounding import EXACT
from coes_pr22.spec.amendments import Amendment
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Lang, Message, say, show
from coes_pr22.spec.readings import readings
from coes_pr22.spec.version import VERSION
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.catalogue import catalogue
from coes_pr22.validators.core.check import Job
from coes_pr22.validators.core.derivation import Deriver
from coes_pr22.validators.core.log import FAILING, Entry, Log, Severity, Value
from coes_pr22.validators.core.reading_names import reading_option
from coes_pr22.validators.core.report import Checked, Report, Skipped
from coes_pr22.validators.tables.base.schema import Row
from coes_pr22.validators.tables.common import Urs

_SEVERITIES = get_args(Severity)
# Bounds the size of a report with thousands of findings; `pr22 explain` derives the rest.
_DERIVATION_LINES = 15_000
_PARTS_OF_A_SUM = 12
_PLAIN = frozenset({str, int, bool, type(None)})


class Outcome(NamedTuple):
    case: Case
    log: Log
    report: Report

    def report_in(self, lang: Lang) -> Report:
        if lang == self.report.lang:
            return self.report
        with localcontext(EXACT):
            return assemble(self.case, self.log, cast(Job, self.report.job), lang)


def assemble(case: Case, log: Log, job: Job, lang: Lang) -> Report:
    position = {clause: index for index, clause in enumerate(clauses())}
    holders = {
        row.urs: row.holder for row in case.rows(Urs) if row.holder and case.company in (None, row.holder)
    }
    findings = list(_findings([*log.entries, *_warnings_of_inputs(case)], position, holders, lang))
    severities = {finding["severity"] for finding in findings}
    assumptions = [
        *log.assumptions,
        *(notice.message for inputs in case.all_inputs for notice in inputs.notices if not notice.clause),
    ]
    checked, skipped = checked_and_skipped(log, lang)
    return Report.model_validate(
        {
            "version": VERSION,
            "job": job,
            "lang": lang,
            "month": log.month or (case.month and str(case.month)),
            "verdict": next((s for s in FAILING if s in severities), "clean"),
            "findings": findings,
            "checked": checked,
            "skipped": skipped,
            "results": {key: [_plain_row(row, lang) for row in rows] for key, rows in log.results.items()},
            "assumptions": list(dict.fromkeys(message.render(lang) for message in assumptions)),
            "readings": case.readings,
            "parameters": {name: _text(value, lang) for name, value in sorted(case.settings.items())},
            "inputs": [
                {"file": file.name, "sha256": file.sha256, "tables": file.tables, "own": inputs is case.own}
                for inputs in case.all_inputs
                for file in sorted(inputs.files, key=lambda file: file.name)
            ],
            "simulation": log.is_simulation,
            "company": case.company,
            "holders": holders,
            "passed_over": [
                {
                    "file": notice.origin.file,
                    "sheet": notice.origin.sheet,
                    "reason": notice.message.render(lang),
                }
                for inputs in case.all_inputs
                for notice in inputs.passed_over
            ],
        }
    )


def _warnings_of_inputs(case: Case) -> list[Entry]:
    return [
        Entry("warning", n.clause, n.message, {})
        for inputs in case.all_inputs
        for n in inputs.notices
        if n.clause
    ]


def checked_and_skipped(log: Log, lang: Lang) -> tuple[list[Checked], list[Skipped]]:
    """In the order of the norm."""
    position = {clause: index for index, clause in enumerate(clauses())}
    skipped = sorted(log.skipped, key=lambda key: (position[key[0]], key[1]))
    return (
        [Checked.model_validate(_checked(clause, log, lang)) for clause in position if clause in log.checked],
        [
            Skipped(clause=clause, missing=list(missing), area=log.skipped[clause, missing])
            for clause, missing in skipped
        ],
    )


def _checked(clause: str, log: Log, lang: Lang) -> dict[str, Any]:
    counted, count = log.tally(clause) or (None, 0)
    state = "judged" if count else "recomputed" if clause in log.worked_out else "nothing"
    unchecked = clauses()[clause].unchecked
    return {
        "clause": clause,
        "area": log.checked[clause],
        "count": count,
        "counted": counted,
        "state": state,
        "unchecked": unchecked and unchecked[lang],
    }


def _amendments(entry: Entry) -> list[Amendment]:
    """Those of its clause that had begun by its last day."""
    last = entry.days[1] if entry.days else datetime.date.max
    return [amendment for amendment in catalogue()[entry.clause].amendments if amendment.since <= last]


def _message(entry: Entry, lang: Lang) -> str:
    parts = [entry.message, entry.details.get("cause"), *entry.details.get("remarks", ())]
    parts += [
        Message("verdicts.rests_on", title=readings()[name].title, option=reading_option(name, choice))
        for name, choice in entry.rests_on.items()
    ]
    parts += [Message("verdicts.amended", since=a.since, resolution=a.resolution) for a in _amendments(entry)]
    text = " ".join(part.render(lang) for part in parts if part)
    return say("verdicts.unproved", lang, doubt=entry.doubt, finding=text) if entry.doubt else text


def _source(row: Row | None) -> dict[str, Any] | None:
    return {"file": row.origin.file, "sheet": row.origin.sheet, "row": row.line or None} if row else None


def _findings(
    entries: list[Entry], position: dict[str, int], holders: dict[str, str], lang: Lang
) -> Iterator[dict[str, Any]]:
    messages = {entry: _message(entry, lang) for entry in entries}
    depths: dict[Entry, int] = {}
    for entry in entries:
        depths[entry] = max((depths[cause] + 1 for cause in entry.details.get("caused_by", ())), default=0)

    def importance(entry: Entry) -> tuple[Any, ...]:
        details = entry.details
        return (
            _SEVERITIES.index(entry.severity),
            depths[entry],
            -abs(details.get("at_stake") or details.get("to_confirm") or Decimal(0)),
            position[entry.clause],
            details.get("subject") or "",
            details.get("date") or datetime.date.min,
            details.get("period") or 0,
            messages[entry],
        )

    ids = {entry: f"F{number}" for number, entry in enumerate(sorted(entries, key=importance), 1)}
    deriver = Deriver(lang, _PARTS_OF_A_SUM)
    for entry, finding_id in ids.items():
        details = entry.details
        subject, cause, derive = details.get("subject"), details.get("cause"), details.get("derive")
        has_room = deriver.lines < _DERIVATION_LINES
        yield {
            "id": finding_id,
            "clause": entry.clause,
            "severity": entry.severity,
            **{
                name: details.get(name)
                for name in ("subject", "term", "date", "period", "direction", "at_stake", "to_confirm")
            },
            "expected": _text(details.get("expected"), lang),
            "found": _text(details.get("found"), lang),
            "caused_by": [ids[cause] for cause in details.get("caused_by", ())],
            "code": entry.message.key,
            "message": messages[entry],
            "source": _source(details.get("row")),
            "own_source": _source(details.get("own_row")),
            **dict(zip(("published_amount", "due_amount"), details.get("amounts", ()), strict=False)),
            "company": subject if details.get("term") == PAYMENT else holders.get(subject or ""),
            "cause": cause and cause.render(lang),
            "cause_code": cause and cause.key,
            "doubt": entry.doubt and entry.doubt.render(lang),
            "rests_on": list(entry.rests_on),
            "amended_by": [amendment.resolution for amendment in _amendments(entry)],
            "derivation": deriver.derive(derive(), details.get("term") or "")
            if derive and has_room
            else None,
        }


def _plain_row(row: Mapping[str, Value], lang: Lang) -> dict[str, object]:
    return {name: value if type(value) in _PLAIN else _plain(value, lang) for name, value in row.items()}


def _plain(value: Value, lang: Lang) -> str | int | None:
    """Data keep ISO dates in either language."""
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, datetime.date):
        return show(value, "en") if isinstance(value, datetime.datetime) else value.isoformat()
    return value.render(lang) if isinstance(value, Message) else value


def _text(value: Value, lang: Lang) -> str | None:
    if isinstance(value, bool):
        return "si" if value else "no"
    return None if value is None else str(_plain(value, lang))
