"""8.1: who makes up a URS, how wide its band is, and whether it must regulate on its own."""

from decimal import Decimal
from typing import get_args

from coes_pr22.rules import numeral_08 as rules
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.qualification.applicants import applicants, exempt_groups
from coes_pr22.validators.qualification.groups import Unit, grouped_units, units_of
from coes_pr22.validators.qualification.reporting import (
    fault_of_all_groups,
    record,
    report_unknown_control,
    report_unstated,
)
from coes_pr22.validators.qualification.settings import OWN_REGULATION_BAND
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.schema import Row
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.qualification import Group
from coes_pr22.validators.tables.storage import LinkOption

_FOR_A_PERSON = ("8.1.5", "8.1.6", "8.1.7", "8.2.3.b")
_OF_GROUPS_THAT_QUALIFY = ("8.1.3.a", "8.1.3.b", "8.1.3.c", "8.1.3.d", "8.1.4", "VII.2.4")


@check("8.1.1", "8.1.2", area="qualification", of_operation=False, needs=(Group,), uses=(Urs, LinkOption))
def composition(case: Case, log: Log) -> None:
    plants = grouped(case.rows(Group), lambda row: row.plant)
    holders = {plant: sorted({row.urs for row in rows}) for plant, rows in plants.items()}
    for unit in grouped_units(case):
        _check_companies(unit, log)
        shared = {
            m.row.plant: m.row for m in unit.members if not rules.plant_is_in_one_urs(holders[m.row.plant])
        }
        for plant, row in shared.items():
            message = Message("qualification.shared_plant", plant=plant, names=holders[plant])
            log.breach("8.1.2", message, subject=unit.name, row=row, expected=1, found=len(holders[plant]))
        record(log, unit.name, "8.1.2", not shared)
        for clause in _FOR_A_PERSON:
            record(log, unit.name, clause, "to_confirm")
    if not holders:
        log.skip("8.1.1", [Group])
        log.skip("8.1.2", [Group])
    log.assume(Message("qualification.for_a_person", clauses=_FOR_A_PERSON))
    if names := [unit.name for unit in units_of(case) if not unit.members]:
        log.warning("8.1.1", Message("qualification.no_groups", names=names))
    _report_exemptions(case, log)


def _check_companies(unit: Unit, log: Log) -> None:
    rows = {member.row.company: member.row for member in reversed(unit.members)}
    names, holder = sorted(rows), unit.row.holder if unit.row else None
    if not rules.companies_are_few_enough(Decimal(len(names))):
        most, last = rules.MOST_COMPANIES.in_force(), max(rows.values(), key=lambda row: row.group)
        message = Message("qualification.companies", urs=unit.name, names=names, most=most)
        log.breach("8.1.1", message, subject=unit.name, row=last, expected=most, found=len(names))
        record(log, unit.name, "8.1.1", False)
    elif not rules.has_a_representative(names, holder):
        message = Message("qualification.representative", urs=unit.name, names=names)
        log.add("warning" if holder else "note", "8.1.1", message, subject=unit.name, row=unit.row)
        log.judged("8.1.1", 1, "subjects")
        record(log, unit.name, "8.1.1", "to_confirm")
    else:
        record(log, unit.name, "8.1.1", True)


def _report_exemptions(case: Case, log: Log) -> None:
    exempt = exempt_groups(case)
    for member in exempt:
        row, equipment = member.row, sorted(member.linked_equipment)
        message = Message("qualification.only_linked", group=row.group, urs=row.urs, equipment=equipment)
        log.note("8.3", message, subject=row.urs, row=row)
    for urs in sorted({member.row.urs for member in exempt} - {unit.name for unit in applicants(case)}):
        for clause in _OF_GROUPS_THAT_QUALIFY:
            record(log, urs, clause, "not_required")


@check(
    "8.1.4",
    area="qualification",
    of_operation=False,
    needs=(either(Group, column(Urs, "control")), either(Group, column(Urs, "band_mw"))),
    uses=(LinkOption,),
)
def least_band(case: Case, log: Log) -> None:
    units = applicants(case) if case.has(Group) else [unit for unit in units_of(case) if unit.control]
    for unit in units:
        record(log, unit.name, "8.1.4", _band_verdict(unit, case, log))
    if not units and not case.rows(Group):
        log.skip("8.1.4", [Group])


def _band_verdict(unit: Unit, case: Case, log: Log) -> bool | None:
    modes = (unit.control,) if unit.control else get_args(rules.Control)
    binds_each = {rules.least_band_binds_each_group(mode) for mode in modes}
    narrow = [member for member in unit.members if not rules.band_qualifies(member.band)]
    if narrow and binds_each == {True}:
        for member in narrow:
            message, details = _narrow(
                "qualification.narrow_group", unit, member.row.group, member.band, member.row
            )
            if unit.stated_control:
                log.breach("8.1.4", message, **details)
            else:  # With another group, its control might be centralised.
                fault_of_all_groups(log, unit, "8.1.4", message, **details)
        return None if unit.may_lack_groups and not unit.stated_control else False
    if unit.declared_band is not None and not rules.band_qualifies(unit.declared_band):
        message, details = _narrow("qualification.narrow_urs", unit, unit.name, unit.declared_band, unit.row)
        log.breach("8.1.4", message, **details)
        return False
    if unit.whole_band is not None and not rules.band_qualifies(unit.whole_band):
        first = unit.members[0].row
        message, details = _narrow("qualification.narrow_urs", unit, unit.name, unit.whole_band, first)
        fault_of_all_groups(log, unit, "8.1.4", message, **details)
        return None if unit.may_lack_groups else False
    if narrow and True in binds_each:
        report_unknown_control(case, log, "8.1.4", unit)
    elif not unit.members and True in binds_each:
        log.skip("8.1.4", [Group])
    elif not unit.members and unit.declared_band is None:
        report_unstated(case, log, "8.1.4", unit.name, unit.row, "band_mw")
    else:
        return True
    return None


def _narrow(key: str, unit: Unit, name: str, band: Decimal, row: Row | None) -> tuple[Message, Details]:
    least = rules.LEAST_BAND.in_force()
    details: Details = {"subject": unit.name, "row": row, "expected": least, "found": band}
    return Message(key, name=name, urs=unit.name, band=band, least=least), details


@check(
    "8.1.8",
    area="qualification",
    of_operation=False,
    needs=(either(column(Urs, "band_mw"), Group), OWN_REGULATION_BAND),
)
def own_regulation(case: Case, log: Log) -> None:
    threshold = case[OWN_REGULATION_BAND]
    for unit in units_of(case):
        band = unit.whole_band if unit.declared_band is None else unit.declared_band
        has_it = unit.row.own_regulation if unit.row else None
        if band is not None and not rules.needs_own_regulation(band, threshold):
            if unit.declared_band is not None or not unit.may_lack_groups:
                log.judged("8.1.8", 1, "subjects")
                record(log, unit.name, "8.1.8", "not_required")
                continue
            band = None  # The groups left out may take it to the threshold.
        if band is None and not has_it:
            report_unstated(case, log, "8.1.8", unit.name, unit.row, "band_mw")
            has_it = None
        elif has_it is None:
            report_unstated(case, log, "8.1.8", unit.name, unit.row, "own_regulation")
        elif not has_it:
            message = Message("qualification.own_regulation", urs=unit.name, band=band, threshold=threshold)
            log.breach("8.1.8", message, subject=unit.name, row=unit.row, expected=True, found=False)
        record(log, unit.name, "8.1.8", has_it)
