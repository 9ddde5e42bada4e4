"""The phrases that every rendering shares: amounts, months, and who, when and where a finding is about."""

import datetime
from decimal import Decimal
from typing import get_args

from coes_pr22.rules.anexo_iv_terms import PAYMENT, TERMS
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Lang, keys, month_in_words, say, show
from coes_pr22.validators.core.log import Severity
from coes_pr22.validators.core.needs_in_words import listed
from coes_pr22.validators.core.report import Finding, Source

SEVERITIES = keys("report.{}", get_args(Severity))
STATUSES = keys("report.{}", ("match", "mismatch", "unknown"))
DIRECTION_NAMES = keys("wording.{}", DIRECTIONS)
TERM_NAMES = keys("term.{}", (*TERMS, PAYMENT))
_MOST_NAMED = 3


def signed(amount: Decimal | None) -> str:
    """Plus is money that the agent is owed. A dash is an unknown or an absent value, never a zero."""
    if amount is None:
        return "—"
    return f"{amount:+,f}".replace("-", "−") if amount else f"{abs(amount):,f}"


def month_name(number: int, lang: Lang) -> str:
    return show(month_in_words(f"0000-{number:02}").values["month"], lang)


def scope_of(company: str | None, month: str | None, lang: Lang) -> str:
    """The company and the month that a report is about, as far as it has them."""
    return " · ".join(filter(None, (company, month and month_in_words(month).render(lang))))


def day_in_words(day: datetime.date, lang: Lang) -> str:
    return say("wording.day", lang, day=day.day, month=month_name(day.month, lang))


def clause_title(clause: str, lang: Lang) -> str:
    return clauses()[clause].title[lang] if clause in clauses() else clause


def term_in_words(term: str, lang: Lang) -> str:
    return f"{say(TERM_NAMES[term], lang)} ({term})" if term in TERM_NAMES else term


def when_of(day: datetime.date | None, period: int | None, direction: str | None, lang: Lang) -> str:
    parts = (
        day and show(day, lang),
        period and say("wording.period", lang, period=period),
        direction in DIRECTION_NAMES and say(DIRECTION_NAMES[direction or ""], lang),
    )
    return " · ".join(part for part in parts if part)


def place_of(finding: Finding, lang: Lang) -> str:
    """Who and when a finding is about."""
    when = when_of(finding.date, finding.period, finding.direction, lang)
    return " · ".join(filter(None, (finding.subject, when)))


def extent_of(findings: list[Finding], lang: Lang) -> str:
    """Who and when several findings are about."""
    if len(findings) == 1:
        return place_of(findings[0], lang)
    subjects = listed(sorted({f.subject for f in findings if f.subject}), lang, _MOST_NAMED)
    days = sorted({f.date for f in findings if f.date})
    periods = sorted({f.period for f in findings if f.period})
    if len(days) > _MOST_NAMED:
        when = say("wording.days", lang, count=len(days), first=days[0], last=days[-1])
    elif len(days) == 1 and len(periods) > 1:
        hours = {"start": f"{periods[0] - 1:02}:00", "end": f"{periods[-1]:02}:00"}
        when = say("wording.periods", lang, date=days[0], count=len(periods), **hours)
    elif len(days) == 1:
        when = when_of(days[0], periods[0] if periods else None, None, lang)
    else:
        when = listed((show(day, lang) for day in days), lang)
    return " · ".join(filter(None, (subjects, when)))


def sources_in_words(finding: Finding, lang: Lang, own_label: str = "report.own_record") -> str:
    """COES's row and the company's, whose files may have the same name."""
    theirs, own = (source_in_words(source, lang) for source in (finding.source, finding.own_source))
    return "; ".join(filter(None, [theirs, own and f"{say(own_label, lang)} {own}"]))


def source_in_words(source: Source | None, lang: Lang) -> str:
    if not source:
        return ""
    sheet = source.sheet and say("input.sheet", lang, value=source.sheet)
    row = source.row and say("input.row", lang, value=source.row)
    return ", ".join(part for part in (source.file, sheet, row) if part)
