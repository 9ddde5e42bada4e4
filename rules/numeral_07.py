"""Numeral 7: storage equipment (Equipo RegFrec) and its link to a group."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import Literal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Count, Energy, EnergyCost, Money, Power, Truth
from coes_pr22.spec.parameters import parameter

SHORTEST_LINK = parameter("shortest_link")
NOTICE_HOUR = parameter("link_notice_hour")

Treatment = Literal["entrega", "retiro"]


@formula("7.3", symbol="B_URS")
def linked_band(equipment_capacity: Power, power_band: Power) -> Power:
    return equipment_capacity + power_band


def notice_due(day: date) -> datetime:
    """7.4: that of the offers for the day's PDO."""
    return datetime.fromordinal(day.toordinal() - 1).replace(hour=int(NOTICE_HOUR))


@rule("7.4")
def link_is_confirmed(confirmation: bool | None) -> bool:
    """Only a stated refusal leaves an option out."""
    return confirmation is not False


@formula("7.5")
def link_is_long_enough(link_periods: Count) -> Truth:
    return link_periods >= SHORTEST_LINK


def chosen_link(options: Iterable[tuple[int, str]]) -> str | None:
    """7.6: the first by priority, among the (priority, group) options that were dispatched."""
    return min(options, default=(0, None))[1]


@formula("7.8")
def equipment_consumes(equipment_energy: Energy) -> Truth:
    return equipment_energy < ZERO


def treatment_of(energy: Energy, *, is_linked: bool) -> Treatment | None:
    """7.8, which is silent on what an unlinked equipment injects."""
    if is_linked:
        return "entrega"
    return "retiro" if equipment_consumes(energy) else None


@formula("7.8", symbol="V_E")
def linked_delivery_value(
    group_energy: Energy, group_cmg: EnergyCost, equipment_energy: Energy, equipment_cmg: EnergyCost
) -> Money:
    """Each energy is valued at its own bar, as in COES's example in the Informe."""
    return group_energy * group_cmg + equipment_energy * equipment_cmg
