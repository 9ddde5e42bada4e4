"""8.1.3: a URS needs one group that meets all four requirements."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import get_args

from coes_pr22.rules import numeral_08 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Value
from coes_pr22.validators.qualification.applicants import applicants
from coes_pr22.validators.qualification.groups import Member, Unit
from coes_pr22.validators.qualification.reporting import (
    fault_of_all_groups,
    record,
    report_unknown_control,
    way_of,
)
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.qualification import Group, RampSample
from coes_pr22.validators.tables.storage import LinkOption

_CLAUSES = ("8.1.3.a", "8.1.3.b", "8.1.3.c", "8.1.3.d")


@dataclass(frozen=True)
class _Requirement:
    clause: str
    key: str
    row: Group
    is_met: bool | None
    expected: Value
    found: Value
    direction: Direction | None = None
    is_measured: bool = False


@check(
    *_CLAUSES, area="qualification", of_operation=False, needs=(Group,), uses=(Urs, RampSample, LinkOption)
)
def one_compliant_group(case: Case, log: Log) -> None:
    for unit in applicants(case):
        options = [_assess(unit, case.readings["gradient-sum"], joint) for joint in _ways_of_adding(unit)]
        verdicts = {rules.one_group_meets_all([r.is_met for r in group] for group in o) for o in options}
        if len(verdicts) > 1:
            report_unknown_control(case, log, "8.1.3.d", unit)
            for clause in _CLAUSES:
                record(log, unit.name, clause, None)
        else:
            _report(unit, options[0], verdicts.pop(), log)
        if len(unit.members) == 1 and not (unit.row and (unit.row.control or unit.row.combined_cycle)):
            log.assume(Message("qualification.lone_group"))
    for clause in () if case.rows(Group) else _CLAUSES:
        log.skip(clause, [Group])


def _ways_of_adding(unit: Unit) -> tuple[bool, ...]:
    """Whether gradients are added up: both answers if the mode of control is unknown."""
    modes = (unit.control,) if unit.control else get_args(rules.Control)
    is_combined_cycle = bool(unit.row and unit.row.combined_cycle)
    return tuple(dict.fromkeys(rules.gradients_are_added(mode, is_combined_cycle) for mode in modes))


def _assess(unit: Unit, reading: str, is_joint: bool) -> list[list[_Requirement]]:
    """The requirements as they stand for each group."""
    joint = list(_joint_gradients(unit, reading)) if is_joint else []
    return [[*_basics(member), *(joint or _own_gradients(member))] for member in unit.members]


def _basics(member: Member) -> Iterator[_Requirement]:
    row, response = member.row, member.response
    yield _Requirement("8.1.3.a", "qualification.remote", row, row.remote, True, row.remote)
    has_band = rules.group_has_a_band(row.floor_mw, row.ceiling_mw)
    yield _Requirement("8.1.3.b", "qualification.no_band", row, has_band, row.floor_mw, row.ceiling_mw)
    is_quick = None if response is None else rules.response_qualifies(response)
    limit, is_measured = rules.RESPONSE_LIMIT.in_force(), response != row.response
    yield _Requirement("8.1.3.c", "qualification.slow", row, is_quick, limit, response, None, is_measured)


def _own_gradients(member: Member) -> Iterator[_Requirement]:
    for way in DIRECTIONS:
        is_met, gradient = _exceeds(rules.group_gradient_qualifies, [(member, way)])
        least, is_measured = rules.GROUP_GRADIENT.in_force(), way in member.ramps
        yield _Requirement(
            "8.1.3.d", "qualification.gradient", member.row, is_met, least, gradient, way, is_measured
        )


def _joint_gradients(unit: Unit, reading: str) -> Iterator[_Requirement]:
    for ways in [DIRECTIONS] if reading == "combined" else [(way,) for way in DIRECTIONS]:
        parts = [(member, way) for member in unit.members for way in ways]
        is_met, total = _exceeds(rules.joint_gradient_qualifies, parts)
        blank = next((member for member, way in parts if member.gradient(way) is None), None)
        row, way = (blank or unit.members[0]).row, ways[0] if len(ways) == 1 else None
        least = rules.JOINT_GRADIENT.in_force()
        is_measured = not blank and any(way in member.ramps for member, way in parts)
        yield _Requirement("8.1.3.d", "qualification.joint", row, is_met, least, total, way, is_measured)


def _exceeds(
    qualifies: Callable[[Decimal], bool], parts: list[tuple[Member, Direction]]
) -> tuple[bool | None, Decimal]:
    """The verdict, unknown if a blank or a gap in a record could turn it, and the sum of the gradients."""
    total = sum((member.gradient(way) or ZERO for member, way in parts), ZERO)
    best = [member.gradient(way, at_best=True) for member, way in parts]
    may_qualify = None in best or qualifies(sum(filter(None, best), ZERO))
    return qualifies(total) or (None if may_qualify else False), total


def _report(unit: Unit, groups: list[list[_Requirement]], verdict: bool | None, log: Log) -> None:
    """Reports the groups that decide the verdict: all of them, if none complies."""
    deciding = [group for group in groups if rules.all_met(item.is_met for item in group) is verdict]
    items = list(dict.fromkeys(item for group in deciding for item in group))
    for item in items:
        details: Details = {"subject": unit.name, "row": item.row, "direction": item.direction}
        names = {"urs": unit.name, "group": item.row.group, "way": way_of(item.direction)}
        if item.is_met is False:
            found = item.found
            if item.is_measured and item.clause == "8.1.3.d" and isinstance(found, Decimal):
                found = rounded(found, 3)
            message = Message(item.key, expected=item.expected, found=found, **names)
            remarks = [Message("qualification.measured")] * item.is_measured
            if len(groups) > 1 and item.key != "qualification.joint":
                remarks.append(Message("qualification.none_complies"))
            details |= {"expected": item.expected, "found": found, "remarks": remarks}
            fault_of_all_groups(log, unit, item.clause, message, **details)
        elif item.is_met is None and item.is_measured and item.clause == "8.1.3.d":
            log.incomplete(
                item.clause, Message("ramps.sparse_gradient", least=item.expected, **names), **details
            )
        elif item.is_met is None:
            log.incomplete(
                item.clause, Message("qualification.blank", clause=item.clause, **names), **details
            )
    for clause in _CLAUSES:
        is_met = rules.all_met(item.is_met for item in items if item.clause == clause)
        record(log, unit.name, clause, None if is_met is False and unit.may_lack_groups else is_met)
