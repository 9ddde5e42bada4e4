"""Programmed reserve against the offer in force: quantity, blocks, symmetry and the limit (11.1 to 11.5)."""

import datetime
from decimal import Decimal
from operator import itemgetter

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_11_programmes import programme_name
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import (
    Holding,
    Side,
    holdings_of,
    on_side,
    priced,
    reserve_by_side,
)
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.market_data import ONCE, compared, count_judged, lacking_others
from coes_pr22.validators.offers.offer_book import BOOK_TABLES, OfferBook, offer_book_of, opposite
from coes_pr22.validators.offers.offer_review import Review
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.liquidation import Reserve
from coes_pr22.validators.tables.offers import Offer

_Sides = dict[Side, dict[str, Holding]]


@check("11.1", area="adjustment", needs=(Offer, Reserve), uses=BOOK_TABLES, confirms={"11.1": [Reserve]})
def programme_respects_offers(case: Case, log: Log) -> None:
    book, sides = offer_book_of(case), holdings_of(case)
    known = [urs for holdings in sides.values() for urs, holding in holdings.items() if holding.is_known]
    if not sides:
        log.skip("11.1", [Reserve])
        return
    log.assume(Message("adjustment.all_offers_given"))
    count_judged(case, log, "11.1", known, "figures")
    for side in each_on_its_day(sides, itemgetter(0)):
        facing = sides.get((side[0], side[1], opposite(side[2])), {})
        for urs, holding in sides[side].items():
            if holding.is_known:
                _check_quantity(book, holding, log)
                _check_symmetry(book, holding, facing.get(urs), log)
                _doubt_new_offers(book, holding, log)
            elif not rules.programme_fits_offer(holding.programmed, holding.offered):
                message = Message("adjustment.offers_unknown")
                log.add(lacking_others(case), "11.1", message, **located(holding.row) | ONCE)
    for day in sorted({day for day, _, _ in reserve_by_side(case)} - book.days):
        message = Message("adjustment.day_without_offers", date=day)
        log.add(lacking_others(case), "11.1", message, date=day, repeats="subject")
    _check_blocks(sides, log)
    _note_cheaper_offers(book, sides, log)


def _reviews(book: OfferBook, holding: Holding) -> list[Review]:
    row = holding.row
    reviews = book.trails[row.date, row.urs, row.period].reviews
    return [review for review in reviews if review.is_reached and review.row.direction == row.direction]


def _check_quantity(book: OfferBook, holding: Holding, log: Log) -> None:
    row = holding.row
    # A URS that was not qualified has its own finding, which needs no offers.
    is_barred = book.trails[row.date, row.urs, row.period].barred_by
    if is_barred or rules.programme_fits_offer(holding.programmed, holding.offered):
        return
    reviews, limit = _reviews(book, holding), book.limits.get(row.date)
    offered = holding.offered + Decimal("0.00")
    figures = {"expected": offered, "found": holding.programmed}
    details = compared(row, offered, holding.programmed)
    award = book.awards.get((row.date, row.urs, row.direction))
    left_out = [review.price for review in reviews if review.is_rejected or not holding.offers]
    if award and not any(offer.covered for offer in holding.offers):
        left_out.append(award.price)
    if limit is not None and left_out and not rules.offer_is_within_limit(left_out[-1], limit):
        message = Message("adjustment.programmed_above_limit", price=left_out[-1], limit=limit, **figures)
        log.breach("11.4", message, **details)
    elif reviews or award:
        if any(review.is_rejected for review in reviews):
            details["remarks"] = [Message("adjustment.offer_was_discarded")]
        log.breach("11.1", Message("adjustment.programmed_above_offer", **figures), **details)
    else:
        details["repeats"] = "subject"
        log.incomplete("11.1", Message("adjustment.programmed_without_offer", **figures), **details)


def _check_symmetry(book: OfferBook, holding: Holding, other: Holding | None, log: Log) -> None:
    row, other_mw = holding.row, other.programmed if other else ZERO
    facing = book.in_force(row.date, row.urs, row.period, opposite(row.direction))
    if not (restricted := {offer.covered for offer in (*holding.offers, *facing) if offer.symmetric}):
        return
    unrestricted = sum((offer.mw for offer in holding.offers if offer.covered not in restricted), ZERO)
    # MW beyond the offer have a finding of their own.
    within_offer = min(holding.programmed, holding.offered)
    if not rules.programme_keeps_symmetry(within_offer, other_mw, unrestricted):
        due = other_mw + unrestricted
        message = Message("adjustment.not_symmetric", expected=due, found=holding.programmed, other=other_mw)
        log.breach("11.5", message, **compared(row, due, holding.programmed))


def _doubt_new_offers(book: OfferBook, holding: Holding, log: Log) -> None:
    """`reserva` holds the last programme only, so it cannot show what the URS had when it offered."""
    for review in () if rules.may_offer_afresh(holding.programmed) else _reviews(book, holding):
        is_unproved = (
            review.programme and review.row.situation == "sin_programa" and review.row.held_mw is None
        )
        if (
            is_unproved
            and review.former
            and not rules.price_holds_when_able(review.price, review.former.price)
        ):
            message = Message("adjustment.new_offer_in_doubt", found=review.price, former=review.former.price)
            log.warning("11.8.2", message, **located(review.row) | ONCE)


def _check_blocks(sides: _Sides, log: Log) -> None:
    """Counts the periods that each programme's free offer served. The awarded block serves any number."""
    used: dict[tuple[datetime.date, str, str, int], list[tuple[Holding, Decimal]]] = {}
    for day, period, direction in each_on_its_day(sides, itemgetter(0)):
        for urs, holding in sides[day, period, direction].items():
            awarded = sum((offer.mw for offer in holding.offers if offer.covered), ZERO)
            for offer in holding.offers:
                if not offer.covered and not rules.programme_fits_offer(holding.programmed, awarded):
                    stated = getattr(offer.row, "blocks", ZERO)
                    of_offer = day, urs, direction, offer.programme
                    used.setdefault(of_offer, []).append((holding, max(offer.blocks, stated)))
    for key in each_on_its_day(used, itemgetter(0)):
        served = used[key]
        blocks = int(max(count for _, count in served))
        if not rules.programme_fits_blocks(Decimal(len(served)), Decimal(blocks)):
            message = Message(
                "adjustment.too_many_periods",
                programme=programme_name(key[-1]),
                expected=blocks,
                found=len(served),
                periods=spans(holding.row.period for holding, _ in served),
            )
            log.breach("11.3.1", message, **compared(served[blocks][0].row, blocks, len(served)))


def _note_cheaper_offers(book: OfferBook, sides: _Sides, log: Log) -> None:
    offerers = grouped(sorted(book.rows), itemgetter(0))
    for side in each_on_its_day(sides, itemgetter(0)):
        holdings = sides[side]
        dearest = rules.dearest_price_used(
            (h.programmed, priced(h.offers)) for h in holdings.values() if h.is_known
        )
        for day, urs in offerers[side[0]]:
            offers = priced(book.in_force(day, urs, side[1], side[2]))
            programmed = holdings[urs].programmed if urs in holdings else ZERO
            if left := rules.cheaper_reserve_unused(offers, programmed, dearest):
                message = Message("adjustment.cheaper_offer_unused", mw=left, dearest=dearest)
                log.add("note", "11.1", message, **(on_side(side) | {"subject": urs, "repeats": "subject"}))
