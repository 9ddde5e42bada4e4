"""Something about the evidence that, until the user settles it, could excuse a breach or hide one."""

import datetime
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.schema import Origin


@dataclass(frozen=True)
class Doubt:
    """A breach that rests on what is in doubt becomes incomplete. What is left blank narrows nothing."""

    message: Message
    """What is unsure, and what would settle it."""
    tables: Collection[str] = ()
    """The tables that it may belong to. With none, it bears on any breach that has money at stake."""
    subjects: Collection[str] = ()
    date: datetime.date | None = None
    period: int | None = None
    severity: Literal["incomplete", "warning"] | None = "incomplete"
    """That of its own finding. With `None` it is told only where it bears on a breach."""
    can_excuse: bool = True
    """False if it could only add breaches, as an unread list of COES's figures does."""
    clause: str | None = None
    """That of its own finding; by default, one that reads its table."""
    to_confirm: Decimal | None = None
    origin: Origin | None = None
    line: int | None = None
