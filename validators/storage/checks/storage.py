"""How a storage equipment was operated: its link (7.6), its service (7.7) and its energy (7.8)."""

from decimal import Decimal
from itertools import groupby
from typing import get_args

from coes_pr22.rules import numeral_07 as rules
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.numeral_03 import PERIODS, period_of
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Value, located
from coes_pr22.validators.core.lookups.links import Link, dispatch_of, link_in, notices_of, options_in
from coes_pr22.validators.tables.storage import Dispatch, EquipmentEnergy, LinkOption, Service

_TREATED_OTHERWISE = keys("storage.is_{}", get_args(rules.Treatment))


@check("7.6", area="storage", needs=(LinkOption, Dispatch))
def one_link_per_period(case: Case, log: Log) -> None:
    for first in each_on_its_day(notice[0] for notice in notices_of(case).values()):
        equipment, day = first.equipment, first.date
        links = {period: link_in(case, equipment, day, period) for period in PERIODS}
        log.recomputed("7.6")
        for link, run in groupby(PERIODS, key=links.__getitem__):
            periods = list(run)
            status = "linked" if link.group else "unlinked" if link.is_known else "unknown"
            span = {"first_period": periods[0], "last_period": periods[-1]}
            row = {"equipment": equipment, "date": day, **span, "group": link.group, "status": status}
            log.result("storage_links", [row])
        for period, link in links.items():
            if group := link.lacks_dispatch_of:
                message = Message(
                    "storage.no_dispatch", equipment=equipment, date=day, group=group, period=period
                )
                details = located(first, equipment) | {"period": period, "repeats": "day"}
                log.incomplete("7.6", message, **details)


@check(
    "7.6",
    "7.7",
    area="storage",
    needs=(Service, LinkOption),
    uses=(Dispatch,),
    also_need={"7.6": (Dispatch,)},
)
def service_through_the_link(case: Case, log: Log) -> None:
    rows = sorted(case.rows(Service), key=lambda row: (row.equipment, row.date, row.period, row.group))
    for row in each_on_its_day(rows):
        _judge_service(row, case, log)


def _judge_service(row: Service, case: Case, log: Log) -> None:
    link = link_in(case, row.equipment, row.date, row.period)
    notified = [option.group for option in options_in(case, row.equipment, row.date, row.period)]
    names = {"equipment": row.equipment, "date": row.date, "period": row.period}
    details = located(row, row.equipment) | {"repeats": "day"}
    # Whatever the dispatch was, it cannot link a group that no notice names.
    may_be_linked = None in notified or rules.may_serve_through(row.group, notified)
    if not link.is_known and may_be_linked:
        if case.has(Dispatch):
            log.incomplete("7.7", Message("storage.service_unknown", **names), **details)
        else:
            log.skip("7.7", [Dispatch])
        return
    log.judged("7.7", 1, "periods")
    if not link.group:
        details["found"] = row.group
        log.breach("7.7", Message("storage.service_unlinked", found=row.group, **names), **details)
        return
    log.judged("7.6", 1, "periods")
    system = dispatch_of(case)[row.date, row.period, link.group].system
    if not rules.may_serve_through(row.group, [link.group]):
        groups: Details = {"expected": link.group, "found": row.group}
        log.breach("7.6", Message("storage.other_group", **names, **groups), **(details | groups))
    elif not system or not row.system:
        log.assume(Message("storage.one_system"))
    elif not rules.is_on_the_same_system(row.system, system):
        systems: Details = {"expected": system, "found": row.system}
        log.breach("7.7", Message("storage.other_system", **names, **systems), **(details | systems))


@check("7.8", area="storage", needs=(EquipmentEnergy, LinkOption), uses=(Dispatch,))
def delivery_or_withdrawal(case: Case, log: Log) -> None:
    rows = sorted(case.rows(EquipmentEnergy), key=lambda row: (row.equipment, row.date, row.interval))
    for row in each_on_its_day(rows):
        link = link_in(case, row.equipment, row.date, period_of(row.interval))
        treatment = rules.treatment_of(row.mwh, is_linked=bool(link.group)) if link.is_known else None
        if link.is_known or case.has(Dispatch):
            _judge_energy(row, link, treatment, log)
        else:
            log.skip("7.8", [Dispatch])
        when: dict[str, Value] = {"equipment": row.equipment, "date": row.date, "interval": row.interval}
        outcome = {"mwh": row.mwh, "treatment": treatment, "group": link.group, "amount": _value(row, link)}
        log.result("storage_energy", [{**when, **outcome}])


def _judge_energy(row: EquipmentEnergy, link: Link, treatment: rules.Treatment | None, log: Log) -> None:
    names = {"equipment": row.equipment, "date": row.date, "interval": row.interval}
    details = located(row, row.equipment) | {"period": period_of(row.interval), "repeats": "day"}
    if not link.is_known:
        log.incomplete("7.8", Message("storage.energy_unknown", **names), **details)
    elif row.mwh and not treatment:
        log.warning("7.8", Message("storage.unlinked_injection", **names), **details)
    elif row.mwh and treatment and row.treatment:
        log.judged("7.8", 1, "rows")
        if row.treatment != treatment:
            details |= {"expected": treatment, "found": row.treatment}
            log.breach("7.8", Message(_TREATED_OTHERWISE[treatment], **names), **details)
    else:
        log.recomputed("7.8")


def _value(row: EquipmentEnergy, link: Link) -> Decimal | None:
    if not link.group or row.cmg is None or row.group_mwh is None or row.group_cmg is None:
        return None
    return cents(rules.linked_delivery_value(row.group_mwh, row.group_cmg, row.mwh, row.cmg))
