"""The clauses of Anexo II that need no history: the floor and isolated systems."""

from itertools import groupby

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.sizing import IsolatedDemand


@check("II.1.5", area="sizing", needs=("requerimiento",), jobs=("audit", "size"))
def total_reaches_minimum(case: Case, log: Log) -> None:
    short = [
        row
        for row in case.rows(Requirement)
        if row.total_mw < anexo_ii.floored_reserve(row.total_mw, row.minimum_mw)
    ]
    short.sort(key=lambda row: (row.date, row.direction, row.period))
    for _, run in groupby(short, lambda row: (row.date, row.direction)):
        rows = list(run)
        row = rows[0]
        message = Message(
            "sizing.below_minimum",
            direction=Message(f"sizing.{row.direction}"),
            date=row.date,
            periods=spans(row.period for row in rows),
            found=row.total_mw,
            expected=row.minimum_mw,
        )
        details = located(row)
        details.update({"expected": row.minimum_mw, "found": row.total_mw})
        log.breach("II.1.5", message, **details)


@check("II.1.6", area="sizing", needs=("demanda_aislada",), jobs=("audit", "size"))
def size_isolated_systems(case: Case, log: Log) -> None:
    ordered = sorted(case.rows(IsolatedDemand), key=lambda row: (row.system, row.date, row.period))
    for system, run in groupby(ordered, lambda row: row.system):
        rows = list(run)
        peak = max(row.demand_mw for row in rows)
        reserve = anexo_ii.isolated_system_reserve(peak)
        shown = rounded(reserve, 2)
        log.result("isolated_reserve", [{"system": system, "peak_mw": rounded(peak, 2), "mw": shown}])
        tolerance = case.settings["tolerancia_rrsf_mw"]
        wrong = [r for r in rows if r.reserve_mw is not None and abs(r.reserve_mw - reserve) > tolerance]
        if wrong:
            found = wrong[0].reserve_mw
            message = Message(
                "sizing.isolated", system=system, found=found, expected=shown, peak=peak, count=len(wrong)
            )
            details = located(wrong[0], system)
            details.update({"expected": shown, "found": found})
            log.breach("II.1.6", message, **details)
