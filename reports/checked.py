"""What was checked and what was not, in words. Only what judged something earns a tick."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple, get_args

from coes_pr22.reports.wording import clause_title
from coes_pr22.rules.anexo_iv_terms import CLAUSES
from coes_pr22.spec.language import Lang, Message, keys, say
from coes_pr22.spec.loading import load_messages
from coes_pr22.validators.core.check import checks
from coes_pr22.validators.core.log import FAILING, Counted
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.core.needs_in_words import lacks, listed
from coes_pr22.validators.core.report import Checked, Report, Skipped
from coes_pr22.validators.tables.base.schema import schemas
from coes_pr22.validators.tables.liquidation import PublishedPayment, PublishedTotals, Renewable, Withdrawal

State = Literal["judged", "recomputed", "nothing", "ran", "lacking"]
"""`ran` is all that a report without counts can say."""

MARKS: dict[State, str] = {"judged": "✓", "recomputed": "=", "nothing": "–", "ran": "·", "lacking": "○"}
_UNCOUNTED: tuple[State, ...] = ("recomputed", "ran", "nothing")
_JUDGED = keys("checked.judged_{}", get_args(Counted))
_TO_JUDGE = keys("checked.to_judge_{}", get_args(Counted))
_STATES = keys("checked.{}", _UNCOUNTED)
_FORECASTS = keys("checked.forecast_{}", _UNCOUNTED)
_MOST_TITLES = 3
# Who pays is a subject apart for a generator that brings only its liquidation.
_PAYER_CLAUSES = ("14.5", "IV.4.1", "IV.4.2")
_PAYER_TABLES = {need(row) for row in (PublishedPayment, PublishedTotals, Renewable, Withdrawal)}


class Line(NamedTuple):
    state: State
    text: str
    clauses: list[str]
    unchecked: list[str]
    """The parts of those clauses that no check judges."""
    has_findings: bool = False
    """Its tick must not read as a pass."""


class Area(NamedTuple):
    key: str
    title: str
    lines: list[Line]
    is_in_use: bool
    """Whether the user brought a table for it. Other tables may still let some of its clauses run."""

    def in_state(self, *states: State) -> list[Line]:
        return [line for line in self.lines if line.state in states]

    @property
    def shown(self) -> list[Line]:
        """Of an area that the user did not ask about, only what was judged all the same."""
        return self.lines if self.is_in_use else self.in_state("judged", "ran")


def areas_in(report: Report) -> list[Area]:
    tables = [name for file in report.inputs for name in file.tables]
    areas = areas_of(report.checked, report.skipped, tables, report.lang, is_asked=report.job != "audit")
    failing = {finding.clause for finding in report.findings if finding.severity in FAILING}

    def marked(line: Line) -> Line:
        if line.state != "judged" or failing.isdisjoint(line.clauses):
            return line
        return line._replace(
            text=say("checked.with_findings", report.lang, line=line.text), has_findings=True
        )

    return [area._replace(lines=list(map(marked, area.lines))) for area in areas]


def areas_of(
    checked: Sequence[Checked],
    skipped: Sequence[Skipped],
    tables: Iterable[str],
    lang: Lang,
    *,
    forecast: bool = False,
    is_asked: bool = False,
) -> list[Area]:
    """Those in use first. A `forecast` speaks of a run to come; `is_asked` takes every area as in use."""
    known = [name for name in tables if name in schemas()]
    given = _asked_about(known, {entry.area for entry in checked})
    areas = []
    if _PAYER_TABLES.isdisjoint(known) and (apart := [e for e in skipped if e.clause in _PAYER_CLAUSES]):
        skipped = [entry for entry in skipped if entry not in apart]
        areas.append(Area("payments", say("checked.payments", lang), list(_lacking(apart, lang)), False))
    for key, title in load_messages("area").items():
        lines = [
            *_ran([entry for entry in checked if entry.area == key], lang, forecast),
            *_lacking([entry for entry in skipped if entry.area == key], lang),
        ]
        if lines:
            areas.append(Area(key, title[lang], lines, is_asked or key in given))
    return sorted(areas, key=lambda area: (not area.is_in_use, not area.in_state("judged")))


def _asked_about(tables: list[str], ran: set[str]) -> set[str]:
    """The areas of the tables, unless a table only serves another area, as the awards do beside offers."""
    own = {schemas()[name].area for name in tables} - {"common"}
    served = {name for check in checks() if check.area in own & ran for name in check.tables}
    unserved = {schemas()[name].area for name in tables if name not in served}
    # The common tables alone ask for whatever they let run.
    return own & (ran | unserved) or ran


def idle_sentence(areas: Sequence[Area], lang: Lang) -> str | None:
    """The one line for all that the user brought no table for."""
    idle = [
        say("checked.rest_of", lang, area=area.title) if area.shown else area.title
        for area in areas
        if not area.is_in_use and area.in_state("lacking")
    ]
    return say("checked.idle", lang, areas=listed(idle, lang, _MOST_TITLES)) if idle else None


def _ran(entries: list[Checked], lang: Lang, forecast: bool) -> Iterator[Line]:
    # An officer looks for the terms before the clauses that go with them.
    entries = sorted(entries, key=lambda entry: entry.clause not in CLAUSES.values())
    for entry in entries:
        if entry.count:
            tally = Message((_TO_JUDGE if forecast else _JUDGED)[entry.counted or "rows"], count=entry.count)
            text = f"{clause_title(entry.clause, lang)}: {tally.render(lang)}"
            yield Line("judged", text, [entry.clause], _unchecked([entry], lang))
    for state in _UNCOUNTED:
        if alike := [entry for entry in entries if not entry.count and _state_of(entry) == state]:
            ids = [entry.clause for entry in alike]
            text = f"{_titles(ids, lang)}: {say((_FORECASTS if forecast else _STATES)[state], lang)}"
            yield Line(state, text, ids, _unchecked(alike, lang))


def _state_of(entry: Checked) -> State:
    return "ran" if entry.count is None else "recomputed" if entry.state == "recomputed" else "nothing"


def _unchecked(entries: list[Checked], lang: Lang) -> list[str]:
    return [say("checked.part", lang, clause=e.clause, part=e.unchecked) for e in entries if e.unchecked]


def _lacking(entries: list[Skipped], lang: Lang) -> Iterator[Line]:
    by_need: dict[tuple[str, ...], list[str]] = {}
    for entry in entries:
        by_need.setdefault(tuple(entry.missing), []).append(entry.clause)
    for needs, ids in by_need.items():
        text = say("checked.lacking", lang, titles=_titles(ids, lang), lacks=lacks(needs, lang))
        yield Line("lacking", text, ids, [])


def _titles(ids: list[str], lang: Lang) -> str:
    titles = list(dict.fromkeys(clause_title(clause, lang) for clause in ids))
    if len(titles) > _MOST_TITLES:
        return say("checked.other_clauses", lang, titles="; ".join(titles[:2]), count=len(titles) - 2)
    return "; ".join(titles)
