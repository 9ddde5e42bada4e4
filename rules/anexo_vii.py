"""Anexo VII: what a ramp test shows, and the terms that follow it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal, NamedTuple

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum, minimum
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Gradient, Power, Seconds, Truth
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.spec.parameters import parameter

TEST_RESPONSE_LIMIT = parameter("test_response")
SECONDS_PER_MINUTE = parameter("ramp_seconds_per_minute")
REPORT_DAYS = parameter("test_report_days")
COMMENT_DAYS = parameter("test_comment_days")
NOTICE_DAYS = parameter("qualification_notice_days")

Outcome = Literal["apta", "no_apta"]


@rule("VII.1.1")
def was_tested_by(day: date, test_date: date | None) -> bool:
    return test_date is not None and test_date <= day


@rule("VII.2.9", "VII.1.2")
def outcome_on(day: date, notice: date | None, outcome: Outcome | None) -> Outcome | None:
    """A notice whose outcome is not recorded is taken as favourable."""
    return (outcome or "apta") if notice and notice <= day else None


@formula("VII.2.2", symbol="G_s")
def loading_gradient(ramp_start_power: Power, ramp_end_power: Power, ramp_duration: Seconds) -> Gradient:
    return (ramp_end_power - ramp_start_power) * SECONDS_PER_MINUTE / ramp_duration


@formula("VII.2.3", symbol="G_b")
def unloading_gradient(ramp_start_power: Power, ramp_end_power: Power, ramp_duration: Seconds) -> Gradient:
    return (ramp_start_power - ramp_end_power) * SECONDS_PER_MINUTE / ramp_duration


@formula("VII.2.4")
def response_passes_test(response_delay: Seconds) -> Truth:
    return response_delay <= TEST_RESPONSE_LIMIT


@formula("VII.2.5")
def gradient_passes_test(load_gradient: Gradient, technical_note_gradient: Gradient) -> Truth:
    return load_gradient > technical_note_gradient


@formula("VII.2.6", symbol="LSR")
def tested_upper_limit(band_ceiling: Power, ramp_end_power: Power) -> Power:
    return minimum(band_ceiling, ramp_end_power)


@formula("VII.2.6", symbol="LIR")
def tested_lower_limit(band_floor: Power, ramp_end_power: Power) -> Power:
    return maximum(band_floor, ramp_end_power)


@formula("VII.2.7", symbol="B")
def band_of_group(band_floor: Power, band_ceiling: Power) -> Power:
    """What one group able to serve adds to the band of its URS."""
    return maximum(band_ceiling - band_floor, ZERO)


@rule("VII.2.7")
def band_of_urs(bands_of_groups: Iterable[Decimal], qualified_band: Decimal | None = None) -> Decimal:
    """Of the groups that are able to serve."""
    total = sum(bands_of_groups, ZERO)
    return total if qualified_band is None else min(total, qualified_band)


@rule("VII.2.7")
def group_is_out(day: date, first: date | None, last: date | None) -> bool:
    return bool(first or last) and (first or date.min) <= day <= (last or date.max)


class Sample(NamedTuple):
    second: Decimal
    mw: Decimal


@dataclass(frozen=True)
class Ramp:
    at_rest: Decimal
    """The last second at which the group had not moved. Its response began after it."""
    response: Decimal | None
    """The first second at which it had moved, if it ever did."""
    gradient: Decimal
    best_gradient: Decimal
    """Had the group arrived just after the sample before the one that shows it there."""
    reach: Decimal
    """The limit ordered if the group got there, else the furthest that it went."""
    is_cut_short: bool
    """The record ends before it shows how far the group goes."""


def measure_ramp(samples: Sequence[Sample], target: Decimal, tolerance: Decimal, *, upward: bool) -> Ramp:
    """`samples` are in order of time, and the first is the power when the order was given."""
    sign, start = 1 if upward else -1, samples[0].mw
    progress = [sign * (sample.mw - start) for sample in samples]
    moved = next((index for index, mw in enumerate(progress) if mw > tolerance), None)
    if moved is None:
        waited = samples[-1].second
        return Ramp(waited, None, ZERO, ZERO, start, is_cut_short=waited < TEST_RESPONSE_LIMIT)
    furthest, ordered = max(progress), sign * (target - start)
    has_arrived = furthest >= ordered - tolerance
    goal = (ordered if has_arrived else furthest) - tolerance
    last = next(index for index in range(moved, len(samples)) if progress[index] >= goal)
    first, end = samples[moved if last > moved else moved - 1], samples[last]
    gradient = loading_gradient if upward else unloading_gradient
    soonest = samples[last - 1].second - first.second
    return Ramp(
        at_rest=samples[moved - 1].second,
        response=samples[moved].second,
        gradient=gradient(first.mw, end.mw, end.second - first.second),
        best_gradient=gradient(first.mw, end.mw, soonest) if soonest else Decimal("Infinity"),
        reach=target if has_arrived else start + sign * furthest,
        is_cut_short=not has_arrived and progress[-1] > max(progress[:-1]),
    )


@rule("VII.2.4")
def responds_in_test(ramp: Ramp) -> bool | None:
    """`None` if the samples straddle the limit."""
    if ramp.response is not None and response_passes_test(ramp.response):
        return True
    return False if ramp.at_rest >= TEST_RESPONSE_LIMIT else None


@rule("VII.2.6")
def regulating_limits(
    floor: Decimal, ceiling: Decimal, ramps: Mapping[Direction, Ramp], least_gradient: Decimal | None
) -> tuple[Decimal, Decimal] | None:
    """`None` unless both ramps show that the group passed."""
    if len(ramps) < len(DIRECTIONS) or not all(map(responds_in_test, ramps.values())):
        return None
    gradients = [ramp.gradient for ramp in ramps.values()]
    if least_gradient is not None and not gradient_passes_test(min(gradients), least_gradient):
        return None
    return tested_lower_limit(floor, ramps["bajar"].reach), tested_upper_limit(ceiling, ramps["subir"].reach)
