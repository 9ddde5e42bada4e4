"""The money of a report, by company. In every rendering, plus is what the company is owed."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.reports.comparison_totals import comparison_totals
from coes_pr22.reports.result_tables import shown
from coes_pr22.reports.text_table import TextTable
from coes_pr22.reports.wording import signed
from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.core.log import FAILING, Severity
from coes_pr22.validators.core.report import Finding, Report
from coes_pr22.validators.tables.base.grouping import grouped

NOTHING = Decimal("0.00")


def money_of(finding: Finding) -> dict[Severity, Decimal]:
    """By how sure it is. A breach may have a part that is proved and a part to confirm."""
    unproved: Severity = "dispute" if finding.severity == "dispute" else "incomplete"
    amounts: dict[Severity, Decimal | None] = {"breach": finding.at_stake, unproved: finding.to_confirm}
    return {kind: amount for kind, amount in amounts.items() if amount and finding.severity in FAILING}


def worth(finding: Finding) -> Decimal:
    """What a breach has at stake, or what a dispute or an incomplete finding would have."""
    return money_of(finding).get(finding.severity, NOTHING)


def company_of(finding: Finding, report: Report) -> str | None:
    """The URS itself where its holder is not known; `None` for the market as a whole."""
    return finding.company or report.holders.get(finding.subject or "") or finding.subject


class Balance(NamedTuple):
    """Errors net within a company, never between two."""

    by_company: dict[str, Decimal]
    of_market: Decimal
    """The size of errors that fall on no company in particular, such as a wrong price."""

    @property
    def receivable(self) -> Decimal:
        return sum((amount for amount in self.by_company.values() if amount > 0), NOTHING)

    @property
    def payable(self) -> Decimal:
        return sum((-amount for amount in self.by_company.values() if amount < 0), NOTHING)

    @property
    def size(self) -> Decimal:
        return self.receivable + self.payable + self.of_market

    def phrases(self, lang: Lang) -> list[str]:
        amounts = {
            "overview.receivable": self.receivable,
            "overview.payable": self.payable,
            "overview.of_market": self.of_market,
        }
        return [say(key, lang, amount=amount) for key, amount in amounts.items() if amount]


def balance_of(findings: Iterable[Finding], report: Report, kind: Severity) -> Balance:
    by_company: dict[str, Decimal] = {}
    of_market = NOTHING
    for finding in findings:
        if not (amount := money_of(finding).get(kind)):
            continue
        if company := company_of(finding, report):
            by_company[company] = by_company.get(company, NOTHING) + amount
        else:
            of_market += abs(amount)
    return Balance(by_company, of_market)


def balance_in(report: Report, kind: Severity) -> Balance:
    return balance_of(report.findings, report, kind)


class Stake(NamedTuple):
    company: str | None
    subjects: list[str]
    """Its URS that have money at stake."""
    amounts: dict[Severity, Decimal]


class Stakes(NamedTuple):
    columns: dict[Severity, str]
    """The heading of each kind of money that the report has."""
    rows: list[Stake]

    def as_text(self, lang: Lang) -> TextTable:
        market = say("overview.whole_market", lang)
        rows = [
            [
                row.company or market,
                *((signed if row.company else shown)(row.amounts.get(s)) for s in self.columns),
            ]
            for row in self.rows
        ]
        note = say("overview.signs", lang) if any(row.company for row in self.rows) else ""
        headers = [say("overview.company", lang), *self.columns.values()]
        return TextTable(say("overview.money", lang), headers, rows, note=note)


_HEADINGS: dict[Severity, str] = {
    "breach": "overview.proved",
    "dispute": "overview.disputed",
    "incomplete": "overview.to_confirm",
}


def stakes_of(report: Report) -> Stakes:
    balances = {severity: balance_in(report, severity) for severity in FAILING}
    rows = []
    for company, findings in grouped(
        filter(money_of, report.findings), lambda f: company_of(f, report)
    ).items():
        amounts = {
            severity: balances[severity].by_company[company] if company else balances[severity].of_market
            for severity in {kind for finding in findings for kind in money_of(finding)}
        }
        subjects = sorted({f.subject for f in findings if f.subject and f.subject != company})
        rows.append(Stake(company, subjects, amounts))
    rows.sort(key=lambda row: (not row.company, [-abs(row.amounts.get(s, NOTHING)) for s in FAILING]))
    kinds = {"breach", *(severity for row in rows for severity in row.amounts)}
    headings = _HEADINGS | {"breach": "overview.simulated"} if report.simulation else _HEADINGS
    return Stakes({s: say(key, report.lang) for s, key in headings.items() if s in kinds}, rows)


class NetLine(NamedTuple):
    label: str
    published: Decimal | None
    recomputed: Decimal | None


def net_of(report: Report) -> list[NetLine]:
    """What the report's company earns and pays in the month. The last line is its total."""
    company, lang = report.company, report.lang
    if not company:
        return []
    published = {(t.subject, t.term): t.published for t in comparison_totals(report) if not t.summed}
    own = [row for row in report.results.settlement if report.holders.get(row.urs, row.urs) == company]
    lines = []
    if own:
        given = known_sum(published.get((row.urs, "LIQ")) for row in own)
        lines.append(NetLine(say("overview.earns", lang), given, known_sum(row.LIQ for row in own)))
    due = {row.participant: row.amount for row in report.results.payments}
    if company in due or (company, PAYMENT) in published:
        paid = published.get((company, PAYMENT)), due.get(company)
        lines.append(NetLine(say("overview.pays", lang), *(None if a is None else 0 - a for a in paid)))
    if len(lines) > 1:
        totals = known_sum(line.published for line in lines), known_sum(line.recomputed for line in lines)
        lines.append(NetLine(say("overview.net", lang), *totals))
    return lines


def known_sum(amounts: Iterable[Decimal | None]) -> Decimal | None:
    given = list(amounts)
    return None if None in given else sum(filter(None, given), NOTHING)
