"""The files that the user's paths stand for."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from operator import attrgetter
from pathlib import Path

from coes_pr22.spec.language import Message
from coes_pr22.spec.system_errors import reason_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.loaded import Inputs, Notice
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Origin

MAP_DRAFT = "mapa.draft.csv"
_OUTPUTS = (
    "report.json",
    "report.html",
    "report.xlsx",
    "letter.docx",
    "index.html",
    "compare.html",
    "compare.json",
    MAP_DRAFT,
)
_LOCK_FILES = ("~$", ".~lock.")


class Source:
    def __init__(self, path: Path, name: str, is_named: bool) -> None:
        self.path, self.name = path, name
        self.is_named = is_named
        """The user named this very file, not just its folder."""

    @cached_property
    def folder_name(self) -> str:
        return self.path.resolve().parent.name

    @cached_property
    def full_name(self) -> str:
        return self.path.absolute().as_posix()


def find_sources(paths: Iterable[Path], inputs: Inputs) -> list[Source]:
    """Each file once, in an order that does not depend on that of `paths`."""
    found: dict[Path, Source] = {}
    for path in paths:
        try:
            for source in _sources(path, inputs):
                real = source.path.resolve()
                if source.is_named or real not in found:
                    found[real] = source
        except (OSError, ValueError, RuntimeError) as fault:
            inputs.problems.append(Problem(cannot_open(fault), _printable(str(path))))
    inputs.passed_over.sort(key=lambda notice: notice.origin.file)
    for namesakes in grouped(found.values(), attrgetter("name")).values():
        for source in namesakes if len(namesakes) > 1 else ():
            source.name = _short_name(source.path, [other.path for other in namesakes])
    return sorted(found.values(), key=attrgetter("name"))


def cannot_open(fault: Exception) -> Message:
    return Message("reading.cannot_open", reason=reason_of(fault))


def _sources(path: Path, inputs: Inputs) -> Iterator[Source]:
    if not path.exists():
        inputs.problems.append(Problem(Message("reading.no_file"), _printable(str(path))))
        return
    is_folder = path.is_dir()
    for file in sorted(path.iterdir()) if is_folder else [path]:
        name = _printable(file.name)
        if name.startswith(_LOCK_FILES):
            inputs.passed_over.append(Notice(Message("reading.lock_file"), Origin(name)))
        elif not (is_folder and _goes_unmentioned(file)):
            yield Source(file, name, not is_folder)


def _goes_unmentioned(path: Path) -> bool:
    """Hidden files, and our own reports: listing those would make a second run differ from the first."""
    if path.name.startswith(".") or path.name in _OUTPUTS:
        return True
    if path.name == "corrected" and (path.parent / _OUTPUTS[0]).exists():
        return True
    return path.is_dir() and all(
        not inner.is_symlink() and _goes_unmentioned(inner) for inner in path.iterdir()
    )


def _short_name(path: Path, namesakes: list[Path]) -> str:
    """The file's name, with as many folders as tell it from its namesakes."""
    own, *others = ((*p.parent.resolve().parts, p.name) for p in (path, *namesakes))
    depth = next(
        (n for n in range(1, len(own)) if sum(other[-n:] == own[-n:] for other in others) == 1), len(own)
    )
    return _printable("/".join(own[-depth:]))


def _printable(name: str) -> str:
    """A name in another encoding than the system's arrives with surrogates, which cannot be written out."""
    return name.encode(
        "utf-8", "surrogateescape" if re.search("[\udc80-\udcff]", name) else "replace"
    ).decode("utf-8", "replace")
