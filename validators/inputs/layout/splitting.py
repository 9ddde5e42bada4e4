"""Finds the blocks of a sheet: side by side, one under another, or where a map says."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby, islice, pairwise

from coes_pr22.validators.inputs.guide import OPEN, Area
from coes_pr22.validators.inputs.layout.block import Block, Line, Row, cell_at, filled, texts_in
from coes_pr22.validators.inputs.layout.fitting import fitting
from coes_pr22.validators.inputs.layout.labels import is_key_label, is_label, is_unit, may_be_label
from coes_pr22.validators.inputs.sheet import Cell, text_of
from coes_pr22.validators.inputs.values.dates import stamp_in
from coes_pr22.validators.inputs.values.numbers import written
from coes_pr22.validators.inputs.words import fold

_LISTS_OF_WORDS = {"archivo", "equivale_a"}
_LEGENDS = ("nota", "notas", "note", "fuente", "source", "leyenda", "elaborado", "elaboracion", "total")


def blocks_of(whole: Block, rows: list[Row], claimed: Sequence[Area] = ()) -> list[Block]:
    """The blocks of a sheet's `rows`, less the areas that a map describes."""
    for area in claimed:
        rows = [
            ["" if area.left <= at <= area.right else cell for at, cell in enumerate(row)]
            if area.top <= index <= area.bottom
            else row
            for index, row in enumerate(rows)
        ]
    everything = whole.cut(rows, Area(0, 0, OPEN, OPEN))
    # The rows of a map hold the very words by which headers are told.
    is_list_of_words = any(fold(text) in _LISTS_OF_WORDS for row in rows[:5] for text in texts_in(row))
    found = (
        [everything]
        if is_list_of_words
        else [
            block
            for strip in _side_by_side(everything, rows)
            for band in _stacked(strip, rows)
            for block in (_side_by_side(band, rows) if band is not strip else [band])
        ]
    )
    if len(found) == 1:
        return [replace(everything, area=None) if claimed else whole]
    return [block for block in found if any(map(filled, block.rows()))]


def mapped_block(whole: Block, rows: list[Row], area: Area) -> Block:
    """The titles just above a range hold for it, although the map leaves them out."""
    above = [
        Line(n, [""] * area.left + row[area.left : area.right + 1])
        for n, row in enumerate(rows[: area.top], 1)
    ]
    titles: list[Line] = []
    while above and is_title_row(above[-1].cells):
        titles.insert(0, above.pop())
    return whole.cut(rows, area, [line for line in titles if filled(line.cells)])


@lru_cache(maxsize=8192)
def _opens(cell: Cell) -> bool:
    """A label that only a header holds, or the unit in the corner of a matrix."""
    return (
        may_be_label(cell)
        and len(cell) < 40
        and (is_key_label(cell) or ("/" in cell and "w" in cell.lower() and is_unit(cell)))
    )


def _labels(row: Row) -> list[str]:
    return [fold(text_of(cell)) for cell in filled(row).values()]


def _side_by_side(block: Block, rows: list[Row]) -> list[Block]:
    area, own = block.area or Area(0, 0, OPEN, OPEN), list(block.rows())
    index = _header_index(block.head)
    if index is None:
        return [block]
    width = max(map(len, own))
    is_used = [
        any(len(row) > at and row[at] != "" for row in islice(own, index, None)) for at in range(width)
    ]
    runs = [list(run) for used, run in groupby(range(width), is_used.__getitem__) if used]
    starts = [runs[0][0]]
    for run in runs[1:]:
        left, right = (
            block.cut(rows, area._replace(left=a, right=b))
            for a, b in ((starts[-1], run[0] - 1), (run[0], run[-1]))
        )
        if _stands_alone(left, right, index):
            starts.append(run[0])
    if len(runs) == 1:
        starts = _repeats(own[index]) or starts
    if len(starts) == 1:
        return [block]
    edges = [area.left, *starts[1:], area.right + 1]
    strips = [
        block.cut(rows, area._replace(left=a, right=b - 1), block.shared_titles) for a, b in pairwise(edges)
    ]
    titles = strips[0].lines(last=area.top + index)
    return [strips[0], *(_under_titles(strip, titles) for strip in strips[1:])]


def _header_index(head: list[Row]) -> int | None:
    """The first row of labels that has something other than titles beneath it."""
    found = (i for i, row in enumerate(head) if any(map(_opens, texts_in(row))) and len(filled(row)) > 1)
    return next(
        (
            i
            for i in found
            if i + 1 == len(head) or not is_title_row(head[i + 1]) or len(filled(head[i + 1])) < 2
        ),
        None,
    )


def _under_titles(strip: Block, titles: list[Line]) -> Block:
    """A title of the first block holds for one beside it that has nothing of its own in that row."""
    own = {line.number for line in strip.lines() if filled(line.cells)}
    shared = [line for line in titles if filled(line.cells) and line.number not in own]
    return replace(strip, shared_titles=[*strip.shared_titles, *shared])


def _stands_alone(left: Block, right: Block, index: int) -> bool:
    """Whether what lies beyond a blank column is more than further columns of the same table."""
    own = _header_index(right.head)
    if own is None:
        return not filled(right.head[index])
    labels, beside = filled(right.head[own]), filled(left.head[_header_index(left.head) or 0])
    opening = [text_of(cell) for cell in labels.values() if _opens(cell)]
    if own != index or not set(map(fold, opening)).isdisjoint(
        fold(text_of(cell)) for cell in beside.values()
    ):
        return True
    return not all(map(is_key_label, opening)) or bool(fitting(right))


def _repeats(row: Row) -> list[int]:
    """Where each block starts in `Fecha, Hora, MW, Fecha, Hora, MW`."""
    cells = filled(row)
    first = min(cells)
    starts = [
        at
        for at, cell in cells.items()
        if type(cell) is str and _opens(cell) and fold(text_of(cell)) == fold(text_of(cells[first]))
    ]
    widths = {b - a for a, b in pairwise([*starts, max(cells) + 1])}
    return starts if len(starts) > 1 and len(widths) == 1 and min(widths) > 1 else []


def _opening_labels(rows: list[Row]) -> set[str]:
    texts = {cell for row in rows for cell in row if type(cell) is str}
    return {text for text in texts if text and not text[0].isdigit() and _opens(text)}


def _stacked(block: Block, rows: list[Row]) -> list[Block]:
    area, own = block.area or Area(0, 0, OPEN, OPEN), list(block.rows())
    head = own[: len(block.head)]
    later = _opening_labels(own[len(head) :])
    opening, searched = _opening_labels(head) | later, own if later else head
    cuts = list(_cuts(own, [i for i, row in enumerate(searched) if not opening.isdisjoint(row)], opening))
    if not cuts:
        return [block]
    edges = [area.top, *(area.top + cut for cut in cuts), area.bottom + 1]
    bands = [
        block.cut(rows, area._replace(top=a, bottom=b - 1), block.shared_titles) for a, b in pairwise(edges)
    ]
    first = _titles(bands[0])
    for index, band in enumerate(bands[1:], 1):
        # `URS: A` over `Sentido: subir` still holds where only `Sentido: bajar` follows.
        if count := len(_titles(band)):
            bands[index] = replace(band, shared_titles=[*band.shared_titles, *first[:-count]])
    return bands


def _titles(band: Block) -> list[Line]:
    return [
        line for line in band.lines(last=band.top + (_header_index(band.head) or 0)) if filled(line.cells)
    ]


def _cuts(rows: list[Row], candidates: list[int], opening: set[str]) -> Iterator[int]:
    last: int | None = None
    for index in candidates:
        cells = filled(rows[index])
        keys = [at for at, cell in cells.items() if cell in opening]
        if len(cells) < 2 or (
            last is not None and len(keys) == 1 and not _restarts(rows, index, last, keys[0])
        ):
            continue
        if last is not None:
            start = _start(rows, index, last, keys[0])
            has_titles = any(map(filled, rows[start:index]))
            is_same = _labels(rows[index]) == _labels(rows[last])
            has_data = start > last + 1 or is_same or sum(cell in opening for cell in rows[last]) > 2
            # The same header with no title is only that of the next printed page.
            if has_data and (has_titles or not is_same):
                yield start
        last = index


def _restarts(rows: list[Row], index: int, last: int, at: int) -> bool:
    """One telling label makes a header only at the left, and after a break or under its like."""
    if list(filled(rows[index])).index(at) > 1:
        return False
    is_like = fold(text_of(rows[index][at])) == fold(text_of(cell_at(rows[last], at)))
    # In a list of names, a participant may well be called `Central`.
    if _lists_names(rows[last], at) and sum(map(is_label, texts_in(rows[index]))) < 2:
        return is_like
    is_pair = len(filled(rows[index])) == 2 and any(map(written, filled(rows[index]).values()))
    return is_like or (not is_pair and (is_title_row(rows[index - 1]) or cell_at(rows[index - 1], at) == ""))


def _start(rows: list[Row], index: int, last: int, at: int) -> int:
    """The first row of the titles and upper header rows that stand over a row of labels."""
    start = index
    while (
        start - 1 > last
        and index - start < 3
        and filled(above := rows[start - 1])
        and cell_at(above, at) == ""
    ):
        # Numbers that follow the data at once are its total.
        if _has_numbers(above) and cell_at(rows[start - 2], at) != "" and not is_title_row(rows[start - 2]):
            break
        start -= 1
    while start - 1 > last and (is_title_row(rows[start - 1]) or _is_lone_date(rows, start - 1, last)):
        start -= 1
    # A legend, or a lone name in a list of names, belongs to the block above.
    while start < index and (cells := filled(rows[start])):
        first = min(cells)
        is_listed = _lists_names(rows[last], first) and ":" not in text_of(cells[first])
        if not is_listed and fold(text_of(cells[first])).split("_")[0] not in _LEGENDS:
            break
        start += 1
    return start


def _lists_names(labels: Row, at: int) -> bool:
    return fold(text_of(cell_at(labels, at))) in ("urs", "participante", "equipo", "clave")


def _has_numbers(row: Row) -> bool:
    return any(written(cell) and not stamp_in(cell) for cell in filled(row).values())


def _is_lone_date(rows: list[Row], index: int, last: int) -> bool:
    """A date is a title, and not a day without values, where the block above has no column of dates."""
    cells = filled(rows[index])
    return (
        len(cells) == 1
        and bool(stamp_in(cells[min(cells)]))
        and not any(stamp_in(cell_at(row, min(cells))) for row in rows[last + 1 : min(last + 3, index)])
    )


def is_title_row(row: Row) -> bool:
    """Blank, a lone text, or a statement such as `Sentido: subir`."""
    cells = list(filled(row).values())
    if not cells:
        return True
    first = cells[0]
    if not isinstance(first, str) or written(first) or first[:1].isdigit():
        return False
    return (
        len(cells) == 1
        or bool(re.match(r"[^\d:]+:", first))
        or (
            is_label(first)
            and len(cells) in (2, 4, 6)
            and all(is_label(text_of(c)) for c in cells[::2])
            and not any(is_label(text_of(c)) for c in cells[1::2])
        )
    )
