"""Numeral 3: the definitions that other clauses compute with."""

from typing import Literal, get_args

from coes_pr22.spec.parameters import parameter

PERIOD = parameter("period")
PERIOD_MINUTES = parameter("period_minutes")
PERIODS = range(1, int(parameter("periods_per_day")) + 1)
INTERVAL_MINUTES = parameter("interval_minutes")
INTERVALS_PER_PERIOD = int(PERIOD_MINUTES / INTERVAL_MINUTES)
INTERVALS = range(1, len(PERIODS) * INTERVALS_PER_PERIOD + 1)

Direction = Literal["subir", "bajar"]
DIRECTIONS: tuple[Direction, ...] = get_args(Direction)


def period_of(interval: int) -> int:
    return (interval - 1) // INTERVALS_PER_PERIOD + 1
