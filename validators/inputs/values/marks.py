"""Which decimal mark a column has, whether its file is loaded or streamed."""

from collections.abc import Callable

from coes_pr22.validators.inputs.values.numbers import Marks, choose_marks
from coes_pr22.validators.tables.base.schema import Column


def marks_of(
    column: Column, proved: Callable[[], set[str]], separator: str | None, chosen: str | None
) -> Marks:
    """`proved` gives the marks that the column's cells prove or, if they prove none, those of its file."""
    if (column.high is not None and column.high < 1000) or column.unit == "Hz":
        return {".": True, ",": True}
    return choose_marks(proved(), separator, chosen)
