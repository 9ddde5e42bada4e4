"""What `pr22 compare` gives, and its JSON holds."""

import datetime
from collections import Counter
from typing import Literal

from pydantic import BaseModel, ConfigDict

from coes_pr22.spec.language import Lang, Message
from coes_pr22.validators.core.log import Severity
from coes_pr22.validators.core.report import Number

Status = Literal["new", "remaining", "corrected"]


class _Model(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Change(_Model):
    status: Status
    subject: str | None
    term: str | None
    clause: str
    date: datetime.date | None
    period: int | None
    direction: str | None
    before: Number | None
    after: Number | None
    """The money at stake, or to confirm: plus if the subject is owed it."""
    company: str | None
    severity_before: Severity | None
    severity_after: Severity | None
    unchecked: bool
    """The new report did not judge it again, so it remains."""
    carried: bool
    """A total that only carries other errors."""
    message: str


class Amount(_Model):
    """A term of a subject that is not the same in both reports."""

    subject: str
    term: str
    published_before: Number | None
    published_after: Number | None
    recomputed_before: Number | None
    recomputed_after: Number | None


class Condition(_Model):
    """A file's hash, a reading or a parameter that is not the same in both runs."""

    kind: str
    name: str
    before: str | None
    after: str | None


class Revision(_Model):
    format: Literal[1] = 1
    lang: Lang
    month: str | None
    company: str | None
    simulation: bool
    changes: list[Change]
    amounts: list[Amount]
    conditions: list[Condition]

    @property
    def exit_status(self) -> int:
        return int(any(change.status != "corrected" for change in self.changes))

    @property
    def tone(self) -> str:
        still = {
            change.severity_after or "incomplete" for change in self.changes if change.status != "corrected"
        }
        settled = "clean" if self.changes and not self.simulation else "partial"
        return next(
            (severity for severity in ("breach", "dispute", "incomplete") if severity in still), settled
        )

    @property
    def headline(self) -> str:
        own = [change for change in self.changes if not change.carried]
        is_hidden = self.exit_status and all(change.status == "corrected" for change in own)
        counts = Counter(change.status for change in (self.changes if is_hidden else own))
        if not counts:
            answer = Message(
                "changes.only_amounts" if self.amounts else "changes.same", count=len(self.amounts)
            )
        elif counts.keys() == {"corrected"}:
            answer = Message("changes.all_corrected", count=counts["corrected"])
        else:
            answer = Message("changes.counts", **{s: counts[s] for s in ("corrected", "remaining", "new")})
        return (Message("headline.simulation", answer=answer) if self.simulation else answer).render(
            self.lang
        )

    def to_json(self) -> str:
        return self.model_dump_json(indent=1) + "\n"
