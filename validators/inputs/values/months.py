"""Calendar months, in a cell of their own or somewhere in a title or a name."""

import re
from functools import cache

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Cell, quoted, text_of
from coes_pr22.validators.inputs.values.dates import month_names, stamp_in
from coes_pr22.validators.inputs.words import unaccented
from coes_pr22.validators.tables.base.periods import Month

_YEAR = r"(?P<year>(?:19|2[01])\d\d)"
_JOINT = r"(?:[ _]del?[ _]|[-_ ./,]{0,3})"
_NO_DIGIT_BEFORE, _NO_DIGIT_AFTER = r"(?<!\d)(?<!\d[-/.])", r"(?![-/.]?\d)"
_RANGE = r"[ _]*(?:[-–/,]|a|al|y|to|and|hasta)?[ _]*"


def read_month(cell: Cell, month_first: bool = False) -> Month:
    """`2026-10`, `octubre de 2026`, `oct-26`, or any date of the month."""
    text = unaccented(text_of(cell))
    # As a number, 2026.10 cannot be told from 2026.1.
    if isinstance(cell, str) or text.isdigit():
        for form in (*_forms(), re.compile(rf"{_YEAR}[-/](?P<month>[1-9])")):
            if (found := form.fullmatch(text)) and (month := _month(found)):
                return month
    if stamp := stamp_in(cell, month_first):
        return Month.of(stamp.day)
    raise UnreadableError(Message("values.not_a_month", value=quoted(cell)))


def month_in(text: str) -> Month | None:
    """The month that a title or a name states with its year; none if it states several."""
    months = months_in(text)
    return months[0] if len(months) == 1 else None


def months_in(text: str) -> list[Month]:
    """A date in figures does not count: in a name it is as often the day on which the file was made."""
    # `ReservaOctubre2026` has three words.
    words = unaccented(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text[: limits.CELL_LENGTH]))
    months = set()
    for form in _forms() if re.search(r"\d\d", words) else ():
        for found in form.finditer(words):
            if month := _month(found):
                months.add(month)
                # In `setiembre y octubre 2026` both share the year.
                if before := re.search(rf"{_named()}{_RANGE}$", words[: found.start()]):
                    months.add(Month(month.year, month_names()[before["month"]]))
        words = form.sub("|", words)
    return sorted(months)


def _named() -> str:
    return rf"(?<![a-z])(?P<month>{'|'.join(month_names())})(?![a-z])"


@cache
def _forms() -> list[re.Pattern[str]]:
    named, two_digits = _named(), r"(?P<month>0[1-9]|1[0-2])"
    patterns = (
        rf"{named}{_JOINT}{_YEAR}(?!\d)",
        rf"(?<!\d){_YEAR}{_JOINT}{named}",
        # With a space, `oct 26` may be a day.
        rf"{named}\.?[-/_']?(?P<year>[2-9]\d){_NO_DIGIT_AFTER}(?!,? \d{{4}})",
        rf"{_NO_DIGIT_BEFORE}{_YEAR}[-/._ ]?{two_digits}{_NO_DIGIT_AFTER}(?![_ ]\d\d(?!\d))",
        # Not the `11-2026-GRT` of a document's number.
        rf"{_NO_DIGIT_BEFORE}(?<!\d\d[_ ])(?<!° )(?<!°)(?P<month>0?[1-9]|1[0-2])[-/._]{_YEAR}"
        rf"{_NO_DIGIT_AFTER}(?!-[a-z])",
    )
    return [re.compile(pattern, re.ASCII) for pattern in patterns]


def _month(found: re.Match[str]) -> Month | None:
    year = int(found["year"]) + (2000 if len(found["year"]) == 2 else 0)
    month = month_names().get(found["month"]) or int(found["month"])
    return Month(year, month) if year in limits.YEARS else None
