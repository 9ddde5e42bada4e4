"""Frequency against its bands, and the utilisation factors."""

from collections.abc import Iterator
from itertools import groupby

from coes_pr22.reports.figures.chart import LineChart, figure
from coes_pr22.reports.figures.columns import series_of
from coes_pr22.spec.language import say
from coes_pr22.validators.core.report import Report

_BAND = ("band_low_hz", "band_high_hz")


@figure("realtime")
def utilisation(report: Report) -> Iterator[LineChart]:
    rows, lang = report.results.rows("utilisation"), report.lang
    if len(rows) > 1 and (series := series_of(rows, "realtime", lang, "step", "alpha", "beta")):
        points = [f"{row['date']} {row['period']}" for row in rows]
        yield LineChart(
            say("realtime.chart_factors", lang), say("realtime.chart_period", lang), points, "", series
        )


@figure("realtime")
def frequency(report: Report) -> Iterator[LineChart]:
    rows, lang = report.results.rows("frequency_trace"), report.lang
    if rows:
        yield LineChart(
            say("realtime.chart_frequency", lang),
            say("realtime.chart_time", lang),
            [row["instant"] for row in rows],
            "Hz",
            [
                *series_of(rows, "realtime", lang, "line", "lowest_hz", "highest_hz"),
                *series_of(rows, "realtime", lang, "limit", *_BAND),
            ],
            from_zero=False,
        )


@figure("realtime")
def disturbances(report: Report) -> Iterator[LineChart]:
    lang = report.lang
    for instant, run in groupby(report.results.rows("disturbance_trace"), lambda row: row["instant"]):
        rows = list(run)
        yield LineChart(
            say("realtime.chart_disturbance", lang, instant=instant),
            say("realtime.chart_seconds", lang),
            [str(row["seconds"]) for row in rows],
            "Hz",
            [
                *series_of(rows, "realtime", lang, "line", "hz"),
                *series_of(rows, "realtime", lang, "limit", *_BAND, "limit_low_hz", "limit_high_hz"),
            ],
            from_zero=False,
        )
