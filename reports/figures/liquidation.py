"""Where the differences fall, the prices against their limit, and the way to LIQ."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from operator import itemgetter

from coes_pr22.reports.comparison_totals import owed_by
from coes_pr22.reports.figures.chart import (
    BarChart,
    Bars,
    Chart,
    HeatCell,
    HeatMap,
    LineChart,
    Series,
    Waterfall,
    figure,
)
from coes_pr22.reports.wording import signed, when_of
from coes_pr22.rules.anexo_iv_terms import PARTS, PENALTIES
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import keys, say, show
from coes_pr22.validators.core.report import Comparison, Report, Settlement
from coes_pr22.validators.tables.base.grouping import grouped

_MOST_WATERFALLS = 3
_LEGEND = keys("figure.{}", ("gain", "loss", "match", "unknown"))
_PRICES = keys("figure.{}", ("up_price", "down_price"))


def _owed(row: Comparison) -> Decimal:
    return owed_by(row.term, row.difference or Decimal(0))


def _size(row: Comparison) -> Decimal:
    return abs(_owed(row))


@figure("liquidation")
def differences_by_hour(report: Report) -> Iterator[Chart]:
    hours: dict[tuple[datetime.date, int], list[Comparison]] = {}
    for row in report.results.comparisons:
        if row.date and row.period:
            hours.setdefault((row.date, row.period), []).append(row)
    wrong = {hour: [row for row in rows if row.status == "mismatch"] for hour, rows in hours.items()}
    sizes = {hour: max(map(_size, rows)) for hour, rows in wrong.items() if rows}
    if not sizes:
        return
    days, largest = sorted({day for day, _ in hours}), max(sizes.values())
    cells = {}
    for hour, rows in sorted(hours.items()):
        cell = HeatCell("unknown" if any(row.status == "unknown" for row in rows) else "match")
        if hour in sizes:
            worst = max(wrong[hour], key=_size)
            listed = "; ".join(f"{row.subject} {row.term} {signed(_owed(row))}" for row in wrong[hour][:6])
            tooltip = f"{when_of(*hour, None, report.lang)}: {listed}"
            cell = HeatCell("gain" if _owed(worst) > 0 else "loss", float(sizes[hour] / largest), tooltip)
        cells[days.index(hour[0]), hour[1] - 1] = cell
    yield HeatMap(
        say("figure.differences", report.lang, largest=largest),
        say("figure.period", report.lang),
        [show(day, report.lang) for day in days],
        [str(period) for period in PERIODS],
        cells,
        {style: say(key, report.lang) for style, key in _LEGEND.items()},
    )


@figure("liquidation")
def prices_against_limit(report: Report) -> Iterator[Chart]:
    rows = {(row["date"], row["period"]): row for row in report.results.rows("period_prices")}
    days = sorted({day for day, _ in rows})
    hours = [(day, period) for day in days for period in PERIODS]

    def values(column: str) -> list[float | None]:
        found = (rows.get(hour, {}).get(column) for hour in hours)
        return [None if value is None else float(value) for value in found]

    if rows:
        series = [Series(say(key, report.lang), values(name), "step") for name, key in _PRICES.items()]
        if any(limits := values("limit")):
            series.append(Series(say("figure.limit", report.lang), limits, "limit"))
        points = [str(period) if len(days) == 1 else day[8:] for day, period in hours]
        x_title = say("figure.period" if len(days) == 1 else "figure.day", report.lang)
        yield LineChart(say("figure.prices", report.lang), x_title, points, "S//MW-h", series)


@figure("liquidation")
def way_to_liquidation(report: Report) -> Iterator[Chart]:
    known = {row.urs: row for row in report.results.settlement if row.LIQ is not None}
    accused = dict.fromkeys(f.subject for f in report.findings if f.at_stake and f.subject in known)
    if accused:
        for subject in list(accused)[:_MOST_WATERFALLS]:
            yield _waterfall(say("figure.waterfall", report.lang, subject=subject), [known[subject]])
    elif known and len(known) == len(report.results.settlement):
        yield _waterfall(say("figure.waterfall_of_all", report.lang), list(known.values()))


@figure("liquidation")
def deviation_costs_by_day(report: Report) -> Iterator[Chart]:
    for participant, rows in grouped(
        report.results.rows("deviation_costs"), itemgetter("participant")
    ).items():
        costs = {(row["plant"], row["date"]): row["amount"] and Decimal(row["amount"]) for row in rows}
        plants, days = (sorted(set(names)) for names in zip(*costs, strict=True))
        if len(days) > 1:
            series = [
                Bars(plant, f"series-{index % 6}", [costs.get((plant, day), Decimal(0)) for day in days])
                for index, plant in enumerate(plants)
            ]
            title = say("figure.deviation_costs", report.lang, participant=participant)
            yield BarChart(title, [day[8:] for day in days], series, is_stacked=True)


def _waterfall(title: str, rows: list[Settlement]) -> Waterfall:
    def summed(term: str) -> Decimal:
        return sum((getattr(row, term) for row in rows), Decimal("0.00"))

    steps = [(term, 0 - summed(term) if term in PENALTIES else summed(term)) for term in PARTS]
    return Waterfall(title, steps, ("LIQ", summed("LIQ")))
