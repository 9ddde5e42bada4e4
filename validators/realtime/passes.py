"""The passes over per-second records. polars is loaded only when one is made."""

from collections.abc import Callable

from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.inputs.formats.processor import require_polars
from coes_pr22.validators.realtime.clock import Span
from coes_pr22.validators.realtime.disturbances import FrequencyRecords
from coes_pr22.validators.realtime.records import CycleRecords, Records
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Row
from coes_pr22.validators.tables.realtime import AgcSample, Cycle, FrequencySample


@once_for_all_readings
def audited_records(case: Case) -> Records:
    require_polars()
    from coes_pr22.validators.realtime.frame_agc import scan_for_audit

    return scan_for_audit(case)


@once_for_all_readings
def frequency_records(case: Case) -> FrequencyRecords:
    require_polars()
    from coes_pr22.validators.realtime.frame_frequency import scan_frequency

    return scan_frequency(case)


@once_for_all_readings
def cycle_records(case: Case) -> CycleRecords:
    require_polars()
    from coes_pr22.validators.realtime.frame_requests import scan_cycles

    return scan_cycles(case)


def peak_records(case: Case, within: Span) -> Records:
    require_polars()
    from coes_pr22.validators.realtime.frame_agc import scan_for_peaks

    return scan_for_peaks(case, within)


def _months_of(table: type[Row]) -> Callable[[Case], set[Month]]:
    """For `--month all`: the months in which a table of records has rows."""

    @once_for_all_readings
    def months(case: Case) -> set[Month]:
        if not case.has(table):
            return set()
        require_polars()
        from coes_pr22.validators.realtime.frame_timeline import recorded_days

        return set(map(Month.of, recorded_days(case, table)))

    return months


AGC_MONTHS, FREQUENCY_MONTHS, CYCLE_MONTHS = map(_months_of, (AgcSample, FrequencySample, Cycle))
