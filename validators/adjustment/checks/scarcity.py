"""When reserve falls short: of offers (11.9), in real time (11.10), or of what was awarded (10.9)."""

from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS, PERIOD, PERIODS
from coes_pr22.rules.numeral_10 import available_award
from coes_pr22.rules.numeral_12 import normalised_reserve
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import Holding, Side, holdings_of, is_shared
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.market_data import awards_of, compared, has_lapsed, rows_of_month
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.tables.adjustment import Surplus
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.columns import WHOLE_PERIOD
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.liquidation import Deficit, Prices, Reserve, Unavailability

_side_of = attrgetter("date", "period", "direction")


def _mean_mw(rows: list[Reserve], market: str) -> Decimal:
    """Most rows last the whole hour, and a month has tens of thousands."""
    parts = [
        row.programmed_mw
        if row.minutes == WHOLE_PERIOD
        else normalised_reserve(row.programmed_mw, row.minutes)
        for row in rows
        if row.market == market
    ]
    return rounded(sum(parts, ZERO), 6).normalize() + Decimal("0.00") if parts else Decimal("0.00")


@check("11.9", area="adjustment", needs=("reserva", "requerimiento"))
def steps_when_offers_fall_short(case: Case, log: Log) -> None:
    required = {_side_of(row): row for row in case.rows(Requirement)}
    sides, repeats = grouped(rows_of_month(case, Reserve), _side_of), Repeats()
    if not sides.keys() & required.keys():
        log.skip("11.9", ["requerimiento"])
        return
    for side, rows in sides.items():
        called = [row for row in rows if row.market == "insuficiencia" and row.programmed_mw]
        first = min(called, key=attrgetter("urs"), default=None)
        if side not in required:
            if first:
                message = Message("adjustment.no_requirement")
                repeats.add("incomplete", "11.9", message, date=side[0], period=side[1], direction=side[2])
            continue
        need, market, extra = required[side], _mean_mw(rows, "mercado"), _mean_mw(called, "insuficiencia")
        figures = {"market": market, "called": extra, "minimum": need.minimum_mw, "total": need.total_mw}
        if first and not rules.may_call_unoffered_reserve(market, need.minimum_mw):
            message = Message("adjustment.called_too_soon", **figures)
            log.breach("11.9", message, **compared(first, Decimal("0.00"), extra))
        elif market + extra < need.minimum_mw:
            message = Message("adjustment.below_minimum", **figures)
            repeats.add("warning", "11.9", message, **compared(need, need.minimum_mw, market + extra))
        elif (reduced := rules.reduced_requirement(need.total_mw, market, need.minimum_mw)) < need.total_mw:
            message = Message("adjustment.requirement_reduced", reduced=reduced, **figures)
            repeats.add("note", "11.9", message, **located(need))
    repeats.write_to(log)


@check(
    "11.10",
    area="adjustment",
    needs=("ofertas", "reserva", "precios.reparto"),
    uses=("superavit", "requerimiento", "deficit"),
)
def deficit_is_shared_cheapest_first(case: Case, log: Log) -> None:
    sides, repeats = holdings_of(case), Repeats()
    surpluses = grouped(case.rows(Surplus), _side_of)
    deficits = grouped(case.rows(Deficit), _side_of)
    required = {_side_of(row): row for row in case.rows(Requirement)}
    for row in rows_of_month(case, Prices):
        for side in ((row.date, row.period, d) for d in DIRECTIONS if not is_shared(row, d)):
            if side in deficits and side in required and side in sides:
                spare = {found.urs: found.mw for found in surpluses.get(side, ())}
                _doubt_no_sharing(row, sides[side], deficits[side], required[side], spare, repeats)
        for side in ((row.date, row.period, d) for d in DIRECTIONS if is_shared(row, d)):
            if side not in sides:
                message = Message("adjustment.sharing_without_rows")
                repeats.add("warning", "11.10", message, date=row.date, period=row.period, row=row)
                continue
            if side in required and side in deficits:
                _check_need(row, side, sides[side], deficits[side], required[side], log)
            if missing := case.missing("superavit", "requerimiento", "deficit"):
                log.skip("11.10", missing)
            known = {found.urs: found.mw for found in surpluses.get(side, ())}
            _check_order(case, sides[side], known, log, repeats)
    repeats.write_to(log)


def _doubt_no_sharing(
    row: Prices,
    holdings: dict[str, Holding],
    deficits: list[Deficit],
    need: Requirement,
    surplus: dict[str, Decimal],
    repeats: Repeats,
) -> None:
    """If the hour's mean is below the minimum, so was some instant, though perhaps with no surplus."""
    programmed = _mean_mw([r for holding in holdings.values() for r in holding.rows], "mercado")
    lost = sum((normalised_reserve(r.mw, r.minutes) for r in deficits if r.urs in holdings), ZERO)
    others = holdings.keys() - {r.urs for r in deficits}
    may_share = any(holdings[urs].programmed and surplus.get(urs) != 0 for urs in others)
    # A programme that was already below the minimum has its finding under 11.9.
    if (
        may_share
        and programmed >= need.minimum_mw
        and rules.reserve_to_share(need.minimum_mw, programmed, lost)
    ):
        left = rounded(programmed - lost, 2)
        message = Message("adjustment.sharing_omitted", left=left, minimum=need.minimum_mw)
        details = compared(row, need.minimum_mw, left)
        details["direction"] = need.direction
        repeats.add("warning", "11.10", message, **details)


def _check_need(
    row: Prices,
    side: Side,
    holdings: dict[str, Holding],
    deficits: list[Deficit],
    need: Requirement,
    log: Log,
) -> None:
    """Takes each URS at its worst in the hour, so that a sharing is faulted only if no instant needed it."""
    worst = {urs: max(r.mw for r in found) for urs, found in grouped(deficits, attrgetter("urs")).items()}
    steady = [h for h in holdings.values() if sum(r.minutes for r in h.rows) == WHOLE_PERIOD]
    programmed = sum((min(r.programmed_mw for r in holding.rows) for holding in steady), ZERO)
    lost = sum(worst.values(), ZERO)
    if not rules.reserve_to_share(need.minimum_mw, programmed, lost):
        message = Message("adjustment.needless_sharing", left=programmed - lost, minimum=need.minimum_mw)
        details = compared(row, need.minimum_mw, programmed - lost)
        details["direction"] = side[2]
        log.breach("11.10", message, **details)


def _check_order(
    case: Case, holdings: dict[str, Holding], surplus: dict[str, Decimal], log: Log, repeats: Repeats
) -> None:
    shares = {urs: max(holding.assigned - holding.programmed, ZERO) for urs, holding in holdings.items()}
    prices = {
        urs: [offer.price for offer in h.offers] for urs, h in holdings.items() if h.is_known and h.offers
    }
    for urs, share in ((urs, share) for urs, share in shares.items() if share):
        row = max(holdings[urs].rows, key=lambda row: row.executed_mw or ZERO)
        if not holdings[urs].programmed:
            repeats.add("warning", "11.10", Message("adjustment.share_without_programme"), **located(row))
            continue
        # With two offers, a URS counts as cheaper only if both are.
        cheaper = [
            n
            for n in prices
            if urs in prices and holdings[n].programmed and max(prices[n]) < min(prices[urs])
        ]
        unused = {
            name: surplus[name] - shares[name] for name in cheaper if surplus.get(name, ZERO) > shares[name]
        }
        due = rules.share_of_deficit(share, sum(unused.values(), ZERO), surplus.get(urs, share))
        if due < share:
            key = "shared_out_of_order" if unused else "share_above_surplus"
            message = Message(f"adjustment.{key}", expected=due, found=share, cheaper=list(unused))
            log.breach("11.10", message, **compared(row, due, share))
        elif case.has("superavit"):
            if lacking := [name for name in (urs, *cheaper) if name not in surplus]:
                repeats.add(
                    "incomplete", "11.10", Message("adjustment.no_surplus", units=lacking), **located(row)
                )
        elif passed := [name for name in cheaper if not shares[name]]:
            message = Message("adjustment.maybe_out_of_order", found=share, cheaper=passed)
            repeats.add("warning", "11.10", message, **located(row))


@check(
    "10.9",
    area="adjustment",
    needs=("cobertura", "indisponibilidad|reserva"),
    uses=("indisponibilidad", "urs"),
)
def awarded_reserve_is_available(case: Case, log: Log) -> None:
    """10.9 itself sets the consequence of an outage, PRNDI. So it is noted only if nothing is liquidated."""
    is_liquidated = not case.missing("precios|cmg")
    outages, repeats = grouped(case.rows(Unavailability), attrgetter("date", "urs", "direction")), Repeats()
    awarded: dict[tuple[str, str], Decimal] = {}
    lost: dict[tuple[str, str], Decimal] = {}
    for key, award in awards_of(case).items():
        awarded[key[1:]] = awarded.get(key[1:], ZERO) + award.mw * len(PERIODS) * PERIOD
        for row in outages.get(key, ()):
            mw = award.mw - available_award(award.mw, row.mw)
            lost[key[1:]] = lost.get(key[1:], ZERO) + normalised_reserve(mw, row.minutes) * PERIOD
            if mw and row.attributable and not is_liquidated:
                message = Message("adjustment.award_unavailable", mw=mw, award=award.mw)
                repeats.add("note", "10.9", message, **located(row))
        if key not in outages and has_lapsed(case, award.urs, award.date):
            repeats.add("warning", "10.9", Message("adjustment.award_unqualified"), **located(award))
    repeats.write_to(log)
    log.result(
        "award_availability",
        (
            {
                "urs": urs,
                "direction": direction,
                "awarded_mwh": rounded(total, 2),
                "unavailable_mwh": rounded(lost.get((urs, direction), ZERO), 2),
            }
            for (urs, direction), total in sorted(awarded.items())
        ),
    )
