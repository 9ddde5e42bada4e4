"""What Anexo IV is computed from, and what COES published."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal, NamedTuple

from coes_pr22.rules.anexo_iv_terms import UNDIRECTED, Term
from coes_pr22.rules.numeral_03 import period_of
from coes_pr22.rules.numeral_12 import Cause
from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.integrity import input_rule, place_of
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import (
    WHOLE_PERIOD,
    Amount,
    Bar,
    CalendarMonth,
    Day,
    Direction,
    Interval,
    Megawatts,
    Participant,
    Period,
    Plant,
    Price,
    Stretch,
    UrsName,
)

Technology = Literal["solar", "eolica", "mareomotriz"]
ReserveOrigin = Literal["mercado", "insuficiencia"]

Attributable = Annotated[bool, Column("imputable")]
Executed = Annotated[Decimal, Column("ejecutado_mwh", "MWh")]
Programmed = Annotated[Decimal, Column("programado_mwh", "MWh")]

_STRETCH_KEY = ("date", "period", "urs", "direction")


@table("precios", key=("date", "period"), clause="IV.1.5")
class Prices(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    up_price: Annotated[Decimal, Column("precio_subir", "S//MW-h")] | None
    down_price: Annotated[Decimal, Column("precio_bajar", "S//MW-h")] | None
    alpha: Annotated[Decimal, Column("alfa", low=0)] | None = None
    beta: Annotated[Decimal, Column("beta", low=0)] | None = None
    sharing: Annotated[Literal["subir", "bajar", "ambos", "no"], Column("reparto")] | None = None


@table("cmg", key=("date", "period", "interval", "bar"), clause="IV.1.6")
class MarginalCost(NamedTuple):
    origin: Origin
    line: int
    date: Day
    bar: Bar
    cmg: Annotated[Decimal, Column("cmg", "S//MWh")] | None
    period: Period | None = None
    interval: Interval | None = None


@table("reserva", key=(*_STRETCH_KEY, "market"), stretches=True, clause="IV.1.5")
class Reserve(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    urs: UrsName
    direction: Direction
    programmed_mw: Annotated[Decimal, Column("programada_mw", "MW", low=0)]
    executed_mw: Annotated[Decimal, Column("ejecutada_mw", "MW", low=0)] | None = None
    cause: Annotated[Cause, Column("causa")] | None = None
    minutes: Stretch = WHOLE_PERIOD
    market: Annotated[ReserveOrigin, Column("origen")] = "mercado"


@table("cobertura", key=("date", "urs", "direction"), events=True, clause="IV.1.4")
class Award(NamedTuple):
    origin: Origin
    line: int
    date: Day
    urs: UrsName
    direction: Direction
    mw: Megawatts
    price: Price


class Shortfall(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    urs: UrsName
    direction: Direction
    mw: Megawatts
    attributable: Attributable
    minutes: Stretch = WHOLE_PERIOD


@table("deficit", key=_STRETCH_KEY, events=True, stretches=True, clause="IV.1.6")
class Deficit(Shortfall):
    __slots__ = ()


@table("indisponibilidad", key=_STRETCH_KEY, events=True, stretches=True, clause="IV.1.7")
class Unavailability(Shortfall):
    __slots__ = ()


@table("aislados", key=("date", "period", "group"), events=True, clause="IV.3")
class Isolated(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    group: Annotated[str, Column("grupo", names="urs")]
    bar: Bar
    energy_without_mwh: Annotated[Decimal, Column("energia_sin_mwh", "MWh")]
    energy_with_mwh: Annotated[Decimal, Column("energia_con_mwh", "MWh")]
    variable_cost: Annotated[Decimal, Column("costo_variable", "S//MWh")]
    minutes: Stretch = WHOLE_PERIOD


@table("rer", key=("date", "interval", "plant", "participant"), clause="IV.4.1")
class Renewable(NamedTuple):
    origin: Origin
    line: int
    date: Day
    interval: Interval
    participant: Participant
    plant: Plant
    technology: Annotated[Technology, Column("tecnologia")]
    programmed_mwh: Programmed | None
    executed_mwh: Executed | None = None


@table("demanda", key=("date", "interval"), clause="IV.4.1")
class Demand(NamedTuple):
    origin: Origin
    line: int
    date: Day
    interval: Interval
    executed_mwh: Executed | None
    programmed_mwh: Programmed | None


@table("medidores", key=("date", "interval", "plant", "point", "unit"), clause="IV.4.1")
class Meter(NamedTuple):
    origin: Origin
    line: int
    date: Day
    interval: Interval
    plant: Plant
    executed_mwh: Executed | None
    point: Annotated[str, Column("punto_medicion")] | None = None
    unit: Annotated[str, Column("unidad")] | None = None


@table("retiros", key=("participant", "month"), clause="IV.4.1")
class Withdrawal(NamedTuple):
    origin: Origin
    line: int
    participant: Participant
    withdrawal_mwh: Annotated[Decimal, Column("retiro_mwh", "MWh", low=0)] | None
    month: CalendarMonth | None = None


@table("exclusiones", events=True, clause="IV.4.2")
class Exclusion(NamedTuple):
    origin: Origin
    line: int
    date: Day
    interval: Interval
    reason: Annotated[str, Column("motivo")] | None = None


@table("liquidacion_coes", key=("urs", "term", "date", "period", "direction", "month"), clause="14.2")
class PublishedAmount(NamedTuple):
    origin: Origin
    line: int
    urs: Annotated[str, Column("urs", names="urs")]
    term: Annotated[Term, Column("concepto")]
    amount: Amount
    date: Day | None = None
    period: Period | None = None
    direction: Direction | None = None
    month: CalendarMonth | None = None


@table("pagos_coes", key=("participant", "month"), clause="14.5")
class PublishedPayment(NamedTuple):
    origin: Origin
    line: int
    participant: Participant
    amount: Amount
    month: CalendarMonth | None = None


@table("totales_coes", key=("month",), clause="IV.4.1")
class PublishedTotals(NamedTuple):
    origin: Origin
    line: int
    liq_tot: Annotated[Decimal, Column("liq_tot", "S/")]
    dt_rer_tot: Annotated[Decimal, Column("dt_rer_tot", "MWh", low=0)]
    dt_dem: Annotated[Decimal, Column("dt_dem", "MWh", low=0)]
    dt_rer_sum: Annotated[Decimal, Column("dt_rer_suma", "MWh", low=0)]
    withdrawals: Annotated[Decimal, Column("retiros_total", "MWh", low=0)]
    month: CalendarMonth | None = None


@input_rule
def costs_have_one_time(inputs: Inputs) -> Iterator[Problem]:
    periods, intervals = inputs.columns(MarginalCost, "period", "interval")
    if (all(intervals) and not any(periods)) or (all(periods) and not any(intervals)):
        return
    rows = inputs.rows(MarginalCost)
    hourly = {(row.date, row.period, row.bar): row for row in rows if not row.interval}
    faults: dict[tuple[Origin, str], Problem] = {}
    for row in rows:
        if not row.interval:
            message = None if row.period else Message("input.cost_without_time")
        elif row.period and row.period != period_of(row.interval):
            message = Message("input.interval_outside_period", interval=row.interval, period=row.period)
        else:
            other = hourly and hourly.get((row.date, period_of(row.interval), row.bar))
            message = Message("input.cost_twice", other=place_of(other)) if other else None
        if message:
            faults.setdefault((row.origin, message.key), Problem.at(row, "period", message))
    yield from faults.values()


@input_rule
def executed_output_has_a_source(inputs: Inputs) -> Iterator[Problem]:
    if inputs.has("rer") and not inputs.has("medidores"):
        for origin in inputs.tables["rer"].origins:
            if "executed_mwh" not in origin.letters:
                yield Problem(Message("input.no_executed"), origin.file, origin.sheet, None, "ejecutado_mwh")


@input_rule
def published_amounts_have_a_scope(inputs: Inputs) -> Iterator[Problem]:
    for row in inputs.rows(PublishedAmount):
        if row.period and not row.date:
            yield Problem.at(row, "date", Message("input.period_without_date"))
        if row.direction and row.term in UNDIRECTED:
            yield Problem.at(row, "direction", Message("input.term_without_direction", term=row.term))
