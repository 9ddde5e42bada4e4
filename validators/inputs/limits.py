"""How large an input may be. A month of the whole SEIN is far below each limit."""

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.remarks import UnreadableError

MIB = 2**20
FILE_MIB = 256
UNPACKED_MIB = 512
ROWS = 5_000_000
CELLS = 40_000_000
WORKBOOK_CELLS = 20_000_000
"""In the rectangles of all its sheets, blanks included. Each takes 40 bytes while it is being loaded."""
TEXT_MIB = 256
"""In all the cells of a workbook, where one text stored once may fill many."""
CELL_LENGTH = 2_000
WHOLE_DIGITS = 15
DECIMALS = 60
YEARS = range(1900, 2200)
HEAD_ROWS = 60
"""The header must be among this many first rows."""
HEAD_COLUMNS = 256
HEAD_CELLS = 500
"""How much is shown of a sheet that is too large to load."""


def check_extent(rows: int, columns: int) -> None:
    if rows > ROWS or rows * columns > CELLS:
        raise UnreadableError(too_many_cells(CELLS, Message("formats.split")))


def too_many_cells(limit: int, advice: Message) -> Message:
    return Message("reading.too_many_cells", rows=f"{ROWS:,}", cells=f"{limit:,}", advice=advice)
