"""The call for the coverage market: its size, its period, its timetable and its limit (10.1 to 10.3)."""

import datetime
from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules import numeral_10 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.spec.amendments import each_on_its_day, judging
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.market_data import ONCE, compared, rows_of_month
from coes_pr22.validators.core.needs import column, either, need
from coes_pr22.validators.coverage.call import (
    CALL_END,
    CALL_START,
    DIRECTION_WORDS,
    JOBS,
    Span,
    Timetable,
    award_period,
    timetable_of,
)
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Limits, Requirement
from coes_pr22.validators.tables.coverage import Call, CoverageOffer
from coes_pr22.validators.tables.liquidation import Award

_PROJECTED = column(Call, "projected_mw")
_PUBLISHED = column(Limits, "coverage_published")
_DEADLINES = ("offers_close", "results_due", "comments_close", "final_due")
_STAGES = keys("coverage.stage_{}", _DEADLINES)
_SENT = {"results_due": "results_sent", "final_due": "final_sent"}


@check("10.3", area="coverage", needs=(Call,), jobs=JOBS)
def call_lasts_two_years(case: Case, log: Log) -> None:
    if not (period := award_period(case)):
        log.skip("10.3", case.missing(CALL_START, CALL_END))
        return
    (start, end), listed = period, case.inputs.days(need(Call))
    log.judged("10.3", len(period.days()), "days")
    with judging(start):
        if not rules.call_is_long_enough(start, end):
            due = rules.earliest_end_of_call(start)
            message = Message("coverage.call_too_short", start=start, expected=due, found=end)
            log.breach("10.3", message, date=start, expected=due, found=end)
    if outside := listed - period.days():
        message = Message("coverage.outside_period", count=len(outside), start=start, end=end)
        log.warning("10.3", message, date=min(outside))
    if not _spans(listed, period):
        log.assume(Message("coverage.call_is_extract", count=len(listed)))
    elif gaps := period.days() - listed:
        log.incomplete(
            "10.3", Message("coverage.call_has_gaps", count=len(gaps), first=min(gaps)), date=min(gaps)
        )


def _spans(days: set[datetime.date], period: Span) -> bool:
    """Whether rows of these days are meant as the whole period, not as an extract."""
    return bool(days) and min(days) <= period.first and max(days) >= period.last


@check("10.1", area="coverage", needs=(Call,), jobs=JOBS, optional=True)
def call_gives_both_directions(case: Case, log: Log) -> None:
    listed, period = case.inputs.days(need(Call)), award_period(case)
    is_whole = period is not None and _spans(listed, period)
    for direction in DIRECTIONS:
        gaps = listed - {row.date for row in case.rows(Call) if row.direction == direction}
        if gaps and (is_whole or gaps != listed):
            # A direction that no table mentions may just not be the user's concern.
            mentions = (
                row
                for table in (Call, CoverageOffer, Award, Requirement)
                for row in case.inputs.columns(table, "direction")[0]
            )
            word = Message(DIRECTION_WORDS[direction])
            message = Message("coverage.direction_has_gaps", direction=word, count=len(gaps), first=min(gaps))
            log.add(
                "incomplete" if direction in mentions else "warning",
                "10.1",
                message,
                date=min(gaps),
                direction=direction,
            )
    if is_whole:
        log.judged("10.1", len(listed), "days")


@check("10.1", area="coverage", needs=(Call, either(_PROJECTED, Requirement)), jobs=JOBS)
def call_covers_half_the_reserve(case: Case, log: Log) -> None:
    """10.1 speaks of the award period, so it is the period's mean that counts, not each day's."""
    is_stated = any(row.projected_mw is not None for row in case.rows(Call))
    required = grouped(case.rows(Requirement), attrgetter("date", "direction"))
    compared_days = set()
    for direction in DIRECTIONS:
        calls = sorted((row for row in case.rows(Call) if row.direction == direction), key=attrgetter("date"))
        projected = {row: row.projected_mw for row in calls if row.projected_mw is not None}
        if is_stated and (blank := [row for row in calls if row not in projected]):
            log.incomplete("10.1", Message("coverage.no_projection", count=len(blank)), **located(blank[0]))
        if not is_stated:
            hours = {row: required.get((row.date, row.direction)) for row in calls}
            projected = {row: _mean([h.total_mw for h in found]) for row, found in hours.items() if found}
        if projected:
            compared_days |= {row.date for row in projected}
            with judging(calls[0].date):
                _check_share(case, projected, log, is_stated=is_stated)
    log.judged("10.1", len(compared_days), "days")
    if not compared_days:
        log.skip("10.1", [_PROJECTED])


def _check_share(case: Case, projected: dict[Call, Decimal], log: Log, *, is_stated: bool) -> None:
    called, reserve = _mean([row.mw for row in projected]), _mean(list(projected.values()))
    if rules.call_is_large_enough(called, reserve):
        return
    period = award_period(case)
    is_whole = is_stated and period is not None and period.days() == {row.date for row in projected}
    due, called = rounded(rules.least_call(reserve), 4), rounded(called, 4)
    key = "coverage.call_too_small" if is_whole else "coverage.call_may_be_too_small"
    message = Message(key, expected=due, found=called, days=len(projected))
    log.add(
        "breach" if is_whole else "warning", "10.1", message, **compared(next(iter(projected)), due, called)
    )


def _mean(values: list[Decimal]) -> Decimal:
    return sum(values, ZERO) / len(values)


@check("10.1", area="coverage", needs=(Call,), jobs=JOBS)
def call_keeps_its_timetable(case: Case, log: Log) -> None:
    if absent := case.missing(*(column(Call, field) for field in _DEADLINES)):
        log.skip("10.1", absent)
    rows = sorted(case.rows(Call), key=attrgetter("date"))
    for timetable, (first, *_) in grouped(rows, lambda row: timetable_of(case, row.date)).items():
        log.judged("10.1", sum(map(bool, timetable)), "figures")
        with judging(first.date):
            _check_timetable(case, timetable, first, log)


def _check_timetable(case: Case, timetable: Timetable, row: Call, log: Log) -> None:
    stages, start = [Message(key) for key in _STAGES.values()], case.get(CALL_START) or row.date
    for before, place in rules.stages_out_of_order(timetable[: len(_DEADLINES)]):
        due, found = timetable[before], timetable[place]
        message = Message(
            "coverage.stages_out_of_order",
            stage=stages[place],
            former=stages[before],
            expected=due,
            found=found,
        )
        log.breach("10.1", message, row=row, date=row.date, expected=due, found=found)
    for field, stage, deadline in zip(_DEADLINES, stages, timetable, strict=False):
        sent = getattr(timetable, _SENT[field]) if field in _SENT else None
        if deadline is None:
            if case.has(given := column(Call, field)):
                log.incomplete(
                    "10.1",
                    Message("coverage.no_deadline", stage=stage, column=given.key),
                    row=row,
                    date=row.date,
                )
        elif sent and not rules.meets_call_deadline(sent, deadline):
            message = Message("coverage.sent_late", stage=stage, expected=deadline, found=sent)
            log.breach("10.1", message, row=row, date=row.date, expected=deadline, found=sent)
        elif not rules.precedes_delivery(deadline, start):
            message = Message("coverage.stage_after_start", stage=stage, expected=start, found=deadline)
            log.warning(
                "10.1", message, row=row, date=row.date, expected=start, found=deadline, repeats="subject"
            )


@check("10.2", area="coverage", needs=(_PUBLISHED,), uses=(Call, CoverageOffer), jobs=JOBS)
def coverage_limit_is_published_afterwards(case: Case, log: Log) -> None:
    rows = [
        row for row in rows_of_month(case, Limits) if row.coverage_published or row.coverage_limit is not None
    ]
    offers = grouped(case.rows(CoverageOffer), attrgetter("date"))
    for row in each_on_its_day(rows):
        if row.coverage_published:
            _check_publication(
                row, row.coverage_published, timetable_of(case, row.date), offers.get(row.date, []), log
            )
        else:
            log.incomplete("10.2", Message("coverage.no_publication_date"), **located(row) | ONCE)


def _check_publication(
    row: Limits, published: datetime.date, timetable: Timetable, offers: list[CoverageOffer], log: Log
) -> None:
    """Final results may come before their deadline, but not before offers and comments close."""
    in_time = (
        []
        if timetable.offers_close
        else [o.registered for o in offers if rules.precedes_delivery(o.registered, o.date)]
    )
    known = (timetable.offers_close, timetable.results_sent, timetable.comments_close, timetable.final_sent)
    steps = [*in_time, *filter(None, known)]
    if not rules.limit_is_published_after(published, steps):
        message = Message("coverage.limit_published_early", expected=max(steps).date(), found=published)
        log.breach("10.2", message, **compared(row, max(steps).date(), published) | ONCE)
    elif not (end := timetable.final_sent or timetable.final_due):
        log.skip("10.2", [column(Call, "final_sent")])
        return
    elif not rules.limit_is_published_after(published, [end]):
        message = Message("coverage.limit_may_be_early", found=published)
        log.incomplete("10.2", message, **compared(row, end.date(), published) | ONCE)
    log.judged("10.2", 1, "days")
