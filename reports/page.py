"""What every offline page is made with: its styles, its one script, and the phrases that they share."""

import base64
import hashlib
from functools import cache
from typing import Any

from markupsafe import Markup

from coes_pr22.reports import wording
from coes_pr22.reports.figures.drawing import WIDTH
from coes_pr22.reports.result_tables import shown
from coes_pr22.reports.templating import TEMPLATES, render
from coes_pr22.spec.language import Lang
from coes_pr22.spec.version import VERSION
from coes_pr22.validators.core.needs_in_words import listed


@cache
def asset(name: str) -> Markup:
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))


def script_hash() -> str:
    """Lets the page's own script run, and no other."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(asset('report.js').encode()).digest()).decode()}'"


_SHARED: dict[str, Any] = {
    "scope": "",
    "version": VERSION,
    "asset": asset,
    "chart_width": WIDTH,
    "listed": listed,
    "place_of": wording.place_of,
    "severities": wording.SEVERITIES,
    "shown": shown,
    "signed": wording.signed,
    "source_in_words": wording.source_in_words,
    "statuses": wording.STATUSES,
    "term_in_words": wording.term_in_words,
}


def page(template: str, lang: Lang, /, **context: Any) -> str:
    return render(template, lang, script_hash=script_hash(), **(_SHARED | context))
