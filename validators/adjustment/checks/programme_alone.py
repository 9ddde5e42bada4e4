"""What the programme shows without any offer: whole periods (11.6), the band and the qualification."""

from collections.abc import Iterator
from operator import attrgetter, itemgetter

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_11_sharing import floor_of
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import holdings_of, programmed_hour, side_of
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.lookups.market_data import compared, count_judged, rows_of_month
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.qualification.bands import BAND, BAND_TABLES, Band, band_of
from coes_pr22.validators.qualification.standing import STANDING_TABLES, standing_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.columns import WHOLE_PERIOD
from coes_pr22.validators.tables.common import Urs
from coes_pr22.validators.tables.deadlines import Procedure
from coes_pr22.validators.tables.liquidation import Reserve

_STANDING = either(column(Urs, "test_date"), column(Urs, "first_offer_day"), Procedure)


@check("11.6", area="adjustment", needs=(column(Reserve, "minutes"),))
def programme_is_by_whole_periods(case: Case, log: Log) -> None:
    partial = (
        r for r in rows_of_month(case, Reserve) if r.market == "mercado" and 0 < r.minutes < WHOLE_PERIOD
    )
    hours = grouped(partial, attrgetter("date", "period", "direction", "urs")).values()
    split = [rows for rows in hours if len(rows) > 1]
    count_judged(case, log, "11.6", (rows[0].urs for rows in split), "periods")
    for first, *later in each_on_its_day(split, lambda rows: rows[0].date):
        due = first.programmed_mw
        for row in [r for r in later if not rules.programme_holds_through_period(due, r.programmed_mw)][:1]:
            message = Message("adjustment.programme_changes", expected=due, found=row.programmed_mw)
            log.breach("11.6", message, **compared(row, due, row.programmed_mw))


def _days_of_each_urs(case: Case) -> Iterator[list[Reserve]]:
    rows = (row for row in rows_of_month(case, Reserve) if row.market == "mercado" and row.programmed_mw)
    days = grouped(rows, attrgetter("date", "urs"))
    return (days[key] for key in each_on_its_day(sorted(days), itemgetter(0)))


@check("11.1", area="adjustment", needs=(Reserve, _STANDING), uses=STANDING_TABLES, optional=True)
def programmed_urs_are_qualified(case: Case, log: Log) -> None:
    for rows in _days_of_each_urs(case):
        day, urs = rows[0].date, rows[0].urs
        of_day = standing_of(case, urs, day)
        if of_day.answer != "not_shown":
            count_judged(case, log, "11.1", [urs], "days")
        for row in () if of_day.why in ("tested", "no_tests") else rows:
            if (standing := standing_of(case, urs, day, row.period)).answer == "no":
                details = compared(row, 0, row.programmed_mw)
                message = Message("adjustment.programmed_unqualified", found=row.programmed_mw)
                log.breach("11.1", message, **(details | {"remarks": [standing.reason], "repeats": "day"}))


@check("11.3.3", area="adjustment", needs=(Reserve, BAND), uses=BAND_TABLES, optional=True)
def programme_fits_the_band(case: Case, log: Log) -> None:
    for rows in _days_of_each_urs(case):
        day, urs = rows[0].date, rows[0].urs
        if not (all_day := band_of(case, urs, day)):
            continue
        count_judged(case, log, "11.3.3", [urs], "days")
        peaks = grouped(sorted(rows, key=attrgetter("programmed_mw")), attrgetter("direction")).values()
        if not rules.offer_fits_band(sum((found[-1].programmed_mw for found in peaks), ZERO), all_day.mw):
            for period, found in grouped(rows, attrgetter("period")).items():
                _check_period(case, found, band_of(case, urs, day, period) or all_day, log)


def _check_period(case: Case, rows: list[Reserve], band: Band, log: Log) -> None:
    by_direction = grouped(rows, attrgetter("direction"))
    for direction, found in by_direction.items():
        row = max(found, key=attrgetter("programmed_mw"))
        sharing = rules.directions_sharing_band(direction, case.readings["band-check"])
        others = [programmed_hour(by_direction.get(other, ())) for other in sharing if other != direction]
        mw = row.programmed_mw + floor_of(others)
        if rules.offer_fits_band(mw, band.mw) or _is_told_against_its_offer(case, row):
            continue
        is_proved = not rules.offer_fits_band(mw, band.most)
        expected = band.most if is_proved else band.mw
        details = compared(row, expected, mw) | {"remarks": [band.doubt or band.source], "repeats": "day"}
        if is_proved:
            log.breach(
                "11.3.3", Message("adjustment.programmed_above_band", expected=expected, found=mw), **details
            )
        else:
            message = Message("adjustment.programme_may_exceed_band", expected=expected, found=mw)
            log.incomplete("11.3.3", message, **details)


def _is_told_against_its_offer(case: Case, row: Reserve) -> bool:
    holding = holdings_of(case).get(side_of(row), {}).get(row.urs)
    if not holding or not holding.is_known or not holding.offers:
        return False
    return not rules.programme_fits_offer(holding.programmed, holding.offered)
