"""Anexo I: the constants of the PI controller (I.2.9) and the availability of the AGC (I.1.9)."""

from decimal import Decimal

from coes_pr22.rules import anexo_i
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.realtime.clock import HOUR, hour_of, overlap, seconds
from coes_pr22.validators.realtime.records import outages
from coes_pr22.validators.tables.base.problems import InputError, Problem

_CONSTANTS = (
    ("ganancia_pi", anexo_i.pi_gain_allowed, anexo_i.LOWEST_GAIN, anexo_i.HIGHEST_GAIN),
    (
        "constante_pi_s",
        anexo_i.pi_time_allowed,
        anexo_i.SHORTEST_TIME_CONSTANT,
        anexo_i.LONGEST_TIME_CONSTANT,
    ),
)


@check("I.2.9", area="realtime", needs=("parametros.ganancia_pi|parametros.constante_pi_s",))
def pi_constants_within_bounds(case: Case, log: Log) -> None:
    log.has_run = True  # Part of the clause is judged even if the rest is skipped.
    for name, is_allowed, low, high in _CONSTANTS:
        value: Decimal | None = case.settings.get(name)
        if value is None:
            log.skip("I.2.9", [f"parametros.{name}"])
        elif not is_allowed(value):
            message = Message(f"realtime.{name}", value=value, low=low, high=high)
            log.breach("I.2.9", message, expected=low if value < low else high, found=value)


@check(
    "I.1.9",
    area="realtime",
    needs=("agc_apagado", "parametros.disponibilidad_desde", "parametros.disponibilidad_hasta"),
)
def agc_is_available(case: Case, log: Log) -> None:
    first, last = case.settings["disponibilidad_desde"], case.settings["disponibilidad_hasta"]
    if last < first:
        raise InputError([Problem(Message("realtime.span_reversed"), "disponibilidad_hasta")])
    start, end = hour_of((first, PERIODS[0])) * HOUR, (hour_of((last, PERIODS[-1])) + 1) * HOUR
    off = seconds(overlap(outages(case), start, end))
    share = anexo_i.agc_availability(off, seconds(end - start))
    percent, least = rounded(100 * share, 6), rounded(100 * anexo_i.LOWEST_AVAILABILITY, 2)
    log.result("agc_availability", [{"first": first, "last": last, "off_seconds": off, "percent": percent}])
    log.assume(Message("realtime.availability_scope"))
    if not anexo_i.agc_available_enough(share):
        message = Message(
            "realtime.unavailable", first=first, last=last, seconds=off, found=percent, expected=least
        )
        log.breach("I.1.9", message, date=first, expected=least, found=percent)
