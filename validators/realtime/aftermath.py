"""The frequency after one large disturbance, and the bands that it is held against."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from coes_pr22.rules import numeral_15
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_15 import NOMINAL_FREQUENCY, frequency_deviation
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Value
from coes_pr22.validators.realtime.clock import SECOND, Span, merged, overlap, seconds
from coes_pr22.validators.realtime.disturbances import Event, Sample, events_of
from coes_pr22.validators.realtime.passes import frequency_records
from coes_pr22.validators.realtime.records import Grade
from coes_pr22.validators.realtime.settings import DELTA, GREATEST_DELTA, LEAST_CHARACTERISTIC
from coes_pr22.validators.tables.realtime import BandStep

_CHART_STEP = 5 * SECOND


def shown(hz: Decimal | None) -> Decimal | None:
    return None if hz is None else rounded(hz, 4)


def deviation_of(sample: Sample) -> Decimal:
    return frequency_deviation(sample.hz)


@dataclass(frozen=True)
class Aftermath:
    event: Event
    watched: list[Sample]
    """Timed from the event, and going a little past its period."""
    band: list[BandStep]
    delta: Decimal
    limit: Decimal | None
    """The maximum deviation of 15.6.1, as far as the settings give it."""
    doubt: Message | None
    """Why a failure after this event is only a warning."""

    @property
    def length(self) -> int:
        return self.event.end - self.event.start

    @cached_property
    def samples(self) -> list[Sample]:
        """Those of its period, and of the instant that ends it."""
        return [one for one in self.watched if one.grade == Grade.SURE and one.start <= self.length]

    @cached_property
    def peak(self) -> Sample | None:
        return max(self.samples, key=deviation_of, default=None)

    @property
    def missing_ms(self) -> int:
        return self.length - overlap(((one.start, one.end) for one in self.watched), 0, self.length)

    def allowed(self, ms: int) -> Decimal | None:
        return next((step.deviation for step in reversed(self.band) if step.seconds * SECOND <= ms), None)

    def excursions(self, counts: Callable[[Sample], bool]) -> list[Span]:
        """The spells outside the central band."""
        outside = (
            one for one in self.watched if not numeral_15.within_central_band(deviation_of(one), self.delta)
        )
        return merged((one.start, one.end) for one in outside if counts(one))

    def seconds_to_converge(self, counts: Callable[[Sample], bool]) -> Decimal:
        return numeral_15.seconds_to_converge([(seconds(a), seconds(b)) for a, b in self.excursions(counts)])

    def trace(self) -> Iterator[dict[str, Value]]:
        worst: dict[int, Decimal] = {}
        for one in self.samples:
            for step in range(
                one.start // _CHART_STEP, max(one.start, one.end - _CHART_STEP) // _CHART_STEP + 1
            ):
                worst[step] = max(worst.get(step, one.hz), one.hz, key=frequency_deviation)
        nominal = NOMINAL_FREQUENCY.on(self.event.date)
        for step in range(self.length // _CHART_STEP + 1) if worst else ():
            allowed = self.allowed(step * _CHART_STEP) if self.band else self.limit
            yield {
                "instant": self.event.instant,
                "seconds": step * _CHART_STEP // SECOND,
                "hz": shown(worst.get(step)),
                "band_low_hz": nominal - self.delta,
                "band_high_hz": nominal + self.delta,
                "limit_low_hz": None if allowed is None else shown(nominal - allowed),
                "limit_high_hz": None if allowed is None else shown(nominal + allowed),
            }


def aftermaths(case: Case) -> Iterator[Aftermath]:
    """The large disturbances whose periods meet the span of the records, each under the law of its day."""
    records, events = frequency_records(case), events_of(case)
    greatest, characteristic = case.get(GREATEST_DELTA), case.get(LEAST_CHARACTERISTIC)
    for event in each_on_its_day(events):
        if not (event.is_large and records.assessed and overlap([records.assessed], event.start, event.end)):
            continue
        limit = greatest
        if greatest is not None and characteristic:
            limit = numeral_15.greatest_deviation(event.mw, characteristic, greatest)
        instants = {row.instant for row in event.rows}
        band = sorted(
            (step for step in case.rows(BandStep) if step.instant in instants), key=lambda s: s.seconds
        )
        yield Aftermath(
            event, records.after.get(event.start, []), band, case[DELTA], limit, _doubt(event, events)
        )


def _doubt(event: Event, events: list[Event]) -> Message | None:
    others = (other for other in events if other is not event and other.is_large is not False)
    if any(other.end >= event.start and other.start < event.watched_until for other in others):
        return Message("frequency.overlaps")
    # The threshold of 15.2 can also be read as covering the loss of generation.
    if event.rrsf is not None and not numeral_15.load_change_is_large(event.mw, event.rrsf):
        return Message("frequency.small_trip")
    return None
