"""The zip archive that holds the parts of an xlsx, xlsb or ods workbook."""

import io
import posixpath
import shutil
import zipfile
from collections.abc import Mapping
from xml.etree import ElementTree

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.remarks import UnreadableError


class Package:
    def __init__(self, data: bytes) -> None:
        self.data = data
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {part.filename.lower().replace("\\", "/"): part for part in self._archive.infolist()}
        if sum(part.file_size for part in self._archive.infolist()) > limits.UNPACKED_MIB * limits.MIB:
            raise UnreadableError(Message("reading.unpacks_too_large", limit=limits.UNPACKED_MIB))
        if (
            "encrypted-package" in self
            or any(part.flag_bits & 1 for part in self._parts.values())
            or b"encryption-data" in self.read("meta-inf/manifest.xml")
        ):
            raise UnreadableError(Message("reading.password"))

    def __contains__(self, name: str) -> bool:
        return name in self._parts

    def read(self, name: str) -> bytes:
        """Names are in lower case. An absent part is empty."""
        return self._archive.read(self._parts[name]) if name in self else b""

    def size(self, name: str) -> int:
        return self._parts[name].file_size if name in self else 0

    def links(self, book: str) -> dict[str, str]:
        """By their id, the parts that a part of the folder `xl` points to."""
        links = ElementTree.fromstring(self.read(f"xl/_rels/{book}.rels"))
        targets = {link.get("Id", ""): posixpath.join("/xl", link.get("Target", "")) for link in links}
        return {link: posixpath.normpath(target).lstrip("/").lower() for link, target in targets.items()}

    def changed(self, parts: Mapping[str, bytes]) -> "Package":
        """A copy in memory, with these parts in place of its own."""
        if not parts:
            return self
        with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
            for name, part in self._parts.items():
                if name in parts:
                    copy.writestr(part.filename, parts[name])
                else:
                    with self._archive.open(part) as source, copy.open(part.filename, "w") as target:
                        shutil.copyfileobj(source, target)
        return Package(packed.getvalue())
