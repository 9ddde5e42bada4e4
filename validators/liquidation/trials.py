"""Spares the comparison under another reading when that reading cannot remove any of its findings."""

from dataclasses import dataclass, field

from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.log import Entry
from coes_pr22.validators.liquidation.ledger import Ledger, ledger_of
from coes_pr22.validators.liquidation.terms import parts_of


@dataclass
class FirstRun:
    ledger: Ledger | None = None
    entries: list[Entry] = field(default_factory=list)

    def stands_in(self, trial: Case) -> bool:
        """It does if each finding is of an amount that stays as it was, or only follows from those."""
        first, other = self.ledger, ledger_of(trial)
        own = [entry.details for entry in self.entries if not _only_follows(entry)]
        if first is None or any(
            details.get("term") == PAYMENT or not details.get("subject") for details in own
        ):
            return False
        amounts = {(d["subject"] or "", term) for d in own for term in parts_of(d.get("term") or "LIQ")}
        return all(first.absent_tables(*of) or first.by_period(*of) == other.by_period(*of) for of in amounts)


def _only_follows(entry: Entry) -> bool:
    details = entry.details
    return bool(details.get("caused_by")) and not (details.get("at_stake") or details.get("to_confirm"))


@once_for_all_readings
def first_run(case: Case) -> FirstRun:
    return FirstRun()
