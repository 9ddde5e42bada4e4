"""Rows that are not data: totals, legends and repeated headers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.layout.header import Header
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError, some_rows
from coes_pr22.validators.inputs.sheet import Body, Cell, quoted, text_of
from coes_pr22.validators.inputs.values.cells import DASHES, ERROR_VALUE, Parsed
from coes_pr22.validators.inputs.values.numbers import decimals_of, written
from coes_pr22.validators.inputs.words import fold, synonyms, unaccented
from coes_pr22.validators.tables.base.schema import Field

_LEGEND = re.compile(
    r"(?:notas?|notes?|fuentes?|sources?|leyenda|legend|elaboracion|observacion(?:es)?)(?: ?\d*[:.]|$)"
    r"|elaborado por|\(\*+\)|\*+ |\(\d\) |# |```"
)


def is_total_label(text: str) -> bool:
    """`Total general` is one; `TOTAL ENERGIES` is a company."""
    words = set(fold(text).split("_"))
    totals = set(synonyms("totals")["words"])
    return bool(words & totals) and words <= totals.union(synonyms("totals")["qualifiers"])


def _mentions_total(text: str) -> bool:
    words = fold(text).split("_")
    return not {words[0], words[-1]}.isdisjoint(synonyms("totals")["words"])


def _is_legend(text: str) -> bool:
    return bool(_LEGEND.match(unaccented(text)))


@dataclass
class Asides:
    header: Header
    body: Body
    columns: Mapping[int, Parsed]
    """The columns that are read, by position."""
    fields: Mapping[int, Field]
    remarks: Remarks
    has_title_values: bool
    """The titles state fields, so a second block under other titles must not be joined to the first."""

    def find(self, faulty: set[int]) -> set[int]:
        """The positions of the rows to leave out. Only faulty rows and those with a telling label can be."""
        labelled: set[int] = set()
        for at, column in self.columns.items():
            if self._is_text(at):
                own = fold(text_of(self.header.cells[at]))
                texts = ((cell, text) for cell, text in column.values.items() if text)
                telling = {c for c, t in texts if is_total_label(t) or _is_legend(t) or fold(t) == own}
                labelled.update(column.positions(telling))
        blank: set[int] = set()
        asides: set[int] = set()
        totals: dict[int, str] = {}
        for position in sorted(faulty | labelled):
            cells = self.body.row(position) + self.body.surplus.get(self.body.lines[position], [])
            filled = {at: cell for at, cell in enumerate(cells) if cell != "" and text_of(cell)}
            if all(text_of(cell) in DASHES for cell in filled.values()):
                blank.add(position)
            elif self._is_header(filled) or self._is_note(filled):
                asides.add(position)
                if self.has_title_values and self._is_header(filled):
                    raise UnreadableError(Message("reading.second_block"), self.body.lines[position])
            elif label := self._total_label(filled, position in faulty):
                totals[position] = label
        others = faulty | labelled.intersection(asides) | totals.keys()
        sums_are_known = faulty <= blank | asides | totals.keys()
        for position, label in totals.items():
            if position in faulty or not sums_are_known or self._adds_up(position, others):
                asides.add(position)
            else:
                self.remarks.fault(Message("reading.doubtful_total", value=label), self.body.lines[position])
        if asides:
            rows = some_rows(self.body.lines[position] for position in asides)
            self.remarks.assume(Message("reading.asides", rows=rows))
        return blank | asides | totals.keys()

    def _is_text(self, at: int) -> bool:
        return at in self.fields and self.fields[at].kind is str and not self.fields[at].choices

    def _is_refused(self, at: int, cell: Cell) -> bool:
        return at in self.columns and cell in self.columns[at].faults

    def _is_header(self, filled: dict[int, Cell]) -> bool:
        labels = self.header.cells
        return all(fold(text_of(filled.get(at, ""))) == fold(text_of(labels[at])) for at in self.columns)

    def _is_note(self, filled: dict[int, Cell]) -> bool:
        first, *_ = filled
        texts = [text_of(cell) for cell in filled.values()]
        if any(
            ERROR_VALUE.fullmatch(text) for at, text in zip(filled, texts, strict=True) if at in self.columns
        ):
            return False
        if _is_legend(texts[0]) and not any(map(written, texts[1:])):
            return True
        if self.columns.keys().isdisjoint(filled):
            return not any(map(written, texts)) or len(filled) == 1
        # Prose where a date or a number belongs, in a row that has next to nothing else.
        is_prose = all(re.search(r"[^\W\d]{3}", text) and not text[0].isdigit() for text in texts)
        is_sparse = len(filled) <= 2 and len(filled) < len(self.columns) / 2 + (len(self.columns) > 2)
        typed = [at for at in filled if at in self.columns and not self._is_text(at)]
        return (
            is_prose
            and is_sparse
            and first in typed
            and all(self._is_refused(at, filled[at]) for at in typed)
        )

    def _total_label(self, filled: dict[int, Cell], is_faulty: bool) -> str | None:
        for at, cell in filled.items():
            text = text_of(cell)
            if not isinstance(cell, str) or not _mentions_total(text):
                continue
            if self._is_text(at):
                # `Total` can be a reason or a remark, but not who or what the row is about.
                is_label = is_total_label(text) and not self.fields[at].may_be_blank
            elif at in self.fields:
                is_label = self._is_refused(at, cell) and self.fields[at].kind is not Decimal
            else:
                is_label = self._is_refused(at, cell) or (is_faulty and is_total_label(text))
            if is_label:
                return quoted(cell)
        return None

    def _adds_up(self, position: int, others: set[int]) -> bool:
        """Whether the row's numbers are the sums of the rows that share its other labels."""
        peers = [p for p in range(len(self.body.lines)) if p not in others]
        amounts = []
        for at, column in self.columns.items():
            value = column.value_at(position)
            if not text_of(column.cells[position]):
                continue
            if isinstance(value, Decimal):
                amounts.append((column, value))
            elif not (self._is_text(at) and is_total_label(value)):
                peers = [p for p in peers if column.value_at(p) == value]
        return all(
            abs(total - sum(column.value_at(p) or 0 for p in peers))
            <= Decimal(len(peers) + 1).scaleb(-decimals_of(total)) / 2
            for column, total in amounts
        )
