"""The liquidation by period and by month, as live formulas."""

import datetime
from decimal import Decimal

from coes_pr22.reports.wording import DIRECTION_NAMES
from coes_pr22.reports.workbook.formulas import Placed, Row, headings
from coes_pr22.reports.workbook.inputs import InputSheets
from coes_pr22.reports.workbook.sheets import Content, Live, Workbook
from coes_pr22.rules.anexo_iv_terms import PARTS, TERMS
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.trace import Derived
from coes_pr22.spec.language import say
from coes_pr22.spec.loading import load_all
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.report import Report
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import Ledger, ledger_of
from coes_pr22.validators.tables.base.periods import Slot

Column = tuple[str, str | None]
"""A term, and its direction if it is only one."""

_KEYS = ("subject", "date", "period")
# The arguments of the formulas that an officer wants to see beside the amounts.
_SHOWN = ("ras", "rab", "prs", "prb", "rads", "radb", "drs", "drb", "indrs", "indrb", "limit", "cmg", "run")


class LiquidationSheets:
    """Made first, to come early in the workbook, and filled once the inputs have their cells."""

    def __init__(self, book: Workbook, case: Case, report: Report, inputs: InputSheets) -> None:
        lang = self._lang = report.lang
        self._audited, self._inputs, self._formulas = ledger_of(case), inputs, inputs.formulas
        self._subjects = [row.urs for row in report.results.settlement]
        directed = sorted({(row.term, row.direction) for row in report.results.comparisons if row.direction})
        self._terms: list[Column] = [*((term, None) for term in TERMS), *directed]
        self._arguments = {name: index for index, name in enumerate(_SHOWN, len(_KEYS) + len(self._terms))}
        self._lines: dict[tuple[str, datetime.date | None, int | None], range] = {}
        """The lines of each subject's month, days and periods."""
        self._month_lines: dict[str, int] = {}
        self._unknown = say("report.unknown", lang)

        labels = [load_all("results")["shared"]["columns"][key][lang] for key in _KEYS]
        terms = [f"{term} {say(DIRECTION_NAMES[side], lang)}" if side else term for term, side in self._terms]
        terms = [f"{term} (S/)" for term in terms]
        headers = [*labels, *terms, *headings(_SHOWN, lang)]
        self._months = book.sheet(say("workbook.liquidation", lang), [labels[0], *terms], [24])
        self._periods = book.sheet(
            say("workbook.periods", lang), [*headers, say("workbook.amended_by", lang)], [22, 12, 9], frozen=3
        )
        self._styles = ["", "", "", *["money"] * len(terms), *["quantity"] * len(_SHOWN), ""]

    def fill(self) -> None:
        book, readings = self._audited.book, self._audited.readings
        self._live = Ledger(book, readings, tracing=True, view=self._inputs.view)
        for subject in self._subjects:
            self._add_subject(subject)
        self._periods.add_filter()

    def reference(self, figure: Figure) -> str | None:
        """What equals a figure, as another sheet writes it."""
        if (figure.term, figure.direction) not in self._terms or figure.subject not in self._month_lines:
            return None
        index = self._terms.index((figure.term, figure.direction))
        if figure.date is None:
            return self._months.address(self._months.cell(1 + index, self._month_lines[figure.subject]))
        return self._sum(len(_KEYS) + index, self._lines.get((figure.subject, figure.date, figure.period)))

    def add_total(self, liq_tot: Decimal) -> None:
        """LiqTot, in which the URS that the workbook does not show count as one number."""
        sheet, column = self._months, len(TERMS)
        own = sum((self._audited.amount(Figure(s, "LIQ")) or Decimal(0) for s in self._subjects), Decimal(0))
        blanks, styles = [None] * len(PARTS), ["total", *["money"] * len(TERMS)]
        if len(self._subjects) < len(self._audited.book.subjects):
            sheet.add([say("workbook.others", self._lang), *blanks, liq_tot - own], styles)
        self._formulas.link(liq_tot, sheet, sheet.cell(column))
        summed = Live(f"SUM({sheet.cell(column, 2)}:{sheet.cell(column, sheet.rows)})", liq_tot)
        sheet.add(["LiqTot", *blanks, summed], styles)

    def _sum(self, column: int, lines: range | None) -> str | None:
        if not lines:
            return None
        first, last = (self._periods.cell(column, line) for line in (lines[0], lines[-1]))
        return (
            self._periods.address(first)
            if first == last
            else f"SUM({self._periods.address(f'{first}:{last}')})"
        )

    def _add_subject(self, subject: str) -> None:
        columns = {
            (term, side): self._amounts(subject, term, side)
            for term, side in self._terms
            if term != "LIQ" and not self._audited.absent_tables(subject, term)
        }
        runs = self._runs(subject, columns.get(("CAd", None), {}))
        for slot in sorted({*runs, *(slot for amounts in columns.values() for slot in amounts)}):
            line = self._periods.rows + 1
            for key in ((subject, None, None), (subject, slot[0], None), (subject, *slot)):
                self._lines[key] = range(self._lines[key].start if key in self._lines else line, line + 1)
            self._add_period(subject, slot, columns, runs.get(slot))
        self._month_lines[subject] = self._months.rows + 1
        contents: list[Content] = [subject]
        for column, (term, side) in enumerate(self._terms, len(_KEYS)):
            amount = self._audited.amount(Figure(subject, term, direction=side))
            summed = self._sum(column, self._lines.get((subject, None, None)))
            contents.append(self._unknown if amount is None else Live(summed, amount) if summed else amount)
        self._months.add(contents, ["", *["money"] * len(self._terms)])

    def _amounts(self, subject: str, term: str, side: str | None) -> dict[Slot, Decimal | None]:
        """The audit has the last word: a blameless deficit is worth nothing even if it has no price."""
        audited, live = (ledger.by_period(subject, term, side) for ledger in (self._audited, self._live))
        amounts: dict[Slot, Decimal | None] = {}
        for slot in {*audited, *live}:
            due = audited.get(slot, Decimal(0))
            amount = live[slot] if live.get(slot) == due else due
            amounts[slot] = amount if isinstance(amount, Decimal) else None
        return amounts

    def _runs(self, subject: str, compensations: dict[Slot, Decimal | None]) -> dict[Slot, Decimal]:
        """Each period that a run of dear ones passes through needs a row, even if nothing is due in it."""
        days = set(self._live.book.days)
        runs: dict[Slot, Decimal] = {}
        for slot, run in self._live.runs(subject).items() if compensations else ():
            if isinstance(run, Derived) and slot[0] in days:
                runs[slot] = run
            elif isinstance(run, Derived):
                self._formulas.freeze(run)
        return runs

    def _add_period(
        self, subject: str, slot: Slot, columns: dict[Column, dict[Slot, Decimal | None]], run: Decimal | None
    ) -> None:
        row = Row(self._formulas, self._periods, self._arguments, len(self._styles))
        if run is not None:
            row.show("run", run)
        parts: dict[str, Decimal] = {}
        for index, (term, side) in enumerate(self._terms, len(_KEYS)):
            amounts = columns.get((term, side))
            amount = None if amounts is None else amounts.get(slot, ZERO)
            if amount is None:
                row.contents[index] = self._unknown
                continue
            if amounts and slot in amounts:
                row.contents[index] = row.content(amount)
            if not side:
                parts[term] = Placed.at(amount, self._periods.cell(index))
        if len(parts) == len(PARTS):
            liquidation = self._audited.liquidation(Figure(subject, "LIQ", *slot), parts)
            row.contents[len(_KEYS) + TERMS.index("LIQ")] = row.content(liquidation)
        row.contents[: len(_KEYS)] = subject, *slot
        row.contents[-1] = row.amended_by
        self._periods.add(row.contents, self._styles)
