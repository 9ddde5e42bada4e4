"""What one pass over the AGC records leaves: a few numbers for each hour."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import IntEnum
from typing import NamedTuple

from coes_pr22.rules.anexo_i import UrsState
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.inputs.streams.gaps import GapMark
from coes_pr22.validators.realtime.clock import HOUR, Span, hour_of, merged, to_ms
from coes_pr22.validators.realtime.settings import ER_MAX, FILTER_TIME, MODEL_TIME
from coes_pr22.validators.tables import qualification
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Origin
from coes_pr22.validators.tables.realtime import AgcOutage, AgcSample

STATE = column(AgcSample, "state")
MARGIN_NEEDS = (
    *(column(AgcSample, signal) for signal in ("in_control", "po", "lsd", "lid")),
    *(either(column(AgcSample, limit), qualification.Group) for limit in ("lsr", "lir")),
)
RESPONSE_NEEDS = (
    *(column(AgcSample, "power"), column(AgcSample, "request"), STATE),
    *(FILTER_TIME, ER_MAX, MODEL_TIME),
)


class Grade(IntEnum):
    """How well a stretch of a signal is known. In each, the signal is taken to hold its last sample."""

    SURE = 0
    """Within the sample's own cycle."""
    LIKELY = 1
    """Past that cycle, but within a lawful one: the cycle was longer, or a sample was lost."""
    GAP = 2


@dataclass
class Survey:
    """What is known of a table of records as a whole."""

    span: Span | None = None
    """The first and the last instant recorded."""
    outside: int = 0
    """How many rows fall outside the time asked for."""
    repeats: int = 0
    first_repeat: int | None = None
    gap_marks: list[GapMark] = field(default_factory=list)

    def covers(self, hour: int) -> bool:
        return self.span is not None and self.span[0] // HOUR <= hour <= self.span[1] // HOUR


class Group(NamedTuple):
    urs: str
    name: str


class Extremes(NamedTuple):
    """The lowest and the highest of each signal, where it has any value."""

    setpoint: tuple[float, ...]
    basepoint: tuple[float, ...]
    presence: tuple[int, ...]


class GroupHour(NamedTuple):
    sure_ms: int
    recorded_ms: int
    held_ms: int
    present_ms: int
    """Of the recorded time."""
    sure_use: tuple[int, int]
    """Up and down, in millionths of a MW times milliseconds."""
    held_use: tuple[int, int]
    extremes: Extremes
    starts_present: bool
    ends_present: bool

    @property
    def may_be_present(self) -> bool:
        return max(self.extremes.presence, default=1) > 0


class Stretch(NamedTuple):
    """The cycles of a URS's hour that are alike, in one direction."""

    ms: int
    grade: Grade
    state: UrsState | None
    states_differ: bool
    """Its groups' rows do not all give that state."""
    has_group_in_control: bool
    response_fails: bool
    is_blank: bool
    """Some signal of the reserve in control is missing."""
    in_control: Decimal | None
    """Mean MW, as is the next."""
    recognised: Decimal | None
    """Against the hour's highest programme."""


class ResponseHour(NamedTuple):
    known_ms: int
    failing_ms: int
    unsuspended_ms: int
    """Time still ACTIVO after the cycle in which the response failed."""
    inactive_ms: int
    highest_error: Decimal | None


class Mismatch(NamedTuple):
    """The first of an hour's cycles that went wrong in one way, or could not be judged."""

    kind: str
    subject: str
    market_shown: bool
    t: int
    cycles: int
    expected: float | None
    found: float | None
    origin: Origin
    line: int


@dataclass
class Comparisons:
    """Of what the AGC recorded in each cycle with what it had to work out."""

    mismatches: list[Mismatch] = field(default_factory=list)
    judged: dict[str, int] = field(default_factory=dict)
    """How many cycles each comparison had all its signals in."""


@dataclass
class Records(Survey):
    groups: dict[Group, dict[int, GroupHour]] = field(default_factory=dict)
    peaks: dict[int, tuple[Decimal, Decimal]] = field(default_factory=dict)
    stretches: dict[tuple[str, int], tuple[list[Stretch], list[Stretch]]] = field(default_factory=dict)
    """By URS and hour, up and down, while the AGC was on."""
    responses: dict[tuple[str, int], ResponseHour] = field(default_factory=dict)
    totals: Comparisons = field(default_factory=Comparisons)
    """Of `consignas_urs` with the sums over each URS's groups."""


@dataclass
class CycleRecords(Comparisons):
    cycles: Survey = field(default_factory=Survey)
    requests: Survey = field(default_factory=Survey)


def months_span(first: Month, following: Month) -> Span:
    return hour_of((first.first_day, 1)) * HOUR, hour_of((following.first_day, 1)) * HOUR


def audited_span(case: Case) -> Span | None:
    return months_span(case.month, case.month.plus(1)) if case.month else None


def outages(case: Case) -> list[Span]:
    return merged((to_ms(row.start), to_ms(row.end)) for row in case.rows(AgcOutage))
