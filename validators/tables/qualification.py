"""The groups of each URS, their ramp tests and the changes to their control."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, NamedTuple

from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.integrity import input_rule
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import Day, Direction, Plant, UrsName
from coes_pr22.validators.tables.common import FirstOfferDay

GroupName = Annotated[str, Column("grupo", names="group")]
Company = Annotated[str, Column("empresa", names="company")]


@table("grupos", key=("urs", "group"))
class Group(NamedTuple):
    origin: Origin
    line: int
    urs: UrsName
    group: GroupName
    plant: Plant
    company: Company
    floor_mw: Annotated[Decimal, Column("limite_inferior_mw", "MW")]
    ceiling_mw: Annotated[Decimal, Column("limite_superior_mw", "MW")]
    up_gradient: Annotated[Decimal, Column("gradiente_subir", "MW/min")] | None
    down_gradient: Annotated[Decimal, Column("gradiente_bajar", "MW/min")] | None
    response: Annotated[Decimal, Column("respuesta_s", "s", low=0)] | None
    remote: Annotated[bool, Column("mando_remoto")] | None
    available: Annotated[bool, Column("disponible")] = True
    out_from: Annotated[datetime.date, Column("indisponible_desde")] | None = None
    out_through: Annotated[datetime.date, Column("indisponible_hasta")] | None = None
    first_offer_day: FirstOfferDay | None = None


@table("pruebas_rampa", key=("urs", "group", "direction", "second"))
class RampSample(NamedTuple):
    origin: Origin
    line: int
    urs: UrsName
    group: GroupName
    direction: Direction
    second: Annotated[Decimal, Column("segundo", "s", low=0)]
    mw: Annotated[Decimal, Column("potencia_mw", "MW")]


@table("cambios_control")
class ControlChange(NamedTuple):
    origin: Origin
    line: int
    urs: UrsName
    date: Day
    what: Annotated[str, Column("parametro")] | None = None


@input_rule
def tested_groups_are_declared(inputs: Inputs) -> Iterator[Problem]:
    if inputs.is_whole("grupos"):
        known = {(row.urs, row.group) for row in inputs.rows(Group)}
        for row in inputs.rows(RampSample):
            if (row.urs, row.group) not in known:
                known.add((row.urs, row.group))
                yield Problem.at(row, "group", Message("ramps.unknown_group", group=row.group, urs=row.urs))


@input_rule
def outages_end_after_they_begin(inputs: Inputs) -> Iterator[Problem]:
    for row in inputs.rows(Group):
        if row.out_from and row.out_through and row.out_through < row.out_from:
            when = {"date": row.out_through, "column": "indisponible_desde", "start": row.out_from}
            yield Problem.at(row, "out_through", Message("deadlines.out_of_order", **when))
