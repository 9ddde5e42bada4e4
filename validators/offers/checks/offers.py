"""Offers to the adjustment market: what COES will reject, truncate or replace (10.7, 11.3 to 11.8)."""

from collections.abc import Iterator

from coes_pr22.rules.numeral_11_programmes import PDO, programme_name
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value, located
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.offers.offer_book import LANES, OfferBook, offer_book_of
from coes_pr22.validators.offers.offer_review import Review, Standing

_CLAUSES = (
    *("10.7", "11.3", "11.3.1", "11.3.2", "11.3.3", "11.4", "11.5", "11.7.1", "11.7.3"),
    *("11.8.1.i", "11.8.1.ii", "11.8.1.iii", "11.8.2"),
)


@check(*_CLAUSES, area="offers", needs=("ofertas",), uses=("urs", "limites", "cobertura"))
def offers_are_admissible(case: Case, log: Log) -> None:
    book = offer_book_of(case)
    if not book.rows:
        for clause in _CLAUSES:
            log.skip(clause, ["ofertas"])
        return
    log.entries += book.log.entries
    book.warn_of_dear_awards(log)
    reviews = [review for steps in book.reviews.values() for found in steps.values() for review in found]
    _report_what_is_missing(book, reviews, log)
    if any(review.programme and review.row.held_mw is None for review in reviews):
        log.assume(Message("offers.situation_as_declared"))
    log.result("offers", _offers_in_force(book))
    log.result("offer_changes", _changes(book, reviews))


def _report_what_is_missing(book: OfferBook, reviews: list[Review], log: Log) -> None:
    case, repeats = book.case, Repeats()
    for_pdo = [review.row for review in reviews if review.programme == PDO]
    has_times = any(row.submitted for row in for_pdo)
    if not has_times:
        log.skip("11.7.1", ["ofertas.presentada"])
    if not book.limits:
        log.skip("11.4", case.missing("limites") or ["limites.limite_ma"])
    if not book.bands:
        for clause in ("10.7", "11.3.3"):
            log.skip(clause, case.missing("urs") or ["urs.banda_mw"])
    if not case.has("cobertura"):
        for clause in ("10.7", "11.7.3", "11.8.1.iii"):
            log.skip(clause, ["cobertura"])
    for row in for_pdo if has_times else ():
        if row.submitted is None:
            repeats.add("incomplete", "11.7.1", Message("offers.no_time"), **located(row))
    for day, urs in sorted(book.rows):
        if book.bands and urs not in book.bands:
            repeats.add("incomplete", "11.3.3", Message("offers.no_band"), subject=urs, date=day)
    for day in sorted(book.days - book.limits.keys()) if book.limits else ():
        repeats.add("incomplete", "11.4", Message("offers.no_limit", date=day), date=day)
    repeats.write_to(log)


def _figures(offer: Standing | None) -> dict[str, Value]:
    if offer is None:
        return dict.fromkeys(("mw", "price", "blocks"))
    return {"mw": offer.mw, "price": offer.price, "blocks": offer.blocks.to_integral_value()}


def _offers_in_force(book: OfferBook) -> Iterator[dict[str, Value]]:
    steps = sorted(
        (day, urs, number, period) for (day, urs, period), found in book.history.items() for number in found
    )
    for day, urs, number, period in steps:
        lanes = book.history[day, urs, period][number]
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


def _changes(book: OfferBook, reviews: list[Review]) -> Iterator[dict[str, Value]]:
    """Every period of each offer that COES does not take as it was submitted."""
    offers: dict[tuple[object, ...], list[tuple[Review, Standing | None]]] = {}
    for review in reviews:
        row, lane = review.row, (review.row.direction, review.row.covered)
        now = book.history.get((row.date, row.urs, row.period), {}).get(review.programme, {}).get(lane)
        offers.setdefault((row.date, row.urs, review.programme, LANES.index(lane)), []).append((review, now))
    for _, pairs in sorted(offers.items()):
        if all(now and (now.mw, now.price) == (review.row.mw, review.row.price) for review, now in pairs):
            continue
        for review, now in pairs:
            row = review.row
            yield {
                "date": row.date,
                "period": row.period,
                "urs": row.urs,
                "direction": row.direction,
                "programme": programme_name(review.programme),
                "block": "awarded" if row.covered else "free",
                "submitted_mw": row.mw,
                "submitted_price": row.price,
                **_figures(now),
            }
