"""Findings on single cycles, of which those alike in one hour make one finding."""

from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.log import Details, Log, Severity
from coes_pr22.validators.realtime.clock import slot_at
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.realtime import Cycle, UrsRequest


class _Kind(NamedTuple):
    severity: Severity
    clause: str
    key: str
    subject: str
    slot: Slot


class Mismatches:
    def __init__(self, case: Case) -> None:
        self.tolerance: Decimal = case.settings["tolerancia_agc_mw"]
        self._found: dict[_Kind, list[tuple[Cycle | UrsRequest, Decimal | None, Decimal | None]]] = {}

    def compare(
        self,
        clause: str,
        key: str,
        row: Cycle | UrsRequest,
        expected: Decimal,
        found: Decimal,
        severity: Severity = "breach",
    ) -> None:
        if abs(expected - found) > self.tolerance:
            self._of(severity, clause, key, row).append((row, rounded(expected, 3), found))

    def lacks(self, clause: str, key: str, row: Cycle | UrsRequest) -> None:
        self._of("incomplete", clause, key, row).append((row, None, None))

    def _of(
        self, severity: Severity, clause: str, key: str, row: Cycle | UrsRequest
    ) -> list[tuple[Cycle | UrsRequest, Decimal | None, Decimal | None]]:
        subject = row.urs if isinstance(row, UrsRequest) else row.block
        return self._found.setdefault(_Kind(severity, clause, key, subject, slot_at(row.instant)), [])

    def report(self, log: Log) -> None:
        for kind, cycles in self._found.items():
            row, expected, found = min(cycles, key=lambda cycle: (cycle[0].instant, cycle[0].block))
            message = Message(
                f"realtime.{kind.key}",
                subject=kind.subject,
                instant=row.instant,
                expected=expected,
                found=found,
            )
            details: Details = {
                "subject": kind.subject,
                "date": kind.slot[0],
                "period": kind.slot[1],
                "row": row,
            }
            remarks = [Message("realtime.cycles_affected", count=len(cycles))]
            details |= {"expected": expected, "found": found, "remarks": remarks}
            log.add(kind.severity, kind.clause, message, **details)
