"""Rows that are not data: totals, legends and repeated headers."""

import re

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import CELLS, OPEN, Area
from coes_pr22.validators.inputs.layout.block import filled
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.totals import Totals, may_name_a_total
from coes_pr22.validators.inputs.layout.unit_words import unit_in_note
from coes_pr22.validators.inputs.remarks import UnreadableError, some_rows
from coes_pr22.validators.inputs.sheet import Cell, text_of
from coes_pr22.validators.inputs.values.cells import DASHES, ERROR_VALUE
from coes_pr22.validators.inputs.values.numbers import written
from coes_pr22.validators.inputs.values.units import same_unit
from coes_pr22.validators.inputs.words import fold, unaccented

_LEGEND = re.compile(
    r"(?:notas?|notes?|fuentes?|sources?|leyenda|legend|elaboracion|observacion(?:es)?)(?: ?\d*[:.]|$)"
    r"|elaborado por|\(\*+\)|\*+ |\(\d\) |# |```"
)


def _is_legend(text: str) -> bool:
    return bool(_LEGEND.match(unaccented(text)))


class Asides:
    def __init__(self, read: Columns) -> None:
        self.read, self.header, self.body, self.remarks = read, read.header, read.body, read.remarks

    def find(self, faulty: set[int]) -> set[int]:
        """The positions of the rows to leave out. Only faulty rows and those with a telling label can be."""
        for title in self.header.titles.notes:
            self._refuse_other_unit(title.value.line, title.text)
        blank: set[int] = set()
        asides: set[int] = set()
        candidates: dict[int, dict[int, Cell]] = {}
        for position in sorted(faulty | self._labelled()):
            cells = self.body.row(position) + self.body.surplus.get(self.body.lines[position], [])
            row = filled(cells)
            if all(text_of(cell) in DASHES for cell in row.values()):
                blank.add(position)
            elif self._is_header(row):
                asides.add(position)
                self._refuse_second_block(position, asides)
            elif self._is_note(row):
                asides.add(position)
                self._refuse_other_unit(self.body.lines[position], " ".join(map(text_of, row.values())))
            else:
                candidates[position] = row
        totals = Totals(self.read).find(candidates, faulty, blank | asides)
        # The legends of COES's files are known, and would make one remark for each of them.
        if (asides or totals) and not self.header.guide.is_export:
            rows = some_rows(self.body.lines[position] for position in asides | totals)
            self.remarks.assume(Message("reading.asides", rows=rows, count=len(asides | totals)))
        return blank | asides | totals

    def _labelled(self) -> set[int]:
        labelled: set[int] = set()
        for at, column in self.read.parsed.items():
            if self.read.is_text(at):
                own = fold(text_of(self.header.cells[at]))
                texts = ((cell, text) for cell, text in column.values.items() if text)
                telling = {c for c, t in texts if may_name_a_total(t) or _is_legend(t) or fold(t) == own}
                labelled.update(column.positions(telling))
        return labelled

    def _refuse_other_unit(self, line: int, note: str) -> None:
        """A note that is left out must not take the unit of the values with it."""
        for heading in self.header.read:
            target = self.read.fields.get(heading.position)
            if not target or heading.unit or (line < self.header.row and heading.names_its_unit(target)):
                continue
            if (unit := unit_in_note(note, target)) and not same_unit(unit, target.column.unit):
                label, name = CELLS if heading.is_implied else heading.own_label, target.column.name
                remedy = self.header.block.whereabouts.offer(
                    self.header.schema.name, label, f"{name} ({unit})"
                )
                message = Message(
                    "layout.unit_in_note", unit=unit, name=name, wanted=target.column.unit, remedy=remedy
                )
                self.remarks.fault(message, line)
                return

    def _refuse_second_block(self, position: int, asides: set[int]) -> None:
        """A text too long to be searched for blocks must not lend the first one's titles to a second."""
        if self.header.stated and position - 1 in asides:
            line = self.body.lines[position]
            above = Area(0, 0, self.body.lines[position - 1] - 2, OPEN)
            place = self.header.block.whereabouts._replace(area=above)
            raise UnreadableError(
                Message("reading.second_block", remedy=place.offer(self.header.schema.name)), line
            )

    def _is_header(self, row: dict[int, Cell]) -> bool:
        labels = self.header.cells
        return all(fold(text_of(row.get(at, ""))) == fold(text_of(labels[at])) for at in self.read.parsed)

    def _is_note(self, row: dict[int, Cell]) -> bool:
        first, *_ = row
        texts = [text_of(cell) for cell in row.values()]
        if any(
            ERROR_VALUE.fullmatch(text) for at, text in zip(row, texts, strict=True) if at in self.read.parsed
        ):
            return False
        if (_is_legend(texts[0]) or texts[0].endswith(":")) and not any(map(written, texts[1:])):
            return True
        if self.read.parsed.keys().isdisjoint(row):
            return not any(map(written, texts)) or len(row) == 1
        # Prose where a date or a number belongs, in a row that has next to nothing else.
        is_prose = all(re.search(r"[^\W\d]{3}", text) and not text[0].isdigit() for text in texts)
        is_sparse = len(row) <= 2 and len(row) < len(self.read.parsed) / 2 + (len(self.read.parsed) > 2)
        typed = [at for at in row if at in self.read.parsed and not self.read.is_text(at)]
        return (
            is_prose
            and is_sparse
            and first in typed
            and all(self.read.is_refused(at, row[at]) for at in typed)
        )
