"""The passes over per-second records. polars is loaded only when one is made."""

from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.realtime.disturbances import FrequencyRecords
from coes_pr22.validators.realtime.records import Records


@once_for_all_readings
def audited_records(case: Case) -> Records:
    from coes_pr22.validators.realtime.frame_agc import scan_for_audit

    return scan_for_audit(case)


@once_for_all_readings
def frequency_records(case: Case) -> FrequencyRecords:
    from coes_pr22.validators.realtime.frame_frequency import scan_frequency

    return scan_frequency(case)
