"""What we find out about a sheet before calamine is given it, and what calamine does not tell."""

from dataclasses import dataclass, field
from typing import Protocol

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.sheet import Merge, cell_name

Place = tuple[int, int]
"""A row and a column, from zero."""
ERROR_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
"""As the binary formats number them."""


@dataclass
class Survey:
    """calamine allocates a sheet's whole rectangle and a copy of each cell's text, or aborts the process."""

    errors: dict[Place, str] = field(default_factory=dict)
    """Error values and formulas saved without a result, both of which calamine hands over as blanks."""
    merged: list[Merge] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    lowest: Place = (0, 0)
    rightmost: Place = (0, 0)
    text_bytes: int = 0
    fault: Message | None = None

    def see(self, row: int, column: int) -> None:
        """A filled cell."""
        if row >= self.lowest[0]:
            self.lowest = row, column
        if column >= self.rightmost[1]:
            self.rightmost = row, column

    @property
    def cells(self) -> int:
        return (self.lowest[0] + 1) * (self.rightmost[1] + 1)

    def excess(self, used: "Room") -> Message | None:
        if self.lowest[0] >= limits.ROWS or self.cells + used.cells > limits.WORKBOOK_CELLS:
            far = list(dict.fromkeys(cell_name(*place) for place in (self.lowest, self.rightmost)))
            return limits.too_many_cells(limits.WORKBOOK_CELLS, Message("formats.far_cells", cells=far))
        if self.text_bytes + used.text_bytes > limits.TEXT_MIB * limits.MIB:
            return Message("formats.too_much_text", limit=limits.TEXT_MIB)
        return None


@dataclass
class Room:
    """What the sheets of one workbook have taken so far."""

    cells: int = 0
    text_bytes: int = 0

    def admit(self, survey: Survey) -> bool:
        """Takes room for the sheet, or gives it its fault."""
        survey.fault = survey.fault or survey.excess(self)
        if not survey.fault:
            self.cells += survey.cells
            self.text_bytes += survey.text_bytes
        return not survey.fault


class Surveyed(Protocol):
    """A workbook in one format."""

    data: bytes
    """The file as calamine can open it safely."""

    def survey(self, name: str) -> Survey: ...

    def head_only(self, name: str) -> bytes:
        """A file in which a sheet that has a fault keeps only its first rows and columns."""
