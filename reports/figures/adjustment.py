"""COES's prices and price limits beside ours."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from coes_pr22.reports.figures.chart import LineChart, Series, figure
from coes_pr22.reports.figures.columns import dated
from coes_pr22.reports.wording import DIRECTION_NAMES
from coes_pr22.rules.numeral_03 import DIRECTIONS, PERIODS
from coes_pr22.spec.language import Message, keys, say
from coes_pr22.validators.core.report import Report, Rows

_LIMIT_CHARTS = keys("price_limits.chart_{}", ("ajuste", "cobertura"))


def _values(rows: Rows, axis: str, points: Sequence[Any], key: str) -> list[float | None]:
    given = {row[axis]: float(row[key]) for row in rows if row[key] is not None}
    return [given.get(point) for point in points]


@figure("adjustment")
def price_against_offers(report: Report) -> Iterator[LineChart]:
    """For each direction, the day with the most wrong prices."""
    lang = report.lang
    for direction in DIRECTIONS:
        side = [row for row in report.results.rows("adjustment_prices") if row["direction"] == direction]
        if not side:
            continue
        wrong = Counter(row["date"] for row in side if row["verdict"] == "mismatch")
        day = max(side, key=lambda row: wrong[row["date"]])["date"]
        rows = [row for row in side if row["date"] == day]
        yield LineChart(
            say(
                "adjustment.chart", lang, direction=Message(DIRECTION_NAMES[direction]), date=dated(day, lang)
            ),
            say("offers.period", lang),
            [str(period) for period in PERIODS],
            "S//MW-h",
            [
                Series(
                    say("adjustment.from_offers", lang),
                    _values(rows, "period", PERIODS, "offer_price"),
                    "step",
                ),
                Series(
                    say("adjustment.published", lang),
                    _values(rows, "period", PERIODS, "published_price"),
                    "limit",
                ),
            ],
        )


@figure("limits")
def limits_by_day(report: Report) -> Iterator[LineChart]:
    lang = report.lang
    for market, title in _LIMIT_CHARTS.items():
        rows = [row for row in report.results.rows("price_limits") if row["market"] == market]
        days = [row["date"] for row in rows]
        if len(days) > 1 and any(row["limit"] for row in rows):
            lines = [Series(say("adjustment.recomputed", lang), _values(rows, "date", days, "limit"), "step")]
            if any(published := _values(rows, "date", days, "published_limit")):
                lines.append(Series(say("adjustment.published", lang), published, "limit"))
            points = [dated(day, lang) for day in days]
            yield LineChart(say(title, lang), say("coverage.day", lang), points, "S//MW-h", lines)
