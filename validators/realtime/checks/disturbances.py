"""15.4 to 15.6: the frequency in the ten minutes after each large disturbance."""

from decimal import Decimal

from coes_pr22.rules import numeral_15
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Severity, Value
from coes_pr22.validators.inputs.values.numbers import decimals_of
from coes_pr22.validators.realtime.aftermath import Aftermath, aftermaths, deviation_of, shown
from coes_pr22.validators.realtime.clock import MINUTE, SECOND, seconds
from coes_pr22.validators.realtime.disturbances import Sample, events_of
from coes_pr22.validators.realtime.passes import FREQUENCY_MONTHS, frequency_records
from coes_pr22.validators.realtime.ranges import is_slight
from coes_pr22.validators.realtime.records import Grade
from coes_pr22.validators.realtime.settings import DELTA, GREATEST_DELTA, LEAST_CHARACTERISTIC, ON_CHANGE
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.realtime import BandStep, Disturbance, FrequencySample

_CHARTED = 6
"""How many disturbances get a chart: those with the greatest deviation."""


@check(
    *("15.4", "15.6.1", "15.6.2"),
    area="realtime",
    needs=(FrequencySample, Disturbance, DELTA),
    uses=(BandStep, Requirement),
    also_need={"15.4": [BandStep], "15.6.1": [GREATEST_DELTA, LEAST_CHARACTERISTIC]},
    months=FREQUENCY_MONTHS,
)
def evaluate_disturbances(case: Case, log: Log) -> None:
    assessed = []
    for after in aftermaths(case):
        log.days_now.add(after.event.date)
        assessed.append((deviation_of(after.peak) if after.peak else ZERO, after))
        _assess(case, log, after)
    if unseen := sum(event.is_large is True for event in events_of(case)) - len(assessed):
        log.warning("15.2", Message("frequency.unrecorded_events", count=unseen))
    charted = [after for _, after in sorted(assessed, key=lambda pair: -pair[0])[:_CHARTED]]
    for after in each_on_its_day(charted, lambda after: after.event.date):
        log.result("disturbance_trace", after.trace())


def _assess(case: Case, log: Log, after: Aftermath) -> None:
    is_whole, samples = is_slight(after.missing_ms, after.length), after.samples
    if not is_whole:
        _report(log, after, "incomplete", "15.6.2", "frequency.disturbance_gap", at=after.missing_ms)
    if case.readings["disturbance-window"] == "at_the_end":
        last_cycle = after.length - frequency_records(case).cycle
        samples = [one._replace(start=after.length, ms=0) for one in samples[-1:] if one.end > last_cycle]
    _check_deviation(log, after, samples)
    if case.has(BandStep):
        _check_within_band(log, after, samples, bool(case.get(ON_CHANGE)))
        _check_band(log, after)
    back = _check_return(log, after)
    judged = {"15.4": after.allowed(0) is not None, "15.6.1": after.limit is not None, "15.6.2": True}
    for clause in (
        clause for clause, can in judged.items() if can and is_whole and clause not in log.skipped_now
    ):
        log.judged(clause, 1, "rows")
    row: dict[str, Value] = {"instant": after.event.instant, "kind": after.event.kind, "mw": after.event.mw}
    row["deviation_hz"] = shown(deviation_of(after.peak)) if is_whole and after.peak else None
    log.result(
        "disturbances", [row | {"limit_hz": shown(after.limit), "return_seconds": back if is_whole else None}]
    )


def _report(
    log: Log,
    after: Aftermath,
    severity: Severity,
    clause: str,
    key: str,
    expected: Decimal | None = None,
    found: Decimal | None = None,
    at: int = 0,
) -> None:
    remarks = [after.doubt] if after.doubt and severity == "breach" else []
    message = Message(key, instant=after.event.instant, expected=expected, found=found, seconds=seconds(at))
    severity = "warning" if remarks else severity
    log.add(severity, clause, message, **after.event.place, expected=expected, found=found, remarks=remarks)


def _check_deviation(log: Log, after: Aftermath, samples: list[Sample]) -> None:
    peak = max(samples, key=deviation_of, default=None)
    if (
        peak
        and after.limit is not None
        and not numeral_15.within_dynamic_band(deviation_of(peak), after.limit)
    ):
        # A small event's expected deviation can be less than what normal operation allows.
        severity: Severity = (
            "note" if numeral_15.within_central_band(deviation_of(peak), after.delta) else "breach"
        )
        figures = shown(after.limit), shown(deviation_of(peak)), peak.start
        _report(log, after, severity, "15.6.1", "frequency.deviation_too_great", *figures)


def _check_within_band(log: Log, after: Aftermath, samples: list[Sample], on_change: bool) -> None:
    if after.allowed(0) is None:
        _report(log, after, "incomplete", "15.4", "frequency.no_band")
    steps = [
        step.seconds * SECOND for step in after.band if on_change and step.seconds * SECOND <= after.length
    ]
    for one in samples:
        # A value kept on change is known to have lasted into the band's later steps.
        for at in (one.start, *(step for step in steps if one.start < step < one.end)):
            allowed = after.allowed(at)
            if allowed is not None and not numeral_15.within_dynamic_band(deviation_of(one), allowed):
                _report(
                    log, after, "breach", "15.4", "frequency.left_band", allowed, shown(deviation_of(one)), at
                )
                return


def _check_band(log: Log, after: Aftermath) -> None:
    """COES's band against the limits of 15.6."""
    if not after.band:
        return
    widest, last = max(step.deviation for step in after.band), after.allowed(after.length)
    if after.limit is not None:
        as_printed = rounded(after.limit, max(decimals_of(widest), 2))
        if not numeral_15.within_dynamic_band(widest, max(as_printed, after.limit)):
            _report(log, after, "breach", "15.6.1", "frequency.band_too_wide", shown(after.limit), widest)
    if last is not None and not numeral_15.within_central_band(last, after.delta):
        _report(log, after, "warning", "15.6.2", "frequency.band_stays_wide", after.delta, last)


def _check_return(log: Log, after: Aftermath) -> Decimal | None:
    """The seconds that the frequency took to converge, if it did so in time."""

    def is_in_time(taken: Decimal) -> bool:
        return numeral_15.returns_in_time(taken * SECOND / MINUTE)

    # Time that is not surely known counts for the service first, and then as its last sample.
    soonest = after.seconds_to_converge(lambda one: one.grade == Grade.SURE)
    back = after.seconds_to_converge(lambda _: True)
    outside = [
        one for one in after.watched if not numeral_15.within_central_band(deviation_of(one), after.delta)
    ]
    if not is_in_time(back):
        late = next(one for one in outside if not is_in_time(seconds(one.end)))
        figures = after.delta, shown(deviation_of(late)), max(late.start, after.length)
        _report(
            log,
            after,
            "incomplete" if is_in_time(soonest) else "breach",
            "15.6.2",
            "frequency.no_return",
            *figures,
        )
        return None
    if again := next(
        (one for one in outside if seconds(one.start) >= back and one.start <= after.length), None
    ):
        figures = after.delta, shown(deviation_of(again)), again.start
        _report(log, after, "warning", "15.6.2", "frequency.left_again", *figures)
    return back
