"""The one band of a URS in a period: its own (VII.2.7), and what a link adds to it (7.3)."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.rules.anexo_vii import band_of_urs, group_is_out
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.rules.numeral_07 import linked_band
from coes_pr22.rules.numeral_08 import may_offer_for
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.lookups.links import equipment_notified, equipment_of, link_in, options_in
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.qualification.groups import Member, Unit, members_named, unit_named
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.qualification import Group
from coes_pr22.validators.tables.storage import Dispatch, Equipment, LinkOption

BAND = either(column(Urs, "band_mw"), Group)
"""What a check needs for there to be any band."""
BAND_TABLES = (Urs, Group, Equipment, LinkOption, Dispatch)
UNBOUNDED = Decimal("Infinity")


@dataclass(frozen=True)
class Band:
    """What fits `mw` is right, and what exceeds `most` is wrong. In between, `doubt` is to be settled."""

    mw: Decimal
    most: Decimal
    """The widest that it can be, whatever the tables leave out. It may be `UNBOUNDED`."""
    source: Message
    """A sentence on where `mw` comes from."""
    doubt: Message | None = None

    @property
    def is_certain(self) -> bool:
        return self.mw == self.most


def band_of(
    case: Case,
    urs: str,
    day: datetime.date,
    period: int | None = None,
    *,
    as_offered: bool = False,
    despite_outages: bool = False,
) -> Band | None:
    """With no period, what holds all day. `None` if the tables give the URS no band.

    An offer precedes the dispatch that settles a link (7.6), so `as_offered` counts every link notified.
    A coverage award precedes any outage, which falls under 10.9, so `despite_outages` counts every group.
    """
    unit = unit_named(case).get(urs)
    own = _own_band(case, unit, day, despite_outages) if unit else None
    if not unit or not own or day not in equipment_notified(case):
        return own
    if period:
        return _with_links(case, unit, own, day, period, as_offered)
    bands = [_with_links(case, unit, own, day, period, as_offered) for period in PERIODS]
    least, widest = min(bands, key=lambda band: band.mw), max(bands, key=lambda band: band.most)
    doubt = widest.doubt or Message("bands.linked_part_of_the_day", urs=urs)
    return Band(least.mw, widest.most, least.source, doubt if widest.most > least.mw else None)


def _own_band(case: Case, unit: Unit, day: datetime.date, despite_outages: bool) -> Band | None:
    declared = unit.declared_band
    if not unit.members:
        return None if declared is None else Band(declared, declared, Message("bands.declared"))
    possible = able = [member for member in unit.members if may_offer_for(day, member.row.first_offer_day)]
    if not despite_outages:
        possible = [m for m in possible if not group_is_out(day, m.row.out_from, m.row.out_through)]
        able = [m for m in possible if m.row.available or m.row.out_from or m.row.out_through]
    equipment = _equipment_in_declared_band(case, unit)
    mw = band_of_urs([*(m.tested_band for m in able), ZERO if equipment else unit.unlisted_band], declared)
    most = band_of_urs([*(member.band for member in possible), unit.unlisted_band], declared)
    source = Message("bands.declared" if mw == declared else "bands.of_groups")
    if out := [member.row.group for member in unit.members if member not in able]:
        source = Message("bands.without_groups", groups=out)
    if declared is None and unit.may_lack_groups:
        return Band(mw, UNBOUNDED, source, Message("bands.groups_may_be_missing", urs=unit.name))
    doubt = _why_it_may_be_wider(unit, possible, able, equipment) if most > mw else None
    return Band(mw, most, source, doubt)


def _equipment_in_declared_band(case: Case, unit: Unit) -> list[str]:
    """The equipment whose capacity is just what `banda_mw` has beyond the groups."""
    if not unit.unlisted_band:
        return []
    rows = [equipment_of(case)[name] for name in unit.linked_equipment if name in equipment_of(case)]
    if sum(row.capacity_mw for row in rows) == unit.unlisted_band:
        return [row.equipment for row in rows]
    return [row.equipment for row in rows if row.capacity_mw == unit.unlisted_band][:1]


def _why_it_may_be_wider(
    unit: Unit, possible: list[Member], able: list[Member], equipment: list[str]
) -> Message:
    if undated := [member.row.group for member in possible if member not in able]:
        return Message("bands.undated_outage", groups=undated)
    if equipment:
        return Message("bands.includes_equipment", urs=unit.name, equipment=equipment)
    return Message("bands.tests_show_less", urs=unit.name)


def _with_links(case: Case, unit: Unit, own: Band, day: datetime.date, period: int, as_offered: bool) -> Band:
    mw, most, doubt, linked = own.mw, own.most, own.doubt, []
    for equipment in equipment_notified(case)[day]:
        options = options_in(case, equipment, day, period)
        link = link_in(case, equipment, day, period)
        if link.is_known and not as_offered:
            options = [option for option in options if option.group == link.group]
        if not (additions := list(_additions(case, unit, options))):
            continue
        widest, why = max(additions, key=lambda addition: (addition[0], addition[1] is None))
        most, is_settled = linked_band(widest, most), link.is_known or as_offered
        if why or not is_settled:
            doubt = why or Message("bands.link_unknown", equipment=equipment)
        if is_settled and (sure := [added for added, unsure in additions if not unsure]):
            mw = linked_band(max(sure), mw)
            linked.append(equipment)
    source = Message("bands.linked", own=own.source, equipment=linked) if linked else own.source
    return Band(mw, most, source, doubt if most > mw else None)


def _additions(case: Case, unit: Unit, options: list[LinkOption]) -> Iterator[tuple[Decimal, Message | None]]:
    """What each option would add to this URS, and why that is unsure."""
    for option in options:
        equipment, named = option.equipment, members_named(case).get(option.group or "", [])
        row = equipment_of(case).get(equipment)
        capacity = row.capacity_mw if row else UNBOUNDED
        whose = Message("bands.group_unknown", equipment=equipment, group=option.group)
        if unit.is_equipment(equipment):
            yield (named[0].tested_band, None) if len(named) == 1 else (UNBOUNDED, whose)
        elif [member.row.urs for member in named] == [unit.name]:
            yield capacity, None if row else Message("bands.no_capacity", equipment=equipment)
        elif unit.may_hold(named):
            yield capacity, whose
