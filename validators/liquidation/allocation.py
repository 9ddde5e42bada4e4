"""What each participant pays of the month's total liquidation (IV.4.1)."""

from decimal import Decimal

from coes_pr22.rules.anexo_iv import payment_for_deviations, payment_for_withdrawals
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.trace import Stated, total
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.liquidation.deviations import deviations_of
from coes_pr22.validators.liquidation.ledger import Figure, Ledger
from coes_pr22.validators.tables.liquidation import PublishedPayment, Withdrawal

NEEDS = ("rer", "demanda", "retiros")


def total_liquidation(ledger: Ledger) -> Decimal | None:
    """LiqTot, unrounded. `None` if any part of it is unknown."""
    subjects = ledger.book.subjects
    amounts = [ledger.amount(Figure(subject, "LIQ")) for subject in subjects]
    known = [Stated.of(a, Message("liquidation.see_liq")) for a in amounts if a is not None]
    return total(known, subjects) if len(known) == len(amounts) and ledger.book.case.has("reserva") else None


class Allocation:
    def __init__(self, case: Case) -> None:
        self.deviations = deviations_of(case)
        rows = {row.participant: traced(row).withdrawal_mwh for row in case.rows(Withdrawal)}
        self._withdrawals = {name: energy for name, energy in rows.items() if energy is not None}
        payers = {row.participant for row in case.rows(PublishedPayment) if row.amount}
        self.participants = sorted({*rows, *self.deviations.by_participant, *payers})
        self.without_withdrawal = [name for name in self.participants if name not in self._withdrawals]
        if self.has_all_rows:
            own = self.deviations.by_participant
            self._own = {name: self._summed(own[name], "dt_participant") for name in sorted(own)}
            self._all_own = total(self._own.values(), list(self._own))
            self._demand = self._summed(self.deviations.demand, "dt_demand")
            technologies = self.deviations.by_technology
            self._renewable = total(
                [self._summed(technologies[t], f"dt_{t}") for t in technologies], list(technologies)
            )
            self._withdrawn = total(
                [self._withdrawals[name] for name in self.participants], self.participants
            )

    @property
    def has_all_rows(self) -> bool:
        return not self.deviations.gaps and not self.without_withdrawal

    def _summed(self, energy: Decimal, what: str) -> Decimal:
        counts = {"intervals": self.deviations.intervals, "excluded": self.deviations.excluded}
        return Stated.of(energy, Message(f"liquidation.{what}", **counts))

    def zero_denominator(self) -> str | None:
        """The sum that is zero although something must be shared out on it."""
        if not self._renewable + self._demand:
            return "DT_RER_Tot + DT_Dem"
        if self._renewable and not self._all_own:
            return "Σ DT_RER_i"
        return "Σ Retiro_i" if self._demand and not self._withdrawn else None

    def payment(self, participant: str, liq_tot: Decimal | None, base: str) -> Decimal | None:
        """`base` is the choice of the reading `allocation-base`."""
        if liq_tot is None or not self.has_all_rows:
            return None
        if self.zero_denominator():
            return None if liq_tot else ZERO
        parts = []
        if self._renewable:
            own = self._own.get(participant, Stated.of(ZERO, Message("liquidation.no_plants")))
            parts.append(payment_for_deviations(liq_tot, self._renewable, self._demand, own, self._all_own))
        if self._demand:
            renewable = self._renewable if base == "total" else self._all_own
            withdrawal = self._withdrawals.get(participant, ZERO)
            parts.append(
                payment_for_withdrawals(liq_tot, renewable, self._demand, withdrawal, self._withdrawn)
            )
        return total(parts)


@once_per_case
def allocation_of(case: Case) -> Allocation:
    return Allocation(case)
