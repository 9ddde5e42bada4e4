"""One sheet: its blocks, and the table that each holds."""

from collections.abc import Iterator
from contextlib import suppress

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.adapters import adapter_of, is_cost_component
from coes_pr22.validators.inputs.formats.opening import TABLES
from coes_pr22.validators.inputs.guide import IGNORE, NO_GUIDE, Guide, Whereabouts
from coes_pr22.validators.inputs.intake import Intake
from coes_pr22.validators.inputs.layout.block import Block, Row, cells_of, filled, is_blank
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.pivots import pivots
from coes_pr22.validators.inputs.layout.recognition import Recogniser, Refusal
from coes_pr22.validators.inputs.layout.splitting import blocks_of, is_title_row, mapped_block
from coes_pr22.validators.inputs.layout.unit_words import is_foreign
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Sheet
from coes_pr22.validators.inputs.sources import Source
from coes_pr22.validators.inputs.survey import SeenBlock
from coes_pr22.validators.inputs.unread import leftover_block
from coes_pr22.validators.tables.base.schema import Origin

SEARCHED_BYTES = 2**18
"""A longer text is taken for one block, which spares reading it twice."""
Outcome = Header | Refusal | None


class SheetReader:
    def __init__(self, sheet: Sheet, source: Source, intake: Intake) -> None:
        self.sheet, self.source, self.intake = sheet, source, intake
        self.where = Whereabouts(source.name, sheet.name)
        self.guides = intake.maps.guides(source.full_name, sheet.name)
        self.names = [*filter(None, [sheet.name]), source.path.stem, source.folder_name]

    def read(self) -> list[SeenBlock]:
        """Returns the blocks that hold no table, for the file to account for."""
        sheet, intake = self.sheet, self.intake
        is_asked_for = intake.maps.names_sheet(self.source.full_name, sheet.name)
        if any(not guide.area for guide in self.guides) and all(
            guide.table == IGNORE for guide in self.guides
        ):
            intake.pass_over(SeenBlock(self.where, "ignored", Message("maps.ignored")))
        elif sheet.is_hidden and not is_asked_for:
            reason = Message("layout.hidden_sheet", remedy=self.where.offer("…"))
            intake.pass_over(SeenBlock(self.where, "hidden", reason))
        elif is_cost_component(self.names[0]) and not is_asked_for:
            self._set_aside(
                SeenBlock(self.where, "ignored"), Message("layout.cost_component"), Origin(self.source.name)
            )
        elif not sheet.name or sheet.fault or not all(map(is_blank, cells_of(sheet))):
            outcomes = _insisting([(task, task.recognise()) for task in self._recognisers()])
            return list(self._settle(outcomes))
        return []

    def _recognisers(self) -> list[Recogniser]:
        """One for each range of the map, and for each other block and each table that the map gives it."""
        whole = Block(self.sheet, self.names, self.source.name)
        ranged = [(guide, guide.area) for guide in self.guides if guide.area]
        general = [guide for guide in self.guides if not guide.area] or [NO_GUIDE]
        if (rows := self._rows(whole, bool(ranged))) is None:
            return [self._recogniser(whole, guide, True) for guide in general if guide.table != IGNORE]
        tasks = []
        for guide, area in ranged:
            block = mapped_block(whole, rows, area)
            if guide.table == IGNORE:
                self.intake.pass_over(SeenBlock.of(block, "ignored", Message("maps.ignored")))
            else:
                tasks.append(self._recogniser(block, guide, True))
        blocks = blocks_of(whole, rows, [area for _, area in ranged])
        if ranged:  # What the ranges leave may be no more than their titles.
            blocks = [block for block in blocks if not all(map(is_title_row, block.rows()))]
        is_alone = len(blocks) == 1 and not tasks
        return tasks + [
            self._recogniser(b, guide, is_alone) for b in blocks for guide in general if guide.table != IGNORE
        ]

    def _rows(self, whole: Block, is_needed: bool) -> list[Row] | None:
        """All the rows, if they are to be searched for blocks. Why they cannot be read is told later."""
        if self.sheet.name or is_needed or self.source.path.stat().st_size <= SEARCHED_BYTES:
            with suppress(UnreadableError):
                return list(whole.rows())
        return None

    def _recogniser(self, block: Block, guide: Guide, is_alone: bool) -> Recogniser:
        is_table_file = self.source.path.suffix.lower() in TABLES
        return Recogniser(block, guide, self.intake.known, is_table_file, is_alone, adapter_of(block))

    def _settle(self, outcomes: list[tuple[Recogniser, Outcome]]) -> Iterator[SeenBlock]:
        in_soles = {
            h.schema for _, h in outcomes if isinstance(h, Header) and not h.lacking and not _is_foreign(h)
        }
        for task, outcome in outcomes:
            if outcome is None:
                yield self._leave(task)
            elif isinstance(outcome, Refusal):
                refusal = outcome._replace(message=self.sheet.fault or outcome.message)
                self.intake.refuse(SeenBlock.of(task.block, "faulty"), refusal)
            elif _is_foreign(outcome) and outcome.schema in in_soles:
                seen = SeenBlock.of(task.block, "ignored")
                self._set_aside(seen, Message("layout.foreign_block"), self.where.origin)
            elif not (
                self.sheet.in_template and all(is_blank(line.cells) for line in outcome.lines_beneath())
            ):
                for header in pivots(outcome):
                    self.intake.take(header, self.source, task.is_guessed)

    def _set_aside(self, seen: SeenBlock, reason: Message, origin: Origin) -> None:
        """What is known not to be wanted takes one remark for all the like files."""
        seen.reason = reason
        self.intake.seen.append(seen)
        Remarks(self.intake.inputs, origin).assume(reason)

    def _leave(self, task: Recogniser) -> SeenBlock:
        block = task.block
        reason = self.sheet.fault or Message("reading.no_table", remedy=block.whereabouts.either(None))
        seen = SeenBlock.of(block, "unread", reason)
        is_loaded = block.part or (self.sheet.name and not self.sheet.fault)
        if leftover := leftover_block(block, seen, block.rows() if is_loaded else block.head):
            self.intake.leftovers.append(leftover._replace(suspect=task.suspect()))
        return seen


def _insisting(outcomes: list[tuple[Recogniser, Outcome]]) -> list[tuple[Recogniser, Outcome]]:
    """Of several blocks, one not understood is an error only if it is like one that is, or if none is."""
    understood = [outcome for _, outcome in outcomes if isinstance(outcome, Header) and not outcome.lacking]
    longest = max((task for task, _ in outcomes), key=lambda task: len(task.block.head), default=None)

    def insisted(task: Recogniser, outcome: Outcome) -> Outcome:
        if task.is_alone or outcome in understood:
            return outcome
        is_like = any(_is_like(task.header(header.schema), header) for header in understood)
        if is_like or (task is longest and not understood):
            task.is_alone = True
            return task.recognise()
        return None if task.guide.table else outcome

    return [(task, insisted(task, outcome)) for task, outcome in outcomes]


def _is_like(one: Header | None, other: Header) -> bool:
    if one is None or not one.places:
        return False
    return one.places.keys() >= other.places.keys() and len(filled(one.cells)) == len(filled(other.cells))


def _is_foreign(header: Header) -> bool:
    return any(is_foreign(heading.unit) for heading in header.read)
