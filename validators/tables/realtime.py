"""Records of the AGC and of the frequency, and the events that bear on them."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, NamedTuple

from coes_pr22.rules.anexo_i import UrsState
from coes_pr22.rules.numeral_15 import DisturbanceKind
from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.integrity import input_rule
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.base.signals import Signal, signal_of_frequency
from coes_pr22.validators.tables.columns import UrsName


def _signal(name: str) -> Column:
    # No group comes near this, and below it the integer sums of an hour cannot overflow.
    return Signal(name, "MW", low=-50_000, high=50_000)


Instant = Annotated[datetime.datetime, Column("fecha_hora")]
Hertz = Annotated[Decimal, signal_of_frequency("hz")]
State = Annotated[UrsState, Signal("estado_urs", stems=("activ", "conec"))]
ActualPower = Annotated[Decimal, _signal("potencia_mw")]
Request = Annotated[Decimal, _signal("requerido_mw")]
Block = Annotated[str, Column("bloque", names="control_block")]
Quality = Annotated[str, Column("calidad")]
WHOLE_SYSTEM = "SEIN"


@table("agc", streamed=True)
class AgcSample(NamedTuple):
    origin: Origin
    line: int
    instant: Instant
    urs: UrsName
    group: Annotated[str, Column("grupo", names="group")]
    setpoint: Annotated[Decimal, _signal("setpoint_mw")] | None
    basepoint: Annotated[Decimal, _signal("basepoint_mw")] | None
    presence: Annotated[int, Signal("presencia", low=0, high=1)] | None
    in_control: Annotated[int, Signal("en_control", low=0, high=1)] | None = None
    po: Annotated[Decimal, _signal("programa_mw")] | None = None
    lsd: Annotated[Decimal, _signal("lsd_mw")] | None = None
    lid: Annotated[Decimal, _signal("lid_mw")] | None = None
    lsr: Annotated[Decimal, _signal("lsr_mw")] | None = None
    lir: Annotated[Decimal, _signal("lir_mw")] | None = None
    power: ActualPower | None = None
    request: Request | None = None
    state: State | None = None
    quality: Quality | None = None


@table("frecuencia", streamed=True)
class FrequencySample(NamedTuple):
    origin: Origin
    line: int
    instant: Instant
    hz: Hertz | None
    quality: Quality | None = None


@table("agc_apagado", events=True)
class AgcOutage(NamedTuple):
    origin: Origin
    line: int
    start: Annotated[datetime.datetime, Column("desde")]
    end: Annotated[datetime.datetime, Column("hasta")]


@table("ciclos_agc", streamed=True)
class Cycle(NamedTuple):
    origin: Origin
    line: int
    instant: Instant
    block: Block = WHOLE_SYSTEM
    hz: Hertz | None = None
    measured_flow: Annotated[Decimal, _signal("intercambio_mw")] | None = None
    programmed_flow: Annotated[Decimal, _signal("intercambio_programado_mw")] | None = None
    k: Annotated[Decimal, Signal("kbc_mw_hz", "MW/Hz", low=0)] | None = None
    ace: Annotated[Decimal, _signal("ace_mw")] | None = None
    increment: Annotated[Decimal, _signal("incremento_mw")] | None = None
    request: Request | None = None
    eca: Annotated[Decimal, _signal("eca_mw")] | None = None
    available: Annotated[Decimal, Signal("reserva_disponible_mw", "MW", low=0)] | None = None
    quality: Quality | None = None


@table("consignas_urs", streamed=True)
class UrsRequest(NamedTuple):
    origin: Origin
    line: int
    instant: Instant
    urs: UrsName
    state: State | None
    power: ActualPower | None
    sustained: Annotated[Decimal, _signal("sostenida_mw")] | None
    recognised_up: Annotated[Decimal, Signal("reconocida_subir_mw", "MW", low=0)] | None
    recognised_down: Annotated[Decimal, Signal("reconocida_bajar_mw", "MW", low=0)] | None
    request: Request | None
    block: Block = WHOLE_SYSTEM
    quality: Quality | None = None


@table("perturbaciones", events=True)
class Disturbance(NamedTuple):
    origin: Origin
    line: int
    instant: Instant
    kind: Annotated[DisturbanceKind, Column("tipo")]
    mw: Annotated[Decimal, Column("magnitud_mw", "MW", low=0)]
    rrsf: Annotated[Decimal, Column("rrsf_mw", "MW", low=0)] | None = None
    seconds_to_start: Annotated[Decimal, Column("inicio_respuesta_s", "s", low=0)] | None = None
    minutes_to_full: Annotated[Decimal, Column("respuesta_completa_min", "min", low=0)] | None = None
    minutes_sustained: Annotated[Decimal, Column("respuesta_sostenida_min", "min", low=0)] | None = None


@table("banda_dinamica", key=("instant", "seconds"))
class BandStep(NamedTuple):
    origin: Origin
    line: int
    instant: Instant
    seconds: Annotated[int, Column("desde_s", low=0, high=86_400)]
    deviation: Annotated[Decimal, Column("desvio_hz", "Hz", low=0)]


@input_rule
def outages_end_after_they_start(inputs: Inputs) -> Iterator[Problem]:
    for row in inputs.rows(AgcOutage):
        if row.end <= row.start:
            yield Problem.at(row, "end", Message("realtime.ends_first"))


@input_rule
def bands_belong_to_a_disturbance(inputs: Inputs) -> Iterator[Problem]:
    if inputs.is_whole("perturbaciones"):
        known = {row.instant for row in inputs.rows(Disturbance)}
        for row in inputs.rows(BandStep):
            if row.instant not in known:
                known.add(row.instant)
                yield Problem.at(row, "instant", Message("realtime.band_without_event"))
