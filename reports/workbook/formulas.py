"""Traced numbers as spreadsheet formulas, written from the same rules that computed them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache
from itertools import groupby
from operator import itemgetter

from coes_pr22.reports.workbook.sheets import Content, Live, Sheet, Workbook
from coes_pr22.rules.engine.algebra import Evaluable
from coes_pr22.rules.engine.formula import formulas
from coes_pr22.rules.engine.notation import SIGNS, Leaf, Notation, equation, variable
from coes_pr22.rules.engine.symbolic import expression_of
from coes_pr22.rules.engine.trace import Cell, Derived, Sum, Traced
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Lang, say

_SPREADSHEET = Notation(
    {operator: f"{{0}}{operator}{{1}}" for operator in SIGNS}
    | {"==": "{0}={1}", "&": "AND({all})", "|": "OR({all})", "negative": "(-{0})"}
    | {"maximum": "MAX({all})", "minimum": "MIN({all})", "choose": "IF({all})", "truncate": "TRUNC({all})"}
    | {"abs": "ABS({0})", "square_root": "SQRT({0})"},
    separator=",",
)
_CELL = re.compile(r"(.*?[A-Z]+)([0-9]+)")


class Placed(Traced):
    """A number that stands in a cell."""

    address: str

    @classmethod
    def at(cls, value: Decimal, address: str) -> "Placed":
        placed = cls(value)
        placed.address = address
        return placed


@cache
def _pattern(formula: Evaluable) -> str:
    def leaf(name: Leaf) -> str:
        if isinstance(name, str):
            return f"{{{list(formula.units).index(name)}}}"
        return f"{Decimal(name):f}"

    return _SPREADSHEET.write(expression_of(formula), leaf)


def headings(names: Sequence[str], lang: Lang) -> list[str]:
    """Of the columns that hold these arguments of the formulas."""
    units = {name: f" ({unit})" for f in formulas().values() for name, unit in f.units.items() if unit}
    return [f"{variable(name)['symbol']}{units.get(name, '')}\n{variable(name)[lang]}" for name in names]


class Formulas:
    """Remembers the cell of each number, so that it is computed once and then referred to."""

    def __init__(self, address_of: Callable[[Cell], str | None]) -> None:
        self._address_of = address_of
        # Holding the number keeps its id from being reused.
        self._cells: dict[int, tuple[Decimal, Sheet, str]] = {}
        self._frozen: dict[int, Decimal] = {}
        self.used: dict[Evaluable, None] = {}

    def link(self, value: Decimal, sheet: Sheet, cell: str) -> None:
        self._cells[id(value)] = value, sheet, cell

    def freeze(self, value: Decimal) -> None:
        """It will be written as a number, whatever it comes from."""
        self._frozen[id(value)] = value

    def is_frozen(self, value: Decimal) -> bool:
        return id(value) in self._frozen

    def has_cell(self, value: Decimal) -> bool:
        return id(value) in self._cells

    def write(self, formula: Evaluable, arguments: Sequence[str]) -> str:
        self.used[formula] = None
        return _pattern(formula).format(*arguments)

    def address(self, value: Decimal, sheet: Sheet) -> str | None:
        if known := self._cells.get(id(value)):
            return known[2] if known[1] is sheet else known[1].address(known[2])
        if isinstance(value, Placed):
            return value.address
        return self._address_of(value) if isinstance(value, Cell) else None

    def sheet_of_formulas(self, book: Workbook, lang: Lang) -> Sheet:
        labels = ("report.clause", "workbook.computes", "workbook.formula", "workbook.text_applied")
        return book.sheet(
            say("workbook.formulas", lang), [say(key, lang) for key in labels], [11, 48, 80, 48]
        )

    def describe(self, sheet: Sheet, lang: Lang) -> None:
        order = list(clauses())
        for formula in sorted(self.used, key=lambda f: (order.index(f.clause), f.name, f.applied)):
            amended = [
                say("verdicts.amended", lang, since=a.since, resolution=a.resolution) for a in formula.applied
            ]
            text = " ".join(amended) or clauses()[formula.clause].citation.render(lang)
            sheet.add([formula.clause, variable(formula.name)[lang], equation(formula, lang), text], "prose")


class Row:
    """One row of a sheet. An argument with a column of its own is shown there; the others are written in."""

    def __init__(self, written: Formulas, sheet: Sheet, columns: Mapping[str, int], width: int) -> None:
        self._formulas, self._sheet, self._columns = written, sheet, columns
        self._shown: dict[str, tuple[Decimal, str]] = {}
        self.contents: list[Content] = [None] * width
        self._resolutions: dict[str, None] = {}

    @property
    def amended_by(self) -> str | None:
        """The resolutions that amended the formulas of this row."""
        return "; ".join(self._resolutions) or None

    def content(self, value: Decimal) -> Content:
        return Live(self._expression(value)[0], value) if self._is_live(value) else value

    def _write(self, formula: Evaluable, arguments: Sequence[str]) -> str:
        for amendment in formula.applied:
            self._resolutions[amendment.resolution] = None
        return self._formulas.write(formula, arguments)

    def show(self, name: str, value: Decimal) -> str:
        """Puts an argument in its column, and returns that cell."""
        cell = self._sheet.cell(self._columns[name])
        self._shown[name] = value, cell
        self.contents[self._columns[name]] = self.content(value)
        # What the user may type over is referred to at its source, whichever row showed it first.
        if not isinstance(value, Placed | Cell) and not self._formulas.has_cell(value):
            self._formulas.link(value, self._sheet, cell)
        return cell

    def _is_live(self, value: Decimal) -> bool:
        if isinstance(value, Derived) or self._is_referred(value):
            return True
        return isinstance(value, Sum) and any(map(self._is_live, value.parts))

    def _expression(self, value: Decimal) -> tuple[str, bool]:
        """Its text, and whether it needs brackets inside another."""
        if address := self._formulas.address(value, self._sheet):
            return address, False
        if self._formulas.is_frozen(value):
            return f"{value:f}", value < 0
        if isinstance(value, Derived):
            return self._write(
                value.formula, list(map(self._argument, value.formula.units, value.arguments))
            ), True
        if isinstance(value, Sum):
            parts = list(self._summands(value))
            return "+".join(parts) or "0", len(parts) > 1 or not all(map(self._is_referred, value.parts))
        return f"{value:f}", value < 0

    def _argument(self, name: str, value: Decimal) -> str:
        if name in self._columns and isinstance(value, Traced):
            shown = self._shown.get(name)
            if shown is None:
                return self.show(name, value)
            if shown[0] is value:
                return shown[1]
        text, is_compound = self._expression(value)
        return f"({text})" if is_compound else text

    def _is_referred(self, value: Decimal) -> bool:
        return self._formulas.address(value, self._sheet) is not None

    def _summands(self, value: Sum) -> Iterator[str]:
        """Neighbouring cells make one range and constants one number, so no sum outgrows a formula."""
        cells, constant = [], Decimal(0)
        for part in value.parts:
            if found := _CELL.fullmatch(self._formulas.address(part, self._sheet) or ""):
                cells.append((found[1], int(found[2])))
            elif isinstance(part, Derived | Sum):
                yield self._expression(part)[0]
            else:
                constant += part
        steps = ((column, line - index, line) for index, (column, line) in enumerate(sorted(cells)))
        for (column, _), run in groupby(steps, itemgetter(0, 1)):
            first, *rest = (line for *_, line in run)
            yield (
                f"SUM({column}{first}:{column.rpartition('!')[2]}{rest[-1]})" if rest else f"{column}{first}"
            )
        if constant:
            yield f"{constant:f}"
