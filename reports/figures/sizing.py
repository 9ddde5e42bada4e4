"""The 24-hour curves of required reserve."""

from collections.abc import Iterator
from itertools import groupby

from coes_pr22.reports.figures.chart import LineChart, figure
from coes_pr22.reports.figures.columns import series_of
from coes_pr22.spec.language import keys, say
from coes_pr22.validators.core.report import Report

_REQUIRED = keys("sizing.{}", ("up_mw", "down_mw"))
_MINIMUM = keys("sizing.{}", ("minimum_up_mw", "minimum_down_mw"))


@figure("sizing")
def reserve_curves(report: Report) -> Iterator[LineChart]:
    from coes_pr22.validators.sizing.names import kind_of_day  # Brings the sizing's code with it.

    cells = report.results.rows("sizing")
    for (season, day_type), run in groupby(cells, lambda row: (row["season"], row["day_type"])):
        rows = list(run)
        if all(row["up_mw"] is None for row in rows):
            continue
        series = [
            *series_of(rows, _REQUIRED, report.lang, "step"),
            *series_of(rows, _MINIMUM, report.lang, "limit"),
        ]
        yield LineChart(
            say("sizing.chart", report.lang, kind=kind_of_day(season, day_type)),
            say("sizing.chart_period", report.lang),
            [str(row["period"]) for row in rows],
            "MW",
            series,
        )
