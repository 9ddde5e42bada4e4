"""The Jinja environment of every page: all text is escaped, and an unknown name is an error."""

import sys
from contextlib import suppress
from functools import cache, partial
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined
from jinja2.bccache import Bucket

from coes_pr22.spec.language import Lang, say

TEMPLATES = Path(__file__).parent / "templates"


class _CompiledTemplates(FileSystemBytecodeCache):
    """Kept where Python keeps this module's bytecode, and only when it would."""

    def __init__(self) -> None:
        super().__init__(str(Path(cache_from_source(__file__)).parent), "template-%s.cache")

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, ValueError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        if not sys.dont_write_bytecode:
            with suppress(OSError):
                super().dump_bytecode(bucket)


@cache
def _environment(folder: Path) -> Environment:
    return Environment(
        loader=FileSystemLoader([folder, TEMPLATES], encoding="utf-8"),
        bytecode_cache=_CompiledTemplates(),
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
