"""Comparing a published factor or price with the exact one."""

from decimal import Decimal

from coes_pr22.rules.rounding import rounded

_MOST_DECIMALS = 6


def agrees_as_printed(published: Decimal, exact: Decimal, least_decimals: int = 2) -> bool:
    """To the decimals that were published. A spreadsheet drops final zeros, hence `least_decimals`."""
    printed = len(f"{published:f}".partition(".")[2])
    decimals = min(max(printed, least_decimals), _MOST_DECIMALS)
    return rounded(published, decimals) == rounded(exact, decimals)
