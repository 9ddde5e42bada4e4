"""What the user should do next, the most pressing first."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from coes_pr22.reports.causes import Cause
from coes_pr22.reports.checked import Area
from coes_pr22.reports.headline import Tone, unread_files
from coes_pr22.reports.offer_day import offer_days
from coes_pr22.spec.language import Message
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.needs import Need
from coes_pr22.validators.core.needs_in_words import describe_needs, listed
from coes_pr22.validators.core.report import Report

_MOST_STEPS = 4


def next_steps(report: Report, causes: Sequence[Cause], areas: Sequence[Area], tone: Tone) -> list[str]:
    def steps() -> Iterator[Message]:
        yield from _mend(report, causes)
        yield from _settle(report, causes)
        yield from _complete(report, areas)
        if tone == "clean":
            yield Message("next_steps.file_it")

    return [step.render(report.lang) for step in islice(steps(), _MOST_STEPS)]


def _mend(report: Report, causes: Sequence[Cause]) -> Iterator[Message]:
    days = offer_days(report)
    proved = [cause.balance for cause in causes if cause.severity == "breach" and not report.simulation]
    late = sum(day.late for day in days)
    to_change = sum(day.to_change for day in days) - late
    if to_change:
        yield Message("next_steps.correct_offers", count=to_change)
    if late:
        yield Message("next_steps.late_offers", count=late)
    if any(balance.receivable for balance in proved):
        yield Message("next_steps.claim")
    if any(balance.payable for balance in proved):
        yield Message("next_steps.provide")
    is_moneyless = any(c.severity == "breach" and c.is_open and not c.balance.by_company for c in causes)
    if is_moneyless and not (to_change or late):
        yield Message("next_steps.review")
    if any(cause.severity == "dispute" for cause in causes):
        yield Message("next_steps.support")


def _settle(report: Report, causes: Sequence[Cause]) -> Iterator[Message]:
    doubts = [cause for cause in causes if cause.severity == "incomplete" and cause.is_open]
    others = [cause for cause in doubts if cause.clauses != ["DT.2"]]
    if report.simulation:
        yield Message("next_steps.simulate" if len(others) < len(doubts) else "next_steps.no_claim")
    if unread := unread_files(report):
        yield Message("next_steps.map", files=listed(unread, report.lang, 2), count=len(unread))
    if len(others) > len(unread):
        yield Message("next_steps.settle")
    rested_on = {name for cause in causes if cause.is_open for f in cause.findings for name in f.rests_on}
    if titles := [f"«{r.title[report.lang]}»" for r in readings().values() if r.name in rested_on]:
        yield Message("next_steps.reading", count=len(titles), titles=listed(titles, report.lang, 2))
    if report.verdict == "clean" and any(cause.severity == "warning" for cause in causes):
        yield Message("next_steps.warnings")


def _complete(report: Report, areas: Sequence[Area]) -> Iterator[Message]:
    in_use = {area.key: area for area in areas if area.is_in_use}
    unrun = {
        (key, c) for key, area in in_use.items() for line in area.in_state("lacking") for c in line.clauses
    }
    lacking = Counter(tuple(entry.missing) for entry in report.skipped if (entry.area, entry.clause) in unrun)
    results = report.results
    if (results.settlement or results.payments) and not results.comparisons and "liquidation" in in_use:
        published = "liquidacion_coes" if results.settlement else "pagos_coes"
        yield Message("next_steps.compare", needs=describe_needs([published], report.lang))
    elif lacking:
        needs = max(lacking, key=lambda tables: lacking[tables] / max(len(tables), 1))
        usual = [Need(each).ways[0] for each in needs]
        yield Message("next_steps.add", needs=describe_needs(usual, report.lang))
