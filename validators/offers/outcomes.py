"""The offers' tables of results: what is in force, and what becomes of each row."""

from collections.abc import Iterator
from operator import attrgetter, itemgetter
from typing import Literal

from coes_pr22.rules.numeral_11 import offer_deadline
from coes_pr22.rules.numeral_11_programmes import PDO, programme_name
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.core.company import names_of_others
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.offers.offer_book import LANES, OfferBook, Trail
from coes_pr22.validators.offers.offer_review import InForce, Review
from coes_pr22.validators.tables.base.grouping import grouped

Outcome = Literal["accepted", "cut", "replaced", "rejected", "doubtful"]
_Reviewed = tuple[Review, Trail]


def write_results(book: OfferBook, log: Log) -> None:
    reviewed = [(review, trail) for trail in book.trails.values() for review in trail.reviews]
    reviewed.sort(key=_offer_of)
    log.result("offers", _offers_in_force(book))
    log.result("offer_changes", _changes(reviewed))
    outcomes = {review: _outcome_of(review, trail) for review, trail in reviewed}
    log.result("offer_outcomes", (_submitted(*pair) | _fate(*pair, outcomes[pair[0]]) for pair in reviewed))
    others = names_of_others(book.case)
    log.result("offer_days", _days([review for review in outcomes if review.row.urs not in others], outcomes))


def _outcome_of(review: Review, trail: Trail) -> Outcome:
    now = trail.in_force_after(review)
    if now is None or now.row is not review.row:
        return "rejected"
    if review.breaches:
        return "replaced"
    if review.is_in_doubt:
        return "doubtful"
    return "accepted" if _is_as_submitted(review, trail) else "cut"


def _offer_of(reviewed: _Reviewed) -> tuple[object, ...]:
    """What the periods of one offer have in common."""
    row = reviewed[0].row
    return row.date, row.urs, reviewed[0].programme, LANES.index(reviewed[0].lane)


def _is_as_submitted(review: Review, trail: Trail) -> bool:
    now = trail.in_force_after(review)
    return now is not None and (now.mw, now.price) == (review.row.mw, review.row.price)


def _figures(offer: InForce | None) -> dict[str, Value]:
    if offer is None:
        return dict.fromkeys(("mw", "price", "blocks"))
    return {"mw": offer.mw, "price": offer.price, "blocks": offer.blocks.to_integral_value()}


def _offers_in_force(book: OfferBook) -> Iterator[dict[str, Value]]:
    steps = sorted(
        (day, urs, number, period)
        for (day, urs, period), trail in book.trails.items()
        for number in trail.history
    )
    for day, urs, number, period in steps:
        lanes = book.trails[day, urs, period].history[number]
        for direction, covered in LANES:
            if offer := lanes.get((direction, covered)):
                yield {
                    "date": day,
                    "period": period,
                    "urs": urs,
                    "direction": direction,
                    "programme": programme_name(number),
                    **_figures(offer),
                    "block": "awarded" if covered else "free",
                }


def _submitted(review: Review, trail: Trail) -> dict[str, Value]:
    row = review.row
    return {
        "date": row.date,
        "period": row.period,
        "urs": row.urs,
        "direction": row.direction,
        "programme": programme_name(review.programme),
        "block": "awarded" if row.covered else "free",
        "submitted_mw": row.mw,
        "submitted_price": row.price,
        **_figures(trail.in_force_after(review)),
    }


def _fate(review: Review, trail: Trail, outcome: Outcome) -> dict[str, Value]:
    if outcome == "accepted":
        return {"outcome": outcome, "clause": None}
    gravest = review.breaches or [finding for finding in review.findings if finding.clause != "11.3"]
    clause = trail.barred_by or next((finding.clause for finding in gravest or review.findings), None)
    return {"outcome": outcome, "clause": clause}


def _changes(reviewed: list[_Reviewed]) -> Iterator[dict[str, Value]]:
    """Every period of each offer that COES does not take as it was submitted."""
    for periods in grouped((pair for pair in reviewed if pair[0].is_reached), _offer_of).values():
        if not all(_is_as_submitted(*pair) for pair in periods):
            yield from (_submitted(*pair) for pair in periods)


def _days(shown: list[Review], outcomes: dict[Review, Outcome]) -> Iterator[dict[str, Value]]:
    by_day = grouped(shown, attrgetter("row.date"))
    for day, reviews in each_on_its_day(by_day.items(), itemgetter(0)):
        yield {
            "date": day,
            "deadline": offer_deadline(day),
            "offers": len(reviews),
            "to_change": sum(outcomes[review] in ("rejected", "replaced") for review in reviews),
            "late": sum(review.is_late for review in reviews),
            "has_pdo": any(review.programme == PDO for review in reviews),
        }
