"""What reading has to say about one sheet: its faults, and what was assumed."""

from collections.abc import Iterable

from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.loaded import Inputs, Notice
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Origin

_LISTED_ALIKE = 10
_LISTED_SPANS = 20


class UnreadableError(Exception):
    def __init__(self, message: Message, row: int | None = None) -> None:
        super().__init__(message.key)
        self.message = message
        self.row = row


def some_rows(rows: Iterable[int]) -> str:
    return spans(rows, _LISTED_SPANS)


class Remarks:
    def __init__(self, inputs: Inputs, origin: Origin) -> None:
        self.inputs, self.origin, self.has_faults = inputs, origin, False
        self._said: set[object] = set()

    def fault(self, message: Message, row: int | None = None, column: str | None = None) -> None:
        self.has_faults = True
        self.inputs.problems.append(Problem(message, self.origin.file, self.origin.sheet, row, column))

    def faults(self, found: Iterable[tuple[int, str | None, Message]]) -> None:
        """Faults by row and column. A long run of one kind in one column is summed up after its first few."""
        alike: dict[tuple[str | None, str], list[tuple[int, Message]]] = {}
        for row, column, message in found:
            alike.setdefault((column, message.key), []).append((row, message))
        for (column, _), group in alike.items():
            for row, message in group[:_LISTED_ALIKE]:
                self.fault(message, row, column)
            if rest := [row for row, _ in group[_LISTED_ALIKE:]]:
                self.fault(Message("reading.more", count=len(rest), rows=some_rows(rest)), rest[0], column)

    def assume(self, message: Message, clause: str | None = None) -> None:
        if (said := (message.key, repr(message.values))) in self._said:
            return
        self._said.add(said)
        placed = Message("reading.in_file", file=self.origin.name, what=message)
        self.inputs.notices.append(Notice(placed, self.origin, clause))
