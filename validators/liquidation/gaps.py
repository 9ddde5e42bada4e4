"""Says which rows an unknown amount is waiting for."""

import datetime
from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PAYMENT
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.liquidation.allocation import Allocation
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.tables.base.periods import spans

_LACKED = keys(
    "liquidation.lacks_{}",
    ("precio_subir", "precio_bajar", "alfa", "beta", "limite_ma", "limite_mc", "cmg", "barra"),
)


def report_gaps(ledger: Ledger, figure: Figure, log: Log) -> None:
    """Reports the rows that a term lacks in the tables that were given, a finding per day."""
    subject, term = figure.subject, figure.term
    periods: dict[tuple[str, str, str | None, datetime.date], list[int]] = {}
    for gap in () if ledger.absent_tables(subject, term) else ledger.within(figure).values():
        if isinstance(gap, Gap) and ledger.book.case.has(gap.table):
            periods.setdefault((gap.table, gap.column, gap.bar, gap.slot[0]), []).append(gap.slot[1])
    for (table, column, bar, day), lacking in periods.items():
        key = (
            "liquidation.gap_at_bar"
            if bar
            else "liquidation.gap_of_bar"
            if column == "barra"
            else "liquidation.gap"
        )
        what = {"table": table, "column": column, "bar": bar, "date": day, "periods": spans(lacking)}
        message = Message(
            key, term=term, subject=subject, count=len(lacking), what=Message(_LACKED[column]), **what
        )
        log.incomplete(CLAUSES[term], message, subject=subject, term=term, date=day, period=min(lacking))


def report_allocation_gaps(allocation: Allocation, liq_tot: Decimal | None, log: Log) -> None:
    for gap in allocation.deviations.gaps:
        if gap.plant or not allocation.published:
            day, interval = gap.intervals[0]
            where = {"table": gap.table, "plant": gap.plant, "date": day, "interval": interval}
            key = "liquidation.plant_gap" if gap.plant else "liquidation.series_gap"
            message = Message(key, count=len(gap.intervals), **where)
            log.incomplete("IV.4.1", message, subject=gap.participant, term=PAYMENT, date=day)
    for name in allocation.without_withdrawal:
        log.incomplete("IV.4.1", Message("liquidation.no_withdrawal", name=name), subject=name, term=PAYMENT)
    if liq_tot and allocation.sums and (denominator := allocation.sums.zero_denominator()):
        message = Message("liquidation.zero_denominator", denominator=denominator)
        log.incomplete("IV.4.1", message, term=PAYMENT)
