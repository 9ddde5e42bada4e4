"""What Anexo II needs beyond the tables of demand and RER generation."""

from decimal import Decimal
from typing import Annotated, NamedTuple

from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import Day, Period


@table("demanda_aislada", key=("system", "date", "period"))
class IsolatedDemand(NamedTuple):
    origin: Origin
    line: int
    system: Annotated[str, Column("sistema", names="isolated_system")]
    date: Day
    period: Period
    demand_mw: Annotated[Decimal, Column("demanda_mw", "MW", low=0)]
    reserve_mw: Annotated[Decimal, Column("rrsf_mw", "MW", low=0)] | None = None
