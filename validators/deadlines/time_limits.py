"""One duty with a due date: its status, its row of `results` and its finding."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.deadlines.dates import as_of
from coes_pr22.validators.tables.base.schema import Row

Party = Literal["coes", "agent"]
Status = Literal["on_time", "late", "open", "overdue", "waived", "unknown"]


@dataclass(frozen=True)
class Duty:
    clause: str
    step: str
    subject: str
    due: datetime.date | None
    done: datetime.date | None
    start: datetime.date | None = None
    party: Party = "coes"
    row: Row | None = None
    remarks: Sequence[Message] = ()
    blank_is_proof: bool = True
    """Whether an empty date, in tables declared up to date, shows that the duty was not met."""

    @property
    def name(self) -> Message:
        return Message(f"deadlines.{self.step}", subject=self.subject)

    @property
    def details(self) -> Details:
        when: Details = {"date": self.done or self.due, "expected": self.due, "found": self.done}
        return {"subject": self.subject, "term": self.step, "row": self.row, **when}

    def record(self, status: Status, log: Log) -> None:
        fields = ("subject", "step", "clause", "party", "start", "due", "done")
        log.result("deadlines", [{name: getattr(self, name) for name in fields} | {"status": status}])


def judge(duty: Duty, due: datetime.date, case: Case, log: Log) -> Status:
    """Lists the duty, and reports it unless it was met in time."""
    is_test = duty.step == "pruebas"
    blame = Message("deadlines.tests_lapsed" if is_test else f"deadlines.delay_of_{duty.party}")
    details, status = duty.details, _status(duty, due, case, log)
    duty.record(status, log)
    details["remarks"] = [*duty.remarks, blame]
    if status == "late":
        log.breach(duty.clause, Message("deadlines.late", step=duty.name, due=due, done=duty.done), **details)
    elif status == "open":
        details["remarks"] = duty.remarks
        log.note(duty.clause, Message("deadlines.open", step=duty.name, due=due), **details)
    elif status == "overdue":
        message = Message("deadlines.overdue", step=duty.name, due=due, as_of=as_of(case, log))
        if duty.blank_is_proof and "fecha_corte" in case.settings:
            log.breach(duty.clause, message, **details)
        else:
            doubt = (
                [blame, Message("deadlines.maybe_refused")] if is_test else [Message("deadlines.unproven")]
            )
            details["remarks"] = [*duty.remarks, *doubt]
            log.warning(duty.clause, message, **details)
    return status


def _status(duty: Duty, due: datetime.date, case: Case, log: Log) -> Status:
    if duty.done:
        return "late" if duty.done > due else "on_time"
    today = as_of(case, log)
    if today is None or today <= due:
        return "open"
    # The agent's only term is for commenting, which is a right and not a duty.
    return "waived" if duty.party == "agent" else "overdue"
