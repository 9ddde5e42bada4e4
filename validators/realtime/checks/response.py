"""13.2.2 and Anexo III.2: how each URS followed its requests, under the model that the user gives."""

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.realtime.clock import days_of, seconds, slot_of
from coes_pr22.validators.realtime.deficit_rows import shown
from coes_pr22.validators.realtime.deficits import each_tracked_hour
from coes_pr22.validators.realtime.evidence import daily
from coes_pr22.validators.realtime.passes import AGC_MONTHS, audited_records
from coes_pr22.validators.realtime.ranges import is_slight
from coes_pr22.validators.realtime.records import MARGIN_NEEDS, RESPONSE_NEEDS
from coes_pr22.validators.realtime.settings import MODEL_TIME
from coes_pr22.validators.tables.liquidation import Reserve
from coes_pr22.validators.tables.realtime import AgcOutage, AgcSample

_CLAUSES = ("13.2.2", "III.2.3", "III.2.4", "III.2.5", "III.2.7", "III.2.8")


@check(
    *_CLAUSES,
    area="realtime",
    needs=(AgcSample, Reserve, *MARGIN_NEEDS, *RESPONSE_NEEDS),
    uses=(AgcOutage,),
    months=AGC_MONTHS,
)
def track_response(case: Case, log: Log) -> None:
    records = audited_records(case)
    log.days_now |= days_of(records.span)
    log.assume(Message("realtime.response_model", seconds=case[MODEL_TIME]))
    judged = 0
    for one, _ in each_tracked_hour(case):
        if not one.recorded_ms:
            continue
        response, (day, period) = records.responses[one.urs, one.hour], slot_of(one.hour)
        judged += response.known_ms > 0
        if response.failing_ms or response.inactive_ms:
            row: dict[str, Value] = {"date": day, "period": period, "urs": one.urs}
            row["unacceptable_seconds"] = seconds(response.failing_ms)
            row["inactive_seconds"] = seconds(response.inactive_ms)
            log.result("response_tracking", [row | {"highest_error_mw": shown(response.highest_error)}])
        if response.unsuspended_ms:
            message = Message("realtime.unsuspended", urs=one.urs, seconds=seconds(response.unsuspended_ms))
            log.warning("III.2.8", message, **daily(one.hour, one.urs))
        if not is_slight(missing := one.recorded_ms - response.known_ms):
            message = Message("realtime.response_gap", urs=one.urs, seconds=seconds(missing))
            log.incomplete("III.2.7", message, **daily(one.hour, one.urs))
    for clause in _CLAUSES:
        log.judged(clause, judged, "periods")
