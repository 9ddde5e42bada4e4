"""What one pass over the AGC records leaves: a few numbers for each hour."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.settings import Month
from coes_pr22.validators.realtime.clock import HOUR, Span, hour_of, merged, to_ms
from coes_pr22.validators.tables.realtime import AgcOutage

MARGIN_NEEDS = (
    *("agc.en_control", "agc.programa_mw", "agc.lsd_mw", "agc.lid_mw"),
    *("agc.lsr_mw|grupos", "agc.lir_mw|grupos"),
)
RESPONSE_NEEDS = (
    *("agc.potencia_mw", "agc.requerido_mw", "agc.estado_urs"),
    *("parametros.t1_s", "parametros.er_max_mw", "parametros.constante_respuesta_s"),
)


class Group(NamedTuple):
    urs: str
    name: str


class GroupHour(NamedTuple):
    known_ms: int
    used: tuple[int, int]
    """Up and down, in millionths of a MW times milliseconds."""
    present: bool
    starts_present: bool
    ends_present: bool


class Margin(NamedTuple):
    """A URS's mean MW in one direction, over a whole hour of which unknown time adds nothing."""

    in_control: Decimal
    recognised: Decimal
    margin_deficit: Decimal
    deficit: Decimal
    """With that of 13.2.2."""


class UrsHour(NamedTuple):
    known_ms: int
    margins: tuple[Margin, Margin]
    not_inactive_ms: int


class ResponseHour(NamedTuple):
    known_ms: int
    failing_ms: int
    unsuspended_ms: int
    """Time still ACTIVO after the cycle in which the response failed."""
    inactive_ms: int
    highest_error: Decimal | None


@dataclass
class Records:
    span: Span | None = None
    """The first and the last instant recorded."""
    repeats: int = 0
    first_repeat: int | None = None
    groups: dict[Group, dict[int, GroupHour]] = field(default_factory=dict)
    peaks: dict[int, tuple[Decimal, Decimal]] = field(default_factory=dict)
    margins: dict[tuple[str, int], UrsHour] = field(default_factory=dict)
    responses: dict[tuple[str, int], ResponseHour] = field(default_factory=dict)
    totals: dict[tuple[str, str, int], Decimal] = field(default_factory=dict)
    """The sum of a signal over a URS's groups, at the instants of `consignas_urs`."""

    def covers(self, hour: int) -> bool:
        return self.span is not None and self.span[0] // HOUR <= hour <= self.span[1] // HOUR


def months_span(first: Month, following: Month) -> Span:
    return hour_of((first.first_day, 1)) * HOUR, hour_of((following.first_day, 1)) * HOUR


def audited_span(case: Case) -> Span | None:
    return months_span(case.month, case.month.plus(1)) if case.month else None


def outages(case: Case) -> list[Span]:
    return merged((to_ms(row.start), to_ms(row.end)) for row in case.rows(AgcOutage))
