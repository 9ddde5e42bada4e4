"""One duty with a due date: its status, its row of `results` and its finding."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from coes_pr22.rules.working_days import is_past_due
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.core.settings import AS_OF
from coes_pr22.validators.deadlines.dates import as_of
from coes_pr22.validators.tables.base.schema import Row
from coes_pr22.validators.tables.deadlines import Product

Party = Literal["coes", "agent"]
Status = Literal["on_time", "late", "open", "overdue", "waived", "unknown"]
_STEPS = ("analisis", "pruebas", "informe", "comentarios", "notificacion", "adecuacion", *get_args(Product))
_NAMES = keys("deadlines.{}", _STEPS)
_DELAYS = keys("deadlines.delay_of_{}", get_args(Party))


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
    also: Sequence[str] = ()
    """Other clauses that state the same duty."""

    @property
    def name(self) -> Message:
        return Message(_NAMES[self.step], subject=self.subject)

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
    blame = Message("deadlines.tests_lapsed" if is_test else _DELAYS[duty.party])
    details, status = duty.details, _status(duty, due, case, log)
    duty.record(status, log)
    details["remarks"] = [*duty.remarks, blame]
    is_proved = duty.blank_is_proof and case.has(AS_OF)
    if duty.done or (status == "overdue" and is_proved):
        for clause in (duty.clause, *duty.also):
            log.judged(clause, 1, "rows")
    if status == "late":
        log.breach(duty.clause, Message("deadlines.late", step=duty.name, due=due, done=duty.done), **details)
    elif status == "open":
        details["remarks"] = duty.remarks
        log.note(duty.clause, Message("deadlines.open", step=duty.name, due=due), **details)
    elif status == "overdue":
        message = Message("deadlines.overdue", step=duty.name, due=due, as_of=as_of(case, log))
        if is_proved:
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
        return "late" if is_past_due(duty.done, due) else "on_time"
    today = as_of(case, log)
    if today is None or not is_past_due(today, due):
        return "open"
    # The agent's only term is for commenting, which is a right and not a duty.
    return "waived" if duty.party == "agent" else "overdue"
