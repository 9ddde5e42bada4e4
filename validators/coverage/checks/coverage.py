"""The coverage market: its offers, the award, and COES's award against ours (10, Anexo VIII)."""

from collections.abc import Iterator
from operator import attrgetter

from coes_pr22.rules.anexo_viii import award_meets_call
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.core.lookups.market_data import (
    awards_of,
    compared,
    count_judged,
    lacking,
    lacking_others,
)
from coes_pr22.validators.core.needs import column
from coes_pr22.validators.coverage.award import Day, cost_of, days_of
from coes_pr22.validators.coverage.call import CALL_END, DIRECTION_WORDS, JOBS, award_period, known_span
from coes_pr22.validators.coverage.comparison import published_cost, verdict_on
from coes_pr22.validators.coverage.offers import BID_TABLES, TEST_DATE, bids_of
from coes_pr22.validators.coverage.published import Published
from coes_pr22.validators.qualification.standing import STANDING_TABLES
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Limits, Urs
from coes_pr22.validators.tables.coverage import Call, CoverageOffer
from coes_pr22.validators.tables.liquidation import Award

# Further infeasible days share one finding; `results.award_days` lists them all.
_INFEASIBLE_DAYS_NAMED = 31
_NOT_AWARDED = keys("coverage.{}", ("no_offers", "no_call", "unsolved"))


@check("10.1", area="coverage", needs=(CoverageOffer,), uses=STANDING_TABLES, jobs=JOBS)
def bidders_stay_qualified(case: Case, log: Log) -> None:
    bids, span = bids_of(case), known_span(case)
    dated = [urs for urs, listing in bids.listings.items() if listing.standing.why != "no_tests"]
    if not dated or not span:
        log.skip("10.1", lacking(case, TEST_DATE))
        return
    count_judged(case, log, "10.1", dated, "subjects")
    for urs, (first, *_) in sorted(grouped(bids, lambda bid: bid.row.urs).items()):
        standing, is_barred, doubt = bids.listings[urs]
        if is_barred:
            details = compared(first.row, span.last, standing.date) | {
                "direction": None,
                "remarks": [standing.reason],
            }
            log.breach("10.1", Message("coverage.not_qualified", expected=span.last), **details)
        elif standing.why == "no_tests":
            log.incomplete("10.1", Message("coverage.no_test_date"), subject=urs, row=first.row)
        elif doubt:
            log.warning("10.1", doubt, subject=urs, row=first.row)
    if not award_period(case) and not case.get(CALL_END):
        log.assume(Message("coverage.qualified_until", day=span.last))


@check("10.2", "10.4", "10.5", area="coverage", needs=(CoverageOffer,), uses=(Call, *BID_TABLES), jobs=JOBS)
def coverage_offers_are_admissible(case: Case, log: Log) -> None:
    bids = bids_of(case)
    log.entries += bids.log.entries
    for clause in () if bids.by_day else ("10.2", "10.4", "10.5"):
        log.skip(clause, [CoverageOffer])
    rows = [bid.row for bid in bids]
    count_judged(case, log, "10.2", (row.urs for row in rows if row.date in bids.limits), "rows")
    count_judged(case, log, "10.4", (row.urs for row in rows), "rows")
    count_judged(case, log, "10.5", (row.urs for row in rows if row.symmetric), "rows")
    if not bids.limits:
        log.skip("10.2", lacking(case, column(Limits, "coverage_limit")))
    if not (has_bands := bids.bands or any(row.band_mw for row in case.rows(Urs))):
        log.skip("10.4", lacking(case, column(Urs, "band_mw")))
    for day, units in bids.by_day.items():
        if bids.limits and day not in bids.limits:
            log.incomplete("10.2", Message("coverage.no_limit", date=day), date=day, repeats="subject")
        for urs in (urs for urs in units if has_bands and (day, urs) not in bids.bands):
            log.incomplete("10.4", Message("coverage.no_band"), subject=urs, date=day, repeats="subject")


@check("VIII", area="coverage", needs=(Call, CoverageOffer), uses=BID_TABLES, jobs=JOBS)
def award_coverage(case: Case, log: Log) -> None:
    days, bids = days_of(case), bids_of(case)
    if not days:
        log.skip("VIII", [Call])
        return
    _state_assumptions(case, log)
    for date in sorted(bids.by_day.keys() - days.keys()):
        log.warning("VIII", Message("coverage.day_not_called", date=date), date=date, repeats="subject")
    infeasible = 0
    for day in each_on_its_day(days.values()):
        if day.status == "awarded":
            log.recomputed("VIII")
        elif day.status == "infeasible":
            _report_infeasible(case, day, log, is_named=infeasible < _INFEASIBLE_DAYS_NAMED)
            infeasible += 1
        elif day.status in _NOT_AWARDED:
            key = "coverage.search_limit" if day.ran_out else _NOT_AWARDED[day.status]
            log.incomplete("VIII", Message(key, date=day.date), date=day.date, repeats="subject")
        log.result("award", _awards(day))
        log.result("award_days", _summary(day))


def _state_assumptions(case: Case, log: Log) -> None:
    bids = bids_of(case)
    if not bids.limits:
        log.assume(Message("coverage.without_limits"))
    if not bids.bands:
        log.assume(Message("coverage.without_bands"))
    if not case.has(TEST_DATE):
        log.assume(Message("coverage.all_on_the_list"))
    for direction in sorted(set(DIRECTIONS) - {row.direction for row in case.rows(Call)}):
        log.assume(Message("coverage.direction_not_called", direction=Message(DIRECTION_WORDS[direction])))


def _report_infeasible(case: Case, day: Day, log: Log, *, is_named: bool) -> None:
    for direction, most in day.covered.items():
        if not award_meets_call(most, called := day.called(direction)):
            details = compared(day.calls[direction], called, most)
            if not is_named:
                details["repeats"] = "subject"
            log.add(
                lacking_others(case),
                "VIII",
                Message("coverage.infeasible", expected=called, found=most),
                **details,
            )


def _awards(day: Day) -> Iterator[dict[str, Value]]:
    for bid, mw in day.awarded_bids():
        yield {
            "date": day.date,
            "urs": bid.row.urs,
            "direction": bid.row.direction,
            "mw": mw,
            "price": bid.price,
        }


def _summary(day: Day) -> Iterator[dict[str, Value]]:
    for direction in (direction for direction in DIRECTIONS if direction in day.calls):
        awards = [(mw, bid.price) for bid, mw in day.awarded_bids() if bid.row.direction == direction]
        yield {
            "date": day.date,
            "direction": direction,
            "called_mw": day.called(direction),
            "covered_mw": day.covered.get(direction),
            "highest_price": max((price for _, price in awards), default=None),
            "cost": cents(cost_of(awards)) if day.status == "awarded" else None,
            "outcome": day.status,
        }


def _published_days(case: Case, log: Log) -> Iterator[Published]:
    awards, days, bids = awards_of(case), days_of(case), bids_of(case).by_day
    by_day = grouped((awards[key] for key in sorted(awards)), attrgetter("date"))
    for date in each_on_its_day(by_day, lambda date: date):
        day = days.get(date) or Day(date, {}, bids.get(date, {}), "no_call", {}, {})
        yield Published(case, day, by_day[date], log)


@check(
    "10.6",
    area="coverage",
    needs=(CoverageOffer, Award),
    uses=(Call, *BID_TABLES),
    confirms={"10.6": [Award]},
)
def compare_with_published_award(case: Case, log: Log) -> None:
    days = days_of(case)
    if not days:
        log.skip("10.6", [Call])
    for theirs in _published_days(case, log):
        day, verdict = theirs.day, verdict_on(theirs)
        if day.calls:
            least = cents(day.cost) if day.status == "awarded" else None
            costs = {"published_cost": cents(published_cost(theirs)), "least_cost": least}
            log.result("award_comparison", [{"date": day.date, **costs, "verdict": verdict}])
    published = {date for date, _, _ in awards_of(case)}
    for date in (date for date, day in days.items() if day.awards and date not in published):
        log.incomplete("VIII", Message("coverage.not_published", date=date), date=date, repeats="subject")


@check("VIII", area="coverage", needs=(Award,), uses=(Call, *BID_TABLES), optional=True)
def published_award_without_offers(case: Case, log: Log) -> None:
    for theirs in () if case.has(CoverageOffer) else _published_days(case, log):
        theirs.check()
