"""15.4 and 15.6: the frequency in the ten minutes after each large disturbance."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.rules import numeral_15
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_15 import NOMINAL_FREQUENCY, frequency_deviation
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Severity, Value
from coes_pr22.validators.realtime.clock import MINUTE, SECOND, overlap, seconds, slot_at
from coes_pr22.validators.realtime.disturbances import WINDOW_MS, Event, Sample, events_of
from coes_pr22.validators.realtime.passes import frequency_records
from coes_pr22.validators.tables.realtime import BandStep

_CHART_STEP = 5 * SECOND
_CHARTED = 6
"""How many disturbances get a chart: those with the greatest deviation."""


@dataclass(frozen=True)
class Aftermath:
    event: Event
    readings: list[Sample]
    """Each `start` counts from the event."""
    band: list[BandStep]
    limit: Decimal | None
    """The maximum deviation of 15.6.1, as far as the settings give it."""
    doubt: Message | None
    """Why a failure after this event is only a warning."""

    @property
    def peak(self) -> Sample | None:
        return max(self.readings, key=lambda reading: frequency_deviation(reading.hz), default=None)

    @property
    def deviation(self) -> Decimal | None:
        return frequency_deviation(self.peak.hz) if self.peak else None

    @property
    def missing_ms(self) -> int:
        return WINDOW_MS - overlap(((r.start, r.start + r.ms) for r in self.readings), 0, WINDOW_MS)

    def allowed(self, ms: int) -> Decimal | None:
        return next((step.deviation for step in reversed(self.band) if step.seconds * SECOND <= ms), None)

    def report(
        self,
        log: Log,
        severity: Severity,
        clause: str,
        key: str,
        expected: Value = None,
        found: Value = None,
        **more: object,
    ) -> None:
        row = self.event.row
        day, period = slot_at(row.instant)
        remarks = [self.doubt] if self.doubt and severity == "breach" else []
        message = Message(f"realtime.{key}", instant=row.instant, expected=expected, found=found, **more)
        severity = "warning" if remarks else severity
        log.add(
            severity,
            clause,
            message,
            date=day,
            period=period,
            expected=expected,
            found=found,
            row=row,
            remarks=remarks,
        )


@check(
    *("15.4", "15.6.1", "15.6.2"),
    area="realtime",
    needs=("frecuencia", "perturbaciones", "parametros.delta_hz"),
    uses=("banda_dinamica", "requerimiento"),
)
def evaluate_disturbances(case: Case, log: Log) -> None:
    if missing := case.missing("parametros.delta_maxima_hz", "parametros.caracteristica_minima_mw_hz"):
        log.skip("15.6.1", missing)
    if not case.has("banda_dinamica"):
        log.skip("15.4", ["banda_dinamica"])
    delta, aftermaths = case.settings["delta_hz"], list(_aftermaths(case))
    if unseen := sum(event.is_large is True for event in events_of(case)) - len(aftermaths):
        log.warning("15.2", Message("realtime.unrecorded_events", count=unseen))
    for after in aftermaths:
        if after.missing_ms:
            after.report(log, "incomplete", "15.6.2", "disturbance_gap", seconds=seconds(after.missing_ms))
        _check_deviation(after, delta, log)
        if case.has("banda_dinamica"):
            _check_band(after, delta, log)
        back = _check_return(after, delta, log)
        row: dict[str, Value] = {"instant": after.event.row.instant, "kind": after.event.row.kind}
        row |= {
            "mw": after.event.row.mw,
            "deviation_hz": None if after.missing_ms else _shown(after.deviation),
        }
        log.result("disturbances", [row | {"limit_hz": _shown(after.limit), "return_seconds": back}])
    for after in sorted(aftermaths, key=lambda after: -(after.deviation or 0))[:_CHARTED]:
        log.result("disturbance_trace", _trace(after, delta) if after.readings else ())


def _shown(hz: Decimal | None) -> Decimal | None:
    return None if hz is None else rounded(hz, 4)


def _aftermaths(case: Case) -> Iterator[Aftermath]:
    """The large disturbances whose ten minutes meet the span of the records."""
    records, events = frequency_records(case), events_of(case)
    greatest, characteristic = (
        case.settings.get(n) for n in ("delta_maxima_hz", "caracteristica_minima_mw_hz")
    )
    for event in events:
        if not (event.is_large and records.span and records.span[0] - WINDOW_MS < event.start < records.end):
            continue
        limit = greatest
        if greatest is not None and characteristic:
            limit = numeral_15.greatest_deviation(event.row.mw, characteristic, greatest)
        yield Aftermath(
            event,
            [r._replace(start=r.start - event.start) for r in records.after.get(event.start, ())],
            sorted(
                (s for s in case.rows(BandStep) if s.instant == event.row.instant), key=lambda s: s.seconds
            ),
            limit,
            _doubt(event, events),
        )


def _doubt(event: Event, events: list[Event]) -> Message | None:
    if any(o.is_large is not False and 0 < abs(o.start - event.start) <= WINDOW_MS for o in events):
        return Message("realtime.overlaps")
    # The threshold of 15.2 can also be read as covering the loss of generation.
    if event.rrsf is not None and not numeral_15.load_change_is_large(event.row.mw, event.rrsf):
        return Message("realtime.small_trip")
    return None


def _check_deviation(after: Aftermath, delta: Decimal, log: Log) -> None:
    peak, deviation, limit = after.peak, after.deviation, after.limit
    if peak and deviation and limit is not None and not numeral_15.within_dynamic_band(deviation, limit):
        # A small event's expected deviation can be less than what normal operation allows.
        severity: Severity = "note" if numeral_15.within_central_band(deviation, delta) else "breach"
        at = seconds(max(peak.start, 0))
        after.report(
            log, severity, "15.6.1", "deviation_too_great", _shown(limit), _shown(deviation), seconds=at
        )


def _check_band(after: Aftermath, delta: Decimal, log: Log) -> None:
    """The frequency against COES's band, and the band against the limits of 15.6."""
    if after.allowed(0) is None:
        after.report(log, "incomplete", "15.4", "no_band")
    for reading in after.readings:
        allowed, deviation = after.allowed(max(reading.start, 0)), frequency_deviation(reading.hz)
        if allowed is not None and not numeral_15.within_dynamic_band(deviation, allowed):
            at = seconds(max(reading.start, 0))
            after.report(log, "breach", "15.4", "left_band", allowed, _shown(deviation), seconds=at)
            break
    if after.band:
        widest, last = max(step.deviation for step in after.band), after.allowed(WINDOW_MS)
        if after.limit is not None and widest > rounded(
            after.limit, max(-int(widest.as_tuple().exponent), 2)
        ):
            after.report(log, "breach", "15.6.1", "band_too_wide", _shown(after.limit), widest)
        if last is not None and not numeral_15.within_central_band(last, delta):
            after.report(log, "warning", "15.6.2", "band_stays_wide", delta, last)


def _check_return(after: Aftermath, delta: Decimal, log: Log) -> Decimal | None:
    """The seconds until the frequency is first back in the central band after its worst point."""

    def is_inside(reading: Sample) -> bool:
        return numeral_15.within_central_band(frequency_deviation(reading.hz), delta)

    peak = after.peak
    if peak is None:
        return None
    back = (
        0
        if is_inside(peak)
        else next((r.start for r in after.readings if r.start > peak.start and is_inside(r)), None)
    )
    last = after.readings[-1]
    ends_at = _shown(frequency_deviation(last.hz))
    if back is not None and numeral_15.returns_in_time(Decimal(back) / MINUTE):
        if not is_inside(last) and not after.missing_ms:
            after.report(log, "warning", "15.6.2", "left_again", delta, ends_at, seconds=seconds(back))
        return None if after.missing_ms else seconds(back)
    if not after.missing_ms:
        after.report(log, "breach", "15.6.2", "no_return", delta, ends_at)
    return None


def _trace(after: Aftermath, delta: Decimal) -> Iterator[dict[str, Value]]:
    worst: dict[int, Decimal] = {}
    for reading in after.readings:
        step = max(reading.start, 0) // _CHART_STEP
        worst[step] = max(worst.get(step, reading.hz), reading.hz, key=frequency_deviation)
    for step in range(WINDOW_MS // _CHART_STEP + 1):
        allowed = after.allowed(step * _CHART_STEP) if after.band else after.limit
        yield {
            "instant": after.event.row.instant,
            "seconds": step * _CHART_STEP // SECOND,
            "hz": _shown(worst.get(step)),
            "band_low_hz": NOMINAL_FREQUENCY - delta,
            "band_high_hz": NOMINAL_FREQUENCY + delta,
            "limit_low_hz": None if allowed is None else _shown(NOMINAL_FREQUENCY - allowed),
            "limit_high_hz": None if allowed is None else _shown(NOMINAL_FREQUENCY + allowed),
        }
