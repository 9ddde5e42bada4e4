"""Findings that recur, told once. A check asks for it with `repeats=`."""

import datetime
from collections.abc import Hashable
from decimal import Decimal

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Details, Entry, Log
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import spans


def fold_repeats(log: Log) -> None:
    """Each group becomes its earliest finding, with their money and a sentence on where the others are."""
    groups = list(grouped(log.entries, _kind).values())
    log.entries = [_folded(group) if len(group) > 1 else group[0] for group in groups]
    kept = {entry: first for first, group in zip(log.entries, groups, strict=True) for entry in group}
    for entry in log.entries:
        if causes := entry.details.get("caused_by"):
            entry.details["caused_by"] = list(dict.fromkeys(kept[cause] for cause in causes))


def _kind(entry: Entry) -> Hashable:
    details = entry.details
    if not (within := details.get("repeats")):
        return entry
    when = (details.get("date"), details.get("period"))[: ("subject", "day", "period").index(within)]
    who = details.get("subject"), details.get("term")
    why = entry.message.key, entry.doubt and entry.doubt.key, tuple(entry.rests_on)
    return entry.severity, entry.clause, who, why, when


def _folded(group: list[Entry]) -> Entry:
    found = [entry.details for entry in group]
    first = min(group, key=lambda entry: _when(entry.details))
    totals: Details = {"remarks": [*first.details.get("remarks", ()), _extent(found)]}
    totals["at_stake"] = _sum([details.get("at_stake") for details in found])
    totals["to_confirm"] = _sum([details.get("to_confirm") for details in found])
    first.details = first.details | totals
    return first


def _sum(amounts: list[Decimal | None]) -> Decimal | None:
    known = [amount for amount in amounts if amount is not None]
    return sum(known, Decimal(0)) if known else None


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
