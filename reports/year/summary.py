"""What several months add up to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from coes_pr22.reports.headline import Tone, who_is
from coes_pr22.reports.overview import Overview, overview_of
from coes_pr22.reports.result_tables import shown
from coes_pr22.reports.stakes import Balance, balance_in, known_sum, stakes_of
from coes_pr22.reports.text_table import TextTable
from coes_pr22.rules.anexo_iv_terms import PAYMENT, TERMS
from coes_pr22.spec.language import Message, month_in_words, say
from coes_pr22.validators.core.needs_in_words import listed
from coes_pr22.validators.core.report import Report

_WORST_FIRST: tuple[Tone, ...] = ("breach", "dispute", "incomplete", "partial", "clean")


@dataclass(frozen=True)
class Month:
    report: Report
    overview: Overview

    @property
    def name(self) -> str:
        return month_in_words(self.report.month).render(self.report.lang).capitalize()

    def amount(self, term: str) -> Decimal | None:
        """The recomputed term over all its subjects; `None` if any of them is unknown."""
        results = self.report.results
        if term == PAYMENT:
            return known_sum(row.amount for row in results.payments) if results.payments else None
        return known_sum(getattr(row, term) for row in results.settlement) if results.settlement else None


class Year:
    def __init__(self, reports: Sequence[Report]) -> None:
        self.months = [
            Month(report, overview_of(report)) for report in sorted(reports, key=lambda r: str(r.month))
        ]
        self.lang, self.company = reports[0].lang, reports[0].company
        # A month that the text did not govern supports no claim, so its money joins no total.
        real = [report for report in reports if not report.simulation]
        findings = [finding for report in real for finding in report.findings]
        holders = {urs: holder for report in real for urs, holder in report.holders.items()}
        self._together = reports[0].model_copy(
            update={"findings": findings, "holders": holders, "simulation": False}
        )

    @property
    def tone(self) -> Tone:
        return min((month.overview.tone for month in self.months), key=_WORST_FIRST.index)

    @property
    def span(self) -> str:
        first, last = (month_in_words(month.report.month) for month in (self.months[0], self.months[-1]))
        return (Message("year.span", first=first, last=last) if len(self.months) > 1 else first).render(
            self.lang
        )

    @property
    def headline(self) -> str:
        count, tone = len(self.months), self.tone
        alike = [month for month in self.months if month.overview.tone == tone]
        if count == 1:
            return alike[0].overview.headline
        if (balance := balance_in(self._together, "breach")).receivable or balance.payable:
            wrong = sum(
                bool(balance_in(m.report, "breach").by_company) and not m.report.simulation for m in alike
            )
            return say("year.money", self.lang, money=self._owed(balance), wrong=wrong, count=count)
        answers = {
            "breach": "year.breach",
            "dispute": "year.dispute",
            "incomplete": "year.incomplete",
            "partial": "year.partial",
            "clean": "year.clean",
        }
        answer = Message(answers[tone], alike=len(alike), count=count)
        is_simulation = all(month.report.simulation for month in alike)
        return (Message("headline.simulation", answer=answer) if is_simulation else answer).render(self.lang)

    def _owed(self, balance: Balance) -> Message:
        if balance.receivable and balance.payable:
            return Message("year.both_ways", receivable=balance.receivable, payable=balance.payable)
        key = "year.owes" if balance.receivable else "year.favoured"
        return Message(key, who=who_is(balance, self.lang), amount=balance.receivable or balance.payable)

    @cached_property
    def facts(self) -> list[str]:
        return [fact.render(self.lang) for fact in self._facts()]

    def _facts(self) -> Iterator[Message]:
        unsure = sum(month.overview.tone in ("incomplete", "dispute") for month in self.months)
        if unsure and self.tone == "breach":
            yield Message("year.also_open", count=unsure)
        if simulated := sum(month.report.simulation for month in self.months):
            yield Message("year.simulated", count=simulated)
        given = [int(str(m.report.month)[:4]) * 12 + int(str(m.report.month)[5:]) - 1 for m in self.months]
        absent = [f"{n // 12}-{n % 12 + 1:02}" for n in range(given[0], given[-1]) if n not in given]
        if absent:
            names = (month_in_words(month).render(self.lang) for month in absent)
            yield Message("year.absent", months=listed(names, self.lang, 3))

    @property
    def money(self) -> TextTable:
        return stakes_of(self._together).as_text(self.lang)

    @cached_property
    def known_terms(self) -> list[str]:
        """All participants' payments only repeat the total LIQ; one company's do not."""
        terms = [
            *TERMS,
            *[PAYMENT] * bool(self.company or not any(m.report.results.settlement for m in self.months)),
        ]
        return [term for term in terms if any(month.amount(term) is not None for month in self.months)]

    @property
    def terms(self) -> TextTable:
        terms = self.known_terms
        rows = [[month.name, *(shown(month.amount(term)) for term in terms)] for month in self.months]
        totals = (known_sum(month.amount(term) for month in self.months) for term in terms)
        rows.append([say("year.total", self.lang), *map(shown, totals)])
        headers = [say("report.whole_month", self.lang), *terms]
        return TextTable(
            say("year.terms", self.lang), headers, rows if terms else [], 1, say("year.dash", self.lang)
        )
