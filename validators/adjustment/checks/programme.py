"""Programmed reserve against the offer in force: quantity, blocks, symmetry and the limit (11.3 to 11.6)."""

import datetime
from decimal import Decimal
from operator import itemgetter

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_11_programmes import programme_name
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import Holding, Side, holdings_of
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Severity, located
from coes_pr22.validators.core.lookups.market_data import compared, has_lapsed, is_whole_market, rows_of_month
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.offers.offer_book import OfferBook, offer_book_of, opposite
from coes_pr22.validators.offers.offer_review import Review
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.liquidation import Reserve


@check("11.6", area="adjustment", needs=("ofertas", "reserva"), uses=("urs", "limites", "cobertura"))
def programme_respects_offers(case: Case, log: Log) -> None:
    book, sides, repeats = offer_book_of(case), holdings_of(case), Repeats()
    if not any(holding.is_known for holdings in sides.values() for holding in holdings.values()):
        log.skip("11.6", ["ofertas" if sides else "reserva"])
        return
    log.assume(Message("adjustment.all_offers_given"))
    # One holder's offers beside the market's programme lack no row.
    unknown: dict[datetime.date, Severity] = {
        day: "incomplete" if is_whole_market(case, (urs for _, urs in keys)) else "warning"
        for day, keys in grouped(book.rows, itemgetter(0)).items()
    }
    for (day, period, direction), holdings in sides.items():
        for urs, holding in holdings.items():
            if holding.is_known:
                _check_quantity(book, holding, log, repeats)
                _check_symmetry(
                    book, holding, sides.get((day, period, opposite(direction)), {}).get(urs), log
                )
                _doubt_new_offers(book, holding, repeats)
            elif not rules.programme_fits_offer(holding.programmed, holding.offered):
                repeats.add(
                    unknown[day], "11.6", Message("adjustment.offers_unknown"), **located(holding.row)
                )
    for day in sorted({row.date for row in rows_of_month(case, Reserve)} - book.days):
        repeats.add("warning", "11.6", Message("adjustment.day_without_offers", date=day), date=day)
    _check_blocks(sides, log)
    _note_cheaper_offers(book, sides, repeats)
    repeats.write_to(log)


def _reviews(book: OfferBook, holding: Holding) -> list[Review]:
    row = holding.row
    by_programme = book.reviews.get((row.date, row.urs, row.period), {})
    return [r for found in by_programme.values() for r in found if r.row.direction == row.direction]


def _check_quantity(book: OfferBook, holding: Holding, log: Log, repeats: Repeats) -> None:
    if rules.programme_fits_offer(holding.programmed, holding.offered):
        return
    row, reviews, limit = holding.row, _reviews(book, holding), book.limits.get(holding.row.date)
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
        if any(review.is_rejected for review in reviews) or has_lapsed(book.case, row.urs, row.date):
            details["remarks"] = [Message("adjustment.offer_was_discarded")]
        log.breach("11.6", Message("adjustment.programmed_above_offer", **figures), **details)
    else:
        repeats.add(
            "incomplete", "11.6", Message("adjustment.programmed_without_offer", **figures), **details
        )


def _check_symmetry(book: OfferBook, holding: Holding, other: Holding | None, log: Log) -> None:
    row, other_mw = holding.row, other.programmed if other else ZERO
    if holding.programmed <= other_mw:
        return
    facing = book.in_force(row.date, row.urs, row.period, opposite(row.direction))
    restricted = {offer.covered for offer in (*holding.offers, *facing) if offer.symmetric}
    unrestricted = sum((offer.mw for offer in holding.offers if offer.covered not in restricted), ZERO)
    # MW beyond the offer have a finding of their own.
    within_offer = min(holding.programmed, holding.offered)
    if not rules.programme_keeps_symmetry(within_offer, other_mw, unrestricted):
        due = other_mw + unrestricted
        message = Message("adjustment.not_symmetric", expected=due, found=holding.programmed, other=other_mw)
        log.breach("11.5", message, **compared(row, due, holding.programmed))


def _doubt_new_offers(book: OfferBook, holding: Holding, repeats: Repeats) -> None:
    """`reserva` holds the last programme only, so it cannot show what the URS had when it offered."""
    for review in _reviews(book, holding) if holding.programmed else ():
        is_unproved = review.row.situation == "sin_programa" and review.row.held_mw is None
        if is_unproved and review.programme and review.former and review.price > review.former.price:
            message = Message("adjustment.new_offer_in_doubt", found=review.price, former=review.former.price)
            repeats.add("warning", "11.8.2", message, **located(review.row))


def _check_blocks(sides: dict[Side, dict[str, Holding]], log: Log) -> None:
    """Counts the periods that each programme's free offer served. The awarded block serves any number."""
    used: dict[tuple[datetime.date, str, str, int], list[tuple[Holding, Decimal]]] = {}
    for (day, _, direction), holdings in sides.items():
        for urs, holding in holdings.items():
            awarded = sum(offer.mw for offer in holding.offers if offer.covered)
            for offer in holding.offers:
                if not offer.covered and holding.programmed > awarded:
                    stated = getattr(offer.row, "blocks", ZERO)
                    key = day, urs, direction, offer.programme
                    used.setdefault(key, []).append((holding, max(offer.blocks, stated)))
    for (_, _, _, programme), served in used.items():
        blocks = int(max(count for _, count in served))
        if not rules.programme_fits_blocks(Decimal(len(served)), Decimal(blocks)):
            message = Message(
                "adjustment.too_many_periods",
                programme=programme_name(programme),
                expected=blocks,
                found=len(served),
                periods=spans(holding.row.period for holding, _ in served),
            )
            log.breach("11.3.1", message, **compared(served[blocks][0].row, blocks, len(served)))


def _note_cheaper_offers(book: OfferBook, sides: dict[Side, dict[str, Holding]], repeats: Repeats) -> None:
    units: dict[datetime.date, list[str]] = {}
    for day, urs in sorted(book.rows):
        units.setdefault(day, []).append(urs)
    for (day, period, direction), holdings in sides.items():
        dearest = max(
            rules.dearest_price_used(h.programmed, ((o.price, o.mw) for o in h.offers))
            if h.is_known
            else ZERO
            for h in holdings.values()
        )
        for urs in units[day]:
            cheaper = [offer for offer in book.in_force(day, urs, period, direction) if offer.price < dearest]
            left = sum(offer.mw for offer in cheaper) - (
                holdings[urs].programmed if urs in holdings else ZERO
            )
            if left > 0:
                message = Message("adjustment.cheaper_offer_unused", mw=left, dearest=dearest)
                repeats.add(
                    "note", "11.1", message, subject=urs, date=day, period=period, direction=direction
                )
