"""Our readings of the passages that are ambiguous or misprinted."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from coes_pr22.spec.clauses import cite
from coes_pr22.spec.language import Text
from coes_pr22.spec.loading import load_folder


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
    return {
        name: Reading(name, tuple(map(cite, e["clauses"])), e["title"], e["text"], e.get("choices", {}))
        for name, e in load_folder("readings").items()
    }


def default_choices() -> dict[str, str]:
    return {name: next(iter(reading.choices)) for name, reading in readings().items() if reading.choices}
