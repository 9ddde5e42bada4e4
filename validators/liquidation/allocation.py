"""What each participant pays of the month's total liquidation (IV.4.1).

The market's five totals come from its tables when those are whole, and otherwise from `totales_coes`.
"""

from contextlib import nullcontext
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from coes_pr22.rules.anexo_iv import POOLED_TECHNOLOGIES, payment_for_deviations, payment_for_withdrawals
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.trace import Stated, Traced, total
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.needs import Need, need
from coes_pr22.validators.core.printed import agrees_as_printed
from coes_pr22.validators.core.verdicts import is_whole_market
from coes_pr22.validators.liquidation.book import book_of
from coes_pr22.validators.liquidation.deviations import Deviations, deviations_of
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import Ledger, ledger_of
from coes_pr22.validators.liquidation.months import rows_of_the_month
from coes_pr22.validators.liquidation.precision import precision_of
from coes_pr22.validators.liquidation.terms import PAYMENT_NEEDS
from coes_pr22.validators.liquidation.traced_deviations import traced_deviations
from coes_pr22.validators.tables.liquidation import (
    Demand,
    PublishedPayment,
    PublishedTotals,
    Renewable,
    Reserve,
    Withdrawal,
)

_POOL_NAMES = keys("payment.pool_{}", POOLED_TECHNOLOGIES)
_POOLS = keys("liquidation.dt_{}", POOLED_TECHNOLOGIES)


def total_liquidation(ledger: Ledger) -> Decimal | None:
    """LiqTot of the URS that have rows, unrounded. `None` if any part of it is unknown."""
    subjects = [subject for subject in ledger.book.subjects if not ledger.has_no_rows(subject)]
    amounts = [ledger.amount(Figure(subject, "LIQ")) for subject in subjects]
    known = [Stated.of(a, Message("liquidation.see_liq")) for a in amounts if a is not None]
    is_known = known and len(known) == len(amounts) and ledger.book.case.has(Reserve)
    return total(known, subjects) if is_known else None


def in_brief(market_total: Decimal) -> Decimal:
    return Stated.of(market_total, Message("payment.market_total"))


class Sums(NamedTuple):
    """The market's energies, named as in `PublishedTotals`."""

    dt_rer_tot: Decimal
    dt_dem: Decimal
    dt_rer_sum: Decimal
    withdrawals: Decimal

    def zero_denominator(self) -> str | None:
        """The sum that is zero although something must be shared out on it."""
        if not self.dt_rer_tot and not self.dt_dem:
            return "DT_RER_Tot + DT_Dem"
        if self.dt_rer_tot and not self.dt_rer_sum:
            return "Σ DT_RER_i"
        return "Σ Retiro_i" if self.dt_dem and not self.withdrawals else None


@dataclass(frozen=True, eq=False)
class Allocation:
    case: Case
    deviations: Deviations
    withdrawals: dict[str, Decimal | None]
    participants: list[str]
    published: PublishedTotals | None = None
    """COES's totals, if they stand in for the rest of the market's tables."""
    is_brief: bool = False
    """Its derivations state the market's totals without their parts."""

    @cached_property
    def without_withdrawal(self) -> list[str]:
        names = self.withdrawals if self.published else self.participants
        return [name for name in names if self.withdrawals.get(name) is None]

    @cached_property
    def sums(self) -> Sums | None:
        if self.published:
            return Sums(*(getattr(traced(self.published), name) for name in Sums._fields))
        if self.case.missing(*PAYMENT_NEEDS) or self.deviations.gaps or self.without_withdrawal:
            return None
        pools, names = self.deviations.by_technology, sorted(self.deviations.by_participant)
        sums = Sums(
            total(
                [self._stated(pools[name], _POOLS[name]) for name in pools],
                [Message(_POOL_NAMES[n]) for n in pools],
            ),
            self._stated(self.deviations.demand, "liquidation.dt_demand"),
            total(map(self.own_deviation, names), names),
            total(map(self._withdrawal, self.participants), self.participants),
        )
        return Sums(*map(in_brief, sums)) if self.is_brief else sums

    def total_to_share(self, ledger: Ledger) -> Decimal | None:
        return traced(self.published).liq_tot if self.published else total_liquidation(ledger)

    @property
    def has_demand(self) -> bool:
        return bool(self.deviations.counted) and all(
            gap.table != need(Demand) for gap in self.deviations.gaps
        )

    def spans_fewer_days_than(self, published: PublishedTotals) -> bool:
        """Days of the month are missing, and the demand of the others falls short of COES's DT_Dem."""
        month, ours = book_of(self.case).month, self.deviations.demand
        lacks_days = month is not None and len(self.deviations.days) < len(month.days())
        is_short = ours < published.dt_dem and not agrees_as_printed(published.dt_dem, ours, 0)
        return lacks_days and self.has_demand and is_short

    def own_deviation(self, name: str) -> Decimal:
        if (energy := self.deviations.by_participant.get(name)) is None:
            return Stated.of(ZERO, Message("liquidation.no_plants"))
        return self._stated(energy, "liquidation.dt_participant")

    def taken_as_none(self, name: str) -> Need | None:
        """The table, if any, that has nothing of a payer although nothing shows that it should not."""
        if not self.published or name not in self.participants:
            return None
        if name not in self.withdrawals:
            return need(Withdrawal)
        owners = self.deviations.by_participant
        is_shown = name in owners or (self.case.has(Renewable) and not owners)
        return None if is_shown else need(Renewable)

    def payment(self, name: str, liq_tot: Decimal | None, base: str) -> Decimal | None:
        """`base` is the choice of the reading `allocation-base`."""
        sums = self.sums
        if liq_tot is None or sums is None or (self.published and not self._has_rows_of(name)):
            return None
        if sums.zero_denominator():
            return None if liq_tot else ZERO
        parts = []
        with self.law():
            if sums.dt_rer_tot:
                parts.append(self.for_deviation(self.own_deviation(name), liq_tot, sums))
            if sums.dt_dem:
                renewable = sums.dt_rer_tot if base == "total" else sums.dt_rer_sum
                own = self._withdrawal(name)
                parts.append(payment_for_withdrawals(liq_tot, renewable, sums.dt_dem, own, sums.withdrawals))
        return total(parts)

    @staticmethod
    def for_deviation(energy: Decimal, liq_tot: Decimal, sums: Sums) -> Decimal:
        return payment_for_deviations(liq_tot, sums.dt_rer_tot, sums.dt_dem, energy, sums.dt_rer_sum)

    def law(self) -> judging | nullcontext[None]:
        """That of the whole month, since a payment is not reckoned by day."""
        month = book_of(self.case).month
        days = self.deviations.days or (month.days() if month else [])
        return judging(days[0], days[-1]) if days else nullcontext()

    def traced_for(self, name: str, *, of_everyone: bool = False) -> "Allocation":
        deviations = traced_deviations(self.case, self.deviations, name, of_everyone=of_everyone)
        return replace(self, deviations=deviations)

    def _has_rows_of(self, name: str) -> bool:
        lacking = {*self.without_withdrawal, *(gap.participant for gap in self.deviations.gaps)}
        return name in self.participants and name not in lacking

    def _withdrawal(self, name: str) -> Decimal:
        energy = self.withdrawals.get(name)
        return Stated.of(ZERO, Message("payment.no_withdrawals")) if energy is None else energy

    def _stated(self, energy: Decimal, key: str) -> Decimal:
        if isinstance(energy, Traced):
            return energy
        counts = {"intervals": len(self.deviations.counted), "excluded": self.deviations.excluded}
        return Stated.of(energy, Message(key, **counts))


@once_for_all_readings
def allocation_by_tables(case: Case) -> Allocation:
    """As if the tables were the whole market's."""
    deviations = deviations_of(case)
    withdrawals = {r.participant: traced(r).withdrawal_mwh for r in rows_of_the_month(case, Withdrawal)}
    payers = {row.participant for row in rows_of_the_month(case, PublishedPayment) if row.amount}
    return Allocation(
        case, deviations, withdrawals, sorted({*withdrawals, *deviations.by_participant, *payers})
    )


def published_totals(case: Case) -> PublishedTotals | None:
    return next(iter(rows_of_the_month(case, PublishedTotals)), None)


def on_published_totals(allocation: Allocation, published: PublishedTotals) -> Allocation:
    names = sorted({*allocation.withdrawals, *allocation.deviations.by_participant})
    return replace(allocation, participants=names, published=published)


@once_for_all_readings
def allocation_of(case: Case) -> Allocation:
    by_tables, published = allocation_by_tables(case), published_totals(case)
    if published is None or _is_the_whole_market(by_tables, published):
        return by_tables
    return on_published_totals(by_tables, published)


def _is_the_whole_market(allocation: Allocation, published: PublishedTotals) -> bool:
    case, sums = allocation.case, allocation.sums
    ledger, precision = ledger_of(case), precision_of(case)
    if sums is None or (ours := total_liquidation(ledger)) is None:
        return False
    stated = {row.urs: row.amount for row in ledger.book.published if row.term == "LIQ" and not row.date}
    present = [subject for subject in ledger.book.subjects if not ledger.has_no_rows(subject)]
    coes = sum((stated.get(s) or ledger.amount(Figure(s, "LIQ")) or ZERO for s in present), ZERO)
    paid = [row.amount for row in rows_of_the_month(case, PublishedPayment)]

    def is_our_total(amount: Decimal) -> bool:
        return any(precision.agree(amount, each, len(paid) + len(present)) for each in (ours, coes))

    has_everyone = agrees_as_printed(published.dt_rer_sum, sums.dt_rer_sum, 0) and agrees_as_printed(
        published.withdrawals, sums.withdrawals, 0
    )
    shown = is_our_total(sum(paid, ZERO)) or (has_everyone and is_our_total(published.liq_tot))
    return is_whole_market(case, shown=shown)
