"""What `pr22 inspect` and the local page show of the files, with or without faults."""

from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple

from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.inputs.reader import read_all
from coes_pr22.validators.inputs.survey import SeenBlock, SeenColumn
from coes_pr22.validators.tables.base.integrity import verify
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.mapping import MapRow


class Inspection(NamedTuple):
    blocks: list[SeenBlock]
    """By file. A file or sheet that was not opened is one block with no cells."""
    problems: list[Problem]
    """What would stop an audit."""
    doubts: list[Message]
    """What would leave its verdict open, or give a warning."""
    assumptions: list[Message]
    names: dict[str, dict[str, set[str]]]
    """By what they name (`urs`, `bar`, `company`…), each name with the tables that hold it."""
    map_rows: list[MapRow]

    def record(self, lang: Lang) -> dict[str, Any]:
        """As JSON."""
        return {
            "blocks": [_block(block, lang) for block in self.blocks],
            "names": {
                kind: {name: sorted(own[name]) for name in sorted(own)}
                for kind, own in sorted(self.names.items())
            },
            "errors": InputError(self.problems, lang).errors,
            "doubts": [message.render(lang) for message in self.doubts],
            "assumptions": [message.render(lang) for message in self.assumptions],
        }


def inspect(paths: Iterable[Path], settings: Mapping[str, str], month: Month | None = None) -> Inspection:
    intake = read_all(paths, settings, month)
    with closing(intake.inputs) as inputs:
        problems = [*inputs.problems, *verify(inputs)]
    return Inspection(
        intake.seen,
        problems,
        [doubt.message for doubt in inputs.doubts if doubt.severity],
        [notice.message for notice in inputs.notices],
        intake.all_names,
        inputs.rows(MapRow),
    )


def _block(block: SeenBlock, lang: Lang) -> dict[str, Any]:
    return {
        "file": block.where.file,
        "sheet": block.where.sheet,
        "range": block.where.area and str(block.where.area),
        "state": block.state,
        "reason": block.reason and block.reason.render(lang),
        "is_doubt": block.is_doubt,
        "table": block.table,
        "suspect": block.suspect,
        "header_row": block.header_row,
        "columns": [_column(column, lang) for column in block.columns],
        "constants": block.constants,
        "missing": block.missing,
        "count": block.count,
        "raw": [{"row": number, "cells": cells} for number, cells in block.raw.items()],
        "rows": block.rows,
    }


def _column(column: SeenColumn, lang: Lang) -> dict[str, Any]:
    return vars(column) | {"doubt": column.doubt and column.doubt.render(lang)}
