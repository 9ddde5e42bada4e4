"""The one answer to "was this URS qualified on that day?"."""

import datetime
from dataclasses import dataclass
from typing import Literal

from coes_pr22.rules.anexo_vii import outcome_on, was_tested_by
from coes_pr22.rules.numeral_08 import last_valid_day, may_offer_for, qualification_is_valid
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.lookups.links import equipment_notified, equipment_of, options_in
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.qualification.groups import Unit, members_named, unit_named
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.deadlines import Procedure
from coes_pr22.validators.tables.storage import Equipment, LinkOption

Answer = Literal["yes", "no", "not_shown"]
Why = Literal[
    "tested",
    "linked",
    "lapsed",
    "not_yet_tested",
    "not_yet_notified",
    "unfit",
    "before_first_day",
    "no_tests",
    "tested_later",
    "outcome_unknown",
    "may_be_linked",
]
_MEANINGS: dict[Why, tuple[Answer, str]] = {
    "tested": ("yes", "8.2.3.c"),
    "linked": ("yes", "8.3"),
    "lapsed": ("no", "8.2.3.c"),
    "not_yet_tested": ("no", "VII.1.1"),
    "not_yet_notified": ("no", "VII.2.9"),
    "unfit": ("no", "VII.1.2"),
    "before_first_day": ("no", "8.2.6"),
    "no_tests": ("not_shown", "8.2.3.c"),
    "tested_later": ("not_shown", "8.2.3.c"),
    "outcome_unknown": ("not_shown", "VII.2.9"),
    "may_be_linked": ("not_shown", "8.3"),
}
_REASONS = keys("standing.{}", _MEANINGS)
STANDING_TABLES = (Urs, Procedure, Equipment, LinkOption)


@dataclass(frozen=True)
class Standing:
    urs: str
    why: Why
    date: datetime.date | None = None
    """The date that the answer turns on: the last day of the tests, their day, the notice's, and so on."""

    @property
    def answer(self) -> Answer:
        return _MEANINGS[self.why][0]

    @property
    def clause(self) -> str:
        return _MEANINGS[self.why][1]

    @property
    def reason(self) -> Message:
        """A whole sentence, with what would settle or correct the answer."""
        return Message(_REASONS[self.why], urs=self.urs, date=self.date)


def standing_of(case: Case, urs: str, day: datetime.date, period: int | None = None) -> Standing:
    """A link to qualified equipment qualifies it (8.3) in `period` or, with none, for the day."""
    unit = unit_named(case).get(urs)
    with judging(day):
        own = own_standing(case, urs, day)
        return own if own.answer == "yes" or not unit else _through_link(case, unit, own, day, period)


def standing_throughout(case: Case, urs: str, first: datetime.date, last: datetime.date) -> Standing:
    """The worse of the answers for both ends. Later tests may hide a lapse, and are not taken as proof."""
    ends = [standing_of(case, urs, day) for day in (first, last)]
    return min(ends, key=lambda standing: ("no", "not_shown", "yes").index(standing.answer))


@once_per_case
def procedures_of(case: Case) -> dict[str, list[Procedure]]:
    return grouped(sorted(case.rows(Procedure), key=lambda row: row.application), lambda row: row.urs)


def own_standing(case: Case, urs: str, day: datetime.date) -> Standing:
    """By its own tests, whatever it links to."""
    row = unit.row if (unit := unit_named(case).get(urs)) else None
    if row and not may_offer_for(day, row.first_offer_day):
        return Standing(urs, "before_first_day", row.first_offer_day)
    latest, procedures = row.test_date if row else None, procedures_of(case).get(urs, [])
    own = [procedure for procedure in procedures if procedure.kind != "adicion"]
    decided = [procedure for procedure in own if outcome_on(day, procedure.notice, procedure.outcome)]
    tested = _tests_in_effect(latest, own, decided, day)
    is_unfit = bool(decided) and decided[-1].outcome == "no_apta"
    is_unfit = is_unfit and not (tested and was_tested_by(tested, decided[-1].notice))
    if tested and qualification_is_valid(tested, day) and not is_unfit:
        return Standing(urs, "tested", last_valid_day(tested))
    if not tested and not decided and procedures and procedures[0].kind == "calificacion":
        return _of_applicant(case, procedures[0], row, day)
    newer = [p.tests for p in procedures if p.tests and was_tested_by(day, p.tests) and p not in decided]
    if newer and qualification_is_valid(max(newer), day):
        return Standing(urs, "outcome_unknown", max(newer))
    if latest and not was_tested_by(day, latest):
        return Standing(urs, "tested_later", latest)
    if is_unfit:
        return Standing(urs, "unfit", decided[-1].notice)
    return Standing(urs, "lapsed", last_valid_day(tested)) if tested and latest else Standing(urs, "no_tests")


def _tests_in_effect(
    latest: datetime.date | None, own: list[Procedure], decided: list[Procedure], day: datetime.date
) -> datetime.date | None:
    """The last held by that day, leaving out those whose outcome is known to have come later."""
    awaited = [procedure.tests for procedure in own if procedure.notice and procedure not in decided]
    held = [procedure.tests for procedure in decided if procedure.outcome != "no_apta"]
    dates = held if latest in awaited else [*held, latest]
    return max((date for date in dates if date and was_tested_by(day, date)), default=None)


def _of_applicant(case: Case, first: Procedure, row: Urs | None, day: datetime.date) -> Standing:
    """Its first qualification is on record, and had not been decided."""
    if was_tested_by(day, first.tests):
        why: Why = "not_yet_notified" if first.notice else "outcome_unknown"
        return Standing(first.urs, why, first.notice or first.tests)
    if row and row.band_mw and not first.tests and not case.has(column(Urs, "test_date")):
        return Standing(first.urs, "no_tests")  # A qualified band suggests that it applied to renew.
    return Standing(first.urs, "not_yet_tested", first.application)


def _through_link(case: Case, unit: Unit, own: Standing, day: datetime.date, period: int | None) -> Standing:
    standing = own
    for equipment in equipment_notified(case).get(day, ()):
        row = equipment_of(case).get(equipment)
        tested = row.test_date if row and was_tested_by(day, row.test_date) else None
        if tested and not qualification_is_valid(tested, day):
            continue
        for option in options_in(case, equipment, day, period):
            listed = members_named(case).get(option.group or "", [])
            if tested and [member.row.urs for member in listed] == [unit.name]:
                return Standing(unit.name, "linked", last_valid_day(tested))
            if own.answer == "no" and unit.may_hold(listed):
                standing = Standing(unit.name, "may_be_linked")
    return standing
