"""α and β (IV.1.8) from the AGC records: a best estimate, and the range that their gaps leave."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cache

from coes_pr22.rules.anexo_iv_utilisation import downward_use, upward_use, utilisation_factor
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.log import Value
from coes_pr22.validators.realtime.clock import DAY, HOUR, MICRO, MINUTE, hour_of, slot_of
from coes_pr22.validators.realtime.evidence import each_hour
from coes_pr22.validators.realtime.passes import audited_records
from coes_pr22.validators.realtime.programme import programmes
from coes_pr22.validators.realtime.ranges import UNBOUNDED, Range
from coes_pr22.validators.realtime.recorded_hours import Hour, covered_hours
from coes_pr22.validators.realtime.records import Group, GroupHour, Records
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.liquidation import Reserve
from coes_pr22.validators.tables.realtime import AgcSample

FACTOR_DECIMALS = 8
_ENOUGH_FOR_EXTREMES = 10 * MINUTE
"""Less of a day than this does not show how far a group's signals go."""
_HOURS = DAY // HOUR
_ANY_USE = ZERO, UNBOUNDED
Bounds = tuple[Decimal, Decimal]


@once_for_all_readings
def audited_hours(case: Case) -> dict[int, Hour]:
    return covered_hours(case, audited_records(case))


@once_for_all_readings
def utilisation_ranges(case: Case) -> dict[Slot, tuple[Range | None, Range | None]]:
    """α and β of each period that the records span; empty without `agc` or `reserva`.

    There is none with the AGC off, with no reserve in that direction, or if `reserva` and `agc` do not fit.
    """
    if case.missing(AgcSample, Reserve):
        return {}
    hours, records = audited_hours(case), audited_records(case)

    @cache
    def in_gaps(group: Group, day: int) -> tuple[Bounds, Bounds]:
        return _use_in_gaps(records, group, day)

    def factor(number: int, side: int) -> Range | None:
        hour = hours[number]
        if not hour.has_range or not hour.assigned[side]:
            return None
        least, most, held = ZERO, UNBOUNDED if hour.unseen else ZERO, ZERO
        for group, recorded in hour.groups.items():
            sure = _energy(recorded.sure_use[side]) if recorded else ZERO
            least, most = least + sure, most + sure
            if unsure := HOUR - (recorded.sure_ms if recorded else 0):
                low, high = in_gaps(group, number // _HOURS)[side]
                least, most = least + low * unsure / HOUR, most + high * unsure / HOUR
            held += _energy(recorded.held_use[side]) * HOUR / recorded.held_ms if recorded else ZERO
        held = min(max(held, least), most)
        least, most, held = (utilisation_factor(used, hour.assigned[side]) for used in (least, most, held))
        return Range(least, most, held if hour.is_whole else None)

    return {slot_of(number): (factor(number, 0), factor(number, 1)) for number in each_hour(hours)}


def _energy(used: int) -> Decimal:
    return Decimal(used) / MICRO / HOUR


def _use_in_gaps(records: Records, group: Group, day: int) -> tuple[Bounds, Bounds]:
    """In a gap, each of a group's signals lies within the extremes that it shows that day."""
    recorded = records.groups[group]
    hours: list[GroupHour] = [recorded[n] for n in range(day * _HOURS, (day + 1) * _HOURS) if n in recorded]
    setpoints, basepoints, presences = (
        sorted(Decimal(repr(value)) for hour in hours for value in hour.extremes[signal])
        for signal in range(3)
    )
    if sum(hour.recorded_ms for hour in hours) < _ENOUGH_FOR_EXTREMES:
        return _ANY_USE, _ANY_USE
    if not (setpoints and basepoints):  # It was out of service whenever it was recorded.
        return (ZERO, ZERO), (ZERO, ZERO)
    lowest, highest = (setpoints[0], basepoints[-1]), (setpoints[-1], basepoints[0])
    return (
        (upward_use(*lowest, presences[0]), upward_use(*highest, presences[-1])),
        (downward_use(*highest, presences[0]), downward_use(*lowest, presences[-1])),
    )


@once_for_all_readings
def measured_utilisation(case: Case) -> dict[Slot, tuple[Decimal | None, Decimal | None]]:
    """The best estimates, where enough of the hour was recorded."""
    ranges = utilisation_ranges(case).items()
    return {slot: (alpha and alpha.estimate, beta and beta.estimate) for slot, (alpha, beta) in ranges}


@once_for_all_readings
def _filled(case: Case) -> set[tuple[int, int]]:
    programmed: dict[tuple[int, int], Decimal] = {}
    for (_, hour), sides in programmes(case).items():
        for side, programme in enumerate(sides):
            programmed[hour, side] = programmed.get((hour, side), ZERO) + programme.mean
    required = {
        (hour_of((r.date, r.period)), DIRECTIONS.index(r.direction)): r.total_mw
        for r in case.rows(Requirement)
    }
    return {key for key, mw in required.items() if 0 < mw <= rounded(programmed.get(key, ZERO), 6)}


def shows_every_urs(case: Case, slot: Slot, side: int) -> bool:
    """The programme fills the requirement, so no other company's URS can be missing from the factor."""
    return (hour_of(slot), side) in _filled(case)


def shown_factor(factor: Decimal | None) -> Decimal | None:
    return None if factor is None or factor == UNBOUNDED else rounded(factor, FACTOR_DECIMALS)


def factor_rows(
    factors: Mapping[Slot, tuple[Decimal | None, Decimal | None]], *keys: str
) -> Iterator[dict[str, Value]]:
    for (day, period), pair in factors.items():
        yield {"date": day, "period": period, **dict(zip(keys, map(shown_factor, pair), strict=True))}
