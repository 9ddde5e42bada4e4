"""xlsx, xls and ods workbooks, read by calamine."""

import io
import zipfile
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from coes_pr22.spec.language import LANGUAGES, Message, say
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.delimited import check_size
from coes_pr22.validators.inputs.formats.error_cells import ErrorCells, ods_errors, xlsx_errors
from coes_pr22.validators.inputs.formats.error_cells_xls import xls_errors
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Merge, Sheet

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
TEMPLATE_PROPERTY = "pr22-template"
"""A document property that marks the workbooks of `pr22 template`."""


def workbook_sheets(path: Path) -> Iterator[Sheet]:
    """Raises only if the file cannot be opened at all: a sheet that cannot be loaded has its own `fault`."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    check_size(path)
    data = path.read_bytes()
    with _named_faults():
        errors, is_template = _inspect(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        listed = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        guides = [sheet.name for sheet in listed if _is_guide(book, sheet.name)]
    for entry in listed:
        if entry.name not in guides:
            sheet = WorkbookSheet(entry.name, partial(_grid, book, entry.name, errors.get(entry.name, {})))
            sheet.is_hidden = entry.visible != SheetVisibleEnum.Visible
            sheet.in_template = is_template or bool(guides)
            yield sheet


class Grid(NamedTuple):
    rows: list[list[Any]]
    merged: Sequence[Merge] = ()
    hidden_rows: Collection[int] = ()
    fault: Message | None = None


class WorkbookSheet(Sheet):
    """Loaded on first use, so that a sheet passed over by its name costs nothing."""

    def __init__(self, name: str, load: Callable[[], Grid]) -> None:
        self.name, self.separator, self._load = name, None, load

    def __getattr__(self, name: str) -> Any:
        if name not in ("head", "merged", "hidden_rows", "fault", "_rows"):
            raise AttributeError(name)
        try:
            with _named_faults():
                grid = self._load()
        except UnreadableError as fault:
            grid = Grid([], fault=fault.message)
        rows, self.merged, self.hidden_rows, self.fault = grid
        self.head = rows[: limits.HEAD_ROWS]
        self._rows = partial(_refuse, grid.fault) if grid.fault else rows.__iter__
        return getattr(self, name)


def _grid(book: Any, name: str, errors: ErrorCells) -> Grid:
    loaded = book.get_sheet_by_name(name)
    rows = _cells(loaded, errors)
    merged = sorted(
        Merge(top, left, min(bottom, len(rows) - 1), min(right, len(rows[0]) - 1))
        for (top, left), (bottom, right) in loaded.merged_cell_ranges or ()
        if top < len(rows) and left < len(rows[0])
    )
    return Grid(rows, merged)


def open_workbook(path: Path) -> Iterator[Sheet]:
    """The sheets, with each cell that is merged downwards repeated in its rows."""
    for sheet in workbook_sheets(path):
        rows: list[Any] = list(sheet.rows())
        for merge in sheet.merged:
            for row in rows[merge.top + 1 : merge.bottom + 1]:
                row[merge.left] = rows[merge.top][merge.left]
        yield sheet


def _refuse(fault: Message) -> NoReturn:
    raise UnreadableError(fault)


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
    return rows
