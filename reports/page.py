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


@cache
def asset(name: str) -> Markup:
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))


def script_hash() -> str:
    """Lets the page's own script run, and no other."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(asset('report.js').encode()).digest()).decode()}'"


def page(template: str, lang: Lang, /, **context: Any) -> str:
    phrases = (
        wording.listed,
        wording.place_of,
        wording.signed,
        wording.source_in_words,
        wording.term_in_words,
    )
    return render(
        template,
        lang,
        **{function.__name__: function for function in (asset, shown, *phrases)},
        severities=wording.SEVERITIES,
        statuses=wording.STATUSES,
        script_hash=script_hash(),
        chart_width=WIDTH,
        **context,
    )
