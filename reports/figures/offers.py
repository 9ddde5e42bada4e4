"""An offer before and after: as it was submitted, and as COES must take it."""

from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from coes_pr22.reports.figures.chart import LineChart, Series, figure
from coes_pr22.reports.figures.columns import dated
from coes_pr22.reports.wording import DIRECTION_NAMES
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import Message, keys, say
from coes_pr22.validators.core.report import Report, Rows

_MOST_CHARTS = 4
_UNITS = {"mw": "MW", "price": "S//MW-h"}
_CHARTS = keys("offers.chart_{}", ("free", "awarded", *_UNITS))


@figure("offers")
def offers_before_and_after(report: Report) -> Iterator[LineChart]:
    """The quantities and prices that change in the most periods."""
    changes = report.results.rows("offer_changes")
    offer_of = itemgetter("date", "urs", "programme", "direction", "block")
    offers = [list(rows) for _, rows in groupby(changes, offer_of)]
    curves = [(rows, key) for rows in offers for key in _UNITS if _changed(rows, key)]
    for rows, key in sorted(curves, key=lambda curve: -_changed(*curve))[:_MOST_CHARTS]:
        first, lang = rows[0], report.lang
        names = {"urs": first["urs"], "programme": first["programme"], "date": dated(first["date"], lang)}
        offer = Message(
            _CHARTS[first["block"]], direction=Message(DIRECTION_NAMES[first["direction"]]), **names
        )
        yield LineChart(
            say(_CHARTS[key], lang, offer=offer),
            say("offers.period", lang),
            [str(period) for period in PERIODS],
            _UNITS[key],
            [
                Series(say("offers.as_taken", lang), _values(rows, key), "step"),
                Series(say("offers.as_submitted", lang), _values(rows, f"submitted_{key}"), "limit"),
            ],
        )


def _values(rows: Rows, key: str) -> list[float | None]:
    given = {row["period"]: float(row[key]) for row in rows if row[key] is not None}
    return [given.get(period) for period in PERIODS]


def _changed(rows: Rows, key: str) -> int:
    pairs = zip(_values(rows, key), _values(rows, f"submitted_{key}"), strict=True)
    return sum(taken != submitted for taken, submitted in pairs)
