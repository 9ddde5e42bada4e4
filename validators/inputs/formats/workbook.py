"""xlsx, xlsb, xls and ods workbooks, read by calamine once we know that it is safe."""

import io
from collections.abc import Collection, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from coes_pr22.spec.language import LANGUAGES, Message, say
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.delimited import check_size
from coes_pr22.validators.inputs.formats.panics import SILENCE
from coes_pr22.validators.inputs.formats.survey import Room, Survey, Surveyed
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.sheet import Merge, Sheet

ZIP = b"PK\x03\x04"
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
TEMPLATE_PROPERTY = "pr22-template"
"""A document property that marks the workbooks of `pr22 template`."""


class Grid(NamedTuple):
    rows: list[list[Any]]
    merged: Sequence[Merge] = ()
    hidden_rows: Collection[int] = ()
    fault: Message | None = None


class _Book(NamedTuple):
    opened: Any
    surveyed: Surveyed
    room: Room


_Fetched = tuple[Survey, Any]
"""With calamine's sheet, unless the survey found a fault."""


class WorkbookSheet(Sheet):
    """Loaded on first use, so that a sheet passed over by its name costs nothing."""

    name: str

    def __init__(self, name: str, book: "_Book", is_hidden: bool) -> None:
        self.name, self.separator, self.is_hidden, self._book = name, None, is_hidden, book
        self._coming: Future[_Fetched] | None = None

    @property
    def size(self) -> int:
        """Bytes of XML that calamine has yet to parse. Only xlsx leaves enough for a thread to be of use."""
        size: int = getattr(self._book.surveyed, "sizes", {}).get(self.name, 0)
        return 0 if "head" in vars(self) else size

    def start(self) -> None:
        """Has calamine parse it while the sheets before it are read. An open workbook serves one thread."""
        surveyed, pool = self._book.surveyed, ThreadPoolExecutor(1)
        self._coming = pool.submit(lambda: _fetched(_opened(surveyed.data), surveyed, self.name))
        pool.shutdown(wait=False)

    def __getattr__(self, name: str) -> Any:
        if name not in ("head", "merged", "hidden_rows", "fault", "_rows"):
            raise AttributeError(name)
        self.load()
        return getattr(self, name)

    def load(self) -> None:
        if "head" in vars(self):
            return
        try:
            with _named_faults():
                coming, self._coming = self._coming, None
                grid = _grid(self._book, self.name, coming.result() if coming else None)
        except UnreadableError as fault:
            grid = Grid([], fault=fault.message)
        rows, self.merged, self.hidden_rows, self.fault = grid
        self.head = rows[: limits.HEAD_ROWS]
        self._rows = partial(_refuse, grid.fault) if grid.fault else rows.__iter__


def workbook_sheets(path: Path) -> list[Sheet]:
    """Raises only if the file cannot be opened at all: a sheet that cannot be loaded has its own `fault`."""
    from python_calamine import SheetTypeEnum, SheetVisibleEnum

    check_size(path)
    data = path.read_bytes()
    with _named_faults():
        surveyed, is_template = _surveyed(data)
        book = _Book(_opened(surveyed.data), surveyed, Room())
        sheets = [
            WorkbookSheet(entry.name, book, entry.visible != SheetVisibleEnum.Visible)
            for entry in book.opened.sheets_metadata
            if entry.typ == SheetTypeEnum.WorkSheet
        ]
    guides = [sheet for sheet in sheets if _is_ours(sheet, "template.guide", "template.title")]
    for sheet in sheets:
        sheet.in_template = is_template or bool(guides)
    return [s for s in sheets if s not in guides and not _is_ours(s, "corrected.guide", "corrected.title")]


def _refuse(fault: Message) -> NoReturn:
    raise UnreadableError(fault)


@contextmanager
def _named_faults() -> Iterator[None]:
    from python_calamine import PasswordError

    try:
        with SILENCE:
            yield
    except (UnreadableError, KeyboardInterrupt, SystemExit):
        raise
    except PasswordError:
        raise UnreadableError(Message("reading.password")) from None
    except MemoryError:
        raise UnreadableError(Message("formats.no_memory")) from None
    except BaseException:  # A damaged file can fail anywhere, and a Rust panic is not an `Exception`.
        raise UnreadableError(Message("reading.corrupt")) from None


def _surveyed(data: bytes) -> tuple[Surveyed, bool]:
    """With whether it is one of our templates."""
    # Each format is imported when it is met, since most runs meet one or none.
    if data.startswith(COMPOUND_FILE):
        from coes_pr22.validators.inputs.formats import xls

        return xls.Xls(data), False
    from coes_pr22.validators.inputs.formats import xlsx
    from coes_pr22.validators.inputs.formats.package import Package

    package = Package(data)
    is_template = TEMPLATE_PROPERTY.encode() in package.read("docprops/custom.xml")
    if xlsx.BOOK in package:
        return xlsx.Xlsx(package), is_template
    from coes_pr22.validators.inputs.formats import ods, xlsb

    return xlsb.Xlsb(package) if xlsb.BOOK in package else ods.Ods(package), is_template


def _opened(data: bytes) -> Any:
    from python_calamine import CalamineWorkbook

    return CalamineWorkbook.from_filelike(io.BytesIO(data))


def _is_ours(sheet: Sheet, name: str, title: str) -> bool:
    """A sheet of instructions. A template's marks it even after a program has dropped its properties."""
    return any(
        sheet.name == say(name, lang)
        and bool(sheet.head)
        and str(sheet.head[0][0]).startswith(say(title, lang, area=""))
        for lang in LANGUAGES
    )


def _fetched(opened: Any, surveyed: Surveyed, name: str) -> _Fetched:
    with SILENCE:
        survey = surveyed.survey(name)
        return survey, None if survey.fault else opened.get_sheet_by_name(name)


def _grid(book: _Book, name: str, fetched: _Fetched | None) -> Grid:
    opened, surveyed, room = book
    survey, loaded = fetched or _fetched(opened, surveyed, name)
    if not survey.fault:
        for place in (loaded.end or (0, 0), *survey.errors):
            survey.see(*place)
        if room.admit(survey):
            return _filled(loaded, survey)
    head: list[list[Any]] = []
    with suppress(UnreadableError), _named_faults():
        data = surveyed.head_only(name)
        loaded = (opened if data is surveyed.data else _opened(data)).get_sheet_by_name(name)
        head = loaded.to_python(skip_empty_area=False, nrows=limits.HEAD_ROWS)
    return Grid(head, fault=survey.fault)


def _filled(loaded: Any, survey: Survey) -> Grid:
    if loaded.end is None and not survey.errors:
        return Grid([])
    # Asked for the empty area as well, calamine would first copy the whole sheet.
    rows: list[list[Any]] = loaded.to_python()
    top, left = loaded.start or (0, 0)
    corners = [loaded.end or (0, 0), *survey.errors]
    height, width = (max(corner[axis] for corner in corners) + 1 for axis in (0, 1))
    rows = [*([] for _ in range(top)), *rows, *([] for _ in range(height - top - len(rows)))]
    margin = [""] * left
    for row in rows if min(map(len, rows)) < width else ():
        if len(row) < width:
            row[:0] = margin
            row += [""] * (width - len(row))
    if bool in set(map(type, chain.from_iterable(rows))):  # As a key, True is the same as 1.
        for row in rows:
            row[:] = [str(cell).upper() if isinstance(cell, bool) else cell for cell in row]
    for (line, column), error in survey.errors.items():
        rows[line][column] = error
    hidden = {n + 1 for run in survey.hidden_rows for n in range(max(run.start, 0), min(run.stop, height))}
    merges = [*survey.merged, *(Merge(*first, *last) for first, last in loaded.merged_cell_ranges or ())]
    inside = {
        merge._replace(bottom=min(merge.bottom, height - 1), right=min(merge.right, width - 1))
        for merge in merges
        if merge.top <= min(merge.bottom, height - 1) and merge.left <= min(merge.right, width - 1)
    }
    return Grid(rows, sorted(inside), {n for n in hidden if rows[n - 1].count("") < width})
