"""Each text that a rule or a legal number has had, with the days on which it applies."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from coes_pr22.rules.engine.rule import Rule
from coes_pr22.spec.amendments import Amendment
from coes_pr22.spec.language import Message
from coes_pr22.spec.parameters import Parameter

T = TypeVar("T")
RuleT = TypeVar("RuleT", bound=Rule[..., Any])


@dataclass(frozen=True)
class Dated(Generic[T]):
    text: T
    since: datetime.date | None = None
    resolution: str | None = None
    days: Message | None = None
    """None of the three is set if it was never amended, and only `days` for the original text."""


def values_of(number: Parameter) -> list[Dated[Parameter]]:
    return _dated(
        [(value, [value.amendment] if value.amendment else []) for value in number.history or [number]]
    )


def versions_of(rule: RuleT) -> list[Dated[RuleT]]:
    return _dated([(version, version.applied) for version in rule.versions])


def _dated(texts: Sequence[tuple[T, Sequence[Amendment]]]) -> list[Dated[T]]:
    (original, _), *later = texts
    if not later:
        return [Dated(original)]
    until = later[0][1][-1].since - datetime.timedelta(1)
    found = [Dated(original, days=Message("rules.original", until=until))]
    for text, applied in later:
        since = applied[-1].since
        resolution = ", ".join(amendment.resolution for amendment in applied if amendment.since == since)
        found.append(
            Dated(text, since, resolution, Message("rules.since", since=since, resolution=resolution))
        )
    return found
