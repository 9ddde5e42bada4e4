"""The Jinja environment of every page: all text is escaped, and an unknown name is an error."""

from functools import cache, partial
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from coes_pr22.spec.language import Lang, say

TEMPLATES = Path(__file__).parent / "templates"


@cache
def _environment(folder: Path) -> Environment:
    return Environment(
        loader=FileSystemLoader([folder, TEMPLATES], encoding="utf-8"),
        autoescape=True,
        optimized=False,  # Each template is rendered once, so optimising it costs more than it saves.
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def render(template: str, /, lang: Lang, folder: Path = TEMPLATES, **context: Any) -> str:
    """In a template, `t("file.key", name=value)` is a sentence of a `messages` folder."""
    return (
        _environment(folder).get_template(template).render(lang=lang, t=partial(_sentence, lang), **context)
    )


def _sentence(lang: Lang, key: str, /, **values: object) -> str:
    return say(key, lang, **values)
