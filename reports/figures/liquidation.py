"""Where the differences fall, the prices against their limit, and the way to LIQ."""

import datetime
from collections.abc import Iterator
from decimal import Decimal

from coes_pr22.reports.figures.chart import Chart, HeatCell, HeatMap, LineChart, Series, Waterfall, figure
from coes_pr22.rules.anexo_iv_terms import PARTS, PENALTIES
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import say
from coes_pr22.validators.core.report import Comparison, Report, Settlement

_MOST_WATERFALLS = 3


def _size(row: Comparison) -> Decimal:
    return abs(row.difference or Decimal(0))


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
            listed = "; ".join(f"{row.subject} {row.term} {row.difference:+,f}" for row in wrong[hour][:6])
            tooltip = f"{say('liquidation.slot', report.lang, date=hour[0], period=hour[1])}: {listed}"
            cell = HeatCell(
                "above" if (worst.difference or 0) > 0 else "below", float(sizes[hour] / largest), tooltip
            )
        cells[days.index(hour[0]), hour[1] - 1] = cell
    yield HeatMap(
        say("figure.differences", report.lang, largest=largest),
        say("figure.period", report.lang),
        [day.isoformat() for day in days],
        [str(period) for period in PERIODS],
        cells,
        {style: say(f"figure.{style}", report.lang) for style in ("above", "below", "match", "unknown")},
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
        series = [
            Series(say(f"figure.{name}", report.lang), values(name), "step")
            for name in ("up_price", "down_price")
        ]
        if any(limits := values("limit")):
            series.append(Series(say("figure.limit", report.lang), limits, "limit"))
        points = [str(period) if len(days) == 1 else day[5:] for day, period in hours]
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


def _waterfall(title: str, rows: list[Settlement]) -> Waterfall:
    def summed(term: str) -> Decimal:
        return sum((getattr(row, term) for row in rows), Decimal("0.00"))

    steps = [(term, 0 - summed(term) if term in PENALTIES else summed(term)) for term in PARTS]
    return Waterfall(title, steps, ("LIQ", summed("LIQ")))
