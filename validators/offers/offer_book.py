"""The offer in force in each period, followed from the award through the PDO and each RDO."""

import datetime
from collections.abc import Iterable
from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import DIRECTIONS, PERIODS, Direction
from coes_pr22.rules.numeral_10 import room_for_free_offer
from coes_pr22.rules.numeral_11 import (
    AWARDED_BLOCKS,
    offer_fits_band,
    offer_is_within_limit,
    programme_horizon,
)
from coes_pr22.rules.numeral_11_programmes import PDO, programme_number
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.log import Log, located
from coes_pr22.validators.core.lookups.market_data import (
    adjustment_limits,
    awards_of,
    bands_of,
    has_lapsed,
    rows_of_month,
)
from coes_pr22.validators.core.repeats import Repeats
from coes_pr22.validators.offers.offer_review import Review, Standing
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.offers import Offer

Lane = tuple[Direction, bool]
"""A direction, and whether it is the awarded block rather than the free offer."""
Lanes = dict[Lane, Standing]
Place = tuple[datetime.date, str, int]
"""A day, a URS and a period."""

LANES: list[Lane] = [(direction, covered) for direction in DIRECTIONS for covered in (True, False)]


class OfferBook:
    """Covers the days that `ofertas` has rows for."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.bands, self.limits, self.awards = bands_of(case), adjustment_limits(case), awards_of(case)
        self.rows = grouped(rows_of_month(case, Offer), attrgetter("date", "urs"))
        self.days = {day for day, _ in self.rows}
        self.log, self._repeats = Log(), Repeats()
        self.reviews: dict[Place, dict[int, list[Review]]] = {}
        self.history: dict[Place, dict[int, Lanes]] = {}
        """What is in force for each programme that the URS took part in, in order."""
        self._exempts_awards = case.readings["award-above-limit"] == "exempt"
        self._caps_sum = case.readings["band-check"] == "sum"
        awarded = {(day, urs) for day, urs, _ in self.awards if day in self.days}
        for day, urs in sorted({*self.rows, *awarded}):
            self._follow_day(day, urs)
        self._repeats.write_to(self.log)

    def in_force(self, day: datetime.date, urs: str, period: int, direction: Direction) -> list[Standing]:
        """After the last programme that reaches the period."""
        lanes = next(reversed(self.history.get((day, urs, period), {}).values()), {})
        return [lanes[lane] for lane in ((direction, True), (direction, False)) if lane in lanes]

    def _follow_day(self, day: datetime.date, urs: str) -> None:
        rows = self.rows.get((day, urs), [])
        by_step = grouped(rows, lambda row: (programme_number(row.programme) or PDO, row.period))
        starts = {PDO: 1}
        for row in rows:
            if number := programme_number(row.programme):
                starts[number] = min(starts.get(number, PERIODS[-1]), row.first_period or 1)
        first_programme = min((number for number, _ in by_step), default=PDO)
        is_qualified = not has_lapsed(self.case, urs, day)
        for period in PERIODS:
            place, lanes = (day, urs, period), self._awarded_lanes(day, urs)
            for number, start in sorted(starts.items()):
                if number and period >= start:
                    horizon = programme_horizon(Decimal(start))
                    lanes = {lane: _within(horizon, offer) for lane, offer in lanes.items()}
                if found := by_step.get((number, period)):
                    reviews = self._review(found, lanes, number > first_programme)
                    self.reviews.setdefault(place, {})[number] = reviews
                    lanes = _applied(lanes, reviews)
                    self._advise(reviews, lanes)
                if period >= start and is_qualified:
                    self.history.setdefault(place, {})[number] = self._considered(day, lanes)

    def _awarded_lanes(self, day: datetime.date, urs: str) -> Lanes:
        return {
            (direction, True): Standing(a.mw, a.price, Decimal(AWARDED_BLOCKS), False, True, a, PDO)
            for direction in DIRECTIONS
            if (a := self.awards.get((day, urs, direction)))
        }

    def _considered(self, day: datetime.date, lanes: Lanes) -> Lanes:
        limit = self.limits.get(day)
        if limit is None or self._exempts_awards:
            return lanes
        return {lane: offer for lane, offer in lanes.items() if offer_is_within_limit(offer.price, limit)}

    def _review(self, rows: list[Offer], lanes: Lanes, has_earlier_rows: bool) -> list[Review]:
        reviews = []
        for row in sorted(rows, key=lambda row: LANES.index((row.direction, row.covered))):
            review = Review(row, lanes.get((row.direction, row.covered)), self.log, self._repeats)
            if row.period < review.first_period:
                review.remark("warning", "11.6", "before_the_rdo", review.first_period, row.period)
                self._check_alone(review)
                continue
            reviews.append(review)
            review.check_form()
            self._compare(review, lanes, has_earlier_rows)
            if row.date in self.limits:
                review.check_limit(self.limits[row.date], self._exempts_awards)
        if rows[0].urs in self.bands:
            self._check_band(reviews, lanes, self.bands[rows[0].urs])
        return reviews

    def _check_alone(self, review: Review) -> None:
        """A row that its RDO does not reach replaces nothing, but its own figures must still be lawful."""
        row = review.row
        review.check_form()
        if row.date in self.limits:
            review.check_limit(self.limits[row.date], self._exempts_awards)
        if row.urs in self.bands and not offer_fits_band(review.mw, self.bands[row.urs]):
            review.reject("11.3.3", "above_band", self.bands[row.urs], review.mw)

    def _compare(self, review: Review, lanes: Lanes, has_earlier_rows: bool) -> None:
        row = review.row
        if row.covered and (award := self.awards.get((row.date, row.urs, row.direction))):
            review.check_against_award(award)
            return
        if row.covered and self.case.has("cobertura"):
            review.remark("incomplete", "11.8.1.iii" if review.programme else "11.7.3", "no_award")
        if review.programme:
            review.check_update()
            if not review.former and row.situation in ("puede_cumplir", "no_puede_cumplir"):
                clause = "11.8.1.ii" if row.situation == "puede_cumplir" else "11.8.1.i"
                if has_earlier_rows or (row.direction, True) in lanes:
                    review.remark("warning", clause, "nothing_to_update")
                else:
                    review.remark("incomplete", clause, "no_earlier_offer")

    def _check_band(self, reviews: list[Review], lanes: Lanes, band: Decimal) -> None:
        fitting = []
        for review in reviews:
            if offer_fits_band(review.mw, band):
                fitting.append(review)
            else:
                review.reject("11.3.3", "above_band", band, review.mw)
        for directions in [DIRECTIONS] if self._caps_sum else [(direction,) for direction in DIRECTIONS]:
            # The award is a commitment, so the free offer gives way first.
            for covered in (False, True):
                total = _megawatts(_applied(lanes, reviews), directions)
                if offer_fits_band(total, band):
                    break
                for review in fitting:
                    if review.row.covered == covered and review.row.direction in directions and _adds(review):
                        key = "sum_above_band" if self._caps_sum else "with_award_above_band"
                        room = room_for_free_offer(band, total - review.mw)
                        review.reject("11.3.3", key, band, total, room=room)

    def _advise(self, reviews: list[Review], lanes: Lanes) -> None:
        """What is allowed, but may not be what the URS meant."""
        accepted = [review for review in reviews if not review.is_rejected]
        if not accepted:
            return
        band, total = self.bands.get(accepted[0].row.urs), _megawatts(lanes, DIRECTIONS)
        if band is not None and not offer_fits_band(total, band):
            accepted[0].remark("warning", "11.3.3", "sum_warning", band, total)
        for review in accepted:
            if review.row.symmetric:
                other = lanes.get((opposite(review.row.direction), review.row.covered))
                if other is None:
                    review.remark("warning", "11.5", "symmetric_alone")
                elif not other.symmetric:
                    review.remark("warning", "11.5", "symmetric_one_side")
                elif other.mw < review.mw:
                    review.remark("warning", "11.5", "symmetric_unequal", other.mw, review.mw)

    def warn_of_dear_awards(self, log: Log) -> None:
        """Awards above the limit that stand as awarded; a restated one is reported on its own row."""
        repeats = Repeats()
        key = "award_exempt" if self._exempts_awards else "award_left_out"
        for (day, urs, direction), award in sorted(self.awards.items()):
            limit = self.limits.get(day)
            if day not in self.days or limit is None or offer_is_within_limit(award.price, limit):
                continue
            if not any(row.covered and row.direction == direction for row in self.rows.get((day, urs), ())):
                message = Message(f"offers.{key}", programme="PDO", expected=limit, found=award.price)
                repeats.add("warning", "11.4", message, **located(award))
        repeats.write_to(log)


def opposite(direction: Direction) -> Direction:
    return "bajar" if direction == "subir" else "subir"


def _within(horizon: Decimal, offer: Standing) -> Standing:
    return offer._replace(blocks=horizon if offer.covered else min(offer.blocks, horizon))


def _applied(lanes: Lanes, reviews: Iterable[Review]) -> Lanes:
    return lanes | {(r.row.direction, r.row.covered): taken for r in reviews if (taken := r.taken)}


def _adds(review: Review) -> bool:
    return not review.is_rejected and review.mw > (review.former.mw if review.former else ZERO)


def _megawatts(lanes: Lanes, directions: tuple[Direction, ...]) -> Decimal:
    return sum((offer.mw for (direction, _), offer in lanes.items() if direction in directions), ZERO)


@once_per_case
def offer_book_of(case: Case) -> OfferBook:
    return OfferBook(case)
