"""Anexo IX: the minimum reserve."""

from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.needs import MONTH
from coes_pr22.validators.realtime.recorded_hours import report_quality
from coes_pr22.validators.realtime.utilisation import factor_rows
from coes_pr22.validators.sizing.cells import CELLS, THIN
from coes_pr22.validators.sizing.comparison import compare_minimums
from coes_pr22.validators.sizing.errors import history_days
from coes_pr22.validators.sizing.minimum import (
    minimum_reserve,
    past_hours,
    past_records,
    peak_factors,
    peaks_by_cell,
)
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.liquidation import Demand, Reserve
from coes_pr22.validators.tables.realtime import AgcOutage, AgcSample


@check(
    *("IX.1", "IX.2", "IX.3"),
    area="sizing",
    needs=(AgcSample, Reserve, MONTH),
    uses=(AgcOutage, Demand, Requirement),
    jobs=("size",),
)
def size_minimum_reserve(case: Case, log: Log) -> None:
    report_quality(log, past_records(case), past_hours(case), "IX.1")
    log.assume(Message("realtime.whole_system"))
    log.result("peak_utilisation", factor_rows(peak_factors(case), "alpha1", "beta1"))
    peaks, minimum = peaks_by_cell(case), minimum_reserve(case)
    if not peaks:
        days = history_days(case)
        log.incomplete("IX.2", Message("sizing.no_peaks", first=days[0], last=days[-1]))
        return
    for clause in ("IX.1", "IX.2", *["IX.3"] * bool(minimum)):
        log.recomputed(clause)
    thin = sum(len(hours) < THIN for hours in peaks.values())
    if thin or len(peaks) < len(CELLS):
        log.warning(
            "IX.2", Message("sizing.few_peaks", empty=len(CELLS) - len(peaks), thin=thin, enough=THIN)
        )
    if case.readings["minimum-scale"] == "required" and not case.has(Demand):
        log.skip("IX.3", [Demand])
    for cell in CELLS:
        up, down = (rounded(mw, 2) for mw in minimum[cell]) if cell in minimum else (None, None)
        hours = len(peaks.get(cell, ()))
        log.result("minimum_reserve", [{**cell._asdict(), "up_mw": up, "down_mw": down, "hours": hours}])
    compare_minimums(case, log, minimum)
