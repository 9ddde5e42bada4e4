"""Findings that recur period after period, written down once for each subject."""

import datetime
from typing import Unpack

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Details, Log, Severity
from coes_pr22.validators.tables.base.periods import spans


class Repeats:
    def __init__(self) -> None:
        self._groups: dict[tuple[Severity, str, str, str | None], list[tuple[Message, Details]]] = {}

    def add(self, severity: Severity, clause: str, message: Message, **details: Unpack[Details]) -> None:
        key = severity, clause, message.key, details.get("subject")
        self._groups.setdefault(key, []).append((message, details))

    def write_to(self, log: Log) -> None:
        """Each group becomes its earliest finding, with a sentence on where the others are."""
        for (severity, clause, _, _), found in self._groups.items():
            message, details = min(found, key=lambda pair: _when(pair[1]))
            if len(found) > 1:
                details = {**details, "remarks": [_extent([other for _, other in found])]}
            log.add(severity, clause, message, **details)


def _when(details: Details) -> tuple[datetime.date, int, bool]:
    day = details.get("date") or datetime.date.min
    return day, details.get("period") or 0, details.get("direction") == "bajar"


def _extent(found: list[Details]) -> Message:
    days = sorted({day for details in found if (day := details.get("date"))})
    periods = [period for details in found if (period := details.get("period"))]
    if len(days) > 1:
        return Message("repeats.on_days", count=len(found), first=days[0], last=days[-1])
    if periods:
        return Message("repeats.in_periods", count=len(found), periods=spans(periods))
    return Message("repeats.times", count=len(found))
