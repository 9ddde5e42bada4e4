"""The norm rounds no amount, so rounding happens once, for output."""

from decimal import ROUND_HALF_UP, Context, Decimal

EXACT = Context(prec=50)
"""The arithmetic of a run, whatever decimal context the caller has."""

# 20 minutes are 0.333… of an hour, so an exact half céntimo can come out as 0.00499…9.
_NOISE = Decimal("1e-24")


def rounded(value: Decimal, decimals: int) -> Decimal:
    """Half away from zero."""
    wide = Context(prec=max(value.adjusted(), 0) + 30)
    result = value.quantize(_NOISE, context=wide).quantize(Decimal(f"1e-{decimals}"), ROUND_HALF_UP, wide)
    return result if result else result.copy_abs()


def cents(amount: Decimal) -> Decimal:
    return rounded(amount, 2)
