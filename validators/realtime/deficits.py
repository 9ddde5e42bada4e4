"""What the records allow each URS's deficit to have been, in each hour and direction."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from coes_pr22.rules.anexo_i import is_beyond_its_conduct, is_out_of_regulation
from coes_pr22.rules.anexo_iii_periods import AMPLE, Standing, period_deficit
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.rules.numeral_12 import normalised_reserve
from coes_pr22.rules.numeral_13 import monitored_time
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.realtime.clock import HOUR, MINUTE, SECOND, hour_of, overlap, seconds, slot_of
from coes_pr22.validators.realtime.evidence import Where, in_hour
from coes_pr22.validators.realtime.passes import audited_records
from coes_pr22.validators.realtime.programme import NOTHING, Programme, programmes
from coes_pr22.validators.realtime.ranges import Range, is_slight
from coes_pr22.validators.realtime.recorded_hours import Roster
from coes_pr22.validators.realtime.records import Grade, Stretch, outages
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.liquidation import Deficit

_ENOUGH, _NONE = Standing(AMPLE), Standing(ZERO)
_EXACT = Decimal("1e-12")


@dataclass(frozen=True)
class Side:
    """One URS's hour in one direction."""

    urs: str
    hour: int
    side: int
    programme: Programme
    stretches: list[Stretch]
    off_ms: int
    published: list[Deficit]

    @property
    def place(self) -> Where:
        row = min(self.published, key=lambda row: (row.origin.name, row.line), default=None)
        return {**in_hour(self.hour, self.urs), "direction": DIRECTIONS[self.side], "row": row}

    def charged(self, *, only_attributable: bool = False) -> Decimal:
        rows = (row for row in self.published if row.attributable or not only_attributable)
        return sum((normalised_reserve(row.mw, row.minutes) for row in rows), ZERO)

    def ms_of(self, holds: Callable[[Stretch], object]) -> int:
        """Of the recorded time."""
        return sum(s.ms for s in self.stretches if s.grade != Grade.GAP and holds(s))

    @cached_property
    def recorded_ms(self) -> int:
        return self.ms_of(lambda stretch: not stretch.is_blank)

    @cached_property
    def monitored_ms(self) -> int:
        return int(monitored_time(seconds(HOUR), seconds(self.off_ms)) * SECOND)

    @property
    def missing_ms(self) -> int:
        return self.monitored_ms - self.recorded_ms

    @property
    def unsure_ms(self) -> int:
        return self.missing_ms + self.ms_of(lambda stretch: stretch.grade == Grade.LIKELY)

    @property
    def is_whole(self) -> bool:
        """Whole enough for a best estimate."""
        return self.recorded_ms > 0 and is_slight(self.missing_ms)

    def _deficit(
        self,
        standing: Callable[[Stretch], Standing],
        *,
        at_worst: bool,
        unseen: Standing,
        off: Standing = _ENOUGH,
    ) -> Decimal:
        times = [(standing(stretch), stretch.ms) for stretch in self.stretches]
        times += [(unseen, self.monitored_ms - sum(ms for _, ms in times)), (off, self.off_ms)]
        minutes = [(one, Decimal(ms) / MINUTE) for one, ms in times if ms]
        return period_deficit(self.programme.parts, minutes, at_worst=at_worst).quantize(_EXACT)

    def _least(self, fails: Callable[[Stretch], bool]) -> Decimal:
        return self._deficit(lambda s: _if_sure(s, fails(s), _ENOUGH), at_worst=False, unseen=_ENOUGH)

    def _most(self, fails: Callable[[Stretch], bool], off: Standing = _ENOUGH) -> Decimal:
        return self._deficit(lambda s: _if_sure(s, fails(s), _NONE), at_worst=True, unseen=_NONE, off=off)

    @cached_property
    def range(self) -> Range:
        """From what the reserve in control proves, to what 13.2.2 could add to it."""
        return Range(self._least(lambda _: False), self._most(_may_fail), self._estimate)

    @cached_property
    def _estimate(self) -> Decimal | None:
        def held(stretch: Stretch) -> Standing:
            return Standing(
                AMPLE if stretch.recognised is None else stretch.recognised, stretch.response_fails
            )

        if not self.is_whole:
            return None
        orders = (False,) if self.programme.is_steady else (False, True)
        deficits = {self._deficit(held, at_worst=at_worst, unseen=_ENOUGH) for at_worst in orders}
        return deficits.pop() if len(deficits) == 1 else None

    @property
    def least_under_the_model(self) -> Decimal:
        return self._least(lambda stretch: stretch.response_fails)

    @property
    def most_whatever_the_blank_states(self) -> Decimal:
        return self._most(lambda stretch: _may_fail(stretch) or stretch.state is None)

    @property
    def most_with_the_agc_off(self) -> Decimal:
        return self._most(lambda stretch: _may_fail(stretch) or stretch.state is None, off=_NONE)

    def least_for_states(self, is_chosen: Callable[[Stretch], bool]) -> Decimal:
        """What the chosen time alone costs, if it forfeits the whole programme."""

        def standing(stretch: Stretch) -> Standing:
            return Standing(AMPLE, stretch.grade == Grade.SURE and is_chosen(stretch))

        return self._deficit(standing, at_worst=False, unseen=_ENOUGH)

    @property
    def most_attributable(self) -> Decimal:
        def standing(stretch: Stretch) -> Standing:
            if stretch.grade == Grade.SURE and is_beyond_its_conduct(stretch.state):
                return _ENOUGH
            return _if_sure(stretch, _may_fail(stretch) or stretch.state is None, _NONE)

        return self._deficit(standing, at_worst=True, unseen=_NONE, off=_NONE)

    def mean(self, signal: Callable[[Stretch], Decimal | None]) -> Decimal | None:
        known = [(mw, stretch.ms) for stretch in self.stretches if (mw := signal(stretch)) is not None]
        if self.off_ms or not self.is_whole:
            return None
        return sum((mw * ms for mw, ms in known), ZERO) / sum(ms for _, ms in known)


def _may_fail(stretch: Stretch) -> bool:
    return stretch.response_fails or is_out_of_regulation(stretch.state)


def _if_sure(stretch: Stretch, fails: bool, otherwise: Standing) -> Standing:
    if stretch.grade != Grade.SURE or stretch.is_blank or stretch.recognised is None:
        return otherwise
    return Standing(stretch.recognised, fails)


@once_for_all_readings
def tracked_hours(case: Case) -> list[tuple[Side, Side]]:
    """The hours with programmed reserve or a recorded deficit, of the URS that the records include."""
    records, programmed, off = audited_records(case), programmes(case), outages(case)
    roster, days = Roster(records), {hour // 24 for _, hour in programmed}
    published = grouped(case.rows(Deficit), lambda row: (row.urs, hour_of((row.date, row.period))))
    due = {key for key, sides in programmed.items() if any(side.highest for side in sides)}

    def side_of(urs: str, hour: int, side: int) -> Side:
        stretches = records.stretches.get((urs, hour), ([], []))[side]
        if roster.missing(urs, hour):
            stretches = [stretch._replace(is_blank=True) for stretch in stretches]
        rows = [row for row in published.get((urs, hour), ()) if row.direction == DIRECTIONS[side]]
        programme = programmed.get((urs, hour), (NOTHING, NOTHING))[side]
        return Side(urs, hour, side, programme, stretches, overlap(off, hour * HOUR, (hour + 1) * HOUR), rows)

    return [
        (side_of(urs, hour, 0), side_of(urs, hour, 1))
        for urs, hour in sorted(due | {key for key in published if key[1] // 24 in days})
        if records.covers(hour) and urs in roster.groups
    ]


def each_tracked_hour(case: Case) -> Iterator[tuple[Side, Side]]:
    return each_on_its_day(tracked_hours(case), lambda sides: slot_of(sides[0].hour)[0])
