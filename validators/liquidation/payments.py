"""COES's published payments against the recomputed ones."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property, partial
from typing import Any

from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.company import names_of_others
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.liquidation.allocation import (
    Allocation,
    allocation_of,
    in_brief,
    on_published_totals,
    published_totals,
)
from coes_pr22.validators.liquidation.cause_wording import Way, one_or_several
from coes_pr22.validators.liquidation.deviations import add_up_deviations
from coes_pr22.validators.liquidation.equipment import equipment_excuse
from coes_pr22.validators.liquidation.estimates import Estimates
from coes_pr22.validators.liquidation.evidence import MissingDays
from coes_pr22.validators.liquidation.figure import Figure, details_of
from coes_pr22.validators.liquidation.ledger import ledger_of
from coes_pr22.validators.liquidation.mismatch import Error, list_comparison, owed_for, report_mismatch
from coes_pr22.validators.liquidation.months import rows_of_the_month
from coes_pr22.validators.liquidation.precision import half_step, precision_of
from coes_pr22.validators.liquidation.signs import as_charges
from coes_pr22.validators.liquidation.terms import LIQ_NEEDS, PAYMENT_NEEDS, TERM_TABLES
from coes_pr22.validators.liquidation.unverified import Unverified
from coes_pr22.validators.storage.unlinked import UNLINKED_TABLES
from coes_pr22.validators.tables.liquidation import (
    Demand,
    Exclusion,
    Meter,
    PublishedPayment,
    PublishedTotals,
    Renewable,
    Withdrawal,
)

PAYMENT_TABLES = (Renewable, Meter, Withdrawal, Exclusion, PublishedTotals, *UNLINKED_TABLES)
_ABOUT = Decimal("0.01")
"""How far from the total the payments may add up while only one of them differs."""


class PaymentComparer:
    def __init__(self, case: Case, log: Log, unverified: Unverified, errors: Sequence[Error]) -> None:
        self._case, self._log, self._unverified = case, log, unverified
        self._ledger, self._precision = ledger_of(case), precision_of(case)
        self._allocation, self._missing_days = allocation_of(case), MissingDays(self._ledger)
        self._is_of_tables = self._allocation.published is None
        is_unfounded = self._is_of_tables and unverified.unfounded
        self._total = None if is_unfounded else self._allocation.total_to_share(self._ledger)
        self._errors = errors if self._is_of_tables else ()
        self._coes_total = (self._total or ZERO) - owed_for(self._errors)
        """What COES had to share out, its wrong amounts included."""
        self._roundings = len(self._ledger.book.subjects) + len(errors) if self._errors else 0
        rows = rows_of_the_month(case, PublishedPayment)
        self._rows = as_charges(rows, log) if self._coes_total > 0 else rows
        self._paid = sum((row.amount for row in self._rows), ZERO)
        self._drift = ZERO
        """How far COES's own α and β may have taken its total from our estimate."""
        if self._is_of_tables and self._total is not None:
            self._drift = Estimates(self._ledger).leeway_of_total().towards(self._paid - self._coes_total)
            self._coes_total += self._drift

    def compare(self) -> None:
        others = names_of_others(self._case)
        for row in sorted(self._rows, key=lambda row: row.participant):
            figure = Figure(row.participant, PAYMENT)
            recomputed = self._payment(row.participant, self._total)
            agrees = self._precision.agree(row.amount, recomputed) or self._agrees_within_estimate(row)
            list_comparison(self._log, figure, row, recomputed, agrees=agrees)
            if recomputed is None:
                self._leave_unverified(figure, row)
                continue
            if row.participant not in others:
                for clause in (
                    "IV.4.1",
                    "14.5",
                    *(["IV.4.2"] if self._allocation.deviations.excluded else []),
                ):
                    self._log.judged(clause, 1, "figures")
            if not agrees:
                self._report(figure, row, recomputed)
            elif not self._drift and abs(cents(row.amount) - cents(recomputed)) > self._precision.tolerance:
                self._log.assume(Message("liquidation.whole_soles"))

    def _agrees_within_estimate(self, row: PublishedPayment) -> bool:
        if not self._drift or self._total is None:
            return False
        amount = self._payment(row.participant, self._total + self._drift)
        return self._precision.agree(row.amount, amount, len(self._rows))

    def _payment(
        self, name: str, liq_tot: Decimal | None, allocation: Allocation | None = None
    ) -> Decimal | None:
        if liq_tot is None:
            return None
        return (allocation or self._allocation).payment(name, liq_tot, self._case.readings["allocation-base"])

    def _leave_unverified(self, figure: Figure, row: PublishedPayment) -> None:
        name = row.participant
        lacked = self._case.missing(*PAYMENT_NEEDS, *LIQ_NEEDS) if self._is_of_tables else []
        self._unverified.add(figure, row, lacked)
        if not self._is_of_tables and name not in self._allocation.participants:
            self._log.incomplete(
                "IV.4.1", Message("payment.no_rows", subject=name), **details_of(figure, row)
            )
        elif self._is_of_tables and not lacked and (name == self._case.company or not self._ledger.book.days):
            # What is missing may be another company's, and go untold.
            self._log.incomplete("IV.4.1", Message("payment.waits", subject=name), **details_of(figure, row))

    def _report(self, figure: Figure, row: PublishedPayment, recomputed: Decimal) -> None:
        name = row.participant
        on_coes_total = self._payment(name, self._coes_total) or ZERO
        # A payment owes nothing to the wrong terms unless they bring it nearer to COES's figure.
        carried = self._errors if abs(row.amount - on_coes_total) < abs(row.amount - recomputed) else []
        owed = cents(row.amount) - cents(on_coes_total if carried else recomputed)
        if carried and self._precision.agree(row.amount, on_coes_total, self._roundings):
            owed = ZERO
        details: Details = {
            "tables": [PublishedPayment, *PAYMENT_TABLES],
            "derive": partial(self._briefly, name),
        }
        excuse = self._excuse(figure, owed) if owed else None
        if self._is_of_tables:
            details["tables"] = [*details["tables"], Demand, *TERM_TABLES["LIQ"]]
            details["market_shown"] = self._payments_add_up or self._is_witnessed(name)
        if owed and not self._case.is_trial and name not in names_of_others(self._case):
            details["cause"] = one_or_several(self._causes(row, self._coes_total if carried else self._total))
            details["remarks"] = list(self._remarks(row, recomputed, is_explained=bool(details["cause"])))
            details["derive"] = lambda: self._payment(name, self._total, self._allocation.traced_for(name))
        report_mismatch(self._log, figure, row, recomputed, owed, carried, excuse, details)

    @cached_property
    def _brief(self) -> Allocation:
        return replace(self._allocation, is_brief=True)

    def _briefly(self, name: str) -> Decimal | None:
        """The same totals under every payment that only carries an error would bury that error."""
        return None if self._total is None else self._payment(name, in_brief(self._total), self._brief)

    def _excuse(self, figure: Figure, excess: Decimal) -> Message | None:
        if excess * self._coes_total > 0 and (table := self._allocation.taken_as_none(figure.subject)):
            return Message("payment.part_may_explain", subject=figure.subject, table=table)
        may_lack_days = self._is_of_tables and not self._payments_add_up
        if may_lack_days and (days := self._missing_days.excuse(figure, excess)):
            return days
        return self._days_lacked(figure.subject, excess * self._coes_total) or equipment_excuse(
            self._allocation, figure.subject
        )

    def _days_lacked(self, name: str, excess: Decimal) -> Message | None:
        """Against the market's totals, a further day of a payer's plants could only add to its share."""
        published, deviations = self._allocation.published, self._allocation.deviations
        if not published or name not in deviations.by_participant or excess <= 0:
            return None
        if self._allocation.spans_fewer_days_than(published):
            return Message("payment.totals_span_more_days", count=len(deviations.days))
        return self._missing_days.excuse_energy(deviations.days, excess)

    @cached_property
    def _payments_add_up(self) -> bool:
        """If COES shared out our total among these participants, neither a URS nor a payer is missing."""
        roundings = len(self._rows) + len(self._ledger.book.subjects) + len(self._errors)
        totals = (self._total, self._coes_total) if self._total is not None else ()
        return any(self._precision.agree(self._paid, total, roundings) for total in totals)

    @cached_property
    def _right_payers(self) -> set[str]:
        totals = ((self._total, 0), (self._coes_total, self._roundings))
        return {
            row.participant
            for row in self._rows
            if row.amount
            and any(
                self._precision.agree(row.amount, self._payment(row.participant, t), n) for t, n in totals
            )
        }

    def _is_witnessed(self, name: str) -> bool:
        """Anyone missing would move all payments that rest on the same totals, so one right one suffices."""
        right, allocation = self._right_payers, self._allocation
        is_alone = len(right) + 1 >= sum(bool(row.amount) for row in self._rows) and bool(right)
        if is_alone and abs(self._paid - self._coes_total) <= _ABOUT * abs(self._coes_total):
            return True
        bases = (allocation.withdrawals, allocation.deviations.by_participant)
        return bool(right) and all(
            any(base.get(other) for other in right) for base in bases if base.get(name)
        )

    @cached_property
    def _mistaken(self) -> list[tuple[str, Allocation]]:
        case, right = self._case, self._allocation
        apart = add_up_deviations(case, plants_offset=False)
        mistaken = [
            ("cause.plants_apart", apart),
            ("cause.plants_apart", replace(apart, by_participant=right.deviations.by_participant)),
            ("cause.plants_apart", replace(apart, by_technology=right.deviations.by_technology)),
        ]
        if right.deviations.excluded:
            mistaken.append(("cause.exclusions_counted", add_up_deviations(case, excluding=False)))
        if right.deviations.netted:
            mistaken.append(("cause.equipment_not_netted", add_up_deviations(case, netting_equipment=False)))
        return [(key, replace(right, deviations=deviations)) for key, deviations in mistaken]

    def _causes(self, row: PublishedPayment, liq_tot: Decimal | None) -> list[Way]:
        name, roundings = row.participant, 0 if liq_tot is self._total else self._roundings
        amounts = [(key, self._payment(name, liq_tot, mistaken)) for key, mistaken in self._mistaken]
        if self._is_of_tables and (published := published_totals(self._case)):
            on_totals = on_published_totals(self._allocation, published)
            amounts.append(("cause.published_totals", self._payment(name, published.liq_tot, on_totals)))
        fitting = (key for key, amount in amounts if self._precision.agree(row.amount, amount, roundings))
        return [Way(Message(key)) for key in dict.fromkeys(fitting)]

    def _remarks(
        self, row: PublishedPayment, recomputed: Decimal, *, is_explained: bool
    ) -> Iterator[Message]:
        name, allocation = row.participant, self._allocation
        if allocation.published is None:
            if not self._payments_add_up and self._precision.agree(
                row.amount, self._payment(name, self._paid)
            ):
                yield Message(
                    "liquidation.other_total", paid=cents(self._paid), total=cents(self._coes_total)
                )
            return
        month, days = self._ledger.book.month, allocation.deviations.days
        if month and name in allocation.deviations.by_participant and len(days) < len(month.days()):
            yield Message("liquidation.part_of_month", days=len(days))
        reach = sum(
            (abs(amount - recomputed) for amount in self._on_nudged_totals(name, allocation.published)), ZERO
        )
        if not is_explained and abs(row.amount - recomputed) <= reach + self._precision.tolerance:
            yield Message("liquidation.rounded_inputs", reach=cents(reach))

    def _on_nudged_totals(self, name: str, published: PublishedTotals) -> Iterator[Decimal]:
        for field, value in published._asdict().items():
            if isinstance(value, Decimal):
                raised: dict[str, Any] = {field: value + half_step([value])}
                nudged = published._replace(**raised)
                yield self._payment(name, nudged.liq_tot, replace(self._allocation, published=nudged)) or ZERO
