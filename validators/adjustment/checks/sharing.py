"""11.10: whether a deficit was to be shared out, how many MW, to whom and in what order."""

from decimal import Decimal
from operator import attrgetter, itemgetter

from coes_pr22.rules import numeral_11_sharing as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import DIRECTIONS
from coes_pr22.rules.numeral_11_sharing import UNLIMITED, Hour, ceiling_of, floor_of, mean_of, sure_peak_of
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.adjustment.programmed import (
    SHARING,
    Side,
    assigned_mw,
    holdings_of,
    on_side,
    programmed_hours,
    requirements_of,
    reserve_by_side,
    shared_directions,
    shown_mw,
    shows_whole_market,
    side_of,
)
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Details, Log, Value, located
from coes_pr22.validators.core.lookups.market_data import (
    ONCE,
    compared,
    exceeds,
    lacking_others,
    rows_of_month,
)
from coes_pr22.validators.core.needs import column, either
from coes_pr22.validators.core.verdicts import is_whole_market
from coes_pr22.validators.offers.offer_book import BOOK_TABLES
from coes_pr22.validators.tables.adjustment import Surplus
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.liquidation import Deficit, Prices, Reserve
from coes_pr22.validators.tables.offers import Offer

_EXECUTED = column(Reserve, "executed_mw")
_urs_of = attrgetter("urs")


@check(
    "11.10",
    area="adjustment",
    needs=(Reserve, either(SHARING, Requirement)),
    uses=(Prices, Requirement, Deficit, Surplus, Offer, *BOOK_TABLES),
)
def deficit_is_shared_cheapest_first(case: Case, log: Log) -> None:
    reserve, required = reserve_by_side(case), requirements_of(case)
    deficits, surpluses = grouped(rows_of_month(case, Deficit), side_of), grouped(case.rows(Surplus), side_of)
    prices = {(row.date, row.period): row for row in rows_of_month(case, Prices) if case.has(SHARING)}
    marked = {(*slot, direction) for slot, row in prices.items() for direction in shared_directions(row)}
    days_required = {day for day, _, _ in required}
    for side in each_on_its_day(sorted(marked | (deficits.keys() & reserve.keys())), itemgetter(0)):
        if side not in reserve:
            message = Message("adjustment.sharing_without_rows")
            details = on_side(side) | {"row": prices[side[:2]], "repeats": "subject"}
            log.add(lacking_others(case), "11.10", message, **details)
            continue
        sharing = _Sharing(case, log, side, prices.get(side[:2]), deficits, surpluses.get(side, []))
        if side in required:
            sharing.check_amount(required[side])
        elif side[0] in days_required:
            log.incomplete("11.10", Message("adjustment.no_requirement"), **on_side(side) | ONCE)
        else:
            log.skip("11.10", [Requirement])
        sharing.check_mark()
        sharing.check_order()
        log.judged("11.10", sharing.is_judged, "periods")


class _Sharing:
    """One side that had a deficit, or that COES marked with a sharing."""

    def __init__(
        self,
        case: Case,
        log: Log,
        side: Side,
        price: Prices | None,
        deficits: dict[Side, list[Deficit]],
        surpluses: list[Surplus],
    ) -> None:
        self.case, self.log, self.side, self.price = case, log, side, price
        self.is_marked = price is not None and side[2] in shared_directions(price)
        self.rows = grouped(sorted(reserve_by_side(case)[side], key=_urs_of), _urs_of)
        self.programmed = programmed_hours(reserve_by_side(case)[side])
        self.surplus = {row.urs: row.mw for row in surpluses}
        self.deficits = grouped(deficits.get(side, ()), _urs_of)
        self.period_has_deficit = any(r.mw for d in DIRECTIONS for r in deficits.get((*side[:2], d), ()))
        self.eligible = [
            urs
            for urs, rows in self.rows.items()
            if rules.may_receive_share(max(r.programmed_mw for r in rows))
        ]
        self.received = {
            urs: Hour((rules.reserve_received(assigned_mw(r), r.programmed_mw), r.minutes) for r in rows)
            for urs, rows in self.rows.items()
        }
        self.shares = [self.received[urs] for urs in self.eligible]
        self.is_shown = shows_whole_market(case, side)
        self.is_due = self.is_judged = self.is_faulted = False

    def _details(self, expected: Value, found: Value, need: Requirement | None = None) -> Details:
        return on_side(self.side) | {"row": self.price or need, "expected": expected, "found": found}

    def _breach(self, clause: str, message: Message, details: Details) -> None:
        """Another company's deficit, reserve or share could change any of the side's totals."""
        self.is_faulted = True
        details["market_shown"] = self.is_shown
        if not is_whole_market(self.case, shown=self.is_shown):
            details["repeats"] = "subject"
        self.log.breach(clause, message, **details)

    def check_amount(self, need: Requirement) -> None:
        if not self.case.has(Deficit):
            self.log.skip("11.10", [Deficit])
            return
        self.is_judged = True
        if self.is_marked:
            self._check_not_too_much(need)
        if not self.is_faulted:
            self._check_not_too_little(need)

    def _check_not_too_much(self, need: Requirement) -> None:
        """Reserve executed below the programme is lost too, whether or not `deficit` lists it."""
        short = {
            urs: Hour((r.programmed_mw - r.executed_mw, r.minutes) for r in rows if r.executed_mw is not None)
            for urs, rows in self.rows.items()
        }
        listed = {urs: Hour((r.mw, r.minutes) for r in rows) for urs, rows in self.deficits.items()}
        lost = [
            max(listed.get(u, Hour()), short.get(u, Hour()), key=attrgetter("most"))
            for u in {*listed, *short}
        ]
        any_deficit, minimum = self.period_has_deficit or bool(ceiling_of(lost)), need.minimum_mw
        most = rules.most_to_share(minimum, self.programmed, lost, any_deficit)
        shared, left = shown_mw(sure_peak_of(self.shares)), floor_of(self.programmed) - ceiling_of(lost)
        if not any_deficit:
            message = Message("adjustment.sharing_without_deficit")
            self._breach("11.10", message, self._details(Decimal("0.00"), shared))
        elif not most:
            message = Message("adjustment.needless_sharing", left=left, minimum=minimum)
            self._breach("11.10", message, self._details(minimum, left))
        elif exceeds(shared, most):
            message = Message(
                "adjustment.shared_too_much", minimum=minimum, expected=shown_mw(most), found=shared
            )
            self._breach("11.10", message, self._details(shown_mw(most), shared))

    def _check_not_too_little(self, need: Requirement) -> None:
        lost = [
            Hour((min(row.mw, ceiling_of(programmed_hours(self.rows[urs]))), row.minutes) for row in rows)
            for urs, rows in self.deficits.items()
            if urs in self.rows
        ]
        givers, minimum = [urs for urs in self.eligible if urs not in self.deficits], need.minimum_mw
        spare = sum((self.surplus.get(urs, ZERO) for urs in givers), ZERO)
        wanted, due = (rules.least_to_share(minimum, self.programmed, lost, mw) for mw in (UNLIMITED, spare))
        shared, self.is_due = shown_mw(mean_of(self.shares)), bool(wanted)
        if exceeds(due, shared):
            message = Message(
                "adjustment.shared_too_little", minimum=minimum, expected=shown_mw(due), found=shared
            )
            self._breach("11.10", message, self._details(shown_mw(due), shared, need))
        elif exceeds(wanted, shared) and any(urs not in self.surplus for urs in givers):
            self._doubt_shortfall(need, lost, shared)

    def _doubt_shortfall(self, need: Requirement, lost: list[Hour], shared: Decimal) -> None:
        """Less was shared than the minimum lacked, and some URS's surplus is not given."""
        left = rounded(ceiling_of(self.programmed) - sure_peak_of(lost), 2)
        message = Message("adjustment.sharing_omitted", left=left, minimum=need.minimum_mw, shared=shared)
        details = self._details(need.minimum_mw, left, need) | ONCE
        if self.case.has(Surplus):
            self.log.add(lacking_others(self.case), "11.10", message, **details)
        else:
            self.log.skip("11.10", [Surplus])
            self.log.add(
                "note" if lacking_others(self.case) == "note" else "warning", "11.10", message, **details
            )

    def check_mark(self) -> None:
        """The factor of 11.11 goes with reserve that was really shared."""
        shared = shown_mw(sure_peak_of(self.shares))
        if self.is_marked and not shared and not self.case.has(_EXECUTED):
            self.log.skip("11.10", [_EXECUTED])
        elif self.is_marked and not shared and not self.is_faulted:
            self._breach("11.11", Message("adjustment.uplift_without_share"), self._details(None, shared))
        elif self.price and not self.is_marked and self.is_due and shared:
            message = Message("adjustment.share_without_uplift", found=shared)
            self._breach("11.11", message, self._details(None, shared))

    def check_order(self) -> None:
        for urs, hour in self.received.items() if self.is_marked or self.is_due else ():
            if not hour.most:
                continue
            row = max(
                self.rows[urs], key=lambda row: rules.reserve_received(assigned_mw(row), row.programmed_mw)
            )
            if urs in self.eligible:
                self._check_share(row, hour.most)
            else:
                message = Message("adjustment.share_without_programme")
                self.log.warning("11.10", message, **located(row) | ONCE)

    def _check_share(self, row: Reserve, share: Decimal) -> None:
        holdings = holdings_of(self.case).get(self.side, {})
        prices = {urs: [o.price for o in h.offers] for urs, h in holdings.items() if h.is_known and h.offers}
        rivals = [urs for urs in self.eligible if urs in prices and row.urs in prices]
        cheaper = [urs for urs in rivals if rules.comes_before_in_sharing(prices[urs], prices[row.urs])]
        unused = {urs: mw for urs in cheaper if (mw := self._surplus_left(urs))}
        due = rules.share_of_deficit(share, sum(unused.values(), ZERO), self.surplus.get(row.urs, share))
        self.is_judged |= row.urs in self.surplus or bool(unused)
        if due != share:
            key = "adjustment.shared_out_of_order" if unused else "adjustment.share_above_surplus"
            message = Message(key, expected=due, found=share, cheaper=list(unused))
            self.log.breach("11.10", message, **compared(row, due, share))
        else:
            self._report_what_hides_the_order(row, share, cheaper, set(prices))

    def _surplus_left(self, urs: str) -> Decimal:
        return max(self.surplus.get(urs, ZERO) - self.received[urs].most, ZERO)

    def _report_what_hides_the_order(
        self, row: Reserve, share: Decimal, cheaper: list[str], priced: set[str]
    ) -> None:
        details = located(row) | ONCE
        if missing := self.case.missing(Surplus, Offer):
            self.log.skip("11.10", missing)
            if passed := [urs for urs in cheaper if not self.received[urs].most]:
                self.log.warning(
                    "11.10", Message("adjustment.maybe_out_of_order", found=share, cheaper=passed), **details
                )
        elif lacking := [urs for urs in (row.urs, *cheaper) if urs not in self.surplus]:
            self.log.incomplete("11.10", Message("adjustment.no_surplus", units=lacking), **details)
        elif rivals := [urs for urs in self.eligible if urs != row.urs and self._surplus_left(urs)]:
            in_market = (u for u in (row.urs, *rivals) if any(r.market == "mercado" for r in self.rows[u]))
            if unpriced := [urs for urs in in_market if urs not in priced]:
                message = Message("adjustment.order_unknown", units=unpriced)
                self.log.add(lacking_others(self.case), "11.10", message, **details)
