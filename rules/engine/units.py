"""The quantities of the norm. Each is a `Decimal` in the unit named here."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated


@dataclass(frozen=True)
class Unit:
    text: str


Money = Annotated[Decimal, Unit("S/")]
Power = Annotated[Decimal, Unit("MW")]
Energy = Annotated[Decimal, Unit("MWh")]
ReservePrice = Annotated[Decimal, Unit("S//MW-h")]
EnergyCost = Annotated[Decimal, Unit("S//MWh")]
CapacityPrice = Annotated[Decimal, Unit("S//kW-mes")]
Gradient = Annotated[Decimal, Unit("MW/min")]
Frequency = Annotated[Decimal, Unit("Hz")]
FrequencyResponse = Annotated[Decimal, Unit("MW/Hz")]
Hours = Annotated[Decimal, Unit("h")]
Minutes = Annotated[Decimal, Unit("min")]
Seconds = Annotated[Decimal, Unit("s")]
Ratio = Annotated[Decimal, Unit("")]
Count = Annotated[Decimal, Unit("")]
Truth = Annotated[bool, Unit("")]
