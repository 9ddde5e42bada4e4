"""Numbers as people write them, and what a column shows about its decimal mark."""

import re
from collections.abc import Iterable, Mapping
from decimal import Context, Decimal
from typing import NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, quoted, text_of
from coes_pr22.validators.inputs.words import unaccented

Marks = Mapping[str, bool]
"""For `.` and `,`: whether it is the decimal mark in a number like `1,234`. Absent if that is unknown."""

PLAIN = re.compile(r"-?[0-9]{1,9}(?:\.[0-9]{1,6})?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}(?:'[0-9]{3})*([.,])[0-9]{3}")
_WRITTEN = re.compile(
    r"(?P<before>[-+( ]*)(?P<soles>s/\.?|pen)?(?P<sign>[-+( ]*)"
    r"(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?[.,]?)(?P<exponent>e[-+]?[0-9]{1,3})?"
    r" ?(?P<unit>[a-z%][^()]*?)? ?(?P<after>\)?)"
)
# Groups of three have one mark throughout, except that Peru often marks millions with an apostrophe.
_FORMS = {
    mark: re.compile(
        rf"(?:\d*|[1-9]\d?\d?(?:(?: \d{{3}})+|(?:'\d{{3}})*(?:[{other}]\d{{3}})*))(?:[{mark}]\d*)?"
    )
    for mark, other in (".,", ",.")
}
_TYPOGRAPHY = str.maketrans("−–’´", "--''")
_SPREADSHEET = Context(prec=15)
_SURELY_TYPED, _FLOAT_DIGITS = 10, 17
_ONE, _HUNDREDTH, _ROUND_NUMBER = Decimal(1), Decimal("0.01"), Decimal("0.0001")
# An instant is stored to about 1e-8 minutes, and a million to about 1e-10.
_NOISE, _SLIGHT_NOISE, _NOISE_AT_ZERO = Decimal("2e-8"), Decimal("1e-10"), Decimal("1e-9")
MAY_BE_NOISY = re.compile(r"\.[0-9]{4}(?:000|999)")


class Written(NamedTuple):
    negative: bool
    digits: str
    exponent: str
    soles: bool
    unit: str

    @property
    def doubtful_mark(self) -> str | None:
        """The mark of a number like `1,234`, which could be either."""
        found = None if self.exponent else _EITHER_WAY.fullmatch(self.digits)
        return found[1] if found else None

    @property
    def possible_marks(self) -> list[str]:
        marks = [mark for mark, form in _FORMS.items() if form.fullmatch(self.digits)]
        return [mark for mark in marks if mark in self.digits] or marks if self.exponent else marks


def written(cell: Cell) -> Written | None:
    """The parts of a cell that looks like a number."""
    found = _WRITTEN.fullmatch(unaccented(text_of(cell).translate(_TYPOGRAPHY)))
    if not found:
        return None
    sign = (found["before"] + found["sign"] + found["after"]).replace(" ", "")
    number = Written(
        sign in ("-", "()"),
        found["digits"],
        found["exponent"] or "",
        bool(found["soles"]),
        found["unit"] or "",
    )
    return number if sign in ("", "+", "-", "()") and number.possible_marks else None


def value_of(cell: Cell, number: Written, marks: Marks) -> Decimal:
    decimal_mark = number.possible_marks[0]
    if isinstance(cell, str) and (mark := number.doubtful_mark):
        if mark not in marks:
            whole, part = number.digits.replace("'", "").split(mark)
            message = Message("reading.ambiguous", value=quoted(cell), whole=whole, part=part)
            raise UnreadableError(message)
        decimal_mark = mark if marks[mark] else ".,".replace(mark, "")
    digits = re.sub(f"[^0-9{decimal_mark}]", "", number.digits).replace(",", ".")
    value = Decimal(f"{'-' * number.negative}{digits}{number.exponent}")
    if (value and value.adjusted() >= limits.WHOLE_DIGITS) or decimals_of(value) > limits.DECIMALS:
        message = Message(
            "reading.magnitude", value=quoted(cell), digits=limits.WHOLE_DIGITS, decimals=limits.DECIMALS
        )
        raise UnreadableError(message)
    value = _as_typed(Decimal(f"{value:f}"), Decimal(repr(cell)) if isinstance(cell, float) else value)
    return value if value else value.copy_abs()


def decimals_of(value: Decimal) -> int:
    return -int(value.as_tuple().exponent)


def _as_typed(value: Decimal, stored: Decimal) -> Decimal:
    """Without the noise of binary arithmetic. `stored` has all the digits that the file gives.

    50.01 is exported as 50.009999999999998, 256.4 − 248.4 gives 7.999999999999972, and an hour between two
    instants is 60.00000000698492 minutes. A typed 7.99999999 is short, and has no stray digits at its end.
    """
    if not _SURELY_TYPED < _digits(stored) <= _FLOAT_DIGITS:
        return value
    near, is_long = value.quantize(_ROUND_NUMBER), _digits(stored) >= _SPREADSHEET.prec
    # A real cost of many digits falls by chance near a number of four decimals, but hardly near one of two.
    noise = _NOISE if near == near.quantize(_HUNDREDTH) else _SLIGHT_NOISE
    allowed = noise * min(abs(near), _ONE) if near else _NOISE_AT_ZERO
    if abs(value - near) <= allowed and (is_long or _digits(stored - near) > 2):
        return Decimal(f"{near.normalize():f}")
    short = value.normalize(_SPREADSHEET)
    return Decimal(f"{short:f}") if _digits(value) > _SPREADSHEET.prec and _digits(short) <= 12 else value


def _digits(value: Decimal) -> int:
    return len(value.as_tuple().digits)


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that these cells prove: `12,5` and `1.234.567` both prove the comma."""
    proved: set[str] = set()
    for cell in cells:
        if not isinstance(cell, str) or ("," not in cell and "." not in cell):
            continue
        if PLAIN.fullmatch(cell):
            if "." not in proved and not _EITHER_WAY.fullmatch(cell.lstrip("-")):
                proved.add(".")
        elif (number := written(cell)) and len(number.possible_marks) == 1:
            proved.update(number.possible_marks)
    return proved


def choose_marks(proved: set[str], separator: str | None, chosen: str | None) -> Marks:
    """What a file proves outranks the user's setting, which holds for all the files of a run."""
    decimal_mark = next(iter(proved)) if len(proved) == 1 else chosen
    marks = {mark: mark == decimal_mark for mark in ".,"} if decimal_mark else {}
    if separator == ",":
        # Where commas part the cells, a point is hardly ever a thousands mark.
        if proved != {","}:
            marks["."] = True
        elif chosen is None:
            del marks["."]
        else:
            marks["."] = chosen == "."
    return marks
