"""Each hour in which the company's record and COES's differ, and what it is worth.

The differences are taken in the order of time, each on top of those before it, so that their worths add up to
the whole distance between the two liquidations even where several bear on one run of dear periods.
"""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cached_property, partial

from coes_pr22.rules.anexo_iv_terms import CLAUSES, TERMS
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Stated, total
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.core.printed import cents_if_known
from coes_pr22.validators.liquidation.dispute_wording import joined, wording_of
from coes_pr22.validators.liquidation.figure import Figure, describe, details_of
from coes_pr22.validators.liquidation.ledger import Ledger
from coes_pr22.validators.liquidation.market import Gap
from coes_pr22.validators.liquidation.own_record import Disagreement, as_the_company_has_it
from coes_pr22.validators.liquidation.pricing import Amounts
from coes_pr22.validators.liquidation.terms import sign_of
from coes_pr22.validators.tables.base.periods import Slot
from coes_pr22.validators.tables.liquidation import Reserve

_KnockOn = Mapping[Slot, Decimal] | None
"""What a difference adds to CAd in each period; `None` if that is unknown."""


def clause_of(term: str) -> str:
    return "12.2" if term == "AR" else CLAUSES[term]


class Disputes:
    """Those of one URS."""

    def __init__(self, coes: Ledger, urs: str, disagreements: Sequence[Disagreement]) -> None:
        self._coes, self._urs = coes, urs
        self._book = coes.book.of(urs)
        self._found = sorted(disagreements, key=lambda each: (each.figure.date, each.figure.period or 0))
        self._own = Ledger(as_the_company_has_it(self._book, disagreements), coes.readings)

    @cached_property
    def _traced(self) -> Ledger:
        return Ledger(self._own.book, self._own.readings, tracing=True)

    def report(self, log: Log) -> None:
        own: dict[str, Value] = {
            term: cents_if_known(self._own.amount(Figure(self._urs, term))) for term in TERMS
        }
        log.result("own_settlement", [{"urs": self._urs, **own}])
        so_far = self._coes.amount(Figure(self._urs, "LIQ")) or ZERO
        for each, knock_on in zip(self._found, self._knock_ons(), strict=True):
            before, after = self._coes.amount(each.figure), self._own.amount(each.figure)
            if each.figure.date not in self._book.days and not knock_on:
                continue
            worth = None
            if before is not None and after is not None:
                change = sign_of(each.figure.term) * (after - before) + sum((knock_on or {}).values(), ZERO)
                worth, so_far = cents(so_far + change) - cents(so_far), so_far + change
            self._report(each, worth, knock_on, log)

    def _knock_ons(self) -> Iterator[_KnockOn]:
        urs, taken = self._urs, []
        is_known = not self._coes.absent_tables(urs, "CAd")
        before = self._coes.by_period(urs, "CAd") if is_known else {}
        for each in self._found:
            if each.record.table is not Reserve:
                yield {}
            elif not is_known:
                yield None
            elif not self._is_in_a_run(each.figure):
                yield {}
            else:
                taken.append(each)
                after = self._coes.on(as_the_company_has_it(self._book, taken)).by_period(urs, "CAd")
                yield _changes(before, after)
                before = after

    def _is_in_a_run(self, figure: Figure) -> bool:
        return any(any(figure.cut(ledger.runs(self._urs)).values()) for ledger in (self._coes, self._own))

    def _report(self, each: Disagreement, worth: Decimal | None, knock_on: _KnockOn, log: Log) -> None:
        figure, wording = each.figure, wording_of(each)
        details = details_of(figure)
        details |= {"found": wording.found, "expected": wording.expected, "cause": wording.difference}
        details |= {"row": next(iter(each.coes), None), "own_row": next(iter(each.own), None)}
        details |= {"to_confirm": worth, "derive": partial(self._derive, figure, knock_on or {})}
        before, after = self._coes.amount(figure), self._own.amount(figure)
        if before is not None and after is not None:
            details["amounts"] = cents(before), cents(after)
        if knock_on is None:
            details["remarks"] = [Message("dispute.knock_on_unknown")]
        elif added := cents(sum(knock_on.values(), ZERO)):
            key = "dispute.more_compensation" if added > 0 else "dispute.less_compensation"
            details["cause"] = joined(
                wording.difference, Message(key, amount=abs(added), count=len(knock_on))
            )
        message = Message(_outcome(worth), figure=describe(figure), amount=abs(worth or ZERO))
        log.dispute(clause_of(figure.term), message, **details)

    def _derive(self, figure: Figure, knock_on: Mapping[Slot, Decimal]) -> Decimal | None:
        due = self._traced.amount(figure)
        if due is None or not knock_on:
            return due
        figures = [Figure(self._urs, "CAd", *slot) for slot in knock_on]
        unknown = Stated.of(ZERO, Message("liquidation.not_needed"))
        parts = [unknown if (amount := self._traced.amount(each)) is None else amount for each in figures]
        return total([due, *parts], [describe(each) for each in (figure, *figures)])


def _outcome(worth: Decimal | None) -> str:
    if worth is None:
        return "dispute.worth_unknown"
    return "dispute.in_favour" if worth > 0 else "dispute.against" if worth else "dispute.worth_nothing"


def _changes(before: Amounts, after: Amounts) -> _KnockOn:
    changes = {}
    for slot in sorted(before.keys() | after.keys()):
        old, new = before.get(slot, ZERO), after.get(slot, ZERO)
        if old != new:
            if isinstance(old, Gap) or isinstance(new, Gap):
                return None
            changes[slot] = new - old
    return changes
