"""The tables of `results`, labelled from each `results.yaml` for people to read."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from coes_pr22.spec.language import Lang, say
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.report import Report

_DECIMAL = re.compile(r"-?(0|[1-9][0-9]{0,19})(\.[0-9]+)?")
# Names may look like numbers, and must stay as they are written.
_NAMES = {"urs", "subject", "participant", "client", "clause", "stage", "group", "plant", "bar", "equipment"}
_NAMES |= {"evidence", "person"}

Cell = str | Decimal | None


@dataclass(frozen=True)
class ResultTable:
    key: str
    area: str
    title: str
    columns: list[str]
    headers: list[str]
    rows: list[list[Cell]]
    count: int
    """How many rows the table has; `rows` may hold only the first ones."""

    @property
    def numeric(self) -> list[bool]:
        return [
            not any(isinstance(row[index], str) for row in self.rows) for index in range(len(self.columns))
        ]


def result_tables(report: Report, most_rows: int | None = None) -> list[ResultTable]:
    described = load_all("results")
    tables = []
    for key, entry in described.items():
        count = len(getattr(report.results, key, ()))
        if count and not entry.get("chart_only"):
            rows = report.results.rows(key, most_rows)
            labels = described["shared"]["columns"] | entry.get("columns", {})
            columns = list(dict.fromkeys(column for row in rows for column in row))
            headers = [labels[column][report.lang] if column in labels else column for column in columns]
            cells = [[_cell(row.get(c), c, labels.get(c, {}), report.lang) for c in columns] for row in rows]
            tables.append(ResultTable(key, entry["area"], entry[report.lang], columns, headers, cells, count))
    return tables


def _cell(value: object, column: str, label: dict[str, Any], lang: Lang) -> Cell:
    if value is None:
        return None
    if isinstance(value, bool):
        return say("notation.true" if value else "notation.false", lang)
    text = str(value)
    if text in label.get("values", ()):
        return str(label["values"][text][lang])
    return text if column in _NAMES else as_cell(text)


def as_cell(text: str | None) -> Cell:
    """A number of `report.json` as a number; any other text as it is."""
    return Decimal(text) if text and _DECIMAL.fullmatch(text) else text


def shown(cell: Cell) -> str:
    """A dash is an unknown or an absent value, never a zero."""
    return "—" if cell is None else f"{cell:,f}" if isinstance(cell, Decimal) else cell
