"""Our readings of the passages that are ambiguous or misprinted."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from coes_pr22.spec.clauses import cite, clauses
from coes_pr22.spec.language import Text
from coes_pr22.spec.loading import load_all


@dataclass(frozen=True)
class Reading:
    name: str
    clauses: tuple[str, ...]
    title: Text
    text: Text
    choices: Mapping[str, Text]
    """Empty for a fixed reading. The first is the default."""


@cache
def readings() -> dict[str, Reading]:
    """Every reading by name, in the order of the norm."""
    position = {clause: index for index, clause in enumerate(clauses())}
    found = [
        Reading(name, tuple(map(cite, e["clauses"])), e["title"], e["text"], e.get("choices", {}))
        for name, e in load_all("readings").items()
    ]
    return {r.name: r for r in sorted(found, key=lambda r: (position[r.clauses[0]], r.name))}


def default_choices() -> dict[str, str]:
    return {name: next(iter(reading.choices)) for name, reading in readings().items() if reading.choices}
