"""8.1: who makes up a URS, how wide its band is, and whether it must regulate on its own."""

from collections.abc import Iterable
from decimal import Decimal

from coes_pr22.rules import numeral_08 as rules
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.qualification.groups import (
    Unit,
    grouped_units,
    record,
    report_unknown_control,
    report_unstated,
    units_of,
)
from coes_pr22.validators.tables.base.schema import Row
from coes_pr22.validators.tables.qualification import Group

_FOR_A_PERSON = ("8.1.5", "8.1.6", "8.1.7", "8.2.3.b")


@check("8.1.1", "8.1.2", area="qualification", of_operation=False, needs=("grupos",), uses=("urs",))
def composition(case: Case, log: Log) -> None:
    holders: dict[str, set[str]] = {}
    for row in case.rows(Group):
        holders.setdefault(row.plant, set()).add(row.urs)
    for unit in grouped_units(case):
        _check_companies(unit, log)
        shared = {m.row.plant: m.row for m in unit.members if len(holders[m.row.plant]) > 1}
        for plant, row in shared.items():
            names = sorted(holders[plant])
            message = Message("qualification.shared_plant", plant=plant, names=names)
            log.breach("8.1.2", message, subject=unit.name, row=row, expected=1, found=len(names))
        record(log, unit.name, "8.1.2", not shared)
        for clause in _FOR_A_PERSON:
            record(log, unit.name, clause, "to_confirm")
    if not holders:
        log.skip("8.1.1", ["grupos"])
        log.skip("8.1.2", ["grupos"])
    log.assume(Message("qualification.for_a_person", clauses=_FOR_A_PERSON))
    if names := [unit.name for unit in units_of(case) if not unit.members]:
        log.warning("8.1.1", Message("qualification.no_groups", names=names))


def _check_companies(unit: Unit, log: Log) -> None:
    rows = {member.row.company: member.row for member in reversed(unit.members)}
    names, holder = sorted(rows), unit.row and unit.row.holder
    if not rules.companies_are_few_enough(Decimal(len(names))):
        most, last = rules.MOST_COMPANIES, max(rows.values(), key=lambda row: row.group)
        message = Message("qualification.companies", urs=unit.name, names=names, most=most)
        log.breach("8.1.1", message, subject=unit.name, row=last, expected=most, found=len(names))
        record(log, unit.name, "8.1.1", False)
    elif len(names) > 1 and holder not in names:
        message = Message("qualification.representative", urs=unit.name, names=names)
        log.add("warning" if holder else "note", "8.1.1", message, subject=unit.name, row=unit.row)
        record(log, unit.name, "8.1.1", "to_confirm")
    else:
        record(log, unit.name, "8.1.1", True)


@check("8.1.4", area="qualification", of_operation=False, needs=("grupos|urs.control", "grupos|urs.banda_mw"))
def least_band(case: Case, log: Log) -> None:
    units = grouped_units(case) if case.has("grupos") else [u for u in units_of(case) if u.control]
    for unit in units:
        verdict = _band_verdict(unit, case, log)
        record(log, unit.name, "8.1.4", verdict)
        log.has_run |= verdict is not None  # One URS's verdict stands even if another's is skipped.
    if not units:
        log.skip("8.1.4", ["grupos"])


def _band_verdict(unit: Unit, case: Case, log: Log) -> bool | None:
    of_groups = _narrow((m.row.group, m.band, m.row) for m in unit.members)
    first = unit.members[0].row if unit.members else None
    of_unit = _narrow([(unit.name, unit.declared_band, unit.row), (unit.name, unit.whole_band, first)])[:1]
    faults = of_groups if of_groups and unit.control == "individual" else of_unit
    for name, band, row in faults:
        key = "narrow_group" if faults is of_groups else "narrow_urs"
        least = rules.LEAST_BAND
        message = Message(f"qualification.{key}", name=name, urs=unit.name, band=band, least=least)
        log.breach("8.1.4", message, subject=unit.name, row=row, expected=least, found=band)
    if faults:
        return False
    if of_groups and not unit.control:
        report_unknown_control(case, log, "8.1.4", unit)
    elif not unit.members and unit.control == "individual":
        log.skip("8.1.4", ["grupos"])
    elif not unit.members and unit.declared_band is None:
        report_unstated(case, log, "8.1.4", unit.name, unit.row, "band_mw")
    else:
        return True
    return None


def _narrow(bands: Iterable[tuple[str, Decimal | None, Row | None]]) -> list[tuple[str, Decimal, Row | None]]:
    return [(name, mw, row) for name, mw, row in bands if mw is not None and not rules.band_qualifies(mw)]


@check(
    "8.1.8",
    area="qualification",
    of_operation=False,
    needs=("urs.banda_mw|grupos", "parametros.banda_regulacion_propia"),
)
def own_regulation(case: Case, log: Log) -> None:
    threshold = case.settings["banda_regulacion_propia"]
    for unit in units_of(case):
        band = unit.whole_band if unit.declared_band is None else unit.declared_band
        has_it = unit.row.own_regulation if unit.row else None
        if band is not None and not rules.needs_own_regulation(band, threshold):
            record(log, unit.name, "8.1.8", "not_required")
            continue
        if band is None and not has_it:
            report_unstated(case, log, "8.1.8", unit.name, unit.row, "band_mw")
            has_it = None
        elif has_it is None:
            report_unstated(case, log, "8.1.8", unit.name, unit.row, "own_regulation")
        elif not has_it:
            message = Message("qualification.own_regulation", urs=unit.name, band=band, threshold=threshold)
            log.breach("8.1.8", message, subject=unit.name, row=unit.row, expected=True, found=False)
        record(log, unit.name, "8.1.8", has_it)
