"""The dates on which things were done."""

import datetime
from collections.abc import Iterator
from typing import Annotated, Literal, NamedTuple

from coes_pr22.rules.anexo_vii import Outcome
from coes_pr22.rules.working_days import YEARS
from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.integrity import input_rule
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Column, Origin, schema_of, table
from coes_pr22.validators.tables.columns import UrsName

Product = Literal["estudio_anual", "informe_mensual", "reserva_mensual", "reserva_minima", "reserva_anual"]
YEARLY: tuple[Product, ...] = ("estudio_anual", "reserva_anual")
OUTSIDE_CALENDAR = Message("deadlines.outside_calendar", first=YEARS[0], last=YEARS[-1])


@table("tramites", key=("urs", "application", "kind"))
class Procedure(NamedTuple):
    origin: Origin
    line: int
    urs: UrsName
    application: Annotated[datetime.date, Column("solicitud")]
    analysis: Annotated[datetime.date, Column("analisis")] | None = None
    tests: Annotated[datetime.date, Column("pruebas")] | None = None
    report: Annotated[datetime.date, Column("informe")] | None = None
    comments: Annotated[datetime.date, Column("comentarios")] | None = None
    notice: Annotated[datetime.date, Column("notificacion")] | None = None
    kind: Annotated[Literal["calificacion", "adicion", "renovacion"], Column("tipo")] = "calificacion"
    outcome: Annotated[Outcome, Column("resultado")] | None = None


@table("publicaciones", key=("product", "year", "month"))
class Filing(NamedTuple):
    origin: Origin
    line: int
    product: Annotated[Product, Column("producto")]
    year: Annotated[int, Column("anio", low=YEARS[0], high=YEARS[-2])]
    filed: Annotated[datetime.date, Column("presentado")] | None
    month: Annotated[int, Column("mes", low=1, high=12)] | None = None


# Each step, and the earlier ones that it cannot precede.
_FOLLOWS = {
    "application": (),
    "analysis": ("application",),
    "tests": ("application",),
    "report": ("tests", "application"),
    "comments": ("report", "application"),
    "notice": ("report", "application"),
}


@input_rule
def steps_are_in_order(inputs: Inputs) -> Iterator[Problem]:
    for row in inputs.rows(Procedure):
        for step, earlier in _FOLLOWS.items():
            day, before = getattr(row, step), next((name for name in earlier if getattr(row, name)), None)
            if day and day.year not in YEARS:
                yield Problem.at(row, step, OUTSIDE_CALENDAR)
            elif day and before and day < (start := getattr(row, before)):
                column = schema_of(Procedure).fields[before].column.name
                message = Message("deadlines.out_of_order", date=day, column=column, start=start)
                yield Problem.at(row, step, message)


@input_rule
def filings_can_be_dated(inputs: Inputs) -> Iterator[Problem]:
    for row in inputs.rows(Filing):
        if row.product not in YEARLY and row.month is None:
            yield Problem.at(row, "month", Message("deadlines.month_needed", product=row.product))
        if row.filed and row.filed.year not in YEARS:
            yield Problem.at(row, "filed", OUTSIDE_CALENDAR)
