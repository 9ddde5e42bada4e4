"""Inputs that the formulas accept, but that an auditor should look at."""

import datetime
from contextlib import suppress
from operator import attrgetter

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import slot_before
from coes_pr22.validators.tables.columns import WHOLE_PERIOD
from coes_pr22.validators.tables.liquidation import Prices, Reserve

_side_of = attrgetter("date", "period", "direction")


def warn_of_doubtful_inputs(ledger: Ledger, log: Log) -> None:
    days = set(ledger.book.days)
    _shortfalls(ledger, days, log)
    _deficits(ledger, log)
    _outages(ledger, log)
    _isolated(ledger, log)
    _runs_from_before(ledger, log)
    excessive = [
        r for r in ledger.book.case.rows(Prices) if r.date in days and max(r.alpha or 0, r.beta or 0) > 1
    ]
    if excessive:
        first = min(excessive, key=lambda row: (row.date, row.period))
        log.warning("IV.1.8", Message("liquidation.factor_above_one", count=len(excessive)), **located(first))


def _shortfalls(ledger: Ledger, days: set[datetime.date], log: Log) -> None:
    book, repeats = ledger.book, Repeats()
    deficits = {(r.urs, r.date, r.period, r.direction): r for rows in book.deficits.values() for r in rows}
    for row in book.case.rows(Reserve):
        if row.executed_mw == row.programmed_mw or row.date not in days:
            continue
        if row.executed_mw is None:
            # In a shorter stretch, the cause may be that of the minutes lost (12.3).
            if row.cause in ("agente", "coes") and row.minutes == WHOLE_PERIOD:
                message = Message("liquidation.no_executed_reserve", cause=row.cause, mw=row.programmed_mw)
                repeats.add("warning", "12.2", message, **located(row))
            continue
        figures = {"programmed": row.programmed_mw, "executed": row.executed_mw}
        is_shortfall = row.cause == "agente" and row.executed_mw < row.programmed_mw
        if row.cause is None:
            log.warning("12.2", Message("liquidation.no_cause", **figures), **located(row))
        elif is_shortfall and (row.urs, row.date, row.period, row.direction) not in deficits:
            log.warning("12.2", Message("liquidation.shortfall_without_deficit", **figures), **located(row))
    repeats.write_to(log)


def _deficits(ledger: Ledger, log: Log) -> None:
    """A deficit is a part of the reserve that was due (III.1.7), so it cannot exceed it."""
    book, repeats = ledger.book, Repeats()
    for urs, rows in book.deficits.items() if book.case.has("reserva") else ():
        charged = [row for row in rows if row.attributable]
        due = dict.fromkeys(map(_side_of, charged), ZERO)
        for market in ("mercado", "insuficiencia"):
            stretches = [row for row in book.reserve.get((urs, market), ()) if _side_of(row) in due]
            for side, found in grouped(stretches, _side_of).items():
                due[side] += max(max(row.programmed_mw, row.executed_mw or ZERO) for row in found)
        for row in charged:
            if row.mw > due[_side_of(row)]:
                message = Message("liquidation.deficit_above_reserve", mw=row.mw, reserve=due[_side_of(row)])
                repeats.add("warning", "IV.1.6", message, **located(row))
    repeats.write_to(log)


def _outages(ledger: Ledger, log: Log) -> None:
    if ledger.book.outages and not ledger.book.case.has("cobertura"):
        log.warning("IV.1.7", Message("liquidation.outage_without_awards"))
        return
    for urs, rows in ledger.book.outages.items():
        awarded = {(award.date, award.direction): award.mw for award in ledger.book.awards.get(urs, ())}
        for row in rows:
            if row.mw > (award := awarded.get((row.date, row.direction), ZERO)):
                message = Message("liquidation.outage_above_award", mw=row.mw, award=award)
                log.warning("IV.1.7", message, **located(row))


def _isolated(ledger: Ledger, log: Log) -> None:
    for group, rows in ledger.book.isolated.items():
        for row in rows:
            amount = ledger.by_period(group, "CO")[row.date, row.period]
            if not isinstance(amount, Gap) and amount and row.energy_without_mwh < row.energy_with_mwh:
                log.warning("IV.3", Message("liquidation.two_negatives"), **located(row, group))


def _runs_from_before(ledger: Ledger, log: Log) -> None:
    first = ledger.book.days[0], 1
    for urs in ledger.book.subjects:
        with suppress(Gap):
            is_dear = ledger.market.cost_for(urs, first) > ledger.market.limit(first)
            if is_dear and first in ledger.assigned(urs) and not _is_known(ledger, urs, slot_before(first)):
                log.warning(
                    "IV.1.8", Message("liquidation.run_from_before"), subject=urs, date=first[0], period=1
                )


def _is_known(ledger: Ledger, urs: str, slot: tuple[datetime.date, int]) -> bool:
    with suppress(Gap):
        ledger.market.cost_for(urs, slot), ledger.market.limit(slot)
        return slot[0] in ledger.book.known_days
    return False
