"""15.3: the share of normal cycles in which the frequency stays within the central band."""

from collections.abc import Iterator
from decimal import Decimal

from coes_pr22.rules import numeral_15
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.realtime.clock import HOUR, seconds, slot_at, slot_of, to_instant
from coes_pr22.validators.realtime.disturbances import FrequencyRecords, events_of
from coes_pr22.validators.realtime.passes import frequency_records
from coes_pr22.validators.realtime.recorded_hours import by_day, report_repeats


@check(
    "15.2",
    "15.3",
    area="realtime",
    needs=("frecuencia", "parametros.delta_hz"),
    uses=("perturbaciones", "requerimiento"),
)
def evaluate_normal_operation(case: Case, log: Log) -> None:
    records = frequency_records(case)
    for event in events_of(case):
        if event.is_large is None:
            day, period = slot_at(event.row.instant)
            message = Message("realtime.no_rrsf", instant=event.row.instant)
            log.incomplete("15.2", message, date=day, period=period, row=event.row)
    if not records.span or not records.hours:
        key = "realtime.no_records_in_month" if case.month else "realtime.no_records"
        log.incomplete("15.3", Message(key, table="frecuencia", month=str(case.month)))
        return
    first, last = map(to_instant, records.span)
    log.assume(Message("realtime.span", table="frecuencia", first=first, last=last))
    report_repeats(log, "15.3", "frecuencia", records.repeats, records.first_repeat)
    log.result("frequency_trace", _trace(records, case.settings["delta_hz"]))
    log.result("frequency_days", _days(records))
    known_ms, cycles, normal, in_band = map(sum, zip(*records.hours.values(), strict=True))
    missing_ms = records.end - records.span[0] - known_ms
    if missing_ms:
        day, period = slot_of(_first_short_hour(records, records.span[0]))
        message = Message("realtime.frequency_gap", seconds=seconds(missing_ms), date=day, period=period)
        log.incomplete("15.3", message, date=day, period=period)
    if not normal:
        log.warning("15.3", Message("realtime.no_normal_cycles"))
        return
    percent, least = _percent(in_band, normal), rounded(100 * numeral_15.CENTRAL_SHARE, 0)
    what = {"first": first, "last": last, "found": percent, "expected": least, "cycles": normal}
    # The service is faulted only if it would fail even with every missing cycle in the band.
    unseen = Decimal(missing_ms * cycles) / known_ms
    if not numeral_15.normal_operation_satisfactory(in_band + unseen, normal + unseen):
        worst = max(
            sorted(records.hours), key=lambda h: records.hours[h].normal_cycles - records.hours[h].in_band
        )
        day, period = slot_of(worst)
        message = Message("realtime.outside_band", date=day, period=period, **what)
        log.breach("15.3", message, date=day, period=period, expected=least, found=percent)
    else:
        log.note("15.3", Message("realtime.share_in_band", **what), expected=least, found=percent)


def _percent(part: int, whole: int) -> Decimal | None:
    """Rounded down, so that a share short of the threshold never shows as reaching it."""
    return Decimal(1_000_000 * part // whole).scaleb(-4) if whole else None


def _first_short_hour(records: FrequencyRecords, start: int) -> int:
    hour = start // HOUR
    while hour in records.hours and records.hours[hour].known_ms == (hour + 1) * HOUR - max(
        start, hour * HOUR
    ):
        hour += 1
    return hour


def _days(records: FrequencyRecords) -> Iterator[dict[str, Value]]:
    for day, hours, _ in by_day(records.hours):
        normal = sum(records.hours[hour].normal_cycles for hour in hours)
        in_band = sum(records.hours[hour].in_band for hour in hours)
        yield {
            "date": day,
            "normal_cycles": normal,
            "cycles_in_band": in_band,
            "percent": _percent(in_band, normal),
        }


def _trace(records: FrequencyRecords, delta: Decimal) -> Iterator[dict[str, Value]]:
    for step in range(min(records.extremes), max(records.extremes) + 1):
        low, high = (
            None if hz is None else rounded(Decimal(repr(hz)), 4)
            for hz in records.extremes.get(step, (None, None))
        )
        yield {
            "instant": to_instant(step * records.step),
            "lowest_hz": low,
            "highest_hz": high,
            "band_low_hz": numeral_15.NOMINAL_FREQUENCY - delta,
            "band_high_hz": numeral_15.NOMINAL_FREQUENCY + delta,
        }
