"""Numeral 6: staying connected, and the least response that the system must give to a large imbalance."""

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Minutes, Power, Seconds, Truth
from coes_pr22.spec.parameters import parameter

START_SECONDS = parameter("system_response_start")
FULL_MINUTES = parameter("system_response_full")
SUSTAINED_MINUTES = parameter("system_response_sustained")
_MINUTE = 60


@formula("6.1")
def left_while_programmed(seconds_disconnected: Seconds, programmed_reserve: Power) -> Truth:
    return (seconds_disconnected > ZERO) & (programmed_reserve > ZERO)


@formula("6.2.2")
def calls_for_full_response(disturbance_size: Power, programmed_rrsf: Power) -> Truth:
    return disturbance_size >= programmed_rrsf


@formula("6.2.2")
def system_response_starts_in_time(seconds_to_start: Seconds) -> Truth:
    return seconds_to_start <= START_SECONDS


@formula("6.2.2")
def system_response_full_in_time(minutes_to_full: Minutes) -> Truth:
    return minutes_to_full <= FULL_MINUTES


@rule("6.2.2")
def full_in_time_from_its_start(minutes_to_full: Minutes, seconds_to_start: Seconds | None) -> bool:
    """A start that is late, or not stated, counts as the latest allowed."""
    head_start = START_SECONDS if seconds_to_start is None else min(seconds_to_start, START_SECONDS)
    return system_response_full_in_time(minutes_to_full - head_start / _MINUTE)


@formula("6.2.2")
def system_response_sustained(minutes_sustained: Minutes) -> Truth:
    return minutes_sustained >= SUSTAINED_MINUTES
