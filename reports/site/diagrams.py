"""Lays out the boxes and arrows of `diagrams.yaml`, to be drawn as SVG with no script and no network."""

import textwrap
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from coes_pr22.spec.clauses import Clause, clauses
from coes_pr22.spec.language import Lang, Text
from coes_pr22.spec.loading import load_file
from coes_pr22.spec.parameters import parameters

BOX_WIDTH, BOX_HEIGHT = 230, 72
_COLUMN, _ROW, _LETTERS, _MARGIN = 262, 100, 34, 2


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    """Of its centre."""
    lines: list[str]
    clause: Clause | None
    """A box with no clause is a caption."""
    party: str


@dataclass(frozen=True)
class Diagram:
    name: str
    title: str
    about: str
    boxes: list[Box]
    arrows: list[tuple[float, float, float, float]]

    @property
    def width(self) -> float:
        return max(box.x for box in self.boxes) + BOX_WIDTH / 2 + _MARGIN

    @property
    def height(self) -> float:
        return max(box.y for box in self.boxes) + BOX_HEIGHT / 2 + _MARGIN

    def shows(self, clause: Clause) -> bool:
        return any(box.clause is clause for box in self.boxes)


@cache
def diagrams(lang: Lang) -> list[Diagram]:
    found = []
    for name, entry in load_file("reports/site/diagrams").items():
        boxes = {key: _box(box, lang) for key, box in entry["boxes"].items()}
        arrows = [_arrow(boxes[start], boxes[end]) for start, end in entry["arrows"]]
        found.append(Diagram(name, entry["title"][lang], entry["about"][lang], [*boxes.values()], arrows))
    return found


def _box(entry: Mapping[str, Any], lang: Lang) -> Box:
    column, row = map(float, entry["at"])
    x, y = _MARGIN + BOX_WIDTH / 2 + column * _COLUMN, _MARGIN + BOX_HEIGHT / 2 + row * _ROW
    clause = clauses()[entry["clause"]] if "clause" in entry else None
    lines = [
        line for part in _with_numbers(entry, lang).splitlines() for line in textwrap.wrap(part, _LETTERS)
    ]
    return Box(x, y, lines, clause, entry.get("party", ""))


def _with_numbers(text: Text, lang: Lang) -> str:
    """`{test_days}` is that legal number, as it stands in the latest text."""
    return text[lang].format_map({name: number.in_force() for name, number in parameters().items()})


def _arrow(start: Box, end: Box) -> tuple[float, float, float, float]:
    """From edge to edge, along the line between their centres."""
    across, down = end.x - start.x, end.y - start.y
    inside = 1 / max(abs(across) / (BOX_WIDTH / 2 + _MARGIN), abs(down) / (BOX_HEIGHT / 2 + _MARGIN))
    return start.x + across * inside, start.y + down * inside, end.x - across * inside, end.y - down * inside
