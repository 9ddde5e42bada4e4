"""Charges that COES's table prints as negative numbers."""

from collections.abc import Sequence
from operator import attrgetter
from typing import TypeVar

from coes_pr22.rules.anexo_iv_terms import PENALTIES
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.liquidation import PublishedAmount, PublishedPayment

_Charge = TypeVar("_Charge", PublishedAmount, PublishedPayment)


def with_penalties_positive(rows: Sequence[PublishedAmount], log: Log) -> list[PublishedAmount]:
    penalties = as_charges([row for row in rows if row.term in PENALTIES], log)
    return [*(row for row in rows if row.term not in PENALTIES), *penalties]


def as_charges(rows: Sequence[_Charge], log: Log) -> list[_Charge]:
    """A sheet in which none of them is positive shows them as deductions, and its signs are turned."""
    charges: list[_Charge] = []
    for origin, found in grouped(rows, attrgetter("origin")).items():
        if min(row.amount for row in found) < 0 >= max(row.amount for row in found):
            log.assume(Message("liquidation.negative_charges", file=origin.name))
            found = [row._replace(amount=abs(row.amount)) for row in found]
        charges += found
    return charges
