"""What a formula may use besides arithmetic, `abs`, comparisons, `&` and `|`.

These are the versions for `Decimal`s; each other kind of value brings its own (see `Algebra`).
"""

from collections.abc import Callable
from decimal import ROUND_DOWN, Decimal

ZERO = Decimal(0)
_ONE = Decimal(1)

maximum: Callable[..., Decimal] = max
minimum: Callable[..., Decimal] = min


def choose(condition: bool, then: Decimal, otherwise: Decimal) -> Decimal:
    """The `if` of a formula. Both branches are evaluated, so neither may divide by zero."""
    return then if condition else otherwise


def truncate(value: Decimal, decimals: Decimal) -> Decimal:
    return value.quantize(_ONE.scaleb(-decimals), ROUND_DOWN)


def square_root(value: Decimal) -> Decimal:
    return value.sqrt()
