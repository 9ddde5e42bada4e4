"""The input tables that the formulas read, as they were understood and in the norm's units."""

import datetime
from decimal import Decimal
from typing import Any, get_args

from coes_pr22.reports.workbook.formulas import Formulas, Placed
from coes_pr22.reports.workbook.sheets import Content, Live, Sheet, Workbook
from coes_pr22.rules.anexo_iv import charged_shortfall
from coes_pr22.rules.engine.trace import Cell, Derived
from coes_pr22.rules.numeral_12 import Cause, assigned_reserve
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.company import names_of_others
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.liquidation.book import book_of
from coes_pr22.validators.liquidation.months import rows_of_the_month
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Schema, schema_of
from coes_pr22.validators.tables.common import Limits, Urs
from coes_pr22.validators.tables.liquidation import (
    Award,
    Deficit,
    Isolated,
    MarginalCost,
    Prices,
    PublishedTotals,
    Reserve,
    Shortfall,
    Unavailability,
    Withdrawal,
)

_OF_A_LIQUIDATION = (Reserve, Deficit, Unavailability, Award, Isolated, Prices, MarginalCost, Limits)
_OF_PAYMENTS = (Withdrawal, PublishedTotals)
_NAMES = ("urs", "group", "participant")
_CHOICES = {"cause": list(get_args(Cause)), "attributable": ["si", "no"]}


class InputSheets:
    """Only the month's rows, and none of another company's. What is left out enters formulas as a number."""

    def __init__(self, case: Case, lang: Lang) -> None:
        self._case, self._lang = case, lang
        self._days = {None, *(month.days() if (month := book_of(case).month) else ())}
        self._others = names_of_others(case)
        self._places: dict[int, tuple[dict[str, str], int]] = {}
        """For each row, the columns of its sheet and its line there."""
        self._counted: dict[int, Placed] = {}
        self._by_cause: dict[datetime.date, str] = {}
        self.formulas = Formulas(self._address)

    def write(self, book: Workbook, *, liquidation: bool, payments: bool) -> None:
        holders: list[Any] = [*self._case.rows(Urs), *self._case.rows(Isolated)]
        bars = {row.bar for row in holders if self._is_shown(row)}
        for table in (*_OF_A_LIQUIDATION * liquidation, *_OF_PAYMENTS * payments):
            rows: list[Any] = (
                rows_of_the_month(self._case, table) if table in _OF_PAYMENTS else self._case.rows(table)
            )
            if table is MarginalCost:
                rows = [row for row in rows if row.bar in bars]
            if rows := list(filter(self._is_shown, rows)):
                self._write_table(book, schema_of(table), rows)

    def view(self, row: Any) -> Any:
        """The row for a ledger to trace. Its cause or attribution is already applied, in a live cell."""
        counted = self._counted.get(id(row))
        if counted is None:
            return traced(row)
        minutes = Cell.of(row, "minutes")
        if isinstance(row, Reserve):
            return row._replace(programmed_mw=counted, executed_mw=None, cause=None, minutes=minutes)
        return row._replace(mw=counted, attributable=True, minutes=minutes)

    def _is_shown(self, row: Any) -> bool:
        is_foreign = self._others and any(getattr(row, name, None) in self._others for name in _NAMES)
        return getattr(row, "date", None) in self._days and not is_foreign

    def _address(self, cell: Cell) -> str | None:
        place = self._places.get(id(cell.row))
        return place and f"{place[0][cell.field]}{place[1]}"

    def _write_table(self, book: Workbook, schema: Schema, rows: list[Any]) -> None:
        lang, fields = self._lang, schema.fields
        headers = [
            f"{f.column.name} ({f.column.unit})" if f.column.unit else f.column.name for f in fields.values()
        ]
        styles = [
            "input" if field.kind is Decimal or name in _CHOICES else "" for name, field in fields.items()
        ]
        is_always_charged = schema.row is Unavailability and self._case.readings["prndi-attribution"] == "any"
        is_counted = isinstance(rows[0], Reserve | Shortfall) and not is_always_charged
        if is_counted:
            headers.append(
                say("workbook.assigned" if schema.row is Reserve else "workbook.attributable", lang)
            )
        sheet = book.sheet(schema.name, [*headers, say("report.file", lang), say("workbook.row", lang)])
        letters = {name: sheet.letter(index) for index, name in enumerate(fields)}
        columns = {name: sheet.address(letter) for name, letter in letters.items()}
        for index, name in enumerate(fields):
            if styles[index]:
                sheet.take_input(index, _CHOICES.get(name))
        styles += [""] * 3
        for row in rows:
            self._places[id(row)] = columns, sheet.rows + 1
            counted = [self._count(row, sheet, letters)] if is_counted else []
            cells = (
                [str(cell) if isinstance(cell, Month) else cell for cell in row[2:]]
                if "month" in fields
                else row[2:]
            )
            contents: list[Content] = [*cells, *counted, row.origin.name, row.line]
            sheet.add(contents, styles)
        sheet.add_filter()

    def _count(self, row: Reserve | Shortfall, sheet: Sheet, letters: dict[str, str]) -> Live:
        """The MW of a row that count: by its cause (12.2), or if it is attributable."""
        if isinstance(row, Reserve):
            with judging(row.date):
                if row.date not in self._by_cause:
                    self._by_cause[row.date] = self._assigned_by_cause(letters)
                formula = self._by_cause[row.date]
                value = assigned_reserve(row.programmed_mw, row.executed_mw, row.cause)
        else:
            charged = charged_shortfall.on(row.date)
            formula = self.formulas.write(charged, [f"{letters['mw']}#", f'{letters["attributable"]}#<>"no"'])
            value = charged(row.mw, row.attributable)
        self._counted[id(row)] = Placed.at(value, sheet.address(sheet.cell(len(letters))))
        return Live(formula.replace("#", str(sheet.rows + 1)), value)

    def _assigned_by_cause(self, letters: dict[str, str]) -> str:
        """Asks the rule what it does for each cause; `#` stands for the row."""
        programmed, executed = (
            Placed.at(Decimal(0), f"{letters[n]}#") for n in ("programmed_mw", "executed_mw")
        )
        formula = programmed.address
        for cause in reversed(get_args(Cause)):
            if isinstance(outcome := assigned_reserve(programmed, executed, cause), Derived):
                cells = [a.address if isinstance(a, Placed) else f"{a:f}" for a in outcome.arguments]
                branch = self.formulas.write(outcome.formula, cells)
                formula = f'IF({letters["cause"]}#="{cause}",{branch},{formula})'
        return f"IF(ISNUMBER({executed.address}),{formula},{programmed.address})"
