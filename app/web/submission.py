"""What the page sends: files, choices, and the rows of a map made by pointing."""

import json
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from starlette.datastructures import FormData, UploadFile

from coes_pr22 import api
from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.tables.base.problems import InputError
from coes_pr22.web.pointing import Pointed, pointed_files
from coes_pr22.web.uploads import saved


@dataclass(frozen=True)
class Submission:
    form: FormData
    lang: Lang
    paths: list[Path]
    own: list[Path]
    pointed: Pointed

    def text(self, name: str) -> str | None:
        value = self.form.get(name)
        return value.strip() or None if isinstance(value, str) else None

    def named(self, prefix: str) -> dict[str, str]:
        names = (name for name in self.form if name.startswith(prefix))
        return {name.removeprefix(prefix): text for name in names if (text := self.text(name))}

    @property
    def options(self) -> api.Options:
        return {
            "lang": self.lang,
            "month": self.text("month"),
            "company": self.text("company"),
            "own": self.own,
            "parameters": self.named("set."),
            "readings": self.named("reading."),
            "compare_readings": "compare" in self.form,
        }


def uploads_in(form: FormData, name: str) -> list[UploadFile]:
    return [file for file in form.getlist(name) if isinstance(file, UploadFile)]


@contextmanager
def received(form: FormData, lang: Lang) -> Iterator[Submission]:
    """The files are on disk only inside."""
    if not (files := uploads_in(form, "files")):
        raise InputError(Message("web.only_own" if uploads_in(form, "own") else "web.no_files"))
    pointed = _pointed(form)
    with ExitStack() as stack:
        paths = stack.enter_context(saved(files, pointed_files(pointed)))
        yield Submission(form, lang, paths, stack.enter_context(saved(uploads_in(form, "own"))), pointed)


def _pointed(form: FormData) -> Pointed:
    try:
        rows = json.loads(str(form.get("pointed") or "{}"))
        return {str(key): {str(name): str(text) for name, text in row.items()} for key, row in rows.items()}
    except (ValueError, AttributeError):
        raise InputError(Message("web.failed")) from None
