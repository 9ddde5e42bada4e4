"""The AGC records' coverage (13.1), and α and β against the published ones (IV.1.8).

IV.1.8 is declared by the liquidation, which does not need these records.
"""

from decimal import Decimal

from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.reserve import assigned_by_period
from coes_pr22.validators.core.settings import Month
from coes_pr22.validators.realtime.clock import hour_of, slot_of
from coes_pr22.validators.realtime.passes import audited_records
from coes_pr22.validators.realtime.recorded_hours import by_day, report_quality
from coes_pr22.validators.realtime.utilisation import audited_hours, factor_rows, measured_utilisation
from coes_pr22.validators.tables.liquidation import Prices, Reserve

# A published 0.2 is taken for 0.20, not for anything that rounds to it.
_FEWEST_DECIMALS = 2


@check("13.1", area="realtime", needs=("agc", "reserva"), uses=("agc_apagado", "precios"))
def measure_utilisation(case: Case, log: Log) -> None:
    records, hours = audited_records(case), audited_hours(case)
    if not records.span:
        key = "realtime.no_records_in_month" if case.month else "realtime.no_records"
        log.incomplete("13.1", Message(key, table="agc", month=str(case.month)))
    elif not any(any(hour.assigned) for hour in hours.values()):
        log.incomplete("13.1", Message("realtime.no_reserve"))
    report_quality(log, records, hours, "IV.1.8")
    _report_unrecorded(case, log)
    _report_idle(case, log)
    log.assume(Message("realtime.whole_system"))
    measured = measured_utilisation(case)
    log.result("utilisation", factor_rows(measured, "alpha", "beta"))
    for row in case.rows(Prices):
        alpha, beta = measured.get((row.date, row.period), (None, None))
        for symbol, direction, expected, found in (
            ("α", "subir", alpha, row.alpha),
            ("β", "bajar", beta, row.beta),
        ):
            if expected is not None and found is not None and abs(found - expected) > _tolerance(case, found):
                _report_factor(case, log, row, symbol, direction, rounded(expected, 6), found)


def _report_unrecorded(case: Case, log: Log) -> None:
    """Reserve before the first record or after the last. An extract is no fault, but proves nothing there."""
    records = audited_records(case)
    slots = [
        slot
        for slot, mw in assigned_by_period(case.rows(Reserve)).items()
        if any(mw) and case.month in (None, Month.of(slot[0])) and not records.covers(hour_of(slot))
    ]
    if slots and records.span:
        day, period = min(slots)
        message = Message("realtime.unrecorded_reserve", count=len(slots), date=day, period=period)
        log.warning("13.1", message, date=day, period=period)


def _report_idle(case: Case, log: Log) -> None:
    """Whole hours with reserve in which no group regulated, as when the AGC is off."""
    idle = (
        number
        for number, hour in audited_hours(case).items()
        if hour.is_whole and any(hour.assigned) and not _was_running(case, number)
    )
    for day, hours, periods in by_day(idle):
        message = Message("realtime.idle", date=day, periods=periods)
        log.warning("13.1", message, date=day, period=slot_of(hours[0])[1])


def _was_running(case: Case, hour: int) -> bool:
    return any(hour in hours and hours[hour].present for hours in audited_records(case).groups.values())


def _tolerance(case: Case, published: Decimal) -> Decimal:
    decimals = max(-int(published.as_tuple().exponent), _FEWEST_DECIMALS)
    allowed: Decimal = case.settings["tolerancia_factor"]
    return max(allowed, Decimal("0.5").scaleb(-decimals))


def _report_factor(
    case: Case, log: Log, row: Prices, symbol: str, direction: str, expected: Decimal, found: Decimal
) -> None:
    was_running = _was_running(case, hour_of((row.date, row.period)))
    message = Message(
        "realtime.factor_differs",
        symbol=symbol,
        date=row.date,
        period=row.period,
        expected=expected,
        found=found,
    )
    details = located(row)
    remark = Message("realtime.if_whole_system" if was_running else "realtime.perhaps_off")
    details.update({"direction": direction, "expected": expected, "found": found, "remarks": [remark]})
    log.add("breach" if was_running else "warning", "IV.1.8", message, **details)
