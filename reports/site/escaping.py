"""Puts sentences into Markdown so that they stay sentences."""

import string

from markupsafe import Markup

from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.guidance import LINK

_SAFE = {ord(sign): f"&#{ord(sign)};" for sign in "\\`*_{}[]<>&#|!\"'~"} | dict.fromkeys(
    map(ord, string.whitespace + "\x02\x03\x1c\x1d\x1e\x85\u2028\u2029"), " "
)


def inert(text: object) -> Markup:
    """Text that neither Markdown nor HTML can take for markup."""
    return Markup(str(text).translate(_SAFE))


def linked(text: str) -> Markup:
    """For a clause's page: each `[IV.1.6]` becomes a link."""
    parts = LINK.split(text)
    link = Markup('<a href="../{1}/index.html">{0}</a>')
    return Markup("").join(
        link.format(part, clauses()[part].slug) if at % 2 else inert(part) for at, part in enumerate(parts)
    )
