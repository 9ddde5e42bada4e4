"""Puts a claim into the words of a letter: formal Spanish, whatever the report's language."""

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from itertools import count
from pathlib import Path
from typing import Any

from coes_pr22.reports.letter.claim import Claim, Observation, total, workings
from coes_pr22.reports.letter.document import document_of
from coes_pr22.reports.stakes import worth
from coes_pr22.reports.wording import TERM_NAMES, sources_in_words
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Message, month_in_words, say, show
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.report import Finding, Report
from coes_pr22.validators.tables.base.periods import spans

_TEXT = Path(__file__).with_name("letter.jinja")
_NUMERALS = ("I", "II", "III")
# More would not fit in two pages; the annex has them all.
_MOST_TOLD = 6
_CENTIMO = Decimal("0.01")


def letter_docx(report: Report, claim: Claim) -> bytes:
    """`report` is in Spanish, and `claim` is not empty."""
    kinds = [observations for observations in (claim.breaches, claim.disputes) if observations]
    numbers, room = count(1), _MOST_TOLD
    sections = []
    for numeral, observations in zip(_NUMERALS, kinds, strict=False):
        kept_for_next = min(len(kinds[-1]), _MOST_TOLD // 2) if observations is not kinds[-1] else 0
        items = [_item(observation, next(numbers), report) for observation in observations]
        told = items[: room - kept_for_next]
        room -= len(told)
        sections.append(
            {
                "number": numeral,
                "is_of_disputes": observations is claim.disputes,
                "all": items,
                "told": told,
                "untold": len(items) - len(told),
                "untold_amount": sum(item["amount"] for item in items[len(told) :]),
                "amount": sum(item["amount"] for item in items),
            }
        )
    findings = [finding for kind in kinds for observation in kind for finding in observation.findings]
    return document_of(
        _TEXT,
        title=_title(report, findings),
        claim=claim,
        sections=sections,
        count=sum(map(len, kinds)),
        amount=total(findings),
        request_number=_NUMERALS[len(sections)],
        is_simulation=report.simulation,
        files=report.inputs,
    )


def _title(report: Report, findings: list[Finding]) -> str:
    if report.month and all(finding.term in TERM_NAMES for finding in findings):
        return say("letter.about_liquidation", "es", month=month_in_words(report.month))
    return say("letter.about_results", "es")


def _item(observation: Observation, number: int, report: Report) -> dict[str, Any]:
    findings, largest = observation.findings, observation.largest
    is_dispute, others = largest.severity == "dispute", len(findings) - 1
    published, due = _amounts(findings)
    gap = None if published is None or due is None else abs(due - published)
    what = (
        Message(TERM_NAMES[largest.term]) if largest.term in TERM_NAMES else clauses()[largest.clause].title
    )
    heading = Message(
        "letter.heading", subject=largest.subject, what=what, when=_when_all(findings, report.month)
    )
    return {
        "number": number,
        "heading": heading,
        "others": others,
        "when": say("letter.such_as", "es", when=_when(largest, report.month))
        if is_dispute
        else say("letter.these_figures", "es", count=len(findings)),
        "citation": _citation(largest),
        "published": published,
        "due": due,
        "amount": observation.amount,
        "is_net": gap is not None and abs(gap - observation.amount) > _CENTIMO * len(findings),
        "cause": _cause(largest, is_one_of_several=bool(others) and not is_dispute),
        "readings": [
            {"title": readings()[name].title, "choice": readings()[name].choices[report.readings[name]]}
            for name in largest.rests_on
        ],
        "workings": list(_workings(largest, _when(largest, report.month) if others else None)),
        "rows": [_row(finding, report) for finding in findings],
    }


def _cause(finding: Finding, *, is_one_of_several: bool) -> str | None:
    """Guesses between several causes would weaken the letter, so only the annex lists them."""
    if not finding.cause or finding.cause_code == "cause.several":
        return None
    return say("letter.largest_cause", "es", cause=finding.cause) if is_one_of_several else finding.cause


def _amounts(findings: list[Finding]) -> tuple[Decimal | None, Decimal | None]:
    """What was published and what is due, if each finding compares soles."""
    pairs = [
        (f.published_amount, f.due_amount)
        if f.severity == "dispute" or f.term not in TERM_NAMES
        else (_number(f.found), _number(f.expected))
        for f in findings
    ]
    known = [(published, due) for published, due in pairs if published is not None and due is not None]
    if len(known) < len(pairs):
        return None, None
    return sum((pair[0] for pair in known), Decimal(0)), sum((pair[1] for pair in known), Decimal(0))


def _number(text: str | None) -> Decimal | None:
    try:
        number = Decimal(text or "")
    except InvalidOperation:
        return None
    return number if number.is_finite() else None


def _citation(finding: Finding) -> Message:
    clause = clauses()[finding.clause]
    number = clause.id.removeprefix(f"{clause.part}.") if clause.part else clause.id
    if not clause.is_of_pr22 or clause.part == "DT":
        cited = Message("letter.other_norm", citation=clause.citation)
    elif clause.id == clause.part:
        cited = Message("letter.whole_anexo", anexo=clause.part)
    else:
        cited = Message("letter.anexo" if clause.part else "letter.numeral", number=number, anexo=clause.part)
    return Message("letter.amended", cited=cited, by=finding.amended_by) if finding.amended_by else cited


def _when(finding: Finding, month: str | None) -> Message:
    if not finding.date:
        return month_in_words(month) if month else Message("letter.whole_span")
    if not finding.period:
        return Message("letter.day", date=finding.date)
    return Message("letter.hour", date=finding.date, period=finding.period)


def _when_all(findings: list[Finding], month: str | None) -> Message:
    first, last = findings[0], findings[-1]
    periods = [finding.period for finding in findings if finding.period]
    if first.date and first.date != last.date:
        return Message("letter.days", first=first.date, last=last.date)
    if first.date and len(set(periods)) > 1:
        return Message(
            "letter.hours",
            date=first.date,
            periods=spans(periods),
            start=f"{min(periods) - 1:02}:00",
            end=f"{max(periods):02}:00",
        )
    return _when(first, month)


def _workings(finding: Finding, when: Message | None) -> Iterator[str]:
    for position, (hour, line) in enumerate(workings(finding)):
        equation = " = ".join(part for part in (line.symbol, line.formula, line.numbers, line.value) if part)
        if position or not (hour or when):
            yield equation
        else:
            yield say(
                "letter.in_part" if hour else "letter.in_hour", "es", hour=hour or when, equation=equation
            )


def _row(finding: Finding, report: Report) -> dict[str, Any]:
    sources = sources_in_words(finding, "es", "letter.own_record")
    numbers = [
        f"{hour + ': ' if hour and not position else ''}{line.symbol} = {line.numbers}."
        for position, (hour, line) in enumerate(workings(finding))
    ]
    direction = say("letter.direction", "es", direction=finding.direction) if finding.direction else ""
    found, expected = (
        _number(text) if _number(text) is not None else text for text in (finding.found, finding.expected)
    )
    return {
        "when": f"{show(_when(finding, report.month), 'es')}{direction}",
        "found": found,
        "expected": expected,
        "amount": worth(finding),
        "detail": " ".join(filter(None, [finding.cause, *numbers, sources and f"({sources})"])),
    }
