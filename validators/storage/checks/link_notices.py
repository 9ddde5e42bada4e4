"""What is notified for a storage equipment: 7.3, 7.4, 7.5 and 8.3."""

from collections.abc import Iterator
from itertools import combinations

from coes_pr22.rules.anexo_vii import band_of_group
from coes_pr22.rules.numeral_07 import linked_band, notice_due
from coes_pr22.rules.numeral_08 import last_valid_day, qualification_is_valid
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, located
from coes_pr22.validators.core.lookups.links import notices_of, periods_of
from coes_pr22.validators.tables.qualification import Group
from coes_pr22.validators.tables.storage import Equipment, LinkOption


def _options(case: Case) -> Iterator[LinkOption]:
    return (option for notice in notices_of(case).values() for option in notice)


def _say(key: str, option: LinkOption, **values: object) -> Message:
    return Message(
        f"storage.{key}", equipment=option.equipment, group=option.group, date=option.date, **values
    )


def _at(option: LinkOption) -> Details:
    return located(option, option.equipment)


@check("7.3", area="storage", needs=("vinculaciones", "equipos", "grupos"))
def band_of_each_link(case: Case, log: Log) -> None:
    capacities = {row.equipment: row.capacity_mw for row in case.rows(Equipment)}
    links: dict[tuple[str, str], list[LinkOption]] = {}
    for option in _options(case):
        if option.group:
            links.setdefault((option.equipment, option.group), []).append(option)
    for (equipment, name), options in sorted(links.items()):
        groups, band = [row for row in case.rows(Group) if row.group == name], None
        if len(groups) == 1:
            band = linked_band(capacities[equipment], band_of_group(groups[0].floor_mw, groups[0].ceiling_mw))
        else:
            log.incomplete(
                "7.3", _say("many_groups" if groups else "no_group", options[0]), **_at(options[0])
            )
        log.result("link_bands", [{"equipment": equipment, "group": name, "band_mw": band}])
        for option in options:
            if band is not None and option.band_mw is not None and option.band_mw != band:
                details = _at(option) | {"expected": band, "found": option.band_mw}
                log.breach("7.3", _say("band", option, expected=band, found=option.band_mw), **details)


@check("7.4", area="storage", needs=("vinculaciones",))
def notice_in_time(case: Case, log: Log) -> None:
    options = list(_options(case))
    given = {
        "comunicada": any(option.notified for option in options),
        "confirmada": any(option.confirmed is not None for option in options),
    }
    if absent := [f"vinculaciones.{column}" for column, is_given in given.items() if not is_given]:
        log.skip("7.4", absent)
    for option in options:
        due = notice_due(option.date)
        if option.for_rdo:
            log.note("7.4", _say("for_rdo", option), **_at(option))
        elif option.notified and option.notified > due:
            details = _at(option) | {"expected": due, "found": option.notified}
            log.breach("7.4", _say("late", option, due=due, notified=option.notified), **details)
        elif given["comunicada"] and not option.notified:
            log.incomplete("7.4", _say("blank", option, column="comunicada"), **_at(option))
        if option.confirmed is False:
            details = _at(option) | {"expected": True, "found": False}
            log.breach("7.4", _say("unconfirmed", option), **details)
        elif given["confirmada"] and option.confirmed is None:
            log.incomplete("7.4", _say("blank", option, column="confirmada"), **_at(option))


@check("7.5", area="storage", needs=("vinculaciones",))
def content_of_notice(case: Case, log: Log) -> None:
    for notice in notices_of(case).values():
        rivals = [
            (one, other)
            for one, other in combinations(notice, 2)
            if one.group != other.group and set(periods_of(one) or ()) & set(periods_of(other) or ())
        ]
        for option in notice:
            if not option.group:
                log.breach("7.5", _say("lacks_group", option), **_at(option))
            if not periods_of(option):
                log.breach("7.5", _say("lacks_periods", option), **_at(option))
            if not option.priority and any(option in pair for pair in rivals):
                log.breach("7.5", _say("lacks_priority", option), **_at(option))
        for one, other in rivals:
            if one.priority and one.priority == other.priority:
                log.breach("7.5", _say("tie", other, rival=one.group, priority=one.priority), **_at(other))


@check("8.3", area="storage", needs=("vinculaciones", "equipos.fecha_prueba"))
def equipment_is_qualified(case: Case, log: Log) -> None:
    linked = {equipment for equipment, _ in notices_of(case)}
    rows = {row.equipment: row for row in case.rows(Equipment)}
    for name in sorted(name for name in linked if not rows[name].test_date):
        log.incomplete("8.3", Message("storage.never_tested", equipment=name), subject=name, row=rows[name])
    for (name, day), (option, *_) in notices_of(case).items():
        tested = rows[name].test_date
        if tested and day < tested:
            log.warning("8.3", _say("before_tests", option, tested=tested), **_at(option))
        elif tested and not qualification_is_valid(tested, day):
            details = _at(option) | {"expected": last_valid_day(tested), "found": day}
            log.breach("8.3", _say("expired", option, expiry=last_valid_day(tested)), **details)
    log.assume(Message("storage.only_the_date"))
