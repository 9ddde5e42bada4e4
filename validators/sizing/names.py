"""What directions, sources and kinds of day are called in a sentence."""

from typing import get_args

from coes_pr22.rules.anexo_ii import DAY_TYPES, SEASONS
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.sizing.errors import DEMAND
from coes_pr22.validators.tables.liquidation import Technology

_NAMES = keys("sizing.{}", (*DIRECTIONS, *SEASONS, *DAY_TYPES, DEMAND, *get_args(Technology)))


def name_of(word: str) -> Message:
    return Message(_NAMES[word])


def kind_of_day(season: str, day_type: str) -> Message:
    return Message("sizing.kind", season=name_of(season), day_type=name_of(day_type))
