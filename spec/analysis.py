"""What the regulator's analysis, Informe N° 075-2026-GRT, says of the reform and of our readings."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from coes_pr22.spec.clauses import cite
from coes_pr22.spec.language import Message, Text, keys
from coes_pr22.spec.loading import load_file

STANCES = keys("analysis.{}", ("against", "settles", "supports", "open"))
# In the order in which the analysis answers their comments.
_COMPANIES = (
    *("Engie", "Kallpa", "Statkraft", "Fenix", "Ersur", "Orizon B&T"),
    *("SPR", "Celepsa", "Inland", "Orygen", "Ege-Huallaga", "Zelestra"),
)


@dataclass(frozen=True)
class Change:
    name: str
    title: Text
    clauses: tuple[str, ...]
    before: Text
    now: Text
    why: Text
    source: Message


@dataclass(frozen=True)
class Answer:
    text: Text
    clauses: tuple[str, ...]
    source: Message


@dataclass(frozen=True)
class Stance:
    kind: str
    """One of `STANCES`, towards the reading as applied by default."""
    text: Text | Message
    source: Message | None

    @property
    def label(self) -> Message:
        return Message(STANCES[self.kind])


def source(places: Iterable[str]) -> Message:
    """`2.2.3` is a section, and `c1.6` the answer to a comment."""
    return Message("analysis.source", places=[_place(place) for place in places])


def _place(place: str) -> Message:
    if not place.startswith("c"):
        return Message("analysis.section", number=place)
    return Message("analysis.comment", number=place[1:], company=_COMPANIES[int(place[1:].split(".")[0]) - 1])


@cache
def changes() -> list[Change]:
    return [
        Change(
            name,
            e["title"],
            tuple(map(cite, e["clauses"])),
            e["before"],
            e["now"],
            e["why"],
            source(e["where"]),
        )
        for name, e in load_file("spec/informe/changes").items()
    ]


@cache
def answers() -> list[Answer]:
    entries = load_file("spec/informe/answers").values()
    return [Answer(e, tuple(map(cite, e["clauses"])), source(e["where"])) for e in entries]


@cache
def stances() -> dict[str, Stance]:
    """By the reading's name."""
    return {
        name: Stance(e["stance"], e, source(e["where"]))
        if "where" in e
        else Stance(e["stance"], Message("analysis.silent"), None)
        for name, e in load_file("spec/informe/stances").items()
    }


def changes_to(clause_id: str) -> list[Change]:
    return [change for change in changes() if clause_id in change.clauses]


def answers_on(clause_id: str) -> list[Answer]:
    return [answer for answer in answers() if clause_id in answer.clauses]
