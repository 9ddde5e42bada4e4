"""The page and the parts of it that are drawn again. Jinja escapes every user's text."""

from pathlib import Path
from typing import Any

from coes_pr22.reports.templating import render
from coes_pr22.spec.language import Lang

PAGE = Path(__file__).parent / "page"


def fragment(name: str, lang: Lang, /, **context: Any) -> str:
    return render(f"{name}.html.jinja", lang, PAGE, **context)
