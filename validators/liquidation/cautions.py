"""Inputs that the formulas accept, but that an auditor should look at."""

import datetime
from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules.anexo_iv import shortfall_exceeds_reserve
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_12 import assigned_reserve
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Details, Log, located
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.liquidation.allocation import Allocation
from coes_pr22.validators.liquidation.evidence import MissingDays
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.columns import WHOLE_PERIOD
from coes_pr22.validators.tables.liquidation import Award, Demand, Prices, Reserve

_ONCE: Details = {"repeats": "subject"}
_side_of = attrgetter("date", "period", "direction")
# The SEIN's peak is about 2,000 MWh in a quarter hour, and its lowest load well over 4,000 MW.
_IMPLAUSIBLE_DEMAND_MWH = 4_000
# Demand at generation level is the withdrawals plus losses; in MW it would be four times that.
_RATIO_OF_MW = (Decimal("3.8"), Decimal("4.8"))


def warn_of_doubtful_inputs(ledger: Ledger, log: Log) -> None:
    days = set(ledger.book.days)
    _shortfalls(ledger, days, log)
    _deficits(ledger, log)
    _outages(ledger, log)
    _isolated(ledger, log)
    _missing_days(ledger, log)
    excessive = [r for r in ledger.book.rows(Prices) if r.date in days and max(r.alpha or 0, r.beta or 0) > 1]
    if excessive:
        first = min(excessive, key=lambda row: (row.date, row.period))
        log.warning("IV.1.8", Message("liquidation.factor_above_one", count=len(excessive)), **located(first))


def _shortfalls(ledger: Ledger, days: set[datetime.date], log: Log) -> None:
    book = ledger.book
    deficits = {(r.urs, r.date, r.period, r.direction): r for rows in book.deficits.values() for r in rows}
    noted = (r for r in book.rows(Reserve) if (r.cause or r.executed_mw is not None) and r.date in days)
    for row in each_on_its_day(row for row in noted if row.executed_mw != row.programmed_mw):
        if row.executed_mw is None:
            # In a shorter stretch, the cause may be that of the minutes lost (12.3).
            if row.cause in ("agente", "coes") and row.minutes == WHOLE_PERIOD:
                message = Message("liquidation.no_executed_reserve", cause=row.cause, mw=row.programmed_mw)
                log.warning("12.2", message, **located(row) | _ONCE)
            continue
        figures = {"programmed": row.programmed_mw, "executed": row.executed_mw}
        assigned = assigned_reserve(row.programmed_mw, row.executed_mw, row.cause)
        is_shortfall = row.cause == "agente" and assigned != row.programmed_mw
        if row.cause is None:
            log.warning("12.2", Message("liquidation.no_cause", **figures), **located(row))
        elif is_shortfall and (row.urs, row.date, row.period, row.direction) not in deficits:
            log.warning("12.2", Message("liquidation.shortfall_without_deficit", **figures), **located(row))


def _deficits(ledger: Ledger, log: Log) -> None:
    """A deficit is a part of the reserve that was due (III.1.7), so it cannot exceed it."""
    book = ledger.book
    for urs, rows in book.deficits.items() if book.case.has(Reserve) else ():
        blameless = ledger.blameless(urs, "PRNS")
        charged = [row for row in rows if row not in blameless]
        due = dict.fromkeys(map(_side_of, charged), ZERO)
        for market in ("mercado", "insuficiencia"):
            stretches = [row for row in book.reserve.get((urs, market), ()) if _side_of(row) in due]
            for side, found in grouped(stretches, _side_of).items():
                due[side] += max(max(row.programmed_mw, row.executed_mw or ZERO) for row in found)
        for row in each_on_its_day(charged):
            if shortfall_exceeds_reserve(row.mw, due[_side_of(row)]):
                message = Message("liquidation.deficit_above_reserve", mw=row.mw, reserve=due[_side_of(row)])
                log.warning("IV.1.6", message, **located(row) | _ONCE)


def _outages(ledger: Ledger, log: Log) -> None:
    if ledger.book.outages and not ledger.book.case.has(Award):
        log.warning("IV.1.7", Message("liquidation.outage_without_awards"))
        return
    for urs, rows in ledger.book.outages.items():
        awarded = {(award.date, award.direction): award.mw for award in ledger.book.awards.get(urs, ())}
        for row in each_on_its_day(rows):
            if shortfall_exceeds_reserve(row.mw, award := awarded.get((row.date, row.direction), ZERO)):
                message = Message("liquidation.outage_above_award", mw=row.mw, award=award)
                log.warning("IV.1.7", message, **located(row))


def _isolated(ledger: Ledger, log: Log) -> None:
    for group, rows in ledger.book.isolated.items():
        for row in rows:
            amount = ledger.by_period(group, "CO")[row.date, row.period]
            if not isinstance(amount, Gap) and amount and row.energy_without_mwh < row.energy_with_mwh:
                log.warning("IV.3", Message("liquidation.two_negatives"), **located(row, group))


def _missing_days(ledger: Ledger, log: Log) -> None:
    missing, priced = MissingDays(ledger), {day for day, _ in ledger.book.prices}
    if days := [day for day in missing.without_reserve if day in priced]:
        listed = {"count": len(days), "days": spans(day.day for day in days), "first": days[0]}
        log.warning("IV.1.5", Message("liquidation.days_without_reserve", **listed), date=days[0])
    for urs in ledger.book.subjects:
        for day, period in missing.runs_from_unknown(urs):
            message = Message("liquidation.run_from_before")
            log.warning("IV.1.8", message, subject=urs, date=day, period=period, repeats="subject")


def question_demand(allocation: Allocation, log: Log) -> None:
    """COES's portal has labelled mean MW as MWh."""
    days = set(allocation.deviations.days)
    rows = [row for row in allocation.case.rows(Demand) if row.date in days and row.executed_mwh]
    if not rows:
        return
    demand = sum(filter(None, (row.executed_mwh for row in rows)), ZERO)
    mean, (low, high) = demand / len(rows), _RATIO_OF_MW
    sums = allocation.sums if allocation.published or len(allocation.participants) > 1 else None
    withdrawn = sums.withdrawals if sums else ZERO
    if mean > _IMPLAUSIBLE_DEMAND_MWH or low * withdrawn <= demand <= high * withdrawn:
        message = Message("payment.demand_in_mw", mean=rounded(mean, 0))
        log.doubt(
            Doubt(message, [need(Demand)], severity="warning", origin=rows[0].origin, line=rows[0].line)
        )
