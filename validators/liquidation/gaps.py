"""Says which rows an unknown amount is waiting for."""

import datetime
from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PAYMENT
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.liquidation.allocation import Allocation
from coes_pr22.validators.liquidation.ledger import Figure, Ledger
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.tables.base.periods import spans


def report_gaps(ledger: Ledger, figure: Figure, log: Log) -> set[str]:
    """Reports the rows that a term lacks, a finding per day. Returns the tables that are absent."""
    subject, term = figure.subject, figure.term
    absent: set[str] = set(ledger.absent_tables(subject, term))
    if absent:
        return absent
    periods: dict[tuple[str, str, str | None, datetime.date], list[int]] = {}
    for gap in ledger.within(figure).values():
        if isinstance(gap, Gap) and not ledger.book.case.has(gap.table):
            absent.add(gap.table)
        elif isinstance(gap, Gap):
            periods.setdefault((gap.table, gap.column, gap.bar, gap.slot[0]), []).append(gap.slot[1])
    for (table, column, bar, day), lacking in periods.items():
        kind = "gap_at_bar" if bar else "gap_of_bar" if table == "urs" else "gap"
        what = {"table": table, "column": column, "bar": bar, "date": day, "periods": spans(lacking)}
        message = Message(f"liquidation.{kind}", term=term, subject=subject, **what)
        log.incomplete(CLAUSES[term], message, subject=subject, term=term, date=day, period=min(lacking))
    return absent


def report_allocation_gaps(allocation: Allocation, liq_tot: Decimal | None, log: Log) -> None:
    for gap in allocation.deviations.gaps:
        day, interval = gap.intervals[0]
        where = {"table": gap.table, "plant": gap.plant, "date": day, "interval": interval}
        kind = "plant_gap" if gap.plant else "series_gap"
        message = Message(f"liquidation.{kind}", count=len(gap.intervals), **where)
        log.incomplete("IV.4.1", message, subject=gap.participant, term=PAYMENT, date=day)
    for name in allocation.without_withdrawal:
        log.incomplete("IV.4.1", Message("liquidation.no_withdrawal", name=name), subject=name, term=PAYMENT)
    if liq_tot and allocation.has_all_rows and (denominator := allocation.zero_denominator()):
        log.incomplete(
            "IV.4.1", Message("liquidation.zero_denominator", denominator=denominator), term=PAYMENT
        )
