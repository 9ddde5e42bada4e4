"""The tables of `results`, labelled from each `results.yaml` for people to read."""

import datetime
import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from coes_pr22.rules.anexo_iv_terms import PAYMENT, TERMS
from coes_pr22.spec.language import Lang, say, show
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.reading_names import choice_name, reading_name
from coes_pr22.validators.core.report import Report

_DECIMAL = re.compile(r"-?(0|[1-9][0-9]{0,19})(\.[0-9]+)?")
_INSTANT = re.compile(r"\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?")
# Names may look like numbers, and must stay as they are written.
_NAMES = {"urs", "subject", "participant", "client", "clause", "stage", "group", "plant", "bar", "equipment"}
_NAMES |= {"evidence", "person"}

Cell = str | Decimal | datetime.date | None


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
    lang: Lang

    @property
    def numeric(self) -> list[bool]:
        return [
            column != "period" and all(isinstance(row[index], Decimal | None) for row in self.rows)
            for index, column in enumerate(self.columns)
        ]

    @property
    def texts(self) -> list[list[str]]:
        return [list(map(self._text, row, self.columns)) for row in self.rows]

    def term_of(self, column: str) -> str | None:
        """The term of the liquidation that a column holds for the subject in the first."""
        if self.key == "settlement" and column in TERMS:
            return column
        return PAYMENT if (self.key, column) == ("payments", "amount") else None

    def _text(self, cell: Cell, column: str) -> str:
        if column == "period" and isinstance(cell, Decimal):
            return say("wording.hours", self.lang, period=int(cell))
        return show(cell, self.lang) if isinstance(cell, datetime.date) else shown(cell)


def result_tables(report: Report, most_rows: int | None = None) -> list[ResultTable]:
    described = load_all("results")
    tables = []
    for key, entry in described.items():
        count = len(getattr(report.results, key, ()))
        if count and not entry.get("chart_only"):
            rows = [_with_reading_named(row, report.lang) for row in report.results.rows(key, most_rows)]
            labels = described["shared"]["columns"] | entry.get("columns", {})
            columns = list(dict.fromkeys(column for row in rows for column in row))
            headers = [labels[column][report.lang] if column in labels else column for column in columns]
            cells = [[_cell(row.get(c), c, labels.get(c, {}), report.lang) for c in columns] for row in rows]
            tables.append(
                ResultTable(
                    key, entry["area"], entry[report.lang], columns, headers, cells, count, report.lang
                )
            )
    return tables


def _with_reading_named(row: dict[str, Any], lang: Lang) -> dict[str, Any]:
    if "reading" not in row or "choice" not in row:
        return row
    name, choice = row["reading"], row["choice"]
    return row | {"reading": reading_name(name, lang), "choice": choice_name(name, choice, lang)}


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
    """A number or a date of `report.json` as such; any other text as it is."""
    if text and (instant := _INSTANT.fullmatch(text)):
        with suppress(ValueError):
            return (datetime.datetime if instant[1] else datetime.date).fromisoformat(text)
    return Decimal(text) if text and _DECIMAL.fullmatch(text) else text


def shown(cell: str | Decimal | None) -> str:
    """A dash is an unknown or an absent value, never a zero."""
    return "—" if cell is None else f"{cell:,f}" if isinstance(cell, Decimal) else cell
