"""6.2.2: the least response that the system must give to a large imbalance."""

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.units import Minutes, Power, Seconds, Truth
from coes_pr22.spec.parameters import parameter

START_SECONDS = parameter("system_response_start")
FULL_MINUTES = parameter("system_response_full")
SUSTAINED_MINUTES = parameter("system_response_sustained")


@formula("6.2.2")
def calls_for_full_response(disturbance_size: Power, programmed_rrsf: Power) -> Truth:
    return disturbance_size >= programmed_rrsf


@formula("6.2.2")
def system_response_starts_in_time(seconds_to_start: Seconds) -> Truth:
    return seconds_to_start <= START_SECONDS


@formula("6.2.2")
def system_response_full_in_time(minutes_to_full: Minutes) -> Truth:
    return minutes_to_full <= FULL_MINUTES


@formula("6.2.2")
def system_response_sustained(minutes_sustained: Minutes) -> Truth:
    return minutes_sustained >= SUSTAINED_MINUTES
