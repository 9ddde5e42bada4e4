"""Published, recomputed and difference per subject and term, whatever the detail in which COES published."""

from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.anexo_iv_terms import PAYMENT, PENALTIES, TERMS
from coes_pr22.validators.core.report import Comparison, Report
from coes_pr22.validators.liquidation.figure import Figure, totals_including

_ORDER = {term: index for index, term in enumerate((*TERMS, PAYMENT))}


class TermTotal(NamedTuple):
    subject: str
    term: str
    summed: int
    """How many partial figures were added up; 0 if COES published the month's."""
    published: Decimal
    recomputed: Decimal | None
    owed: Decimal | None
    status: str
    """The worst among all of the term's figures, since errors in single periods can cancel out."""


def is_charge(term: str) -> bool:
    return term in (*PENALTIES, PAYMENT)


def owed_by(term: str, difference: Decimal) -> Decimal:
    """Published minus recomputed, signed as the money at stake is: plus is what the agent is owed."""
    return difference if is_charge(term) else 0 - difference


def comparison_totals(report: Report) -> list[TermTotal]:
    groups: dict[tuple[str, str], dict[Figure, Comparison]] = {}
    for row in report.results.comparisons:
        figure = Figure(row.subject, row.term, row.date, row.period, row.direction)
        groups.setdefault((row.subject, row.term), {})[figure] = row
    totals = [_total(subject, term, rows) for (subject, term), rows in groups.items()]
    return sorted(totals, key=lambda total: (total.term == PAYMENT, total.subject, _ORDER.get(total.term, 0)))


def _total(subject: str, term: str, rows: dict[Figure, Comparison]) -> TermTotal:
    month = rows.get(Figure(subject, term))
    widest = (
        [month] if month else [row for f, row in rows.items() if rows.keys().isdisjoint(totals_including(f))]
    )
    published = sum((row.published for row in widest), Decimal(0))
    known = [row.recomputed for row in widest if row.recomputed is not None]
    recomputed = sum(known, Decimal(0)) if len(known) == len(widest) else None
    statuses = {row.status for row in rows.values()}
    status = next(status for status in ("mismatch", "unknown", "match") if status in statuses)
    owed = None if recomputed is None else owed_by(term, published - recomputed)
    return TermTotal(subject, term, 0 if month else len(widest), published, recomputed, owed, status)
