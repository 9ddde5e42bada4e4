"""Puts a traced number into words: formula, numbers, clause and source cells."""

from decimal import Decimal
from typing import Any

from coes_pr22.rules.engine.notation import in_numbers, in_symbols, variable, with_unit
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Cell, Derived, Stated, Sum
from coes_pr22.spec.language import Lang, Message, say, show
from coes_pr22.validators.core.report import Derivation
from coes_pr22.validators.tables.base.schema import Row, RowT, schema_of

# A count that builds on the previous period's is followed back only as far as a claim needs.
_STEPS_BACK = 4
# These change nothing in most rows (60 minutes of 60), and are then left out.
_OFTEN_IDLE = ("normalised_reserve", "normalised_energy", "truncated_award", "truncated_award_price")
_FEW = 6


def traced(row: RowT) -> RowT:
    """The row with each number turned into a `Cell`, so that formulas fed from it keep their derivation."""
    fields: Any = row
    cells = {name: Cell.of(row, name) for name, value in fields._asdict().items() if type(value) is Decimal}
    copy: RowT = fields._replace(**cells)
    return copy


def cell_reference(row: Row, field: str) -> Message:
    """Such as `precios.csv, C14 (precio_subir)`."""
    origin, column = row.origin, schema_of(type(row)).fields[field].column.name
    if field not in origin.letters:
        return Message("derivation.default", file=origin.name, column=column)
    file, address = origin.cell(field, row.line)
    cell = Message("derivation.cell", file=file, cell=address, column=column)
    return (
        Message("derivation.converted", cell=cell, unit=origin.units[field])
        if field in origin.units
        else cell
    )


class Deriver:
    def __init__(self, lang: Lang, most_parts: int | None = None) -> None:
        self.lang = lang
        self.most_parts = most_parts
        self.lines = 0
        self._shown: set[int] = set()

    def derive(self, value: Decimal | None, symbol: str) -> Derivation | None:
        self._shown = set()
        if value is None:
            return None
        if isinstance(value, Derived):
            return self.derive_formula(value)
        return self._line(value, symbol, say("derivation.total", self.lang), "S/")

    def derive_formula(self, value: Derived) -> Derivation:
        formula = value.formula
        line = self._line(value, formula.symbol, variable(formula.name)[self.lang], formula.unit)
        if formula.symbol:
            return line
        outcome = {
            "symbol": say("derivation.holds", self.lang),
            "value": with_unit(bool(value), "", self.lang),
        }
        return line.model_copy(update=outcome)

    def _line(self, value: Decimal, symbol: str, label: str, unit: str, steps_back: int = 0) -> Derivation:
        self.lines += 1
        details: dict[str, Any] = {}
        if isinstance(value, Cell):
            details = {"source": cell_reference(value.row, value.field).render(self.lang)}
        elif isinstance(value, Stated):
            details = {"note": value.reason.render(self.lang)}
        elif id(value) in self._shown:
            details = {"note": say("derivation.above", self.lang)}
        elif isinstance(value, Sum):
            self._shown.add(id(value))
            details = self._sum(value, unit)
        elif isinstance(value, Derived) and steps_back <= _STEPS_BACK:
            self._shown.add(id(value))
            details = self._formula(value, steps_back)
        return Derivation(symbol=symbol, label=label, value=self._amount(value, unit), **details)

    def _amount(self, value: Decimal, unit: str) -> str:
        """Soles show both decimals, and further ones where they are not zero."""
        if unit == "S/":
            value = cents(value) if cents(value) == value else value.normalize()
        return with_unit(value, unit, self.lang)

    def _formula(self, value: Derived, steps_back: int) -> dict[str, Any]:
        formula, parts = value.formula, []
        for (name, unit), argument in zip(formula.units.items(), value.arguments, strict=True):
            steps = 0
            if (
                isinstance(argument, Derived)
                and argument.formula.name in _OFTEN_IDLE
                and argument == argument.arguments[0]
            ):
                argument = argument.arguments[0]
            if isinstance(argument, Derived) and argument.formula.name == formula.name:
                steps = steps_back + 1 if argument else _STEPS_BACK + 1
            parts.append(
                self._line(argument, variable(name)["symbol"], variable(name)[self.lang], unit, steps)
            )
        return {
            "clause": formula.clause,
            "formula": in_symbols(formula, self.lang),
            "numbers": in_numbers(formula, value.arguments, self.lang),
            "amended_by": [amendment.resolution for amendment in formula.applied],
            "note": " ".join(
                say("verdicts.amended", self.lang, since=a.since, resolution=a.resolution)
                for a in formula.applied
            )
            or None,
            "parts": parts,
        }

    def _sum(self, value: Sum, unit: str) -> dict[str, Any]:
        count = len(value.parts)
        largest = sorted(range(count), key=lambda index: -abs(value.parts[index]))[: self.most_parts]
        # Many zeros say no more than a few do.
        kept = sorted(largest if count <= _FEW else [i for i in largest if value.parts[i]] or largest[:3])
        note = say(
            "derivation.sum" if len(kept) == count else "derivation.sum_with_zeros", self.lang, count=count
        )
        if len(kept) < sum(map(bool, value.parts)):
            rest = self._amount(value - sum(value.parts[index] for index in kept), unit)
            note = say("derivation.partial_sum", self.lang, count=count, shown=len(kept), rest=rest)
        return {"note": note, "parts": [self._part(value, index, unit) for index in kept]}

    def _part(self, value: Sum, index: int, unit: str) -> Derivation:
        part = value.parts[index]
        symbol, label = "", say("derivation.part", self.lang, number=index + 1)
        if isinstance(part, Derived):
            symbol, label = part.formula.symbol, variable(part.formula.name)[self.lang]
        return self._line(part, symbol, show(value.labels[index], self.lang) if value.labels else label, unit)
