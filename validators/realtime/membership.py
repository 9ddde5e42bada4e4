"""Whether the AGC records hold every group of a URS, some of which may be another company's."""

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.inputs.names import identity
from coes_pr22.validators.qualification.groups import unit_named
from coes_pr22.validators.realtime.passes import audited_records
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.qualification import Group


@once_for_all_readings
def _listed_and_absent(case: Case) -> dict[str, list[Group]]:
    recorded = {(group.urs, identity(group.name)) for group in audited_records(case).groups}
    absent = (row for row in case.rows(Group) if (row.urs, identity(row.group)) not in recorded)
    return grouped(absent, lambda row: row.urs)


def unrecorded_groups(case: Case, urs: str) -> Message | None:
    """Why the URS may have had more than its records show."""
    if absent := _listed_and_absent(case).get(urs):
        return Message("realtime.groups_unrecorded", urs=urs, groups=[row.group for row in absent])
    unit = unit_named(case).get(urs)
    if unit and unit.members and (unit.may_lack_groups or unit.unlisted_band):
        return Message("realtime.groups_unlisted", urs=urs)
    return None
