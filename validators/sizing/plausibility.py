"""Demand that would swell the recomputed reserve, and so accuse COES, is questioned first."""

from decimal import Decimal

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.sizing.errors import history_of
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.liquidation import Demand

_MOST_MWH = Decimal(4000)
"""In a quarter hour: about twice the SEIN's peak, and less than its trough would read in MW."""


def question_demand(case: Case, log: Log) -> None:
    history = history_of(case)
    first, last = history.days[0], history.days[-1]
    too_large, astray = [], []
    for row in case.rows(Demand):
        executed, programmed = row.executed_mwh, row.programmed_mwh
        if executed is None or programmed is None or not first <= row.date <= last:
            continue
        if min(executed, programmed) > _MOST_MWH:
            too_large.append(row)
        elif row.interval not in history.excluded.get(row.date, ()) and _differ_twofold(executed, programmed):
            astray.append(row)
    for key, rows in (("sizing.demand_too_large", too_large), ("sizing.demand_astray", astray)):
        if rows:
            row = min(rows, key=lambda row: (row.date, row.interval))
            figures = {"executed": row.executed_mwh, "programmed": row.programmed_mwh, "count": len(rows)}
            message = Message(key, date=row.date, interval=row.interval, **figures)
            log.doubt(
                Doubt(
                    message,
                    [need(Demand)],
                    severity="warning",
                    clause="II.2.3",
                    origin=row.origin,
                    line=row.line,
                )
            )


def _differ_twofold(one: Decimal, other: Decimal) -> bool:
    return max(one, other) > 2 * min(one, other)
