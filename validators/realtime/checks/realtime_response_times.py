"""6.2.2: how soon the system answered an imbalance as large as its reserve, and for how long."""

from decimal import Decimal

from coes_pr22.rules import numeral_06
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Severity
from coes_pr22.validators.realtime.clock import MINUTE, SECOND, slot_at
from coes_pr22.validators.realtime.disturbances import events_of
from coes_pr22.validators.tables.realtime import Disturbance

_TIMES = tuple(
    f"perturbaciones.{column}"
    for column in ("inicio_respuesta_s", "respuesta_completa_min", "respuesta_sostenida_min")
)


@check("6.2.2", area="realtime", needs=("|".join(_TIMES),), uses=("requerimiento",))
def system_responds_in_time(case: Case, log: Log) -> None:
    log.has_run = True  # Part of the clause is judged even if the rest is skipped.
    if absent := case.missing(*_TIMES):
        log.skip("6.2.2", absent)
    for event in events_of(case):
        if event.rrsf is None:
            _report(log, "incomplete", "no_rrsf", event.row)
        elif numeral_06.calls_for_full_response(event.row.mw, event.rrsf):
            _check_times(event.row, case, log)


def _check_times(row: Disturbance, case: Case, log: Log) -> None:
    start, full, held = row.seconds_to_start, row.minutes_to_full, row.minutes_sustained
    if any(time is None and case.has(name) for name, time in zip(_TIMES, (start, full, held), strict=True)):
        _report(log, "incomplete", "no_times", row)
    if start is not None and not numeral_06.system_response_starts_in_time(start):
        _report(log, "breach", "starts_late", row, numeral_06.START_SECONDS, start)
    if full is not None and not numeral_06.system_response_full_in_time(full):
        # The ten minutes may also be read as following the start of the response.
        head_start = min(numeral_06.START_SECONDS if start is None else start, numeral_06.START_SECONDS)
        if numeral_06.system_response_full_in_time(full - head_start * SECOND / MINUTE):
            _report(log, "warning", "full_barely_late", row, numeral_06.FULL_MINUTES, full)
        else:
            _report(log, "breach", "full_late", row, numeral_06.FULL_MINUTES, full)
    if held is not None and not numeral_06.system_response_sustained(held):
        _report(log, "warning", "not_sustained", row, numeral_06.SUSTAINED_MINUTES, held)


def _report(
    log: Log,
    severity: Severity,
    key: str,
    row: Disturbance,
    expected: Decimal | None = None,
    found: Decimal | None = None,
) -> None:
    day, period = slot_at(row.instant)
    message = Message(f"realtime.{key}", instant=row.instant, expected=expected, found=found)
    log.add(severity, "6.2.2", message, date=day, period=period, expected=expected, found=found, row=row)
