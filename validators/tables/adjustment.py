"""What COES's price limits and its sharing of a deficit are computed from."""

from decimal import Decimal
from typing import Annotated, Literal, NamedTuple

from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import Bar, Day, Direction, Interval, Megawatts, Period, UrsName


@table("cmg_previsto", key=("date", "period", "interval", "bar", "market"))
class ForecastCost(NamedTuple):
    origin: Origin
    line: int
    date: Day
    bar: Bar
    cmg: Annotated[Decimal, Column("cmg", "S//MWh")] | None
    period: Period | None = None
    interval: Interval | None = None
    market: Annotated[Literal["ajuste", "cobertura"], Column("mercado")] = "ajuste"


@table("superavit", key=("date", "period", "urs", "direction"))
class Surplus(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    urs: UrsName
    direction: Direction
    mw: Megawatts
