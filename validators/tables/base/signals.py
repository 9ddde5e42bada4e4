"""Columns that a historian fills, and what it writes in them when it has no value."""

import re
from dataclasses import dataclass

from coes_pr22.validators.tables.base.schema import Column

_NINES = [10**digits - short for digits in range(4, 10) for short in (1, 0.1, 0.01)]
_REGISTER_ENDS = [2**bits - short for bits in (15, 16, 31, 32) for short in (0, 1)]
_CODES = frozenset({-999, -999.9, *(sign * code for code in _NINES + _REGISTER_ENDS for sign in (1, -1))})
_FLOAT_END = 1e30
# `NaN`, `Bad Input`, `#DIV/0!`, `1.#QNAN`, `[-11059] No Good Data`; but not a slip such as `9O.5`.
_ERROR_TEXT = r"(?i)\D+|.*#.*|err:\d+|.*[^\W\d]{3}\W+[^\W\d]{3}.*"


@dataclass(frozen=True)
class Signal(Column):
    codes: frozenset[float] = _CODES
    """Numbers that stand for no value."""
    stems: tuple[str, ...] = ()
    """If its values are words, a text with one of these is meant as a value."""

    def is_gap(self, text: str) -> bool:
        try:
            number = float(text.replace(",", "."))
        except ValueError:
            is_meant = any(stem in text.lower() for stem in self.stems)
            return not is_meant and bool(re.fullmatch(_ERROR_TEXT, text))
        return number in self.codes or not abs(number) < _FLOAT_END


def signal_of_frequency(name: str) -> Signal:
    return Signal(name, "Hz", low=1, high=100, codes=_CODES | {0, -1, 999, 999.9})
