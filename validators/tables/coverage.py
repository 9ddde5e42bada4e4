"""The call for the coverage market, and its offers."""

import datetime
from decimal import Decimal
from typing import Annotated, NamedTuple

from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import Day, Direction, Megawatts, Price, UrsName
from coes_pr22.validators.tables.offers import Symmetric


@table("convocatoria", key=("date", "direction"))
class Call(NamedTuple):
    origin: Origin
    line: int
    date: Day
    direction: Direction
    mw: Megawatts
    projected_mw: Annotated[Decimal, Column("proyectada_mw", "MW", low=0)] | None = None
    offers_close: Annotated[datetime.datetime, Column("cierre_ofertas")] | None = None
    results_due: Annotated[datetime.datetime, Column("plazo_resultados")] | None = None
    comments_close: Annotated[datetime.datetime, Column("cierre_observaciones")] | None = None
    final_due: Annotated[datetime.datetime, Column("plazo_definitivos")] | None = None
    results_sent: Annotated[datetime.datetime, Column("envio_resultados")] | None = None
    final_sent: Annotated[datetime.datetime, Column("envio_definitivos")] | None = None


@table("ofertas_cobertura", key=("date", "urs", "direction"))
class CoverageOffer(NamedTuple):
    origin: Origin
    line: int
    date: Day
    urs: UrsName
    direction: Direction
    mw: Megawatts
    price: Price
    registered: Annotated[datetime.datetime, Column("registrada")]
    symmetric: Symmetric = False
