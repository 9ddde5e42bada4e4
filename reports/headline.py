"""The sentence that answers the user's question, and its colour."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal

from coes_pr22.reports.causes import Cause, is_unread
from coes_pr22.reports.checked import Area
from coes_pr22.reports.offer_day import OfferDay, deadline_to_meet, offer_days
from coes_pr22.reports.stakes import Balance, balance_in, worth
from coes_pr22.reports.wording import day_in_words
from coes_pr22.spec.language import Lang, Message, month_in_words, say
from coes_pr22.validators.core.needs_in_words import listed
from coes_pr22.validators.core.report import Report

Tone = Literal["breach", "dispute", "incomplete", "partial", "clean"]
"""`partial` is a clean verdict that judged nothing, or that leaves something open."""
_OF_COES_FIGURES = {"verdicts.unused", "verdicts.unconfirmed"}
"""Open points that cast no doubt on the user's offers."""


def tone_of(report: Report, areas: Sequence[Area]) -> Tone:
    if report.verdict != "clean":
        return report.verdict
    statuses = {row.status for row in report.results.comparisons}
    is_open = (
        report.simulation
        or "unknown" in statuses
        or (_is_recomputed(report) and not statuses)
        or any(area.is_in_use and area.in_state("lacking") for area in areas)
        or any(finding.severity == "warning" for finding in report.findings)
        or any(row["state"] == "open" for row in report.results.rows("attestations"))
    )
    was_judged = "match" in statuses or any(area.in_state("judged") for area in areas)
    return "clean" if was_judged and not is_open else "partial"


def unread_files(report: Report) -> list[str]:
    """Those passed over that hold the verdict back."""
    sources = [f.source for f in report.findings if f.source and is_unread(f, report)]
    read = {file.file for file in report.inputs if file.tables}
    return list(
        dict.fromkeys(f"{s.file} [{s.sheet}]" if s.sheet and s.file in read else s.file for s in sources)
    )


def headline_of(report: Report, causes: Sequence[Cause], areas: Sequence[Area]) -> str:
    """It has no final full stop."""
    deciding = [cause for cause in causes if cause.severity == report.verdict]
    deciding = [cause for cause in deciding if cause.is_open] or deciding
    if report.verdict == "incomplete" and all(cause.clauses == ["DT.2"] for cause in deciding):
        size = balance_in(report, "incomplete").size
        key = "headline.not_in_force_money" if size else "headline.not_in_force"
        return say(key, report.lang, amount=size, count=sum(len(cause.findings) for cause in deciding))
    answer = _of_offers(report, offer_days(report)) or _of_verdict(report, deciding, areas)
    return (Message("headline.simulation", answer=answer) if report.simulation else answer).render(
        report.lang
    )


def _of_verdict(report: Report, causes: list[Cause], areas: Sequence[Area]) -> Message:
    match report.verdict:
        case "breach":
            return _of_money(report, causes) or _of_breaches(report, causes, areas)
        case "dispute":
            return _of_disputes(report, causes)
        case "incomplete":
            return _of_doubts(report, causes)
    return _of_figures(report) or _of_clean(report, areas)


def _month(report: Report, key: str = "headline.for_month") -> Message | str:
    return Message(key, month=month_in_words(report.month)) if report.month else ""


def _is_recomputed(report: Report) -> bool:
    return bool(report.results.settlement or report.results.payments)


def _of_offers(report: Report, days: list[OfferDay]) -> Message | None:
    if not days:
        return None
    lang, first = report.lang, days[0]
    count, to_change, late = (sum(getattr(d, n) for d in days) for n in ("offers", "to_change", "late"))
    if len(days) == 1:
        offers = Message("headline.offers_for_day", count=count, day=day_in_words(first.date, lang))
    else:
        offers = Message("headline.offers_for_days", count=count, days=len(days))
    doubtful = sum(row["outcome"] == "doubtful" for row in report.results.rows("offer_outcomes"))
    if not to_change and doubtful and report.verdict != "breach":
        return Message("headline.offers_to_review", offers=offers, count=doubtful)
    if not to_change:
        open_points = {f.code for f in report.findings if f.severity == "incomplete"}
        if open_points and open_points <= _OF_COES_FIGURES:
            return None
        endings = {"clean": "headline.offers_stand", "incomplete": "headline.offers_in_doubt"}
        return Message(endings[report.verdict], offers=offers) if report.verdict in endings else None
    if late == to_change:
        return Message("headline.offers_late", offers=offers, late=late)
    before = deadline_to_meet(report)
    deadline = Message("headline.before", deadline=before) if before else ""
    return Message("headline.offers_to_change", offers=offers, count=to_change, before=deadline)


def _of_money(report: Report, causes: list[Cause]) -> Message | None:
    balance = balance_in(report, "breach")
    if not balance.by_company:
        return None
    values = {"month": _month(report), "count": sum(bool(cause.balance.by_company) for cause in causes)}
    if not balance.receivable and not balance.payable:
        return Message("headline.cancel_out", **values)
    if balance.receivable and balance.payable:
        return Message("headline.both_ways", receivable=balance.receivable, payable=balance.payable, **values)
    values["who"] = who_is(balance, report.lang)
    if balance.payable:
        return Message("headline.favoured", amount=balance.payable, **values)
    values["month"] = _month(report, "headline.owed_for")
    key = "headline.would_owe" if report.simulation else "headline.owes"
    return Message(key, amount=balance.receivable, **values)


def who_is(balance: Balance, lang: Lang) -> str:
    names = [name for name, amount in balance.by_company.items() if amount]
    return listed(names, lang) if len(names) <= 2 else say("headline.agents", lang, count=len(names))


def _of_breaches(report: Report, causes: list[Cause], areas: Sequence[Area]) -> Message:
    answer = Message("headline.breaches", count=sum(len(cause.findings) for cause in causes))
    if size := balance_in(report, "breach").size:
        answer = Message("headline.with_money", answer=answer, amount=size)
    broken = {clause for cause in causes for clause in cause.clauses}
    for area in areas:
        if broken <= {clause for line in area.shown for clause in line.clauses}:
            return Message("headline.in_area", area=area.title, answer=answer)
    return answer


def _of_disputes(report: Report, causes: list[Cause]) -> Message:
    findings = [finding for cause in causes for finding in cause.findings]
    phrases = balance_in(report, "dispute").phrases(report.lang)
    answer = Message("headline.disputes", count=len(findings), month=_month(report))
    if not any(map(worth, findings)) or not phrases:
        return answer
    return Message("headline.disputes_worth", answer=answer, money=listed(phrases, report.lang))


def _of_doubts(report: Report, causes: list[Cause]) -> Message:
    if unread := unread_files(report):
        return Message("headline.unread", count=len(unread), files=listed(unread, report.lang, 2))
    size = balance_in(report, "incomplete").size
    key = "headline.to_confirm" if size else "headline.open_points"
    return Message(key, amount=size, count=len(causes), month=_month(report))


def _of_figures(report: Report) -> Message | None:
    statuses = Counter(row.status for row in report.results.comparisons)
    if not statuses["match"]:
        return None
    if rest := statuses.total() - statuses["match"]:
        return Message("headline.some_match", count=statuses["match"], rest=rest, month=_month(report))
    key = "headline.all_match" if statuses["match"] > 1 else "headline.one_matches"
    return Message(key, count=f"{statuses['match']:,}", month=_month(report))


def _of_clean(report: Report, areas: Sequence[Area]) -> Message:
    if report.job in ("award", "size"):
        return Message("headline.awarded" if report.job == "award" else "headline.sized")
    judged = [area for area in areas if area.in_state("judged", "ran")]
    if _is_recomputed(report):
        # Without a figure of COES's, what is judged of the liquidation's own tables answers nothing.
        judged = [area for area in judged if area.key != "liquidation"]
        if not any(area.is_in_use for area in judged):
            return Message("headline.recomputed")
    if len(judged) > 1:
        return Message("headline.no_breach")
    if judged:
        return Message("headline.no_breach_in", area=judged[0].title)
    is_recomputed = any(area.in_state("recomputed") for area in areas)
    return Message("headline.recomputed" if is_recomputed else "headline.nothing_judged")
