"""The market's totals that COES published (IV.4.1), against those of the tables."""

from collections.abc import Sequence
from decimal import Decimal

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents, rounded
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.derivation import cell_reference
from coes_pr22.validators.core.log import Details, Log
from coes_pr22.validators.core.printed import agrees_as_printed
from coes_pr22.validators.liquidation.allocation import (
    allocation_by_tables,
    allocation_of,
    published_totals,
    total_liquidation,
)
from coes_pr22.validators.liquidation.equipment import equipment_excuse
from coes_pr22.validators.liquidation.estimates import Estimates
from coes_pr22.validators.liquidation.evidence import MissingDays
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import ledger_of
from coes_pr22.validators.liquidation.mismatch import Error, owed_for
from coes_pr22.validators.liquidation.payments import PAYMENT_TABLES
from coes_pr22.validators.liquidation.precision import precision_of
from coes_pr22.validators.liquidation.terms import TERM_TABLES
from coes_pr22.validators.tables.liquidation import Demand, Exclusion, PublishedTotals, Withdrawal

_SYMBOLS = {
    "liq_tot": "LiqTot",
    "dt_rer_tot": "DT_RER_Tot",
    "dt_dem": "DT_Dem",
    "dt_rer_sum": "ΣDT_RER_i",
    "withdrawals": "ΣRetiro_i",
}
_ENERGY_DECIMALS = 3


class TotalsComparer:
    def __init__(self, case: Case, log: Log, errors: Sequence[Error], *, is_founded: bool) -> None:
        self._case, self._log, self._errors = case, log, errors
        self._ledger, self._tables = ledger_of(case), allocation_by_tables(case)
        self._is_whole = allocation_of(case).published is None
        self._liq_tot = total_liquidation(self._ledger) if is_founded else None

    def compare(self) -> None:
        if not (row := published_totals(self._case)):
            return
        ours = self._of_the_tables(row)
        for field, symbol in _SYMBOLS.items():
            value, published = ours.get(field), getattr(row, field)
            shown = None if value is None else rounded(value, 2 if field == "liq_tot" else _ENERGY_DECIMALS)
            status = (
                "unknown"
                if value is None
                else "match"
                if self._agrees(field, published, value)
                else "mismatch"
            )
            outcome = {"published": published, "recomputed": shown, "status": status}
            self._log.result(
                "market_totals", [{"total": symbol, **outcome, "source": cell_reference(row, field)}]
            )
            if value is not None:
                self._log.judged("IV.4.1", 1, "figures")
                if status == "mismatch":
                    self._report(row, field, value, shown)
        if taken := [symbol for field, symbol in _SYMBOLS.items() if field not in ours]:
            self._log.assume(Message("payment.totals_as_given", totals=taken))

    def _of_the_tables(self, row: PublishedTotals) -> dict[str, Decimal]:
        """The totals that the tables can speak to."""
        sums, deviations = self._tables.sums, self._tables.deviations
        withdrawn = sum(filter(None, self._tables.withdrawals.values()), ZERO)
        has_every_payer = agrees_as_printed(row.withdrawals, withdrawn, 0)
        ours: dict[str, Decimal] = {}
        has_every_day = self._is_whole or not self._tables.spans_fewer_days_than(row)
        if sums and self._liq_tot is not None and (self._is_whole or (has_every_payer and has_every_day)):
            return {"liq_tot": self._liq_tot, **sums._asdict()}
        if self._tables.has_demand and has_every_day:
            ours["dt_dem"] = deviations.demand
        # A part cannot exceed its total, whoever else is in it.
        if withdrawn > row.withdrawals or has_every_payer:
            ours["withdrawals"] = withdrawn
        own = sum(deviations.by_participant.values(), ZERO)
        if own > row.dt_rer_sum and not any(gap.participant for gap in deviations.gaps):
            ours["dt_rer_sum"] = own
        return ours

    def _agrees(self, field: str, published: Decimal, ours: Decimal, roundings: int = 0) -> bool:
        if field != "liq_tot":
            return agrees_as_printed(published, ours, 0)
        ours += Estimates(self._ledger).leeway_of_total().towards(published - ours)
        # COES may add up amounts that it has already rounded.
        return precision_of(self._case).agree(published, ours, len(self._ledger.book.subjects) + roundings)

    def _report(self, row: PublishedTotals, field: str, ours: Decimal, shown: Decimal | None) -> None:
        published, excuse = getattr(row, field), None
        details: Details = {"row": row, "found": published, "expected": shown}
        if field == "liq_tot":
            message = Message("payment.wrong_liq_tot", found=cents(published), expected=shown)
            details |= {"market_shown": self._is_whole, "tables": [PublishedTotals, *TERM_TABLES["LIQ"]]}
            if self._errors and self._agrees(
                field, published + owed_for(self._errors), ours, len(self._errors)
            ):
                details["caused_by"] = [error.entry for error in self._errors]
                details["remarks"] = [Message("liquidation.carried")]
            excuse = MissingDays(self._ledger).excuse(Figure("", "LIQ"), published - ours)
        else:
            message = Message("payment.wrong_energy", total=_SYMBOLS[field], found=published, expected=shown)
            own_tables = {"dt_dem": (Demand, Exclusion), "withdrawals": (Withdrawal,)}
            details["tables"] = [PublishedTotals, *own_tables.get(field, PAYMENT_TABLES)]
            if field == "dt_rer_tot" or (field != "dt_dem" and ours < published):
                details["market_shown"] = self._is_whole
            if field not in own_tables:
                excuse = equipment_excuse(self._tables, "")
            month, days = self._ledger.book.month, self._tables.deviations.days
            if field != "withdrawals":
                excuse = excuse or MissingDays(self._ledger).excuse_energy(days, published - ours)
            if field != "withdrawals" and month and len(days) < len(month.days()):
                details["remarks"] = [Message("liquidation.part_of_month", days=len(days))]
        self._log.add("incomplete" if excuse else "breach", "IV.4.1", message, **details).doubt = excuse
