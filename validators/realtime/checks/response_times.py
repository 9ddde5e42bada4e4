"""6.2.2: how soon the system answered an imbalance as large as its reserve, and for how long."""

from decimal import Decimal

from coes_pr22.rules import numeral_06
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.spec.parameters import Parameter
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Severity
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.realtime.disturbances import Event, events_of
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.realtime import Disturbance

_TIMES = {
    name: column(Disturbance, name) for name in ("seconds_to_start", "minutes_to_full", "minutes_sustained")
}


@check("6.2.2", area="realtime", needs=(either(*_TIMES.values()),), uses=(Requirement,))
def system_responds_in_time(case: Case, log: Log) -> None:
    if absent := case.missing(*_TIMES.values()):
        log.skip("6.2.2", absent)
    for event in each_on_its_day(events_of(case)):
        log.days_now.add(event.date)
        if event.rrsf is None:
            log.incomplete("6.2.2", Message("realtime.no_rrsf", instant=event.instant), **event.place)
            continue
        log.judged("6.2.2", len(event.rows), "rows")
        if numeral_06.calls_for_full_response(event.mw, event.rrsf):
            _check_times(event, case, log)


def _check_times(event: Event, case: Case, log: Log) -> None:
    def report(severity: Severity, key: str, allowed: Parameter, found: Decimal) -> None:
        message = Message(key, instant=event.instant, expected=allowed.in_force(), found=found)
        log.add(severity, "6.2.2", message, **event.place, expected=allowed.in_force(), found=found)

    # The system gave one response, so any of the event's rows may state its times.
    stated = {name: [t for row in event.rows if (t := getattr(row, name)) is not None] for name in _TIMES}
    if any(not times and case.has(_TIMES[name]) for name, times in stated.items()):
        log.incomplete("6.2.2", Message("realtime.no_times", instant=event.instant), **event.place)
    start, full, held = (next(iter(times), None) for times in stated.values())
    if start is not None and not numeral_06.system_response_starts_in_time(start):
        report("breach", "realtime.starts_late", numeral_06.START_SECONDS, start)
    if full is not None and not numeral_06.system_response_full_in_time(full):
        if numeral_06.full_in_time_from_its_start(full, start):
            report("warning", "realtime.full_barely_late", numeral_06.FULL_MINUTES, full)
        else:
            report("breach", "realtime.full_late", numeral_06.FULL_MINUTES, full)
    if held is not None and not numeral_06.system_response_sustained(held):
        report("warning", "realtime.not_sustained", numeral_06.SUSTAINED_MINUTES, held)
