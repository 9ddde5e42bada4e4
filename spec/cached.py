"""What is slow to derive from the package's own files, kept where and when Python keeps their bytecode."""

import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")
FOLDER = Path(cache_from_source(__file__)).parent


def derived(name: str, source: object, derive: Callable[[], T]) -> T:
    """Reused only while `source` equals the one that it was derived from."""
    path = FOLDER / f"{name}.{sys.implementation.cache_tag}.cache"
    value: T
    with suppress(Exception), path.open("rb") as file:  # A damaged pickle can fail in any way.
        if pickle.load(file) == source:
            value = pickle.load(file)
            return value
    value = derive()
    if not sys.dont_write_bytecode:
        with suppress(OSError):
            FOLDER.mkdir(parents=True, exist_ok=True)
            draft = path.with_suffix(f".{os.getpid()}")
            draft.write_bytes(pickle.dumps(source) + pickle.dumps(value))
            draft.replace(path)
    return value


def stamps(*folders: str | Path) -> dict[str, tuple[int, int]]:
    """The time and size of each file, which is how Python tells that a module has changed."""
    found = {}
    for entry in (entry for folder in folders for entry in os.scandir(folder)):
        if entry.name.endswith((".py", ".yaml")):
            status = entry.stat()
            found[entry.path] = status.st_mtime_ns, status.st_size
        elif entry.name != "__pycache__" and entry.is_dir():
            found |= stamps(entry.path)
    return found
