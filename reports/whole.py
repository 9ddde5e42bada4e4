"""Writes a set of files all together or not at all."""

import errno
import os
import secrets
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path


def write_whole(contents: Mapping[Path, bytes]) -> list[Path]:
    """All are written beside their place, then the old ones step aside, and only then the new ones go in.

    Windows lets no open file be moved, and only trying tells. After any failure each step is undone.
    """
    mark = secrets.token_hex(4)
    drafts = {path: path.with_name(f".{path.name}.{mark}.new") for path in contents}
    former = {path: path.with_name(f".{path.name}.{mark}.old") for path in contents if path.exists()}
    with ExitStack() as undo:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with _blaming(path):
                if path.is_dir():
                    raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
                if path in former:
                    path.open("ab").close()  # A file that is read-only could still be moved.
                undo.callback(_discard, draft)
                draft.write_bytes(contents[path])
        for path, aside in former.items():
            with _blaming(path):
                path.replace(aside)
            undo.callback(aside.replace, path)
        for path, draft in drafts.items():
            with _blaming(path):
                draft.replace(path)
            undo.callback(_discard, path)
        undo.pop_all()
    for aside in former.values():
        _discard(aside)
    return list(contents)


def _discard(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    """The user knows the file by its own name, not by its draft's."""
    try:
        yield
    except OSError as fault:
        raise OSError(fault.errno, fault.strerror, str(path)) from fault
