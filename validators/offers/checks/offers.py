"""Offers to the adjustment market: what COES will reject, truncate or replace (10.7, 11.3 to 11.8)."""

import datetime

from coes_pr22.rules.numeral_11 import limit_publication_day, offer_deadline, offer_is_within_limit
from coes_pr22.rules.numeral_11_programmes import PDO
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.market_data import ONCE, count_judged, lacking
from coes_pr22.validators.core.needs import column, need
from coes_pr22.validators.offers.offer_book import BOOK_TABLES, OfferBook, offer_book_of
from coes_pr22.validators.offers.offer_review import Review
from coes_pr22.validators.offers.outcomes import write_results
from coes_pr22.validators.tables.common import Limits, Urs
from coes_pr22.validators.tables.liquidation import Award, Reserve
from coes_pr22.validators.tables.offers import Offer

_CLAUSES = (
    *("10.7", "11.3", "11.3.1", "11.3.2", "11.3.3", "11.4", "11.5", "11.7.1", "11.7.3"),
    *("11.8.1.i", "11.8.1.ii", "11.8.1.iii", "11.8.2"),
)


@check(*_CLAUSES, area="offers", needs=(Offer,), uses=BOOK_TABLES)
def offers_are_admissible(case: Case, log: Log) -> None:
    book = offer_book_of(case)
    if not book.rows:
        for clause in _CLAUSES:
            log.skip(clause, [Offer])
        return
    reviews = list(book.reviews)
    for finding in (finding for review in reviews for finding in review.findings):
        log.add(finding.severity, finding.clause, finding.message, **finding.details)
    for clause in _CLAUSES:
        count_judged(case, log, clause, [r.row.urs for r in reviews if clause in r.judged], "rows")
    _warn_of_dear_awards(book, log)
    _report_missing_times(reviews, log)
    _report_missing_bands(case, reviews, log)
    _report_missing_limits(book, log)
    for clause in () if case.has(Award) else ("10.7", "11.7.3", "11.8.1.iii"):
        log.skip(clause, [Award])
    if any(review.programme and review.row.held_mw is None for review in reviews):
        log.assume(Message("offers.situation_as_declared"))
    if not case.is_trial:
        write_results(book, log)


def _warn_of_dear_awards(book: OfferBook, log: Log) -> None:
    """Awards above the limit that stand as awarded; a restated one is reported on its own row."""
    for award in each_on_its_day(book.awards[place] for place in sorted(book.awards)):
        limit, rows = book.limits.get(award.date), book.rows.get((award.date, award.urs), ())
        if award.date not in book.days or limit is None or offer_is_within_limit(award.price, limit):
            continue
        if not any(row.covered and row.direction == award.direction for row in rows):
            key = "offers.award_exempt" if book.exempts_awards else "offers.award_left_out"
            message = Message(key, programme="PDO", expected=limit, found=award.price)
            log.warning("11.4", message, **located(award) | ONCE)


def _report_missing_times(reviews: list[Review], log: Log) -> None:
    for_pdo = [review.row for review in reviews if review.programme == PDO]
    if not any(row.submitted for row in for_pdo):
        log.skip("11.7.1", [column(Offer, "submitted")])
        return
    if any(row.has_time_alone for row in for_pdo):
        log.assume(Message("offers.time_of_the_eve"))
    for row in (row for row in for_pdo if row.submitted is None):
        log.incomplete("11.7.1", Message("offers.no_time"), **located(row) | ONCE)


def _report_missing_bands(case: Case, reviews: list[Review], log: Log) -> None:
    unjudged = sorted({(r.row.date, r.row.urs) for r in reviews if "11.3.3" not in r.judged})
    if any("11.3.3" in r.judged for r in reviews) or any(row.band_mw for row in case.rows(Urs)):
        for day, urs in unjudged:
            log.incomplete("11.3.3", Message("offers.no_band"), subject=urs, date=day, repeats="subject")
    else:
        for clause in ("10.7", "11.3.3"):
            log.skip(clause, lacking(case, column(Urs, "band_mw")))


def _report_missing_limits(book: OfferBook, log: Log) -> None:
    operated = book.case.inputs.days(need(Reserve))
    for day in each_on_its_day(sorted(book.days - book.limits.keys()), lambda day: day):
        if book.limits and (day in operated or not _is_before_closing(day, max(book.limits))):
            log.incomplete("11.4", Message("offers.no_limit", date=day), date=day, repeats="subject")
        elif book.limits:
            log.skip("11.4", [Limits])
            log.assume(Message("offers.limit_not_published", date=day))
        else:
            log.skip("11.4", lacking(book.case, column(Limits, "adjustment_limit")))


def _is_before_closing(day: datetime.date, latest_limit_day: datetime.date) -> bool:
    """Whether the user has no limit that comes out after this day's offers close."""
    return limit_publication_day(latest_limit_day) <= offer_deadline(day).date()
