"""Res. 213-2021: recompute each day's opportunity cost, and compare it with what COES published."""

import datetime
from decimal import Decimal

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents, rounded
from coes_pr22.rules.engine.trace import Stated, total
from coes_pr22.rules.related import res_213_2021 as rules
from coes_pr22.rules.related.res_213_2021 import CLAUSE
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.log import Details, Log, located
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.core.printed import cents_if_known
from coes_pr22.validators.core.settings import TOLERANCE
from coes_pr22.validators.realtime.programme_periods import recorded_factors
from coes_pr22.validators.realtime.utilisation import factor_rows
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.base.schema import schema_of
from coes_pr22.validators.tables.realtime import AgcOutage, AgcSample
from coes_pr22.validators.tables.related import Opportunity, PublishedOpportunity, SetpointDeviation

_READING = "opportunity-hours"
_FORMS = keys("opportunity.form_{}", ("in-force", "draft"))


@once_per_case
def _deviations(case: Case) -> dict[tuple[datetime.date, int], SetpointDeviation]:
    return {(row.date, row.period): row for row in case.rows(SetpointDeviation)}


def _with_factors(row: Opportunity, case: Case, *, trace: bool = False) -> Opportunity:
    """A blank α or β comes from `desvios_consigna` or `agc`. With no reserve, it does not matter."""
    recorded = recorded_factors(case).get((row.date, row.period), (None, None))
    row, sums = traced(row) if trace else row, _deviations(case).get((row.date, row.period))
    sums, periods = traced(sums) if sums and trace else sums, Decimal(row.day_periods)
    alpha, beta = row.alpha, row.beta
    if alpha is None and sums and sums.ras:
        alpha = rules.utilisation_2020(sums.up, sums.ras, periods)
    if beta is None and sums and sums.rab:
        beta = rules.utilisation_2020(sums.down, sums.rab, periods)
    if alpha is None and recorded[0] is not None:
        alpha = Stated.of(recorded[0], Message("opportunity.measured"))
    if beta is None and recorded[1] is not None:
        beta = Stated.of(recorded[1], Message("opportunity.measured"))
    return row._replace(
        alpha=ZERO if alpha is None and row.ras == 0 else alpha,
        beta=ZERO if beta is None and row.rab == 0 else beta,
    )


def _of_period(row: Opportunity, reading: str) -> Decimal | None:
    cells = (row.without_mwh, row.with_mwh, row.alpha, row.ras, row.beta, row.rab, row.cmg, row.variable_cost)
    known = [cell for cell in cells if cell is not None]
    if len(known) < len(cells):
        return None
    without, with_reserve, alpha, ras, beta, rab, cmg, cost = known
    terms = (without, with_reserve, alpha, ras, beta, rab)
    if reading == "draft":
        return rules.opportunity_cost_2020(rules.energy_forgone_as_drafted(*terms), cmg, cost)
    return rules.opportunity_cost_2020(rules.energy_forgone(*terms, Decimal(row.day_periods)), cmg, cost)


def _of_day(rows: list[Opportunity], case: Case, *, trace: bool = False) -> Decimal | None:
    amounts = [_of_period(_with_factors(row, case, trace=trace), case.readings[_READING]) for row in rows]
    known = [amount for amount in amounts if amount is not None]
    labels = [Message("opportunity.period", period=row.period) for row in rows] if trace else []
    return total(known, labels) if len(known) == len(rows) else None


@check(
    CLAUSE,
    area="opportunity",
    needs=(Opportunity,),
    uses=(SetpointDeviation, AgcSample, AgcOutage, PublishedOpportunity),
    confirms={CLAUSE: [PublishedOpportunity]},
)
def opportunity_cost(case: Case, log: Log) -> None:
    ordered = sorted(case.rows(Opportunity), key=lambda row: (row.urs, row.date, row.period))
    days = grouped(ordered, lambda row: (row.urs, row.date))
    published = {(row.urs, row.date): row for row in case.rows(PublishedOpportunity)}
    listed = {urs for urs, _ in published}
    log.assume(Message("opportunity.draft"))
    log.assume(Message(_FORMS[case.readings[_READING]]))
    for (urs, day), rows in each_on_its_day(days.items(), lambda item: item[0][1]):
        amount, theirs = _of_day(rows, case), published.pop((urs, day), None)
        amounts = {"amount": amount, "published": theirs.amount if theirs else None}
        shown = {name: cents_if_known(value) for name, value in amounts.items()}
        log.result("opportunity_cost", [{"urs": urs, "date": day, **shown, "periods": len(rows)}])
        if len(rows) < rows[0].day_periods:
            log.assume(Message("opportunity.part_of_day"))
        _question_factors(rows, log)
        if amount is None:
            _report_blanks([_with_factors(row, case) for row in rows], log)
            continue
        log.recomputed(CLAUSE)
        if theirs:
            _compare(theirs, amount, rows, case, log)
        elif case.has(PublishedOpportunity) and (due := cents(amount)):
            message = Message("opportunity.unpublished", urs=urs, date=day, amount=due)
            details: Details = {"subject": urs, "date": day, "term": "CO", "expected": due}
            if urs in listed:  # COES lists this URS by day, and leaves out one on which money is due.
                log.incomplete(CLAUSE, message, **(details | {"to_confirm": due}))
            else:
                log.warning(CLAUSE, message, **details)
    for theirs in published.values():
        if theirs.amount:
            message = Message("opportunity.no_rows", urs=theirs.urs, date=theirs.date, found=theirs.amount)
            log.incomplete(CLAUSE, message, **located(theirs))
    if not days:
        log.skip(CLAUSE, [Opportunity])
    _list_factors(case, log)


def _question_factors(rows: list[Opportunity], log: Log) -> None:
    """A use of more than twice the reserve is a percentage."""
    if row := next((row for row in rows if max(row.alpha or ZERO, row.beta or ZERO) > 2), None):
        message = Message("opportunity.percentage", urs=row.urs, date=row.date, period=row.period)
        log.doubt(
            Doubt(
                message,
                [need(Opportunity)],
                [row.urs],
                row.date,
                severity="warning",
                clause=CLAUSE,
                origin=row.origin,
                line=row.line,
            )
        )


def _list_factors(case: Case, log: Log) -> None:
    periods = {row.date: Decimal(row.day_periods) for row in case.rows(Opportunity)}
    for (day, period), sums in sorted(_deviations(case).items()):
        if day in periods:
            factors = {
                name: rounded(rules.utilisation_2020(summed, reserve, periods[day]), 6) if reserve else None
                for name, summed, reserve in (("alpha", sums.up, sums.ras), ("beta", sums.down, sums.rab))
            }
            log.result("opportunity_factors", [{"date": day, "period": period, **factors}])
    if recorded := dict(sorted(recorded_factors(case).items())):
        log.result("opportunity_factors", factor_rows(recorded, "alpha", "beta"))
        log.assume(Message("opportunity.whole_system"))


def _report_blanks(rows: list[Opportunity], log: Log) -> None:
    fields = schema_of(Opportunity).fields.values()
    columns = [f.column.name for f in fields if any(getattr(row, f.attribute) is None for row in rows)]
    first, *others = [row for row in rows if any(cell is None for cell in row)]
    periods = spans(row.period for row in (first, *others))
    message = Message(
        "opportunity.blank",
        urs=first.urs,
        date=first.date,
        columns=columns,
        periods=periods,
        count=len(others) + 1,
    )
    log.incomplete(CLAUSE, message, **located(first))


def _compare(
    theirs: PublishedOpportunity, ours: Decimal, rows: list[Opportunity], case: Case, log: Log
) -> None:
    expected, found = cents(ours), cents(theirs.amount)
    log.judged(CLAUSE, 1, "figures")
    if abs(expected - found) <= case[TOLERANCE]:
        return
    details: Details = {**located(theirs), "term": "CO", "expected": expected, "found": found}
    figure = Message("opportunity.figure", urs=theirs.urs, date=theirs.date)
    amounts = {"figure": figure, "expected": expected, "found": found, "difference": abs(expected - found)}
    if found > expected and len(rows) < rows[0].day_periods:
        # No period is negative, so those left out can explain an excess but never a shortfall.
        details["to_confirm"] = expected - found
        log.incomplete(CLAUSE, Message("opportunity.more_periods", count=len(rows), **amounts), **details)
        return
    details |= {"at_stake": expected - found, "derive": lambda: _of_day(rows, case, trace=True)}
    if any(isinstance(factor, Stated) for row in rows for factor in _factors_of(_with_factors(row, case))):
        details["market_shown"] = False  # The factors measured from `agc` are of the whole system.
    wording = "liquidation.overpaid" if found > expected else "liquidation.underpaid"
    log.breach(CLAUSE, Message(wording, **amounts), **details)


def _factors_of(row: Opportunity) -> list[Decimal | None]:
    """Those that weigh some reserve."""
    return [factor for factor, reserve in ((row.alpha, row.ras), (row.beta, row.rab)) if reserve]
