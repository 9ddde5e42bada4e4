"""Tables that several subjects use."""

import datetime
from decimal import Decimal
from typing import Annotated, NamedTuple

from coes_pr22.rules.numeral_08 import Control
from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import Bar, Day, Direction, Period

FirstOfferDay = Annotated[datetime.date, Column("oferta_desde")]


@table("parametros", key=("name",))
class SettingRow(NamedTuple):
    origin: Origin
    line: int
    name: Annotated[str, Column("clave")]
    value: Annotated[str, Column("valor")] | None


@table("urs", key=("urs",))
class Urs(NamedTuple):
    origin: Origin
    line: int
    urs: Annotated[str, Column("urs", names="urs")]
    bar: Bar | None = None
    holder: Annotated[str, Column("titular", names="company")] | None = None
    band_mw: Annotated[Decimal, Column("banda_mw", "MW", low=0)] | None = None
    control: Annotated[Control, Column("control")] | None = None
    combined_cycle: Annotated[bool, Column("ciclo_combinado")] = False
    test_date: Annotated[datetime.date, Column("fecha_prueba")] | None = None
    own_regulation: Annotated[bool, Column("regulacion_propia")] | None = None
    first_offer_day: FirstOfferDay | None = None
    observed: Annotated[datetime.date, Column("observada")] | None = None


@table("limites", key=("date",))
class Limits(NamedTuple):
    origin: Origin
    line: int
    date: Day
    adjustment_limit: Annotated[Decimal, Column("limite_ma", "S//MW-h", low=0)] | None
    coverage_limit: Annotated[Decimal, Column("limite_mc", "S//MW-h", low=0)] | None = None
    adjustment_published: Annotated[datetime.date, Column("publicado_ma")] | None = None
    coverage_published: Annotated[datetime.date, Column("publicado_mc")] | None = None


@table("no_laborables", key=("date",), events=True)
class NonWorkingDay(NamedTuple):
    origin: Origin
    line: int
    date: Day


@table("requerimiento", key=("date", "period", "direction"))
class Requirement(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    direction: Direction
    total_mw: Annotated[Decimal, Column("total_mw", "MW", low=0)]
    minimum_mw: Annotated[Decimal, Column("minima_mw", "MW", low=0)]
