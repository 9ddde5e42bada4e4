"""15.1 to 15.3: which time is normal operation, and for how much of it the frequency stays in its band."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from coes_pr22.rules import numeral_15
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_15 import NOMINAL_FREQUENCY, normal_operation_satisfactory
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.realtime.clock import (
    HOUR,
    Span,
    day_of,
    overlap,
    percent,
    seconds,
    slot_of,
    to_instant,
)
from coes_pr22.validators.realtime.disturbances import FrequencyHour, FrequencyRecords, events_of, set_apart
from coes_pr22.validators.realtime.evidence import has_records, in_hour, report_survey
from coes_pr22.validators.realtime.passes import FREQUENCY_MONTHS, frequency_records
from coes_pr22.validators.realtime.ranges import is_slight
from coes_pr22.validators.realtime.settings import DELTA, GREATEST_DELTA, ON_CHANGE
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.realtime import Disturbance, FrequencySample

_UNRECORDED = FrequencyHour(0, 0, 0, 0, 0)


@check(
    *("15.1", "15.2", "15.3", "15.5"),
    area="realtime",
    needs=(FrequencySample, DELTA),
    uses=(Disturbance, Requirement),
    also_need={"15.1": [GREATEST_DELTA]},
    months=FREQUENCY_MONTHS,
)
def evaluate_normal_operation(case: Case, log: Log) -> None:
    records = frequency_records(case)
    _report_events(case, log)
    if not has_records(case, log, "15.3", "frecuencia", records):
        return
    report_survey(log, "15.3", "frecuencia", records)
    if case.get(ON_CHANGE):
        log.assume(Message("realtime.on_change"))
    if foreign := records.foreign:
        values = {"instant": to_instant(foreign.start), "hz": foreign.hz, "seconds": seconds(foreign.ms)}
        log.incomplete("15.3", Message("frequency.foreign", **values), **in_hour(foreign.start // HOUR))
    if not records.hours or not records.assessed:
        if not foreign:
            log.incomplete("15.3", Message("realtime.no_records", table="frecuencia"))
        return
    with judging(day_of(records.assessed[0]), day_of(records.assessed[1] - 1)):
        log.result("frequency_trace", _trace(records, case[DELTA]))
        log.result("frequency_days", _days(records))
        log.result("frequency_recorded", _recorded_rows(records, records.assessed))
        _report_unlisted(case, log, records)
        _judge_share(case, log, records, records.assessed)


def _report_events(case: Case, log: Log) -> None:
    for event in events_of(case):
        log.days_now.add(event.date)
        if event.is_large is None:
            log.incomplete("15.2", Message("realtime.no_rrsf", instant=event.instant), **event.place)
        else:
            log.judged("15.2", len(event.rows), "rows")
            log.recomputed("15.5")
        if len(event.rows) > 1:
            message = Message("frequency.added_up", instant=event.instant, count=len(event.rows), mw=event.mw)
            has_twins = len({(row.kind, row.mw) for row in event.rows}) < len(event.rows)
            remarks = [Message("frequency.twins")] * has_twins
            log.add("warning" if has_twins else "note", "15.5", message, **event.place, remarks=remarks)


def _report_unlisted(case: Case, log: Log, records: FrequencyRecords) -> None:
    if (greatest := case.get(GREATEST_DELTA)) is not None:
        log.judged("15.1", len(records.hours), "periods")
    for start, _, hz in records.unlisted:
        message = Message("frequency.unlisted", instant=to_instant(start), hz=hz, greatest=greatest)
        deviation = numeral_15.frequency_deviation(hz)
        log.warning(
            "15.1", message, **in_hour(start // HOUR), expected=greatest, found=deviation, repeats="day"
        )


def _total(hours: Iterable[FrequencyHour]) -> FrequencyHour:
    return FrequencyHour(*map(sum, zip(*hours, strict=True)))


def _judge_share(case: Case, log: Log, records: FrequencyRecords, span: Span) -> None:
    seen, apart = _total(records.hours.values()), set_apart(events_of(case))
    normal = span[1] - span[0] - overlap(apart, *span)
    if not normal:
        log.warning("15.3", Message("frequency.no_normal_cycles"))
        return

    def satisfies(in_band: int) -> bool:
        return normal_operation_satisfactory(Decimal(in_band), Decimal(normal))

    missing, most = normal - seen.normal, normal - seen.surely_outside
    share, due = percent(seen.in_band, seen.normal), rounded(100 * numeral_15.CENTRAL_SHARE.in_force(), 0)
    first, last = map(to_instant, records.span or span)
    told = Message(
        "frequency.share", first=first, last=last, found=share, expected=due, seconds=seconds(seen.normal)
    )
    bounds = {"least": percent(seen.in_band, normal), "most": percent(most, normal)}
    remarks = [Message("frequency.range", seconds=seconds(most - seen.in_band), **bounds)] * (
        most > seen.in_band
    )
    if satisfies(seen.in_band) or not satisfies(most):
        log.judged("15.3", _cycles(seen.normal, records), "cycles")
    if not satisfies(most):
        worst = max(sorted(records.hours), key=lambda hour: records.hours[hour].surely_outside)
        day, period = slot_of(worst)
        remarks.append(Message("frequency.worst_hour", date=day, period=period))
        log.breach("15.3", told, **in_hour(worst), expected=due, found=share, remarks=remarks)
    elif satisfies(seen.in_band) and is_slight(missing, normal):
        log.note("15.3", told, expected=due, found=share, remarks=remarks)
    else:
        hours = range(span[0] // HOUR, (span[1] - 1) // HOUR + 1)
        first_short = next(hour for hour in hours if _is_short(records, hour, span))
        if satisfies(seen.in_band):
            log.warning("15.3", told, **in_hour(first_short), expected=due, found=share, remarks=remarks)
        else:
            remarks.append(Message("frequency.undecided"))
            log.incomplete("15.3", told, **in_hour(first_short), expected=due, found=share, remarks=remarks)


def _is_short(records: FrequencyRecords, hour: int, span: Span) -> bool:
    seen = records.hours.get(hour, _UNRECORDED)
    return seen.recorded - seen.likely < overlap([span], hour * HOUR, (hour + 1) * HOUR)


def _cycles(ms: int, records: FrequencyRecords) -> int:
    return (ms + records.cycle // 2) // records.cycle


def _days(records: FrequencyRecords) -> Iterator[dict[str, Value]]:
    for day, hours in grouped(sorted(records.hours), lambda hour: slot_of(hour)[0]).items():
        seen = _total(records.hours[hour] for hour in hours)
        yield {
            "date": day,
            "normal_cycles": _cycles(seen.normal, records),
            "cycles_in_band": _cycles(seen.in_band, records),
            "percent": percent(seen.in_band, seen.normal),
        }


def _recorded_rows(records: FrequencyRecords, span: Span) -> Iterator[dict[str, Value]]:
    """Of each day that has any record."""
    for day in sorted({hour // 24 for hour in records.hours}):
        for hour in range(day * 24, (day + 1) * 24):
            if due := overlap([span], hour * HOUR, (hour + 1) * HOUR):
                (date, period), recorded = slot_of(hour), records.hours.get(hour, _UNRECORDED).recorded
                share = {
                    "recorded_percent": percent(recorded, due),
                    "missing_seconds": seconds(due - recorded),
                }
                yield {"date": date, "period": period, **share}


def _trace(records: FrequencyRecords, delta: Decimal) -> Iterator[dict[str, Value]]:
    nominal = NOMINAL_FREQUENCY.in_force()
    for step in range(min(records.extremes, default=0), max(records.extremes, default=-1) + 1):
        low, high = (
            None if hz is None else rounded(Decimal(repr(hz)), 4)
            for hz in records.extremes.get(step, (None, None))
        )
        yield {
            "instant": to_instant(step * records.step),
            "lowest_hz": low,
            "highest_hz": high,
            "band_low_hz": nominal - delta,
            "band_high_hz": nominal + delta,
        }
