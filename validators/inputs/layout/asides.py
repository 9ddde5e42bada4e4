"""Rows that are not data: totals, legends and repeated headers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import takewhile

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import CELLS, IGNORE, OPEN, Area
from coes_pr22.validators.inputs.layout.block import filled
from coes_pr22.validators.inputs.layout.labels import is_total_label
from coes_pr22.validators.inputs.layout.model import Header
from coes_pr22.validators.inputs.layout.titles import unit_in_note
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError, some_rows
from coes_pr22.validators.inputs.sheet import Body, Cell, quoted, text_of
from coes_pr22.validators.inputs.values.cells import DASHES, ERROR_VALUE, Parsed
from coes_pr22.validators.inputs.values.numbers import decimals_of, written
from coes_pr22.validators.inputs.values.units import same_unit
from coes_pr22.validators.inputs.words import fold, synonyms, unaccented
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.schema import Field

_MOST_TRIED = 200
_LEGEND = re.compile(
    r"(?:notas?|notes?|fuentes?|sources?|leyenda|legend|elaboracion|observacion(?:es)?)(?: ?\d*[:.]|$)"
    r"|elaborado por|\(\*+\)|\*+ |\(\d\) |# |```"
)


def _mentions_total(text: str) -> bool:
    words, totals = fold(text).split("_"), synonyms("totals")
    is_company = not {*words, "".join(words[-3:]), "".join(words[-2:])}.isdisjoint(totals["companies"])
    return not is_company and not {words[0], words[-1]}.isdisjoint(totals["words"])


def _may_name_a_total(text: str) -> bool:
    return _mentions_total(text) or fold(text) in synonyms("totals")["wholes"]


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
    _folded: dict[int, set[str]] = field(default_factory=dict)

    def find(self, faulty: set[int]) -> set[int]:
        """The positions of the rows to leave out. Only faulty rows and those with a telling label can be."""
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
                self._refuse_other_unit(position, " ".join(map(text_of, row.values())))
            else:
                candidates[position] = row
        totals = self._totals(candidates, faulty, blank | asides)
        # The legends of COES's files are known, and would make one remark for each of them.
        if (asides or totals) and not self.header.guide.is_export:
            rows = some_rows(self.body.lines[position] for position in asides | totals)
            self.remarks.assume(Message("reading.asides", rows=rows, count=len(asides | totals)))
        return blank | asides | totals

    def _labelled(self) -> set[int]:
        labelled: set[int] = set()
        for at, column in self.columns.items():
            if self._is_text(at):
                own = fold(text_of(self.header.cells[at]))
                texts = ((cell, text) for cell, text in column.values.items() if text)
                telling = {c for c, t in texts if _may_name_a_total(t) or _is_legend(t) or fold(t) == own}
                labelled.update(column.positions(telling))
        return labelled

    def _refuse_other_unit(self, position: int, note: str) -> None:
        """A note that is left out must not take the unit of the values with it."""
        for heading in self.header.read:
            target = self.fields.get(heading.position)
            unit = unit_in_note(note, target) if target and not heading.unit else None
            if target and unit and not same_unit(unit, target.column.unit):
                label, name = CELLS if heading.is_implied else heading.own_label, target.column.name
                remedy = self.header.block.whereabouts.offer(
                    self.header.schema.name, label, f"{name} ({unit})"
                )
                message = Message(
                    "layout.unit_in_note", unit=unit, name=name, wanted=target.column.unit, remedy=remedy
                )
                self.remarks.fault(message, self.body.lines[position])
                return

    def _refuse_second_block(self, position: int, asides: set[int]) -> None:
        """A text too long to be searched for blocks must not lend the first one's titles to a second."""
        if self.header.stated and position - 1 in asides:
            line = self.body.lines[position]
            place = replace(
                self.header.block.whereabouts, area=Area(0, 0, self.body.lines[position - 1] - 2, OPEN)
            )
            raise UnreadableError(
                Message("reading.second_block", remedy=place.offer(self.header.schema.name)), line
            )

    def _totals(self, candidates: dict[int, dict[int, Cell]], faulty: set[int], others: set[int]) -> set[int]:
        """A row that calls itself a total is one, unless it could be data. Any other must add up."""
        labels = {p: label for p, row in candidates.items() if (label := self._total_label(row, p in faulty))}
        likely = {
            p for p, row in candidates.items() if p not in labels and self._may_be_total(row, p in faulty)
        }
        sums_are_known = faulty <= others | labels.keys() | likely
        sums = _Sums(self.columns, len(self.body.lines), others | faulty | labels.keys() | likely)
        for position, label in labels.items():
            if position not in faulty and sums_are_known and not sums.add_up(position):
                self.remarks.fault(Message("reading.doubtful_total", value=label), self.body.lines[position])
        # A row that equals a single other is a total only if it says so.
        says_so = {
            p for p in likely if any(_mentions_total(text_of(cell)) for cell in candidates[p].values())
        }
        found = {p for p in sorted(likely)[:_MOST_TRIED] if sums.add_up(p, 1 if p in says_so else 2)}
        if not labels and not found and not faulty - others:
            self._ask_about_last_row(others)
        return labels.keys() | found

    def _ask_about_last_row(self, others: set[int]) -> None:
        """In a list of companies, a last one that is the sum of many others is hardly a company."""
        schema, places = self.header.schema, self.header.places
        if "participant" not in places or "date" in schema.fields or self.header.guide.is_mapped:
            return
        rows = [position for position in range(len(self.body.lines)) if position not in others]
        for at in self.header.numeric if rows else ():
            *parts, last = (self.columns[at].value_at(position) or 0 for position in rows)
            if (
                sum(map(bool, parts)) > 2
                and last == sum(parts)
                and len(Decimal(last).normalize().as_tuple().digits) > 3
            ):
                line, where = self.body.lines[rows[-1]], self.header.block.whereabouts
                message = Message(
                    "unread.is_the_sum",
                    place=self.remarks.origin.name,
                    name=self.columns[places["participant"].position].value_at(rows[-1]),
                    row=where.row(schema.name),
                    ignored=replace(where, area=Area(line - 1, 0, line - 1, OPEN)).offer(IGNORE),
                )
                self.remarks.inputs.doubts.append(
                    Doubt(message, [schema.name], origin=self.remarks.origin, line=line)
                )

    def _may_be_total(self, row: dict[int, Cell], is_faulty: bool) -> bool:
        """Its only words are a label such as `Total Río Claro` or `SEIN`, or it has nothing but amounts."""
        words = {
            at: cell for at, cell in row.items() if at in self.fields and self.fields[at].kind is not Decimal
        }
        labels = [at for at, cell in words.items() if self._is_name(at) and _may_name_a_total(text_of(cell))]
        return (
            len(words) <= 1 and (bool(labels) or not words or self._is_refused(*min(words.items())))
            if is_faulty
            else bool(labels)
        )

    def _is_name(self, at: int) -> bool:
        """`Total` can be a reason or a remark, but not who or what the row is about."""
        return self._is_text(at) and not self.fields[at].may_be_blank

    def _is_text(self, at: int) -> bool:
        return at in self.fields and self.fields[at].kind is str and not self.fields[at].choices

    def _is_refused(self, at: int, cell: Cell) -> bool:
        return at in self.columns and cell in self.columns[at].faults

    def _is_header(self, row: dict[int, Cell]) -> bool:
        labels = self.header.cells
        return all(fold(text_of(row.get(at, ""))) == fold(text_of(labels[at])) for at in self.columns)

    def _is_note(self, row: dict[int, Cell]) -> bool:
        first, *_ = row
        texts = [text_of(cell) for cell in row.values()]
        if any(
            ERROR_VALUE.fullmatch(text) for at, text in zip(row, texts, strict=True) if at in self.columns
        ):
            return False
        if (_is_legend(texts[0]) or texts[0].endswith(":")) and not any(map(written, texts[1:])):
            return True
        if self.columns.keys().isdisjoint(row):
            return not any(map(written, texts)) or len(row) == 1
        # Prose where a date or a number belongs, in a row that has next to nothing else.
        is_prose = all(re.search(r"[^\W\d]{3}", text) and not text[0].isdigit() for text in texts)
        is_sparse = len(row) <= 2 and len(row) < len(self.columns) / 2 + (len(self.columns) > 2)
        typed = [at for at in row if at in self.columns and not self._is_text(at)]
        return (
            is_prose and is_sparse and first in typed and all(self._is_refused(at, row[at]) for at in typed)
        )

    def _total_label(self, row: dict[int, Cell], is_faulty: bool) -> str | None:
        for at, cell in row.items():
            text = text_of(cell)
            if not isinstance(cell, str) or not _mentions_total(text):
                continue
            if self._is_text(at):
                is_label = self._is_name(at) and (is_total_label(text) or self._is_subtotal(at, text))
            elif at in self.fields:
                is_label = self._is_refused(at, cell) and self.fields[at].kind is not Decimal
            else:
                is_label = self._is_refused(at, cell) or (
                    is_faulty and (is_total_label(text) or not any(map(self._is_name, row)))
                )
            if is_label:
                return quoted(cell)
        return None

    def _is_subtotal(self, at: int, text: str) -> bool:
        """`Total URS-A`, where the same column has `URS-A`."""
        words = fold(text).split("_")
        return not {"_".join(words[1:]), "_".join(words[:-1])}.isdisjoint(self._names(at))

    def _names(self, at: int) -> set[str]:
        if at not in self._folded:
            self._folded[at] = {fold(name) for name in self.columns[at].values.values() if name}
        return self._folded[at]


@dataclass
class _Sums:
    columns: Mapping[int, Parsed]
    count: int
    others: set[int]
    """The rows that are no data."""

    def add_up(self, position: int, fewest: int = 0) -> bool:
        """Whether the row's numbers are the sums of all the rows, or of those just above or below it."""
        above = takewhile(lambda p: p not in self.others, range(position - 1, -1, -1))
        below = takewhile(lambda p: p not in self.others, range(position + 1, self.count))
        every = (p for p in range(self.count) if p not in self.others)
        return any(self._is_sum(position, list(peers), fewest) for peers in (above, every, below))

    def _is_sum(self, position: int, peers: list[int], fewest: int) -> bool:
        amounts = []
        for column in self.columns.values():
            if not text_of(column.cells[position]) or column.cells[position] in column.faults:
                continue
            if isinstance(value := column.value_at(position), Decimal):
                amounts.append((column, value))
            elif not (isinstance(value, str) and _may_name_a_total(value)):
                peers = [p for p in peers if column.value_at(p) == value]
        if fewest and (len(peers) < fewest or not any(total for _, total in amounts)):
            return False
        return all(
            abs(total - sum(column.value_at(p) or 0 for p in peers))
            <= (
                Decimal(len(peers) + 1).scaleb(-decimals_of(total)) / 2
                if decimals_of(total) or not fewest
                else 0
            )
            for column, total in amounts
        )
