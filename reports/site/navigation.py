"""The site's pages other than the clauses', in the order of its menu."""

from collections.abc import Collection
from pathlib import Path

from coes_pr22.spec.language import Lang, say

MANUAL = Path(__file__).parents[2] / "docs"
REGISTERS = {
    "clauses/index": "site.clauses",
    "changes": "rules.changes",
    "diagrams": "site.diagrams",
    "readings": "rules.readings",
    "glossary": "site.glossary",
    "tables": "site.tables",
    "results": "site.results",
    "reports": "site.reports",
}
"""The generated ones, each with the key of its title."""
_GUIDES = ("index", "officers", "participants", "legal", "page", "report", "commands")


def menu(lang: Lang, written: Collection[str]) -> dict[str, list[str]]:
    """The pages under each heading. `written` are those of the manual."""
    guides = [uri for name in _GUIDES if (uri := f"{lang}/{name}.md") in written]
    subjects = sorted(uri for uri in written if uri.startswith(f"{lang}/") and uri not in guides)
    return {
        say("site.guides", lang): guides,
        say("site.reference", lang): [f"{lang}/{name}.md" for name in REGISTERS],
        say("site.subjects", lang): subjects,
    }
