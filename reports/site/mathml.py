"""A formula as MathML, which browsers draw with no script and no network."""

from typing import Any

from markupsafe import Markup, escape

from coes_pr22.rules.engine.formula import Formula
from coes_pr22.rules.engine.notation import SIGNS, Leaf, Notation, symbol_of, words
from coes_pr22.rules.engine.symbolic import Expression, expression_of
from coes_pr22.spec.language import Lang

_BRACKETS = '<mrow><mo stretchy="false">(</mo>{}<mo stretchy="false">)</mo></mrow>'


class _MathNotation(Notation):
    def needs_brackets(self, parent: Expression, position: int, operand: Expression | Leaf) -> bool:
        is_fraction = "/" in (parent.operator, getattr(operand, "operator", None))
        return not is_fraction and super().needs_brackets(parent, position, operand)


def _notation(lang: Lang) -> Notation:
    word = {name: f"<mtext>&#160;{escape(text)}&#160;</mtext>" for name, text in words(lang).items()}
    functions = {
        name: f"<mi>{escape(words(lang)[name])}</mi>{_BRACKETS.format('{all}')}"
        for name in ("maximum", "minimum", "truncate")
    }
    branches = (("{1}", f"{word['if']}{{0}}"), ("{2}", word["otherwise"]))
    table = "".join(f"<mtr><mtd>{value}</mtd><mtd>{condition}</mtd></mtr>" for value, condition in branches)
    return _MathNotation(
        {operator: f"{{0}}<mo>{escape(sign)}</mo>{{1}}" for operator, sign in SIGNS.items()}
        | functions
        | {"/": "<mfrac><mrow>{0}</mrow><mrow>{1}</mrow></mfrac>"}
        | {"&": f"{{0}}{word['and']}{{1}}", "|": f"{{0}}{word['or']}{{1}}"}
        | {"choose": f'<mtable class="branches">{table}</mtable>', "negative": "<mo>−</mo>{0}"}
        | {"abs": "<mrow><mo>|</mo>{0}<mo>|</mo></mrow>", "square_root": "<msqrt>{0}</msqrt>"},
        separator='<mo separator="true">;</mo>',
        brackets=_BRACKETS,
    )


def symbol_markup(symbol: str) -> Markup:
    """What follows an underscore is a subscript, unless the norm prints the symbol with it."""
    if symbol[0].isdigit():
        return Markup("<mn>{}</mn>").format(symbol.replace(" ", "\xa0"))
    base, _, subscript = symbol.partition("_")
    if not subscript or "DT_" in symbol or symbol == "ER_MAX":
        return Markup('<mi mathvariant="normal">{}</mi>').format(symbol)
    return Markup('<msub><mi mathvariant="normal">{}</mi><mtext>{}</mtext></msub>').format(base, subscript)


def mathml(formula: Formula[..., Any], lang: Lang) -> Markup:
    left = f"{symbol_markup(formula.symbol)}<mo>=</mo>" if formula.symbol else ""
    right = _notation(lang).write(
        expression_of(formula), lambda leaf: str(symbol_markup(symbol_of(leaf, lang)))
    )
    return Markup(f"<math>{left}{right}</math>")
