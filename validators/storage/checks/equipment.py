"""An equipment must itself qualify as a URS does (8.3), and may not serve otherwise (7.2)."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules import numeral_08 as rules
from coes_pr22.rules.anexo_vii import was_tested_by
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Entry, Log, located
from coes_pr22.validators.core.lookups.links import equipment_of, notices_of
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.qualification.groups import declared_gradient, members_named
from coes_pr22.validators.qualification.reporting import way_of
from coes_pr22.validators.qualification.settings import OWN_REGULATION_BAND
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.storage import Equipment, LinkOption, Service


class _Requirement(NamedTuple):
    field: str
    key: str
    is_met: bool | None
    """`None` if its cell is blank."""
    expected: Decimal | bool
    found: Decimal | bool | None
    direction: Direction | None = None


def _requirements(row: Equipment, case: Case) -> Iterator[_Requirement]:
    is_wide, least = rules.band_qualifies(row.capacity_mw), rules.LEAST_BAND.in_force()
    yield _Requirement("capacity_mw", "storage.small", is_wide, least, row.capacity_mw)
    if row.equipment in members_named(case):
        return  # Listed as a group, it is held to the rest as one.
    yield _Requirement("remote", "storage.no_remote", row.remote, True, row.remote)
    is_quick = None if row.response is None else rules.response_qualifies(row.response)
    yield _Requirement("response", "storage.slow", is_quick, rules.RESPONSE_LIMIT.in_force(), row.response)
    for way, field in zip(DIRECTIONS, ("up_gradient", "down_gradient"), strict=True):
        gradient = declared_gradient(row.up_gradient, row.down_gradient, way)
        is_steep = None if gradient is None else rules.group_gradient_qualifies(gradient)
        yield _Requirement(
            field, "storage.gradient", is_steep, rules.GROUP_GRADIENT.in_force(), gradient, way
        )
    threshold, has_it = case.get(OWN_REGULATION_BAND), row.own_regulation
    if threshold is not None and rules.needs_own_regulation(row.capacity_mw, threshold):
        yield _Requirement("own_regulation", "storage.no_own_regulation", has_it, True, has_it)


@check(
    *("8.3", "7.2"),
    area="storage",
    of_operation=False,
    needs=(Equipment,),
    uses=(Service,),
    also_need={"7.2": (Service,)},
)
def equipment_meets_the_requirements(case: Case, log: Log) -> None:
    served = grouped(
        sorted(case.rows(Service), key=lambda row: (row.date, row.period)), lambda r: r.equipment
    )
    for name, row in sorted(equipment_of(case).items()):
        requirements = list(_requirements(row, case))
        faults = [_report_fault(row, item, log) for item in requirements if item.is_met is False]
        _report_blanks(row, [item.field for item in requirements if item.is_met is None], case, log)
        log.judged("8.3", 1, "subjects")
        if name in served:
            log.judged("7.2", 1, "subjects")
        if name in served and faults:
            first = served[name][0]
            message = Message(
                "storage.served_unfit", equipment=name, date=first.date, count=len(served[name])
            )
            log.breach("7.2", message, **(located(first, name) | {"caused_by": faults}))


def _report_fault(row: Equipment, item: _Requirement, log: Log) -> Entry:
    figures: Details = {"expected": item.expected, "found": item.found}
    message = Message(item.key, equipment=row.equipment, way=way_of(item.direction), **figures)
    details: Details = {
        "subject": row.equipment,
        "row": row,
        "direction": item.direction,
        "tables": [Equipment],
    }
    return log.breach("8.3", message, **(details | figures))


def _report_blanks(row: Equipment, fields: list[str], case: Case, log: Log) -> None:
    """A column that is blank throughout counts as absent."""
    given = [f for f in fields if any(getattr(other, f) is not None for other in case.rows(Equipment))]
    if absent := [column(Equipment, field) for field in fields if field not in given]:
        log.skip("8.3", absent)
    if given:
        columns = [column(Equipment, field).key for field in given]
        message = Message("storage.blank_in_equipment", equipment=row.equipment, columns=columns)
        log.incomplete("8.3", message, subject=row.equipment, row=row)


@check("8.3", area="storage", needs=(LinkOption, column(Equipment, "test_date")))
def equipment_is_qualified(case: Case, log: Log) -> None:
    rows = equipment_of(case)
    for name in sorted({name for name, _ in notices_of(case) if not rows[name].test_date}):
        log.incomplete("8.3", Message("storage.never_tested", equipment=name), subject=name, row=rows[name])
    for option in each_on_its_day(notice[0] for notice in notices_of(case).values()):
        name, day, details = option.equipment, option.date, located(option, option.equipment)
        if not (tested := rows[name].test_date):
            continue
        if not was_tested_by(day, tested):
            log.warning(
                "8.3", Message("storage.before_tests", equipment=name, date=day, tested=tested), **details
            )
            continue
        log.judged("8.3", 1, "days")
        if not rules.qualification_is_valid(tested, day):
            expiry = rules.last_valid_day(tested)
            details |= {"expected": expiry, "found": day}
            log.breach("8.3", Message("storage.expired", equipment=name, date=day, expiry=expiry), **details)
