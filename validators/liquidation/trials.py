"""Spares the comparison under another reading, wholly or in the terms that the reading leaves alone."""

from dataclasses import dataclass, field

from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.log import Entry
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import Ledger, ledger_of
from coes_pr22.validators.liquidation.mismatch import Error
from coes_pr22.validators.liquidation.terms import parts_of


@dataclass
class FirstRun:
    ledger: Ledger | None = None
    entries: list[Entry] = field(default_factory=list)
    errors: dict[Figure, Error] = field(default_factory=dict)

    def stands_in(self, trial: Case) -> bool:
        """It does if each finding is of an amount that stays as it was, or only follows from those."""
        first, other = self.ledger, ledger_of(trial)
        own = [entry.details for entry in self.entries if not _only_follows(entry)]
        if first is None or any(
            details.get("term") == PAYMENT or not details.get("subject") for details in own
        ):
            return False
        amounts = {(d["subject"] or "", term) for d in own for term in parts_of(d.get("term") or "LIQ")}
        return all(_is_alike(first, other, *of) for of in amounts)

    def errors_standing_in(self, trial: Case) -> dict[Figure, Error]:
        """Those in a single term of a subject that the trial prices as before."""
        first, other = self.ledger, ledger_of(trial)
        terms = {(figure.subject, figure.term) for figure in self.errors if figure.term != "LIQ"}
        alike = {of for of in terms if first and _is_alike(first, other, *of)}
        return {f: error for f, error in self.errors.items() if (f.subject, f.term) in alike}


def _is_alike(first: Ledger, other: Ledger, subject: str, term: str) -> bool:
    return bool(first.absent_tables(subject, term)) or first.by_period(subject, term) == other.by_period(
        subject, term
    )


def _only_follows(entry: Entry) -> bool:
    details = entry.details
    return bool(details.get("caused_by")) and not (details.get("at_stake") or details.get("to_confirm"))


@once_for_all_readings
def first_run(case: Case) -> FirstRun:
    return FirstRun()
