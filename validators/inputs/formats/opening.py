"""The sheets of a file, by what its bytes are and not by what its name says."""

from collections.abc import Iterable
from pathlib import Path

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs.formats.delimited import open_text
from coes_pr22.validators.inputs.formats.parquet import PARQUET, open_parquet
from coes_pr22.validators.inputs.formats.workbook import COMPOUND_FILE, ZIP, workbook_sheets
from coes_pr22.validators.inputs.remarks import Remarks, UnreadableError
from coes_pr22.validators.inputs.sheet import Sheet

WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
TABLES = (".csv", ".tsv", ".parquet", *WORKBOOKS)
MAYBE_TABLES = (".txt", ".tab", ".dat", "")
# Some systems export tab-separated text under the name of an old workbook, so .xls is not here.
_NEVER_TEXT = (".xlsx", ".xlsm", ".xlsb", ".ods", ".parquet")


def open_sheets(path: Path, encoding: str | None, remarks: Remarks) -> Iterable[Sheet]:
    """Only a workbook's sheets have a name."""
    suffix = path.suffix.lower()
    with path.open("rb") as stream:
        start = stream.read(512)
    if start.startswith((ZIP, COMPOUND_FILE)) and suffix in TABLES + MAYBE_TABLES:
        return workbook_sheets(path)
    if start.startswith(PARQUET):
        return [open_parquet(path)]
    if start.lstrip(b"\xef\xbb\xbf \r\n\t").startswith((b"<", b"%PDF", b"{", ZIP)):
        raise UnreadableError(Message("reading.other_format"))
    if start and suffix in _NEVER_TEXT:
        raise UnreadableError(Message("reading.corrupt"))
    return [open_text(path, encoding, remarks)]
