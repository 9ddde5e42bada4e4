"""Who is held to the technical requirements of 8.1: not a group that serves only through equipment (8.3)."""

from dataclasses import replace

from coes_pr22.rules import numeral_08 as rules
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.qualification.groups import Member, Unit, grouped_units
from coes_pr22.validators.qualification.standing import procedures_of


def applicants(case: Case) -> list[Unit]:
    """Each URS with those of its groups that must qualify, if there are any."""
    units = (replace(unit, members=_bound_members(unit, case)) for unit in grouped_units(case))
    return [unit for unit in units if unit.members]


def exempt_groups(case: Case) -> list[Member]:
    bound = {member for unit in applicants(case) for member in unit.members}
    return [member for unit in grouped_units(case) for member in unit.members if member not in bound]


def _bound_members(unit: Unit, case: Case) -> list[Member]:
    # Tests, a procedure or a group that can regulate by itself show that the URS does not rest on a link.
    stands_alone = bool(unit.row and unit.row.test_date) or unit.name in procedures_of(case)
    stands_alone |= any(m.tests or not m.linked_equipment or _regulates_alone(m) for m in unit.members)
    return [
        member
        for member in unit.members
        if rules.group_must_qualify(bool(member.linked_equipment), stands_alone and bool(member.band))
    ]


def _regulates_alone(member: Member) -> bool:
    response, gradients = member.response, map(member.gradient, DIRECTIONS)
    return (
        bool(member.row.remote)
        and rules.band_qualifies(member.band)
        and response is not None
        and rules.response_qualifies(response)
        and all(gradient is not None and rules.group_gradient_qualifies(gradient) for gradient in gradients)
    )
