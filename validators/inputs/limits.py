"""How large an input may be. A month of the whole SEIN is far below each limit."""

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.remarks import UnreadableError

MIB = 2**20
FILE_MIB = 256
UNPACKED_MIB = 512
ROWS = 5_000_000
CELLS = 40_000_000
CELL_LENGTH = 2_000
WHOLE_DIGITS = 15
DECIMALS = 60
YEARS = range(1900, 2200)
HEAD_ROWS = 60
"""The header must be among this many first rows."""


def check_extent(rows: int, columns: int) -> None:
    if rows > ROWS or rows * columns > CELLS:
        raise UnreadableError(Message("reading.too_many_cells", rows=f"{ROWS:,}", cells=f"{CELLS:,}"))
