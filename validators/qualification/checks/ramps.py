"""VII.2.2 to VII.2.7: the ramp tests of each group, and the band that follows from them."""

from coes_pr22.rules import anexo_vii as rules
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.rules.numeral_08 import all_met, response_qualifies
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.qualification.applicants import applicants
from coes_pr22.validators.qualification.groups import Member, Unit, grouped_units, ramp_ends
from coes_pr22.validators.qualification.reporting import fault_of_all_groups, record, way_of
from coes_pr22.validators.qualification.settings import RAMP_NOISE, TECHNICAL_NOTE_GRADIENT
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.qualification import Group, RampSample

_RAMP_CLAUSES = {"subir": "VII.2.2", "bajar": "VII.2.3"}
_TESTS = (Group, RampSample)


def _about(member: Member, direction: Direction | None = None) -> tuple[dict[str, object], Details]:
    """What names a group's test in a sentence, and what places it in a finding."""
    test = member.tests.get(direction) if direction else None
    names = {"urs": member.row.urs, "group": member.row.group, "way": way_of(direction)}
    row = test.record[0] if test else member.row
    return names, {"subject": member.row.urs, "direction": direction, "row": row}


def _tested(case: Case) -> list[Member]:
    return [member for unit in grouped_units(case) for member in unit.members if member.tests]


@check("VII.2.2", "VII.2.3", "VII.2.6", area="qualification", of_operation=False, needs=_TESTS)
def ramp_tests(case: Case, log: Log) -> None:
    members = _tested(case)
    for member in members:
        for direction in DIRECTIONS:
            _question_samples(member, direction, log)
            _report_ramp(member, direction, log)
        floor, ceiling = member.regulating_limits or (None, None)
        limits = {"lower_mw": floor, "upper_mw": ceiling}
        log.result("regulating_limits", [{"urs": member.row.urs, "group": member.row.group, **limits}])
        if member.regulating_limits:
            log.recomputed("VII.2.6")
    for clause in () if members else (*_RAMP_CLAUSES.values(), "VII.2.6"):
        log.skip(clause, [RampSample])
    log.assume(Message("ramps.method", tolerance=case[RAMP_NOISE]))


def _question_samples(member: Member, direction: Direction, log: Log) -> None:
    """A power further outside the band than the group's whole output is a logger's code, such as −32768."""
    test, group = member.tests.get(direction), member.row
    reach = max(abs(group.floor_mw), abs(group.ceiling_mw))
    samples = test.record if test and test.ramp else []
    if odd := next(
        (s for s in samples if not group.floor_mw - reach <= s.mw <= group.ceiling_mw + reach), None
    ):
        message = Message("ramps.implausible", mw=odd.mw, second=odd.second, **_about(member, direction)[0])
        clause = _RAMP_CLAUSES[direction]
        log.doubt(
            Doubt(message, [need(RampSample)], [group.urs], clause=clause, origin=odd.origin, line=odd.line)
        )


def _report_ramp(member: Member, direction: Direction, log: Log) -> None:
    clause, (names, details) = _RAMP_CLAUSES[direction], _about(member, direction)
    test, (start, target) = member.tests.get(direction), ramp_ends(member.row, direction)
    if not test or not test.ramp or test.ramp.is_cut_short:
        key = "ramps.missing" if not test else "ramps.cut_short" if test.ramp else "ramps.bad_start"
        log.incomplete(clause, Message(key, start=start, target=target, **names), **details)
        return
    ramp = test.ramp
    log.judged(clause, 1, "subjects")
    measured = {"response_s": ramp.response, "gradient": rounded(ramp.gradient, 3), "reach_mw": ramp.reach}
    which = {"urs": member.row.urs, "group": member.row.group, "direction": direction}
    log.result("ramp_tests", [{**which, **measured}])
    if ramp.reach != target:
        details |= {"expected": target, "found": ramp.reach}
        log.breach(clause, Message("ramps.short", target=target, reach=ramp.reach, **names), **details)


@check("VII.2.4", area="qualification", of_operation=False, needs=(Group,), uses=(RampSample,))
def response_of_every_group(case: Case, log: Log) -> None:
    for unit in applicants(case):
        verdicts = [
            _tested_response(member, way, log) if way else _declared_response(member, log)
            for member in unit.members
            for way in (*member.ramps, *[None] * (len(member.ramps) < len(DIRECTIONS)))
        ]
        record(log, unit.name, "VII.2.4", all_met(verdicts))
    if not grouped_units(case):
        log.skip("VII.2.4", [Group])


def _tested_response(member: Member, direction: Direction, log: Log) -> bool | None:
    ramp, (names, details) = member.ramps[direction], _about(member, direction)
    verdict, limit = rules.responds_in_test(ramp), rules.TEST_RESPONSE_LIMIT.in_force()
    if verdict is None:
        message = Message("ramps.sparse", at_rest=ramp.at_rest, response=ramp.response, limit=limit, **names)
        log.incomplete("VII.2.4", message, **details)
    elif not verdict:
        details |= {"expected": limit, "found": ramp.response}
        log.breach("VII.2.4", Message("ramps.still", at_rest=ramp.at_rest, limit=limit, **names), **details)
    return verdict


def _declared_response(member: Member, log: Log) -> bool | None:
    response, (names, details) = member.row.response, _about(member)
    if response is None:
        log.incomplete("VII.2.4", Message("qualification.blank", clause="VII.2.4", **names), **details)
        return None
    limit, passes = rules.TEST_RESPONSE_LIMIT.in_force(), rules.response_passes_test(response)
    details |= {"expected": limit, "found": response}
    if not passes:
        log.breach("VII.2.4", Message("ramps.slow", response=response, limit=limit, **names), **details)
    elif not response_qualifies(response):
        log.note("VII.2.4", Message("ramps.on_the_limit", response=response, **names), **details)
    return passes


@check("VII.2.5", area="qualification", of_operation=False, needs=(*_TESTS, TECHNICAL_NOTE_GRADIENT))
def gradients_of_the_technical_note(case: Case, log: Log) -> None:
    least = case[TECHNICAL_NOTE_GRADIENT]
    ramps = [(member, way, ramp) for member in _tested(case) for way, ramp in member.ramps.items()]
    for member, direction, ramp in ramps:
        (names, details), found = _about(member, direction), rounded(ramp.gradient, 3)
        if not rules.gradient_passes_test(ramp.best_gradient, least):
            details |= {"expected": least, "found": found}
            log.breach("VII.2.5", Message("ramps.gradient", found=found, least=least, **names), **details)
        elif not rules.gradient_passes_test(ramp.gradient, least):
            log.incomplete("VII.2.5", Message("ramps.sparse_gradient", least=least, **names), **details)
            continue
        log.judged("VII.2.5", 1, "figures")
    if not ramps:
        log.skip("VII.2.5", [RampSample])


@check("VII.2.7", area="qualification", of_operation=False, needs=(Group,), uses=(Urs, RampSample))
def band_of_each_urs(case: Case, log: Log) -> None:
    for unit in grouped_units(case):
        _report_band(unit, log)
    if not grouped_units(case):
        log.skip("VII.2.7", [Group])


def _report_band(unit: Unit, log: Log) -> None:
    whole, declared = rules.band_of_urs(member.tested_band for member in unit.members), unit.declared_band
    available = rules.band_of_urs(member.tested_band for member in unit.members if member.row.available)
    limits = [member.regulating_limits for member in unit.members]
    basis = "tested" if all(limits) else "mixed" if any(limits) else "declared"
    log.result("urs_bands", [{"urs": unit.name, "band_mw": whole, "available_mw": available, "basis": basis}])
    log.recomputed("VII.2.7")
    if declared is None:
        return
    log.judged("VII.2.7", 1, "subjects")
    if rules.band_is_overstated(declared, whole):
        message = Message("ramps.band_overstated", urs=unit.name, declared=declared, band=whole)
        details: Details = {"subject": unit.name, "row": unit.row, "expected": whole, "found": declared}
        if all(limits) and not unit.linked_equipment:
            fault_of_all_groups(log, unit, "VII.2.7", message, **details)
        else:  # Only tests prove a band, and the declared one may count a linked equipment.
            log.warning("VII.2.7", message, **details)
