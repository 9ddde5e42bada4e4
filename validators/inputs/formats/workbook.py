"""xlsx, xls and ods workbooks, read by calamine."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from coes_pr22.spec.language import LANGUAGES, Message, say
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.delimited import check_size
from coes_pr22.validators.inputs.formats.error_cells import ErrorCells, ods_errors, xlsx_errors
from coes_pr22.validators.inputs.formats.error_cells_xls import xls_errors
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Sheet

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
TEMPLATE_PROPERTY = "pr22-template"
"""A document property that marks the workbooks of `pr22 template`."""


def open_workbook(path: Path) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    check_size(path)
    data = path.read_bytes()
    with _named_faults():
        errors, is_template = _inspect(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        guides = [name for name in names if _is_guide(book, name)]
    for name in names:
        if name not in guides:
            with _named_faults():
                rows = _cells(book.get_sheet_by_name(name), errors.get(name, {}))
            yield Sheet(
                name, rows[: limits.HEAD_ROWS], partial(iter, rows), None, is_template or bool(guides)
            )


@contextmanager
def _named_faults() -> Iterator[None]:
    from python_calamine import PasswordError

    try:
        yield
    except (UnreadableError, KeyboardInterrupt, SystemExit):
        raise
    except PasswordError:
        raise UnreadableError(Message("reading.password")) from None
    except BaseException:  # A damaged file can fail anywhere, and a Rust panic is not an `Exception`.
        raise UnreadableError(Message("reading.corrupt")) from None


def _inspect(data: bytes) -> tuple[dict[str, ErrorCells], bool]:
    """Each sheet's error cells, and whether it is a template. Refuses what calamine must not be given."""
    if data.startswith(COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableError(Message("reading.password"))
        return xls_errors(data), False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_MIB * limits.MIB:
            raise UnreadableError(Message("reading.unpacks_too_large", limit=limits.UNPACKED_MIB))
        parts = archive.namelist()
        if "content.xml" in parts:
            if "META-INF/manifest.xml" in parts and b"encryption-data" in archive.read(
                "META-INF/manifest.xml"
            ):
                raise UnreadableError(Message("reading.password"))
            return ods_errors(archive), False
        if "encrypted-package" in parts or any(part.flag_bits & 1 for part in archive.infolist()):
            raise UnreadableError(Message("reading.password"))
        properties = archive.read("docProps/custom.xml") if "docProps/custom.xml" in parts else b""
        return xlsx_errors(archive), TEMPLATE_PROPERTY.encode() in properties


def _is_guide(book: Any, name: str) -> bool:
    """A template's sheet of instructions, which marks it even after a program has dropped its properties."""
    for lang in LANGUAGES:
        if name == say("template.guide", lang):
            first = book.get_sheet_by_name(name).to_python(nrows=1)
            return bool(first) and str(first[0][0]).startswith(say("template.title", lang, area=""))
    return False


def _cells(sheet: Any, errors: ErrorCells) -> list[list[Any]]:
    corners = [sheet.end or (0, 0), *errors]
    height, width = (max(corner[axis] for corner in corners) + 1 for axis in (0, 1))
    limits.check_extent(height, width)
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    rows += ([] for _ in range(height - len(rows)))
    for row in rows:
        row += [""] * (width - len(row))
        if bool in map(type, row):  # As a key, True is the same as 1.
            row[:] = [str(cell).upper() if isinstance(cell, bool) else cell for cell in row]
    for (line, column), error in errors.items():
        rows[line][column] = error
    # A cell merged downwards holds for each of its rows.
    for (top, column), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1] if column < width else ():
            row[column] = rows[top][column]
    return rows
