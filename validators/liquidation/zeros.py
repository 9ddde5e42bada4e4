"""Why an amount is zero, in a sentence."""

from decimal import Decimal

from coes_pr22.rules.anexo_iv import RUN_PERIODS, run_earns_compensation
from coes_pr22.rules.anexo_iv_terms import PAYMENT
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Stated
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.liquidation.allocation import allocation_of
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import Ledger, ledger_of


def why_zero(case: Case, figure: Figure, amount: Decimal | None) -> Message | None:
    """`amount` is traced."""
    ledger = ledger_of(case)
    if amount is None or cents(amount):
        return None
    if isinstance(amount, Stated):
        return amount.reason
    if amount:
        return Message("zero.under_a_cent")
    if figure.term == PAYMENT:
        return Message(
            "zero.no_share" if allocation_of(case).total_to_share(ledger) else "zero.nothing_to_share"
        )
    if any(ledger.parts(figure)):
        return Message("zero.cancelled")
    if figure.term == "CAd":
        return _of_compensation(ledger, figure)
    reasons = {"LIQ": "zero.no_term", "RAd": "zero.no_margin", "CO": "zero.no_loss"}
    return Message(reasons.get(figure.term, "zero.no_mw"))


def _of_compensation(ledger: Ledger, figure: Figure) -> Message:
    all_runs = ledger.runs(figure.subject)
    runs = {slot: run for slot in ledger.within(figure) if isinstance(run := all_runs[slot], Decimal)}
    if any(run_earns_compensation(runs[slot]) for slot in each_on_its_day(runs, lambda slot: slot[0])):
        return Message("zero.compensation_floored")
    (day, _), longest = max(runs.items(), key=lambda pair: pair[1])
    if longest == ZERO:
        return Message("zero.no_run")
    return Message("zero.short_run", longest=longest, needed=RUN_PERIODS.on(day))
