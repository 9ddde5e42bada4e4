"""VII.2.2 to VII.2.7: the ramp tests of each group, and the band that follows from them."""

from coes_pr22.rules import anexo_vii as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.rules.numeral_08 import response_qualifies
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.qualification.groups import Member, Unit, all_met, grouped_units, ramp_ends, record

_RAMP_CLAUSES = {"subir": "VII.2.2", "bajar": "VII.2.3"}
_TESTS = ("grupos", "pruebas_rampa")


def _about(member: Member, direction: Direction | None = None) -> tuple[dict[str, object], Details]:
    """What names a group's test in a sentence, and what places it in a finding."""
    test = member.tests.get(direction) if direction else None
    names = {"urs": member.row.urs, "group": member.row.group, "way": Message(f"ramps.{direction or 'both'}")}
    return names, {"subject": member.row.urs, "direction": direction, "row": test.row if test else member.row}


def _tested(case: Case) -> list[Member]:
    return [member for unit in grouped_units(case) for member in unit.members if member.tests]


@check("VII.2.2", "VII.2.3", "VII.2.6", area="qualification", of_operation=False, needs=_TESTS)
def ramp_tests(case: Case, log: Log) -> None:
    members = _tested(case)
    for member in members:
        for direction in DIRECTIONS:
            _report_ramp(member, direction, log)
        floor, ceiling = member.regulating_limits or (None, None)
        limits = {"lower_mw": floor, "upper_mw": ceiling}
        log.result("regulating_limits", [{"urs": member.row.urs, "group": member.row.group, **limits}])
    for clause in () if members else (*_RAMP_CLAUSES.values(), "VII.2.6"):
        log.skip(clause, ["pruebas_rampa"])
    log.assume(Message("ramps.method", tolerance=case.settings["rampa_tolerancia_mw"]))


def _report_ramp(member: Member, direction: Direction, log: Log) -> None:
    clause, (names, details) = _RAMP_CLAUSES[direction], _about(member, direction)
    test, (start, target) = member.tests.get(direction), ramp_ends(member.row, direction)
    if not test or not test.ramp or test.ramp.is_cut_short:
        key = "missing" if not test else "cut_short" if test.ramp else "bad_start"
        log.incomplete(clause, Message(f"ramps.{key}", start=start, target=target, **names), **details)
        return
    ramp = test.ramp
    measured = {"response_s": ramp.response, "gradient": rounded(ramp.gradient, 3), "reach_mw": ramp.reach}
    which = {"urs": member.row.urs, "group": member.row.group, "direction": direction}
    log.result("ramp_tests", [{**which, **measured}])
    if ramp.reach != target:
        details |= {"expected": target, "found": ramp.reach}
        log.breach(clause, Message("ramps.short", target=target, reach=ramp.reach, **names), **details)


@check("VII.2.4", area="qualification", of_operation=False, needs=("grupos",), uses=("pruebas_rampa",))
def response_of_every_group(case: Case, log: Log) -> None:
    for unit in grouped_units(case):
        verdicts = [
            _tested_response(member, way, log) if way else _declared_response(member, log)
            for member in unit.members
            for way in (*member.ramps, *[None] * (len(member.ramps) < len(DIRECTIONS)))
        ]
        record(log, unit.name, "VII.2.4", all_met(verdicts))
    if not grouped_units(case):
        log.skip("VII.2.4", ["grupos"])


def _tested_response(member: Member, direction: Direction, log: Log) -> bool | None:
    ramp, (names, details) = member.ramps[direction], _about(member, direction)
    verdict, limit = rules.responds_in_test(ramp), rules.TEST_RESPONSE_LIMIT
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
    limit, passes = rules.TEST_RESPONSE_LIMIT, rules.response_passes_test(response)
    details |= {"expected": limit, "found": response}
    if not passes:
        log.breach("VII.2.4", Message("ramps.slow", response=response, limit=limit, **names), **details)
    elif not response_qualifies(response):
        log.note("VII.2.4", Message("ramps.on_the_limit", response=response, **names), **details)
    return passes


@check(
    "VII.2.5", area="qualification", of_operation=False, needs=(*_TESTS, "parametros.gradiente_nota_tecnica")
)
def gradients_of_the_technical_note(case: Case, log: Log) -> None:
    least = case.settings["gradiente_nota_tecnica"]
    ramps = [(member, way, ramp) for member in _tested(case) for way, ramp in member.ramps.items()]
    for member, direction, ramp in ramps:
        (names, details), found = _about(member, direction), rounded(ramp.gradient, 3)
        if not rules.gradient_passes_test(ramp.best_gradient, least):
            details |= {"expected": least, "found": found}
            log.breach("VII.2.5", Message("ramps.gradient", found=found, least=least, **names), **details)
        elif not rules.gradient_passes_test(ramp.gradient, least):
            log.incomplete("VII.2.5", Message("ramps.sparse_gradient", least=least, **names), **details)
    if not ramps:
        log.skip("VII.2.5", ["pruebas_rampa"])


@check("VII.2.7", area="qualification", of_operation=False, needs=("grupos",), uses=("urs", "pruebas_rampa"))
def band_of_each_urs(case: Case, log: Log) -> None:
    for unit in grouped_units(case):
        _report_band(unit, case, log)
    if not grouped_units(case):
        log.skip("VII.2.7", ["grupos"])


def _report_band(unit: Unit, case: Case, log: Log) -> None:
    limits = [member.regulating_limits for member in unit.members]
    bands = [
        rules.band_of_group(*tested) if tested else member.band
        for member, tested in zip(unit.members, limits, strict=True)
    ]
    whole, declared = sum(bands, ZERO), unit.declared_band
    available = sum((mw for mw, m in zip(bands, unit.members, strict=True) if m.row.available), ZERO)
    basis = "tested" if all(limits) else "mixed" if any(limits) else "declared"
    log.result("urs_bands", [{"urs": unit.name, "band_mw": whole, "available_mw": available, "basis": basis}])
    if declared is not None and declared > whole:
        # Only tests prove the band: `grupos` alone may leave out a group or a linked equipment.
        is_proven = all(limits) and not case.has("vinculaciones")
        message = Message("ramps.band_overstated", urs=unit.name, declared=declared, band=whole)
        details: Details = {"subject": unit.name, "row": unit.row, "expected": whole, "found": declared}
        log.add("breach" if is_proven else "warning", "VII.2.7", message, **details)
