"""Each term of Anexo IV in each period, for one URS, under the law of the period's day."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import cache
from operator import itemgetter
from typing import assert_never, cast

from coes_pr22.rules import anexo_iv
from coes_pr22.rules.anexo_iv_terms import CLAUSES, Part
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.trace import Stated, total
from coes_pr22.rules.numeral_03 import DIRECTIONS, PERIODS
from coes_pr22.rules.numeral_10 import truncated_award, truncated_award_price
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.spec.readings import readings as catalogued_readings
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.lookups.reserve import UpAndDown, assigned_by_period, shortfall_by_period
from coes_pr22.validators.liquidation.book import Book
from coes_pr22.validators.liquidation.market import Gap, Market, View
from coes_pr22.validators.liquidation.runs import runs_of
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.liquidation import Reserve, Shortfall

Amounts = dict[Slot, Decimal | Gap]


@cache
def _readings_of(term: str) -> list[str]:
    return [name for name, r in catalogued_readings().items() if r.choices and CLAUSES[term] in r.clauses]


class Pricing:
    def __init__(
        self, book: Book, readings: Mapping[str, str], *, tracing: bool = False, view: View = traced
    ) -> None:
        self.book = book
        self.readings = readings
        self.is_tracing = tracing
        self.view: View = view if tracing else lambda row: row
        self.market = Market(book, self.view)
        self._month_days = set(book.days)
        self._reserve: dict[tuple[str, str], dict[Slot, UpAndDown]] = {}
        # Keyed by the readings too, so that a copy under other readings may share it.
        self._priced: dict[tuple[object, ...], Amounts] = {}
        self._runs: dict[tuple[str, str], Amounts] = {}

    def on(self, book: Book) -> "Pricing":
        """The same readings, on other rows."""
        other = Pricing(book, self.readings)
        if book.reserve is self.book.reserve:
            other._reserve = self._reserve
            if book.costs is self.book.costs and book.limits is self.book.limits:
                other._runs = self._runs
        return other

    def by_period(self, subject: str, term: str, direction: str | None = None) -> Amounts:
        key = subject, term, direction, *(self.readings[name] for name in _readings_of(term))
        if key not in self._priced:
            self._priced[key] = self.price(subject, cast(Part, term), direction)
        return self._priced[key]

    def price(self, subject: str, term: Part, direction: str | None) -> Amounts:
        match term:
            case "RAd":
                return self._awarded(subject, direction)
            case "AR":
                return self._assigned_and_called(subject, direction)
            case "CAd":
                return self._compensation(subject)
            case "PRNS":
                return self._unsupplied(subject, direction)
            case "PRNDI":
                return self._unavailable(subject, direction)
            case "CO":
                return self._isolated(subject)
        assert_never(term)

    def assigned(self, urs: str, market: str = "mercado") -> dict[Slot, UpAndDown]:
        if (key := (urs, market)) not in self._reserve:
            rows: Iterable[Reserve] = self.book.reserve.get(key, ())
            rows = map(self.view, rows) if self.is_tracing else rows
            self._reserve[key] = assigned_by_period(rows, tracing=self.is_tracing)
        return self._reserve[key]

    def runs(self, urs: str) -> Amounts:
        if (key := (urs, reading := self.readings["cad-run"])) not in self._runs:
            self._runs[key] = runs_of(
                urs, self.assigned(urs), self.market, self.book, reading, tracing=self.is_tracing
            )
        return self._runs[key]

    def blameless(self, subject: str, term: str) -> list[Shortfall]:
        """The events that are listed, and not charged for not being the agent's fault."""
        events = {"PRNS": self.book.deficits, "PRNDI": self.book.outages}.get(term, {}).get(subject, [])
        charged = set(self._charged(events, term))
        return [row for row in events if row not in charged]

    def _each(
        self,
        reserve: Mapping[Slot, UpAndDown],
        direction: str | None,
        price: Callable[[Slot, Decimal, Decimal], Decimal],
    ) -> Amounts:
        amounts: Amounts = {}
        for slot in each_on_its_day(sorted(reserve), itemgetter(0)):
            if slot[0] in self._month_days:
                up, down = reserve[slot]
                try:
                    amounts[slot] = price(
                        slot, ZERO if direction == "bajar" else up, ZERO if direction == "subir" else down
                    )
                except Gap as gap:
                    amounts[slot] = gap.with_traceback(None)
        return amounts

    def _awarded(self, urs: str, direction: str | None) -> Amounts:
        awards = {
            (row.date, row.direction): (truncated_award(row.mw), truncated_award_price(row.price))
            for row in each_on_its_day(map(self.view, self.book.awards.get(urs, ())))
        }
        days = {day: [awards.get((day, side), (ZERO, ZERO)) for side in DIRECTIONS] for day, _ in awards}
        payment = anexo_iv.awarded_reserve_payment.for_many_calls(tracing=self.is_tracing)

        def price(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            (_, up_price), (_, down_price) = days[slot[0]]
            prs, prb = self.market.prices(slot, up, down)
            return payment(up, up_price, prs, down, down_price, prb)

        reserve = {(day, period): (up[0], down[0]) for day, (up, down) in days.items() for period in PERIODS}
        return self._each(reserve, direction, price)

    def _assigned_and_called(self, urs: str, direction: str | None) -> Amounts:
        payment = anexo_iv.assigned_reserve_payment.for_many_calls(tracing=self.is_tracing)

        def at_market(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            prs, prb = self.market.prices(slot, up, down)
            return payment(up, prs, down, prb)

        def as_called(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            prs, prb = self.market.prices(slot, up, down)
            return anexo_iv.called_reserve_payment(up, prs, down, prb, self.market.cost_for(urs, slot))

        amounts = self._each(self.assigned(urs), direction, at_market)
        for slot, called in self._each(self.assigned(urs, "insuficiencia"), direction, as_called).items():
            market = amounts.get(slot)
            if market is None or isinstance(called, Gap):
                amounts[slot] = called
            elif not isinstance(market, Gap):
                amounts[slot] = total([market, called])
        return dict(sorted(amounts.items()))

    def _compensation(self, urs: str) -> Amounts:
        runs, earns = self.runs(urs), anexo_iv.run_earns_compensation.for_many_calls(tracing=self.is_tracing)

        def price(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            run = runs[slot]
            if isinstance(run, Gap):
                raise run
            is_due = earns(run)
            if not is_due and not self.is_tracing:
                return ZERO
            try:
                prs, prb = self.market.prices(slot, up, down)
                alpha, beta = self.market.utilisation(slot, up, down)
                cost = self.market.cost_for(urs, slot)
                value = anexo_iv.additional_compensation(up, alpha, prs, down, beta, prb, cost)
            except Gap:
                if is_due:
                    raise
                value = Stated.of(ZERO, Message("liquidation.not_needed"))
            return anexo_iv.compensation_due(run, value)

        return self._each(self.assigned(urs), None, price)

    def _charged(self, events: Iterable[Shortfall], term: str) -> list[Shortfall]:
        if term == "PRNDI" and self.readings["prndi-attribution"] == "any":
            return list(events)
        return [
            r for r in each_on_its_day(events) if anexo_iv.charged_shortfall(r.mw, r.attributable) == r.mw
        ]

    def _unsupplied(self, urs: str, direction: str | None) -> Amounts:
        def price(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            limit, cost = self.market.limit(slot), self.market.cost_for(urs, slot)
            return anexo_iv.unsupplied_reserve_payment(up, down, limit, cost)

        charged = self._charged(map(self.view, self.book.deficits.get(urs, [])), "PRNS")
        return self._each(shortfall_by_period(charged), direction, price)

    def _unavailable(self, urs: str, direction: str | None) -> Amounts:
        def price(slot: Slot, up: Decimal, down: Decimal) -> Decimal:
            limit, cost = self.market.limit(slot), self.market.cost_for(urs, slot)
            if self.readings["prndi-price"] == "example":
                return anexo_iv.unavailable_reserve_payment_as_in_example(up, down, limit, cost)
            coverage_limit = self.market.coverage_limit(slot)
            return anexo_iv.unavailable_reserve_payment(up, down, limit, coverage_limit, cost)

        charged = self._charged(map(self.view, self.book.outages.get(urs, [])), "PRNDI")
        return self._each(shortfall_by_period(charged), direction, price)

    def _isolated(self, group: str) -> Amounts:
        rows = {(row.date, row.period): row for row in map(self.view, self.book.isolated.get(group, ()))}

        def price(slot: Slot, without: Decimal, with_reserve: Decimal) -> Decimal:
            row = rows[slot]
            return anexo_iv.isolated_compensation(
                anexo_iv.normalised_energy(without, row.minutes),
                anexo_iv.normalised_energy(with_reserve, row.minutes),
                self.market.cost_at(row.bar, slot),
                row.variable_cost,
            )

        energies = {slot: (row.energy_without_mwh, row.energy_with_mwh) for slot, row in rows.items()}
        return self._each(energies, None, price)
