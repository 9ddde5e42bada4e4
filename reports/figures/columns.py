"""Columns of a table of `results`, as the series of a chart."""

from collections.abc import Mapping
from typing import Literal

from coes_pr22.reports.figures.chart import Series
from coes_pr22.reports.result_tables import as_cell
from coes_pr22.spec.language import Lang, say, show
from coes_pr22.validators.core.report import Rows


def series_of(
    rows: Rows, labels: Mapping[str, str], lang: Lang, style: Literal["line", "step", "limit"]
) -> list[Series]:
    """One for each column that has a value, and no other. `labels` gives the message key of each column."""
    return [
        Series(
            say(label, lang),
            [None if row[key] is None else float(row[key]) for row in rows],
            style,
        )
        for key, label in labels.items()
        if any(row.get(key) is not None for row in rows)
    ]


def dated(text: str, lang: Lang) -> str:
    """A date or an instant of `results`, as the language writes it."""
    return show(as_cell(text), lang)
