"""What a clause's page adds to its restatement: its duty, its example and its place in the norm."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from coes_pr22.spec.clauses import cite, clauses
from coes_pr22.spec.language import Text
from coes_pr22.spec.loading import load_all, load_file

LINK = re.compile(r"\[([\w.:-]+)\]")
"""In a duty's sentence, `[IV.1.6]` names a clause."""


@dataclass(frozen=True)
class Duty:
    who: Text
    when: Text
    otherwise: Text


@dataclass(frozen=True)
class Example:
    story: Text
    given: Mapping[str, str]
    gives: Mapping[str, str]
    """The result of each formula, by its name."""


@dataclass(frozen=True)
class Guidance:
    duty: Duty | None
    folds: tuple[str, ...]
    """The ids of the sub-numerals and literals that have no page of their own."""
    main: tuple[str, ...]
    """The formulas to show first."""
    example: Example | None


@cache
def guidance(clause_id: str) -> Guidance:
    entry, answers = load_all("clauses")[cite(clause_id)], load_file("spec/duties")
    named, worked = entry.get("duty"), entry.get("example")
    duty = named and Duty(**{part: answers[part][named.get(part, "none")] for part in answers})
    example = worked and Example(worked, worked["given"], worked["gives"])
    folds = tuple(f"{clause_id}.{end}" for end in entry.get("folds", ()))
    return Guidance(duty, folds, tuple(entry.get("main", example.gives if example else ())), example)


def above(clause_id: str) -> list[str]:
    """The starts of an id, shortest first: `8` and `8.1` for `8.1.4`."""
    return [clause_id[: mark.start()] for mark in re.finditer("[.:]", clause_id)]


@dataclass(frozen=True)
class Branch:
    id: str
    title: Text
    branches: list["Branch"]

    @property
    def first(self) -> str:
        """The clause that it opens with."""
        return self.branches[0].first if self.branches else self.id


@cache
def outline() -> list[Branch]:
    """The norm as a tree, whose leaves are the clauses."""
    headings = load_file("spec/outline")
    top: list[Branch] = []
    for clause in clauses().values():
        level = top
        for start in filter(headings.__contains__, above(clause.id)):
            if not level or level[-1].id != start:
                level.append(Branch(start, headings[start], []))
            level = level[-1].branches
        level.append(Branch(clause.id, clause.title, []))
    return top
