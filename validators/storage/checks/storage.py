"""How a storage equipment was operated: its link (7.6), its service (7.7) and its energy (7.8)."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.numeral_03 import PERIODS, period_of
from coes_pr22.rules.numeral_07 import linked_delivery_value, treatment_of
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Severity, Value, located
from coes_pr22.validators.core.lookups.links import Link, dispatch_of, link_in, notices_of
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.storage import EquipmentEnergy, Service

_LINKS = ("vinculaciones", "despacho_grupos")


class _Fault(NamedTuple):
    severity: Severity
    clause: str
    key: str
    expected: str | None = None
    found: str | None = None


def _report(faults: list[tuple[_Fault, Service | EquipmentEnergy]], log: Log) -> None:
    """One finding for each fault of an equipment in a day."""
    days: dict[tuple[object, ...], list[Service | EquipmentEnergy]] = {}
    for fault, row in faults:
        days.setdefault((fault, row.equipment, row.date), []).append(row)
    for fault, row in faults:
        if rows := days.pop((fault, row.equipment, row.date), None):
            times = spans(r.period if isinstance(r, Service) else r.interval for r in rows)
            sides = {"expected": fault.expected, "found": fault.found}
            message = Message(
                f"storage.{fault.key}", equipment=row.equipment, date=row.date, times=times, **sides
            )
            details = located(row, row.equipment) | {"expected": fault.expected, "found": fault.found}
            details["period"] = row.period if isinstance(row, Service) else period_of(row.interval)
            log.add(fault.severity, fault.clause, message, **details)


@check("7.6", area="storage", needs=_LINKS)
def one_link_per_period(case: Case, log: Log) -> None:
    for (equipment, day), (first, *_) in notices_of(case).items():
        links = {period: link_in(case, equipment, day, period) for period in PERIODS}
        for link, run in groupby(PERIODS, key=links.__getitem__):
            periods = list(run)
            status = "linked" if link.group else "unlinked" if link.is_known else "unknown"
            span = {"first_period": periods[0], "last_period": periods[-1]}
            row = {"equipment": equipment, "date": day, **span, "group": link.group, "status": status}
            log.result("storage_links", [row])
        for group in sorted({link.lacks_dispatch_of or "" for link in links.values()} - {""}):
            periods = [period for period, link in links.items() if link.lacks_dispatch_of == group]
            names = {"equipment": equipment, "date": day, "group": group, "times": spans(periods)}
            details = located(first, equipment) | {"period": periods[0]}
            log.incomplete("7.6", Message("storage.no_dispatch", **names), **details)


@check("7.6", "7.7", area="storage", needs=("servicio_equipos", *_LINKS))
def service_through_the_link(case: Case, log: Log) -> None:
    rows = sorted(case.rows(Service), key=lambda row: (row.equipment, row.date, row.period, row.group))
    _report([(fault, row) for row in rows for fault in _faults_of_service(row, case, log)], log)


def _faults_of_service(row: Service, case: Case, log: Log) -> Iterator[_Fault]:
    link = link_in(case, row.equipment, row.date, row.period)
    if not link.is_known:
        yield _Fault("incomplete", "7.7", "service_unknown")
    elif not link.group:
        yield _Fault("breach", "7.7", "service_unlinked", found=row.group)
    elif link.group != row.group:
        yield _Fault("breach", "7.6", "other_group", link.group, row.group)
    else:
        system = dispatch_of(case)[row.date, row.period, row.group].system
        if not system or not row.system:
            log.assume(Message("storage.one_system"))
        elif system != row.system:
            yield _Fault("breach", "7.7", "other_system", system, row.system)


@check("7.8", area="storage", needs=("energia_equipos", *_LINKS))
def delivery_or_withdrawal(case: Case, log: Log) -> None:
    faults: list[tuple[_Fault, Service | EquipmentEnergy]] = []
    for row in sorted(case.rows(EquipmentEnergy), key=lambda row: (row.equipment, row.date, row.interval)):
        link = link_in(case, row.equipment, row.date, period_of(row.interval))
        treatment = treatment_of(row.mwh, is_linked=bool(link.group)) if link.is_known else None
        if not link.is_known:
            faults.append((_Fault("incomplete", "7.8", "energy_unknown"), row))
        elif row.mwh and not treatment:
            faults.append((_Fault("warning", "7.8", "unlinked_injection"), row))
        elif row.mwh and row.treatment and row.treatment != treatment:
            faults.append((_Fault("breach", "7.8", f"is_{treatment}", treatment, row.treatment), row))
        when: dict[str, Value] = {"equipment": row.equipment, "date": row.date, "interval": row.interval}
        outcome = {"mwh": row.mwh, "treatment": treatment, "group": link.group, "amount": _value(row, link)}
        log.result("storage_energy", [{**when, **outcome}])
    _report(faults, log)


def _value(row: EquipmentEnergy, link: Link) -> Decimal | None:
    if not link.group or row.cmg is None or row.group_mwh is None or row.group_cmg is None:
        return None
    return cents(linked_delivery_value(row.group_mwh, row.group_cmg, row.mwh, row.cmg))
