"""Ways in which COES may have come to a figure that differs from ours."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import PARTS, PENALTIES
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.spec.language import Message
from coes_pr22.spec.readings import readings
from coes_pr22.validators.liquidation.allocation import Allocation
from coes_pr22.validators.liquidation.ledger import Figure, Ledger

_CENT = Decimal("0.01")
_READINGS_OF = {"PRNDI": ("prndi-price",), "CAd": ("cad-run",), "LIQ": ("prndi-price", "cad-run")}


class Diagnoser:
    def __init__(self, ledger: Ledger, agree: Callable[[Decimal, Decimal | None], bool]) -> None:
        self._ledger, self._agree = ledger, agree
        self._alternatives: dict[tuple[str, str], Ledger] = {}

    def of_amount(self, figure: Figure, published: Decimal, recomputed: Decimal) -> Iterator[Message]:
        for name, choice in self._other_choices(*_READINGS_OF.get(figure.term, ())):
            if self._agree(published, self._ledger_under(name, choice).amount(figure)):
                yield Message("liquidation.other_reading", name=name, choice=choice)
        if figure.term == "LIQ":
            terms = [(term, self._ledger.amount(figure._replace(term=term)) or ZERO) for term in PARTS]
            parts = [-amount if term in PENALTIES else amount for term, amount in terms]
        else:
            periods = {slot: a for slot, a in self._ledger.within(figure).items() if isinstance(a, Decimal)}
            parts = list(periods.values())
            left_out = [
                slot for slot, a in periods.items() if abs(recomputed - a - published) <= Decimal("0.005")
            ]
            if len(left_out) == 1 and len(periods) > 1:
                yield Message("liquidation.period_left_out", date=left_out[0][0], period=left_out[0][1])
        if published == sum(map(cents, parts)):
            yield Message("liquidation.rounded_parts")

    def of_payment(
        self, allocation: Allocation, name: str, published: Decimal, totals: list[Decimal]
    ) -> Iterator[Message]:
        for reading, choice in self._other_choices("allocation-base"):
            if any(self._agree(published, allocation.payment(name, total, choice)) for total in totals):
                yield Message("liquidation.other_reading", name=reading, choice=choice)

    def _other_choices(self, *names: str) -> list[tuple[str, str]]:
        chosen = self._ledger.readings
        return [
            (name, choice) for name in names for choice in readings()[name].choices if choice != chosen[name]
        ]

    def _ledger_under(self, name: str, choice: str) -> Ledger:
        if (name, choice) not in self._alternatives:
            self._alternatives[name, choice] = Ledger(
                self._ledger.book, {**self._ledger.readings, name: choice}
            )
        return self._alternatives[name, choice]
