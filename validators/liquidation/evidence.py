"""Days that the tables leave out, and the differences that they could explain."""

import datetime
from collections.abc import Collection
from decimal import Decimal
from functools import cached_property

from coes_pr22.rules.anexo_iv_terms import PARTS_OF_LIQ, PAYMENT
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.needs import need
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.liquidation.terms import TERM_NEEDS
from coes_pr22.validators.tables.base.periods import Slot, slot_before, spans
from coes_pr22.validators.tables.liquidation import Award, Demand, MarginalCost, Renewable, Reserve

# A further period adds to any other term, but may take from these.
_OF_EITHER_SIGN = ("RAd", "LIQ", PAYMENT)


class MissingDays:
    def __init__(self, ledger: Ledger) -> None:
        self._ledger, self._book, self._case = ledger, ledger.book, ledger.book.case
        self._open_runs: dict[str, list[Slot]] = {}

    @cached_property
    def without_reserve(self) -> list[datetime.date]:
        """They have prices or events, but no URS has a row of reserve."""
        given = self._case.inputs.days(need(Reserve))
        return [day for day in self._book.days if day not in given] if self._case.has(Reserve) else []

    @cached_property
    def _without_activity(self) -> list[datetime.date]:
        """Only costs, energies, a long award or COES's own figures show them."""
        month = self._book.month.days() if self._book.month else []
        idle = [day for day in month if day not in self._book.known_days]
        tables = (MarginalCost, Demand, Renewable, Award) if idle else ()
        shown = {day for table in tables for day in self._case.inputs.days(need(table))}
        shown.update(row.date for row in self._book.published if row.date and row.amount)
        return [day for day in idle if day in shown]

    def runs_from_unknown(self, urs: str) -> list[Slot]:
        """The first periods of days in which a run is under way that may have begun the day before."""
        if urs not in self._open_runs and not self._ledger.absent_tables(urs, "CAd"):
            runs, assigned = self._ledger.runs(urs), self._ledger.assigned(urs)
            starts = [(day, 1) for day in self._book.days if (day, 1) in assigned]
            dear = [slot for slot in starts if isinstance(run := runs.get(slot, ZERO), Decimal) and run]
            self._open_runs[urs] = [slot for slot in dear if not self._is_known(urs, slot_before(slot))]
        return self._open_runs.get(urs, [])

    def excuse(self, figure: Figure, excess: Decimal) -> Message | None:
        """Why COES's figure may be right, although it is `excess` above ours."""
        if excess < 0 and figure.term not in _OF_EITHER_SIGN:
            return None
        is_of_reserve = figure.term not in PARTS_OF_LIQ or need(Reserve) in TERM_NEEDS[figure.term]
        lacking = [*self._without_activity]
        if (
            is_of_reserve
            and (excess > 0 or figure.term == PAYMENT)
            and figure.subject not in self._book.groups
        ):
            lacking += self.without_reserve
        if days := [day.day for day in lacking if figure.date in (None, day)]:
            return Message("liquidation.days_may_explain", days=spans(days), count=len(days))
        if figure.term in ("CAd", "LIQ") and excess > 0:
            for day, _ in self.runs_from_unknown(figure.subject):
                if figure.date in (None, day):
                    return Message("liquidation.run_may_explain", date=day)
        return None

    def excuse_energy(self, days_summed: Collection[datetime.date], excess: Decimal) -> Message | None:
        """The same, for what grows with the deviations of each day."""
        days = [day.day for day in self._without_activity if day not in days_summed] if excess > 0 else []
        return Message("payment.days_may_explain", days=spans(days), count=len(days)) if days else None

    def _is_known(self, urs: str, slot: Slot) -> bool:
        try:
            self._ledger.market.cost_for(urs, slot), self._ledger.market.limit(slot)
        except Gap:
            return False
        return slot[0] in self._book.known_days and slot[0] not in self.without_reserve
