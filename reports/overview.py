"""The first screen of every rendering: the answer, the money, the causes, what to do and what was checked."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from coes_pr22.reports.causes import Cause, causes_of
from coes_pr22.reports.checked import Area, areas_in, idle_sentence
from coes_pr22.reports.headline import Tone, headline_of, tone_of
from coes_pr22.reports.next_steps import next_steps
from coes_pr22.reports.offer_day import deadline_to_meet, offer_days, updates_to_change
from coes_pr22.reports.stakes import NetLine, Stakes, balance_in, known_sum, net_of, stakes_of
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.needs_in_words import listed
from coes_pr22.validators.core.report import Report


class Overview(NamedTuple):
    headline: str
    tone: Tone
    facts: list[str]
    """What qualifies the headline."""
    money: Stakes
    net: list[NetLine]
    causes: list[Cause]
    steps: list[str]
    areas: list[Area]
    idle: str | None


def overview_of(report: Report) -> Overview:
    causes, areas = causes_of(report), areas_in(report)
    tone = tone_of(report, areas)
    return Overview(
        headline_of(report, causes, areas),
        tone,
        [fact.render(report.lang) for fact in _facts(report, causes, areas)],
        stakes_of(report),
        net_of(report),
        causes,
        next_steps(report, causes, areas, tone),
        areas,
        idle_sentence(areas, report.lang),
    )


def _facts(report: Report, causes: list[Cause], areas: list[Area]) -> Iterator[Message]:
    if report.simulation:
        yield Message("overview.simulation")
    yield from _beside_the_headline(report, causes)
    yield from _of_offers(report)
    totals = known_sum(row.LIQ for row in report.results.settlement)
    if totals and not report.results.comparisons and not report.company:
        yield Message("overview.recomputed", amount=totals, count=len(report.results.settlement))
    statuses: Counter[str] = Counter(row.status for row in report.results.comparisons)
    if statuses and report.verdict != "clean":
        phrases = {"match": "overview.match", "mismatch": "overview.differ", "unknown": "overview.unknown"}
        told = [Message(key, count=statuses[s]) for s, key in phrases.items() if statuses[s]]
        outcome = listed((message.render(report.lang) for message in told), report.lang)
        yield Message("overview.figures", count=statuses.total(), outcome=outcome)
    if duties := Counter(row["state"] for row in report.results.rows("attestations")):
        yield Message("attestation.count", **{s: duties[s] for s in ("attested", "refused", "open")})
    lacking = {
        c for area in areas if area.is_in_use for line in area.in_state("lacking") for c in line.clauses
    }
    if lacking:
        yield Message("overview.lacking", count=len(lacking))


def _beside_the_headline(report: Report, causes: list[Cause]) -> Iterator[Message]:
    """What is open and the headline does not count."""
    still_open = [cause for cause in causes if cause.is_open]
    moneyless = [c for c in still_open if c.severity == "breach" and not c.balance.by_company]
    if moneyless and balance_in(report, "breach").by_company:
        yield Message("overview.other_breaches", count=sum(len(cause.findings) for cause in moneyless))
    disputes = sum(len(cause.findings) for cause in still_open if cause.severity == "dispute")
    if disputes and report.verdict != "dispute":
        yield Message("overview.also_disputes", count=disputes)
    doubts = sum(cause.severity == "incomplete" for cause in still_open)
    if doubts and report.verdict != "incomplete":
        yield Message("overview.also_doubts", count=doubts)


def _of_offers(report: Report) -> Iterator[Message]:
    """Those among the offers to change that the deadline does not speak for."""
    days = offer_days(report)
    late = sum(day.late for day in days)
    if 0 < late < sum(day.to_change for day in days):
        yield Message("overview.late", count=late)
    if deadline_to_meet(report) and (updates := updates_to_change(report)):
        yield Message("overview.updates", count=updates)
