"""Each offer at its nearest valid value, by mending one figure at a time and following the rows again."""

from collections.abc import Iterator
from operator import itemgetter
from typing import Any, NamedTuple

from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.company import names_of_others
from coes_pr22.validators.offers.offer_book import OfferBook, Place, Trail, offer_book_of
from coes_pr22.validators.qualification.standing import standing_of
from coes_pr22.validators.tables.offers import Offer


class Correction(NamedTuple):
    given: Offer
    row: Offer
    clauses: dict[str, str]
    """For each field that changed, the clause that asks for it."""
    is_late: bool
    unmended: list[Message]
    """Why COES would still not take it, lateness aside."""
    cautions: list[Message]
    """What the tables leave in doubt."""


def corrections_of(case: Case) -> list[Correction]:
    """In the order of the user's rows."""
    book, others = offer_book_of(case), names_of_others(case)
    places = [place for place, trail in book.trails.items() if trail.reviews and place[1] not in others]
    corrections = [c for place in each_on_its_day(places, itemgetter(0)) for c in _correct(book, place)]
    order = {id(row): index for index, row in enumerate(case.rows(Offer))}
    return sorted(corrections, key=lambda correction: order[id(correction.given)])


def _correct(book: OfferBook, place: Place) -> Iterator[Correction]:
    submitted = book.trails[place]
    # A late row's figures are mended as if it were on time, in case COES admits it.
    rows = [
        review.row._replace(submitted=None) if review.is_late else review.row for review in submitted.reviews
    ]
    trail = book.follow(place, rows) if any(review.is_late for review in submitted.reviews) else submitted
    clauses: list[dict[str, str]] = [{} for _ in rows]
    tried: set[tuple[int, str, object]] = set()
    # Two clauses may pull one figure opposite ways, so no mend is tried twice.
    while untried := [(mend, clause) for mend, clause in _mends(trail) if mend not in tried]:
        (index, field, value), clause = untried[0]
        tried.add((index, field, value))
        rows[index], clauses[index][field] = rows[index]._replace(**{field: value}), clause
        trail = book.follow(place, rows)
    barred = [standing_of(book.case, place[1], place[0], place[2]).reason] if trail.barred_by else []
    for before, after, reasons in zip(submitted.reviews, trail.reviews, clauses, strict=True):
        yield Correction(
            before.row,
            after.row._replace(submitted=before.row.submitted_at),
            {f: clause for f, clause in reasons.items() if getattr(after.row, f) != getattr(before.row, f)},
            before.is_late,
            [*barred, *(breach.message for breach in after.breaches)],
            [finding.message for finding in after.findings if finding.severity != "breach"],
        )


def _mends(trail: Trail) -> Iterator[tuple[tuple[int, str, Any], str]]:
    """Earlier programmes come first, since later rows are judged against them."""
    for index, review in enumerate(trail.reviews):
        for finding, mend in review.mends.items():
            yield from (((index, field, value), finding.clause) for field, value in mend.items())
