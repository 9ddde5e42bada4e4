"""Writes a symbolic expression on one line: for people, or for a spreadsheet."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.rules.engine.algebra import Evaluable
from coes_pr22.rules.engine.symbolic import Expression, expression_of
from coes_pr22.spec.language import Lang, keys, say, show_number
from coes_pr22.spec.loading import load_all
from coes_pr22.spec.parameters import Parameter

Leaf = Decimal | int | str
_BINDING = {"|": 1, "&": 2, "<": 3, "<=": 3, ">": 3, ">=": 3, "==": 3, "+": 4, "-": 4, "*": 5, "/": 5}


@dataclass(frozen=True)
class Notation:
    patterns: Mapping[str, str]
    """How each operator is written: `{0}`, `{1}`… are its operands, and `{all}` a list of them."""
    separator: str = "; "
    brackets: str = "({})"

    def write(self, expression: Expression | Leaf, leaf: Callable[[Leaf], str]) -> str:
        if not isinstance(expression, Expression):
            return leaf(expression)
        if expression.operator == "leaf":
            return self.write(expression.operands[0], leaf)
        parts = [self.write(operand, leaf) for operand in expression.operands]
        for position, operand in enumerate(expression.operands):
            if self.needs_brackets(expression, position, operand):
                parts[position] = self.brackets.format(parts[position])
        return self.patterns[expression.operator].format(*parts, all=self.separator.join(parts))

    def needs_brackets(self, parent: Expression, position: int, operand: Expression | Leaf) -> bool:
        if not isinstance(operand, Expression) or operand.operator not in _BINDING:
            return False
        if parent.operator not in _BINDING:
            return parent.operator == "negative"
        outer, inner = _BINDING[parent.operator], _BINDING[operand.operator]
        return inner < outer or (inner == outer and position == 1 and parent.operator in ("-", "/"))


SIGNS = {"+": "+", "-": "−", "*": "×", "/": "/", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "="}


_WORDS = keys("notation.{}", ("maximum", "minimum", "truncate", "if", "else", "otherwise", "and", "or"))
_UNITS_IN_WORDS = keys("notation.{}", ("day", "working_day", "year", "mes"))


def words(lang: Lang) -> dict[str, str]:
    return {name: say(key, lang) for name, key in _WORDS.items()}


def text_notation(lang: Lang) -> Notation:
    word = words(lang)
    return Notation(
        {operator: f"{{0}} {sign} {{1}}" for operator, sign in SIGNS.items()}
        | {name: f"{word[name]}({{all}})" for name in ("maximum", "minimum", "truncate")}
        | {"&": f"{{0}} {word['and']} {{1}}", "|": f"{{0}} {word['or']} {{1}}"}
        | {"choose": f"[{{1}} {word['if']} {{0}}; {word['else']} {{2}}]"}
        | {"negative": "−{0}", "abs": "|{0}|", "square_root": "√({0})"}
    )


def variable(name: str) -> Mapping[str, str]:
    """The symbol and the labels of a formula's argument; for a formula's own name, its labels."""
    entry: Mapping[str, str] = load_all("variables")[name]
    return entry


def with_unit(value: Decimal | int, unit: str, lang: Lang) -> str:
    if isinstance(value, bool):
        return say("notation.true" if value else "notation.false", lang)
    number = show_number(Decimal(value))
    if unit in _UNITS_IN_WORDS:
        unit = say(_UNITS_IN_WORDS[unit], lang, count=value)
    return f"S/ {number}" if unit == "S/" else f"{number} {unit}".rstrip()


def symbol_of(leaf: Leaf, lang: Lang) -> str:
    if isinstance(leaf, str):
        return variable(leaf)["symbol"]
    if isinstance(leaf, Parameter):
        return leaf.symbol or with_unit(leaf, leaf.unit, lang)
    return str(leaf)


def in_symbols(formula: Evaluable, lang: Lang) -> str:
    return text_notation(lang).write(expression_of(formula), lambda leaf: symbol_of(leaf, lang))


def equation(formula: Evaluable, lang: Lang) -> str:
    """The formula with its left-hand side; a condition has none."""
    return " = ".join(filter(None, [formula.symbol, in_symbols(formula, lang)]))


def in_numbers(formula: Evaluable, arguments: tuple[Decimal, ...], lang: Lang) -> str:
    values = dict(zip(formula.units, arguments, strict=True))

    def number(leaf: Leaf) -> str:
        if isinstance(leaf, str):
            written = with_unit(values[leaf], formula.units[leaf], lang)
            return f"({written})" if values[leaf] < 0 else written
        return with_unit(leaf, leaf.unit if isinstance(leaf, Parameter) else "", lang)

    return text_notation(lang).write(expression_of(formula), number)
