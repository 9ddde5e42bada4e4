"""What each holder's equipment consumed while it had no link, which IV.4.1 nets from the holder's output."""

import datetime
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.numeral_03 import period_of
from coes_pr22.rules.numeral_07 import equipment_consumes
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.lookups.links import equipment_of, link_in
from coes_pr22.validators.tables.storage import Dispatch, Equipment, EquipmentEnergy, LinkOption

UNLINKED_TABLES = (Equipment, EquipmentEnergy, LinkOption, Dispatch)


class Consumption(NamedTuple):
    row: EquipmentEnergy
    """It has the equipment, the date and the interval."""
    holder: str | None
    doubt: Message | None = None
    """Why it is not known whether, or from whom, it is netted."""

    @property
    def mwh(self) -> Decimal:
        """Above zero."""
        return -self.row.mwh


@dataclass
class Unlinked:
    known: dict[tuple[str, datetime.date, int], list[Consumption]] = field(default_factory=dict)
    """By holder, day and interval."""
    unsure: list[Consumption] = field(default_factory=list)
    unmetered: list[Equipment] = field(default_factory=list)
    """Listed, with no row of energy at all."""


@once_per_case
def unlinked_consumption(case: Case) -> Unlinked:
    rows = case.rows(EquipmentEnergy)
    metered = {row.equipment for row in rows}
    found = Unlinked(unmetered=[row for row in case.rows(Equipment) if row.equipment not in metered])
    for row in each_on_its_day(rows):
        if not equipment_consumes(row.mwh) or (is_linked := _is_linked(case, row)):
            continue
        listed = equipment_of(case).get(row.equipment)
        if not listed or not listed.holder:
            found.unsure.append(Consumption(row, None, Message("storage.no_holder", equipment=row.equipment)))
        elif -row.mwh > listed.capacity_mw / 2:  # Twice what a quarter hour at full capacity takes.
            doubt = Message("storage.too_much_energy", equipment=row.equipment, capacity=listed.capacity_mw)
            found.unsure.append(Consumption(row, listed.holder, doubt))
        elif is_linked is None:
            doubt = Message("storage.link_not_shown", equipment=row.equipment)
            found.unsure.append(Consumption(row, listed.holder, doubt))
        else:
            key = listed.holder, row.date, row.interval
            found.known.setdefault(key, []).append(Consumption(row, listed.holder))
    return found


def _is_linked(case: Case, row: EquipmentEnergy) -> bool | None:
    """By the notices and the dispatch or, failing those, by how the energy was treated."""
    link = link_in(case, row.equipment, row.date, period_of(row.interval))
    if link.is_known and case.has(LinkOption):
        return bool(link.group)
    return None if row.treatment is None else row.treatment == "entrega"
