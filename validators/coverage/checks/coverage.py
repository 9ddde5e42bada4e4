"""The coverage market: its call, its offers, the award, and COES's award against ours (10, Anexo VIII)."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents, rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.rules.numeral_08 import last_valid_day
from coes_pr22.rules.numeral_10 import earliest_end_of_call, least_call
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import Job, check
from coes_pr22.validators.core.log import Log, Value, located
from coes_pr22.validators.core.lookups.market_data import awards_of, compared, units_of
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.coverage.award import Day, cost_of, days_of
from coes_pr22.validators.coverage.comparison import Comparison
from coes_pr22.validators.coverage.offers import bids_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.coverage import Call

_JOBS: tuple[Job, ...] = ("audit", "award")
_BOTH = ("convocatoria", "ofertas_cobertura")
_PERIOD = ("parametros.convocatoria_desde", "parametros.convocatoria_hasta")
# Further infeasible days share one finding; `results.award_days` lists them all.
_INFEASIBLE_DAYS_NAMED = 31


def _award_period(case: Case) -> tuple[datetime.date, datetime.date] | None:
    """As stated, or that of a table long enough to be a whole call. `None` for what may be an extract."""
    if not case.missing(*_PERIOD):
        start, end = case.settings["convocatoria_desde"], case.settings["convocatoria_hasta"]
        if end < start:
            raise InputError([Problem(Message("coverage.period_reversed", start=start, end=end))])
        return start, end
    days = sorted({row.date for row in case.rows(Call)})
    return (days[0], days[-1]) if days and days[-1] >= earliest_end_of_call(days[0]) else None


@check("10.3", area="coverage", needs=("convocatoria",), jobs=_JOBS)
def call_lasts_two_years(case: Case, log: Log) -> None:
    if not (period := _award_period(case)):
        log.skip("10.3", case.missing(*_PERIOD))
        return
    start, end = period
    if end < (due := earliest_end_of_call(start)):
        message = Message("coverage.call_too_short", start=start, expected=due, found=end)
        log.breach("10.3", message, date=start, expected=due, found=end)
    listed = {row.date for row in case.rows(Call)}
    if case.missing(*_PERIOD) and len(listed) <= (end - start).days:
        first = min(day for day in listed if day + datetime.timedelta(1) not in listed) + datetime.timedelta(
            1
        )
        count = (end - start).days + 1 - len(listed)
        log.incomplete("10.3", Message("coverage.call_has_gaps", count=count, first=first), date=first)


@check(
    "10.1", area="coverage", needs=("convocatoria", "convocatoria.proyectada_mw|requerimiento"), jobs=_JOBS
)
def call_covers_half_the_reserve(case: Case, log: Log) -> None:
    """10.1 speaks of the award period, so it is the period's mean that counts, not each day's."""
    period, is_stated = _award_period(case), any(row.projected_mw is not None for row in case.rows(Call))
    required = grouped(case.rows(Requirement), attrgetter("date", "direction"))
    was_compared = False
    for direction in DIRECTIONS:
        calls = sorted((row for row in case.rows(Call) if row.direction == direction), key=attrgetter("date"))
        projected = {row: row.projected_mw for row in calls if row.projected_mw is not None}
        if is_stated and len(projected) < len(calls):
            blank = next(row for row in calls if row not in projected)
            message = Message("coverage.no_projection", count=len(calls) - len(projected))
            log.incomplete("10.1", message, **located(blank))
        if not is_stated:
            hours = {row: required.get((row.date, row.direction)) for row in calls}
            projected = {row: _mean([h.total_mw for h in found]) for row, found in hours.items() if found}
        if not projected:
            continue
        was_compared = True
        called, due = _mean([row.mw for row in projected]), least_call(_mean(list(projected.values())))
        if called < due:
            days = [row.date for row in projected]
            is_whole = is_stated and period == (days[0], days[-1]) and len(days) > (days[-1] - days[0]).days
            due, called = rounded(due, 4), rounded(called, 4)
            key = "call_too_small" if is_whole else "call_may_be_too_small"
            message = Message(f"coverage.{key}", expected=due, found=called, days=len(days))
            details = compared(next(iter(projected)), due, called)
            log.add("breach" if is_whole else "warning", "10.1", message, **details)
    if not was_compared:
        log.skip("10.1", ["convocatoria.proyectada_mw"])


def _mean(values: list[Decimal]) -> Decimal:
    return sum(values, ZERO) / len(values)


@check("10.1", area="coverage", needs=("ofertas_cobertura", "urs.fecha_prueba"), jobs=_JOBS)
def bidders_stay_qualified(case: Case, log: Log) -> None:
    bids, units = bids_of(case), units_of(case)
    names = sorted({urs for day in bids.by_day.values() for urs in day})
    if not any(units[urs].test_date for urs in names):
        log.skip("10.1", ["urs.fecha_prueba"])
        return
    for urs in names:
        day = next(day for day, found in bids.by_day.items() if urs in found)
        if (tested := units[urs].test_date) is None:
            log.incomplete("10.1", Message("coverage.no_test_date"), subject=urs, row=units[urs])
        elif urs in bids.lapsed:
            valid, row = last_valid_day(tested), next(iter(bids.by_day[day][urs].values())).row
            message = Message("coverage.not_qualified", expected=bids.last_day, found=valid)
            log.breach("10.1", message, subject=urs, date=day, row=row, expected=bids.last_day, found=valid)
    if names and not _award_period(case) and "convocatoria_hasta" not in case.settings:
        log.assume(Message("coverage.qualified_until", day=bids.last_day))


@check(
    "10.2", "10.4", "10.5", area="coverage", needs=("ofertas_cobertura",), uses=("urs", "limites"), jobs=_JOBS
)
def coverage_offers_are_admissible(case: Case, log: Log) -> None:
    bids, repeats = bids_of(case), Repeats()
    log.entries += bids.log.entries
    for clause in () if bids.by_day else ("10.2", "10.4", "10.5"):
        log.skip(clause, ["ofertas_cobertura"])
    if not bids.limits:
        log.skip("10.2", case.missing("limites") or ["limites.limite_mc"])
    if not bids.bands:
        log.skip("10.4", case.missing("urs") or ["urs.banda_mw"])
    for day, units in bids.by_day.items():
        if bids.limits and day not in bids.limits:
            repeats.add("incomplete", "10.2", Message("coverage.no_limit", date=day), date=day)
        for urs in units.keys() - bids.bands.keys() if bids.bands else ():
            repeats.add("incomplete", "10.4", Message("coverage.no_band"), subject=urs, date=day)
    repeats.write_to(log)


@check("VIII", area="coverage", needs=_BOTH, uses=("urs", "limites"), jobs=_JOBS)
def award_coverage(case: Case, log: Log) -> None:
    days, bids, repeats = days_of(case), bids_of(case), Repeats()
    if not days:
        log.skip("VIII", ["convocatoria"])
        return
    for given, key in ((bids.limits, "without_limits"), (bids.bands, "without_bands")):
        if not given:
            log.assume(Message(f"coverage.{key}"))
    for direction in sorted(set(DIRECTIONS) - {row.direction for row in case.rows(Call)}):
        log.assume(Message("coverage.direction_not_called", direction=Message(f"offers.{direction}")))
    for date in sorted(bids.by_day.keys() - {day.date for day in days}):
        repeats.add("warning", "VIII", Message("coverage.day_not_called", date=date), date=date)
    for day in days:
        if day.status in ("no_offers", "no_call", "unsolved"):
            repeats.add("incomplete", "VIII", Message(f"coverage.{day.status}", date=day.date), date=day.date)
    for count, day in enumerate(day for day in days if day.status == "infeasible"):
        _report_infeasible(day, log if count < _INFEASIBLE_DAYS_NAMED else repeats)
    repeats.write_to(log)
    log.result(
        "award",
        (
            {"date": day.date, "urs": b.row.urs, "direction": b.row.direction, "mw": mw, "price": b.price}
            for day in days
            for b, mw in day.awarded_bids()
        ),
    )
    log.result("award_days", (row for day in days for row in _summary(day)))


def _report_infeasible(day: Day, log: Log | Repeats) -> None:
    for direction, most in day.covered.items():
        if most < (called := day.called(direction)):
            details = compared(day.calls[direction], called, most)
            log.add(
                "incomplete", "VIII", Message("coverage.infeasible", expected=called, found=most), **details
            )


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


@check("10.6", area="coverage", needs=("ofertas_cobertura", "cobertura"), uses=("convocatoria",))
def compare_with_published_award(case: Case, log: Log) -> None:
    repeats, awards = Repeats(), awards_of(case)
    published = grouped((awards[key] for key in sorted(awards)), attrgetter("date"))
    if not days_of(case):
        log.skip("10.6", ["convocatoria"])
    bids = bids_of(case).by_day
    for date in sorted((published.keys() & bids.keys()) - {day.date for day in days_of(case)}):
        uncalled = Day(date, {}, bids[date], "no_call", {}, {})
        offered = [row for row in published[date] if row.urs in bids[date]]
        Comparison(case, uncalled, offered, log, repeats).check_against_offers()
    for day in days_of(case):
        if rows := published.get(day.date):
            verdict = Comparison(case, day, rows, log, repeats).verdict()
            cost = cents(cost_of((row.mw, row.price) for row in rows))
            least = cents(cost_of((mw, bid.price) for bid, mw in day.awarded_bids()))
            costs = {"published_cost": cost, "least_cost": least if day.status == "awarded" else None}
            log.result("award_comparison", [{"date": day.date, **costs, "verdict": verdict}])
        elif day.awards:
            repeats.add("incomplete", "VIII", Message("coverage.not_published", date=day.date), date=day.date)
    repeats.write_to(log)
