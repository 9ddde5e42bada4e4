"""How much the AGC records cover (13.1), and α and β against the published ones (IV.1.8).

IV.1.8 is declared by the liquidation, which does not need these records.
"""

from collections.abc import Iterator
from decimal import Decimal

from coes_pr22.rules.anexo_iv_utilisation import factor_fits
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.core.lookups.reserve import assigned_by_period
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.inputs.values.numbers import decimals_of
from coes_pr22.validators.realtime.clock import HOUR, hour_of, percent, seconds, slot_of
from coes_pr22.validators.realtime.evidence import daily, has_records, in_hour, of_row
from coes_pr22.validators.realtime.passes import AGC_MONTHS, audited_records
from coes_pr22.validators.realtime.ranges import UNBOUNDED, Range, is_slight
from coes_pr22.validators.realtime.recorded_hours import Hour, report_quality
from coes_pr22.validators.realtime.settings import FACTOR_TOLERANCE, ON_CHANGE
from coes_pr22.validators.realtime.utilisation import (
    audited_hours,
    shown_factor,
    shows_every_urs,
    utilisation_ranges,
)
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.liquidation import Prices, Reserve
from coes_pr22.validators.tables.realtime import AgcOutage, AgcSample

# A published 0.2 is taken for 0.20, not for anything that rounds to it.
_FEWEST_DECIMALS = 2
_NAMES, _SYMBOLS = ("alpha", "beta"), ("α", "β")


@check(
    "13.1",
    area="realtime",
    needs=(AgcSample, Reserve),
    uses=(AgcOutage, Prices, Requirement),
    confirms={"13.1": [column(Prices, "alpha"), column(Prices, "beta")]},
    months=AGC_MONTHS,
)
def measure_utilisation(case: Case, log: Log) -> None:
    records, hours = audited_records(case), audited_hours(case)
    if has_records(case, log, "13.1", "agc", records) and not any(any(h.assigned) for h in hours.values()):
        log.incomplete("13.1", Message("realtime.no_reserve"))
    report_quality(log, records, hours, "IV.1.8")
    _report_unrecorded(case, log)
    for number, hour in hours.items():
        if hour.is_whole and any(hour.assigned) and not _was_running(hour):
            log.warning("13.1", Message("realtime.idle"), **daily(number))
    log.assume(Message("realtime.whole_system"))
    if case.get(ON_CHANGE):
        log.assume(Message("realtime.on_change"))
    if any(hour.unsure_ms and any(hour.assigned) for hour in hours.values()):
        log.assume(Message("realtime.bound_in_gaps"))
    log.judged("13.1", sum(hour.is_whole and any(hour.assigned) for hour in hours.values()), "periods")
    log.result("utilisation", _factor_rows(case))
    log.result("agc_recorded", _recorded_rows(hours))
    for row in each_on_its_day(case.rows(Prices)):
        for side, found in enumerate((row.alpha, row.beta)):
            if found is not None and case.month in (None, Month.of(row.date)):
                _compare(case, log, row, side, found)


def _factor_rows(case: Case) -> Iterator[dict[str, Value]]:
    for (day, period), pair in utilisation_ranges(case).items():
        row: dict[str, Value] = {"date": day, "period": period}
        row |= {name: shown_factor(one and one.estimate) for name, one in zip(_NAMES, pair, strict=True)}
        for name, one in zip(_NAMES, pair, strict=True):
            row |= {
                f"{name}_least": shown_factor(one and one.least),
                f"{name}_most": shown_factor(one and one.most),
            }
        yield row


def _recorded_rows(hours: dict[int, Hour]) -> Iterator[dict[str, Value]]:
    for number, hour in hours.items():
        day, period = slot_of(number)
        urs, missing = max(hour.holes.items(), key=lambda hole: hole[1], default=(None, 0))
        yield {
            "date": day,
            "period": period,
            "recorded_percent": percent(HOUR - missing, HOUR),
            "missing_seconds": seconds(missing),
            "urs": urs,
            "unsure_seconds": seconds(hour.unsure_ms),
            "off_seconds": seconds(hour.off_ms),
        }


def _report_unrecorded(case: Case, log: Log) -> None:
    """Reserve before the first record or after the last. An extract is no fault, but proves nothing there."""
    records = audited_records(case)
    for slot, mw in assigned_by_period(case.rows(Reserve)).items() if records.span else ():
        if any(mw) and case.month in (None, Month.of(slot[0])) and not records.covers(hour_of(slot)):
            log.warning(
                "13.1", Message("realtime.unrecorded_reserve"), **in_hour(hour_of(slot)), repeats="subject"
            )


def _was_running(hour: Hour) -> bool:
    return any(recorded.present_ms for recorded in hour.groups.values() if recorded)


def _compare(case: Case, log: Log, row: Prices, side: int, found: Decimal) -> None:
    slot = row.date, row.period
    hour, factor = (
        audited_hours(case).get(hour_of(slot)),
        utilisation_ranges(case).get(slot, (None, None))[side],
    )
    place = of_row(row, DIRECTIONS[side])
    if hour is None or factor is None:
        is_told = hour and (hour.off_ms or (any(hour.assigned) and not hour.has_range))
        is_idle = hour and not found and (any(hour.assigned) or not hour.strays)
        if not is_told and not is_idle and audited_records(case).span:
            key = "realtime.factor_without_reserve" if hour else "realtime.factor_without_records"
            log.incomplete(
                "IV.1.8", Message(key, symbol=_SYMBOLS[side]), **place, found=found, repeats="subject"
            )
        return
    rounding = Decimal("0.5").scaleb(-max(decimals_of(found), _FEWEST_DECIMALS))
    tolerance = max(case[FACTOR_TOLERANCE], rounding)
    given = {"symbol": _SYMBOLS[side], "found": found, "due": _in_words(factor)}
    if not factor_fits(found, factor.least, factor.most, tolerance):
        log.judged("IV.1.8", 1, "figures")
        expected = rounded(factor.nearest(found) if factor.estimate is None else factor.estimate, 6)
        message = Message("realtime.factor_differs", date=row.date, period=row.period, **given)
        if _was_running(hour):
            log.breach(
                "IV.1.8",
                message,
                **place,
                found=found,
                expected=expected,
                market_shown=shows_every_urs(case, slot, side),
            )
        else:
            log.incomplete(
                "IV.1.8",
                message,
                **place,
                found=found,
                expected=expected,
                remarks=[Message("realtime.perhaps_off")],
            )
    elif factor.estimate is not None:
        if is_slight(hour.unsure_ms) or factor_fits(found, factor.estimate, factor.estimate, tolerance):
            log.judged("IV.1.8", 1, "figures")
        else:
            expected = rounded(factor.estimate, 6)
            log.incomplete(
                "IV.1.8",
                Message("realtime.factor_undecided", **given),
                **place,
                found=found,
                expected=expected,
                repeats="day",
            )


def _in_words(factor: Range) -> Message | Decimal:
    least = rounded(factor.least, 6)
    if factor.most == UNBOUNDED:
        return Message("realtime.at_least", least=least)
    most = rounded(factor.most, 6)
    return least if least == most else Message("realtime.between", least=least, most=most)
