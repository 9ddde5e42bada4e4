"""The checklist of duties that only a person can confirm."""

import datetime
from collections.abc import Iterator
from typing import Annotated, Literal, NamedTuple

from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.integrity import hint, input_rule
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import Problem
from coes_pr22.validators.tables.base.schema import Column, Origin, table
from coes_pr22.validators.tables.columns import UrsName


@table("declaraciones", key=("clause", "urs"))
class Attestation(NamedTuple):
    origin: Origin
    line: int
    clause: Annotated[str, Column("clausula")]
    state: Annotated[Literal["cumple", "no_cumple", "pendiente"], Column("estado")] | None
    duty: Annotated[str, Column("deber")] | None = None
    evidence: Annotated[str, Column("evidencia")] | None = None
    person: Annotated[str, Column("responsable")] | None = None
    date: Annotated[datetime.date, Column("fecha")] | None = None
    urs: UrsName | None = None


@input_rule
def attested_clauses_exist(inputs: Inputs) -> Iterator[Problem]:
    for row in inputs.rows(Attestation):
        if row.clause not in clauses():
            message = Message("rules.unknown", id=row.clause, hint=hint(row.clause.upper(), clauses()))
            yield Problem.at(row, "clause", message)
