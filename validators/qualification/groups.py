"""Each URS with its groups: what was declared of them, and what their ramp tests show."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Literal

from coes_pr22.rules import anexo_vii as rules
from coes_pr22.rules.anexo_vii import Ramp, Sample, band_of_group, measure_ramp
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import DIRECTIONS, Direction
from coes_pr22.rules.numeral_08 import RESPONSE_LIMIT
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.settings import WHOLE_MARKET
from coes_pr22.validators.qualification.settings import RAMP_NOISE, TECHNICAL_NOTE_GRADIENT
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.schema import schema_of
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.qualification import Group, RampSample
from coes_pr22.validators.tables.storage import LinkOption

Status = Literal["met", "not_met", "unknown", "not_required", "to_confirm"]


@dataclass(frozen=True)
class Test:
    row: RampSample
    """The first of the record."""
    ramp: Ramp | None
    """`None` if the record does not start at the order, on the limit of the band."""


@dataclass(frozen=True, eq=False)
class Member:
    """A group. What a usable test measured stands in place of what was declared."""

    row: Group
    tests: Mapping[Direction, Test]
    technical_note_gradient: Decimal | None

    @property
    def ramps(self) -> dict[Direction, Ramp]:
        return {way: t.ramp for way, t in self.tests.items() if t.ramp and not t.ramp.is_cut_short}

    @property
    def band(self) -> Decimal:
        return band_of_group(self.row.floor_mw, self.row.ceiling_mw)

    @cached_property
    def regulating_limits(self) -> tuple[Decimal, Decimal] | None:
        """`None` unless both ramps show that the group passed."""
        return rules.regulating_limits(
            self.row.floor_mw, self.row.ceiling_mw, self.ramps, self.technical_note_gradient
        )

    @property
    def tested_band(self) -> Decimal:
        return band_of_group(*self.regulating_limits) if self.regulating_limits else self.band

    def gradient(self, direction: Direction, *, at_best: bool = False) -> Decimal | None:
        if ramp := self.ramps.get(direction):
            return ramp.best_gradient if at_best else ramp.gradient
        declared = self.row.up_gradient if direction == "subir" else self.row.down_gradient
        # Some write the downward gradient with a minus sign.
        return abs(declared) if declared and direction == "bajar" else declared

    @property
    def response(self) -> Decimal | None:
        """The slower direction's. A test whose samples straddle the limit settles nothing."""
        times = [
            ramp.response
            if ramp and ramp.response and not ramp.at_rest < RESPONSE_LIMIT <= ramp.response
            else self.row.response
            for ramp in map(self.ramps.get, DIRECTIONS)
        ]
        slowest = max((time for time in times if time is not None), default=None)
        return None if None in times and (slowest or ZERO) < RESPONSE_LIMIT else slowest


@dataclass(frozen=True)
class Unit:
    name: str
    row: Urs | None
    members: list[Member]
    linked_equipment: list[str]
    """What is notified, on any day, to link to one of its groups."""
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

    def may_hold(self, listed: list[Member]) -> bool:
        """Whether a group may be this URS's, given the members that are listed under its name."""
        return any(member in self.members for member in listed) if listed else self.may_lack_groups

    def is_equipment(self, equipment: str) -> bool:
        """An equipment may be listed as a URS of its own."""
        return equipment in (self.name, *(member.row.group for member in self.members))

    @property
    def control(self) -> str | None:
        """If it is not stated, a lone group is taken to be under individual control."""
        return (self.row and self.row.control) or ("individual" if len(self.members) == 1 else None)


@once_per_case
def units_of(case: Case) -> list[Unit]:
    records: dict[tuple[str, str, str], list[RampSample]] = {}
    for sample in sorted(case.rows(RampSample), key=lambda sample: sample.second):
        records.setdefault((sample.urs, sample.group, sample.direction), []).append(sample)
    members: dict[str, list[Member]] = {}
    for row in sorted(case.rows(Group), key=lambda row: row.group):
        tests = {
            way: _test(row, record, case[RAMP_NOISE])
            for way in DIRECTIONS
            if (record := records.get((row.urs, row.group, way)))
        }
        members.setdefault(row.urs, []).append(Member(row, tests, case.get(TECHNICAL_NOTE_GRADIENT)))
    listed = {row.urs: row for row in case.rows(Urs)}
    links = {(row.group, row.equipment) for row in case.rows(LinkOption)}
    units = []
    for name in sorted({*listed, *members}):
        groups = {member.row.group for member in members.get(name, [])}
        linked = sorted({equipment for group, equipment in links if group in groups})
        is_partial = case.get(WHOLE_MARKET) is False
        units.append(Unit(name, listed.get(name), members.get(name, []), linked, is_partial))
    return units


@once_per_case
def unit_named(case: Case) -> dict[str, Unit]:
    return {unit.name: unit for unit in units_of(case)}


@once_per_case
def members_named(case: Case) -> dict[str, list[Member]]:
    """Several URS may each have a group of one name."""
    return grouped((member for unit in units_of(case) for member in unit.members), lambda m: m.row.group)


def grouped_units(case: Case) -> list[Unit]:
    return [unit for unit in units_of(case) if unit.members]


def ramp_ends(group: Group, direction: Direction) -> tuple[Decimal, Decimal]:
    """Where a test starts, and where the group is ordered to go."""
    return (group.floor_mw, group.ceiling_mw) if direction == "subir" else (group.ceiling_mw, group.floor_mw)


def _test(group: Group, record: list[RampSample], tolerance: Decimal) -> Test:
    first, (start, target) = record[0], ramp_ends(group, record[0].direction)
    if first.second or abs(first.mw - start) > tolerance or group.ceiling_mw <= group.floor_mw:
        return Test(first, None)
    samples = [Sample(row.second, row.mw) for row in record]
    return Test(first, measure_ramp(samples, target, tolerance, upward=first.direction == "subir"))


def all_met(verdicts: Iterable[bool | None]) -> bool | None:
    """`None` stands for unknown."""
    found = set(verdicts)
    return False if False in found else None if None in found else True


def record(log: Log, urs: str, clause: str, verdict: bool | Status | None) -> None:
    status = (
        verdict if isinstance(verdict, str) else {True: "met", False: "not_met", None: "unknown"}[verdict]
    )
    log.result("qualification", [{"urs": urs, "clause": clause, "status": status}])


def report_unstated(case: Case, log: Log, clause: str, urs: str, row: Urs | None, field: str) -> None:
    """A cell of `urs` is needed. A column that is blank throughout counts as absent."""
    column = schema_of(Urs).fields[field].column.name
    if any(getattr(other, field) is not None for other in case.rows(Urs)):
        message = Message("qualification.blank_in_urs", urs=urs, column=column, clause=clause)
        log.incomplete(clause, message, subject=urs, row=row)
    else:
        log.skip(clause, [f"urs.{column}"])


def report_unknown_control(case: Case, log: Log, clause: str, unit: Unit) -> None:
    """The URS complies under one mode of control and not under the other."""
    report_unstated(case, log, clause, unit.name, unit.row, "control")
    message = Message("qualification.depends_on_control", urs=unit.name, clause=clause)
    log.warning(clause, message, subject=unit.name, row=unit.row)
