"""11.9: when offers fall short, whether reserve may be called, from whom, and how much."""

from decimal import Decimal
from operator import attrgetter, itemgetter

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.rules.numeral_11_sharing import floor_of, mean_of
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import (
    Side,
    holdings_of,
    is_called,
    is_plausible,
    on_side,
    programmed_hours,
    requirements_of,
    reserve_by_side,
    shown_mw,
    side_of,
)
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.market_data import ONCE, compared, count_judged, lacking, rows_of_month
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.core.settings import WHOLE_MARKET
from coes_pr22.validators.offers.offer_book import BOOK_TABLES, offer_book_of, opposite
from coes_pr22.validators.qualification.bands import BAND, Band, band_of
from coes_pr22.validators.qualification.standing import standing_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Requirement, Urs
from coes_pr22.validators.tables.liquidation import Reserve
from coes_pr22.validators.tables.offers import Offer


@check("11.9", area="adjustment", needs=(Reserve, Requirement))
def steps_when_offers_fall_short(case: Case, log: Log) -> None:
    required, sides = requirements_of(case), reserve_by_side(case)
    days = {day for day, _, _ in sides}
    for row in rows_of_month(case, Requirement):
        if row.date in days and not is_plausible(row):
            message = Message("adjustment.minimum_above_total", minimum=row.minimum_mw, total=row.total_mw)
            log.incomplete("11.9", message, **located(row) | ONCE)
    of_those_days = sorted(side for side in required if side[0] in days)
    if not of_those_days:
        log.skip("11.9", [Requirement])
        return
    log.judged("11.9", len({side[:2] for side in of_those_days}), "periods")
    for side in each_on_its_day(of_those_days, itemgetter(0)):
        _check_side(case, required[side], sides.get(side, []), log)
    for side, rows in sides.items():
        if side not in required and any(map(is_called, rows)):
            log.incomplete("11.9", Message("adjustment.no_requirement"), **on_side(side) | ONCE)


def _check_side(case: Case, need: Requirement, rows: list[Reserve], log: Log) -> None:
    called = sorted(filter(is_called, rows), key=attrgetter("urs"))
    market = shown_mw(mean_of(programmed_hours(row for row in rows if row.market == "mercado")))
    extra = shown_mw(mean_of(programmed_hours(called)))
    figures = {"market": market, "called": extra, "minimum": need.minimum_mw, "total": need.total_mw}
    if called and not rules.may_call_unoffered_reserve(market, need.minimum_mw):
        message = Message("adjustment.called_too_soon", **figures)
        log.breach("11.9", message, **compared(called[0], Decimal("0.00"), extra))
    elif rules.may_call_unoffered_reserve(market + extra, need.minimum_mw):
        details = compared(need, need.minimum_mw, market + extra) | ONCE
        is_partial = case.get(WHOLE_MARKET) is False
        log.add(
            "note" if is_partial else "warning",
            "11.9",
            Message("adjustment.below_minimum", **figures),
            **details,
        )
    elif (reduced := rules.reduced_requirement(need.total_mw, market, need.minimum_mw)) != need.total_mw:
        key = "adjustment.minimum_met_by_calling" if called else "adjustment.requirement_reduced"
        message = Message(key, reduced=reduced, **figures)
        log.note("11.9", message, **located(need) | ONCE)


@check(
    "11.9", area="adjustment", needs=(column(Reserve, "market"),), uses=(Offer, *BOOK_TABLES), optional=True
)
def called_reserve_was_there(case: Case, log: Log) -> None:
    calls = grouped(filter(is_called, rows_of_month(case, Reserve)), lambda row: (side_of(row), row.urs))
    for row in each_on_its_day(max(rows, key=attrgetter("programmed_mw")) for rows in calls.values()):
        standing = standing_of(case, row.urs, row.date, row.period)
        band = band_of(case, row.urs, row.date, row.period)
        if standing.answer == "no":
            message = Message("adjustment.called_unqualified", found=row.programmed_mw)
            log.breach(
                "11.9", message, **(compared(row, 0, row.programmed_mw) | {"remarks": [standing.reason]})
            )
        elif band:
            _check_call(case, row, band, log)
        elif case.has(BAND):
            log.incomplete("11.9", Message("adjustment.called_without_band"), **located(row) | ONCE)
        else:
            log.skip("11.9", lacking(case, column(Urs, "band_mw")))
        if band or standing.answer == "no":
            count_judged(case, log, "11.9", [row.urs], "figures")


def _steady_programme(case: Case, side: Side, urs: str) -> Decimal:
    rows = reserve_by_side(case).get(side, ())
    return floor_of(programmed_hours(row for row in rows if row.urs == urs and row.market == "mercado"))


def _check_call(case: Case, row: Reserve, band: Band, log: Log) -> None:
    programmed, found = _steady_programme(case, side_of(row), row.urs), row.programmed_mw
    facing = ZERO
    if opposite(row.direction) in rules.directions_sharing_band(row.direction, case.readings["band-check"]):
        facing = _steady_programme(case, (row.date, row.period, opposite(row.direction)), row.urs)
    offered = _offer_left_unused(case, row)
    left, most, unoffered_aside = (
        rules.callable_reserve(mw - facing, programmed, offer)
        for mw, offer in ((band.mw, offered), (band.most, offered), (band.most, ZERO))
    )
    if rules.call_fits_reserve(found, left):
        return
    doubt = band.doubt if rules.call_fits_reserve(found, most) else None
    if (
        not doubt
        and rules.call_fits_reserve(found, unoffered_aside)
        and row.date not in offer_book_of(case).limits
    ):
        doubt = Message("adjustment.offer_may_be_above_limit")
    key = "adjustment.called_though_offered" if offered else "adjustment.called_above_band"
    message = Message(key, expected=left, found=found, offered=offered, programmed=programmed + facing)
    details = compared(row, left, found) | {"remarks": [doubt or band.source]}
    log.add("incomplete" if doubt else "breach", "11.9", message, **details)


def _offer_left_unused(case: Case, row: Reserve) -> Decimal:
    """What the URS had on offer and COES could have programmed, if it programmed none of it."""
    book, sides = offer_book_of(case), holdings_of(case)
    if row.urs in sides.get(side_of(row), {}):
        return ZERO
    served = sum(row.urs in sides.get((row.date, period, row.direction), {}) for period in PERIODS)
    facing = book.in_force(row.date, row.urs, row.period, opposite(row.direction))
    offers = book.in_force(row.date, row.urs, row.period, row.direction)
    restricted = {offer.covered for offer in (*offers, *facing) if offer.symmetric}
    return sum(
        (
            offer.mw
            for offer in offers
            if offer.covered not in restricted
            and (offer.covered or rules.programme_fits_blocks(Decimal(served + 1), offer.blocks))
        ),
        ZERO,
    )
