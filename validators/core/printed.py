"""Exact numbers as they are printed, and their comparison with published ones."""

from decimal import Decimal

from coes_pr22.rules.engine.rounding import cents, rounded

_MOST_DECIMALS = 6


def cents_if_known(amount: Decimal | None) -> Decimal | None:
    return None if amount is None else cents(amount)


def agrees_as_printed(published: Decimal, exact: Decimal, least_decimals: int = 2) -> bool:
    """To the decimals that were published. A spreadsheet drops final zeros, hence `least_decimals`."""
    printed = len(f"{published:f}".partition(".")[2])
    decimals = min(max(printed, least_decimals), _MOST_DECIMALS)
    return rounded(published, decimals) == rounded(exact, decimals)
