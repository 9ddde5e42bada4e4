"""A `mapa.csv` that reads the files as they were just read, with a row to fill in for what was not."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from coes_pr22.validators.inputs.guide import MAP_HEADER, csv_line
from coes_pr22.validators.inputs.inspection import Inspection
from coes_pr22.validators.inputs.layout.naming import GUIDING
from coes_pr22.validators.inputs.maps import matches, unmarked
from coes_pr22.validators.inputs.survey import SeenBlock
from coes_pr22.validators.inputs.values.dates import month_names
from coes_pr22.validators.tables.base.grouping import grouped

MapLine = tuple[str, ...]
_FORMULA = re.compile(r"[-+=@']")


def map_draft(inspection: Inspection) -> bytes:
    given = [tuple(unmarked(cell or "") for cell in row[2:]) for row in inspection.map_rows]
    blocks = [block for block in inspection.blocks if block.table not in GUIDING]
    by_file = {}
    for file, own in grouped(blocks, lambda block: block.where.file).items():
        by_sheet = grouped(own, lambda block: block.where.sheet or "")
        by_file[file] = _under_patterns({sheet: list(_lines(each)) for sheet, each in by_sheet.items()})
    return map_file(dict.fromkeys([*given, *_under_patterns(by_file)]))


def map_file(lines: Iterable[Sequence[str]], header: Sequence[str] = MAP_HEADER) -> bytes:
    """Excel opens it with its accents, and takes none of its cells for a formula."""
    marked = ([f"'{cell}" if _FORMULA.match(cell) else cell for cell in line] for line in lines)
    return "".join(f"{csv_line(*line)}\r\n" for line in (header, *marked)).encode("utf-8-sig")


def undated(name: str) -> str:
    """A file's or sheet's name with `*` for its date, so that it serves next month too."""
    months = "|".join(sorted(month_names(), key=len, reverse=True))
    dated = rf"(?i)(?:(?<![a-z])(?:{months})(?![a-z])|\d{{4,}})(?:[-_ .]*\d+)*"
    pattern = re.sub(r"\*(?:[-_ ]*\*)+", "*", re.sub(dated, "*", name))
    return name if pattern.partition(".")[0] == "*" else pattern


def _pattern(name: str, lines: Mapping[str, list[MapLine]]) -> str:
    """The name undated, unless that would take in another of which the map says something else."""
    pattern = undated(name)
    return (
        pattern
        if all(own == lines[name] for other, own in lines.items() if matches(pattern, other))
        else name
    )


def _under_patterns(lines: Mapping[str, list[MapLine]]) -> list[MapLine]:
    patterns = {name: _pattern(name, lines) for name in lines}
    return [(patterns[name], *line) for name, own in lines.items() for line in own]


def _lines(blocks: list[SeenBlock]) -> Iterator[MapLine]:
    """Those of one sheet. Blocks that were read get no range, since theirs shift from month to month."""
    tables = {block.table for block in blocks}
    for block in blocks:
        is_plain = len(tables) == 1 and not block.is_mapped
        if block.state in ("ignored", "copy", "hidden"):
            continue
        if block.table is None:
            yield str(block.where.area or ""), "", "", "", ""
            continue
        table = block.table if is_plain else ""
        if is_plain:
            yield "", table, "", "", ""
        for column in block.columns:
            if column.state == "unread":
                yield "", table, column.map_header, "", ""
            elif is_plain and len(blocks) == 1 and column.is_renamed and column.field:
                said = f"{column.field} ({column.unit})" if column.unit else column.field
                yield "", table, column.map_header, said, ""
        for name in block.missing:
            yield "", table, "", name, ""
