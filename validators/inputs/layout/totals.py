"""Rows that are totals or subtotals of others, under whatever label."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import takewhile
from typing import NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.guide import IGNORE, OPEN, Area
from coes_pr22.validators.inputs.layout.columns import Columns
from coes_pr22.validators.inputs.layout.labels import is_total_label
from coes_pr22.validators.inputs.sheet import Cell, quoted, text_of
from coes_pr22.validators.inputs.values.cells import Parsed
from coes_pr22.validators.inputs.values.numbers import decimals_of
from coes_pr22.validators.inputs.words import fold, synonyms
from coes_pr22.validators.tables.base.doubts import Doubt

_MOST_TRIED = 200


def _mentions_total(text: str) -> bool:
    words, totals = fold(text).split("_"), synonyms("totals")
    is_company = not {*words, "".join(words[-3:]), "".join(words[-2:])}.isdisjoint(totals["companies"])
    return not is_company and not {words[0], words[-1]}.isdisjoint(totals["words"])


def may_name_a_total(text: str) -> bool:
    return _mentions_total(text) or fold(text) in synonyms("totals")["wholes"]


class Totals:
    def __init__(self, read: Columns) -> None:
        self.read, self.header, self.body, self.remarks = read, read.header, read.body, read.remarks
        self._folded: dict[int, set[str]] = {}

    def find(self, candidates: dict[int, dict[int, Cell]], faulty: set[int], others: set[int]) -> set[int]:
        """A row that calls itself a total is one, unless it could be data. Any other must add up."""
        labels = {p: label for p, row in candidates.items() if (label := self._total_label(row, p in faulty))}
        likely = {
            p for p, row in candidates.items() if p not in labels and self._may_be_total(row, p in faulty)
        }
        sums_are_known = faulty <= others | labels.keys() | likely
        sums = _Sums(self.read.parsed, len(self.body.lines), others | faulty | labels.keys() | likely)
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
            *parts, last = (self.read.parsed[at].value_at(position) or 0 for position in rows)
            if (
                sum(map(bool, parts)) > 2
                and last == sum(parts)
                and len(Decimal(last).normalize().as_tuple().digits) > 3
            ):
                line, where = self.body.lines[rows[-1]], self.header.block.whereabouts
                message = Message(
                    "unread.is_the_sum",
                    place=self.remarks.origin.name,
                    name=self.read.parsed[places["participant"].position].value_at(rows[-1]),
                    row=where.row(schema.name),
                    ignored=where._replace(area=Area(line - 1, 0, line - 1, OPEN)).offer(IGNORE),
                )
                self.remarks.inputs.doubts.append(
                    Doubt(message, [schema.name], origin=self.remarks.origin, line=line)
                )

    def _may_be_total(self, row: dict[int, Cell], is_faulty: bool) -> bool:
        """Its only words are a label such as `Total Río Claro` or `SEIN`, or it has nothing but amounts."""
        words = {
            at: cell
            for at, cell in row.items()
            if at in self.read.fields and self.read.fields[at].kind is not Decimal
        }
        labels = [at for at, cell in words.items() if self._is_name(at) and may_name_a_total(text_of(cell))]
        return (
            len(words) <= 1 and (bool(labels) or not words or self.read.is_refused(*min(words.items())))
            if is_faulty
            else bool(labels)
        )

    def _is_name(self, at: int) -> bool:
        """`Total` can be a reason or a remark, but not who or what the row is about."""
        return self.read.is_text(at) and not self.read.fields[at].may_be_blank

    def _total_label(self, row: dict[int, Cell], is_faulty: bool) -> str | None:
        for at, cell in row.items():
            text = text_of(cell)
            if not isinstance(cell, str) or not _mentions_total(text):
                continue
            if self.read.is_text(at):
                is_label = self._is_name(at) and (is_total_label(text) or self._is_subtotal(at, text))
            elif at in self.read.fields:
                is_label = self.read.is_refused(at, cell) and self.read.fields[at].kind is not Decimal
            else:
                is_label = self.read.is_refused(at, cell) or (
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
            self._folded[at] = {fold(name) for name in self.read.parsed[at].values.values() if name}
        return self._folded[at]


class _Sums(NamedTuple):
    columns: Mapping[int, Parsed]
    length: int
    others: set[int]
    """The rows that are no data."""

    def add_up(self, position: int, fewest: int = 0) -> bool:
        """Whether the row's numbers are the sums of all the rows, or of those just above or below it."""
        above = takewhile(lambda p: p not in self.others, range(position - 1, -1, -1))
        below = takewhile(lambda p: p not in self.others, range(position + 1, self.length))
        every = (p for p in range(self.length) if p not in self.others)
        return any(self._is_sum(position, list(peers), fewest) for peers in (above, every, below))

    def _is_sum(self, position: int, peers: list[int], fewest: int) -> bool:
        amounts = []
        for column in self.columns.values():
            if not text_of(column.cells[position]) or column.cells[position] in column.faults:
                continue
            if isinstance(value := column.value_at(position), Decimal):
                amounts.append((column, value))
            elif not (isinstance(value, str) and may_name_a_total(value)):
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
