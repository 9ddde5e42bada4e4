"""Columns that many tables share."""

import datetime
from decimal import Decimal
from typing import Annotated

from coes_pr22.rules import numeral_03
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Column

WHOLE_PERIOD = Decimal(numeral_03.PERIOD_MINUTES)

Day = Annotated[datetime.date, Column("fecha")]
CalendarMonth = Annotated[Month, Column("mes")]
Period = Annotated[int, Column("periodo", low=1, high=len(numeral_03.PERIODS))]
Interval = Annotated[int, Column("intervalo", low=1, high=len(numeral_03.INTERVALS))]
Direction = Annotated[numeral_03.Direction, Column("sentido")]
Stretch = Annotated[Decimal, Column("minutos", "min", low=0, high=int(WHOLE_PERIOD))]
UrsName = Annotated[str, Column("urs", names="urs", listed_in="urs")]
Bar = Annotated[str, Column("barra", names="bar")]
Plant = Annotated[str, Column("central", names="plant")]
Participant = Annotated[str, Column("participante", names="company")]
Megawatts = Annotated[Decimal, Column("mw", "MW", low=0)]
Price = Annotated[Decimal, Column("precio", "S//MW-h")]
Amount = Annotated[Decimal, Column("monto", "S/")]
