"""A sheet per formula: each row holds one evaluation, with its arguments linked to where they come from."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache

from coes_pr22.reports.workbook.inputs import InputSheets
from coes_pr22.reports.workbook.sheets import Content, Live, Sheet, Workbook
from coes_pr22.rules.engine.algebra import Evaluable
from coes_pr22.rules.engine.notation import SIGNS, Leaf, Notation, equation, variable
from coes_pr22.rules.engine.symbolic import expression_of
from coes_pr22.rules.engine.trace import Cell, Derived, Sum
from coes_pr22.spec.language import Lang, say

_SPREADSHEET = Notation(
    {operator: f"{{0}}{operator}{{1}}" for operator in SIGNS}
    | {"==": "{0}={1}", "&": "AND({all})", "|": "OR({all})", "negative": "(-{0})"}
    | {"maximum": "MAX({all})", "minimum": "MIN({all})", "choose": "IF({all})", "truncate": "TRUNC({all})"}
    | {"abs": "ABS({0})", "square_root": "SQRT({0})"},
    separator=",",
)


@cache
def _pattern(formula: Evaluable) -> str:
    def leaf(name: Leaf) -> str:
        return f"{{{list(formula.units).index(name)}}}" if isinstance(name, str) else str(name)

    return _SPREADSHEET.write(expression_of(formula), leaf)


def spreadsheet_formula(formula: Evaluable, cells: Sequence[str]) -> str:
    return _pattern(formula).format(*cells)


class Calculations:
    def __init__(
        self, book: Workbook, inputs: InputSheets, context_headers: Sequence[str], lang: Lang
    ) -> None:
        self._book, self._inputs, self._lang = book, inputs, lang
        self._context_headers = context_headers
        self._sheets: dict[Evaluable, Sheet] = {}
        # Holding the number keeps its id from being reused.
        self._placed: dict[int, tuple[Decimal, str]] = {}

    def link(self, value: Decimal, address: str) -> None:
        """Says that a number already has a cell."""
        self._placed[id(value)] = value, address

    def live(self, value: Decimal, context: Sequence[Content]) -> Content:
        """Writes out what a traced number depends on, and returns the content of a cell that equals it."""
        # A run of periods is a chain too long for recursion.
        pending = [value]
        while pending:
            if waiting := self._unplaced(pending[-1]):
                pending += waiting
            elif isinstance(ready := pending.pop(), Derived) and id(ready) not in self._placed:
                self._place(ready, context)
        return self._content(value)

    def _unplaced(self, value: Decimal) -> list[Decimal]:
        if id(value) in self._placed:
            return []
        found: list[Decimal] = []
        for part in (
            value.arguments if isinstance(value, Derived) else value.parts if isinstance(value, Sum) else ()
        ):
            if id(part) not in self._placed:
                found += [part] if isinstance(part, Derived) else self._unplaced(part)
        return found

    def _content(self, value: Decimal) -> Content:
        is_linked = id(value) in self._placed or isinstance(value, Cell | Sum)
        return Live(self._expression(value), value) if is_linked else value

    def _expression(self, value: Decimal) -> str:
        if id(value) in self._placed:
            return self._placed[id(value)][1]
        if isinstance(value, Cell):
            return self._inputs.address(value)
        return "+".join(map(self._expression, value.parts)) if isinstance(value, Sum) else f"{value:f}"

    def _place(self, value: Derived, context: Sequence[Content]) -> None:
        sheet = self._sheet(value.formula)
        cells = [sheet.cell(len(context) + index) for index in range(len(value.arguments) + 1)]
        result = Live(spreadsheet_formula(value.formula, cells), value)
        sheet.add([*context, *map(self._content, value.arguments), result])
        self.link(value, sheet.address(cells[-1]))

    def _sheet(self, formula: Evaluable) -> Sheet:
        if formula not in self._sheets:
            lang = self._lang
            arguments = [
                f"{variable(name)['symbol']}{f' ({unit})' if unit else ''}\n{variable(name)[lang]}"
                for name, unit in formula.units.items()
            ]
            result = f"{equation(formula, lang)}\n{variable(formula.name)[lang]}"
            namesakes = sum((f.clause, f.symbol) == (formula.clause, formula.symbol) for f in self._sheets)
            name = f"{formula.clause} {formula.symbol}{f' ({namesakes + 1})' if namesakes else ''}"
            headers = [say("workbook.used_for", lang, what=header) for header in self._context_headers]
            widths = [17] * (len(headers) + len(arguments)) + [60]
            self._sheets[formula] = self._book.sheet(name, [*headers, *arguments, result], widths)
        return self._sheets[formula]
