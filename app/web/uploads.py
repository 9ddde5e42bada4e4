"""Uploaded files, on disk only while a run needs them."""

import io
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from starlette.datastructures import UploadFile

_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$) *(\.|$)", re.IGNORECASE)
_MOST_BYTES = 150


def safe_name(name: str) -> str:
    """Keeps what tells the table and the format, and nothing that could leave a folder."""
    last = re.split(r"[/\\]", name)[-1]
    plain = re.sub(r'[\x00-\x1f<>:"|?*]', "_", last).strip(". ")
    stem, dot, extension = plain.rpartition(".") if "." in plain else (plain, "", "")
    plain = stem.encode(errors="replace")[:_MOST_BYTES].decode(errors="ignore") + dot + extension[:10].strip()
    return f"_{plain}" if not plain or _DEVICES.match(plain) else plain


@contextmanager
def saved(uploads: Sequence[UploadFile], written: Mapping[str, bytes] | None = None) -> Iterator[list[Path]]:
    """Folders that hold the files, and those `written` by the page: one, unless two files share a name."""
    files: list[tuple[str, BinaryIO]] = [(safe_name(up.filename or ""), up.file) for up in uploads]
    files += [(name, io.BytesIO(content)) for name, content in (written or {}).items()]
    with tempfile.TemporaryDirectory(prefix="pr22-") as root:
        folders: list[Path] = []
        for name, content in files:
            folder = next((folder for folder in folders if not (folder / name).exists()), None)
            if folder is None:
                folders.append(folder := Path(root, str(len(folders) + 1)))
                folder.mkdir()
            with (folder / name).open("xb") as file:
                shutil.copyfileobj(content, file)
        yield folders
