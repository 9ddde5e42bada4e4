"""Anexo I: the constants of the PI controller (I.2.9) and the availability of the AGC (I.1.9)."""

from coes_pr22.rules import anexo_i
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import either
from coes_pr22.validators.realtime.clock import HOUR, hour_of, overlap, seconds
from coes_pr22.validators.realtime.records import outages
from coes_pr22.validators.realtime.settings import AVAILABLE_FROM, AVAILABLE_THROUGH, PI_GAIN, PI_TIME
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.realtime import AgcOutage


@check("I.2.9", area="realtime", needs=(either(PI_GAIN, PI_TIME),))
def pi_constants_within_bounds(case: Case, log: Log) -> None:
    gains = anexo_i.LOWEST_GAIN, anexo_i.HIGHEST_GAIN
    times = anexo_i.SHORTEST_TIME_CONSTANT, anexo_i.LONGEST_TIME_CONSTANT
    for constant, is_allowed, bounds, key in (
        (PI_GAIN, anexo_i.pi_gain_allowed, gains, "realtime.gain_out_of_bounds"),
        (PI_TIME, anexo_i.pi_time_allowed, times, "realtime.time_out_of_bounds"),
    ):
        if (value := case.get(constant)) is None:
            log.skip("I.2.9", [constant])
            continue
        log.judged("I.2.9", 1, "figures")
        if not is_allowed(value):
            low, high = (bound.in_force() for bound in bounds)
            nearest = min(max(value, low), high)
            log.breach("I.2.9", Message(key, value=value, low=low, high=high), expected=nearest, found=value)


@check("I.1.9", area="realtime", needs=(AgcOutage, AVAILABLE_FROM, AVAILABLE_THROUGH))
def agc_is_available(case: Case, log: Log) -> None:
    first, last = case[AVAILABLE_FROM], case[AVAILABLE_THROUGH]
    if last < first:
        raise InputError([Problem(Message("realtime.span_reversed"), AVAILABLE_THROUGH.key)])
    log.days_now |= {first, last}
    start, end = hour_of((first, PERIODS[0])) * HOUR, (hour_of((last, PERIODS[-1])) + 1) * HOUR
    off = seconds(overlap(outages(case), start, end))
    with judging(first, last):
        share = anexo_i.agc_availability(off, seconds(end - start))
        is_enough, least = anexo_i.agc_available_enough(share), anexo_i.LOWEST_AVAILABILITY.in_force()
    percent, least_percent = rounded(100 * share, 6), rounded(100 * least, 2)
    log.result("agc_availability", [{"first": first, "last": last, "off_seconds": off, "percent": percent}])
    log.assume(Message("realtime.availability_scope"))
    log.judged("I.1.9", (last - first).days + 1, "days")
    if not is_enough:
        message = Message(
            "realtime.unavailable", first=first, last=last, seconds=off, found=percent, expected=least_percent
        )
        log.breach("I.1.9", message, date=first, expected=least_percent, found=percent)
