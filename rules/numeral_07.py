"""Numeral 7: storage equipment (Equipo RegFrec) and its link to a group."""

from collections.abc import Collection, Iterable
from typing import Literal

from coes_pr22.rules.engine.formula import formula
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rule import rule
from coes_pr22.rules.engine.units import Count, Energy, EnergyCost, Money, Power, Truth
from coes_pr22.spec.parameters import parameter

SHORTEST_LINK = parameter("shortest_link")

Treatment = Literal["entrega", "retiro"]


@formula("7.3", symbol="B_URS")
def linked_band(equipment_capacity: Power, power_band: Power) -> Power:
    return equipment_capacity + power_band


@rule("7.4")
def link_is_confirmed(confirmation: bool | None) -> bool:
    """Only a stated refusal leaves an option out."""
    return confirmation is not False


@formula("7.5")
def link_is_long_enough(link_periods: Count) -> Truth:
    return link_periods >= SHORTEST_LINK


@rule("7.5")
def order_is_declared(priority: int | None, rival_priority: int | None) -> bool:
    """Of two groups put forward for the same period."""
    return None not in (priority, rival_priority) and priority != rival_priority


@rule("7.6")
def chosen_link(dispatched: Iterable[tuple[int, str]]) -> str | None:
    """Each option is a priority and a group."""
    return min(dispatched, default=(0, None))[1]


@rule("7.7")
def may_serve_through(group: str, linked_groups: Collection[str | None]) -> bool:
    return group in linked_groups


@rule("7.7")
def is_on_the_same_system(equipment_system: str, group_system: str) -> bool:
    return equipment_system == group_system


@formula("7.8")
def equipment_consumes(equipment_energy: Energy) -> Truth:
    return equipment_energy < ZERO


@rule("7.8")
def treatment_of(energy: Energy, *, is_linked: bool) -> Treatment | None:
    """The clause is silent on what an unlinked equipment injects."""
    if is_linked:
        return "entrega"
    return "retiro" if equipment_consumes(energy) else None


@formula("7.8", symbol="V_E")
def linked_delivery_value(
    group_energy: Energy, group_cmg: EnergyCost, equipment_energy: Energy, equipment_cmg: EnergyCost
) -> Money:
    """Each energy is valued at its own bar, as in COES's example in the Informe."""
    return group_energy * group_cmg + equipment_energy * equipment_cmg
