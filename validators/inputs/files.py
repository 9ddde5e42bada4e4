"""One file: its sheets, and what to say if it cannot be opened or holds no table."""

from contextlib import suppress

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.adapters import is_cost_component
from coes_pr22.validators.inputs.formats.opening import MAYBE_TABLES, TABLES, WORKBOOKS, open_sheets
from coes_pr22.validators.inputs.formats.workbook import WorkbookSheet
from coes_pr22.validators.inputs.guide import Whereabouts
from coes_pr22.validators.inputs.intake import Intake
from coes_pr22.validators.inputs.layout.naming import GUIDING, naming
from coes_pr22.validators.inputs.layout.recognition import Refusal, no_header
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Sheet
from coes_pr22.validators.inputs.sheets import SheetReader
from coes_pr22.validators.inputs.sources import Source, cannot_open
from coes_pr22.validators.inputs.survey import SeenBlock
from coes_pr22.validators.inputs.unread import Leftover
from coes_pr22.validators.tables.base.schema import Origin, Schema

_OTHER_DATA = (".json", ".numbers", ".xml", ".zip", ".gz", ".bak", ".feather", ".7z", ".rar")
_SMALL_BYTES = 2**20
"""A few workbooks of this size may be in memory at once."""


class FileReader:
    def __init__(self, source: Source, intake: Intake) -> None:
        self.source, self.intake, self.path = source, intake, source.path
        self.sheets: list[Sheet] = []
        """Those not read yet."""
        self.remarks = Remarks(intake.inputs, Origin(self.source.name))
        self.suffix = self.path.suffix.lower()
        self.naming = naming(
            self.path.name.partition(".")[0] if self.suffix in _OTHER_DATA else self.path.stem
        )
        table = self.naming.schema.name if self.naming else None
        is_backup = self.suffix == ".bak" and table in self.intake.named_tables
        if is_backup or (self.naming and table in GUIDING and not self.naming.is_exact):
            self.naming = None
        self.where = Whereabouts(self.source.name)
        self._is_open = self._is_small = self._is_template = False
        self._idle: list[SeenBlock] = []

    @property
    def _is_claimed(self) -> bool:
        """Its name or the map says that it holds a table, so it must not be passed over."""
        named = self.naming
        is_named = named is not None and (
            (named.is_exact and self.suffix in TABLES + MAYBE_TABLES)
            or (named.leads and self.suffix in TABLES + _OTHER_DATA)
        )
        return is_named or self.intake.maps.names_file(self.source.full_name)

    def read_tables_named(self, tables: tuple[str, ...]) -> None:
        """Some tables say how to read the others, and so come first."""
        is_chosen = self.naming is not None and self.naming.leads and self.naming.schema.name in tables
        if (not is_chosen and self.suffix not in WORKBOOKS) or self.intake.maps.ignores(
            self.source.full_name
        ):
            return
        with suppress(UnreadableError, OSError):
            self._open()
        for sheet in list(self.sheets):
            named = naming(sheet.name) if sheet.name else None
            if (named.is_exact and named.schema.name in tables) if named else is_chosen:
                self.sheets.remove(sheet)
                self._read_sheet(sheet)

    def load_ahead(self) -> None:
        """Loads the sheets that `read` is sure to need. It says nothing, so another thread may do it."""
        if self.intake.maps.mentions(self.source.full_name):
            return
        books = [sheet for sheet in self.sheets if isinstance(sheet, WorkbookSheet)]
        needed = [sheet for sheet in books if not (sheet.is_hidden or is_cost_component(sheet.name or ""))]
        if self._is_small:
            for sheet in needed:
                sheet.load()
        elif needed[1:] and (largest := max(needed, key=lambda sheet: sheet.size)).size:
            largest.start()

    def read(self) -> None:
        if self.intake.maps.ignores(self.source.full_name):
            self.intake.pass_over(SeenBlock(self.where, "ignored", Message("maps.ignored")))
            return
        try:
            self._open()
        except (UnreadableError, OSError) as fault:
            self._refuse(fault.message if isinstance(fault, UnreadableError) else cannot_open(fault))
            return
        while self.sheets:
            self._read_sheet(self.sheets.pop(0))
        self._account_for_idle_blocks()

    def _open(self) -> None:
        if self._is_open:
            return
        if not self.path.is_file():
            raise UnreadableError(
                Message("reading.subfolder" if self.path.is_dir() else "reading.not_a_file")
            )
        if (
            self.suffix not in TABLES + MAYBE_TABLES
            and not self.source.is_named
            and not self.intake.maps.names_file(self.source.full_name)
        ):
            raise UnreadableError(Message("reading.other_format"))
        self.sheets = list(open_sheets(self.path, self.intake.known.options.encoding, self.remarks))
        self._is_open, self._is_small = True, self.path.stat().st_size <= _SMALL_BYTES

    def _refuse(self, message: Message) -> None:
        schema = self.naming.schema if self.naming and self.naming.leads else None
        # A workbook that cannot be opened may hold any table.
        if not self.path.is_dir() and (self.source.is_named or self._is_claimed or self.suffix in WORKBOOKS):
            self.intake.refuse(SeenBlock(self.where, "faulty"), Refusal(message, schema))
            return
        self.intake.pass_over(seen := SeenBlock(self.where, "unread", message))
        if suspect := schema or self._table_inside():
            self.intake.leftovers.append(Leftover(seen, set(), suspect, is_unopened=True))

    def _table_inside(self) -> Schema | None:
        """What the files of a subfolder are named after, unless the case has that table anyway."""
        with suppress(OSError):
            for inner in sorted(self.path.iterdir()) if self.path.is_dir() else ():
                named = naming(inner.stem) if inner.suffix.lower() in TABLES else None
                if named and named.leads and named.schema.name not in (*GUIDING, *self.intake.named_tables):
                    return named.schema
        return None

    def _read_sheet(self, sheet: Sheet) -> None:
        self._is_template |= sheet.in_template
        self._idle += SheetReader(sheet, self.source, self.intake).read()

    def _account_for_idle_blocks(self) -> None:
        """Blocks that hold no table are passed over, unless they are all of a file that must hold one."""
        intake, name = self.intake, self.source.name
        if any(seen.where.file == name for seen in intake.seen):
            refusal, idle = None, self._idle
        else:
            no_table = Message(
                "reading.no_table", remedy=(self._idle[0].where if self._idle else self.where).either(None)
            )
            reason = Message("reading.blank_template") if self._is_template else no_table
            refusal, idle = self._refusal(reason), self._idle or [SeenBlock(self.where, "unread", reason)]
        if refusal:
            intake.leftovers = [leftover for leftover in intake.leftovers if leftover.seen.where.file != name]
            intake.refuse(idle[0], refusal, Origin(name))
            intake.seen += idle[1:]
        for seen in () if refusal else idle:
            intake.pass_over(seen)

    def _refusal(self, reason: Message) -> Refusal | None:
        if self.naming and self._is_claimed and not self._is_template:
            return Refusal(
                no_header(self.naming.schema, self.where), self.naming.schema if self.naming.leads else None
            )
        return Refusal(reason, None) if self.source.is_named else None
