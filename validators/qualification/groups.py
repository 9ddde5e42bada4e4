"""Each URS with its groups: what was declared of them, and what their ramp tests show."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.rules import anexo_vii as rules
from coes_pr22.rules.anexo_vii import Ramp, Sample, band_of_group
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.rules.numeral_08 import Control, response_qualifies
from coes_pr22.spec.amendments import judging
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.settings import AS_OF, WHOLE_MARKET
from coes_pr22.validators.qualification.settings import RAMP_NOISE, TECHNICAL_NOTE_GRADIENT
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.qualification import Group, RampSample
from coes_pr22.validators.tables.storage import LinkOption


@dataclass(frozen=True)
class Test:
    record: list[RampSample]
    ramp: Ramp | None
    """`None` if the record does not start at the order, on the limit of the band."""


@dataclass(frozen=True, eq=False)
class Member:
    """A group. What a usable test measured stands in place of what was declared."""

    row: Group
    tests: Mapping[Direction, Test]
    ramps: Mapping[Direction, Ramp]
    """Of the tests that can be used."""
    regulating_limits: tuple[Decimal, Decimal] | None
    linked_equipment: frozenset[str]
    """What is notified, on any day, to link to it."""

    @property
    def band(self) -> Decimal:
        return band_of_group(self.row.floor_mw, self.row.ceiling_mw)

    @property
    def tested_band(self) -> Decimal:
        return band_of_group(*self.regulating_limits) if self.regulating_limits else self.band

    def gradient(self, direction: Direction, *, at_best: bool = False) -> Decimal | None:
        if ramp := self.ramps.get(direction):
            return ramp.best_gradient if at_best else ramp.gradient
        return declared_gradient(self.row.up_gradient, self.row.down_gradient, direction)

    @property
    def response(self) -> Decimal | None:
        """The slower direction's. If one is unknown, so is the answer, unless the other already fails."""
        shown = [rules.response_shown_by(ramp) if ramp else None for ramp in map(self.ramps.get, DIRECTIONS)]
        times = [self.row.response if time is None else time for time in shown]
        slowest = max((time for time in times if time is not None), default=None)
        return None if None in times and slowest is not None and response_qualifies(slowest) else slowest


def declared_gradient(up: Decimal | None, down: Decimal | None, direction: Direction) -> Decimal | None:
    """Some write the downward gradient with a minus sign."""
    return up if direction == "subir" else down and abs(down)


@dataclass(frozen=True)
class Unit:
    name: str
    row: Urs | None
    members: list[Member]
    is_market_partial: bool

    @property
    def declared_band(self) -> Decimal | None:
        return self.row.band_mw if self.row else None

    @property
    def whole_band(self) -> Decimal | None:
        """With every group in service."""
        return rules.band_of_urs(member.band for member in self.members) if self.members else None

    @property
    def unlisted_band(self) -> Decimal:
        """What `banda_mw` has beyond the groups listed."""
        return max((self.declared_band or ZERO) - (self.whole_band or ZERO), ZERO)

    @property
    def may_lack_groups(self) -> bool:
        return self.is_market_partial or bool(self.unlisted_band) or not self.members

    @property
    def stated_control(self) -> Control | None:
        return self.row.control if self.row else None

    @property
    def control(self) -> Control | None:
        """If it is not stated, a lone group is taken to be under individual control."""
        return self.stated_control or ("individual" if len(self.members) == 1 else None)

    @property
    def linked_equipment(self) -> list[str]:
        return sorted({equipment for member in self.members for equipment in member.linked_equipment})

    def may_hold(self, listed: list[Member]) -> bool:
        """Whether a group may be this URS's, given the members that are listed under its name."""
        return any(member in self.members for member in listed) if listed else self.may_lack_groups

    def is_equipment(self, equipment: str) -> bool:
        """An equipment may be listed as a URS of its own."""
        return equipment in (self.name, *(member.row.group for member in self.members))


@once_for_all_readings
def units_of(case: Case) -> list[Unit]:
    samples = sorted(case.rows(RampSample), key=lambda sample: sample.second)
    records = grouped(samples, lambda sample: (sample.urs, sample.group, sample.direction))
    links = grouped(case.rows(LinkOption), lambda link: link.group)
    members: dict[str, list[Member]] = {}
    # The records bear no date, so every check must see them under one text.
    with judging(case.get(AS_OF) or datetime.date.max):
        for row in sorted(case.rows(Group), key=lambda row: row.group):
            own = {way: record for way in DIRECTIONS if (record := records.get((row.urs, row.group, way)))}
            members.setdefault(row.urs, []).append(_member(row, own, links.get(row.group, []), case))
    listed, is_partial = {row.urs: row for row in case.rows(Urs)}, case.get(WHOLE_MARKET) is False
    return [Unit(n, listed.get(n), members.get(n, []), is_partial) for n in sorted({*listed, *members})]


@once_for_all_readings
def unit_named(case: Case) -> dict[str, Unit]:
    return {unit.name: unit for unit in units_of(case)}


@once_for_all_readings
def members_named(case: Case) -> dict[str, list[Member]]:
    """Several URS may each have a group of one name."""
    return grouped((member for unit in units_of(case) for member in unit.members), lambda m: m.row.group)


def grouped_units(case: Case) -> list[Unit]:
    return [unit for unit in units_of(case) if unit.members]


def ramp_ends(group: Group, direction: Direction) -> tuple[Decimal, Decimal]:
    """Where a test starts, and where the group is ordered to go."""
    return (group.floor_mw, group.ceiling_mw) if direction == "subir" else (group.ceiling_mw, group.floor_mw)


def _member(
    row: Group, records: Mapping[Direction, list[RampSample]], links: list[LinkOption], case: Case
) -> Member:
    tests = {way: _test(row, record, case[RAMP_NOISE]) for way, record in records.items()}
    ramps = {way: test.ramp for way, test in tests.items() if test.ramp and not test.ramp.is_cut_short}
    limits = rules.regulating_limits(row.floor_mw, row.ceiling_mw, ramps, case.get(TECHNICAL_NOTE_GRADIENT))
    return Member(row, tests, ramps, limits, frozenset(link.equipment for link in links))


def _test(group: Group, record: list[RampSample], tolerance: Decimal) -> Test:
    direction, samples = record[0].direction, [Sample(row.second, row.mw) for row in record]
    start, target = ramp_ends(group, direction)
    has_band = band_of_group(group.floor_mw, group.ceiling_mw)
    if not has_band or not rules.ramp_starts_at_the_limit(samples[0], start, tolerance):
        return Test(record, None)
    return Test(record, rules.measure_ramp(samples, target, tolerance, upward=direction == "subir"))
