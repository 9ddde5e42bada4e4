"""What is notified for a storage equipment: 7.3, 7.4 and 7.5."""

from collections.abc import Iterator
from itertools import combinations

from coes_pr22.rules.numeral_07 import link_is_confirmed, linked_band, order_is_declared
from coes_pr22.rules.numeral_11 import is_submitted_on_time, offer_deadline
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, located
from coes_pr22.validators.core.lookups.links import equipment_of, notices_of, periods_of
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.qualification.groups import members_named
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.qualification import Group
from coes_pr22.validators.tables.storage import Equipment, LinkOption


def _options(case: Case) -> Iterator[LinkOption]:
    return (option for notice in notices_of(case).values() for option in notice)


def _say(key: str, option: LinkOption, **values: object) -> Message:
    return Message(key, equipment=option.equipment, group=option.group, date=option.date, **values)


def _at(option: LinkOption) -> Details:
    return located(option, option.equipment)


@check("7.3", area="storage", needs=(LinkOption, Equipment, Group))
def band_of_each_link(case: Case, log: Log) -> None:
    named = (option for option in _options(case) if option.group)
    for (equipment, name), options in sorted(grouped(named, lambda o: (o.equipment, o.group or "")).items()):
        members, band = members_named(case).get(name, []), None
        if len(members) == 1:
            band = linked_band(equipment_of(case)[equipment].capacity_mw, members[0].tested_band)
            log.recomputed("7.3")
        else:
            key = "storage.many_groups" if members else "storage.no_group"
            log.incomplete("7.3", _say(key, options[0]), **_at(options[0]))
        log.result("link_bands", [{"equipment": equipment, "group": name, "band_mw": band}])
        for option in options:
            if band is not None and option.band_mw is not None:
                log.judged("7.3", 1, "figures")
                if option.band_mw != band:
                    message = _say("storage.band", option, expected=band, found=option.band_mw)
                    log.breach("7.3", message, **(_at(option) | {"expected": band, "found": option.band_mw}))


@check("7.4", area="storage", needs=(LinkOption,))
def notice_in_time(case: Case, log: Log) -> None:
    options = list(_options(case))
    has_times, has_answers = any(o.notified for o in options), any(o.confirmed is not None for o in options)
    given = {column(LinkOption, "notified"): has_times, column(LinkOption, "confirmed"): has_answers}
    if absent := [needed for needed, is_given in given.items() if not is_given]:
        log.skip("7.4", absent)
    for option in each_on_its_day(options):
        if (option.notified and not option.for_rdo) or option.confirmed is not None:
            log.judged("7.4", 1, "rows")
        due = offer_deadline(option.date)
        if option.for_rdo:
            log.note("7.4", _say("storage.for_rdo", option), **_at(option))
        elif option.notified and not is_submitted_on_time(option.notified, option.date):
            details = _at(option) | {"expected": due, "found": option.notified}
            log.breach("7.4", _say("storage.late", option, due=due, notified=option.notified), **details)
        elif has_times and not option.notified:
            log.incomplete("7.4", _say("storage.blank", option, column="comunicada"), **_at(option))
        if not link_is_confirmed(option.confirmed):
            details = _at(option) | {"expected": True, "found": False}
            log.breach("7.4", _say("storage.unconfirmed", option), **details)
        elif has_answers and option.confirmed is None:
            log.incomplete("7.4", _say("storage.blank", option, column="confirmada"), **_at(option))


@check("7.5", area="storage", needs=(LinkOption,))
def content_of_notice(case: Case, log: Log) -> None:
    for notice in each_on_its_day(notices_of(case).values(), lambda notice: notice[0].date):
        log.judged("7.5", len(notice), "rows")
        unordered = [
            (one, other)
            for one, other in combinations(notice, 2)
            if one.group != other.group
            and set(periods_of(one) or ()) & set(periods_of(other) or ())
            and not order_is_declared(one.priority, other.priority)
        ]
        for option in notice:
            if not option.group:
                log.breach("7.5", _say("storage.lacks_group", option), **_at(option))
            if not periods_of(option):
                log.breach("7.5", _say("storage.lacks_periods", option), **_at(option))
            if not option.priority and any(option in pair for pair in unordered):
                log.breach("7.5", _say("storage.lacks_priority", option), **_at(option))
        for one, other in unordered:
            if one.priority and other.priority:
                log.breach(
                    "7.5", _say("storage.tie", other, rival=one.group, priority=one.priority), **_at(other)
                )
