"""A revision as the page and the terminal show it."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import get_args

from coes_pr22.reports.changes.revision import Change, Condition, Revision, Status
from coes_pr22.reports.result_tables import shown
from coes_pr22.reports.stakes import NOTHING
from coes_pr22.reports.text_table import TextTable
from coes_pr22.reports.wording import SEVERITIES, clause_title, signed, when_of
from coes_pr22.spec.language import Lang, keys, say
from coes_pr22.validators.core.log import FAILING, Severity
from coes_pr22.validators.core.reading_names import reading_option
from coes_pr22.validators.tables.base.grouping import grouped

_STATUSES = keys("changes.status_{}", get_args(Status))
_KINDS = keys("changes.money_{}", FAILING)


@dataclass(frozen=True)
class Entry:
    """The changes of one subject under one clause."""

    title: str
    money: str
    lines: list[tuple[str, str]]
    """What became of each, and its finding's message."""


def money_table(revision: Revision) -> TextTable:
    """Each company's money, with what is proved apart from what is not."""
    lang, rows = revision.lang, []
    for company, changes in grouped(revision.changes, lambda change: change.company).items():
        for severity, key in _KINDS.items():
            if any(amounts := _money(changes, severity)):
                name = company or say("overview.whole_market", lang)
                rows.append([name, say(key, lang), *map(signed, amounts)])
    headers = [
        say(key, lang) for key in ("overview.company", "changes.kind", "changes.before", "changes.after")
    ]
    is_unchecked = any(change.unchecked and change.before for change in revision.changes)
    notes = [say("overview.signs", lang), *[say("changes.unchecked_money", lang)] * is_unchecked]
    return TextTable(say("overview.money", lang), headers, rows, 2, " ".join(notes))


def _money(changes: list[Change], severity: str) -> tuple[Decimal, Decimal]:
    before = [change for change in changes if change.severity_before == severity]
    after = [change.after for change in changes if change.severity_after == severity]
    return _sum(c.before for c in before), _sum([*after, *(c.before for c in before if c.unchecked)])


def _sum(amounts: Iterable[Decimal | None]) -> Decimal:
    return sum(filter(None, amounts), NOTHING)


def entries_by_status(revision: Revision) -> list[tuple[Status, str, list[Entry]]]:
    lang, found = revision.lang, []
    for status in get_args(Status):
        changes = sorted((c for c in revision.changes if c.status == status), key=lambda c: c.carried)
        groups = grouped(changes, lambda c: c.carried or (c.subject, c.clause))
        if groups:
            found.append((status, say(_STATUSES[status], lang), [_entry(g, lang) for g in groups.values()]))
    return found


def _entry(changes: list[Change], lang: Lang) -> Entry:
    first = changes[0]
    lines = [(_line(change, lang), change.message) for change in changes]
    if first.carried:
        return Entry(say("overview.carried", lang), "", lines)
    title = " · ".join(filter(None, [f"{clause_title(first.clause, lang)} [{first.clause}]", first.subject]))
    if not any(change.before or change.after for change in changes):
        return Entry(title, "", lines)
    after = None if any(change.unchecked for change in changes) else _sum(c.after for c in changes)
    return Entry(title, _move(_sum(change.before for change in changes), after, lang), lines)


def _move(before: Decimal | None, after: Decimal | None, lang: Lang) -> str:
    if before == after:
        return say("changes.unmoved", lang, amount=signed(after))
    now = say("changes.unchecked", lang) if after is None else signed(after)
    return say("changes.move", lang, before=signed(before), after=now)


def _line(change: Change, lang: Lang) -> str:
    severities: dict[Severity | None, None] = dict.fromkeys((change.severity_before, change.severity_after))
    parts = [
        " → ".join(say(SEVERITIES[severity], lang) for severity in severities if severity),
        change.carried and " ".join(filter(None, (change.term, change.subject))),
        when_of(change.date, change.period, change.direction, lang),
        _move(change.before, change.after, lang) if change.before or change.after else None,
        change.unchecked and say("changes.not_judged_again", lang),
    ]
    return " · ".join(part for part in parts if isinstance(part, str) and part)


def amount_tables(revision: Revision) -> list[TextTable]:
    lang = revision.lang
    labels = ("report.subject", "report.term", "changes.before", "changes.after", "changes.moved")
    sides = {
        "changes.published": [(a, a.published_before, a.published_after) for a in revision.amounts],
        "changes.recomputed": [(a, a.recomputed_before, a.recomputed_after) for a in revision.amounts],
    }
    tables = []
    for title, amounts in sides.items():
        rows = [
            [
                a.subject,
                a.term,
                shown(was),
                shown(now),
                signed(None if was is None or now is None else now - was),
            ]
            for a, was, now in amounts
            if was != now
        ]
        tables.append(TextTable(say(title, lang), [say(key, lang) for key in labels], rows, 2))
    return tables


def conditions(revision: Revision) -> list[str]:
    return [_condition(condition, revision.lang) for condition in revision.conditions]


def _condition(condition: Condition, lang: Lang) -> str:
    before, after = condition.before, condition.after
    if condition.kind == "reading":
        was, now = (reading_option(condition.name, choice or "") for choice in (before, after))
        return say("changes.condition_reading", lang, before=was, after=now)
    if condition.kind == "parameter":
        return say("changes.condition_parameter", lang, name=condition.name, before=before, after=after)
    key = "changes.file_added" if not before else "changes.file_changed" if after else "changes.file_removed"
    return say(key, lang, name=condition.name)
