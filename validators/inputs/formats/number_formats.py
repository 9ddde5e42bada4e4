"""Number formats that calamine would take for dates."""

import re

_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|(?<=s)[.,]0+|general', re.IGNORECASE)


def passes_for_date(code: str) -> bool:
    """A script may leave a currency or unit unquoted, as in `S/ #,##0.00`, where the S reads as seconds."""
    bare = _LITERALS.sub("", code).partition(";")[0]
    return bool(re.search("[#0?]", bare) and re.search("[dmyhs]", bare, re.IGNORECASE))
