"""COES's award of one day against ours: is it least-cost, and rightly tie-broken?"""

import datetime
from decimal import Decimal

from coes_pr22.rules import anexo_viii as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.trace import Stated
from coes_pr22.rules.numeral_10 import truncated_award_price
from coes_pr22.spec.amendments import judging
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.log import Details
from coes_pr22.validators.core.lookups.market_data import ONCE
from coes_pr22.validators.coverage.award import Day, awarded, cost_of
from coes_pr22.validators.coverage.published import Published
from coes_pr22.validators.tables.liquidation import Award


def verdict_on(theirs: Published) -> str:
    """A code of the column `verdict` of `results.award_comparison`.

    A better award among the offers given proves COES's wrong, whatever other offers there were.
    """
    meets_call, ours = theirs.check(), theirs.day
    if not theirs.is_admissible:
        return "inadmissible"
    if not meets_call or ours.status != "awarded":
        return "unknown"
    cost = published_cost(theirs)
    theirs.log.judged("10.6", 1, "days")
    if rules.award_is_dearer(cost, ours.cost):
        return _report_excess(theirs, _best_proved(theirs, cost), cost)
    return "unknown" if theirs.without_offers or cost != ours.cost else _check_ties(theirs, ours)


def published_cost(theirs: Published) -> Decimal:
    return cost_of((row.mw, row.price) for row in theirs.awards.values())


def _best_proved(theirs: Published, cost: Decimal) -> Day:
    """Without the offers that COES may have had to leave out, if its award is dearer even so."""
    ours = theirs.day
    if not theirs.doubts_about(ours):
        return ours
    doubtful = [bid for sides in ours.bids.values() for bid in sides.values() if theirs.doubt_about(bid)]
    sure = awarded(theirs.case, ours, doubtful)
    return sure if sure.status == "awarded" and rules.award_is_dearer(cost, sure.cost) else ours


def _overawarded(theirs: Published, ours: Day) -> list[Award]:
    return [row for key, row in theirs.awards.items() if row.mw > ours.awards.get(key, ZERO)]


def _is_unproved(theirs: Published, ours: Day, row: Award, excess: Decimal | None) -> bool:
    """Says so, if our award may not have been admissible."""
    doubts = theirs.doubts_about(ours)
    if not theirs.surely_fits_caps(ours):
        doubts.append(Message("coverage.may_exceed_a_cap"))
    if doubts:
        details: Details = {"date": row.date, "row": row, "to_confirm": excess, "remarks": doubts}
        theirs.log.incomplete("VIII", Message("coverage.better_award_unproved"), **details | ONCE)
    return bool(doubts)


def _report_excess(theirs: Published, ours: Day, cost: Decimal) -> str:
    row = max(_overawarded(theirs, ours), key=lambda row: row.price)
    excess, least, found = cents(rules.excess_award_cost(cost, ours.cost)), cents(ours.cost), cents(cost)
    if _is_unproved(theirs, ours, row, excess):
        return "unknown"
    due = ours.awards.get((row.urs, row.direction), Decimal("0.00"))
    theirs.log.breach(
        "VIII",
        Message(
            "coverage.not_least_cost",
            expected=least,
            found=found,
            excess=excess,
            urs=row.urs,
            mw=row.mw,
            due=due,
        ),
        date=row.date,
        direction=row.direction,
        row=row,
        expected=least,
        found=found,
        at_stake=excess,
        derive=lambda: _derive_cost(ours),
    )
    return "dearer"


def _derive_cost(ours: Day) -> Decimal:
    reason = Message("coverage.from_the_model")
    with judging(ours.date):
        return cost_of(
            (Stated.of(mw, reason), truncated_award_price(traced(bid.row).price))
            for bid, mw in ours.awarded_bids()
        )


def _check_ties(theirs: Published, ours: Day) -> str:
    if not (preferred := _overawarded(theirs, ours)):
        return "same"
    gains: dict[datetime.datetime, list[tuple[Decimal, str, str]]] = {}
    for urs, sides in ours.bids.items():
        for direction, bid in sides.items():
            gain = ours.awards.get((urs, direction), ZERO) - theirs.mw(urs, direction)
            gains.setdefault(bid.row.registered, []).append((gain, urs, direction))
    when = rules.offer_passed_over({at: sum((mw for mw, _, _ in found), ZERO) for at, found in gains.items()})
    if when is None:
        theirs.log.note("VIII", Message("coverage.tie_without_order"), date=ours.date, repeats="subject")
        return "equivalent"
    _, urs, direction = max(gains[when])
    row = max(preferred, key=lambda row: ours.bids[row.urs][row.direction].row.registered)
    if _is_unproved(theirs, ours, row, None):
        return "unknown"
    due, given = ours.awards[urs, direction], theirs.mw(urs, direction) + Decimal("0.00")
    message = Message("coverage.wrong_tie_break", expected=due, found=given, registered=when, other=row.urs)
    theirs.log.breach(
        "VIII", message, subject=urs, date=row.date, direction=direction, row=row, expected=due, found=given
    )
    return "wrong_tie"
