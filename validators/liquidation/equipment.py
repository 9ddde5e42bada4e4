"""Storage equipment whose consumption may or may not be netted from its holder's output (IV.4.1)."""

from collections.abc import Iterator
from typing import NamedTuple

from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.liquidation.allocation import Allocation
from coes_pr22.validators.storage.unlinked import unlinked_consumption
from coes_pr22.validators.tables.base.schema import Row


class _Unsure(NamedTuple):
    holder: str | None
    reason: Message
    row: Row
    has_consumed: bool


def _unsure(allocation: Allocation) -> Iterator[_Unsure]:
    deviations, unlinked = allocation.deviations, unlinked_consumption(allocation.case)
    technologies = deviations.technologies
    holders = {None, *technologies} if technologies else set()
    counted = set(deviations.counted) if unlinked.unsure else set()
    for each in unlinked.unsure:
        if each.doubt and each.holder in holders and (each.row.date, each.row.interval) in counted:
            yield _Unsure(each.holder, each.doubt, each.row, True)
    for each in deviations.netted if allocation.published is None else ():
        if len(technologies[each.holder or ""]) > 1:
            yield _Unsure(
                each.holder, Message("payment.two_technologies", equipment=each.row.equipment), each.row, True
            )
    for row in unlinked.unmetered:
        if row.holder in holders:
            yield _Unsure(row.holder, Message("payment.unmetered", equipment=row.equipment), row, False)


def equipment_excuse(allocation: Allocation, name: str) -> Message | None:
    """Any holder's consumption moves the market's totals; with those given, only the payer's own counts."""
    has_plants = name in allocation.deviations.technologies
    bearing = (
        each.reason
        for each in _unsure(allocation)
        if allocation.published is None or (has_plants and each.holder in (None, name))
    )
    return next(bearing, None)


def report_equipment(allocation: Allocation, log: Log) -> None:
    if netted := allocation.deviations.netted:
        log.assume(Message("payment.netted", count=len(netted)))
    firsts = {getattr(each.row, "equipment", None): each for each in reversed(list(_unsure(allocation)))}
    for each in firsts.values():
        if each.has_consumed:
            message = Message("payment.netting_unsure", reason=each.reason)
            log.incomplete("IV.4.1", message, subject=each.holder, term=PAYMENT, row=each.row)
