"""The clause catalogue: our restatement of each numeral, and how to cite it."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from coes_pr22.spec.language import Message, Text, keys
from coes_pr22.spec.loading import SpecError, load_all

# What an id starts with, in the order of the norm. PR-22's own numerals start with a digit.
PARTS = ("", "DT", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
RESOLUTIONS = ("R213-2021", "R303-2015", "R212-2023", "R117-2023")
_CITATIONS = keys("citation.{}", RESOLUTIONS)


@dataclass(frozen=True)
class Clause:
    id: str
    title: Text
    summary: Text
    nature: Literal["attested", "descriptive"]
    related: tuple[str, ...]
    unchecked: Text | None
    """The part of its duty that no check judges."""

    @property
    def part(self) -> str:
        return _split(self.id)[0]

    @property
    def is_of_pr22(self) -> bool:
        return self.part not in RESOLUTIONS

    @property
    def slug(self) -> str:
        return self.id.replace(":", "-")

    @property
    def citation(self) -> Message:
        part, number = _split(self.id)
        if part in RESOLUTIONS:
            return Message(_CITATIONS[part], number=number.removeprefix("A3.").removeprefix("IV."))
        if part in ("", "DT"):
            return Message("citation.transitory" if part else "citation.numeral", number=number)
        return Message("citation.anexo" if number else "citation.whole_anexo", anexo=part, number=number)


def _split(clause_id: str) -> tuple[str, str]:
    if clause_id[0].isdigit():
        return "", clause_id
    part, _, number = clause_id.partition(":" if ":" in clause_id else ".")
    return part, number


def _position(clause_id: str) -> tuple[int, list[str]]:
    part, number = _split(clause_id)
    return (*PARTS, *RESOLUTIONS).index(part), [re.sub(r"^\d$", r"0\g<0>", n) for n in number.split(".")]


@cache
def clauses() -> dict[str, Clause]:
    """Every clause by id, in the order of the norm."""
    entries = load_all("clauses")
    found = {}
    for clause_id in sorted(entries, key=_position):
        entry = entries[clause_id]
        related = tuple(map(cite, entry.get("related", ())))
        found[clause_id] = Clause(
            clause_id,
            entry["title"],
            entry["summary"],
            entry["nature"],
            related,
            load_all("unchecked").get(clause_id),
        )
    return found


def cite(clause_id: str) -> str:
    """The id itself, once it is known to exist."""
    if clause_id not in load_all("clauses"):
        raise SpecError(f"unknown clause {clause_id!r}")
    return clause_id
