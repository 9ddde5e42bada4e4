"""The tables of the four related resolutions."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal, NamedTuple

from coes_pr22.rules.related.res_303_2015 import TERM_YEARS
from coes_pr22.rules.working_days import YEARS
from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.integrity import input_rule, place_of
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import Amount, Bar, Day, Interval, UrsName
from coes_pr22.validators.tables.deadlines import OUTSIDE_CALENDAR
from coes_pr22.validators.tables.qualification import Company

Block = Literal["media", "base"]

ProgrammePeriod = Annotated[int, Column("periodo", low=1)]
Cost = Annotated[Decimal, Column("cmg", "S//MWh")]
Band = Annotated[Decimal, Column("banda_mw", "MW", low=0)]
BlockName = Annotated[Block, Column("bloque")]
PublishedPrice = Annotated[Decimal, Column("precio_publicado", "S//MWh")]


@table("costo_oportunidad", key=("urs", "date", "period"))
class Opportunity(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: ProgrammePeriod
    urs: UrsName
    without_mwh: Annotated[Decimal, Column("pdo_sin_mwh", "MWh")] | None
    with_mwh: Annotated[Decimal, Column("pdo_con_mwh", "MWh")] | None
    ras: Annotated[Decimal, Column("ras_mw", "MW", low=0)] | None
    rab: Annotated[Decimal, Column("rab_mw", "MW", low=0)] | None
    alpha: Annotated[Decimal, Column("alfa", low=0)] | None
    beta: Annotated[Decimal, Column("beta", low=0)] | None
    cmg: Cost | None
    variable_cost: Annotated[Decimal, Column("costo_variable", "S//MWh")] | None
    day_periods: Annotated[int, Column("periodos_dia", low=1, high=1440)] = 48


@table("desvios_consigna", key=("date", "period"))
class SetpointDeviation(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: ProgrammePeriod
    up: Annotated[Decimal, Column("desvio_subir", "MW-s", low=0)]
    down: Annotated[Decimal, Column("desvio_bajar", "MW-s", low=0)]
    ras: Annotated[Decimal, Column("ras_total_mw", "MW", low=0)]
    rab: Annotated[Decimal, Column("rab_total_mw", "MW", low=0)]


@table("costo_oportunidad_coes", key=("urs", "date"))
class PublishedOpportunity(NamedTuple):
    origin: Origin
    line: int
    date: Day
    urs: UrsName
    amount: Amount


@table("convocatoria_provision_base", key=("stage",))
class Stage(NamedTuple):
    origin: Origin
    line: int
    stage: Annotated[str, Column("etapa", names="stage")]
    mw: Band
    cap: Annotated[Decimal, Column("precio_maximo", "S//kW-mes", low=0)]
    first_day: Annotated[datetime.date, Column("desde")] | None = None
    last_day: Annotated[datetime.date, Column("hasta")] | None = None
    year: Annotated[int, Column("anio", low=1, high=int(TERM_YEARS))] | None = None


@table("ofertas_provision_base", key=("stage", "urs"))
class ProvisionOffer(NamedTuple):
    origin: Origin
    line: int
    stage: Annotated[str, Column("etapa", names="stage")]
    urs: UrsName
    mw: Band
    price: Annotated[Decimal, Column("precio", "S//kW-mes", low=0)]
    up_mw: Annotated[Decimal, Column("banda_subir_mw", "MW", low=0)] | None = None
    down_mw: Annotated[Decimal, Column("banda_bajar_mw", "MW", low=0)] | None = None


@table("empresas_provision_base", key=("urs", "company"))
class ProvisionCompany(NamedTuple):
    origin: Origin
    line: int
    urs: UrsName
    company: Company


@table("retiros_no_declarados")
class UndeclaredWithdrawal(NamedTuple):
    origin: Origin
    line: int
    client: Annotated[str, Column("cliente", names="company")]
    cmg: Cost | None
    mean_cmg: Annotated[Decimal, Column("cmg_promedio", "S//MWh")] | None
    lima_price: Annotated[Decimal, Column("precio_barra_lima", "S//MWh", low=0)] | None
    compensation: Annotated[Decimal, Column("compensacion_io", "S/", low=0)] | None
    withdrawals_mwh: Annotated[Decimal, Column("retiros_mwh", "MWh", low=0)] | None
    date: Day | None = None
    interval: Interval | None = None
    applied: Annotated[Decimal, Column("factor_aplicado")] | None = None


@table("bloques_png", key=("block",))
class EnergyBlock(NamedTuple):
    origin: Origin
    line: int
    block: BlockName
    mwh: Annotated[Decimal, Column("energia_mwh", "MWh", low=0)]
    basic_price: Annotated[Decimal, Column("precio_basico", "S//MWh", low=0)]
    published: PublishedPrice | None = None


@table("barras_png", key=("bar", "block"))
class NodalCost(NamedTuple):
    origin: Origin
    line: int
    bar: Bar
    block: BlockName
    cmg: Cost
    santa_rosa_cmg: Annotated[Decimal, Column("cmg_santa_rosa", "S//MWh")]
    published: PublishedPrice | None = None


@input_rule
def periods_fit_their_day(inputs: Inputs) -> Iterator[Problem]:
    first: dict[datetime.date, Opportunity] = {}
    faults: dict[tuple[Origin, str], Problem] = {}
    for row in inputs.rows(Opportunity):
        if row.period > row.day_periods:
            message = Message("opportunity.period_too_high", period=row.period, periods=row.day_periods)
            faults.setdefault((row.origin, message.key), Problem.at(row, "period", message))
        elif (other := first.setdefault(row.date, row)).day_periods != row.day_periods:
            message = Message("opportunity.periods_differ", other=place_of(other))
            faults.setdefault((row.origin, message.key), Problem.at(row, "day_periods", message))
    yield from faults.values()


@input_rule
def stages_can_be_dated(inputs: Inputs) -> Iterator[Problem]:
    for row in inputs.rows(Stage):
        first, last = row.first_day, row.last_day
        if bool(first) != bool(last) or (first and last and last < first):
            yield Problem.at(row, "last_day", Message("provision.bad_span"))
        elif first and last and (first.year not in YEARS or last.year not in YEARS):
            yield Problem.at(row, "first_day", OUTSIDE_CALENDAR)
