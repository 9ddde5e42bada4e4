"""Storage equipment: what it is, the links notified for it, and how it was operated."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, NamedTuple

from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.rules.numeral_07 import Treatment
from coes_pr22.rules.working_days import YEARS
from coes_pr22.validators.tables.base.integrity import input_rule
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import Day, Interval, Period
from coes_pr22.validators.tables.deadlines import OUTSIDE_CALENDAR
from coes_pr22.validators.tables.qualification import GroupName

EquipmentName = Annotated[str, Column("equipo", names="equipment", listed_in="equipos")]
System = Annotated[str, Column("sistema", names="system")]


@table("equipos", key=("equipment",))
class Equipment(NamedTuple):
    origin: Origin
    line: int
    equipment: Annotated[str, Column("equipo", names="equipment")]
    capacity_mw: Annotated[Decimal, Column("capacidad_mw", "MW", low=0)]
    test_date: Annotated[datetime.date, Column("fecha_prueba")] | None = None
    holder: Annotated[str, Column("titular", names="company")] | None = None
    up_gradient: Annotated[Decimal, Column("gradiente_subir", "MW/min")] | None = None
    down_gradient: Annotated[Decimal, Column("gradiente_bajar", "MW/min")] | None = None
    response: Annotated[Decimal, Column("respuesta_s", "s", low=0)] | None = None
    remote: Annotated[bool, Column("mando_remoto")] | None = None
    own_regulation: Annotated[bool, Column("regulacion_propia")] | None = None


@table("vinculaciones", key=("date", "equipment", "group", "first_period"))
class LinkOption(NamedTuple):
    origin: Origin
    line: int
    date: Day
    equipment: EquipmentName
    group: GroupName | None
    priority: Annotated[int, Column("prelacion", low=1)] | None
    first_period: Annotated[int, Column("desde_periodo", low=1, high=len(PERIODS))] | None
    last_period: Annotated[int, Column("hasta_periodo", low=1, high=len(PERIODS))] | None
    notified: Annotated[datetime.datetime, Column("comunicada")] | None = None
    confirmed: Annotated[bool, Column("confirmada")] | None = None
    for_rdo: Annotated[bool, Column("para_rdo")] = False
    band_mw: Annotated[Decimal, Column("banda_mw", "MW", low=0)] | None = None


@table("despacho_grupos", key=("date", "period", "group"))
class Dispatch(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    group: GroupName
    dispatched: Annotated[bool, Column("despachado")]
    system: System | None = None


@table("servicio_equipos", key=("date", "period", "equipment", "group"))
class Service(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    equipment: EquipmentName
    group: GroupName
    system: System | None = None


@table("energia_equipos", key=("date", "interval", "equipment"))
class EquipmentEnergy(NamedTuple):
    origin: Origin
    line: int
    date: Day
    interval: Interval
    equipment: EquipmentName
    mwh: Annotated[Decimal, Column("energia_mwh", "MWh")]
    treatment: Annotated[Treatment, Column("tratamiento")] | None = None
    cmg: Annotated[Decimal, Column("cmg", "S//MWh")] | None = None
    group_mwh: Annotated[Decimal, Column("energia_grupo_mwh", "MWh")] | None = None
    group_cmg: Annotated[Decimal, Column("cmg_grupo", "S//MWh")] | None = None


@input_rule
def links_are_within_the_calendar(inputs: Inputs) -> Iterator[Problem]:
    for row in inputs.rows(LinkOption):
        if row.date.year not in YEARS:
            yield Problem.at(row, "date", OUTSIDE_CALENDAR)
