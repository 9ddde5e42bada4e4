"""Anexo VII: what a ramp test shows, and the terms that follow it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import groupby
from typing import Literal, NamedTuple

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO, maximum, minimum
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Gradient, Power, Seconds, Truth
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.rules.numeral_08 import RESPONSE_LIMIT
from coes_pr22.rules.working_days import Calendar, Term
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
def band_of_urs(bands_of_groups: Iterable[Power], qualified_band: Power | None = None) -> Power:
    """Of the groups that are able to serve."""
    total = sum(bands_of_groups, ZERO)
    return total if qualified_band is None else min(total, qualified_band)


@rule("VII.2.7")
def group_is_out(day: date, first: date | None, last: date | None) -> bool:
    return bool(first or last) and (first or date.min) <= day <= (last or date.max)


@rule("VII.2.7")
def band_is_overstated(declared_band: Power, band_of_groups: Power) -> bool:
    return declared_band > band_of_groups


@rule("VII.2.8")
def report_term(tests: date, calendar: Calendar) -> Term:
    return calendar.term(tests, REPORT_DAYS)


@rule("VII.2.9")
def comments_term(report: date, calendar: Calendar) -> Term:
    return calendar.term(report, COMMENT_DAYS)


@rule("VII.2.9")
def final_notice_term(report: date | None, comments: date | None, calendar: Calendar) -> Term | None:
    heard = comments or (report and comments_term(report, calendar).due)
    return calendar.term(heard, NOTICE_DAYS) if heard else None


class Sample(NamedTuple):
    second: Seconds
    mw: Power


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


@rule("VII.2.2", "VII.2.3", "VII.2.4")
def measure_ramp(samples: Sequence[Sample], target: Power, tolerance: Power, *, upward: bool) -> Ramp:
    """`samples` are in order of time, and the first is the power when the order was given."""
    sign, start = 1 if upward else -1, samples[0].mw
    progress = [sign * (sample.mw - start) for sample in samples]
    ordered = sign * (target - start)
    climb = _sustained_movement(progress, tolerance)
    if not climb:
        waited = samples[-1].second
        return Ramp(waited, None, ZERO, ZERO, start, is_cut_short=waited < TEST_RESPONSE_LIMIT)
    moved, furthest = climb[0], max(progress[index] for index in climb)
    has_arrived = furthest >= ordered - tolerance
    last = _arrival(progress, climb, (ordered if has_arrived else furthest) - tolerance, tolerance)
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


def _sustained_movement(progress: list[Decimal], tolerance: Decimal) -> list[int]:
    """The unbroken run away from the start that goes furthest. A lone sample that returns is noise."""
    runs = [
        list(run)
        for is_away, run in groupby(range(len(progress)), lambda i: progress[i] > tolerance)
        if is_away
    ]
    sustained = [run for run in runs if len(run) > 1 or run[-1] == len(progress) - 1]
    return max(sustained, key=lambda run: max(progress[index] for index in run), default=[])


def _arrival(progress: list[Decimal], climb: list[int], goal: Decimal, tolerance: Decimal) -> int:
    """The first sample at the goal, unless the group falls back at once and gets there again."""
    *earlier, final = [index for index in climb if progress[index] >= goal]
    return next((index for index in earlier if progress[index + 1] >= goal - tolerance), final)


@rule("VII.2.2", "VII.2.3")
def ramp_starts_at_the_limit(first: Sample, limit: Power, tolerance: Power) -> bool:
    return not first.second and abs(first.mw - limit) <= tolerance


@rule("8.1.3.c")
def response_shown_by(ramp: Ramp) -> Seconds | None:
    """`None` if the samples straddle the limit. A group that never moved took longer than its record."""
    if ramp.response is None:
        return ramp.at_rest
    return None if ramp.at_rest < RESPONSE_LIMIT <= ramp.response else ramp.response


@rule("VII.2.4")
def responds_in_test(ramp: Ramp) -> bool | None:
    """`None` if the samples straddle the limit."""
    if ramp.response is not None and response_passes_test(ramp.response):
        return True
    return False if ramp.at_rest >= TEST_RESPONSE_LIMIT else None


@rule("VII.2.6")
def regulating_limits(
    floor: Power, ceiling: Power, ramps: Mapping[Direction, Ramp], least_gradient: Gradient | None
) -> tuple[Power, Power] | None:
    """`None` unless both ramps show that the group passed."""
    if len(ramps) < len(DIRECTIONS) or not all(map(responds_in_test, ramps.values())):
        return None
    gradients = [ramp.gradient for ramp in ramps.values()]
    if least_gradient is not None and not gradient_passes_test(min(gradients), least_gradient):
        return None
    return tested_lower_limit(floor, ramps["bajar"].reach), tested_upper_limit(ceiling, ramps["subir"].reach)
