"""One file: its format, the table in each of its sheets, and what to say if it has none."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.formats.delimited import open_text
from coes_pr22.validators.inputs.formats.workbook import COMPOUND_FILE, ZIP, open_workbook
from coes_pr22.validators.inputs.layout.header import Header, find_header
from coes_pr22.validators.inputs.layout.layout import Layout
from coes_pr22.validators.inputs.layout.loading import Loader
from coes_pr22.validators.inputs.layout.recognition import (
    Naming,
    fitting,
    is_complete,
    misspelt,
    misspelt_longer,
    naming,
    narrows,
    no_header,
    resembles,
)
from coes_pr22.validators.inputs.options import Options
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Sheet, letter, text_of
from coes_pr22.validators.inputs.sources import Source, cannot_open
from coes_pr22.validators.inputs.streamed import PARQUET, open_parquet, streamed_columns
from coes_pr22.validators.tables.base.loaded import Inputs, ReadFile, StreamedFile, Table
from coes_pr22.validators.tables.base.schema import Origin, Schema

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_TABLES = (".csv", ".tsv", ".parquet", *_WORKBOOKS)
_MAYBE_TABLES = (".txt", ".tab", ".dat", "")


@dataclass
class FileReader:
    source: Source
    inputs: Inputs
    options: Options
    counts: dict[str, int | None] = field(default_factory=dict)
    is_workbook: bool = False
    is_template: bool = False

    def __post_init__(self) -> None:
        self.remarks = Remarks(self.inputs, Origin(self.source.name))
        self.suffix = self.source.path.suffix.lower()
        self.naming = naming(self.source.path.stem)

    @property
    def is_claimed(self) -> bool:
        """Its name says that it holds a table, so it must not be passed over."""
        named = self.naming
        return named is not None and (named.is_exact or (named.leads and self.suffix in _TABLES))

    def read(self) -> None:
        known_faults = len(self.inputs.problems)
        try:
            if self.suffix in _TABLES + _MAYBE_TABLES or self.source.is_named:
                self._read_sheets(known_faults)
            else:
                self.remarks.pass_over(Message("reading.other_format"))
        except (UnreadableError, OSError) as fault:
            message = fault.message if isinstance(fault, UnreadableError) else cannot_open(fault)
            # A workbook that cannot be opened may hold any table.
            if self.source.is_named or self.is_claimed or self.suffix in _WORKBOOKS:
                self._lose(
                    self.naming.schema if self.naming and self.naming.leads else None, message, self.remarks
                )
            else:
                self.remarks.pass_over(message)

    def _read_sheets(self, known_faults: int) -> None:
        path = self.source.path
        if not path.is_file():
            raise UnreadableError(Message("reading.not_a_file"))
        if twin := self._twin():
            self.remarks.pass_over(Message("reading.copy", other=twin.name))
            return
        idle = [sheet.name for sheet in self._sheets() if not self._read_sheet(sheet)]
        if self.counts:
            # Hashing gigabytes of records goes on while they are being checked.
            digest = self.inputs.hashing.submit(self._digest)
            self.inputs.files.append(ReadFile(path, self.source.name, digest, self.counts))
        elif len(self.inputs.problems) == known_faults:
            if self.is_template:
                report = self.remarks.fault if self.source.is_named else self.remarks.pass_over
                report(Message("reading.blank_template"))
                return
            if self.naming and self.is_claimed:
                raise UnreadableError(no_header(self.naming.schema))
            if self.source.is_named:
                raise UnreadableError(Message("reading.no_table"))
            idle = [None]
        for name in idle:
            Remarks(self.inputs, Origin(self.source.name, name)).pass_over(Message("reading.no_table"))

    def _digest(self) -> str:
        # Large blocks, since after each one this thread has to wait its turn for the interpreter.
        digest, block = (
            hashlib.sha256(),
            memoryview(bytearray(min(self.source.path.stat().st_size, 2**24) + 1)),
        )
        with self.source.path.open("rb") as stream:
            while size := stream.readinto(block):
                digest.update(block[:size])
        return digest.hexdigest()

    def _twin(self) -> ReadFile | None:
        """A file already read that has the same bytes and, as far as names tell, the same table."""
        path = self.source.path
        for other in self.inputs.files:
            if other.path.stat().st_size == path.stat().st_size and other.sha256 == self._digest():
                named = self.naming.schema if self.naming else misspelt(path.stem)
                if named is None or named.name in other.tables:
                    return other
        return None

    def _sheets(self) -> Iterable[Sheet]:
        path = self.source.path
        with path.open("rb") as stream:
            start = stream.read(512)
        if start.startswith((ZIP, COMPOUND_FILE)) and self.suffix in _TABLES + _MAYBE_TABLES:
            self.is_workbook = True
            return open_workbook(path)
        if start.startswith(PARQUET):
            return [open_parquet(path)]
        if start.lstrip(b"\xef\xbb\xbf \r\n\t").startswith((b"<", b"%PDF", b"{", ZIP)):
            raise UnreadableError(Message("reading.other_format"))
        # Some systems export tab-separated text under the name of an old workbook.
        if start and self.suffix in (".xlsx", ".xlsm", ".ods", ".parquet"):
            raise UnreadableError(Message("reading.corrupt"))
        return [open_text(path, self.options.encoding, self.remarks)]

    def _read_sheet(self, sheet: Sheet) -> bool:
        """False if the sheet is none of our tables."""
        remarks = Remarks(self.inputs, Origin(self.source.name, sheet.name))
        self.is_template |= sheet.in_template
        if self.is_workbook and _is_blank(sheet, 0):
            return True
        header = self._recognise(sheet, remarks)
        if header is None:
            return remarks.has_faults
        if sheet.in_template and _is_blank(sheet, header.last_row):
            return True
        schema = header.schema
        table = self.inputs.tables.setdefault(schema.name, Table(schema))
        try:
            layout = Layout.of(sheet, header)
            if schema.streamed and not self.is_workbook:
                layout.report(remarks)
                letters = {name: letter(c.position) for name, c in streamed_columns(header).items()}
                table.origins.append(Origin(self.source.name, None, letters))
                table.streamed.append(StreamedFile(self.source.path, self.source.name, self.options.encoding))
                self.counts[schema.name] = None
            else:
                count = Loader(layout, self.options, remarks).load_into(table)
                self.counts[schema.name] = (self.counts.get(schema.name) or 0) + count
        except UnreadableError as fault:
            remarks.fault(fault.message, fault.row)
        table.whole &= not remarks.has_faults
        return True

    def _recognise(self, sheet: Sheet, remarks: Remarks) -> Header | None:
        own = naming(sheet.name) if sheet.name else self.naming
        name = sheet.name or self.source.path.stem
        named_header = find_header(sheet, own.schema) if own else None
        outer = find_header(sheet, self.naming.schema) if sheet.name and self.naming else None
        if named_header and outer and narrows(sheet, outer, named_header):
            return outer
        if own and not own.is_exact and (longer := misspelt_longer(sheet, name, own.schema)):
            self._lose(longer, Message("reading.near_table", table=longer.name), remarks)
            return None
        if own and named_header and (own.is_exact or self._is_settled(sheet, named_header)):
            return named_header
        slip = None if own and own.leads else misspelt(name)
        if not own and not slip and resembles(outer) and is_complete(sheet, outer):
            return outer
        # A table that lacks a column must not pass for another that its name does not mention.
        named_columns = max((len(h.places) for h in (named_header, outer) if h and resembles(h)), default=0)
        others = [] if own and own.is_exact else fitting(sheet)
        fits = [header for header in others if header.is_export or len(header.places) > named_columns]
        if len(fits) == 1:
            if not fits[0].is_export:
                remarks.assume(Message("reading.by_header", table=fits[0].schema.name))
            return fits[0]
        if own and named_header and (resembles(named_header) or (own.leads and self.suffix in _TABLES)):
            return named_header
        if not slip and resembles(outer):
            return outer
        self._explain(sheet, own, slip, fits, remarks)
        return None

    def _is_settled(self, sheet: Sheet, header: Header) -> bool:
        """A name that only starts with a table's settles the matter if no column is missing or odd."""
        return is_complete(sheet, header) and (header.is_export or not Layout.of(sheet, header).unread)

    def _explain(
        self, sheet: Sheet, own: Naming | None, slip: Schema | None, fits: list[Header], remarks: Remarks
    ) -> None:
        """A sheet that may be one of the tables must not pass as absent."""
        if own and own.leads and sheet.name:
            self._lose(own.schema, no_header(own.schema), remarks)
        elif meant := self._meant(sheet, slip):
            self._lose(meant, Message("reading.near_table", table=meant.name), remarks)
        elif fits:
            remarks.fault(Message("reading.several_tables", tables=[header.schema.name for header in fits]))

    def _meant(self, sheet: Sheet, slip: Schema | None) -> Schema | None:
        """The table whose name was misspelt. A workbook's summary may well be called `Liquidación`."""
        if slip and self.suffix in _TABLES and (slip.events or not self.is_workbook):
            return slip
        schema = slip or (None if self.naming else misspelt(self.source.path.stem))
        return schema if schema and resembles(find_header(sheet, schema)) else None

    def _lose(self, schema: Schema | None, message: Message, remarks: Remarks) -> None:
        remarks.fault(message)
        if schema:
            self.inputs.tables.setdefault(schema.name, Table(schema)).whole = False


def _is_blank(sheet: Sheet, skipped: int) -> bool:
    return not any(
        cell != "" and text_of(cell)
        for number, row in enumerate(sheet.rows())
        if number >= skipped
        for cell in row
    )
