"""Frequency against its bands, and the utilisation factors."""

from collections.abc import Iterator
from itertools import groupby

from coes_pr22.reports.figures.chart import LineChart, figure
from coes_pr22.reports.figures.columns import dated, series_of
from coes_pr22.spec.language import keys, say
from coes_pr22.validators.core.report import Report

_FACTORS = keys("realtime.{}", ("alpha", "beta"))
_EXTREMES = keys("realtime.{}", ("lowest_hz", "highest_hz"))
_FREQUENCY = keys("realtime.{}", ("hz",))
_BAND = keys("realtime.{}", ("band_low_hz", "band_high_hz"))
_LIMITS = keys("realtime.{}", ("limit_low_hz", "limit_high_hz"))


@figure("realtime")
def utilisation(report: Report) -> Iterator[LineChart]:
    rows, lang = report.results.rows("utilisation"), report.lang
    if len(rows) > 1 and (series := series_of(rows, _FACTORS, lang, "step")):
        points = [f"{dated(row['date'], lang)} {row['period']}" for row in rows]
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
            [dated(row["instant"], lang) for row in rows],
            "Hz",
            [
                *series_of(rows, _EXTREMES, lang, "line"),
                *series_of(rows, _BAND, lang, "limit"),
            ],
            from_zero=False,
        )


@figure("realtime")
def disturbances(report: Report) -> Iterator[LineChart]:
    lang = report.lang
    for instant, run in groupby(report.results.rows("disturbance_trace"), lambda row: row["instant"]):
        rows = list(run)
        yield LineChart(
            say("realtime.chart_disturbance", lang, instant=dated(instant, lang)),
            say("realtime.chart_seconds", lang),
            [str(row["seconds"]) for row in rows],
            "Hz",
            [
                *series_of(rows, _FREQUENCY, lang, "line"),
                *series_of(rows, _BAND | _LIMITS, lang, "limit"),
            ],
            from_zero=False,
        )
