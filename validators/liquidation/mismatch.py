"""How a figure of COES's is listed beside ours, and reported when the two differ."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from coes_pr22.rules.anexo_iv_terms import CLAUSES, PAYMENT, PENALTIES
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.spec.language import Message, keys
from coes_pr22.validators.core.derivation import cell_reference
from coes_pr22.validators.core.log import Details, Entry, Log
from coes_pr22.validators.core.printed import cents_if_known
from coes_pr22.validators.liquidation.figure import Figure, Published, describe, details_of

_WORDINGS = keys("liquidation.{}", ("underpaid", "overpaid", "undercharged", "overcharged"))


@dataclass(frozen=True)
class Error:
    """A figure that is wrong by itself, so that the totals above it need not count it again."""

    entry: Entry
    owed: Decimal
    """What it alone takes from its URS's LIQ."""


def owed_for(errors: Sequence[Error]) -> Decimal:
    return sum((error.owed for error in errors), ZERO)


def list_comparison(
    log: Log, figure: Figure, row: Published, recomputed: Decimal | None, *, agrees: bool
) -> None:
    published, ours = cents(row.amount), cents_if_known(recomputed)
    outcome = {
        "published": published,
        "recomputed": ours,
        "difference": None if ours is None else published - ours,
        "status": "unknown" if ours is None else "match" if agrees else "mismatch",
        "source": cell_reference(row, "amount"),
    }
    log.result("comparisons", [figure._asdict() | outcome])


def report_mismatch(
    log: Log,
    figure: Figure,
    row: Published,
    recomputed: Decimal,
    owed: Decimal,
    carried: Sequence[Error],
    excuse: Message | None,
    more: Details,
) -> Entry:
    """`owed` is net of the errors `carried`. With an `excuse` the difference is only to be confirmed."""
    difference = cents(row.amount) - cents(recomputed)
    verb = "charged" if figure.term in (*PENALTIES, PAYMENT) else "paid"
    amounts = {"found": cents(row.amount), "expected": cents(recomputed), "difference": abs(difference)}
    key = _WORDINGS[("over" if difference > 0 else "under") + verb]
    message = Message(key, figure=describe(figure), **amounts)
    details = details_of(figure, row, recomputed) | more
    if carried:
        how = (
            Message("liquidation.partly_carried", rest=abs(owed)) if owed else Message("liquidation.carried")
        )
        details["remarks"] = [how, *details.get("remarks", ())]
        details["caused_by"] = [error.entry for error in carried]
    if not (owed and excuse):
        details["at_stake"] = cents(owed)
        return log.breach(CLAUSES[figure.term], message, **details)
    details["to_confirm"] = cents(owed)
    entry = log.incomplete(CLAUSES[figure.term], message, **details)
    entry.doubt = excuse
    return entry
