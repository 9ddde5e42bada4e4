"""The clauses of Anexo II that need no history: the floor and isolated systems."""

from itertools import pairwise

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, located
from coes_pr22.validators.sizing.names import name_of
from coes_pr22.validators.sizing.settings import RESERVE_TOLERANCE
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.periods import slot_before
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.sizing import IsolatedDemand


@check("II.1.5", area="sizing", needs=(Requirement,), jobs=("audit", "size"))
def total_reaches_minimum(case: Case, log: Log) -> None:
    log.judged("II.1.5", len(case.rows(Requirement)), "figures")
    for row in each_on_its_day(case.rows(Requirement)):
        if not anexo_ii.reserve_reaches_minimum(row.total_mw, row.minimum_mw):
            figures: Details = {"expected": row.minimum_mw, "found": row.total_mw}
            when = {"direction": name_of(row.direction), "date": row.date, "period": row.period}
            details = located(row) | figures | {"repeats": "day"}
            log.breach("II.1.5", Message("sizing.below_minimum", **when, **figures), **details)


@check("II.1.6", area="sizing", needs=(IsolatedDemand,), jobs=("audit", "size"))
def size_isolated_systems(case: Case, log: Log) -> None:
    ordered = sorted(case.rows(IsolatedDemand), key=lambda row: (row.system, row.date, row.period))
    for rows in each_on_its_day(grouped(ordered, lambda row: row.system).values(), lambda rows: rows[0].date):
        _size_isolation(rows, case, log)


def _size_isolation(rows: list[IsolatedDemand], case: Case, log: Log) -> None:
    system, peak = rows[0].system, max(row.demand_mw for row in rows)
    reserve = anexo_ii.isolated_system_reserve(peak)
    shown = rounded(reserve, 2)
    log.result("isolated_reserve", [{"system": system, "peak_mw": rounded(peak, 2), "mw": shown}])
    log.recomputed("II.1.6")
    has_gap = any(
        slot_before((row.date, row.period)) != (before.date, before.period) for before, row in pairwise(rows)
    )
    for row in rows:
        if row.reserve_mw is None:
            continue
        log.judged("II.1.6", 1, "periods")
        if abs(row.reserve_mw - reserve) > case[RESERVE_TOLERANCE]:
            figures: Details = {"expected": shown, "found": row.reserve_mw}
            message = Message("sizing.isolated", system=system, peak=peak, **figures)
            details = located(row, system) | figures | {"repeats": "subject"}
            # A period left out can only raise the peak.
            if has_gap and row.reserve_mw > reserve:
                log.incomplete("II.1.6", message, **details).doubt = Message("sizing.isolation_has_gap")
            else:
                log.breach("II.1.6", message, **details)
