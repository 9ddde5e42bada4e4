"""index.html of `--month all`."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from coes_pr22.reports.figures.chart import BarChart, Bars
from coes_pr22.reports.figures.drawing import draw
from coes_pr22.reports.page import page
from coes_pr22.reports.stakes import balance_in
from coes_pr22.reports.wording import month_name, term_in_words
from coes_pr22.reports.year.summary import Year
from coes_pr22.spec.language import say
from coes_pr22.validators.core.report import Report


def year_html(reports: Sequence[Report]) -> str:
    """Each month leads to `YYYY-MM/report.html`."""
    year = Year(reports)
    return page(
        "year.html.jinja",
        year.lang,
        year=year,
        scope=" · ".join(filter(None, (year.company, year.span))),
        money_drawings=list(map(draw, _money_chart(year))),
        term_drawings=list(map(draw, _term_charts(year))),
        version=reports[0].version,
    )


def _labels(year: Year) -> list[str]:
    months = [str(month.report.month) for month in year.months]
    return [f"{month_name(int(month[5:]), year.lang)[:3]} {month[2:4]}" for month in months]


def _money_chart(year: Year) -> Iterator[BarChart]:
    proved, disputed, doubted = (
        [balance_in(month.report, severity) for month in year.months]
        for severity in ("breach", "dispute", "incomplete")
    )
    series: dict[str, tuple[str, list[Decimal]]] = {
        "gain": ("year.receivable", [balance.receivable for balance in proved]),
        "loss": ("year.payable", [0 - balance.payable for balance in proved]),
        "total": ("overview.whole_market", [balance.of_market for balance in proved]),
        "series-3": ("overview.disputed", [b.receivable - b.payable + b.of_market for b in disputed]),
        "unknown": ("overview.to_confirm", [b.receivable - b.payable + b.of_market for b in doubted]),
    }
    bars = [
        Bars(say(key, year.lang), style, values) for style, (key, values) in series.items() if any(values)
    ]
    if bars:
        yield BarChart(say("year.money_chart", year.lang), _labels(year), bars)


def _term_charts(year: Year) -> Iterator[BarChart]:
    for term in year.known_terms:
        if any(values := [month.amount(term) for month in year.months]):
            yield BarChart(term_in_words(term, year.lang), _labels(year), [Bars("", "series-0", values)])
