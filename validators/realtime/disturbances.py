"""Which events are large disturbances (15.2), and what one pass over the frequency records leaves."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules import numeral_15
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.realtime.clock import MINUTE, Span, slot_at, to_ms
from coes_pr22.validators.realtime.records import audited_span
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.realtime import Disturbance

WINDOW_MS = int(numeral_15.DISTURBANCE_MINUTES * MINUTE)


class Event(NamedTuple):
    row: Disturbance
    start: int
    rrsf: Decimal | None
    is_large: bool | None
    """`None` for a change of load whose RRSF is not known."""


class Sample(NamedTuple):
    start: int
    ms: int
    hz: Decimal


class FrequencyHour(NamedTuple):
    known_ms: int
    cycles: int
    normal_cycles: int
    in_band: int


@dataclass
class FrequencyRecords:
    span: Span | None = None
    repeats: int = 0
    first_repeat: int | None = None
    end: int = 0
    """Until when the last sample holds."""
    hours: dict[int, FrequencyHour] = field(default_factory=dict)
    after: dict[int, list[Sample]] = field(default_factory=dict)
    """By the start of each large disturbance, the samples of its window and of the instant that ends it."""
    step: int = 0
    extremes: dict[int, tuple[float, float]] = field(default_factory=dict)
    """The lowest and highest frequency in each `step` of milliseconds, for the chart."""


@once_per_case
def events_of(case: Case) -> list[Event]:
    required: dict[tuple[Slot, str], Decimal] = {
        ((row.date, row.period), row.direction): row.total_mw for row in case.rows(Requirement)
    }
    events, within = [], audited_span(case)
    for row in sorted(case.rows(Disturbance), key=lambda row: row.instant):
        direction = "bajar" if row.kind == "desconexion_carga" else "subir"
        rrsf = required.get((slot_at(row.instant), direction)) if row.rrsf is None else row.rrsf
        is_large: bool | None = True
        if row.kind != "desconexion_generacion":
            is_large = None if rrsf is None else numeral_15.load_change_is_large(row.mw, rrsf)
        start = to_ms(row.instant)
        if not within or within[0] - WINDOW_MS < start < within[1]:
            events.append(Event(row, start, rrsf, is_large))
    return events
