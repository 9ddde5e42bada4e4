"""The offer in force in each period, followed from the award through the PDO and each RDO."""

import datetime
from collections.abc import Iterable, Iterator
from decimal import Decimal
from operator import attrgetter, itemgetter
from typing import NamedTuple

from coes_pr22.rules import numeral_11 as rules
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import DIRECTIONS, PERIODS, Direction
from coes_pr22.rules.numeral_10 import room_for_free_offer
from coes_pr22.rules.numeral_11_programmes import PDO, programme_number
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.lookups.market_data import adjustment_limits, awards_of, rows_of_month
from coes_pr22.validators.offers.offer_review import InForce, Lane, Review
from coes_pr22.validators.qualification.bands import BAND_TABLES, Band, band_of
from coes_pr22.validators.qualification.standing import STANDING_TABLES, standing_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.common import Limits
from coes_pr22.validators.tables.liquidation import Award
from coes_pr22.validators.tables.offers import Offer

Lanes = dict[Lane, InForce]
Place = tuple[datetime.date, str, int]
"""A day, a URS and a period."""

LANES: list[Lane] = [(direction, covered) for direction in DIRECTIONS for covered in (True, False)]
BOOK_TABLES = (Limits, Award, *BAND_TABLES, *STANDING_TABLES)
"""What the book reads besides the offers."""


class Trail(NamedTuple):
    """One URS's offers for one period."""

    reviews: list[Review]
    """In the order in which COES takes the rows."""
    history: dict[int, Lanes]
    """What is in force for each programme that the URS took part in, in order."""
    barred_by: str | None
    """The clause under which the URS was not qualified, so that nothing of it is in force."""

    def in_force_after(self, review: Review) -> InForce | None:
        lanes = self.history.get(review.programme)
        return lanes.get(review.lane) if lanes else None


class OfferBook:
    """Covers the days that `ofertas` has rows for."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.limits, self.awards = adjustment_limits(case), awards_of(case)
        self.rows = grouped(rows_of_month(case, Offer), attrgetter("date", "urs"))
        self.days = {day for day, _ in self.rows}
        self.latest_limit_day = {
            day: max((earlier for earlier in self.limits if earlier < day), default=None)
            for day in self.days - self.limits.keys()
        }
        """For each day whose own limit is not given."""
        self._starts = {key: _first_periods(rows) for key, rows in self.rows.items()}
        self.trails: dict[Place, Trail] = {}
        awarded = {(day, urs) for day, urs, _ in self.awards if day in self.days}
        for day, urs in each_on_its_day(sorted({*self.rows, *awarded}), itemgetter(0)):
            by_period = grouped(self.rows.get((day, urs), ()), attrgetter("period"))
            for period in PERIODS:
                self.trails[day, urs, period] = self.follow((day, urs, period), by_period.get(period, []))

    @property
    def exempts_awards(self) -> bool:
        """Asked only where it matters, since each reading that is consulted costs another run."""
        return self.case.readings["award-above-limit"] == "exempt"

    @property
    def reviews(self) -> Iterator[Review]:
        return (review for trail in self.trails.values() for review in trail.reviews)

    def in_force(self, day: datetime.date, urs: str, period: int, direction: Direction) -> list[InForce]:
        """After the last programme that reaches the period."""
        trail = self.trails.get((day, urs, period))
        lanes = next(reversed(trail.history.values()), {}) if trail else {}
        return [lanes[lane] for lane in ((direction, True), (direction, False)) if lane in lanes]

    def follow(self, place: Place, rows: list[Offer]) -> Trail:
        """What would become of these rows. The book itself does not change."""
        day, urs, period = place
        starts, by_programme = self._starts.get((day, urs), {}), grouped(rows, _programme_of)
        standing = standing_of(self.case, urs, day, period)
        trail = Trail([], {}, standing.clause if standing.answer == "no" else None)
        lanes = self._awarded_lanes(day, urs)
        band = band_of(self.case, urs, day, period, as_offered=True) if rows else None
        for number, start in sorted(({PDO: 1} | starts).items()):
            if number and period >= start:
                horizon = rules.programme_horizon(Decimal(start))
                lanes = {lane: _within(horizon, offer) for lane, offer in lanes.items()}
            if found := by_programme.get(number):
                reviews = self._review(found, lanes, band, has_earlier_rows=number > min(starts))
                trail.reviews.extend(reviews)
                lanes = _applied(lanes, reviews)
                _advise([r for r in reviews if r.is_reached and not r.is_rejected], lanes, band)
            if period >= start and not trail.barred_by:
                trail.history[number] = self._considered(day, lanes)
        return trail

    def _awarded_lanes(self, day: datetime.date, urs: str) -> Lanes:
        return {
            (direction, True): InForce(a.mw, a.price, rules.blocks_of_award(None), False, True, a, PDO)
            for direction in DIRECTIONS
            if (a := self.awards.get((day, urs, direction)))
        }

    def _considered(self, day: datetime.date, lanes: Lanes) -> Lanes:
        limit = self.limits.get(day)
        if limit is None:
            return lanes
        return {
            lane: offer
            for lane, offer in lanes.items()
            if rules.offer_is_within_limit(offer.price, limit) or self.exempts_awards
        }

    def _review(
        self, rows: list[Offer], lanes: Lanes, band: Band | None, *, has_earlier_rows: bool
    ) -> list[Review]:
        reviews, fitting = [], []
        for row in sorted(rows, key=lambda row: LANES.index((row.direction, row.covered))):
            reviews.append(review := Review(row, lanes.get((row.direction, row.covered))))
            review.check_form()
            # A row that its RDO does not reach replaces nothing, but its own figures must still be lawful.
            if review.is_reached:
                self._compare(review, lanes, has_earlier_rows)
            else:
                review.remark("warning", "11.6", "offers.before_the_rdo", review.first_period, row.period)
            self._check_price(review)
            if band and review.check_band(band):
                fitting.append(review)
        for review in fitting:
            if not review.row.covered and (review.row.direction, True) in lanes:
                review.judged.add("10.7")
        # On most rows everything fits together, whichever of them stand.
        everything = sum((review.mw for review in reviews), _megawatts(lanes, DIRECTIONS))
        if band and not rules.offer_fits_band(everything, band.mw):
            self._check_sums(reviews, fitting, lanes, band)
        return reviews

    def _check_price(self, review: Review) -> None:
        day, is_exempt = review.row.date, review.row.covered and self.exempts_awards
        if day in self.limits:
            review.check_limit(self.limits[day], is_exempt)
        elif (latest := self.latest_limit_day[day]) and not is_exempt:
            review.check_latest_limit(self.limits[latest], latest)

    def _compare(self, review: Review, lanes: Lanes, has_earlier_rows: bool) -> None:
        row = review.row
        if row.covered and (award := self.awards.get((row.date, row.urs, row.direction))):
            review.check_against_award(award)
            return
        if row.covered and self.case.has(Award):
            review.is_in_doubt = True
            review.remark("incomplete", "11.8.1.iii" if review.programme else "11.7.3", "offers.no_award")
        if review.programme:
            review.check_update()
            if not review.former and row.situation in ("puede_cumplir", "no_puede_cumplir"):
                clause = "11.8.1.ii" if row.situation == "puede_cumplir" else "11.8.1.i"
                if has_earlier_rows or (row.direction, True) in lanes:
                    review.remark("warning", clause, "offers.nothing_to_update")
                else:
                    review.is_in_doubt = True
                    review.remark("incomplete", clause, "offers.no_earlier_offer")

    def _check_sums(self, reviews: list[Review], fitting: list[Review], lanes: Lanes, band: Band) -> None:
        """Rows that fit the band alone, with what else the URS has on offer."""
        reading = self.case.readings["band-check"]
        sharing = (rules.directions_sharing_band(direction, reading) for direction in DIRECTIONS)
        for directions in dict.fromkeys(sharing):
            key = "offers.sum_above_band" if directions == DIRECTIONS else "offers.with_award_above_band"
            # The award is a commitment, so the free offer gives way first.
            for covered in (False, True):
                total = _megawatts(_applied(lanes, reviews), directions)
                if rules.offer_fits_band(total, band.mw):
                    break
                for review in fitting:
                    if review.taken and review.row.covered == covered and review.row.direction in directions:
                        _exceed_band(review, key, band, total)


def _exceed_band(review: Review, key: str, band: Band, total: Decimal) -> None:
    if rules.offer_fits_band(total, band.most):
        review.is_in_doubt = True
        review.remark("incomplete", "11.3.3", "offers.may_exceed_band", band.mw, total, doubt=band.doubt)
    elif review.mw > (review.former.mw if review.former else ZERO):
        room = room_for_free_offer(band.mw, total - review.mw)
        review.reject("11.3.3", key, band.most, total, {"mw": rules.truncated_offer(room)}, room=room)


def _advise(accepted: list[Review], lanes: Lanes, band: Band | None) -> None:
    """What is allowed, but may not be what the URS meant."""
    if accepted and band and not rules.offer_fits_band(total := _megawatts(lanes, DIRECTIONS), band.most):
        accepted[0].remark("warning", "11.3.3", "offers.sum_warning", band.most, total)
    for review in (review for review in accepted if review.row.symmetric):
        review.judged.add("11.5")
        other = lanes.get((opposite(review.row.direction), review.row.covered))
        if other is None:
            review.remark("warning", "11.5", "offers.symmetric_alone")
        elif not other.symmetric:
            review.remark("warning", "11.5", "offers.symmetric_one_side")
        elif (reach := rules.symmetric_reach(review.mw, other.mw)) != review.mw:
            review.remark("warning", "11.5", "offers.symmetric_unequal", reach, review.mw)


def opposite(direction: Direction) -> Direction:
    return "bajar" if direction == "subir" else "subir"


def _programme_of(row: Offer) -> int:
    return programme_number(row.programme) or PDO


def _first_periods(rows: list[Offer]) -> dict[int, int]:
    """Of each programme that these rows take part in."""
    return {
        number: min(row.first_period or 1 for row in found) if number else 1
        for number, found in grouped(rows, _programme_of).items()
    }


def _within(horizon: Decimal, offer: InForce) -> InForce:
    blocks = rules.blocks_of_award(horizon) if offer.covered else rules.blocks_left(offer.blocks, horizon)
    return offer._replace(blocks=blocks)


def _applied(lanes: Lanes, reviews: Iterable[Review]) -> Lanes:
    return lanes | {r.lane: taken for r in reviews if (taken := r.taken)}


def _megawatts(lanes: Lanes, directions: tuple[Direction, ...]) -> Decimal:
    return sum((offer.mw for (direction, _), offer in lanes.items() if direction in directions), ZERO)


@once_per_case
def offer_book_of(case: Case) -> OfferBook:
    return OfferBook(case)
