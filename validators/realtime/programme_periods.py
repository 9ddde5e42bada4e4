"""α and β of Res. 213-2021, for each period of the PDO, from the AGC records."""

import datetime
from collections.abc import Mapping
from decimal import Decimal

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.related.res_213_2021 import DAY_SECONDS, utilisation_2020
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.inputs.formats.processor import require_polars
from coes_pr22.validators.realtime.clock import HOUR, SECOND, Span, hour_of, overlap
from coes_pr22.validators.realtime.records import outages
from coes_pr22.validators.tables.realtime import AgcSample
from coes_pr22.validators.tables.related import Opportunity, SetpointDeviation


@once_per_case
def recorded_factors(case: Case) -> dict[tuple[datetime.date, int], tuple[Decimal | None, Decimal | None]]:
    """Of the periods that need them, were recorded enough for an estimate and had the AGC on."""
    if not case.has(AgcSample):
        return {}
    summed = {(row.date, row.period) for row in case.rows(SetpointDeviation)}
    periods: dict[Span, list[Opportunity]] = {}
    for row in case.rows(Opportunity):
        periods.setdefault(_span(row), []).append(row)
    off = outages(case)
    wanted = [
        span
        for span, rows in periods.items()
        if any(None in (row.alpha, row.beta) and (row.date, row.period) not in summed for row in rows)
        and not overlap(off, *span)
    ]
    if not wanted:
        return {}
    require_polars()
    from coes_pr22.validators.realtime.frame_programme_periods import scan_periods

    factors = {}
    for span, used in scan_periods(case, wanted).items():
        rows = periods[span]
        factors[rows[0].date, rows[0].period] = _factor(rows, used, 0), _factor(rows, used, 1)
    return factors


def _span(row: Opportunity) -> Span:
    midnight, day = hour_of((row.date, 1)) * HOUR, int(DAY_SECONDS) * SECOND
    start, end = (midnight + day * number // row.day_periods for number in (row.period - 1, row.period))
    return start, end


def _factor(rows: list[Opportunity], used: Mapping[str, UpAndDown], side: int) -> Decimal | None:
    """`None` unless every URS with reserve has records, and every URS that regulated has its reserve."""
    reserves = {row.urs: (row.ras, row.rab)[side] for row in rows}
    holders = {urs for urs, mw in reserves.items() if mw}
    regulating = {urs for urs, sums in used.items() if sums[side]}
    if None in reserves.values() or not holders or holders - used.keys() or regulating - reserves.keys():
        return None
    deviation = sum((sums[side] for sums in used.values()), ZERO)
    return utilisation_2020(
        deviation, sum(filter(None, reserves.values()), ZERO), Decimal(rows[0].day_periods)
    )
