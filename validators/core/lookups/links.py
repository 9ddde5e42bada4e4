"""The one link of each storage equipment in each period (7.6)."""

import datetime
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.rules.numeral_07 import chosen_link, link_is_confirmed, link_is_long_enough
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.storage import Dispatch, Equipment, LinkOption

EquipmentDay = tuple[str, datetime.date]


class Link(NamedTuple):
    group: str | None = None
    is_known: bool = True
    lacks_dispatch_of: str | None = None


def periods_of(option: LinkOption) -> range | None:
    """`None` if the notice states no usable span."""
    first, last = option.first_period, option.last_period
    if first and last and link_is_long_enough(Decimal(last - first + 1)):
        return range(first, last + 1)
    return None


@once_per_case
def notices_of(case: Case) -> dict[EquipmentDay, list[LinkOption]]:
    rows = sorted(
        case.rows(LinkOption),
        key=lambda row: (row.equipment, row.date, row.priority or 0, row.group or "", row.first_period or 0),
    )
    return grouped(rows, lambda row: (row.equipment, row.date))


@once_per_case
def dispatch_of(case: Case) -> dict[tuple[datetime.date, int, str], Dispatch]:
    return {(row.date, row.period, row.group): row for row in case.rows(Dispatch)}


@once_per_case
def equipment_notified(case: Case) -> dict[datetime.date, list[str]]:
    names: dict[datetime.date, list[str]] = {}
    for equipment, day in notices_of(case):
        names.setdefault(day, []).append(equipment)
    return names


@once_per_case
def equipment_of(case: Case) -> dict[str, Equipment]:
    return {row.equipment: row for row in case.rows(Equipment)}


def options_in(case: Case, equipment: str, day: datetime.date, period: int | None) -> list[LinkOption]:
    """What may link the equipment in that period or, with none, at some time of the day."""
    return [
        option
        for option in notices_of(case).get((equipment, day), ())
        if link_is_confirmed(option.confirmed) and period in (None, *(periods_of(option) or PERIODS))
    ]


def link_in(case: Case, equipment: str, day: datetime.date, period: int) -> Link:
    options = options_in(case, equipment, day, period)
    ranked = [(o.priority or 0, o.group) for o in options if o.group and periods_of(o)]
    if len(ranked) < len(options) or (len(options) > 1 and not all(rank for rank, _ in ranked)):
        return Link(is_known=False)
    rows = {group: dispatch_of(case).get((day, period, group)) for _, group in ranked}
    # A group with no row may have been dispatched, so it keeps its place.
    possible = {(rank, group) for rank, group in ranked if not (row := rows[group]) or row.dispatched}
    group = chosen_link(possible)
    if group and not rows[group]:
        return Link(is_known=False, lacks_dispatch_of=group)
    if len({name for rank, name in possible if rank == min(possible)[0]}) > 1:
        return Link(is_known=False)
    return Link(group)
