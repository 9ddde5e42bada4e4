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
    return _as_typed(Decimal(f"{value:f}")) if value else value.copy_abs()


def decimals_of(value: Decimal) -> int:
    return -int(value.as_tuple().exponent)


def _as_typed(value: Decimal) -> Decimal:
    """50.01 for 50.009999999999998, which is how some programs export that float."""
    if len(value.as_tuple().digits) in (16, 17):
        short = value.normalize(_SPREADSHEET)
        if len(short.as_tuple().digits) <= 12:
            return Decimal(f"{short:f}")
    return value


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
