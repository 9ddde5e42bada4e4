"""The coverage award day by day: its cost beside COES's, and what an infeasible day could cover."""

from collections.abc import Iterator

from coes_pr22.reports.figures.chart import LineChart, Series, figure
from coes_pr22.reports.figures.columns import dated
from coes_pr22.reports.wording import DIRECTION_NAMES
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.language import Message, say
from coes_pr22.validators.core.report import Report, Rows


@figure("coverage")
def award_by_day(report: Report) -> Iterator[LineChart]:
    rows, lang = report.results.rows("award_days"), report.lang
    days = sorted({row["date"] for row in rows})
    if len(days) < 2:
        return

    def series(label: str, source: Rows, key: str) -> tuple[str, list[float | None]]:
        sums: dict[str, float] = {}
        for row in source:
            if row[key] is not None:
                sums[row["date"]] = sums.get(row["date"], 0) + float(row[key])
        return say(label, lang), [sums.get(day) for day in days]

    points = [dated(day, lang) for day in days]
    if any(row["cost"] for row in rows):
        costs = [Series(*series("coverage.least_cost", rows, "cost"), "step")]
        if published := report.results.rows("award_comparison"):
            costs.append(Series(*series("coverage.published_cost", published, "published_cost"), "limit"))
        yield LineChart(say("coverage.chart_cost", lang), say("coverage.day", lang), points, "S/", costs)
    for direction in DIRECTIONS:
        side = [row for row in rows if row["direction"] == direction]
        if any(row["covered_mw"] not in (None, row["called_mw"]) for row in side):
            title = say("coverage.chart_cover", lang, direction=Message(DIRECTION_NAMES[direction]))
            lines = [
                Series(*series("coverage.covered", side, "covered_mw"), "step"),
                Series(*series("coverage.called", side, "called_mw"), "limit"),
            ]
            yield LineChart(title, say("coverage.day", lang), points, "MW", lines)
