"""Offers to the adjustment market."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal, NamedTuple

from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.rules.numeral_11_programmes import PDO, programme_number
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.tables.base.integrity import input_rule, place_of
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import Day, Direction, Megawatts, Period, Price, UrsName

Situation = Literal["puede_cumplir", "no_puede_cumplir", "sin_programa"]
Symmetric = Annotated[bool, Column("simetrica")]
_UNUSABLE = keys("offers.unusable_{}", ("programme", "first_period", "situation", "blocks"))


@table("ofertas", key=("date", "period", "urs", "direction", "programme", "covered"))
class Offer(NamedTuple):
    origin: Origin
    line: int
    date: Day
    period: Period
    urs: UrsName
    direction: Direction
    mw: Megawatts
    price: Price
    blocks: Annotated[Decimal, Column("bloques")] | None
    programme: Annotated[str, Column("programa")] = "PDO"
    submitted: Annotated[datetime.datetime, Column("presentada", time_alone=True)] | None = None
    symmetric: Symmetric = False
    covered: Annotated[bool, Column("cobertura")] = False
    situation: Annotated[Situation, Column("situacion")] | None = None
    first_period: Annotated[int, Column("desde_periodo", low=1, high=len(PERIODS))] | None = None
    held_mw: Annotated[Decimal, Column("reserva_vigente_mw", "MW", low=0)] | None = None

    @property
    def has_time_alone(self) -> bool:
        return self.submitted is not None and self.submitted.date() == datetime.date.min

    @property
    def submitted_at(self) -> datetime.datetime | None:
        """A time alone is of the day before operation."""
        if self.submitted and self.has_time_alone:
            return datetime.datetime.combine(self.date - datetime.timedelta(1), self.submitted.time())
        return self.submitted


@input_rule
def offers_say_what_they_are(inputs: Inputs) -> Iterator[Problem]:
    faults: dict[tuple[Origin, str], list[Offer]] = {}
    for row in inputs.rows(Offer):
        for field in _unusable_fields(row):
            faults.setdefault((row.origin, field), []).append(row)
    for (_, field), rows in faults.items():
        message = Message(_UNUSABLE[field], programme=rows[0].programme, rows=len(rows))
        yield Problem.at(rows[0], field, message)


def _unusable_fields(row: Offer) -> Iterator[str]:
    number = programme_number(row.programme)
    if number is None:
        yield "programme"
    elif number != PDO:
        if row.first_period is None:
            yield "first_period"
        if row.situation is None and not row.covered:
            yield "situation"
    if row.blocks is None and not row.covered:
        yield "blocks"


@input_rule
def programmes_have_one_spelling(inputs: Inputs) -> Iterator[Problem]:
    """`RDO1` and `rdo 1` are one programme, so their rows can clash although their keys differ."""
    first: dict[object, Offer] = {}
    for row in inputs.rows(Offer):
        number = programme_number(row.programme)
        earlier = first.setdefault((row.date, row.period, row.urs, row.direction, number, row.covered), row)
        if number is not None and earlier.programme != row.programme:
            yield Problem.at(row, "programme", Message("offers.offered_twice", other=place_of(earlier)))
