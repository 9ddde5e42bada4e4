"""Anexo IX: the peak use of each past hour, and the minimum reserve fitted to those peaks."""

from decimal import Decimal

from coes_pr22.rules import anexo_ii, anexo_ix
from coes_pr22.validators.core.case import Case, once_for_all_readings, once_per_case
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.realtime.clock import slot_of
from coes_pr22.validators.realtime.passes import peak_records
from coes_pr22.validators.realtime.recorded_hours import Hour, covered_hours
from coes_pr22.validators.realtime.records import Records, months_span
from coes_pr22.validators.sizing.cells import Cell, cell_of, confidence, quantiles, sized_cells
from coes_pr22.validators.sizing.errors import history_days, sizing_month
from coes_pr22.validators.tables.base.periods import Month, Slot
from coes_pr22.validators.tables.liquidation import Reserve
from coes_pr22.validators.tables.realtime import AgcSample


@once_for_all_readings
def past_records(case: Case) -> Records:
    return peak_records(case, months_span(Month.of(history_days(case)[0]), sizing_month(case)))


@once_per_case
def past_hours(case: Case) -> dict[int, Hour]:
    return covered_hours(case, past_records(case))


@once_per_case
def peak_factors(case: Case) -> dict[Slot, tuple[Decimal | None, Decimal | None]]:
    """α1 and β1; `None` as for α and β."""
    peaks = past_records(case).peaks

    def factor(number: int, hour: Hour, side: int) -> Decimal | None:
        known = hour.is_whole and hour.assigned[side]
        return anexo_ix.peak_utilisation(peaks[number][side], hour.assigned[side]) if known else None

    return {slot_of(n): (factor(n, hour, 0), factor(n, hour, 1)) for n, hour in past_hours(case).items()}


@once_per_case
def peaks_by_cell(case: Case) -> dict[Cell, list[UpAndDown]]:
    """The upward and the downward peak of each whole hour with reserve in both directions."""
    in_mw = case.readings["minimum-scale"] == "megawatts"
    samples: dict[Cell, list[UpAndDown]] = {}
    for number in past_hours(case):
        alpha, beta = peak_factors(case)[slot := slot_of(number)]
        if alpha is not None and beta is not None:
            up, down = past_records(case).peaks[number] if in_mw else (alpha, beta)
            samples.setdefault(cell_of(slot, case.readings["holiday-type"]), []).append((up, down))
    return samples


@once_per_case
def minimum_reserve(case: Case) -> dict[Cell, UpAndDown]:
    """The cells that the tables allow."""
    if case.missing(AgcSample, Reserve):
        return {}
    score, minimum = anexo_ii.normal_score(confidence(case)), {}
    for cell, hours in peaks_by_cell(case).items():
        fit = anexo_ix.fitted_peaks(hours)
        if case.readings["minimum-scale"] == "megawatts":
            minimum[cell] = quantiles(fit, score)
        elif required := sized_cells(case)[cell].reserve:
            minimum[cell] = (
                anexo_ix.minimum_upward_reserve(*fit, score, required[0]),
                anexo_ix.minimum_downward_reserve(*fit, score, required[1]),
            )
    return minimum
