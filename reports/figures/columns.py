"""Columns of a table of `results`, as the series of a chart."""

from typing import Literal

from coes_pr22.reports.figures.chart import Series
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.core.report import Rows


def series_of(
    rows: Rows, messages: str, lang: Lang, style: Literal["line", "step", "limit"], *keys: str
) -> list[Series]:
    """One for each column that has a value, labelled by its key in the file `messages`."""
    return [
        Series(
            say(f"{messages}.{key}", lang),
            [None if row[key] is None else float(row[key]) for row in rows],
            style,
        )
        for key in keys
        if any(row.get(key) is not None for row in rows)
    ]
