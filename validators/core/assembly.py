"""Turns a case's log into its report: one language, one order, the same bytes for the same input."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, get_args

from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Lang, Message, show
from coes_pr22.spec.version import VERSION
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import Job
from coes_pr22.validators.core.derivation import Deriver
from coes_pr22.validators.core.log import Entry, Log, Severity, Value
from coes_pr22.validators.core.report import Report

_SEVERITIES = get_args(Severity)
# Bounds the size of a report with thousands of findings; `pr22 explain` derives the rest.
_DERIVATION_LINES = 15_000
_PARTS_OF_A_SUM = 12


def assemble(case: Case, log: Log, job: Job, lang: Lang) -> Report:
    position = {clause: index for index, clause in enumerate(clauses())}
    findings = list(_findings([*log.entries, *_reading_warnings(case)], position, lang))
    severities = {finding["severity"] for finding in findings}
    assumptions = [*log.assumptions, *(notice.message for notice in case.inputs.notices if not notice.clause)]
    return Report.model_validate(
        {
            "version": VERSION,
            "job": job,
            "lang": lang,
            "month": log.month or (case.month and str(case.month)),
            "verdict": next((s for s in ("breach", "incomplete") if s in severities), "clean"),
            "findings": findings,
            "checked": [{"clause": c, "area": log.checked[c]} for c in position if c in log.checked],
            "skipped": [
                {"clause": clause, "missing": missing, "area": log.skipped[clause, missing]}
                for clause, missing in sorted(log.skipped, key=lambda key: (position[key[0]], key[1]))
            ],
            "results": {
                key: [{name: _plain(value, lang) for name, value in row.items()} for row in rows]
                for key, rows in log.results.items()
            },
            "assumptions": list(dict.fromkeys(message.render(lang) for message in assumptions)),
            "readings": case.readings,
            "parameters": {name: _text(value, lang) for name, value in sorted(case.settings.items())},
            "inputs": [
                {"file": file.name, "sha256": file.sha256, "tables": file.tables}
                for file in sorted(case.inputs.files, key=lambda file: file.name)
            ],
            "passed_over": [
                {
                    "file": notice.origin.file,
                    "sheet": notice.origin.sheet,
                    "reason": notice.message.render(lang),
                }
                for notice in case.inputs.passed_over
            ],
        }
    )


def _reading_warnings(case: Case) -> list[Entry]:
    return [Entry("warning", n.clause, n.message, {}) for n in case.inputs.notices if n.clause]


def _findings(entries: list[Entry], position: dict[str, int], lang: Lang) -> Iterator[dict[str, Any]]:
    messages = {
        entry: " ".join(part.render(lang) for part in (entry.message, *entry.details.get("remarks", ())))
        for entry in entries
    }
    depths: dict[Entry, int] = {}
    for entry in entries:
        depths[entry] = max((depths[cause] + 1 for cause in entry.details.get("caused_by", ())), default=0)

    def importance(entry: Entry) -> tuple[Any, ...]:
        details = entry.details
        return (
            _SEVERITIES.index(entry.severity),
            depths[entry],
            -abs(details.get("at_stake") or Decimal(0)),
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
        row, derive = details.get("row"), details.get("derive")
        has_room = deriver.lines < _DERIVATION_LINES
        yield {
            "id": finding_id,
            "clause": entry.clause,
            "severity": entry.severity,
            **{
                name: details.get(name)
                for name in ("subject", "term", "date", "period", "direction", "at_stake")
            },
            "expected": _text(details.get("expected"), lang),
            "found": _text(details.get("found"), lang),
            "caused_by": [ids[cause] for cause in details.get("caused_by", ())],
            "code": entry.message.key,
            "message": messages[entry],
            "source": row and {"file": row.origin.file, "sheet": row.origin.sheet, "row": row.line},
            "derivation": deriver.derive(derive(), details.get("term") or "")
            if derive and has_room
            else None,
        }


def _plain(value: Value, lang: Lang) -> str | int | None:
    if isinstance(value, Decimal):
        return f"{value:f}"
    return show(value, lang) if isinstance(value, Message | datetime.date) else value


def _text(value: Value, lang: Lang) -> str | None:
    if isinstance(value, bool):
        return "si" if value else "no"
    return None if value is None else str(_plain(value, lang))
