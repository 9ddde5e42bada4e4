"""One sentence for the mistakes that give COES's figure, which says each set of periods once."""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.tables.base.grouping import grouped

MOST_TOLD = 4


class Coded(Message):
    """A sentence built around another, whose key stays the finding's `cause_code`."""

    __slots__ = ("_sentence",)

    def __init__(self, key: str, sentence: Message) -> None:
        super().__init__(key)
        self._sentence = sentence

    def render(self, lang: Lang) -> str:
        return self._sentence.render(lang)


class Way(NamedTuple):
    """Of reproducing a figure. Ways in the same periods share one `periods` object."""

    mistake: Message
    periods: Message | None = None


def one_or_several(ways: Sequence[Way]) -> Message | None:
    if not ways:
        return None
    told = [_in_the_same_periods(alike) for alike in grouped(ways[:MOST_TOLD], lambda w: w.periods).values()]
    how = reduce(lambda first, second: Message("cause.or_else", first=first, second=second), told)
    if len(ways) == 1:
        return Coded(ways[0].mistake.key, Message("cause.one", how=how))
    if len(ways) > MOST_TOLD:
        how = Message("cause.among_others", how=how)
    return Message("cause.several", count=len(ways), how=how)


def _in_the_same_periods(ways: list[Way]) -> Message:
    *others, (how, periods) = ways
    if others:
        mistakes = (way.mistake for way in others)
        listed = reduce(lambda first, second: Message("cause.comma", first=first, second=second), mistakes)
        how = Message("cause.or", first=listed, second=how)
    if periods is None:
        return how
    if how.key == "cause.left_out":
        return Message("cause.left_out", what=periods)
    return Message("cause.all_in_periods" if others else "cause.in_periods", how=how, periods=periods)
