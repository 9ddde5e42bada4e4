"""One file: the table in each block of its sheets, and what to say of those that have none."""

from contextlib import suppress
from dataclasses import dataclass, field

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.adapters import adapter_of, is_cost_component
from coes_pr22.validators.inputs.formats.opening import MAYBE_TABLES, TABLES, WORKBOOKS, open_sheets
from coes_pr22.validators.inputs.guide import IGNORE, NO_GUIDE, Guide, Whereabouts
from coes_pr22.validators.inputs.layout.block import Block, Row, filled
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.pivots import pivots
from coes_pr22.validators.inputs.layout.recognition import GUIDING, Recogniser, Refusal, naming, no_header
from coes_pr22.validators.inputs.layout.splitting import blocks_of, is_title_row, mapped_block
from coes_pr22.validators.inputs.layout.titles import is_foreign
from coes_pr22.validators.inputs.reading import Reading
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Sheet
from coes_pr22.validators.inputs.sources import Source, cannot_open
from coes_pr22.validators.inputs.survey import SeenBlock
from coes_pr22.validators.inputs.unread import Leftover, leftover_block
from coes_pr22.validators.tables.base.schema import Origin, Schema

_OTHER_DATA = (".json", ".numbers", ".xml", ".zip", ".gz", ".bak", ".feather", ".html", ".htm", ".7z", ".rar")
SEARCHED_BYTES = 2**18
"""A longer text is taken for one block, which spares reading it twice."""


@dataclass
class FileReader:
    source: Source
    reading: Reading
    sheets: list[Sheet] = field(default_factory=list)
    """Those not read yet."""

    def __post_init__(self) -> None:
        self.inputs, self.path = self.reading.inputs, self.source.path
        self.remarks = Remarks(self.inputs, Origin(self.source.name))
        self.suffix = self.path.suffix.lower()
        self.naming = naming(
            self.path.name.partition(".")[0] if self.suffix in _OTHER_DATA else self.path.stem
        )
        if self.naming and self.naming.schema.name in GUIDING and not self.naming.is_exact:
            self.naming = None
        self.full_name = self.path.absolute().as_posix()
        self.where = Whereabouts(self.source.name)
        self._is_open = self._is_template = False
        self._idle: list[SeenBlock] = []

    @property
    def _is_claimed(self) -> bool:
        """Its name or the map says that it holds a table, so it must not be passed over."""
        named = self.naming
        is_named = named is not None and (
            (named.is_exact and self.suffix in TABLES + MAYBE_TABLES)
            or (named.leads and self.suffix in TABLES + _OTHER_DATA)
        )
        return is_named or self.reading.maps.names_file(self.full_name)

    def read_tables_named(self, tables: tuple[str, ...]) -> None:
        """Some tables say how to read the others, and so come first."""
        is_chosen = self.naming is not None and self.naming.leads and self.naming.schema.name in tables
        if (not is_chosen and self.suffix not in WORKBOOKS) or self.reading.maps.ignores(self.full_name):
            return
        with suppress(UnreadableError, OSError):
            self._open()
        for sheet in list(self.sheets):
            named = naming(sheet.name) if sheet.name else None
            if (named.is_exact and named.schema.name in tables) if named else is_chosen:
                self.sheets.remove(sheet)
                self._read_sheet(sheet)

    def read(self) -> None:
        if self.reading.maps.ignores(self.full_name):
            self.reading.pass_over(SeenBlock(self.where, "ignored", Message("maps.ignored")))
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
            and not self.reading.maps.names_file(self.full_name)
        ):
            raise UnreadableError(Message("reading.other_format"))
        self.sheets = list(open_sheets(self.path, self.reading.known.options.encoding, self.remarks))
        self._is_open = True

    def _refuse(self, message: Message) -> None:
        schema = self.naming.schema if self.naming and self.naming.leads else None
        # A workbook that cannot be opened may hold any table.
        if not self.path.is_dir() and (self.source.is_named or self._is_claimed or self.suffix in WORKBOOKS):
            self.reading.refuse(SeenBlock(self.where, "faulty"), Refusal(message, schema))
            return
        self.reading.pass_over(seen := SeenBlock(self.where, "unread", message))
        if suspect := schema or self._table_inside():
            self.reading.leftovers.append(Leftover(seen, set(), suspect, is_unopened=True))

    def _table_inside(self) -> Schema | None:
        """What the files of a subfolder are named after, unless the case has that table anyway."""
        with suppress(OSError):
            for inner in sorted(self.path.iterdir()) if self.path.is_dir() else ():
                named = naming(inner.stem) if inner.suffix.lower() in TABLES else None
                if named and named.leads and named.schema.name not in (*GUIDING, *self.reading.named_tables):
                    return named.schema
        return None

    def _account_for_idle_blocks(self) -> None:
        own = [seen for seen in self.reading.seen if seen.where.file == self.source.name]
        if own:
            for seen in self._idle:
                self.reading.pass_over(seen)
            return
        whole = SeenBlock(self.where, "unread", Message("reading.blank_template"))
        if not self._is_template:
            whole.reason = Message(
                "reading.no_table", remedy=(self._idle[0].where if self._idle else self.where).either(None)
            )
        if self.naming and self._is_claimed and not self._is_template:
            refusal = Refusal(
                no_header(self.naming.schema, self.where), self.naming.schema if self.naming.leads else None
            )
        elif self.source.is_named and whole.reason:
            refusal = Refusal(whole.reason, None)
        else:
            for seen in self._idle or [whole]:
                self.reading.pass_over(seen)
            return
        self.reading.leftovers = [
            left for left in self.reading.leftovers if left.seen.where.file != self.source.name
        ]
        self.reading.seen += self._idle[1:]
        self.reading.refuse(self._idle[0] if self._idle else whole, refusal, Origin(self.source.name))

    def _read_sheet(self, sheet: Sheet) -> None:
        where, maps = Whereabouts(self.source.name, sheet.name), self.reading.maps
        guides = maps.guides(self.full_name, sheet.name)
        names = [*filter(None, [sheet.name]), self.path.stem, self.path.absolute().resolve().parent.name]
        self._is_template |= sheet.in_template
        if (
            guides
            and all(guide.table == IGNORE for guide in guides)
            and not all(guide.area for guide in guides)
        ):
            self.reading.pass_over(SeenBlock(where, "ignored", Message("maps.ignored")))
        elif sheet.is_hidden and not maps.names_sheet(self.full_name, sheet.name):
            self.reading.pass_over(
                SeenBlock(where, "hidden", Message("layout.hidden_sheet", remedy=where.offer("…")))
            )
        elif is_cost_component(names[0]) and not maps.names_sheet(self.full_name, sheet.name):
            self.reading.seen.append(SeenBlock(where, "ignored", Message("layout.cost_component")))
            self.remarks.assume(Message("layout.cost_component"))
        elif not sheet.name or sheet.fault or any(map(filled, sheet.rows())):  # type: ignore[arg-type]
            self._read_blocks(Block(sheet, names, self.source.name), guides)

    def _read_blocks(self, whole: Block, guides: list[Guide]) -> None:
        areas = [guide.area for guide in guides if guide.area]
        rows = self._rows(whole, bool(areas))
        tasks = []
        for guide in guides if rows is not None else ():
            if guide.area:
                block = mapped_block(whole, rows or [], guide.area)
                if guide.table == IGNORE:
                    self.reading.pass_over(SeenBlock.of(block, "ignored", Message("maps.ignored")))
                else:
                    tasks.append(self._recogniser(block, guide, True))
        general = [guide for guide in guides if not guide.area]
        blocks = [whole] if rows is None else blocks_of(whole, rows, areas)
        if any(guide.table != IGNORE for guide in guides if guide.area):
            blocks = [
                block
                for block in blocks
                if any(len(filled(row)) > 1 and not is_title_row(row) for row in block.head)
            ]
        blocks = [] if any(guide.table == IGNORE for guide in general) else blocks
        is_alone = len(blocks) == 1 and not tasks
        tasks += [
            self._recogniser(block, guide, is_alone) for block in blocks for guide in general or [NO_GUIDE]
        ]
        self._settle([(task, task.recognise()) for task in tasks])

    def _rows(self, whole: Block, is_needed: bool) -> list[Row] | None:
        """All the rows, if they are to be searched for blocks. Why they cannot be read is told later."""
        if whole.sheet.name or is_needed or self.path.stat().st_size <= SEARCHED_BYTES:
            with suppress(UnreadableError):
                return list(whole.rows())
        return None

    def _recogniser(self, block: Block, guide: Guide, is_alone: bool) -> Recogniser:
        return Recogniser(
            block, guide, self.reading.known, self.suffix in TABLES, is_alone, adapter_of(block)
        )

    def _settle(self, outcomes: list[tuple[Recogniser, Header | Refusal | None]]) -> None:
        """Of several blocks, one not understood is an error only if it is like one that is, or if none is."""
        headers = [outcome for _, outcome in outcomes if isinstance(outcome, Header) and not outcome.lacking]
        in_soles = {header.schema for header in headers if not _is_foreign(header)}
        fallback = max((task for task, _ in outcomes), key=lambda task: len(task.block.head), default=None)
        for task, outcome in outcomes:
            if (
                not task.is_alone
                and not task.guide.area
                and not (outcome in headers and isinstance(outcome, Header))
            ):
                is_like = any(_is_like(task.header(header.schema), header) for header in headers)
                if is_like or (not headers and task is fallback):
                    task.is_alone = True
                    outcome = task.recognise()
                elif task.guide.table:
                    outcome = None
            if isinstance(outcome, Refusal):
                refusal = outcome._replace(message=task.block.sheet.fault or outcome.message)
                self.reading.refuse(SeenBlock.of(task.block, "faulty"), refusal)
            elif outcome is None:
                self._leave(task)
            elif _is_foreign(outcome) and outcome.schema in in_soles:
                self.reading.seen.append(SeenBlock.of(task.block, "ignored", Message("layout.foreign_block")))
                Remarks(self.inputs, Origin(self.source.name, task.block.sheet.name)).assume(
                    Message("layout.foreign_block")
                )
            elif not (task.block.sheet.in_template and _has_no_rows(outcome)):
                for header in pivots(outcome):
                    self.reading.take(header, self.source, task.is_guessed)

    def _leave(self, task: Recogniser) -> None:
        block = task.block
        reason = block.sheet.fault or Message("reading.no_table", remedy=block.whereabouts.either(None))
        self._idle.append(seen := SeenBlock.of(block, "unread", reason))
        rows = block.rows() if block.part or (block.sheet.name and not block.sheet.fault) else block.head
        if leftover := leftover_block(block, seen, rows):
            leftover.suspect = task.suspect()
            self.reading.leftovers.append(leftover)


def _is_foreign(header: Header) -> bool:
    return any(is_foreign(heading.unit) for heading in header.read)


def _is_like(one: Header | None, other: Header) -> bool:
    return (
        one is not None
        and len(one.places) > 0
        and one.places.keys() >= other.places.keys() - {"month"}
        and 2 * len(one.cells) > len(other.cells) > 0
        and len(filled(one.cells)) == len(filled(other.cells))
    )


def _has_no_rows(header: Header) -> bool:
    rows = enumerate(header.block.rows(), header.block.top + 1)
    return not any(filled(row) for number, row in rows if number > header.last_row)
